//! Chooses the line breaks of the two pretty formats.

enum Piece {
    Text(String),
    /// A new line, unless the innermost group around it fits on the current one.
    Break,
    BeginGroup,
    EndGroup,
    Indent,
    Outdent,
}

/// Past this, nesting no longer indents, so that a deep term takes linear space.
const MAXIMUM_INDENT: usize = 200;

#[derive(Default)]
pub struct Layout {
    pieces: Vec<Piece>,
    characters: usize,
}

impl Layout {
    pub fn text(&mut self, text: impl Into<String>) {
        let text = text.into();
        self.characters += text.chars().count();
        self.pieces.push(Piece::Text(text));
    }

    /// How much text has been added.
    pub fn characters(&self) -> usize {
        self.characters
    }

    pub fn line_break(&mut self) {
        self.pieces.push(Piece::Break);
    }

    pub fn begin_group(&mut self) {
        self.pieces.push(Piece::BeginGroup);
    }

    pub fn end_group(&mut self) {
        self.pieces.push(Piece::EndGroup);
    }

    pub fn indent(&mut self) {
        self.pieces.push(Piece::Indent);
    }

    pub fn outdent(&mut self) {
        self.pieces.push(Piece::Outdent);
    }

    /// The text in lines of `width` characters. What follows `lines` lines becomes `...`.
    pub fn render(&self, width: usize, lines: usize) -> String {
        let mut out = String::new();
        let (mut line, mut column, mut indent) = (1, 0, 0);
        // The number of open groups, from the outermost one that fits on the line.
        let mut unbroken = 0;
        for (index, piece) in self.pieces.iter().enumerate() {
            match piece {
                Piece::Text(text) => {
                    out += text;
                    column += text.chars().count();
                }
                Piece::Break if unbroken > 0 => {}
                Piece::Break => {
                    column = MAXIMUM_INDENT.min(indent);
                    out += &format!("\n{:column$}", "");
                    if line >= lines {
                        return out + "...";
                    }
                    line += 1;
                }
                Piece::BeginGroup if unbroken > 0 => unbroken += 1,
                Piece::BeginGroup => {
                    unbroken =
                        usize::from(fits(&self.pieces[index..], width.saturating_sub(column)));
                }
                Piece::EndGroup => unbroken = usize::saturating_sub(unbroken, 1),
                Piece::Indent => indent += 2,
                Piece::Outdent => indent -= 2,
            }
        }
        out
    }
}

/// Whether the group that begins `pieces`, and the text up to the next break, fit in `room`.
fn fits(pieces: &[Piece], mut room: usize) -> bool {
    let (mut open, mut has_ended) = (0, false);
    for piece in pieces {
        match piece {
            Piece::Text(text) => match room.checked_sub(text.chars().count()) {
                Some(rest) => room = rest,
                None => return false,
            },
            Piece::Break if has_ended => break,
            Piece::BeginGroup => open += 1,
            Piece::EndGroup => {
                open -= 1;
                has_ended |= open == 0;
            }
            _ => {}
        }
    }
    true
}
