//! Answers questions by making the same call in a program that is taken to be right.

use std::io;
use std::path::Path;

use rustc_hash::FxHashMap;
use vm_compiler::link::{LinkOptions, TraceLevel};
use vm_compiler::program::{Options, Program};
use vm_grammar::{FileId, Term, read_term};
use vm_machine::bytecode::{Port, ProcedureId, ProcedureLayout, Slot, TypeLayout};
use vm_machine::heap::HeapSettings;
use vm_machine::interpreter::{Machine, Stop, Watch};
use vm_machine::outside::{Outside, StandardStreams};
use vm_machine::runtime::Runtime;
use vm_machine::types::{TypeConstructorId, TypeId};
use vm_machine::values;

use super::claim::{self, Claim, Name, Verdict};
use super::reading::{self, Outcome};
use crate::Process;
use crate::engine::history::IoTabling;
use crate::engine::{Engine, procedures, variables};

/// Why the program cannot judge a claim.
pub type Reason = &'static str;

pub const TOO_LONG: Reason = "it runs past the limit";
const CHANGED: Reason = "its types have changed, or it has an argument that cannot be copied";

pub struct Reference<'p> {
    engine: Engine<'p>,
    /// The main module's name in the program under test, which may have been saved under another.
    alias: Option<(String, String)>,
    /// Lambdas are named by their lines, so those of the program under test have a twin here.
    twins: FxHashMap<Name, Name>,
}

/// All that a call does, as far as it got.
#[derive(Default)]
struct Behaviour {
    solutions: Vec<Vec<Option<String>>>,
    thrown: Option<String>,
}

/// The lambdas in order, each with the predicate that it stands in.
fn lambdas(engine: &Engine) -> Vec<(String, Name)> {
    let lambda = |(id, layout): (ProcedureId, &ProcedureLayout)| {
        let owner = engine
            .program()
            .predicate(engine.source(id)?.procedure.predicate);
        (owner.name.as_str() != &*layout.name.name).then(|| {
            (
                format!("{}/{}", owner.name, owner.argument_count),
                Name::of(&layout.name),
            )
        })
    };
    procedures::traced(engine.executable())
        .into_iter()
        .filter_map(lambda)
        .collect()
}

fn main_module(program: &Program) -> String {
    program
        .user_modules()
        .first()
        .map(|&module| program.module(module).name.to_string())
        .unwrap_or_default()
}

impl Reference<'static> {
    /// Another version of the program that `debugged` runs. It is kept until the debugger ends.
    pub fn load(path: &Path, debugged: &Engine) -> Result<Self, String> {
        let options = Options {
            search_directories: Vec::new(),
            ..debugged.program().options.clone()
        };
        let folder = path.parent().map(Path::to_path_buf);
        let search_directories = folder
            .into_iter()
            .chain(debugged.program().options.search_directories.clone())
            .collect();
        let program = Program::load(
            path,
            Options {
                search_directories,
                ..options
            },
        )
        .map_err(|error| error.to_string())?;
        let program: &'static Program = Box::leak(Box::new(program));
        vm_compiler::check(program, &program.user_modules());
        if program.error_count() > 0 {
            let errors = program.render(&program.take_diagnostics(), false);
            return Err(format!("{errors}{} has errors", path.display()));
        }
        let mut reference = Reference::new(program)?;
        reference.alias = Some((main_module(debugged.program()), main_module(program)));
        let mut theirs = lambdas(&reference.engine);
        for (owner, ours) in lambdas(debugged) {
            let twin = theirs.iter().position(|(other, twin)| {
                *other == owner && twin.module == reference.module_for(&ours.module)
            });
            reference
                .twins
                .extend(twin.map(|index| (ours, theirs.remove(index).1)));
        }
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
            alias: None,
            twins: FxHashMap::default(),
        })
    }

    fn module_for(&self, module: &str) -> String {
        match &self.alias {
            Some((theirs, ours)) if module == theirs => ours.clone(),
            _ => module.to_string(),
        }
    }

    /// The call may take `limit` events.
    pub fn judge(&mut self, claim: &Claim, limit: u64) -> Result<Verdict, Reason> {
        let name = self.twins.get(&claim.name).cloned();
        let name = name.unwrap_or_else(|| Name {
            module: self.module_for(&claim.name.module),
            ..claim.name.clone()
        });
        let is_wanted = |layout: &ProcedureLayout| {
            layout.trace_slots.is_some()
                && layout.name.mode == claim.mode
                && *layout.name.name == *name.name
                && Name::of(&layout.name) == name
        };
        let (id, layout) = self
            .engine
            .executable()
            .procedures()
            .find(|(_, layout)| is_wanted(layout))
            .ok_or("the procedure is missing")?;
        if claim.actions.is_some() || procedures::does_io(&self.engine, id) {
            return Err("it does I/O");
        }
        let layout = layout.clone();
        let (inputs, claimed) = self.translate(claim, id, &layout).ok_or(CHANGED)?;
        let is_input: Vec<_> = claim.reading.inputs.iter().map(Option::is_some).collect();
        let enough = |behaviour: &Behaviour| match (&claimed, behaviour.solutions.last()) {
            (Outcome::Exit(outputs), Some(latest)) => latest == outputs,
            (Outcome::Fail(solutions), Some(latest)) => !solutions.contains(latest),
            _ => false,
        };
        let behaviour = self.observe(id, &inputs, &is_input, limit, enough)?;
        Ok(Verdict::correct_if(match &claimed {
            Outcome::Exit(_) => enough(&behaviour),
            Outcome::Fail(_) => !enough(&behaviour) && behaviour.thrown.is_none(),
            Outcome::Throw(thrown) => behaviour.thrown == *thrown,
        }))
    }

    /// The procedure's inputs, and the outcome as this program would write it.
    fn translate(
        &mut self,
        claim: &Claim,
        id: ProcedureId,
        layout: &ProcedureLayout,
    ) -> Option<(Vec<u64>, Outcome<String>)> {
        let slots = reading::descriptor_slots(&self.engine, layout, id);
        let named = claim
            .reading
            .types
            .iter()
            .map(|name| self.type_named(&read_term(name, FileId::default()).ok()?));
        let descriptors: Vec<_> = named
            .collect::<Option<_>>()
            .filter(|all: &Vec<TypeId>| all.len() == slots.len())?;
        let descriptors: Vec<_> = slots.into_iter().zip(descriptors).collect();
        let mut inputs: Vec<_> = descriptors
            .iter()
            .map(|(_, descriptor)| u64::from(descriptor.0))
            .collect();
        let variable_at = |position: usize| {
            layout
                .variables
                .iter()
                .find(|variable| variable.head_position == Some(position as u32 + 1))
        };
        let mut slots = reading::input_slots(layout).skip(inputs.len());
        for (position, text) in claim
            .reading
            .inputs
            .iter()
            .enumerate()
            .filter_map(|(position, text)| Some((position, text.as_ref()?)))
        {
            let variable =
                variable_at(position).filter(|variable| Some(variable.slot) == slots.next())?;
            inputs.push(
                self.value(text, &variable.type_layout, &descriptors)?
                    .word()
                    .0,
            );
        }
        let mut rewrite = |outputs: &[Option<String>]| -> Option<Vec<Option<String>>> {
            let rewritten = outputs
                .iter()
                .enumerate()
                .map(|(position, text)| match text {
                    Some(text) => {
                        let value =
                            self.value(text, &variable_at(position)?.type_layout, &descriptors)?;
                        claim::text(&self.engine, value).map(Some)
                    }
                    None => Some(None),
                });
            rewritten.collect()
        };
        let outcome = match &claim.reading.outcome {
            Outcome::Exit(outputs) => Outcome::Exit(rewrite(outputs)?),
            Outcome::Fail(solutions) => Outcome::Fail(
                solutions
                    .iter()
                    .map(|outputs| rewrite(outputs))
                    .collect::<Option<_>>()?,
            ),
            thrown => thrown.clone(),
        };
        slots.next().is_none().then_some((inputs, outcome))
    }

    fn type_named(&mut self, term: &Term) -> Option<TypeId> {
        let (name, arguments) = term.qualified()?;
        let arguments = arguments
            .iter()
            .map(|argument| self.type_named(argument))
            .collect::<Option<Vec<_>>>()?;
        let qualifier: Vec<_> = name.qualifier.iter().map(|part| part.as_str()).collect();
        let module = if qualifier.is_empty() {
            "builtin".to_string()
        } else {
            self.module_for(&qualifier.join("."))
        };
        let types = &mut self.engine.process.machine.runtime_mut().types;
        let constructor = match name.name.as_str() {
            "{}" => types.tuple(arguments.len()),
            name => types.find(&module, name, arguments.len())?,
        };
        Some(types.apply(constructor, &arguments))
    }

    fn descriptor(&self, layout: &TypeLayout, descriptors: &[(Slot, TypeId)]) -> Option<TypeId> {
        match layout {
            TypeLayout::Known(descriptor) => Some(TypeId(*descriptor)),
            TypeLayout::InSlot(slot) => descriptors
                .iter()
                .find(|(known, _)| known == slot)
                .map(|(_, descriptor)| *descriptor),
            TypeLayout::Apply(constructor, arguments) => {
                let arguments = arguments
                    .iter()
                    .map(|argument| self.descriptor(argument, descriptors))
                    .collect::<Option<Vec<_>>>()?;
                Some(
                    self.engine
                        .machine()
                        .runtime()
                        .types
                        .apply(TypeConstructorId(*constructor), &arguments),
                )
            }
        }
    }

    /// Nothing is collected until the machine next runs, and by then the value is an input.
    fn value(
        &mut self,
        text: &str,
        layout: &TypeLayout,
        descriptors: &[(Slot, TypeId)],
    ) -> Option<values::Value> {
        let descriptor = self.descriptor(layout, descriptors)?;
        build(
            &mut self.engine,
            &read_term(text, FileId::default()).ok()?,
            descriptor,
        )
    }

    fn observe(
        &mut self,
        id: ProcedureId,
        inputs: &[u64],
        is_input: &[bool],
        limit: u64,
        enough: impl Fn(&Behaviour) -> bool,
    ) -> Result<Behaviour, Reason> {
        self.engine.process.machine.start(id, inputs);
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
                Err(_) => return Err(TOO_LONG),
            }
        }
        Ok(behaviour)
    }
}

/// The value of that type which the term denotes.
pub fn build(engine: &mut Engine, term: &Term, descriptor: TypeId) -> Option<values::Value> {
    let runtime = engine.process.machine.runtime_mut();
    let word = values::from_term(&mut runtime.heap, &runtime.types, descriptor, term).ok()??;
    Some(values::Value::new(word, descriptor))
}
