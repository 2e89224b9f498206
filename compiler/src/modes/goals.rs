//! Checks a goal of any kind. Each function appends the goal, with its flow set, to `done`.

use super::branches::{check_disjunction, check_if_then_else, check_try};
use super::calls::{check_call, check_closure_call};
use super::failure::{Barrier, Failure, Outcome};
use super::schedule::check_conjunction;
use super::state::State;
use super::unify::check_unification;
use crate::goal::{Goal, GoalKind, Scope};

pub(super) fn check_goal(state: &mut State, goal: &Goal, done: &mut Vec<Goal>) -> Outcome {
    match &goal.kind {
        GoalKind::Conjunction(goals) => check_conjunction(state, goals, done),
        GoalKind::Disjunction(goals) => check_disjunction(state, goal, goals, done),
        GoalKind::IfThenElse(branches) => check_if_then_else(state, goal, branches, done),
        GoalKind::Try(branches) => check_try(state, goal, branches, done),
        GoalKind::Negation(inner) => {
            let inner = check_without_effect(state, goal, inner, Barrier::Negation)?;
            done.push(goal.replacement(GoalKind::Negation(Box::new(inner))));
            Ok(())
        }
        GoalKind::Scope(scope, inner) => check_scope(state, goal, scope, inner, done),
        GoalKind::Unify(unification) => with_descriptors(state, goal, |state| {
            check_unification(state, goal, unification, done)
        }),
        GoalKind::Call(call) => {
            with_descriptors(state, goal, |state| check_call(state, goal, call, done))
        }
        GoalKind::ClosureCall(call) => check_closure_call(state, goal, call, done),
        GoalKind::Switch(_) | GoalKind::NamedCall { .. } | GoalKind::HasType(..) => {
            unreachable!("type checking leaves no such goal")
        }
    }
}

fn with_descriptors(
    state: &mut State,
    goal: &Goal,
    check: impl FnOnce(&mut State) -> Outcome,
) -> Outcome {
    let program = state.insts.program;
    check(state)?;
    // A call that can only throw, such as `error("...")` as an expression, makes no value of its type.
    if state.is_reachable && !state.descriptors.are_ready_for(program, goal) {
        return Err(Failure::unknown_type(goal.span));
    }
    state.descriptors.pass(program, goal);
    Ok(())
}

pub(super) fn check_whole(state: &mut State, goal: &Goal) -> Outcome<Goal> {
    let mut done = Vec::new();
    if state.is_reachable {
        // Even one goal goes through the scheduler, which is what allows a term to have holes.
        match &goal.kind {
            GoalKind::Unify(_) => check_conjunction(state, std::slice::from_ref(goal), &mut done)?,
            _ => check_goal(state, goal, &mut done)?,
        }
    }
    Ok(Goal::conjunction(done, goal.span))
}

fn check_without_effect(
    state: &mut State,
    goal: &Goal,
    inner: &Goal,
    barrier: Barrier,
) -> Outcome<Goal> {
    let mark = state.mark();
    let mut barred = state.bindable(&goal.nonlocals);
    // An explicit quantifier keeps its variables outside a negation, even if they occur only in it.
    let mut outside = match barrier {
        Barrier::Negation => state.quantified.clone(),
        _ => Vec::new(),
    };
    outside.retain(|variable| state.is_free(*variable) && !barred.contains(variable));
    barred.extend(&outside);
    let inner = state.barring(&barred, (barrier, goal.span), |state| {
        state.keeping_live(&outside, |state| check_whole(state, inner))
    });
    state.undo(mark);
    inner
}

fn check_scope(
    state: &mut State,
    goal: &Goal,
    scope: &Scope,
    inner: &Goal,
    done: &mut Vec<Goal>,
) -> Outcome {
    let impossible = state.impossibilities.len();
    let inner = match scope {
        Scope::Trace { .. } => check_without_effect(state, goal, inner, Barrier::Trace)?,
        Scope::Quantified(variables) => {
            let outer = state.quantified.len();
            state.quantified.extend(variables);
            let inner = check_whole(state, inner);
            state.quantified.truncate(outer);
            inner?
        }
        _ => check_whole(state, inner)?,
    };
    if let Scope::DisableWarnings(names) = scope
        && names.iter().any(|name| *name == "no_solution_disjunct")
    {
        state.impossibilities.truncate(impossible);
    }
    done.push(goal.replacement(GoalKind::Scope(scope.clone(), Box::new(inner))));
    Ok(())
}
