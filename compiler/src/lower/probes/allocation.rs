//! Counts the words that code allocates. This follows the optimiser, which saves many of them.

use vm_machine::bytecode::Operation;

use super::brackets::{numbered, probe};
use crate::lowered::{Goal, GoalKind, Leaf, Procedure};

pub(super) fn counted(procedure: &Procedure) -> Procedure {
    let mut procedure = procedure.clone();
    procedure.body = count(procedure.body);
    procedure
}

/// One probe covers a run of leaves that always lead to it.
fn count(goal: Goal) -> Goal {
    let parts = match goal.kind {
        GoalKind::Conjunction(parts) => parts,
        GoalKind::Leaf(_) => vec![goal],
        _ => return goal.rebuild_backwards(count),
    };
    let (mut counted, mut words) = (Vec::with_capacity(parts.len()), 0);
    let report = |words: u32| (words > 0).then(|| numbered("words", words, &[]));
    for part in parts {
        if let Some(size) = words_of(&part) {
            words += size;
            counted.push(part);
            continue;
        }
        counted.extend(report(std::mem::take(&mut words)));
        match &part.kind {
            GoalKind::Leaf(leaf) if may_allocate(leaf) => {
                counted.extend([part, probe("primitive_words", &[], &[])]);
            }
            GoalKind::Leaf(_) => counted.push(part),
            _ => counted.push(count(part)),
        }
    }
    Goal::conjunction(counted.into_iter().chain(report(words)))
}

/// None for a goal that may not go straight on in the same context.
fn words_of(goal: &Goal) -> Option<u32> {
    let GoalKind::Leaf(leaf) = &goal.kind else {
        return None;
    };
    Some(match leaf {
        Leaf::Build { tag, fields, .. } => fields.len() as u32 + u32::from(tag.secondary.is_some()),
        Leaf::Closure { captured, .. } => 1 + captured.len() as u32,
        Leaf::Assign(..) | Leaf::Read { .. } | Leaf::Fill { .. } => 0,
        _ => return None,
    })
}

fn may_allocate(leaf: &Leaf) -> bool {
    matches!(leaf, Leaf::Primitive { name, .. }
        if Operation::named(name).is_none() && !name.starts_with("probe."))
}
