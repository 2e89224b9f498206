//! Control flow: conjunctions, disjunctions, conditions, commits and `try`.
//!
//! A goal fails by jumping to a target. Once a goal has left a choice, that target is
//! `Draft::backtrack`, and a nondet goal is only ever given that one.

use vm_machine::bytecode::{In, Instruction, Model, Out, Target};

use super::draft::Draft;
use super::{calls, leaves, switches};
use crate::lowered::{Goal, GoalKind, Leaf, Operand, Try};

/// What follows the success of a goal.
#[derive(Clone, Copy)]
pub(super) enum Next<'a> {
    /// The code that comes after the goal's.
    Onward,
    Jump(Target),
    /// The procedure succeeds with these outputs.
    Return(&'a [Operand]),
}

pub(super) fn goal<'a>(draft: &mut Draft<'a>, goal: &'a Goal, fail: Target, next: Next<'_>) {
    match &goal.kind {
        GoalKind::Leaf(Leaf::Call(call)) => calls::call(draft, goal, call, fail, next),
        GoalKind::Leaf(Leaf::Assign(..)) if matches!(next, Next::Return(_)) => {
            conjunction(draft, std::slice::from_ref(goal), fail, next);
        }
        GoalKind::Leaf(leaf) => {
            leaves::leaf(draft, leaf, fail);
            proceed(draft, next);
        }
        GoalKind::Conjunction(parts) => conjunction(draft, parts, fail, next),
        GoalKind::Disjunction(parts) => disjunction(draft, parts, fail, next),
        GoalKind::Switch(switch) => switches::switch(draft, switch, fail, next),
        GoalKind::IfThenElse(parts) => if_then_else(draft, parts, fail, next),
        GoalKind::Commit(inner) => {
            let mark = marked(draft, inner, fail);
            draft.emit(Instruction::Cut { mark });
            proceed(draft, next);
        }
        GoalKind::Try(parts) => try_catch(draft, parts, fail, next),
    }
}

pub(super) fn proceed(draft: &mut Draft<'_>, next: Next<'_>) {
    match next {
        Next::Onward => {}
        Next::Jump(target) => draft.jump(target),
        Next::Return(outputs) => {
            let is_needed = matches!(draft.previous(), Some(Instruction::PushChoice { .. }));
            let values = draft.arguments(outputs);
            if draft.procedure.model == Model::Nondet && !is_needed {
                draft.emit(Instruction::Release {});
            }
            draft.emit(calls::succeed(values));
        }
    }
}

fn conjunction<'a>(draft: &mut Draft<'a>, mut parts: &'a [Goal], mut fail: Target, next: Next<'_>) {
    let mut outputs = Vec::new();
    let next = match next {
        // Final assignments only rename outputs, and must not hide a last call.
        Next::Return(original) => {
            outputs.extend(original);
            while let [before @ .., last] = parts
                && let GoalKind::Leaf(Leaf::Assign(var, value)) = last.kind
            {
                let renamed = outputs
                    .iter_mut()
                    .filter(|output| **output == Operand::Var(var));
                renamed.for_each(|output| *output = value);
                parts = before;
            }
            Next::Return(&outputs)
        }
        other => other,
    };
    let Some((last, before)) = parts.split_last() else {
        return proceed(draft, next);
    };
    for part in before {
        goal(draft, part, fail, Next::Onward);
        if part.nondet {
            fail = draft.backtrack;
        }
    }
    goal(draft, last, fail, next);
}

/// Runs the start of `whole` for as long as it leaves no choice, and gives the rest. A choice is
/// then pushed only if the tests at the start succeed.
fn certain_start<'a>(draft: &mut Draft<'a>, whole: &'a Goal, fail: Target) -> &'a [Goal] {
    let parts = whole.conjuncts();
    // Assignments at the end stay with the rest, where they may only rename outputs.
    let is_assignment = |part: &&Goal| matches!(part.kind, GoalKind::Leaf(Leaf::Assign(..)));
    let end = parts.len() - parts.iter().rev().take_while(is_assignment).count();
    let count = parts[..end].iter().take_while(|part| !part.nondet).count();
    conjunction(draft, &parts[..count], fail, Next::Onward);
    &parts[count..]
}

/// Runs a nondet goal above a choice that goes to `fail`, and gives the variable that marks it.
fn marked<'a>(draft: &mut Draft<'a>, inner: &'a Goal, fail: Target) -> In {
    let rest = certain_start(draft, inner, fail);
    let mark = draft.temporary();
    draft.emit(Instruction::PushMark {
        mark: Out(mark),
        target: fail,
    });
    conjunction(draft, rest, draft.backtrack, Next::Onward);
    In(mark)
}

/// Gives `write` a `Next` that any number of branches can share.
pub(super) fn joining<'a>(
    draft: &mut Draft<'a>,
    next: Next<'_>,
    write: impl FnOnce(&mut Draft<'a>, Next<'_>),
) {
    let Next::Onward = next else {
        return write(draft, next);
    };
    let end = draft.target();
    write(draft, Next::Jump(end));
    draft.place(end);
}

fn disjunction<'a>(draft: &mut Draft<'a>, parts: &'a [Goal], fail: Target, next: Next<'_>) {
    let Some((last, before)) = parts.split_last() else {
        return draft.jump(fail);
    };
    joining(draft, next, |draft, next| {
        for part in before {
            let target = draft.target();
            let rest = certain_start(draft, part, target);
            draft.emit(Instruction::PushChoice { target });
            conjunction(draft, rest, draft.backtrack, next);
            draft.place(target);
        }
        goal(draft, last, fail, next);
    });
}

fn if_then_else<'a>(draft: &mut Draft<'a>, parts: &'a [Goal; 3], fail: Target, next: Next<'_>) {
    let [condition, then, otherwise] = parts;
    let (at_then, at_else) = (draft.target(), draft.target());
    if condition.nondet {
        let mark = marked(draft, condition, at_else);
        draft.emit(Instruction::SoftCut { mark });
        draft.jump(at_then);
    } else {
        goal(draft, condition, at_else, Next::Jump(at_then));
    }
    branches(
        draft,
        vec![(at_then, then), (at_else, otherwise)],
        fail,
        next,
    );
}

/// Writes each goal at its target. The first that does real work comes first, because running
/// on into it is cheaper than jumping: the others tend to be the ends of recursions.
pub(super) fn branches<'a>(
    draft: &mut Draft<'a>,
    mut arms: Vec<(Target, &'a Goal)>,
    fail: Target,
    next: Next<'_>,
) {
    // In a procedure that never succeeds, such a goal may be the loop that it runs for ever.
    if draft.procedure.body.can_succeed {
        let only_throws = |(_, arm): &mut (Target, &Goal)| !arm.can_succeed && !arm.can_fail;
        draft.cold.extend(arms.extract_if(.., only_throws));
    }
    let has_work = |(_, arm): &(Target, &Goal)| !is_slight(arm, &mut 12);
    let goes_on = |(_, arm): &(Target, &Goal)| arm.can_succeed;
    let busiest = arms.iter().position(has_work);
    if let Some(first) = busiest.or_else(|| arms.iter().position(goes_on)) {
        arms[..=first].rotate_right(1);
    }
    joining(draft, next, |draft, next| {
        for (target, arm) in arms {
            draft.place(target);
            goal(draft, arm, fail, next);
        }
    });
}

/// Whether the goal calls nothing, and has at most `budget` parts.
fn is_slight(goal: &Goal, budget: &mut u32) -> bool {
    if *budget == 0 || matches!(goal.kind, GoalKind::Leaf(Leaf::Call(_))) {
        return false;
    }
    *budget -= 1;
    let mut slight = true;
    goal.subgoals(|part| slight = slight && is_slight(part, budget));
    slight
}

fn try_catch<'a>(draft: &mut Draft<'a>, parts: &'a Try, fail: Target, next: Next<'_>) {
    let (at_else, at_handler, mark) = (draft.target(), draft.target(), draft.temporary());
    draft.emit(Instruction::PushHandler {
        mark: Out(mark),
        target: at_handler,
    });
    goal(draft, &parts.condition, at_else, Next::Onward);
    joining(draft, next, |draft, next| {
        draft.emit(Instruction::Cut { mark: In(mark) });
        goal(draft, &parts.then, fail, next);
        draft.place(at_else);
        draft.emit(Instruction::Cut { mark: In(mark) });
        goal(draft, &parts.otherwise, fail, next);
        draft.place(at_handler);
        draft.emit(Instruction::Catch {
            to: Out(parts.exception.0),
        });
        goal(draft, &parts.handler, fail, next);
    });
}
