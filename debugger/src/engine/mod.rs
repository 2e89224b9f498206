//! The debugger's engine: moves a run both ways, and says what is there.
//!
//! It reads no input and prints nothing, so that every front end can share it. It always stands
//! at an event, but for the time between `Progress::Ended` and the next `go_to`.

pub mod breakpoints;
pub mod closures;
pub mod frames;
pub mod history;
mod insts;
pub mod lines;
pub mod movement;
pub mod procedures;
pub mod query;
pub mod relation;
pub mod stepping;
pub mod variables;

use std::collections::BTreeMap;

use vm_compiler::link::{LinkError, TracedSource};
use vm_compiler::program::{Program, Type, TypeHead};
use vm_machine::bytecode::{Executable, LabelId, LabelLayout, Port, ProcedureId, ProcedureLayout};
use vm_machine::interpreter::{Event, Frame, Machine, Stop, Watch};
use vm_machine::types::TypeId;
use vm_machine::values::Value;

use crate::Process;
use crate::term::Term;
use breakpoints::Breakpoints;
use history::IoTabling;

pub struct Engine<'p> {
    pub process: Process<'p>,
    event: Event,
    breakpoints: Breakpoints,
    /// The labels that the machine has been told to stop at.
    armed: Vec<LabelId>,
    held: BTreeMap<String, Value>,
    /// The type of what the machine throws.
    univ: Option<TypeId>,
    pub io_tabling: IoTabling,
}

/// Why there is nothing to debug.
pub enum NotStarted<'p> {
    Link(LinkError),
    /// The program ran to its end without a single event.
    Ended(Box<Process<'p>>, Stop),
}

impl<'p> Engine<'p> {
    /// Runs a traced program up to its first event.
    pub fn start(mut process: Process<'p>, io_tabling: IoTabling) -> Result<Self, NotStarted<'p>> {
        process
            .linker
            .user_procedures(&mut process.machine)
            .map_err(NotStarted::Link)?;
        let univ = process
            .program
            .library_type("univ", "univ", 0)
            .map(|id| Type::constant(TypeHead::Named(id)));
        let univ = univ.map(|univ| TypeId(process.linker.descriptor(&mut process.machine, &univ)));
        process.machine.keep_history();
        let event = match process.machine.resume(&Watch::STEP) {
            Stop::Event(event) => event,
            end => return Err(NotStarted::Ended(Box::new(process), end)),
        };
        let (breakpoints, armed, held) = Default::default();
        let mut engine = Engine {
            process,
            event,
            breakpoints,
            armed,
            held,
            univ,
            io_tabling,
        };
        engine.edit_breakpoints(|_| {});
        Ok(engine)
    }

    /// Leaves the run where it stands, so that the process can start another.
    pub fn into_process(mut self) -> Process<'p> {
        let machine = &mut self.process.machine;
        for &label in &self.armed {
            machine.set_armed(label, false);
        }
        self.process
    }

    pub fn program(&self) -> &'p Program {
        self.process.program
    }

    pub fn machine(&self) -> &Machine {
        &self.process.machine
    }

    pub fn executable(&self) -> &Executable {
        self.machine().executable()
    }

    pub fn event(&self) -> Event {
        self.event
    }

    pub fn label(&self, label: LabelId) -> &LabelLayout {
        self.executable().label(label)
    }

    pub fn port(&self) -> Port {
        self.label(self.event.label)
            .port
            .expect("an event has a port")
    }

    /// The procedure that a label is in.
    pub fn procedure_at(&self, label: LabelId) -> &ProcedureLayout {
        self.executable().procedure(self.label(label).procedure)
    }

    /// The checked body of a traced procedure.
    pub fn source(&self, procedure: ProcedureId) -> Option<&TracedSource> {
        self.process.linker.source(procedure)
    }

    /// The active calls by level: the current one is level 0, and `main` is the last.
    pub fn frames(&self) -> impl Iterator<Item = Frame> + '_ {
        self.machine()
            .frames()
            .filter(|frame| !self.procedure_at(frame.label).name.hidden)
    }

    pub fn current_frame(&self) -> Frame {
        self.machine()
            .frames()
            .next()
            .expect("an event has a frame")
    }

    pub fn term(&self, value: Value) -> Term<'_> {
        Term::of_value(value, &self.machine().runtime().types)
    }

    fn type_of(&mut self, value: Value) -> Type {
        let process = &mut self.process;
        (process.linker).described_type(&mut process.machine, value.descriptor().0)
    }

    pub fn breakpoints(&self) -> &Breakpoints {
        &self.breakpoints
    }

    /// Changes the breakpoints, and tells the machine where they now are.
    pub fn edit_breakpoints<R>(&mut self, edit: impl FnOnce(&mut Breakpoints) -> R) -> R {
        let result = edit(&mut self.breakpoints);
        let mut armed = self.breakpoints.labels(self.executable());
        // EXCP events are rare, so they stay armed for the `exception` command.
        armed.extend(
            self.executable()
                .procedures()
                .filter_map(|(_, layout)| layout.exception_label),
        );
        for (labels, is_armed) in [(&self.armed, false), (&armed, true)] {
            labels
                .iter()
                .for_each(|&label| self.process.machine.set_armed(label, is_armed));
        }
        self.armed = armed;
        result
    }

    pub fn held(&self) -> &BTreeMap<String, Value> {
        &self.held
    }

    /// Keeps a value for the rest of the session. False if the name is taken.
    pub fn hold(&mut self, name: &str, value: Value) -> bool {
        let is_new = !self.held.contains_key(name);
        if is_new {
            self.process.machine.runtime_mut().pin(value.word());
            self.held.insert(name.to_owned(), value);
        }
        is_new
    }

    /// Runs on to the next event that `watch` asks for, or else says how the program ended.
    pub fn resume(&mut self, watch: &Watch) -> Result<Event, Stop> {
        match self.process.machine.resume(watch) {
            Stop::Event(event) => self.event = event,
            end => return Err(end),
        }
        Ok(self.event)
    }

    /// Whether the user has interrupted since this was last asked.
    pub fn take_interrupt(&self) -> bool {
        self.machine()
            .interrupt_flag()
            .swap(false, std::sync::atomic::Ordering::Relaxed)
    }
}
