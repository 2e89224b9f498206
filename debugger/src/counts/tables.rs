//! Slices, which show counts, and dice, which compare those of passing and failing runs.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::path::Path;

use super::label::{Label, Name};
use super::{Count, Counts};
use crate::columns::{Align, grouped, table};

/// Which rows a table has, and in which order.
#[derive(Default)]
#[non_exhaustive]
pub struct View {
    /// A letter for each column to sort by: small for ascending order, capital for descending.
    pub sort: String,
    pub limit: Option<usize>,
    /// Only this module and its submodules.
    pub module: Option<String>,
    /// The most characters for a procedure, a path and a file. 0 is no limit.
    pub widths: [usize; 3],
}

/// How suspicion is worked out.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Formula {
    /// The share of an event's count that comes from failing runs.
    Ratio,
    /// The cosine between the runs that fail and the runs that have the event.
    Ochiai,
}

/// One event, with its counts on each side: passing and then failing, or just the first.
struct Row<'c> {
    name: &'c Name,
    label: &'c Label,
    file: &'c str,
    line: u32,
    events: [i64; 2],
    runs: [i64; 2],
    suspicion: f64,
}

impl Counts {
    pub fn slice(&self, view: &View) -> Result<String, String> {
        let mut rows = rows(&[self], view)?;
        arrange(&mut rows, view, "cCtT")?;
        let cells = |row: &Row| vec![signed(row.events[0]), of_runs(row.runs[0])];
        let headings = vec!["Count".into(), of_runs(self.history.runs())];
        Ok(render(&rows, view, headings, cells))
    }

    pub fn dice(
        passing: &Counts,
        failing: &Counts,
        formula: Formula,
        view: &View,
    ) -> Result<String, String> {
        passing.expect_same_program(failing)?;
        let mut rows = rows(&[passing, failing], view)?;
        for row in &mut rows {
            row.suspicion = formula.of(row, failing.history.runs())?;
        }
        arrange(&mut rows, view, "pPfFdDsS")?;
        let cells = |row: &Row| {
            let [pass, fail] = row.events.map(signed);
            let suspicion = format!("{:.2}", row.suspicion);
            vec![pass, of_runs(row.runs[0]), fail, suspicion]
        };
        let passes = of_runs(passing.history.runs());
        let headings = vec!["Pass".into(), passes, "Fail".into(), "Suspicion".into()];
        Ok(render(&rows, view, headings, cells))
    }
}

impl Formula {
    fn of(self, row: &Row, failing_runs: i64) -> Result<f64, String> {
        let (part, whole) = match self {
            Formula::Ratio => {
                let [pass, fail] = row.events.map(|events| events.max(0) as f64);
                (fail, pass + fail)
            }
            Formula::Ochiai if failing_runs < 0 || row.runs.iter().any(|&runs| runs < 0) => {
                return Err("Ochiai's formula counts runs, which a difference has lost".into());
            }
            Formula::Ochiai => {
                let [pass, fail] = row.runs.map(|runs| runs as f64);
                (fail, (failing_runs as f64 * (pass + fail)).sqrt())
            }
        };
        Ok(if whole > 0.0 { part / whole } else { 0.0 })
    }
}

/// In the order of procedure and event.
fn rows<'c>(sides: &[&'c Counts], view: &View) -> Result<Vec<Row<'c>>, String> {
    let is_wanted = |name: &Name| view.module.as_ref().is_none_or(|it| name.is_within(it));
    let mut rows = BTreeMap::new();
    for (side, counts) in sides.iter().enumerate() {
        for (name, label, count) in counts.labels().filter(|(name, ..)| is_wanted(name)) {
            let &Count { line, events, .. } = count;
            let row = rows.entry((name, label)).or_insert_with(|| Row {
                name,
                label,
                file: &counts.procedures[name].file,
                line,
                events: [0; 2],
                runs: [0; 2],
                suspicion: 0.0,
            });
            (row.events[side], row.runs[side]) = (events, count.runs);
        }
    }
    match &view.module {
        Some(module) if rows.is_empty() => Err(no_such_module(module)),
        _ => Ok(rows.into_values().collect()),
    }
}

pub(super) fn no_such_module(module: &str) -> String {
    format!("the counts have no event of module `{module}'")
}

fn arrange(rows: &mut Vec<Row>, view: &View, letters: &str) -> Result<(), String> {
    if let Some(wrong) = view.sort.chars().find(|&letter| !letters.contains(letter)) {
        return Err(format!(
            "invalid sort string: `{wrong}' is not one of `{letters}'"
        ));
    }
    rows.sort_by(|left, right| {
        let mut orders = view.sort.chars().map(|letter| order(letter, left, right));
        orders
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    });
    rows.truncate(view.limit.unwrap_or(usize::MAX));
    Ok(())
}

fn order(letter: char, left: &Row, right: &Row) -> Ordering {
    let difference = |row: &Row| row.events[0].saturating_sub(row.events[1]);
    match letter {
        'c' | 'p' => left.events[0].cmp(&right.events[0]),
        't' => left.runs[0].cmp(&right.runs[0]),
        'f' => left.events[1].cmp(&right.events[1]),
        'd' => difference(left).cmp(&difference(right)),
        's' => left.suspicion.total_cmp(&right.suspicion),
        capital => order(capital.to_ascii_lowercase(), right, left),
    }
}

fn render(
    rows: &[Row],
    view: &View,
    headings: Vec<String>,
    numbers: impl Fn(&Row) -> Vec<String>,
) -> String {
    let mut columns = Vec::from(view.widths.map(Align::Left));
    columns.resize(columns.len() + headings.len(), Align::Right);
    let titles = ["Procedure", "Path/Port", "File:Line"].map(String::from);
    let rows = rows.iter().map(|row| {
        // mdb knows a file by its bare name.
        let file = Path::new(row.file).file_name().unwrap_or_default();
        let place = format!("{}:{}", file.display(), row.line);
        let event = vec![row.name.to_string(), row.label.to_string(), place];
        [event, numbers(row)].concat()
    });
    let headings = [titles.into(), headings].concat();
    table(&columns, " ", [headings].into_iter().chain(rows).collect())
}

fn signed(number: i64) -> String {
    let sign = if number < 0 { "-" } else { "" };
    format!("{sign}{}", grouped(number.unsigned_abs()))
}

fn of_runs(runs: i64) -> String {
    match u64::try_from(runs) {
        Ok(runs) => format!("({})", grouped(runs)),
        Err(_) => "(?)".into(),
    }
}
