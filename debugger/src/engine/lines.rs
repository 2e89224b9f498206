//! Where a breakpoint goes that is put on a line without events.

use std::ops::RangeInclusive;

use vm_compiler::goal::{Goal, GoalKind};
use vm_compiler::program::{Origin, Program};
use vm_machine::bytecode::{LabelId, ProcedureLayout};

use super::{Engine, breakpoints, procedures};

/// The line itself if the program can stop there. Otherwise the nearest earlier line of the same
/// procedure at which it can, leaving out the branches that have ended by then.
pub fn nearest_stop(engine: &Engine, file: &str, line: u32) -> Option<u32> {
    let program = engine.program();
    let mut candidates = Vec::new();
    for (id, layout) in procedures::traced(engine.executable()) {
        let Some(source) = engine.source(id).filter(|_| *layout.name.file == *file) else {
            continue;
        };
        let mut ended = Vec::new();
        let body = extent(program, &source.goal, line, &mut ended);
        let labels = layout.labels.clone().map(LabelId);
        let lines: Vec<u32> = labels.map(|label| engine.label(label).line).collect();
        let covers = (layout.name.line..=*body.end()).contains(&line);
        let is_open = |earlier: u32| !ended.iter().any(|range| range.contains(&earlier));
        candidates.extend(
            lines
                .into_iter()
                .filter(|&found| found == line || (covers && found < line && is_open(found))),
        );
    }
    candidates.sort_unstable();
    candidates.dedup();
    let mut nearest_first = candidates.into_iter().rev();
    nearest_first.find(|&found| !only_calls_library(engine, file, found))
}

/// The lines of a goal. Adds to `ended` those of its branched goals that lie before `line`.
fn extent(
    program: &Program,
    goal: &Goal,
    line: u32,
    ended: &mut Vec<RangeInclusive<u32>>,
) -> RangeInclusive<u32> {
    let own = program.place(goal.span).1;
    let (mut first, mut last) = (own, own);
    goal.for_each_child(&mut |child| {
        let lines = extent(program, child, line, ended);
        (first, last) = (first.min(*lines.start()), last.max(*lines.end()));
    });
    let is_branched = matches!(
        goal.kind,
        GoalKind::Disjunction(_) | GoalKind::Switch(_) | GoalKind::IfThenElse(_) | GoalKind::Try(_)
    );
    if is_branched && last < line {
        // Every run that gets to the goal passes its first line.
        ended.push(first + 1..=last);
    }
    first..=last
}

/// Whether all that a line does is to call the library, so that a breakpoint there is never met.
pub fn only_calls_library(engine: &Engine, file: &str, line: u32) -> bool {
    let executable = engine.executable();
    let labels = executable.labels().map(|(_, label)| label);
    labels
        .filter(|label| breakpoints::is_on_line(executable, label, file, line))
        .all(|label| {
            let body = engine.source(label.procedure).map(|source| &source.goal);
            label.port.is_none() && body.is_some_and(|body| !calls_traced_code(engine, body, line))
        })
}

fn calls_traced_code(engine: &Engine, goal: &Goal, line: u32) -> bool {
    let mut found = engine.program().place(goal.span).1 == line && is_traced_call(engine, goal);
    goal.for_each_child(&mut |child| found = found || calls_traced_code(engine, child, line));
    found
}

/// Whether the goal may go straight to a procedure that has events.
pub fn is_traced_call(engine: &Engine, goal: &Goal) -> bool {
    let GoalKind::Call(call) = &goal.kind else {
        return matches!(goal.kind, GoalKind::ClosureCall(_));
    };
    let has_events = |(id, layout): (_, &ProcedureLayout)| {
        let source = engine.source(id).filter(|_| layout.trace_slots.is_some());
        source.is_some_and(|source| source.procedure.predicate == call.predicate)
    };
    matches!(
        engine.program().predicate(call.predicate).origin,
        Origin::Method(_)
    ) || engine.executable().procedures().any(has_events)
}
