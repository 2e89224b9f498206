//! Picks, from the goals of a conjunction that cannot run, the one that holds up the others.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::failure::{Failure, Problem, User};
use super::state::State;
use crate::goal::{Goal, GoalKind, Unification, Value, Variable, VariableName};

/// Starts from the first call that is stuck, and follows each unbound variable to a stuck goal
/// that might have bound it, until there is none.
pub(super) fn root_cause(
    state: &State,
    goals: &[Goal],
    delayed: &BTreeMap<usize, Box<Failure>>,
) -> Box<Failure> {
    let is_plain = |index: &usize| plain_unification(&goals[*index]).is_some();
    let waits_for_binding = |index: &usize| delayed[index].problem.is_unbound();
    let first = first_suspect(goals, delayed);
    let mut mentions: FxHashMap<Variable, Vec<usize>> = FxHashMap::default();
    for index in delayed.keys().copied() {
        for variable in &goals[index].nonlocals {
            mentions.entry(*variable).or_default().push(index);
        }
    }
    let mut blamed = delayed[&first].clone();
    let mut variable = blamed.variable;
    let mut seen = FxHashSet::from_iter([first]);
    while blamed.problem.is_unbound() {
        let mut others = mentions.remove(&variable).unwrap_or_default();
        others.retain(|index| !seen.contains(index));
        let call = others.iter().find(|index| {
            !is_plain(index) && (delayed[*index].variable != variable || !waits_for_binding(index))
        });
        let Some(&producer) = call.or_else(|| others.iter().find(|index| is_plain(index))) else {
            break;
        };
        seen.insert(producer);
        match plain_unification(&goals[producer]) {
            Some(unification) if waits_for_binding(&producer) => {
                variable = source(state, unification, variable);
                if has_name(state, variable) || !has_name(state, blamed.variable) {
                    blamed.variable = variable;
                }
            }
            _ => {
                blamed = delayed[&producer].clone();
                variable = blamed.variable;
            }
        }
    }
    if let Problem::Unbound(User::Unification(other)) = blamed.problem
        && other == blamed.variable
    {
        return delayed[&first].clone();
    }
    blamed
}

fn has_name(state: &State, variable: Variable) -> bool {
    !matches!(
        state.variables[variable].name,
        VariableName::Temporary | VariableName::Head(_)
    )
}

/// A unification through which a binding could pass in either direction.
fn plain_unification(goal: &Goal) -> Option<&Unification> {
    match &goal.kind {
        GoalKind::Unify(
            unification @ Unification {
                value: Value::Variable(_) | Value::Functor { .. },
                ..
            },
        ) => Some(unification),
        _ => None,
    }
}

/// The variable whose binding would let the unification bind the given one.
fn source(state: &State, unification: &Unification, wanted: Variable) -> Variable {
    match &unification.value {
        _ if unification.variable != wanted => unification.variable,
        Value::Variable(other) => *other,
        Value::Functor { arguments, .. } => arguments
            .iter()
            .copied()
            .find(|&argument| state.is_free(argument))
            .unwrap_or(wanted),
        _ => wanted,
    }
}

/// The first goal that no binding would help, or else the first that is more than a unification.
fn first_suspect(goals: &[Goal], delayed: &BTreeMap<usize, Box<Failure>>) -> usize {
    let is_certain = |problem: &Problem| {
        !problem.is_unbound() && !matches!(problem, Problem::StillNeeded(_) | Problem::UnknownType)
    };
    let indexes = || delayed.keys().copied();
    (indexes().find(|index| is_certain(&delayed[index].problem)))
        .or_else(|| indexes().find(|&index| plain_unification(&goals[index]).is_none()))
        .or_else(|| indexes().next())
        .expect("a conjunction only fails if a goal is delayed")
}
