//! Gives closures the lambdas and the lines that Mercury names them by, in mdb and in `deconstruct`.

use rustc_hash::FxHashMap;
use vm_grammar::Span;

use crate::goal::{
    Call, Goal, GoalKind, Lambda, Unification, Value, Variable, VariableName, Variables,
};
use crate::modes;
use crate::program::Program;

pub(super) fn has_closures(goal: &Goal) -> bool {
    let mut found = matches!(
        goal.kind,
        GoalKind::Unify(Unification {
            value: Value::Closure(_) | Value::Lambda(_),
            ..
        })
    );
    goal.for_each_child(&mut |child| found = found || has_closures(child));
    found
}

pub(super) fn normalise(program: &Program, variables: &mut Variables, goal: &mut Goal) {
    goal.for_each_child_mut(&mut |child| normalise(program, variables, child));
    match &mut goal.kind {
        GoalKind::Conjunction(parts) => place_lambdas(variables, parts),
        GoalKind::Unify(Unification {
            variable, value, ..
        }) => {
            if let Value::Closure(call) = value
                && builds_descriptors(call)
            {
                *value = Value::Lambda(Box::new(wrapper(
                    program, variables, *variable, call, goal.span,
                )));
            }
        }
        _ => {}
    }
}

/// A lambda that is written as an argument stands on the line where its call starts.
fn place_lambdas(variables: &Variables, parts: &mut [Goal]) {
    let mut calls = FxHashMap::default();
    for part in parts.iter_mut().rev() {
        match &part.kind {
            GoalKind::Call(call) => {
                calls.extend(call.arguments.iter().map(|&argument| (argument, part.span)))
            }
            GoalKind::Unify(Unification {
                variable,
                value: Value::Lambda(_),
                ..
            }) if variables[*variable].name == VariableName::Temporary => {
                part.span = calls.get(variable).copied().unwrap_or(part.span);
            }
            _ => {}
        }
    }
}

/// A closure for such a call is a lambda, even if it was written by currying.
pub(super) fn builds_descriptors(call: &Call) -> bool {
    call.types.iter().any(|argument| argument.head().is_some())
}

/// The lambda that a curried call, which binds `closure`, stands for.
fn wrapper(
    program: &Program,
    variables: &mut Variables,
    closure: Variable,
    curried: &Call,
    span: Span,
) -> Lambda {
    let id = curried.procedure();
    let (predicate, determinism) = (
        program.predicate(id.predicate),
        modes::determinism(program, id),
    );
    let types = variables[closure].value_type.arguments().to_vec();
    let parameters: Vec<_> = types
        .into_iter()
        .map(|own| variables.add_typed(VariableName::Temporary, span, own))
        .collect();
    let mut captured = curried.arguments.clone();
    captured.sort_unstable();
    captured.dedup();
    let call = Call {
        arguments: [&curried.arguments[..], &parameters].concat(),
        ..curried.clone()
    };
    let nonlocals = call.arguments.clone();
    Lambda {
        kind: predicate.kind,
        purity: predicate.purity,
        parameters,
        modes: program.mode_declaration(id).arguments[curried.arguments.len()..].to_vec(),
        determinism,
        goal: Goal {
            determinism,
            nonlocals,
            purity: predicate.purity,
            ..Goal::new(GoalKind::Call(call), span)
        },
        captured,
    }
}
