//! Straightens control flow: no jump to a jump or over one, and no code that nothing reaches.

use vm_machine::bytecode::{Instruction, Opcode, Target};

use super::draft::{Step, rewrite};

pub(super) fn tidy(mut steps: Vec<Step>) -> Vec<Step> {
    follow_jumps(&mut steps);
    let mut steps = drop_unreached(steps);
    let targeted = targeted(&mut steps);
    let mut dropped = vec![false; steps.len()];
    for index in 0..steps.len() {
        let Instruction::Jump { target } = steps[index].instruction else {
            continue;
        };
        let after = Target(index as u32 + 1);
        if target == after {
            dropped[index] = true;
        } else if index > 0
            && !targeted[index]
            && let Some(opposite) = opposite(&steps[index - 1].instruction, after, target)
        {
            steps[index - 1].instruction = opposite;
            dropped[index] = true;
        }
    }
    let mut steps = keep(steps, |index| !dropped[index]);
    copy_endings(&mut steps);
    drop_unreached(steps)
}

pub(super) fn keep(steps: Vec<Step>, is_kept: impl Fn(usize) -> bool) -> Vec<Step> {
    rewrite(steps, |index, step, result| {
        if is_kept(index) {
            result.push(step);
        }
    })
}

/// Whether each step is the target of another.
pub(super) fn targeted(steps: &mut [Step]) -> Vec<bool> {
    let mut targeted = vec![false; steps.len()];
    for step in steps {
        step.targets(|target| targeted[target.0 as usize] = true);
    }
    targeted
}

fn follow_jumps(steps: &mut [Step]) {
    let mut destinations: Vec<_> = (0..steps.len() as u32).map(Target).collect();
    for (index, step) in steps.iter_mut().enumerate().rev() {
        step.targets(|target| *target = destinations[target.0 as usize]);
        if let Instruction::Jump { target } = step.instruction {
            destinations[index] = target;
        }
    }
}

/// Leaves the procedure at once, instead of jumping to an instruction that does.
fn copy_endings(steps: &mut [Step]) {
    use Opcode::{Backtrack, Fail, LastCall, Return0, Return1, Return2, Return3};
    for index in 0..steps.len() {
        if let Instruction::Jump { target } = steps[index].instruction
            && let end = &steps[target.0 as usize]
            && let Fail | Backtrack | Return0 | Return1 | Return2 | Return3 | LastCall =
                end.instruction.opcode()
            && end.also_reads.is_empty()
        {
            steps[index].instruction = end.instruction.clone();
        }
    }
}

fn drop_unreached(mut steps: Vec<Step>) -> Vec<Step> {
    let mut reached = vec![false; steps.len() + 1];
    reached[0] = true;
    for (index, step) in steps.iter_mut().enumerate() {
        if reached[index] {
            reached[index + 1] |= step.instruction.opcode().falls_through();
            step.targets(|target| reached[target.0 as usize] = true);
        }
    }
    keep(steps, |index| reached[index])
}

/// If `branch` goes to `old`, a branch that goes to `target` exactly when it would not.
#[rustfmt::skip]
fn opposite(branch: &Instruction, old: Target, target: Target) -> Option<Instruction> {
    use Instruction::*;
    let (opposite, goes_to) = match *branch {
        JumpIfEqual { left, right, target: to } => (JumpIfNotEqual { left, right, target }, to),
        JumpIfNotEqual { left, right, target: to } => (JumpIfEqual { left, right, target }, to),
        JumpIfLess { left, right, target: to } => (JumpIfAtMost { left: right, right: left, target }, to),
        JumpIfAtMost { left, right, target: to } => (JumpIfLess { left: right, right: left, target }, to),
        JumpIfBelow { left, right, target: to } => (JumpIfNotAbove { left: right, right: left, target }, to),
        JumpIfNotAbove { left, right, target: to } => (JumpIfBelow { left: right, right: left, target }, to),
        JumpIfEqualConstant { left, right, target: to } => (JumpIfNotEqualConstant { left, right, target }, to),
        JumpIfNotEqualConstant { left, right, target: to } => (JumpIfEqualConstant { left, right, target }, to),
        JumpIfLessConstant { left, right, target: to } => (JumpIfAtLeastConstant { left, right, target }, to),
        JumpIfAtLeastConstant { left, right, target: to } => (JumpIfLessConstant { left, right, target }, to),
        JumpIfBelowConstant { left, right, target: to } => (JumpIfNotBelowConstant { left, right, target }, to),
        JumpIfNotBelowConstant { left, right, target: to } => (JumpIfBelowConstant { left, right, target }, to),
        JumpIfTag { value, constants, tag, target: to } => (JumpUnlessTag { value, constants, tag, target }, to),
        JumpUnlessTag { value, constants, tag, target: to } => (JumpIfTag { value, constants, tag, target }, to),
        _ => return None,
    };
    (goes_to == old).then_some(opposite)
}
