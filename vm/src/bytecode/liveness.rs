//! Which slots of a frame its code can still read. The collector clears the others, so that a value
//! dies at its last use, and not when its frame ends.

use super::{Executable, Instruction, Model, Part, ProcedureLayout, Slot, Target};

/// A bit for each of the first slots of a frame. Later slots are always taken as live.
pub(crate) type SlotSet = u128;

/// The slots that hold nothing of use around one instruction.
#[derive(Clone, Copy, Default)]
pub(crate) struct DeadSlots {
    /// Just before it runs.
    pub(crate) before: SlotSet,
    /// If it is a call, while the callee runs. The callee's own frame is left out.
    pub(crate) during: SlotSet,
}

/// For each instruction of a procedure. In traced code no slot is dead, since the debugger shows them.
pub(crate) fn dead_slots(
    executable: &Executable,
    layout: &ProcedureLayout,
    code: &[Instruction],
) -> Vec<DeadSlots> {
    if layout.trace_slots.is_some() {
        return vec![DeadSlots::default(); code.len()];
    }
    // Jumps go forwards. One that did not would find every slot live.
    let mut live = vec![SlotSet::MAX; code.len() + 1];
    let mut dead = vec![DeadSlots::default(); code.len()];
    // What backtracking or a throw may come back to, at any time.
    let mut resumed = 0;
    for (index, instruction) in code.iter().enumerate().rev() {
        let opcode = instruction.opcode();
        let uses = Uses::of(instruction, &live);
        let onward = if opcode.falls_through() {
            live[index + 1]
        } else {
            0
        };
        let afterwards = onward & !uses.written | uses.live_at_targets;
        live[index] = afterwards | uses.read | passed_in_place(executable, layout, instruction);
        dead[index] = DeadSlots {
            before: !live[index],
            during: !afterwards & uses.below_callee,
        };
        if opcode.pushes_choice() {
            resumed |= uses.live_at_targets;
        } else if opcode.calls_nondet() {
            resumed |= afterwards;
        }
    }
    let variables = range(Slot::first_input(layout.model).0, frame_end(layout, code));
    for slots in &mut dead {
        slots.before &= variables & !resumed;
        slots.during &= variables & !resumed;
    }
    dead
}

/// What the operands of one instruction name.
struct Uses {
    read: SlotSet,
    written: SlotSet,
    live_at_targets: SlotSet,
    below_callee: SlotSet,
}

impl Uses {
    fn of(instruction: &Instruction, live: &[SlotSet]) -> Uses {
        let mut uses = Uses {
            read: 0,
            written: 0,
            live_at_targets: 0,
            below_callee: SlotSet::MAX,
        };
        instruction.clone().parts(|part| match part {
            Part::In(slot) => uses.read |= range(slot.0, slot.0 + 1),
            Part::Out(slot) => uses.written |= range(slot.0, slot.0 + 1),
            Part::Target(&mut Target(target)) => uses.live_at_targets |= live[target as usize],
            Part::Slot(base) => uses.below_callee = range(0, base.0),
            _ => {}
        });
        uses
    }
}

/// The inputs that a call does not list, because they already lie where its callee looks for them.
fn passed_in_place(
    executable: &Executable,
    layout: &ProcedureLayout,
    instruction: &Instruction,
) -> SlotSet {
    let inputs = |procedure, first: u32| match executable.find_procedure(procedure) {
        Some(callee) => range(first, first + callee.input_count),
        None => range(first, u32::MAX),
    };
    match *instruction {
        Instruction::LastCall { procedure } => inputs(procedure, Slot::first_input(layout.model).0),
        Instruction::Call {
            procedure, base, ..
        } => inputs(procedure, base.0 + Slot::first_input(Model::Det).0),
        Instruction::CallMethod { base, .. } => range(base.0, u32::MAX),
        _ => 0,
    }
}

/// Other records may lie just above a nondet frame, where only its last calls use more slots.
fn frame_end(layout: &ProcedureLayout, code: &[Instruction]) -> u32 {
    match code[0] {
        Instruction::EnterNondet { end } => end.0,
        _ => layout.frame_size,
    }
}

fn range(start: u32, end: u32) -> SlotSet {
    let from = |slot| SlotSet::MAX.checked_shl(slot).unwrap_or(0);
    from(start) & !from(end)
}
