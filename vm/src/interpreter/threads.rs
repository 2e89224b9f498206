//! Switching between cooperative threads. The scheduler itself is Mercury code, in `thread.m`.
//!
//! A suspended thread is an array on the heap: its registers, and copies of both stacks. It goes
//! back to the same addresses, so no word needs changing. Being heap data that is stored through
//! the gate for updates, threads need nothing more from the collector or from history.

use std::fmt::Write;

use super::run::Run;
use super::stacks::Address;
use super::state::State;
use super::{Stop, frames, report};
use crate::bytecode::ProcedureId;
use crate::heap::{OutOfMemory, Word};

/// What to do once the running thread has been suspended.
#[derive(Clone, Copy)]
pub(super) enum Request {
    /// Go on with the thread that this reference holds.
    Resume(Word),
    /// Call this closure on empty stacks. It never returns.
    Begin(Word),
    /// End the run, and show these threads: a list of pairs of a number and a reference.
    Deadlock(Word),
}

impl Run<'_> {
    pub(super) fn switch_threads(&mut self) -> Result<(), Stop> {
        if self.is_side_call {
            return Err(self.fail("a query cannot wait for another thread"));
        }
        let (holder, request) = self.state.wanted_switch;
        suspend(self.state, holder).map_err(|error| self.end(error.into()))?;
        self.history.copy_whole_stack(self.state);
        self.state.probes.suspend_thread(holder);
        match request {
            Request::Resume(next) => {
                resume(self.state, next);
                self.state.probes.resume_thread(next);
            }
            Request::Begin(closure) => {
                let procedure = ProcedureId(closure.field(0).0 as u32);
                let input_count = self.state.executable.procedure(procedure).input_count;
                let captured = (1..=input_count as usize).map(|index| closure.field(index).0);
                let position = &mut self.state.position;
                (position.frame, position.nondet_top, position.depth) =
                    (Address::NULL, Address::NULL, 0);
                position.threads_begun = position.threads_begun.wrapping_add(1);
                position.thread = position.threads_begun;
                self.launch(procedure, &captured.collect::<Vec<_>>())?;
            }
            Request::Deadlock(all) => {
                let message = describe_deadlock(self.state, all);
                resume(self.state, holder);
                return Err(self.fail(&message));
            }
        }
        Ok(())
    }
}

/// Stores the running thread in the reference `holder`.
fn suspend(state: &mut State, holder: Word) -> Result<(), OutOfMemory> {
    let (position, stacks) = (state.position, &state.stacks);
    let det = stacks.det.words(stacks.det.base(), state.det_top());
    let nondet = stacks
        .nondet
        .words(stacks.nondet.base(), position.nondet_top);
    let registers = [
        position.ip,
        position.frame.0,
        position.choice.0,
        position.depth as usize,
        position.thread as usize,
        det.len(),
    ];
    let words = [
        &registers.map(|register| Word(register as u64)),
        det,
        nondet,
    ]
    .concat();
    let thread = state.runtime.heap.array(words.len(), &words, Word::ZERO)?;
    state.runtime.update(holder, 0, thread);
    Ok(())
}

fn resume(state: &mut State, holder: Word) {
    let elements = holder.field(0).elements();
    let (registers, words) = elements
        .split_first_chunk()
        .expect("`suspend` stored a thread");
    let [ip, frame, choice, depth, thread, det_length] =
        registers.map(|register| register.0 as usize);
    let (det, nondet) = words.split_at(det_length);
    let (position, stacks) = (&mut state.position, &mut state.stacks);
    stacks.det.write(stacks.det.base(), det);
    stacks.nondet.write(stacks.nondet.base(), nondet);
    position.ip = ip;
    position.frame = Address(frame);
    position.choice = Address(choice);
    position.nondet_top = stacks.nondet.base().plus(nondet.len());
    position.depth = depth as u64;
    position.thread = thread as u32;
}

/// The message for a deadlock. It leaves some thread's stacks in place.
fn describe_deadlock(state: &mut State, threads: Word) -> String {
    let mut message =
        "deadlock: every thread is waiting for another.\nStack dump follows:".to_owned();
    for thread in threads.items() {
        resume(state, thread.field(1));
        let top = frames::at(state, state.position.ip, state.position.frame);
        let (number, dump) = (
            thread.field(0).int(),
            report::stack_dump(&state.executable, top),
        );
        let _ = write!(message, "\nThread {number}:\n{}", dump.trim_end());
    }
    message
}
