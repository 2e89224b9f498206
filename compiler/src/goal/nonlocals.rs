//! Finds the variables that each part of a body shares with the rest.

use super::{Body, Goal, GoalKind, Lambda, Unification, Value, Variable};

/// Sets `nonlocals`, in ascending order, in every goal, and `captured` in every lambda.
///
/// Goals are numbered in the order of the text. A variable can only be non-local to a goal if it
/// occurs outside the goal's range of numbers; those candidates are found bottom up. Then those
/// whose other occurrences are all in parallel branches are struck out, top down.
pub(crate) fn quantify(body: &mut Body) {
    let count = body.variables.count();
    let mut quantifier = Quantifier {
        ranges: vec![(u32::MAX, 0); count],
        clock: 0,
        sharers: vec![0; count],
    };
    quantifier.number(&body.goal);
    for variable in &body.head {
        quantifier.ranges[variable.index()] = (0, u32::MAX);
    }
    quantifier.clock = 0;
    quantifier.gather(&mut body.goal);
    quantifier.strike(&mut body.goal);
}

struct Quantifier {
    /// The numbers of the first and the last goal in which each variable occurs.
    ranges: Vec<(u32, u32)>,
    clock: u32,
    /// Scratch space, all zero between uses.
    sharers: Vec<u32>,
}

/// The variables that a scope lists only refer to those inside it.
fn for_each_occurrence(goal: &Goal, visit: &mut impl FnMut(Variable)) {
    if !matches!(goal.kind, GoalKind::Scope(..)) {
        goal.for_each_own_variable(&mut |variable| visit(*variable));
    }
}

impl Quantifier {
    fn number(&mut self, goal: &Goal) {
        self.clock += 1;
        for_each_occurrence(goal, &mut |variable| {
            let (first, last) = &mut self.ranges[variable.index()];
            *first = self.clock.min(*first);
            *last = self.clock;
        });
        goal.for_each_child(&mut |child| self.number(child));
    }

    fn gather(&mut self, goal: &mut Goal) {
        self.clock += 1;
        let start = self.clock;
        let mut candidates = std::mem::take(&mut goal.nonlocals);
        candidates.clear();
        for_each_occurrence(goal, &mut |variable| candidates.push(variable));
        goal.for_each_child_mut(&mut |child| {
            self.gather(child);
            candidates.extend(&child.nonlocals);
        });
        candidates.retain(|variable| {
            let (first, last) = self.ranges[variable.index()];
            first < start || last > self.clock
        });
        candidates.sort_unstable();
        candidates.dedup();
        goal.nonlocals = candidates;
    }

    /// Given the goal's true non-locals, corrects those of the goals inside it.
    fn strike(&mut self, goal: &mut Goal) {
        let outside = &mut goal.nonlocals;
        match &mut goal.kind {
            GoalKind::Conjunction(goals) => self.strike_together(outside, goals),
            GoalKind::Disjunction(goals) => {
                goals.iter_mut().for_each(|part| keep_only(outside, part))
            }
            GoalKind::Switch(switch) => {
                switch
                    .arms
                    .iter_mut()
                    .for_each(|arm| keep_only(outside, &mut arm.goal));
            }
            GoalKind::IfThenElse(branches) => {
                keep_shared(outside, &mut branches.condition, &mut branches.then);
                keep_only(outside, &mut branches.otherwise);
            }
            GoalKind::Try(branches) => {
                keep_shared(outside, &mut branches.condition, &mut branches.then);
                branches
                    .otherwise
                    .iter_mut()
                    .for_each(|part| keep_only(outside, part));
                let exception = branches.exception;
                branches
                    .handler
                    .nonlocals
                    .retain(|variable| *variable == exception || has(outside, variable));
            }
            GoalKind::Negation(inner) | GoalKind::Scope(_, inner) => keep_only(outside, inner),
            GoalKind::Unify(Unification {
                value: Value::Lambda(lambda),
                ..
            }) => strike_in_lambda(outside, lambda),
            _ => {}
        }
        goal.for_each_child_mut(&mut |child| self.strike(child));
    }

    fn strike_together(&mut self, outside: &[Variable], goals: &mut [Goal]) {
        let mentioned: Vec<_> = goals
            .iter()
            .flat_map(|goal| &goal.nonlocals)
            .copied()
            .collect();
        for variable in outside.iter().chain(&mentioned) {
            self.sharers[variable.index()] += 1;
        }
        for goal in goals {
            goal.nonlocals
                .retain(|variable| self.sharers[variable.index()] > 1);
        }
        for variable in outside.iter().chain(&mentioned) {
            self.sharers[variable.index()] = 0;
        }
    }
}

fn has(sorted: &[Variable], variable: &Variable) -> bool {
    sorted.binary_search(variable).is_ok()
}

fn keep_only(outside: &[Variable], goal: &mut Goal) {
    goal.nonlocals.retain(|variable| has(outside, variable));
}

fn keep_shared(outside: &[Variable], first: &mut Goal, second: &mut Goal) {
    first
        .nonlocals
        .retain(|variable| has(outside, variable) || has(&second.nonlocals, variable));
    second
        .nonlocals
        .retain(|variable| has(outside, variable) || has(&first.nonlocals, variable));
}

fn strike_in_lambda(outside: &mut Vec<Variable>, lambda: &mut Lambda) {
    let parameters = &lambda.parameters;
    outside.retain(|variable| !parameters.contains(variable));
    let inner = &mut lambda.goal.nonlocals;
    inner.retain(|variable| parameters.contains(variable) || has(outside, variable));
    lambda.captured.clone_from(inner);
    lambda.captured.retain(|variable| has(outside, variable));
}
