//! The machine as its users see it.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::{Choice, Event, Frame, Limits, Registers, Stop, TracedCall, Watch};
use crate::bytecode::{Executable, LabelId, ProcedureId, Slot, TypeLayout};

/// A program, and one run of it. It also owns the `Runtime`: `runtime()` and `runtime_mut()`.
pub struct Machine {
    executable: Executable,
}

#[allow(unused_variables)]
impl Machine {
    pub fn executable(&self) -> &Executable {
        &self.executable
    }
    /// Code may be added whenever the machine is stopped.
    pub fn executable_mut(&mut self) -> &mut Executable {
        &mut self.executable
    }
    pub fn set_limits(&mut self, limits: Limits) {
        todo!()
    }
    /// Prepares a call of `procedure`, which `resume` then runs.
    pub fn start(&mut self, procedure: ProcedureId, inputs: &[u64]) {
        todo!()
    }
    pub fn resume(&mut self, watch: &Watch) -> Stop {
        todo!()
    }
    /// Runs a procedure to its first solution beside the stopped program, with no events.
    pub fn call(&mut self, procedure: ProcedureId, inputs: &[u64]) -> Stop {
        todo!()
    }
    /// The event at which the machine stands.
    pub fn event(&self) -> Option<Event> {
        todo!()
    }
    /// The number of events so far.
    pub fn event_count(&self) -> u64 {
        todo!()
    }
    pub fn set_armed(&mut self, label: LabelId, armed: bool) {
        todo!()
    }
    /// Setting this flag stops the machine at an event soon after. The machine does not clear it.
    pub fn interrupt_flag(&self) -> Arc<AtomicBool> {
        todo!()
    }
    /// The active calls, innermost first.
    pub fn frames(&self) -> impl Iterator<Item = Frame> + '_ {
        std::iter::empty()
    }
    pub fn slot(&self, frame: Frame, slot: Slot) -> u64 {
        todo!()
    }
    /// The descriptor of a variable's type.
    pub fn type_in_frame(&mut self, frame: Frame, layout: &TypeLayout) -> u32 {
        todo!()
    }
    /// None for a frame of plain code.
    pub fn traced_call(&self, frame: Frame) -> Option<TracedCall> {
        todo!()
    }
    /// The choices on the nondet stack, newest first.
    pub fn choices(&self) -> impl Iterator<Item = Choice> + '_ {
        std::iter::empty()
    }
    pub fn registers(&self) -> Registers {
        todo!()
    }
    /// The lines that follow `Stack dump follows:`.
    pub fn stack_dump(&self) -> String {
        todo!()
    }
    /// Keeps a value from being collected, for as long as the machine lives.
    pub fn hold(&mut self, value: u64) {
        todo!()
    }
    /// Turns on automatic checkpoints. Call it between `start` and the first `resume`.
    pub fn keep_history(&mut self) {
        todo!()
    }
    /// Restores the last checkpoint before this event, and gives the number of events before it.
    /// The machine then stands at no event, and `resume` runs on from there.
    pub fn rewind_before(&mut self, event: u64) -> u64 {
        todo!()
    }
    /// Goes back to an event that has been passed, or to the current one.
    pub fn go_back_to(&mut self, event: u64) -> Stop {
        todo!()
    }
    /// The number of checkpoints, and the bytes that they and the undo log take.
    pub fn history_size(&self) -> (usize, usize) {
        todo!()
    }
}
