//! Gives each lambda and trace goal its own copy of the variables that it shares only with
//! others of its kind, or with branches that run instead of it.

use rustc_hash::FxHashMap;

use crate::goal::{Goal, GoalKind, Scope, Unification, Value, Variable, Variables};

/// A scope with no meaning but that its variables are treated like a lambda's.
pub(super) fn enclosure() -> Scope {
    Scope::DisableWarnings(Vec::new())
}

pub(super) fn rename_apart(clause: &mut Goal, variables: &mut Variables) {
    let mut renamer = Renamer {
        variables,
        occurrences: FxHashMap::default(),
    };
    renamer.count(clause, 1);
    renamer.visit(clause);
}

struct Renamer<'a> {
    variables: &'a mut Variables,
    /// How often each variable occurs around the goal at hand: not in a parallel branch, and not
    /// in an enclosure that the goal is outside of.
    occurrences: FxHashMap<Variable, i32>,
}

fn is_enclosure(goal: &Goal) -> bool {
    match &goal.kind {
        GoalKind::Unify(Unification {
            value: Value::Lambda(_),
            ..
        })
        | GoalKind::Scope(Scope::Trace { .. }, _) => true,
        GoalKind::Scope(Scope::DisableWarnings(names), _) => names.is_empty(),
        _ => false,
    }
}

fn has_enclosure(goal: &Goal) -> bool {
    let mut found = is_enclosure(goal);
    goal.for_each_child(&mut |child| found = found || has_enclosure(child));
    found
}

/// Visits the occurrences that are in no enclosure.
fn for_each_open_variable(goal: &Goal, visit: &mut impl FnMut(&Variable)) {
    goal.for_each_own_variable(visit);
    if !is_enclosure(goal) {
        goal.for_each_child(&mut |child| for_each_open_variable(child, visit));
    }
}

impl Renamer<'_> {
    fn count(&mut self, goal: &Goal, change: i32) {
        for_each_open_variable(goal, &mut |variable| {
            *self.occurrences.entry(*variable).or_insert(0) += change
        });
    }

    fn visit(&mut self, goal: &mut Goal) {
        if is_enclosure(goal) {
            return goal.for_each_child_mut(&mut |inner| self.visit_enclosed(inner));
        }
        if !has_enclosure(goal) {
            return;
        }
        match &mut goal.kind {
            GoalKind::Disjunction(goals) => {
                self.visit_alternatives(goals.iter_mut().map(|goal| vec![goal]).collect())
            }
            GoalKind::IfThenElse(parts) => {
                self.visit_alternatives(vec![
                    vec![&mut parts.condition, &mut parts.then],
                    vec![&mut parts.otherwise],
                ]);
            }
            _ => goal.for_each_child_mut(&mut |child| self.visit(child)),
        }
    }

    fn visit_alternatives(&mut self, mut alternatives: Vec<Vec<&mut Goal>>) {
        alternatives
            .iter()
            .flatten()
            .for_each(|goal| self.count(goal, -1));
        for goals in &mut alternatives {
            goals.iter().for_each(|goal| self.count(goal, 1));
            goals.iter_mut().for_each(|goal| self.visit(goal));
            goals.iter().for_each(|goal| self.count(goal, -1));
        }
        alternatives
            .iter()
            .flatten()
            .for_each(|goal| self.count(goal, 1));
    }

    fn visit_enclosed(&mut self, goal: &mut Goal) {
        let mut copies = FxHashMap::default();
        for_each_open_variable(goal, &mut |&variable| {
            if self
                .occurrences
                .get(&variable)
                .is_none_or(|&count| count == 0)
            {
                let original = self.variables[variable].clone();
                copies
                    .entry(variable)
                    .or_insert_with(|| self.variables.add(original.name, original.span));
            }
        });
        goal.for_each_variable_mut(&mut |variable| {
            *variable = *copies.get(variable).unwrap_or(variable)
        });
        self.count(goal, 1);
        self.visit(goal);
        self.count(goal, -1);
    }
}
