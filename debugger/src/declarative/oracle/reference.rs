//! Answers questions by making the same call in a program that is taken to be right.

use std::io;
use std::path::Path;

use vm_compiler::link::{LinkOptions, TraceLevel};
use vm_compiler::program::Program;
use vm_machine::bytecode::{Port, ProcedureId, ProcedureLayout};
use vm_machine::heap::HeapSettings;
use vm_machine::interpreter::{Machine, Stop, Watch};
use vm_machine::outside::{Outside, StandardStreams};
use vm_machine::runtime::Runtime;

use super::claim::{self, Claim, Name, Verdict};
use super::reading::{self, Outcome};
use super::renaming::Renaming;
use super::translation;
use crate::Process;
use crate::engine::history::IoTabling;
use crate::engine::{Engine, procedures, variables};

/// Why the program cannot judge a claim.
pub type Reason = &'static str;

pub const TOO_LONG: Reason = "it runs past the limit";
const CHANGED: Reason = "its types have changed, or it has an argument that cannot be copied";

pub struct Reference<'p> {
    engine: Engine<'p>,
    renaming: Renaming,
}

/// All that a call does, as far as it got.
#[derive(Default)]
struct Behaviour {
    solutions: Vec<Vec<Option<String>>>,
    thrown: Option<String>,
}

impl Reference<'static> {
    /// Another version of the program that `debugged` runs. It is kept until the debugger ends.
    pub fn load(path: &Path, debugged: &Engine) -> Result<Self, String> {
        let mut options = debugged.program().options.clone();
        let folder = path.parent().map(Path::to_path_buf);
        options.search_directories.splice(..0, folder);
        let program = Program::load(path, options).map_err(|error| error.to_string())?;
        let program: &'static Program = Box::leak(Box::new(program));
        vm_compiler::check(program, &program.user_modules());
        if program.error_count() > 0 {
            let errors = program.render(&program.take_diagnostics(), false);
            return Err(format!("{errors}{} has errors", path.display()));
        }
        let mut reference = Reference::new(program)?;
        reference.renaming = Renaming::between(debugged, &reference.engine);
        Ok(reference)
    }
}

impl<'p> Reference<'p> {
    /// Runs the program's initialisers, and nothing else, with its standard streams cut off.
    pub fn new(program: &'p Program) -> Result<Self, String> {
        let outside = Outside::default();
        let streams = StandardStreams {
            input: Box::new(io::empty()),
            output: Box::new(io::sink()),
            errors: Box::new(io::sink()),
        };
        outside.console().redirect(streams);
        let machine = Machine::new(Runtime::new(HeapSettings::default(), outside));
        let options = LinkOptions {
            trace: TraceLevel::Deep,
            ..LinkOptions::default()
        };
        let process =
            Process::start(program, options, machine).map_err(|error| error.to_string())?;
        let mut engine = Engine::start(process, IoTabling::ALWAYS)
            .map_err(|_| "the program cannot be started")?;
        while engine.event().call.depth > 1
            || &*engine.procedure_at(engine.event().label).name.name != "main"
        {
            engine
                .resume(&Watch {
                    depth: 1,
                    ..Watch::NOTHING
                })
                .map_err(|_| "the program ended before `main`")?;
        }
        Ok(Reference {
            engine,
            renaming: Renaming::default(),
        })
    }

    /// The call may take `limit` events.
    pub fn judge(&mut self, claim: &Claim, limit: u64) -> Result<Verdict, Reason> {
        let name = self.renaming.procedure(&claim.name);
        let is_wanted = |layout: &ProcedureLayout| {
            layout.trace_slots.is_some()
                && layout.name.mode == claim.mode
                && *layout.name.name == *name.name
                && Name::of(&layout.name) == name
        };
        let (id, _) = self
            .engine
            .executable()
            .procedures()
            .find(|(_, layout)| is_wanted(layout))
            .ok_or("the procedure is missing")?;
        if claim.actions.is_some() || procedures::does_io(&self.engine, id) {
            return Err("it does I/O");
        }
        let (inputs, claimed) =
            translation::translate(&mut self.engine, &self.renaming, claim, id).ok_or(CHANGED)?;
        let is_input: Vec<_> = claim.reading.inputs.iter().map(Option::is_some).collect();
        let enough = |behaviour: &Behaviour| match (&claimed, behaviour.solutions.last()) {
            (Outcome::Exit(outputs), Some(latest)) => latest == outputs,
            (Outcome::Fail(solutions), Some(latest)) => !solutions.contains(latest),
            _ => false,
        };
        let behaviour = self.undone(id, &inputs, |this| this.observe(&is_input, limit, enough))?;
        Ok(Verdict::correct_if(match &claimed {
            Outcome::Exit(_) => enough(&behaviour),
            Outcome::Fail(_) => !enough(&behaviour) && behaviour.thrown.is_none(),
            Outcome::Throw(thrown) => behaviour.thrown == *thrown,
        }))
    }

    /// Starts a call for `run`, and afterwards undoes what it did to mutables and tables, so that
    /// no verdict depends on an earlier one.
    fn undone<T>(
        &mut self,
        id: ProcedureId,
        inputs: &[u64],
        run: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.engine.process.machine.start(id, inputs);
        let before = self.engine.process.machine.runtime_mut().checkpoint();
        let result = run(self);
        let runtime = self.engine.process.machine.runtime_mut();
        runtime.rewind(before);
        runtime.forget(before);
        result
    }

    fn observe(
        &mut self,
        is_input: &[bool],
        limit: u64,
        enough: impl Fn(&Behaviour) -> bool,
    ) -> Result<Behaviour, Reason> {
        let mut behaviour = Behaviour::default();
        while !enough(&behaviour) {
            match self.engine.resume(&Watch {
                event: limit,
                depth: 1,
                ..Watch::NOTHING
            }) {
                Ok(event) if event.number >= limit => return Err(TOO_LONG),
                Ok(_) if self.engine.port() == Port::Exit => {
                    let outputs = reading::outputs_here(&self.engine, is_input, &mut claim::text);
                    behaviour
                        .solutions
                        .push(outputs.into_iter().map(Option::flatten).collect());
                }
                Ok(_) => {}
                Err(Stop::Succeeded(_)) => self.engine.process.machine.ask_for_more(),
                Err(Stop::Failed) => break,
                Err(Stop::Uncaught { exception, .. }) => {
                    let thrown = variables::thrown(&self.engine, exception)
                        .and_then(|thrown| claim::text(&self.engine, thrown));
                    return Ok(Behaviour {
                        thrown: Some(thrown.ok_or(CHANGED)?),
                        ..behaviour
                    });
                }
                Err(_) => return Err("the machine stops it with an error"),
            }
        }
        Ok(behaviour)
    }
}
