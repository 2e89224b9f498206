//! The loop around the handlers. It deals with traps, or hands them to `events`, `exceptions` and
//! `threads`.

use std::sync::atomic::Ordering;

use rustc_hash::FxHashSet;

use super::clearing::clear_dead_slots;
use super::dispatch::{Trap, run_until_trap};
use super::encoding::ARMED_COST;
use super::exceptions::Unwinding;
use super::history::History;
use super::stacks::Address;
use super::state::State;
use super::{Frame, Limits, Stop, Watch, frames, report};
use crate::bytecode::{LabelId, ProcedureId};
use crate::heap::{OutOfMemory, Word};
use crate::outside::Halt;
use crate::runtime::Fault;
use crate::types::TypeId;

/// A run under the debugger waits for so many polls for an event to stop at.
const MOST_POLLS_WAITED: u32 = 1 << 22;
/// What a shell reports for a process that a closed pipe has ended.
const CLOSED_PIPE_STATUS: i32 = 141;

/// Where a run stands, besides its registers.
#[derive(Clone, Default)]
pub(super) struct Progress {
    /// The innermost frame.
    pub(super) top: Option<Frame>,
    /// Why it stopped last.
    pub(super) stop: Option<Stop>,
    pub(super) unwinding: Option<Unwinding>,
}

/// One stretch of running.
pub(super) struct Run<'a> {
    pub(super) state: &'a mut State,
    pub(super) progress: &'a mut Progress,
    pub(super) history: &'a mut History,
    pub(super) limits: Limits,
    pub(super) watch: Watch,
    pub(super) armed: &'a FxHashSet<LabelId>,
    /// How many polls have seen an interrupt, and left it for an event.
    pub(super) polls_waited: u32,
    /// A side call has no events, and leaves no trace in the history.
    pub(super) is_side_call: bool,
}

impl Run<'_> {
    /// Sets up a call on top of both stacks, which sees no frame or choice below it.
    pub(super) fn launch(&mut self, procedure: ProcedureId, inputs: &[u64]) -> Result<(), Stop> {
        let state = &mut *self.state;
        state.code.catch_up(&state.executable);
        let layout = state.executable.procedure(procedure);
        assert_eq!(inputs.len(), layout.input_count as usize, "{}", layout.name);
        let launcher = state.code.launcher(procedure, layout);
        self.make_room()?;
        let state = &mut *self.state;
        let frame = state.det_top();
        for (slot, &input) in (launcher.first_input.0 as usize..).zip(inputs) {
            frame.set(slot, Word(input));
        }
        let position = &mut state.position;
        position.nondet_top = position.nondet_top.max(state.stacks.nondet.base());
        (position.ip, position.frame) = (launcher.address, frame);
        position.choice = Address::NULL;
        Ok(())
    }

    pub(super) fn until_stop(&mut self) -> Stop {
        let stop = match self.progress.stop.take() {
            None | Some(Stop::Event(_)) => {
                let Err(stop) = self.run();
                stop
            }
            Some(end) => end,
        };
        self.progress.stop = Some(stop.clone());
        stop
    }

    fn run(&mut self) -> Result<std::convert::Infallible, Stop> {
        self.state.code.catch_up(&self.state.executable);
        if self.state.transit.len() < self.state.code.largest_frame {
            self.make_room()?;
        }
        self.unwind()?;
        loop {
            self.refuel();
            let trap = run_until_trap(self.state);
            let state = &mut *self.state;
            let is_armed = state.fuel < -ARMED_COST / 2;
            let fuel = state.fuel + ARMED_COST * i64::from(is_armed);
            state.position.events = state.horizon - fuel as u64;
            self.handle(trap, is_armed)?;
            let has_no_events = self.is_side_call || self.state.probes.are_on();
            if has_no_events && self.state.interrupt.load(Ordering::Relaxed) {
                return Err(self.fail("interrupted"));
            }
        }
    }

    fn handle(&mut self, trap: Trap, is_armed: bool) -> Result<(), Stop> {
        let state = &mut *self.state;
        let frame = Frame {
            label: state.label,
            address: state.position.frame.0,
        };
        match trap {
            #[cfg(not(threaded))]
            Trap::Next => Ok(()),
            Trap::Allocate => self.refill().map_err(|error| self.end(error.into())),
            Trap::Collect => self.collect().map_err(|error| self.end(error.into())),
            Trap::GrowStacks => self.make_room(),
            Trap::FindMethod => {
                let (table, key) = state.wanted_method;
                let found = state.find_method(table, &[TypeId::from_word(key)]);
                found.map(drop).map_err(|fault| self.end(fault))
            }
            Trap::SwitchThreads => self.switch_threads(),
            Trap::Event => self.event(frame, frame.label, is_armed),
            Trap::Probe => state.probes.serve().map_err(|error| self.end(error.into())),
            Trap::Interrupt if self.history.is_kept() && self.polls_waited < MOST_POLLS_WAITED => {
                self.polls_waited += 1;
                Ok(())
            }
            Trap::Interrupt => Err(self.fail("interrupted")),
            Trap::Throw => self.throw(frame),
            Trap::Fault => {
                let fault = state.fault.take().expect("the handler left its fault");
                Err(self.end(fault))
            }
            Trap::BadIndex => Err(self.fail("an array index is out of bounds")),
            Trap::Unreachable => Err(self.fail("a goal that was promised to succeed has failed")),
            Trap::Succeeded => {
                self.progress.top = None;
                let outputs = state.transit[..state.wanted_words].iter();
                Err(Stop::Succeeded(outputs.map(|word| word.0).collect()))
            }
            Trap::Failed => {
                self.progress.top = None;
                Err(Stop::Failed)
            }
        }
    }

    fn refill(&mut self) -> Result<(), OutOfMemory> {
        if self.state.runtime.heap.wants_collection() {
            self.collect()?;
        }
        self.state.runtime.heap.refill(self.state.wanted_words)
    }

    fn collect(&mut self) -> Result<(), OutOfMemory> {
        let state = &mut *self.state;
        if state.runtime.heap.next_collection_is_full() {
            clear_dead_slots(state);
        }
        let det_top = state.det_top();
        let (det, nondet) = (&state.stacks.det, &state.stacks.nondet);
        let [mut roots, settled] = self.history.roots();
        roots.push(det.words(det.base(), det_top));
        roots.push(nondet.words(nondet.base(), state.position.nondet_top));
        state.runtime.collect(&roots, &settled)
    }

    fn make_room(&mut self) -> Result<(), Stop> {
        let state = &mut *self.state;
        let (det_top, nondet_top) = (state.det_top(), state.position.nondet_top);
        let (largest, limit) = (state.code.largest_frame, self.limits.stack);
        state.transit.resize(largest, Word::ZERO);
        let outcome = state.stacks.make_room(det_top, nondet_top, largest, limit);
        outcome.map_err(|overflow| {
            let top = self.find_top();
            let executable = &self.state.executable;
            Stop::Fault(report::stack_overflow(executable, top, overflow, limit))
        })
    }

    /// Finds the innermost frame after a trap that has no label.
    fn find_top(&mut self) -> Option<Frame> {
        let position = self.state.position;
        self.progress.top = match position.frame {
            Address::NULL => None,
            frame => frames::at(self.state, position.ip, frame),
        };
        self.progress.top
    }

    pub(super) fn fail(&mut self, message: &str) -> Stop {
        self.end(Fault::Error(message.to_owned()))
    }

    pub(super) fn end(&mut self, fault: Fault) -> Stop {
        let top = self.find_top();
        match fault {
            Fault::OutOfMemory => {
                let limit = self.state.runtime.heap.settings().limit;
                Stop::Fault(report::heap_overflow(&self.state.executable, top, limit))
            }
            Fault::Halt(Halt::ClosedPipe) => Stop::Halted(CLOSED_PIPE_STATUS),
            Fault::Halt(halt) => Stop::Fault(halt.to_string()),
            Fault::Error(message) => Stop::Fault(message),
        }
    }
}
