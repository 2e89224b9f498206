//! Clears the dead slots of the active frames, which a conservative collector would take for roots.
//!
//! Only a full collection asks for this: what a dead slot keeps through a young one is soon old, and
//! so waits for a full one anyway. A checkpoint that has yet to copy a frame loses nothing, because
//! the frame stood at the same call then.

use rustc_hash::FxHashMap;

use super::code::BOTTOM;
use super::encoding::{ReturnPoint, size_in_bytes};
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
        let (ip, mut frame) = (state.position.ip, state.position.frame);
        if !self.before.contains_key(&ip) {
            self.learn(state, ip);
        }
        clear(frame, self.before[&ip]);
        // A deep stack is mostly one recursion.
        let mut latest = (0, 0);
        while ReturnPoint::before(frame.succip()).label != BOTTOM {
            let return_address = frame.succip();
            if latest.0 != return_address {
                if !self.during.contains_key(&return_address) {
                    self.learn(state, return_address);
                }
                latest = (return_address, self.during[&return_address]);
            }
            frame = frame.succfr();
            clear(frame, latest.1);
        }
    }

    /// Analyses the procedure that holds this address.
    fn learn(&mut self, state: &State, address: usize) {
        let (mut address, index) = state.code.body_around(address);
        let (procedure, code) = &state.executable.code()[index];
        let layout = state.executable.procedure(*procedure);
        for (instruction, dead) in code.iter().zip(dead_slots(&state.executable, layout, code)) {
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
