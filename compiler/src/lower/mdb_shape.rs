//! Gives a goal the shape in which mdb's users know it, since that decides its events and paths.

use std::cmp::Ordering;

use super::source::Translator;
use crate::goal::{Flow, Functor, Goal, GoalKind, Scope, Switch, Unification, Value};
use crate::program::{Determinism, Program, Purity, TypeHead};

pub(super) fn normalise(program: &Program, goal: &mut Goal) {
    goal.for_each_child_mut(&mut |child| normalise(program, child));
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

/// A negated condition swaps the branches, and a branch that cannot be taken leaves a conjunction.
fn if_then_else(goal: &mut Goal) {
    let GoalKind::IfThenElse(parts) = &mut goal.kind else {
        return;
    };
    if let GoalKind::Negation(inner) = &mut parts.condition.kind
        && inner.determinism == Determinism::Semidet
        && inner.purity != Purity::Impure
    {
        parts.condition = take(inner);
        std::mem::swap(&mut parts.then, &mut parts.otherwise);
    }
    let else_fails =
        matches!(&parts.otherwise.kind, GoalKind::Disjunction(parts) if parts.is_empty());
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

/// Whether the goal compares two atomic values. The negation of such a test has no events.
pub(super) fn is_simple_test(translator: &mut Translator, goal: &Goal) -> bool {
    let GoalKind::Unify(Unification {
        variable,
        value: Value::Variable(_),
        flow: Flow::Match { .. },
    }) = goal.kind
    else {
        return false;
    };
    match translator.type_of(variable).head() {
        Some(TypeHead::Integer(_) | TypeHead::Float | TypeHead::Character | TypeHead::String) => {
            true
        }
        Some(TypeHead::Named(id)) => translator.emitter.lowerer.layout(id).union.cells == 0,
        _ => false,
    }
}
