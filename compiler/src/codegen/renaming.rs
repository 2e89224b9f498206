//! Saves moves by renaming variables: a copy becomes its original, and a value that is only
//! passed to a call is computed in the callee's frame.

use vm_machine::bytecode::{Instruction, Opcode};

use super::draft::{Step, is_variable};
use super::tidy::keep;

/// The operand that each variable has become.
pub(super) struct Renaming(Vec<u32>);

impl Renaming {
    pub(super) fn of(&self, operand: u32) -> u32 {
        self.0.get(operand as usize).copied().unwrap_or(operand)
    }

    fn apply(self, steps: &mut [Step]) -> Renaming {
        for step in steps {
            step.reads(|operand| *operand = self.of(*operand));
            step.writes(|operand| *operand = self.of(*operand));
        }
        self
    }
}

/// Where a variable is written and read.
#[derive(Clone, Default)]
struct Mentions {
    writes: u32,
    first_write: Option<usize>,
    last: usize,
}

fn mentions(steps: &mut [Step], variable_count: u32) -> Vec<Mentions> {
    let mut all = vec![Mentions::default(); variable_count as usize];
    for (index, step) in steps.iter_mut().enumerate() {
        step.writes(|&mut written| {
            if let Some(mentions) = all.get_mut(written as usize) {
                mentions.writes += 1;
                mentions.first_write.get_or_insert(index);
                mentions.last = index;
            }
        });
        step.reads(|&mut read| {
            if let Some(mentions) = all.get_mut(read as usize) {
                mentions.last = index;
            }
        });
    }
    all
}

/// A variable is bound once on a path, so one that is only ever a copy can be its original.
pub(super) fn merge_copies(steps: &mut Vec<Step>, variable_count: u32) -> Renaming {
    let mentions = mentions(steps, variable_count);
    let mut renaming = Renaming((0..variable_count).collect());
    let mut merged = vec![false; steps.len()];
    for (index, step) in steps.iter().enumerate() {
        if let Instruction::Move { to, from } = step.instruction
            && is_variable(to.0)
            && mentions[to.0 as usize].writes == 1
        {
            renaming.0[to.0 as usize] = renaming.of(from.0);
            merged[index] = true;
        }
    }
    *steps = keep(std::mem::take(steps), |index| !merged[index]);
    renaming.apply(steps)
}

/// Applies to a variable that is not `pinned`, and whose whole life has no other call in it.
pub(super) fn compute_in_place(steps: &mut [Step], pinned: &[bool]) -> Renaming {
    let mentions = mentions(steps, pinned.len() as u32);
    let mut renaming = Renaming((0..pinned.len() as u32).collect());
    let mut last_call = 0;
    for (index, step) in steps.iter().enumerate() {
        let opcode = step.instruction.opcode();
        if matches!(
            opcode,
            Opcode::Call | Opcode::CallMethod | Opcode::CallClosure
        ) || opcode.pushes_choice()
            || opcode.calls_nondet()
        {
            last_call = index;
        } else if let Instruction::Move { to, from } = step.instruction
            && !is_variable(to.0)
            && !pinned[from.0 as usize]
            && let Mentions {
                first_write: Some(write),
                last,
                ..
            } = mentions[from.0 as usize]
            && write >= last_call
            && last == index
        {
            renaming.0[from.0 as usize] = to.0;
        }
    }
    renaming.apply(steps)
}
