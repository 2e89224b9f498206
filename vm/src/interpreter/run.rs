//! The loop around the handlers. It deals with traps: memory, events and exceptions.

use std::sync::atomic::Ordering;

use rustc_hash::FxHashSet;

use super::dispatch::{Trap, run_until_trap};
use super::encoding::ARMED_COST;
use super::history::History;
use super::stacks::{Address, HANDLER_BIT, PREVFR, REDOFR, REDOIP};
use super::state::State;
use super::threads::{self, Request};
use super::{Event, Frame, Limits, Stop, Watch, frames, report};
use crate::bytecode::{LabelId, ProcedureId};
use crate::heap::{OutOfMemory, Word};
use crate::outside::Halt;
use crate::runtime::Fault;
use crate::types::TypeId;

/// The interrupt flag is read at least once in so many events.
const MOST_FUEL: u64 = 1 << 16;
/// A run under the debugger waits for so many polls for an event to stop at.
const MOST_POLLS_WAITED: u32 = 1 << 22;
/// What a shell reports for a process that a closed pipe has ended.
const CLOSED_PIPE_STATUS: i32 = 141;

/// An exception on its way to a handler.
#[derive(Clone, Copy)]
struct Unwinding {
    exception: Word,
    last_event: u64,
    thrower: Frame,
    /// The frame to leave next.
    next: Option<Frame>,
    handler: Option<Address>,
}

/// Where a run stands, besides its registers.
#[derive(Clone, Default)]
pub(super) struct Progress {
    /// The innermost frame.
    pub(super) top: Option<Frame>,
    /// Why it stopped last.
    pub(super) stop: Option<Stop>,
    unwinding: Option<Unwinding>,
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

    /// Works out how far the handlers may run before an event needs looking at.
    fn refuel(&mut self) {
        let (watch, state) = (&self.watch, &mut *self.state);
        let now = state.position.events;
        let (due, barrier) = match self.is_side_call {
            false => (self.history.due(), self.history.barrier_depth()),
            true => (u64::MAX, 0),
        };
        let mut horizon = watch.event.min(due).clamp(now + 1, now + MOST_FUEL);
        state.trap_depth = barrier;
        if watch.depth > 0 {
            state.trap_depth = barrier.max(watch.depth.saturating_add(1));
            if state.position.depth <= watch.depth {
                horizon = now + 1;
            }
        }
        state.horizon = horizon;
        state.fuel = (horizon - now) as i64;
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

    /// `frame` stands at the event, or for an EXCP event at the call or throw that it came from.
    fn event(&mut self, frame: Frame, label: LabelId, is_armed: bool) -> Result<(), Stop> {
        if self.is_side_call {
            return Ok(());
        }
        let state = &mut *self.state;
        let interrupted = state.interrupt.load(Ordering::Relaxed);
        let thrown = self.progress.unwinding.map(|unwinding| unwinding.exception);
        let call = frames::traced_call(&state.executable, frame).expect("events are traced");
        let number = state.position.events;
        if state.position.depth < self.history.barrier_depth() {
            self.history.pass_barrier(state, frame, self.limits.history);
        }
        if number >= self.history.due() && thrown.is_none() {
            self.history.take(state, Some(frame), self.limits.history);
        }
        let watch = &self.watch;
        let is_watched = number >= watch.event || call.depth <= watch.depth;
        if !(is_watched || (is_armed && watch.armed) || interrupted) {
            return Ok(());
        }
        self.progress.top = Some(frame);
        let unwinding = self.progress.unwinding;
        Err(Stop::Event(Event {
            number,
            label,
            call,
            thread: self.state.position.thread,
            exception: thrown.map(|word| word.0),
            is_throw: unwinding.is_some_and(|found| found.last_event + 1 == number),
            is_uncaught: unwinding.is_some_and(|found| found.handler.is_none()),
        }))
    }

    fn throw(&mut self, thrower: Frame) -> Result<(), Stop> {
        let is_handler = |choice: &Address| choice.link(REDOIP).0 & HANDLER_BIT != 0;
        let handler = frames::choice_records(self.state).find(is_handler);
        if handler.is_none() && self.watch.uncaught {
            self.watch.event = 0;
        }
        self.progress.unwinding = Some(Unwinding {
            exception: self.state.exception,
            last_event: self.state.position.events,
            thrower,
            next: Some(thrower),
            handler,
        });
        self.unwind()
    }

    /// Gives each traced call between the throw and its handler an EXCP event. No code runs
    /// meanwhile, so the frames stay as they were.
    fn unwind(&mut self) -> Result<(), Stop> {
        let Some(mut unwinding) = self.progress.unwinding else {
            return Ok(());
        };
        let catcher = unwinding.handler.map(|handler| handler.link(REDOFR).0);
        while self.state.position.depth > 0
            && let Some(frame) = unwinding
                .next
                .filter(|frame| Some(frame.address) != catcher)
        {
            unwinding.next = frames::caller(frame);
            if let Some(label) = frames::layout(&self.state.executable, frame).exception_label {
                self.progress.unwinding = Some(unwinding);
                self.state.position.events += 1;
                self.state.position.depth -= 1;
                self.event(frame, label, self.armed.contains(&label))?;
            }
        }
        self.progress.unwinding = None;
        let Some(handler) = unwinding.handler else {
            self.progress.top = Some(unwinding.thrower);
            return Err(Stop::Uncaught {
                exception: unwinding.exception.0,
                last_event: unwinding.last_event,
            });
        };
        self.state.exception = unwinding.exception;
        let position = &mut self.state.position;
        position.ip = handler.link(REDOIP).0 & !HANDLER_BIT;
        position.frame = handler.link(REDOFR);
        position.choice = handler.link(PREVFR);
        position.nondet_top = handler;
        Ok(())
    }

    fn switch_threads(&mut self) -> Result<(), Stop> {
        if self.is_side_call {
            return Err(self.fail("a query cannot wait for another thread"));
        }
        let (holder, request) = self.state.wanted_switch;
        threads::suspend(self.state, holder).map_err(|error| self.end(error.into()))?;
        self.history.copy_whole_stack(self.state);
        self.state.probes.suspend_thread(holder);
        match request {
            Request::Resume(next) => {
                threads::resume(self.state, next);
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
                let message = threads::describe_deadlock(self.state, all);
                threads::resume(self.state, holder);
                return Err(self.fail(&message));
            }
        }
        Ok(())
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

    fn fail(&mut self, message: &str) -> Stop {
        self.end(Fault::Error(message.to_owned()))
    }

    fn end(&mut self, fault: Fault) -> Stop {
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
