//! The places at which a call's own body failed. A test has no events, so the one that failed is
//! found between the last event before the body backtracked and the next that it would have had.

use vm_compiler::goal::{Goal, GoalKind};
use vm_machine::bytecode::Port;

use super::route::{Passage, Route};
use super::{Node, Step, Tree};
use crate::engine::{Engine, lines};

pub enum Cause {
    Test,
    /// The first of several that no event tells apart.
    OneOfTests,
    NoArm,
    Negation,
}

fn port_of(tree: &Tree, engine: &Engine, step: Step) -> Option<Port> {
    match step {
        Step::Inside(label) => engine.label(label).port,
        Step::Call(_) => Some(Port::Call),
        Step::Redo(_) => Some(Port::Redo),
        Step::Result(call, index) => Some(tree.call(call).results[index as usize].port),
    }
}

/// The events that show backtracking out of a goal of the failed call's own, in order.
pub fn retreats(tree: &Tree, engine: &Engine, node: Node) -> Vec<u64> {
    let steps = tree.steps(node.call, node.event).iter();
    let steps = steps.map(|&(event, step)| (event, port_of(tree, engine, step)));
    let answers = tree.results_of(node.call, node.event);
    let (mut retreats, mut advance) = (Vec::new(), Some(node.call));
    for (event, port) in steps.chain([(node.event, Some(Port::Fail))]) {
        let is_retreat =
            event == node.event || matches!(port, Some(Port::Redo | Port::LaterDisjunct));
        // Backtracking that follows an answer is the caller's doing.
        let has_answered = |since: u64| {
            let next = answers.partition_point(|answer| answer.event < since);
            answers.get(next).is_some_and(|answer| answer.event < event)
        };
        if is_retreat && advance.is_some_and(|since| !has_answered(since)) {
            retreats.push(event);
        }
        advance = (!matches!(port, Some(Port::Redo | Port::Fail))).then_some(event);
    }
    retreats
}

/// The route to the goal that failed just before a retreat. A condition's failure is no dead end.
pub fn before<'e>(
    tree: &Tree,
    engine: &'e Engine,
    node: Node,
    retreat: u64,
) -> Option<(Route<'e>, &'e Goal, Cause)> {
    if let Some(&(_, Step::Inside(label))) = tree.steps(node.call, retreat).last()
        && engine.label(label).port == Some(Port::NegationFailure)
    {
        let route = Route::of(tree, engine, node, retreat, Some(label))?;
        let goal = route.end?;
        return Some((route, goal, Cause::Negation));
    }
    let mut route = Route::unfinished(tree, engine, node, retreat)?;
    let has_happened = |passage: &Passage| !matches!(passage, Passage::Leaf(_, None));
    let start = route
        .passages
        .iter()
        .rposition(has_happened)
        .map_or(0, |last| last + 1);
    let (mut tests, mut barrier) = (Vec::new(), route.end);
    for (index, passage) in route.passages.iter().enumerate().skip(start) {
        match *passage {
            Passage::Leaf(goal, _) if lines::is_traced_call(engine, goal) => {
                barrier = None;
                break;
            }
            Passage::Leaf(goal, _) if goal.determinism.can_fail() => tests.push((index, goal)),
            _ => {}
        }
    }
    let switch =
        barrier.filter(|goal| matches!(&goal.kind, GoalKind::Switch(switch) if switch.can_fail));
    let (length, goal, cause) = match (&tests[..], switch) {
        ([], switch) => (route.passages.len(), switch?, Cause::NoArm),
        (&[(index, only)], None) => (index, only, Cause::Test),
        (&[(index, first), ..], _) => (index, first, Cause::OneOfTests),
    };
    route.passages.truncate(length);
    Some((route, goal, cause))
}
