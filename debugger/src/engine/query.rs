//! Goals that run beside the stopped program, among the variables of one of its frames.

use vm_compiler::diagnostics::Diagnostic;
use vm_compiler::link::LinkError;
use vm_compiler::program::{ModuleId, Program, Type};
use vm_compiler::prompt::{Goal, Known, Threading, viewpoint};
use vm_grammar::items::Name;
use vm_grammar::{Symbol, Term};
use vm_machine::interpreter::{Frame, Stop};
use vm_machine::types::Types;
use vm_machine::values::Value;

use super::variables::{self, Variable};
use super::{Engine, insts};
use crate::{goal_shape, prompt};

/// The name of the modules that hold a query's imports.
const IMPORTS_MODULE: &str = "query";

pub enum Refusal {
    Errors(Vec<Diagnostic>),
    Link(LinkError),
    /// The variable with this name holds a function that could be called in the wrong mode.
    UnknownModes(Symbol),
    PartlyBound(Symbol),
}

/// What the goals of one `query` command see.
pub struct Surroundings {
    frame: Frame,
    modules: Vec<ModuleId>,
}

/// A checked goal, with the values of its inputs.
pub struct Query<'p> {
    goal: Goal<'p>,
    inputs: Vec<Value>,
    outputs: Vec<Symbol>,
}

impl Surroundings {
    pub fn of(engine: &Engine, frame: Frame) -> Surroundings {
        let source = engine.source(engine.label(frame.label).procedure);
        let module = source.map(|source| {
            engine
                .program()
                .predicate(source.procedure.predicate)
                .module
        });
        Surroundings {
            frame,
            modules: Vec::from_iter(module),
        }
    }

    /// Imports all the modules, or none of them.
    pub fn import(&mut self, program: &Program, modules: &[Name]) -> Result<(), Refusal> {
        let imports = modules.iter().flat_map(|name| prompt::imports(name, false));
        let (roster, checked) = (program.roster(), program.user_modules().len());
        let module = program.add_prompt_module(IMPORTS_MODULE, imports.map(|(_, item)| item), &[]);
        vm_compiler::check(program, &program.user_modules()[checked..]);
        let errors = prompt::take_errors(program);
        if !errors.is_empty() {
            program.restore(roster, &[]);
            return Err(Refusal::Errors(errors));
        }
        self.modules.push(module);
        Ok(())
    }

    /// A goal that `does_io` is the body of a grammar rule, unless it mentions `!IO`.
    pub fn check<'p>(
        &mut self,
        engine: &mut Engine<'p>,
        goal: &Term,
        does_io: bool,
    ) -> Result<Query<'p>, Refusal> {
        let program = engine.program();
        let missing = prompt::missing_modules(program, viewpoint(program, &self.modules), goal);
        if !missing.is_empty() {
            self.import(program, &missing)?;
        }
        let inputs = self.inputs(engine, goal)?;
        let known = |name| Some(&inputs.iter().find(|input| input.name == name)?.known);
        let mut question = prompt::question(goal, &self.modules, known);
        let is_misplaced = !does_io && question.threading == Threading::StateVariable;
        question.threading = match question.threading {
            _ if !does_io => Threading::None,
            Threading::None => Threading::Grammar,
            explicit => explicit,
        };
        if does_io {
            question.outputs.clear();
        }
        let (checked, mut errors) = (question.check(program), prompt::take_errors(program));
        if let Some(first) = errors.first_mut().filter(|_| is_misplaced) {
            first.notes.push("only `io_query` has the I/O state".into());
        }
        Ok(Query {
            goal: checked.ok_or(Refusal::Errors(errors))?,
            inputs: inputs.iter().map(|input| input.value).collect(),
            outputs: (question
                .outputs
                .iter()
                .filter_map(|each| each.as_variable()))
            .collect(),
        })
    }

    /// The frame's variables that the goal mentions, in the goal's order.
    fn inputs(&self, engine: &mut Engine, goal: &Term) -> Result<Vec<Input>, Refusal> {
        let mut bound = variables::nameable(engine, self.frame, false);
        bound.retain(|variable| variable.namesake.is_none());
        let mut inputs = Vec::new();
        for name in goal_shape::variables(goal)
            .into_iter()
            .filter_map(Term::as_variable)
        {
            let Some(variable) = bound.iter().find(|variable| name == &*variable.name) else {
                continue;
            };
            let value = variable.value;
            if insts::has_hole(&engine.machine().runtime().types, value) {
                return Err(Refusal::PartlyBound(name));
            }
            let inst = insts::of_value(engine, value).ok_or(Refusal::UnknownModes(name))?;
            let known = Known::new(engine.program(), self.type_of(engine, variable), &inst);
            inputs.push(Input { name, value, known });
        }
        Ok(inputs)
    }

    /// The declared type keeps abstract types abstract. If it has variables, the value's is taken.
    fn type_of(&self, engine: &mut Engine, variable: &Variable) -> Type {
        if let Some(source) = engine.source(engine.label(self.frame.label).procedure) {
            let number = vm_compiler::goal::Variable(variable.number);
            let (declared, mut is_ground) = (&source.variables[number].value_type, true);
            declared.for_each_variable(&mut |_| is_ground = false);
            if is_ground {
                return declared.clone();
            }
        }
        engine.type_of(variable.value)
    }
}

struct Input {
    name: Symbol,
    value: Value,
    known: Known,
}

impl Query<'_> {
    /// Hands each solution to `wants_more`, until that says no. The run is left as it was.
    pub fn run(
        &self,
        engine: &mut Engine,
        mut wants_more: impl FnMut(&Types, &[(Symbol, Value)]) -> bool,
    ) -> Result<Stop, Refusal> {
        let (process, goal) = (&mut engine.process, &self.goal);
        process.machine.executable_mut().make_interruptible();
        let inputs = self.inputs.iter().map(|input| input.word().0);
        let linked = prompt::link(process, goal, &prompt::void_types(goal), inputs);
        let (linker, machine) = (&mut process.linker, &mut process.machine);
        let initialisers = linker.later_initialisers(machine);
        let errors = prompt::take_errors(process.program);
        if !errors.is_empty() {
            return Err(Refusal::Errors(errors));
        }
        let (code, words) = linked.map_err(Refusal::Link)?;
        // A side call's updates do not last, so these run before every query.
        for initialiser in initialisers.map_err(Refusal::Link)? {
            match machine.call(initialiser, &[]) {
                Stop::Succeeded(_) => {}
                stop => return Ok(stop),
            }
        }
        Ok(machine.call_each(code, &words, |machine, words| {
            let values = prompt::outputs(linker, machine, goal, words).into_iter();
            let names = self.outputs.iter().copied();
            let solution: Vec<_> = names.zip(values.map(|(value, _)| value)).collect();
            wants_more(&machine.runtime().types, &solution)
        }))
    }
}
