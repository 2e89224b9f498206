//! Moves a test of a value into the branches that make the value, where its outcome is known.
//! After inlining, this is how a `bool`, a `maybe` or a comparison's result comes to cost nothing.

use super::take_body;
use crate::lowered::{
    Constant, Goal, GoalKind, Leaf, Operand, Procedure, Selector, Statics, Test, Var,
};

/// How many leaves may be added by copying what several branches lead to.
const MOST_COPIED: usize = 12;

/// Whether anything has changed.
pub(super) fn join(procedure: &mut Procedure, statics: &Statics) -> bool {
    let mut changed = false;
    procedure.body = walk(take_body(procedure), statics, &mut changed);
    changed
}

fn walk(goal: Goal, statics: &Statics, changed: &mut bool) -> Goal {
    let goal = goal.rebuild_backwards(|part| walk(part, statics, changed));
    let GoalKind::Conjunction(parts) = goal.kind else {
        return goal;
    };
    let mut joined: Vec<Goal> = Vec::with_capacity(parts.len());
    for part in parts {
        let value = tested_variable(&part).map(|var| Made { var, statics });
        let continuations = value
            .zip(joined.last())
            .and_then(|(value, maker)| value.continuations(maker, &part));
        match value.zip(continuations) {
            Some((value, mut continuations)) => {
                *changed = true;
                let maker = joined
                    .pop()
                    .map(|maker| value.extend(maker, &mut continuations));
                joined.extend(maker);
            }
            None => joined.push(part),
        }
    }
    Goal::conjunction(joined)
}

fn size(goal: &Goal) -> usize {
    let mut count = 0;
    goal.leaves(&mut |_| count += 1);
    count
}

fn as_test(leaf: &Leaf) -> Option<(Var, Selector)> {
    match *leaf {
        Leaf::Test(Test::Equal(Operand::Var(var), Operand::Constant(Constant::Word(word)))) => {
            Some((var, Selector::Word(word)))
        }
        Leaf::Test(Test::Tag(Operand::Var(var), _, tag)) => Some((var, Selector::Cell(tag))),
        _ => None,
    }
}

/// The variable that the goal tests before it does anything else.
fn tested_variable(goal: &Goal) -> Option<Var> {
    match &goal.kind {
        GoalKind::Leaf(leaf) => Some(as_test(leaf)?.0),
        GoalKind::Conjunction(parts) => tested_variable(parts.first()?),
        GoalKind::IfThenElse(parts) => tested_variable(&parts[0]),
        GoalKind::Switch(switch) => switch.value.var(),
        _ => None,
    }
}

/// The goal without that test, for a value that passes `known`.
fn remainder(goal: &Goal, known: Selector) -> Goal {
    match &goal.kind {
        GoalKind::Leaf(leaf) => {
            super::fold::outcome(as_test(leaf).is_some_and(|(_, wanted)| wanted == known))
        }
        GoalKind::Conjunction(parts) => Goal::conjunction(
            [remainder(&parts[0], known)]
                .into_iter()
                .chain(parts[1..].iter().cloned()),
        ),
        GoalKind::IfThenElse(parts) => match remainder(&parts[0], known) {
            condition if condition.is_fail() => parts[2].clone(),
            condition => Goal::if_then_else(condition, parts[1].clone(), parts[2].clone()),
        },
        GoalKind::Switch(switch) => switch.arm_for(known).cloned().unwrap_or_else(Goal::fail),
        _ => goal.clone(),
    }
}

/// A variable that branches may bind to known constructors.
#[derive(Clone, Copy)]
struct Made<'a> {
    var: Var,
    statics: &'a Statics,
}

impl Made<'_> {
    /// What is left of `user` for each branch of `maker`, if that is worth having.
    fn continuations(self, maker: &Goal, user: &Goal) -> Option<Vec<Goal>> {
        let mut selectors = Vec::new();
        if !matches!(maker.kind, GoalKind::IfThenElse(_) | GoalKind::Switch(_))
            || !self.collect(maker, &mut selectors)
        {
            return None;
        }
        let mut room = size(user) + MOST_COPIED;
        let take = |selector| {
            let rest = remainder(user, selector);
            room = room.checked_sub(size(&rest))?;
            Some(rest)
        };
        selectors.into_iter().map(take).collect()
    }

    /// The selector of the value that one of the goal's own leaves gives the variable.
    fn here(self, goal: &Goal) -> Option<Selector> {
        goal.conjuncts()
            .iter()
            .rev()
            .find_map(|part| match part.kind {
                GoalKind::Leaf(Leaf::Assign(target, Operand::Constant(constant)))
                    if target == self.var =>
                {
                    self.statics.selector(constant)
                }
                GoalKind::Leaf(Leaf::Build { cell, tag, .. }) if cell == self.var => {
                    Some(Selector::Cell(tag))
                }
                _ => None,
            })
    }

    /// Collects the selector of each branch that can succeed. False if one is unknown.
    fn collect(self, goal: &Goal, selectors: &mut Vec<Selector>) -> bool {
        if !goal.can_succeed {
            return true;
        }
        if let Some(selector) = self.here(goal) {
            selectors.push(selector);
            return true;
        }
        let branches = goal.last_branches();
        !branches.is_empty()
            && branches
                .into_iter()
                .all(|branch| self.collect(branch, selectors))
    }

    /// Ends each of those branches with its continuation.
    fn extend(self, goal: Goal, continuations: &mut Vec<Goal>) -> Goal {
        if !goal.can_succeed {
            return goal;
        }
        if self.here(&goal).is_some() {
            return Goal::conjunction([goal].into_iter().chain(continuations.pop()));
        }
        goal.rebuild_last_branches(|branch| self.extend(branch, continuations))
    }
}
