//! The `info` command: where the search stands, and why it asks what it asks.

use crate::columns::grouped;
use crate::declarative::oracle::claim::Name;
use crate::declarative::search::tracking::Origin;
use crate::declarative::search::{Reason, Search, Strategy};
use crate::declarative::tree::Node;
use crate::engine::Engine;
use crate::mdb::report;

const WIDTH: usize = 72;
const LOST: &str = "tracking of the marked subterm had to be aborted here, \
    because of missing tracing information.";
const OUTSIDE: &str =
    "the marked subterm was bound in a part of the tree that has been eliminated.";

pub fn info(engine: &Engine, search: &Search, node: Node, reason: &Reason) -> String {
    let site = search
        .tree
        .call(node.call)
        .site
        .map(|site| format!(" ({})", report::context(engine, site)));
    let mut rows = vec![(
        "Context of current question",
        report::context(engine, node.label) + &site.unwrap_or_default(),
    )];
    match search.findings.strategy {
        _ if search.is_bisecting() => rows.push(("Search mode", "binary search on path".into())),
        Strategy::TopDown => rows.push(("Search mode", "top down".into())),
        Strategy::Suspicion => rows.push(("Search mode", "suspicion divide and query".into())),
        Strategy::DivideAndQuery => {
            let events = search.suspect_events();
            rows.push(("Search mode", "divide and query".into()));
            rows.push((
                "Estimated questions remaining",
                events.next_power_of_two().ilog2().to_string(),
            ));
            rows.push(("Number of suspect events", grouped(events)));
        }
    }
    let width = rows
        .iter()
        .map(|(title, _)| title.len())
        .max()
        .unwrap_or_default();
    let table: String = rows
        .iter()
        .map(|(title, value)| format!("{title:width$} : {value}\n"))
        .collect();
    table
        + &wrapped(&format!(
            "The current question was chosen because {}",
            because(engine, reason)
        ))
}

fn because(engine: &Engine, reason: &Reason) -> String {
    match reason {
        Reason::Start => "this is the node where the `dd' command was issued.".into(),
        Reason::TopDown => "this is the next node in the top-down search.".into(),
        Reason::Skipped => "there are no more non-skipped questions left.".into(),
        Reason::Revision => {
            "this question is being revisited, because of an unsuccessful previous bug search."
                .into()
        }
        Reason::Binary { length, above } => {
            format!(
                "this node divides a path of length {length} into two paths of length {above} and {}.",
                length - above
            )
        }
        Reason::Halving {
            total,
            chosen,
            by: Strategy::Suspicion,
        } => format!(
            "this node divides the suspect area into two regions of suspicion {} and {}.",
            grouped(total.saturating_sub(*chosen)),
            grouped(*chosen)
        ),
        Reason::Halving { total, chosen, .. } => format!(
            "this node divides the suspect area into two regions of {} and {} events each.",
            grouped(total.saturating_sub(*chosen)),
            grouped(*chosen)
        ),
        Reason::Tracked(origin) => tracked(engine, origin),
    }
}

fn tracked(engine: &Engine, origin: &Origin) -> String {
    let (node, span, is_call, path, is_eliminated) = match origin {
        Origin::Bound {
            node,
            span,
            is_call,
            path,
            is_eliminated,
        } => (node, span, is_call, path, is_eliminated),
        Origin::Lost => return LOST.into(),
        Origin::Outside => return OUTSIDE.into(),
    };
    let name = Name::of(node.name(engine));
    let (file, line) = engine.program().place(*span);
    let goal = if *is_call {
        "untraced call"
    } else {
        "unification"
    };
    let mut text = format!(
        "the marked subterm was bound by the {goal} inside the {} {name} ({file}:{line}).",
        name.kind()
    );
    if let Some(path) = path {
        let steps: Vec<_> = path.iter().map(|index| (index + 1).to_string()).collect();
        text += &format!(
            " The path to the subterm in the atom is {}.",
            steps.join("/")
        );
    }
    if *is_eliminated {
        text += " That node was, however, previously eliminated from the bug search.";
    }
    text
}

fn wrapped(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines
            .last_mut()
            .filter(|line| line.len() + 1 + word.len() <= WIDTH)
        {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.to_string()),
        }
    }
    lines.join("\n")
}
