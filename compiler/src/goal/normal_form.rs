//! Brings a goal into normal form.

use super::{Goal, GoalKind, Scope};

/// Flattens nested conjunctions and disjunctions, and removes double negations.
pub(crate) fn normalise(goal: &mut Goal) {
    goal.for_each_child_mut(&mut normalise);
    match &mut goal.kind {
        GoalKind::Conjunction(_) => flatten_conjunction(goal),
        GoalKind::Disjunction(goals) => flatten(goals, |kind| match kind {
            GoalKind::Disjunction(inner) => Some(inner),
            _ => None,
        }),
        GoalKind::Scope(Scope::Enclosure, inner) => *goal = inner.take(),
        GoalKind::Negation(negated) => match &mut negated.kind {
            GoalKind::Negation(inner) => *goal = inner.take(),
            GoalKind::Conjunction(parts) if !parts.is_empty() && parts.iter().all(is_negation) => {
                let inner = parts.iter_mut().filter_map(|part| match &mut part.kind {
                    GoalKind::Negation(inner) => Some(inner.take()),
                    _ => None,
                });
                goal.kind = GoalKind::Disjunction(inner.collect());
            }
            _ => {}
        },
        _ => {}
    }
    if let GoalKind::Disjunction(goals) = &mut goal.kind
        && let [only] = &mut goals[..]
    {
        *goal = only.take();
    }
}

/// Merges the conjunctions directly inside a conjunction into it, and unwraps a lone conjunct.
pub(crate) fn flatten_conjunction(goal: &mut Goal) {
    let GoalKind::Conjunction(goals) = &mut goal.kind else {
        return;
    };
    flatten(goals, |kind| match kind {
        GoalKind::Conjunction(inner) => Some(inner),
        _ => None,
    });
    if let [only] = &mut goals[..] {
        *goal = only.take();
    }
}

fn is_negation(goal: &Goal) -> bool {
    matches!(goal.kind, GoalKind::Negation(_))
}

fn flatten(goals: &mut Vec<Goal>, parts: fn(&mut GoalKind) -> Option<&mut Vec<Goal>>) {
    if !goals.iter_mut().any(|goal| parts(&mut goal.kind).is_some()) {
        return;
    }
    for mut goal in std::mem::take(goals) {
        match parts(&mut goal.kind) {
            Some(inner) => goals.append(inner),
            None => goals.push(goal),
        }
    }
}
