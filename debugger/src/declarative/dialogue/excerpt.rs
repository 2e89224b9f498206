//! Shows the source of a guilty clause, with the lines that ran marked.

use std::collections::BTreeSet;

use vm_compiler::goal::Goal;
use vm_compiler::program::{Clause, Program};
use vm_grammar::Span;
use vm_machine::bytecode::Port;

use crate::console::Style;
use crate::declarative::tree::route::{Passage, Route};
use crate::declarative::tree::{Node, Tree};
use crate::engine::Engine;
use crate::mdb::Session;

/// In a longer excerpt, lines far from a marked one are left out.
const MOST_LINES: usize = 40;
const NEARBY_LINES: usize = 2;

/// The route to an EXIT or to a throw. A failure has none: all its routes came to nothing.
pub fn route<'e>(engine: &'e Engine, tree: &Tree, node: Node) -> Option<Route<'e>> {
    match node.port {
        Port::Exit => Route::of(tree, engine, node, node.event, None),
        Port::Exception => Route::of(
            tree,
            engine,
            node,
            node.event,
            Some(tree.call(node.call).thrown_at?),
        ),
        _ => None,
    }
}

/// The text of a span's file.
fn file_text(program: &Program, span: Span) -> &str {
    let module = program
        .user_modules()
        .into_iter()
        .find(|&module| program.module(module).span.file == span.file);
    module.map_or("", |module| program.module_source(module).1)
}

/// Counted from 0, whatever line directives say.
fn line_index(text: &str, offset: u32) -> usize {
    text.bytes()
        .take(offset as usize)
        .filter(|&byte| byte == b'\n')
        .count()
}

/// The line on which a goal stands, as `file:line: text`.
pub fn located_line(program: &Program, span: Span) -> String {
    let ((file, line), text) = (program.place(span), file_text(program, span));
    format!(
        "{file}:{line}: {}",
        text.lines()
            .nth(line_index(text, span.start))
            .unwrap_or_default()
            .trim()
    )
}

/// The first leaf of a goal, whose span is a place that the user wrote.
pub fn first_leaf(goal: &Goal) -> &Goal {
    let mut first = None;
    goal.for_each_child(&mut |child| first = first.or(Some(child)));
    first.map_or(goal, first_leaf)
}

pub fn show(session: &mut Session, tree: &Tree, node: Node) {
    let (engine, program) = (&session.engine, session.engine.program());
    let Some(source) = engine.source(node.procedure) else {
        return;
    };
    let ran = route(engine, tree, node).map_or_else(Vec::new, |route| goals_on(&route));
    let clauses = Vec::from_iter(
        program
            .clauses(source.procedure.predicate)
            .iter()
            .map(extent),
    );
    let clause_of = |goal: &Span| {
        let mut clauses = clauses.iter().copied();
        clauses.find(|clause| clause.start <= goal.start && goal.end <= clause.end)
    };
    // A switch has goals that were hoisted from the first clause, so the last goal tells best.
    let guilty = ran.iter().rev().find_map(clause_of);
    let all = clauses.first().zip(clauses.last());
    if let Some(shown) = guilty.or(all.map(|(first, last)| Span {
        end: last.end,
        ..*first
    })) {
        let listing = listing(session, shown, &ran);
        session.console.write(listing);
    }
}

fn goals_on(route: &Route) -> Vec<Span> {
    let leaves = route.passages.iter().filter_map(|passage| match *passage {
        Passage::Leaf(goal, _) => Some(goal),
        _ => None,
    });
    leaves.chain(route.end).map(|goal| goal.span).collect()
}

/// From the start of a clause to the end of its last term.
fn extent(clause: &Clause) -> Span {
    let ends = clause
        .arguments
        .iter()
        .chain(&clause.body)
        .map(|term| term.span.end);
    Span {
        end: ends.fold(clause.span.end, u32::max),
        ..clause.span
    }
}

fn listing(session: &Session, clause: Span, ran: &[Span]) -> String {
    let program = session.engine.program();
    let (text, (file, first_number)) = (file_text(program, clause), program.place(clause));
    let (first, last) = (line_index(text, clause.start), line_index(text, clause.end));
    let marked: BTreeSet<_> = ran
        .iter()
        .map(|span| line_index(text, span.start))
        .collect();
    let is_shown = |index: usize| {
        let nearby = index.saturating_sub(NEARBY_LINES)..=index + NEARBY_LINES;
        last - first < MOST_LINES
            || index == first
            || marked.range(nearby).next().is_some()
            || marked.is_empty() && index - first < MOST_LINES
    };
    let mut listing = format!(
        "In {file}{}:\n",
        if marked.is_empty() {
            ""
        } else {
            ", with the goals that ran marked"
        }
    );
    for (index, line) in text.lines().enumerate().take(last + 1).skip(first) {
        let number = first_number as usize + index - first;
        if marked.contains(&index) {
            listing += &format!(
                "{}\n",
                session
                    .console
                    .paint(Style::Name, format_args!("> {number:4}  {line}"))
            );
        } else if is_shown(index) {
            listing += &format!("{}\n", format!("  {number:4}  {line}").trim_end());
        } else if is_shown(index - 1) {
            listing += "   ...\n";
        }
    }
    listing
}
