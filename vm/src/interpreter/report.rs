//! What a run that goes wrong says about its stack.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::stacks::Overflow;
use super::{Frame, frames};
use crate::bytecode::{Executable, ProcedureName};

/// A dump shows this many lines from each end of the stack.
const LINES_AT_EACH_END: usize = 40;
/// How many frames are searched for the procedure that recurses.
const FRAMES_SEARCHED: usize = 10_000;

/// Consecutive calls of one procedure.
struct Calls<'a> {
    level: usize,
    count: usize,
    name: &'a ProcedureName,
    line: u32,
    has_other_lines: bool,
}

/// Every active call with its line, those that were inlined included.
fn calls(
    executable: &Executable,
    top: Option<Frame>,
) -> impl Iterator<Item = (&ProcedureName, u32)> {
    frames::from(top).flat_map(move |frame| {
        let label = executable.label(frame.label);
        let own = &*executable.procedure(label.procedure).name;
        let first = (label.inlined.as_deref(), label.line);
        std::iter::successors(Some(first), |(inlined, _)| {
            inlined.map(|inlined| (inlined.outer.as_deref(), inlined.line))
        })
        .map(move |(inlined, line)| (inlined.map_or(own, |inlined| &inlined.callee), line))
    })
}

pub(super) fn stack_dump(executable: &Executable, top: Option<Frame>) -> String {
    let mut lines = std::collections::VecDeque::<Calls<'_>>::new();
    let mut text = String::new();
    let mut closed = 0;
    for (level, (name, line)) in calls(executable, top)
        .filter(|(name, _)| !name.hidden)
        .enumerate()
    {
        match lines.back_mut() {
            Some(last) if std::ptr::eq(last.name, name) => {
                last.count += 1;
                last.has_other_lines |= last.line != line;
            }
            _ => lines.push_back(Calls {
                level,
                count: 1,
                name,
                line,
                has_other_lines: false,
            }),
        }
        if let Some(first) = (lines.len() > LINES_AT_EACH_END)
            .then(|| lines.pop_front())
            .flatten()
        {
            closed += 1;
            if closed <= LINES_AT_EACH_END {
                write_line(&mut text, &first);
            }
        }
    }
    if closed > LINES_AT_EACH_END {
        text.push_str("<more stack frames snipped>\n");
    }
    lines.iter().for_each(|calls| write_line(&mut text, calls));
    text
}

fn write_line(text: &mut String, calls: &Calls<'_>) {
    let Calls {
        level, name, line, ..
    } = calls;
    let repeats = match calls.count {
        1 => String::new(),
        count => format!("{count}*"),
    };
    let others = if calls.has_other_lines {
        " and others"
    } else {
        ""
    };
    let file = &name.file;
    let _ = writeln!(
        text,
        "{level:4} {repeats:>5} {name} ({file}:{line}{others})"
    );
}

/// The commonest procedure near the top of the stack; among equals, the user's innermost.
fn culprit(executable: &Executable, top: Option<Frame>) -> String {
    let mut seen = FxHashMap::default();
    for (level, frame) in frames::from(top).take(FRAMES_SEARCHED).enumerate() {
        let procedure = executable.label(frame.label).procedure;
        seen.entry(procedure).or_insert((0, level)).0 += 1;
    }
    let ranked = seen.into_iter().map(|(procedure, (count, level))| {
        let name = &executable.procedure(procedure).name;
        (
            (count, !name.in_library && !name.hidden, usize::MAX - level),
            name,
        )
    });
    match ranked.max_by_key(|(rank, _)| *rank) {
        Some((_, name)) => format!(" in {name} at {}:{}", name.file, name.line),
        None => String::new(),
    }
}

fn size(bytes: usize) -> String {
    match bytes {
        ..0x10_0000 => format!("{} KB", bytes >> 10),
        _ => format!("{} MB", bytes >> 20),
    }
}

pub(super) fn stack_overflow(
    executable: &Executable,
    top: Option<Frame>,
    overflow: Overflow,
    limit: usize,
) -> String {
    let (place, limit) = (culprit(executable, top), size(limit));
    match overflow {
        Overflow::OverLimit => format!(
            "stack overflow{place}: the stacks passed their limit of {limit}. \
             If the recursion is meant to go this deep, raise the limit with --max-stack."
        ),
        Overflow::Refused => format!(
            "stack overflow{place}: the system refused more memory \
             before the stacks reached their limit of {limit} (--max-stack)."
        ),
    }
}

pub(super) fn heap_overflow(executable: &Executable, top: Option<Frame>, limit: usize) -> String {
    let (place, limit) = (culprit(executable, top), size(limit));
    format!(
        "out of memory{place}: the heap needs more than its limit of {limit}, or than the \
         system gives. If the program is meant to keep this much, raise the limit with --max-heap."
    )
}
