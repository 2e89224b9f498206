//! Tables of text, and the numbers in them.

/// With commas between the thousands.
pub fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

#[derive(Clone, Copy)]
pub enum Align {
    /// A cell is cut to this many characters, unless that is 0.
    Left(usize),
    Right,
}

/// The rows, with each column as wide as its widest cell.
pub fn table(columns: &[Align], gap: &str, mut rows: Vec<Vec<String>>) -> String {
    let mut widths = vec![0; columns.len()];
    for row in &mut rows {
        for ((cell, width), &align) in row.iter_mut().zip(&mut widths).zip(columns) {
            *cell = fitted(cell, align);
            *width = cell.chars().count().max(*width);
        }
    }
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).zip(columns);
        let cells = cells.map(|((cell, &width), align)| {
            let padding = " ".repeat(width - cell.chars().count());
            match align {
                Align::Left(_) => format!("{cell}{padding}"),
                Align::Right => format!("{padding}{cell}"),
            }
        });
        format!("{}\n", Vec::from_iter(cells).join(gap).trim_end())
    };
    rows.iter().map(line).collect()
}

fn fitted(cell: &str, align: Align) -> String {
    let cell = on_one_line(cell);
    match align {
        Align::Left(most) if most > 0 && cell.chars().count() > most => {
            let dots = if most > 3 { "..." } else { "" };
            String::from_iter(cell.chars().take(most - dots.len())) + dots
        }
        _ => cell,
    }
}

/// A quoted name may hold any character.
pub fn on_one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}
