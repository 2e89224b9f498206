//! Gives a goal the shape in which mdb's users know it, since that decides its events and paths.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;
use vm_grammar::Span;


use crate::goal::{
    Call, Functor, Goal, GoalKind, Lambda, Scope, Switch, Unification, Value, Variable,
    VariableName, Variables,
};
use crate::modes;
use crate::program::{ProcedureId, Program};

pub(super) fn normalise(program: &Program, variables: &mut Variables, goal: &mut Goal) {
    goal.for_each_child_mut(&mut |child| normalise(program, variables, child));
    if let GoalKind::Conjunction(parts) = &mut goal.kind {
        place_lambdas(variables, parts);
    }
    match &mut goal.kind {
        GoalKind::Switch(switch) => {
            for arm in &mut switch.arms {
                arm.functors
                    .sort_by(|left, right| functor_order(program, left, right));
            }
            switch.arms.sort_by(|left, right| {
                functor_order(program, &left.functors[0], &right.functors[0])
            });
        }
        GoalKind::IfThenElse(_) => if_then_else(goal),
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
        GoalKind::Scope(scope, inner)
            if is_transparent(scope) && inner.determinism == goal.determinism =>
        {
            *goal = take(inner)
        }
        GoalKind::Conjunction(parts) | GoalKind::Disjunction(parts)
            if parts.len() == 1 && parts[0].determinism == goal.determinism =>
        {
            *goal = take(&mut parts[0]);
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
    let id = ProcedureId {
        predicate: curried.predicate,
        mode: curried.mode.unwrap_or(0),
    };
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

fn take(goal: &mut Goal) -> Goal {
    let empty = Goal::conjunction(Vec::new(), goal.span);
    std::mem::replace(goal, empty)
}

fn is_transparent(scope: &Scope) -> bool {
    matches!(
        scope,
        Scope::Exists
            | Scope::Parallel
            | Scope::RequireDeterminism(_)
            | Scope::RequireCompleteSwitch(_)
            | Scope::RequireSwitchArms(..)
            | Scope::DisableWarnings(_)
    )
}

/// A branch that cannot be taken leaves a conjunction.
fn if_then_else(goal: &mut Goal) {
    let GoalKind::IfThenElse(parts) = &mut goal.kind else { return };
    let else_fails = matches!(&parts.otherwise.kind, GoalKind::Disjunction(parts) if parts.is_empty());
    if else_fails || !parts.condition.determinism.can_fail() {
        goal.kind = GoalKind::Conjunction(vec![take(&mut parts.condition), take(&mut parts.then)]);
    }
}

/// Constructors are ordered by name and arity, and constants by value.
fn functor_order(program: &Program, left: &Functor, right: &Functor) -> Ordering {
    match (left, right) {
        (Functor::Constructor(left), Functor::Constructor(right)) => {
            let key = |id| {
                (
                    program.constructor(id).name.as_str(),
                    program.constructor(id).fields.len(),
                )
            };
            key(*left).cmp(&key(*right))
        }
        (Functor::Integer(kind, left), Functor::Integer(_, right)) if kind.is_signed() => {
            (*left as i64).cmp(&(*right as i64))
        }
        (Functor::Integer(_, left), Functor::Integer(_, right)) => left.cmp(right),
        (Functor::Float(left), Functor::Float(right)) => {
            f64::from_bits(*left).total_cmp(&f64::from_bits(*right))
        }
        (Functor::Character(left), Functor::Character(right)) => left.cmp(right),
        (Functor::String(left), Functor::String(right)) => left.cmp(right),
        _ => Ordering::Equal,
    }
}

/// A switch on one functor is only a test, and has no event.
pub(super) fn is_plain_test(switch: &Switch) -> bool {
    matches!(&switch.arms[..], [only] if only.functors.len() == 1)
}
