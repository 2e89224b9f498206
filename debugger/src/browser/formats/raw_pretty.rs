//! The `raw_pretty` format: prefix notation, with the screen shared fairly among arguments.

use super::layout::Layout;
use super::room_after;
use crate::browser::settings::{Limits, MAXIMUM_DEPTH};
use crate::term::Term;

/// The part of a term that is shown.
struct Shown {
    text: String,
    arguments: Vec<Shown>,
    is_whole: bool,
}

pub fn render(term: &Term, limits: Limits) -> String {
    let (width, lines) = (
        limits.width.min(MAXIMUM_DEPTH),
        limits.lines.min(MAXIMUM_DEPTH),
    );
    let choose = |root: &Term| match lines > term.arity() {
        true => in_lines(root, lines, width),
        false => in_characters(root, width.saturating_sub(1)),
    };
    let mut layout = Layout::default();
    layout.begin_group();
    lay_out(&choose(term), &mut layout);
    if let Some(result) = term.result() {
        layout.line_break();
        layout.indent();
        layout.text(" = ");
        lay_out(&choose(&result), &mut layout);
        layout.outdent();
    }
    layout.end_group();
    layout.render(width, usize::MAX)
}

fn abbreviated(term: &Term) -> Shown {
    Shown {
        text: term.abbreviation(),
        arguments: Vec::new(),
        is_whole: term.arity() == 0,
    }
}

fn expanded(term: &Term, arguments: Vec<Shown>) -> Shown {
    let is_whole = arguments.iter().all(|argument| argument.is_whole);
    Shown {
        text: term.name(),
        arguments,
        is_whole,
    }
}

fn shortest_length(term: &Term) -> usize {
    term.name().chars().count() + if term.arity() == 0 { 0 } else { "/N".len() }
}

/// Gives each argument lines of its own if there are enough. An argument that takes one line
/// leaves the rest of its share to the others.
fn in_lines(term: &Term, lines: usize, width: usize) -> Shown {
    let arity = term.arity();
    let inner_width = width.saturating_sub(2);
    let has_lines = arity > 0
        && lines > arity
        && term.name().len() < inner_width
        && term
            .arguments()
            .all(|argument| shortest_length(&argument) + ", ".len() <= inner_width);
    if !has_lines {
        return in_characters(term, width.saturating_sub(3));
    }
    let one_line =
        |argument: &Term| Some(in_lines(argument, 1, inner_width)).filter(|shown| shown.is_whole);
    let short: Vec<_> = term
        .arguments()
        .map(|argument| one_line(&argument))
        .collect();
    let long_count = short.iter().filter(|shown| shown.is_none()).count();
    let share = (lines - 1 - (arity - long_count)) / long_count.max(1);
    let show = |(argument, short): (Term, Option<Shown>)| {
        short.unwrap_or_else(|| in_lines(&argument, share, inner_width))
    };
    expanded(term, term.arguments().zip(short).map(show).collect())
}

/// Shares one line among the arguments in the same way.
fn in_characters(term: &Term, characters: usize) -> Shown {
    let arity = term.arity();
    let room = characters
        .checked_sub(term.name().chars().count() + 2 * arity)
        .filter(|&room| {
            arity > 0
                && term
                    .arguments()
                    .map(|argument| shortest_length(&argument))
                    .sum::<usize>()
                    <= room
        });
    let Some(room) = room else {
        return abbreviated(term);
    };
    let fair_share = if room_after(term, characters).is_some() {
        room
    } else {
        room.div_ceil(arity)
    };
    let length = |argument: Term| room_after(&argument, fair_share).map(|rest| fair_share - rest);
    let short: Vec<_> = term.arguments().map(length).collect();
    let long_count = short.iter().filter(|length| length.is_none()).count();
    let share = room
        .saturating_sub(short.iter().flatten().sum())
        .div_ceil(long_count.max(1));
    let show = |(argument, length): (Term, Option<usize>)| {
        in_characters(&argument, length.unwrap_or(share))
    };
    expanded(term, term.arguments().zip(short).map(show).collect())
}

fn lay_out(shown: &Shown, layout: &mut Layout) {
    layout.text(&*shown.text);
    if shown.arguments.is_empty() {
        return;
    }
    layout.text("(");
    layout.begin_group();
    layout.indent();
    for (index, argument) in shown.arguments.iter().enumerate() {
        if index > 0 {
            layout.text(", ");
        }
        layout.line_break();
        lay_out(argument, layout);
    }
    layout.outdent();
    layout.end_group();
    layout.text(")");
}
