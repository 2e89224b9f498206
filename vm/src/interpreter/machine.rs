//! The machine as its users see it.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use rustc_hash::FxHashSet;

use super::history::History;
use super::run::{Progress, Run};
use super::stacks::Address;
use super::state::{Position, State};
use super::{Choice, Event, Frame, Limits, Registers, Stop, TracedCall, Watch, frames, report};
use crate::bytecode::{Executable, LabelId, ProcedureId, Slot, TypeLayout};
use crate::heap::Word;
use crate::probes::Probes;
use crate::runtime::{Runtime, UndoPosition};
use crate::types::{TypeConstructorId, TypeId};

/// A program, and one run of it.
pub struct Machine {
    state: Box<State>,
    progress: Progress,
    history: History,
    limits: Limits,
    armed: FxHashSet<LabelId>,
    /// The moment before the side calls whose updates have yet to be undone.
    before_side_calls: Option<UndoPosition>,
}

impl Machine {
    /// A machine without code.
    pub fn new(runtime: Runtime) -> Machine {
        Machine {
            state: Box::new(State::new(runtime)),
            progress: Progress::default(),
            history: History::default(),
            limits: Limits::default(),
            armed: FxHashSet::default(),
            before_side_calls: None,
        }
    }

    pub fn runtime(&self) -> &Runtime {
        &self.state.runtime
    }

    pub fn runtime_mut(&mut self) -> &mut Runtime {
        &mut self.state.runtime
    }

    pub fn executable(&self) -> &Executable {
        &self.state.executable
    }

    /// Code may be added whenever the machine is stopped. All that it calls must have been added
    /// before the machine next runs.
    pub fn executable_mut(&mut self) -> &mut Executable {
        &mut self.state.executable
    }

    pub fn probes(&self) -> &Probes {
        &self.state.probes
    }

    pub fn probes_mut(&mut self) -> &mut Probes {
        &mut self.state.probes
    }

    pub fn set_limits(&mut self, limits: Limits) {
        self.limits = limits;
    }

    /// Prepares a call of `procedure`, which `resume` then runs. Any earlier run is abandoned,
    /// with its history, and events are counted from 1 again.
    pub fn start(&mut self, procedure: ProcedureId, inputs: &[u64]) {
        self.undo_side_calls();
        self.history.clear(&mut self.state);
        self.state.position = Position::default();
        // An instance may have been replaced since the last run.
        self.state.methods = Default::default();
        self.progress = Progress::default();
        self.progress.stop = self.run(Watch::NOTHING).launch(procedure, inputs).err();
    }

    pub fn resume(&mut self, watch: &Watch) -> Stop {
        assert!(
            self.state.position.ip != 0 || self.progress.stop.is_some(),
            "the machine has been started"
        );
        self.undo_side_calls();
        self.run(*watch).until_stop()
    }

    /// After `Stop::Succeeded`, backtracks, so that `resume` gives the next solution or fails.
    pub fn ask_for_more(&mut self) {
        if let Some(Stop::Succeeded(_)) = self.progress.stop {
            self.state.position.ip = self.state.code.backtrack;
            self.progress = Progress::default();
        }
    }

    /// Runs a procedure to its first solution beside the stopped program, with no events.
    ///
    /// When history is kept, the call's I/O is no part of it, and its destructive updates are
    /// undone before the program moves again. Its outputs stay valid until the machine next runs.
    pub fn call(&mut self, procedure: ProcedureId, inputs: &[u64]) -> Stop {
        self.call_each(procedure, inputs, |_, _| false)
    }

    /// Like `call`, but it backtracks for as long as `wants_more` says so of each solution.
    /// That may read values and add types, and must not run the machine.
    pub fn call_each(
        &mut self,
        procedure: ProcedureId,
        inputs: &[u64],
        mut wants_more: impl FnMut(&mut Machine, &[u64]) -> bool,
    ) -> Stop {
        let (position, progress) = (self.state.position, std::mem::take(&mut self.progress));
        let is_kept = self.history.is_kept();
        if is_kept && self.before_side_calls.is_none() {
            self.before_side_calls = Some(self.state.runtime.checkpoint());
        }
        self.state.runtime.outside.set_bypassed(is_kept);
        let mut stop = match self.side_run().launch(procedure, inputs) {
            Ok(()) => self.side_run().until_stop(),
            Err(stop) => stop,
        };
        while matches!(&stop, Stop::Succeeded(words) if wants_more(self, words)) {
            self.ask_for_more();
            stop = self.side_run().until_stop();
        }
        self.state.runtime.outside.set_bypassed(false);
        (self.state.position, self.progress) = (position, progress);
        stop
    }

    fn side_run(&mut self) -> Run<'_> {
        Run {
            is_side_call: true,
            ..self.run(Watch::NOTHING)
        }
    }

    fn undo_side_calls(&mut self) {
        if let Some(position) = self.before_side_calls.take() {
            self.state.runtime.rewind(position);
            self.state.runtime.forget(position);
        }
    }

    fn run(&mut self, watch: Watch) -> Run<'_> {
        Run {
            state: &mut self.state,
            progress: &mut self.progress,
            history: &mut self.history,
            limits: self.limits,
            watch,
            armed: &self.armed,
            polls_waited: 0,
            is_side_call: false,
        }
    }

    /// The event at which the machine stands.
    pub fn event(&self) -> Option<Event> {
        match self.progress.stop {
            Some(Stop::Event(event)) => Some(event),
            _ => None,
        }
    }

    /// The number of events so far.
    pub fn event_count(&self) -> u64 {
        self.state.position.events
    }

    /// Makes the machine stop, or no longer stop, at each event with this label.
    pub fn set_armed(&mut self, label: LabelId, armed: bool) {
        let state = &mut *self.state;
        state.code.catch_up(&state.executable);
        state.code.set_armed(label, armed);
        match armed {
            true => self.armed.insert(label),
            false => self.armed.remove(&label),
        };
    }

    /// Setting this flag stops the machine at an event soon after. The machine does not clear it.
    /// Interruptible code that comes to no event ends with a fault.
    pub fn interrupt_flag(&self) -> Arc<AtomicBool> {
        Arc::clone(&self.state.interrupt)
    }

    /// The active calls, innermost first.
    pub fn frames(&self) -> impl Iterator<Item = Frame> + '_ {
        frames::from(self.progress.top)
    }

    pub fn slot(&self, frame: Frame, slot: Slot) -> u64 {
        let address = Address(frame.address).plus(slot.0 as usize);
        self.check_on_stack(address);
        address.get(0).0
    }

    /// The descriptor of a variable's type.
    pub fn type_in_frame(&self, frame: Frame, layout: &TypeLayout) -> u32 {
        match layout {
            TypeLayout::Known(descriptor) => *descriptor,
            TypeLayout::InSlot(slot) => self.slot(frame, *slot) as u32,
            TypeLayout::Apply(constructor, arguments) => {
                let argument = |layout| TypeId(self.type_in_frame(frame, layout));
                let arguments: Vec<_> = arguments.iter().map(argument).collect();
                let types = &self.state.runtime.types;
                types.apply(TypeConstructorId(*constructor), &arguments).0
            }
        }
    }

    /// None for a frame of plain code.
    pub fn traced_call(&self, frame: Frame) -> Option<TracedCall> {
        self.check_on_stack(Address(frame.address));
        frames::traced_call(self.executable(), frame)
    }

    fn check_on_stack(&self, address: Address) {
        let stacks = &self.state.stacks;
        assert!(stacks.det.contains(address) || stacks.nondet.contains(address));
    }

    /// The choices on the nondet stack, newest first.
    pub fn choices(&self) -> impl Iterator<Item = Choice> + '_ {
        frames::choices(&self.state)
    }

    pub fn registers(&self) -> Registers {
        let (position, stacks) = (&self.state.position, &self.state.stacks);
        Registers {
            ip: position.ip,
            frame: position.frame.0,
            det_base: stacks.det.base().0,
            det_top: self.state.det_top().0,
            nondet_base: stacks.nondet.base().0,
            nondet_top: position.nondet_top.0,
            choice: position.choice.0,
        }
    }

    /// The lines that follow `Stack dump follows:`.
    pub fn stack_dump(&self) -> String {
        report::stack_dump(self.executable(), self.progress.top)
    }

    /// Keeps a value from being collected, for as long as the machine lives.
    pub fn hold(&mut self, value: u64) {
        self.state.runtime.pin(Word(value));
    }

    /// Turns on automatic checkpoints and the log of I/O actions. Call it between `start` and the
    /// first `resume`.
    pub fn keep_history(&mut self) {
        if self.progress.stop.is_none() && !self.history.is_kept() {
            self.state.runtime.outside.start_logging();
            self.history
                .take(&mut self.state, None, self.limits.history);
        }
    }

    /// Restores the last checkpoint before this event, and gives the number of events before it.
    /// The machine then stands at no event, and `resume` runs on from there.
    pub fn rewind_before(&mut self, event: u64) -> u64 {
        if self.history.is_kept() {
            self.undo_side_calls();
            self.history.rewind_before(&mut self.state, event);
            self.progress = Progress::default();
        }
        self.event_count()
    }

    /// Goes back to an event that has been passed, or to the current one. An interrupt stops it
    /// at an earlier event.
    pub fn go_back_to(&mut self, event: u64) -> Stop {
        self.rewind_before(event);
        self.resume(&Watch {
            event,
            ..Watch::NOTHING
        })
    }

    /// The number of checkpoints, and the bytes that they and the undo log take.
    pub fn history_size(&self) -> (usize, usize) {
        self.history.size(&self.state)
    }
}
