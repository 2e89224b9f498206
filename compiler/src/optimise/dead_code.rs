//! Removes leaves that have no effect, cannot fail, and bind only what nobody reads.

use super::{observed_variables, take_body};
use crate::lowered::{Goal, GoalKind, Leaf, Operand, Procedure};

pub(super) fn remove(procedure: &mut Procedure) {
    let mut read = observed_variables(procedure);
    procedure.body = sweep(take_body(procedure), &mut read);
}

/// Works backwards, so that `read` holds all that is read later in the text.
fn sweep(mut goal: Goal, read: &mut [bool]) -> Goal {
    match &mut goal.kind {
        GoalKind::Leaf(leaf) => {
            if let Leaf::Read { fields, .. } = leaf {
                fields.retain(|(_, var)| read[var.index()]);
            }
            let mut needed = goal.can_fail || has_effect(leaf);
            leaf.outputs(|var| needed |= read[var.index()]);
            if !needed {
                return Goal::succeed();
            }
            leaf.inputs(|operand| mark(operand, read));
            goal
        }
        GoalKind::Switch(switch) => {
            let value = switch.value;
            let goal = goal.rebuild_backwards(|arm| sweep(arm, read));
            let mut is_idle = goal.can_succeed;
            goal.subgoals(|arm| is_idle &= arm.is_succeed());
            if is_idle {
                return Goal::succeed();
            }
            mark(value, read);
            goal
        }
        GoalKind::Conjunction(parts) if parts.last().is_some_and(Goal::is_fail) => {
            let matters =
                |part: &Goal| !matches!(&part.kind, GoalKind::Leaf(leaf) if !has_effect(leaf));
            let kept = parts[..parts.len() - 1]
                .iter()
                .rposition(matters)
                .map_or(0, |last| last + 1);
            parts.drain(kept..parts.len() - 1);
            goal.rebuild_backwards(|part| sweep(part, read))
        }
        _ => goal.rebuild_backwards(|part| sweep(part, read)),
    }
}

fn mark(operand: Operand, read: &mut [bool]) {
    if let Operand::Var(var) = operand {
        read[var.index()] = true;
    }
}

fn has_effect(leaf: &Leaf) -> bool {
    match leaf {
        Leaf::Primitive { pure, .. } => !pure,
        Leaf::Call(_) | Leaf::Fill { .. } | Leaf::Throw(..) | Leaf::Event(..) => true,
        _ => false,
    }
}
