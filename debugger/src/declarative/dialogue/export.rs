//! `dd --tree`: the calls that were judged, as a graph or a page.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::diagnosis::Diagnosis;
use crate::OutputFile;
use crate::browser::formats::saved::escape;
use crate::declarative::oracle::claim::{Name, Verdict};
use crate::declarative::search::{Search, Status, SuspectId};
use crate::mdb::command::{Failure, Outcome};
use crate::mdb::{Session, report};

const STYLE: &str = "
:root { color-scheme: light dark }
body { font: 15px/1.7 ui-monospace, monospace; margin: 2em }
h1 { font-size: 1.2em }
details, .leaf { margin-left: 1.4em }
details { border-left: 1px solid #8884 }
summary { cursor: pointer }
.leaf { padding-left: 1.1em }
b { padding: 0 .5em; border-radius: .3em; color: #000 }
small { opacity: .65; margin-left: 1em }
";

pub struct TreeFile {
    file: OutputFile,
    render: fn(&[Row]) -> String,
}

impl TreeFile {
    /// Fails now, and not after the questions, if the file cannot be written.
    pub fn new(path: &Path) -> Outcome<TreeFile> {
        let render = match path.extension().and_then(|extension| extension.to_str()) {
            Some("dot" | "gv") => graph,
            Some("html" | "htm") => page,
            _ => {
                let problem = "the name of the tree's file must end in .dot or .html";
                return Err(Failure::problem(problem));
            }
        };
        let file = OutputFile::new(path).map_err(Failure::problem)?;
        Ok(TreeFile { file, render })
    }
}

/// One call. They are listed with each before its descendants.
struct Row {
    /// The index of its nearest listed ancestor.
    parent: Option<usize>,
    /// The calls between that ancestor and it.
    hidden: u64,
    text: String,
    place: String,
    verdict: &'static str,
    colour: &'static str,
}

pub fn write(session: &mut Session, diagnosis: &mut Diagnosis, bug: Option<SuspectId>) -> Outcome {
    if diagnosis.options.tree.is_none() {
        return Ok(());
    }
    let rows = rows(session, diagnosis, bug)?;
    if let Some(TreeFile { file, render }) = &diagnosis.options.tree {
        file.write(&render(&rows)).map_err(Failure::problem)?;
        let path = file.shown().display();
        session
            .console
            .line(format_args!("Wrote the tree to {path}."));
    }
    Ok(())
}

/// The listed suspects under each, in order, with the number of calls between. `None` is above all.
fn nest(search: &Search) -> BTreeMap<Option<SuspectId>, Vec<(SuspectId, u64)>> {
    let answered = search.answered().map(|(suspect, _)| suspect);
    let listed: BTreeSet<_> = answered.chain([Search::START]).collect();
    let depth = |suspect| search.tree.call(search.node(suspect).call).depth;
    let mut in_order = Vec::from_iter(listed.iter().copied());
    in_order.sort_by_key(|&suspect| search.node(suspect).event);
    let mut children = BTreeMap::<_, Vec<_>>::new();
    for suspect in in_order {
        let nearest = search
            .ancestors(suspect)
            .find(|above| listed.contains(above));
        let hidden = nearest.map_or(0, |above| depth(suspect).saturating_sub(depth(above) + 1));
        children.entry(nearest).or_default().push((suspect, hidden));
    }
    children
}

fn rows(
    session: &mut Session,
    diagnosis: &mut Diagnosis,
    bug: Option<SuspectId>,
) -> Outcome<Vec<Row>> {
    let statuses: BTreeMap<_, _> = diagnosis.search.answered().collect();
    let mut children = nest(&diagnosis.search);
    let mut below = |suspect, index| {
        children
            .remove(&suspect)
            .unwrap_or_default()
            .into_iter()
            .rev()
            .map(move |child| (child, index))
    };
    let (mut rows, mut pending) = (Vec::new(), below(None, None).collect::<Vec<_>>());
    while let Some(((suspect, hidden), parent)) = pending.pop() {
        pending.extend(below(Some(suspect), Some(rows.len())));
        if !diagnosis.summaries.contains_key(&suspect) {
            diagnosis.claim(session, suspect)?;
        }
        let node = diagnosis.search.node(suspect);
        let name = || Name::of(node.name(&session.engine)).to_string();
        let (verdict, colour) = appearance(statuses.get(&suspect).copied(), bug == Some(suspect));
        let place = format!(
            "{}, event {}",
            report::context(&session.engine, node.label),
            node.event
        );
        rows.push(Row {
            parent,
            hidden,
            text: diagnosis
                .summaries
                .get(&suspect)
                .cloned()
                .unwrap_or_else(name),
            place,
            verdict,
            colour,
        });
    }
    Ok(rows)
}

fn appearance(status: Option<Status>, is_bug: bool) -> (&'static str, &'static str) {
    match status {
        _ if is_bug => ("bug", "#ff7b72"),
        Some(Status::Judged(Verdict::Correct)) => ("right", "#aee5b0"),
        Some(Status::Judged(Verdict::Erroneous)) => ("wrong", "#ffc9c4"),
        Some(Status::Judged(Verdict::Inadmissible)) => ("inadmissible", "#ffe08a"),
        Some(Status::Skipped(_)) => ("skipped", "#dddddd"),
        _ => ("unanswered", "#dddddd"),
    }
}

fn between(row: &Row) -> String {
    match row.hidden {
        0 => String::new(),
        1 => "through 1 call".to_string(),
        count => format!("through {count} calls"),
    }
}

fn graph(rows: &[Row]) -> String {
    // Graphviz reads entities even in a plain label.
    let quoted = |text: &str| {
        text.replace('&', "&amp;")
            .replace('\\', "\\\\")
            .replace('"', "\\\"")
    };
    let mut text = "digraph diagnosis {\n    node [shape=box, style=filled, fontname=monospace];\n"
        .to_string();
    for (index, row) in rows.iter().enumerate() {
        let label = format!(
            "{}\\n{} ({})",
            quoted(&row.text),
            row.verdict,
            quoted(&row.place)
        );
        text += &format!(
            "    call{index} [label=\"{label}\", fillcolor=\"{}\"];\n",
            row.colour
        );
        text.extend(row.parent.map(|parent| {
            format!(
                "    call{parent} -> call{index} [label=\"{}\"];\n",
                between(row)
            )
        }));
    }
    text + "}\n"
}

fn page(rows: &[Row]) -> String {
    let mut text = format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>Diagnosis</title>\n<style>{STYLE}</style>\n<h1>Diagnosis</h1>\n"
    );
    let mut open = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        while open
            .pop_if(|ancestor| Some(*ancestor) != row.parent)
            .is_some()
        {
            text += "</details>\n";
        }
        let remarks = [row.place.clone(), between(row)]
            .into_iter()
            .filter(|remark| !remark.is_empty())
            .collect::<Vec<_>>()
            .join(", ");
        let line = format!(
            "<b style=\"background: {}\">{}</b> {}<small>{}</small>",
            row.colour,
            row.verdict,
            escape(&row.text),
            escape(&remarks)
        );
        if rows
            .get(index + 1)
            .is_some_and(|next| next.parent == Some(index))
        {
            text += &format!("<details open><summary>{line}</summary>\n");
            open.push(index);
        } else {
            text += &format!("<div class=\"leaf\">{line}</div>\n");
        }
    }
    text + &"</details>\n".repeat(open.len()) + "</html>\n"
}
