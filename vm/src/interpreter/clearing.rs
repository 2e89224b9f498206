//! Clears the dead slots of the active frames, which a conservative collector would take for roots.
//!
//! Only a full collection asks for this: what a dead slot keeps through a young one is soon old, and
//! so waits for a full one anyway. A checkpoint that has yet to copy a frame loses nothing, because
//! the frame stood at the same call then.

use rustc_hash::FxHashMap;

use super::encoding::size_in_bytes;
use super::frames;
use super::stacks::Address;
use super::state::State;
use crate::bytecode::{SlotSet, dead_slots};
use crate::heap::Word;

/// The dead slots of the procedures that have been met so far, by address.
#[derive(Default)]
pub(super) struct Clearing {
    /// At the start of each instruction.
    before: FxHashMap<usize, SlotSet>,
    /// At the end of each instruction, which for a call is its return address.
    during: FxHashMap<usize, SlotSet>,
}

/// The machine must stand before an instruction that has had no effect yet.
pub(super) fn clear_dead_slots(state: &mut State) {
    let mut clearing = std::mem::take(&mut state.clearing);
    clearing.clear_frames(state);
    state.clearing = clearing;
}

impl Clearing {
    fn clear_frames(&mut self, state: &State) {
        let (ip, top) = (state.position.ip, state.position.frame);
        if !self.before.contains_key(&ip) {
            self.learn(state, ip);
        }
        clear(top, self.before[&ip]);
        // A deep stack is mostly one recursion.
        let (mut callee, mut latest) = (top, (0, 0));
        for frame in frames::from(frames::at(state, ip, top)).skip(1) {
            let return_address = callee.succip();
            if latest.0 != return_address {
                if !self.during.contains_key(&return_address) {
                    self.learn(state, return_address);
                }
                latest = (return_address, self.during[&return_address]);
            }
            callee = Address(frame.address);
            clear(callee, latest.1);
        }
    }

    /// Analyses the procedure that holds this address.
    fn learn(&mut self, state: &State, address: usize) {
        let (executable, (mut address, owner)) =
            (&state.executable, state.code.stretch_around(address));
        let procedure = executable.label(owner.label).procedure;
        let code = executable
            .body(procedure)
            .expect("the procedure has been loaded");
        let dead = dead_slots(executable, executable.procedure(procedure), code);
        for (instruction, dead) in code.iter().zip(dead) {
            self.before.insert(address, dead.before);
            address += size_in_bytes(instruction.opcode());
            self.during.insert(address, dead.during);
        }
    }
}

fn clear(frame: Address, mut slots: SlotSet) {
    while slots != 0 {
        frame.set(slots.trailing_zeros() as usize, Word::ZERO);
        slots &= slots - 1;
    }
}
