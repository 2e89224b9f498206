//! Computes a value straight into the variable that it is later copied to. This is what makes a
//! last call of a call whose result is only copied to an output.

use super::{observed_variables, take_body};
use crate::lowered::{Goal, GoalKind, Leaf, Operand, Procedure, Var};

/// A copy, and the positions of the conjunction that it is a part of.
struct Copy {
    target: Var,
    source: Var,
    within: std::ops::Range<u32>,
}

struct Survey {
    position: u32,
    /// The first and the latest position at which each variable occurs.
    occurrences: Vec<Option<(u32, u32)>>,
    copies: Vec<Copy>,
}

pub(super) fn copies(procedure: &mut Procedure) {
    let count = procedure.variable_count;
    let mut survey = Survey {
        position: 1,
        occurrences: vec![None; count as usize],
        copies: Vec::new(),
    };
    for input in &procedure.inputs {
        survey.occurrences[input.index()] = Some((0, 0));
    }
    survey.goal(&procedure.body);
    if survey.copies.is_empty() {
        return;
    }
    let mut fixed = observed_variables(procedure);
    let mut names: Vec<Var> = (0..count).map(Var).collect();
    // Later copies come first, so that a target has its final name.
    for copy in survey.copies.iter().rev() {
        let is_local = survey.occurrences[copy.source.index()].is_some_and(|(first, last)| {
            copy.within.contains(&first) && copy.within.contains(&last)
        });
        if is_local && !std::mem::replace(&mut fixed[copy.source.index()], true) {
            names[copy.source.index()] = names[copy.target.index()];
        }
    }
    procedure.body = rename(take_body(procedure), &names);
}

impl Survey {
    fn note(&mut self, operand: Operand) {
        if let Operand::Var(var) = operand {
            self.occurrences[var.index()]
                .get_or_insert((self.position, 0))
                .1 = self.position;
        }
    }

    fn goal(&mut self, goal: &Goal) {
        self.position += 1;
        match &goal.kind {
            GoalKind::Leaf(leaf) => {
                leaf.inputs(|operand| self.note(operand));
                leaf.outputs(|var| self.note(var.into()));
            }
            GoalKind::Conjunction(parts) => return self.conjunction(parts),
            GoalKind::Switch(switch) => self.note(switch.value),
            GoalKind::Try(parts) => self.note(parts.exception.into()),
            _ => {}
        }
        goal.subgoals(|part| self.goal(part));
    }

    fn conjunction(&mut self, parts: &[Goal]) {
        let start = self.position;
        let mut own = Vec::new();
        for part in parts {
            // A branch that cannot succeed may have bound the target already.
            if let GoalKind::Leaf(Leaf::Assign(target, Operand::Var(source))) = part.kind
                && self.occurrences[target.index()].is_none_or(|(_, latest)| latest < start)
            {
                own.push(self.copies.len());
                self.copies.push(Copy {
                    target,
                    source,
                    within: start..start,
                });
            }
            self.goal(part);
        }
        for index in own {
            self.copies[index].within.end = self.position + 1;
        }
    }
}

fn rename(mut goal: Goal, names: &[Var]) -> Goal {
    let rename_operand = |operand: &mut Operand| {
        if let Operand::Var(var) = operand {
            *var = names[var.index()];
        }
    };
    match &mut goal.kind {
        GoalKind::Leaf(leaf) => {
            leaf.inputs_mut(rename_operand);
            leaf.outputs_mut(|var| *var = names[var.index()]);
            if matches!(leaf, Leaf::Assign(target, Operand::Var(source)) if target == source) {
                return Goal::succeed();
            }
        }
        GoalKind::Switch(switch) => rename_operand(&mut switch.value),
        GoalKind::Try(parts) => parts.exception = names[parts.exception.index()],
        _ => {}
    }
    goal.rebuild_backwards(|part| rename(part, names))
}
