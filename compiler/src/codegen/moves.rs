//! Puts variables in their slots, and the inputs of last calls in place with the fewest moves.

use rustc_hash::FxHashMap;
use vm_machine::bytecode::{In, Instruction, Model, Out, Part, Slot};

use super::draft::{ANYTHING, OUTGOING, Step, is_variable, rewrite};
use super::slots::Slots;
use super::tidy::tidy;

const DET_HEADER: u32 = Slot::first_input(Model::Det).0;

/// The slot that an operand of the draft stands for.
pub(super) fn slot_of(operand: u32, slots: &Slots) -> u32 {
    if is_variable(operand) {
        slots.of_variable[operand as usize].unwrap_or(0)
    } else if operand == ANYTHING.0 {
        0
    } else {
        slots.count() + DET_HEADER + (operand - OUTGOING)
    }
}

/// The final instructions, and the size of their frame.
pub(super) fn finish(steps: Vec<Step>, slots: &Slots, first_input: u32) -> (Vec<Instruction>, u32) {
    let steps = rewrite(steps, |_, mut step, result| {
        step.instruction.parts(|part| match part {
            Part::In(In(operand)) | Part::Out(Out(operand)) => *operand = slot_of(*operand, slots),
            Part::Slot(end @ Slot(0)) => end.0 = slots.count(),
            _ => {}
        });
        match step.instruction {
            Instruction::Move { to, from } if to.0 == from.0 => return,
            Instruction::LastCall { .. } => {
                let inputs = (first_input..).zip(&step.also_reads);
                let moves = inputs.filter(|(_, from)| **from != ANYTHING);
                let moves: Vec<_> = moves
                    .map(|(to, from)| (to, slot_of(from.0, slots)))
                    .collect();
                let spare = moves.iter().fold(
                    first_input + step.also_reads.len() as u32,
                    |spare, &(_, from)| spare.max(from + 1),
                );
                move_at_once(moves, spare, result);
            }
            _ => {}
        }
        result.push(Step::new(step.instruction));
    });
    // Where a move has gone, a jump may be left with nothing to jump over.
    let mut code: Vec<_> = tidy(steps)
        .into_iter()
        .map(|step| step.instruction)
        .collect();
    let mut frame_size = slots.count();
    for instruction in &mut code {
        instruction.parts(|part| {
            if let Part::In(In(slot)) | Part::Out(Out(slot)) = part {
                frame_size = frame_size.max(*slot + 1);
            }
        });
    }
    (code, frame_size)
}

/// Orders moves, each `(to, from)`, so that none overwrites what another has yet to read.
fn move_at_once(mut moves: Vec<(u32, u32)>, spare: u32, result: &mut Vec<Step>) {
    moves.retain(|(to, from)| to != from);
    let mut sources: FxHashMap<u32, u32> = moves.iter().copied().collect();
    let mut readers = FxHashMap::<u32, u32>::default();
    for (_, from) in &moves {
        *readers.entry(*from).or_default() += 1;
    }
    let mut emit = |to, from| {
        let (to, from) = (Out(to), In(from));
        result.push(Step::new(Instruction::Move { to, from }));
    };
    for &(mut to, _) in &moves {
        while readers.get(&to).is_none_or(|&count| count == 0)
            && let Some(from) = sources.remove(&to)
        {
            emit(to, from);
            readers.entry(from).and_modify(|count| *count -= 1);
            to = from;
        }
    }
    // Only cycles are left.
    for &(first, _) in &moves {
        if sources.contains_key(&first) {
            emit(spare, first);
        }
        let mut to = first;
        while let Some(from) = sources.remove(&to) {
            emit(to, if from == first { spare } else { from });
            to = from;
        }
    }
}
