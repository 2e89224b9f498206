//! From a checked program to code in a machine. Only what the roots reach is compiled, and more
//! roots can be added while the program runs.

mod reach;

use std::fmt;
use std::rc::Rc;

use vm_grammar::QualifiedName;
use vm_machine::heap::Word;
use vm_machine::interpreter::Machine;
use vm_machine::probes::Purpose;

use crate::codegen::Generator;
use crate::goal::{Goal, Variable, Variables};
pub use crate::lower::precompile_library;
use crate::lower::{CATCHERS, Lowerer};
use crate::lowered::ProcedureNumber;
use crate::modes::{self, Role};
use crate::optimise::Optimiser;
use crate::program::{
    Origin, PredicateId, PredicateKind, ProcedureId, Program, Tabling, Type, TypeHead,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum TraceLevel {
    #[default]
    None,
    /// Interface events only, and only for calls from deep code.
    Shallow,
    Deep,
}

#[derive(Clone, Debug, Default)]
pub struct LinkOptions {
    /// For the user's modules. The library is plain, but for `exception.try` and its kin.
    pub trace: TraceLevel,
    /// Exceptions to that, by module name. The last one counts.
    pub module_levels: Vec<(String, TraceLevel)>,
    /// Names from [`crate::optimise::PASSES`].
    pub disabled_passes: Vec<String>,
    /// Makes the code that would be traced plain, with probes in place of its events.
    pub probes: Option<Purpose>,
}

impl LinkOptions {
    pub(crate) fn disables(&self, pass: &str) -> bool {
        self.disabled_passes.iter().any(|name| name == pass)
    }
}

#[derive(Clone, Debug)]
pub enum LinkError {
    /// The main module, named here, has no suitable `main`.
    NoMain(String),
    /// Code that was reached has errors, which are among the program's diagnostics.
    Reported,
    /// The library and the machine do not fit together, for this reason.
    Library(String),
}

impl fmt::Display for LinkError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoMain(module) => write!(
                formatter,
                "module `{module}` has nothing to run: it needs `:- pred main(io::di, io::uo) is det.`"
            ),
            Self::Reported => write!(formatter, "the program has errors"),
            Self::Library(reason) => write!(formatter, "the library is faulty: {reason}"),
        }
    }
}

impl std::error::Error for LinkError {}

/// The body of a traced procedure or lambda, exactly as its goal paths describe it.
pub struct TracedSource {
    /// For a lambda, the procedure that it stands in.
    pub procedure: ProcedureId,
    pub variables: Rc<Variables>,
    /// For a lambda, what it captures and then its parameters.
    pub head: Vec<Variable>,
    pub goal: Goal,
}

/// Adds code to one machine, which every call must be given.
pub struct Linker<'p> {
    program: &'p Program,
    lowerer: Lowerer<'p>,
    optimiser: Optimiser,
    generator: Generator,
    reached: reach::Reached,
    /// Those that the procedure from `main` runs.
    initialisers: Vec<PredicateId>,
}

impl<'p> Linker<'p> {
    pub fn new(program: &'p Program, options: LinkOptions) -> Self {
        Self {
            program,
            optimiser: Optimiser::new(&options),
            lowerer: Lowerer::new(program, options),
            generator: Generator::default(),
            reached: reach::Reached::default(),
            initialisers: Vec::new(),
        }
    }

    /// A procedure with no arguments, which runs the initialisers, `main` and the finalisers.
    pub fn main(&mut self, machine: &mut Machine) -> Result<ProcedureNumber, LinkError> {
        let main = find_main(self.program)?;
        // Linking reads library modules, which may bring initialisers of their own.
        loop {
            self.initialisers = self.program.initialisers();
            let root = self.lowerer.start(main, self.initialisers.len());
            self.link(machine, &[root])?;
            if self.program.initialisers().len() == self.initialisers.len() {
                return Ok(root);
            }
        }
    }

    /// The library's initialisers that `main` does not run, but that code linked since may need.
    pub fn later_initialisers(
        &mut self,
        machine: &mut Machine,
    ) -> Result<Vec<ProcedureNumber>, LinkError> {
        let program = self.program;
        loop {
            let mut later = program.initialisers();
            let count = later.len();
            later.retain(|&id| {
                program.module(program.predicate(id).module).is_library
                    && !self.initialisers.contains(&id)
            });
            let link = |predicate| self.procedure(machine, ProcedureId { predicate, mode: 0 });
            let linked = later.into_iter().map(link).collect::<Result<_, _>>()?;
            if program.initialisers().len() == count {
                return Ok(linked);
            }
        }
    }

    /// A procedure that takes a `univ`, and prints the report of an uncaught exception.
    pub fn exception_reporter(
        &mut self,
        machine: &mut Machine,
    ) -> Result<ProcedureNumber, LinkError> {
        let root = self.lowerer.exception_reporter();
        self.link(machine, &[root]).map(|()| root)
    }

    /// A procedure that takes the descriptors of its universal type variables and then every
    /// argument that is no output, the I/O state included.
    pub fn procedure(
        &mut self,
        machine: &mut Machine,
        id: ProcedureId,
    ) -> Result<ProcedureNumber, LinkError> {
        let root = self.lowerer.entry_point(id, TraceLevel::Deep);
        self.link(machine, &[root]).map(|()| root)
    }

    /// Gives code to every procedure that could have events, whether it is reached or not.
    pub fn user_procedures(&mut self, machine: &mut Machine) -> Result<(), LinkError> {
        let program = self.program;
        let catchers =
            CATCHERS.map(|name| QualifiedName::from_dotted(&format!("exception.{name}")));
        let mut roots = Vec::new();
        for module in program.user_modules() {
            let imported = catchers
                .iter()
                .flat_map(|name| program.find_predicates(module, name));
            for predicate in program.predicates_of(module).into_iter().chain(imported) {
                if !matches!(
                    program.predicate(predicate).origin,
                    Origin::Promise | Origin::Mutable
                ) {
                    let modes = (0..program.predicate(predicate).modes.len() as u32)
                        .map(|mode| ProcedureId { predicate, mode });
                    roots.extend(modes.map(|id| self.lowerer.entry_point(id, TraceLevel::Deep)));
                }
            }
        }
        self.link(machine, &roots)
    }

    /// The descriptor of a type. Any variable in it is taken as `void`.
    pub fn descriptor(&mut self, machine: &mut Machine, described: &Type) -> u32 {
        let described = self.program.expand(described);
        self.with_types(machine, |linker| linker.lowerer.descriptor(&described))
    }

    /// The type that a descriptor stands for.
    pub fn described_type(&mut self, machine: &mut Machine, descriptor: u32) -> Type {
        self.with_types(machine, |linker| linker.lowerer.described_type(descriptor))
    }

    /// Sets the level of the code that later roots reach. A procedure can have code at each.
    pub fn set_trace_level(&mut self, level: TraceLevel) {
        self.lowerer.options.trace = level;
    }

    /// None for plain code.
    pub fn source(&self, procedure: ProcedureNumber) -> Option<&TracedSource> {
        self.lowerer.traced_source(procedure)
    }

    /// How the procedure is tabled, and the number of the global that holds its table.
    pub fn table_of(&mut self, id: ProcedureId) -> Option<(Tabling, u64)> {
        self.lowerer.table_of(id)
    }

    /// The code that has been linked, as text.
    pub fn disassemble(&self, machine: &Machine, with_library: bool) -> String {
        self.generator
            .disassemble(machine, &self.lowerer.statics, with_library)
    }

    /// Lends the machine's type table to the lowerer.
    fn with_types<T>(&mut self, machine: &mut Machine, work: impl FnOnce(&mut Self) -> T) -> T {
        std::mem::swap(&mut self.lowerer.types, &mut machine.runtime_mut().types);
        let result = work(self);
        std::mem::swap(&mut self.lowerer.types, &mut machine.runtime_mut().types);
        result
    }

    fn link(&mut self, machine: &mut Machine, roots: &[ProcedureNumber]) -> Result<(), LinkError> {
        let found = self.with_types(machine, |linker| {
            linker
                .reached
                .extend(&mut linker.lowerer, &mut linker.optimiser, roots)
        });
        // Faulty procedures get code too, since a later root may share the sound ones.
        for (number, procedure) in &found.procedures {
            let procedure = &self.lowerer.with_allocation_probes(procedure);
            self.generator
                .procedure(machine, *number, procedure, &self.lowerer.statics)
                .map_err(LinkError::Library)?;
        }
        for (table, constructors, procedure) in found.methods {
            machine
                .executable_mut()
                .add_method(table.0, &constructors, procedure);
        }
        for (procedure, layout) in self.lowerer.take_closure_layouts() {
            machine
                .runtime_mut()
                .types
                .describe_closure(Word(procedure.0.into()), layout);
        }
        self.lowerer.describe_probes(machine.probes_mut());
        self.lowerer.error.take().map_or(Ok(()), Err)
    }
}

fn find_main(program: &Program) -> Result<PredicateId, LinkError> {
    let modules = program.user_modules();
    let first = *modules.first().ok_or(LinkError::Reported)?;
    let io_state = program
        .library_type("io", "state", 0)
        .map(|id| Type::constant(TypeHead::Named(id)));
    let is_main = |&id: &PredicateId| {
        let predicate = program.predicate(id);
        let takes_io = || {
            let arguments = predicate
                .signature
                .get()
                .map_or(&[][..], |signature| &signature.arguments);
            let roles = predicate
                .modes
                .get(0)
                .iter()
                .flat_map(|mode| &mode.arguments)
                .map(|mode| modes::role(program, mode))
                .collect::<Vec<_>>();
            arguments
                .iter()
                .all(|argument| Some(program.expand(argument)) == io_state)
                && matches!(roles[..], [Role::In { .. }, Role::Out])
        };
        predicate.name.as_str() == "main"
            && predicate.kind == PredicateKind::Predicate
            && predicate.origin == Origin::Written
            && takes_io()
    };
    // Any module of the program may export it.
    let is_offered = |&id: &PredicateId| {
        program.predicate(id).is_exported || program.predicate(id).module == first
    };
    let main = modules
        .iter()
        .flat_map(|&module| program.predicates_of(module))
        .filter(is_offered)
        .find(is_main);
    main.ok_or_else(|| LinkError::NoMain(program.module(first).name.to_string()))
}
