//! Checked goals to lowered procedures.
//!
//! Procedures are numbered when something names them, and lowered when someone asks. A procedure
//! takes the descriptors of its universal type variables, in the signature's order, and then every
//! argument that is not an output. An instance's method is called just as the class's method is.

mod branches;
mod calls;
mod closure_shape;
mod control;
mod descriptors;
mod emitter;
mod equality;
mod glue;
mod intrinsics;
mod lambda;
mod layout;
mod methods;
mod names;
mod precompiled;
mod probes;
mod source;
mod structural;
mod tabling;
mod traced_equality;
mod tracer;
mod unify;

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use vm_machine::types::{ClosureLayout, Types};

use crate::link::{LinkError, LinkOptions, TraceLevel, TracedSource};
use crate::lowered::{Model, Procedure, ProcedureNumber, Statics};
use crate::optimise::PRECOMPILED_LIBRARY;
use crate::program::{
    Determinism, ModuleId, Origin, PredicateId, ProcedureId, Program, Tabling, TypeId,
};
pub(crate) use descriptors::match_type;
use equality::Comparison;
use precompiled::Precompiled;
pub use precompiled::precompile_library;

/// The library's only predicates with events, which show where an exception is caught.
pub(crate) const CATCHERS: [&str; 5] = [
    "try",
    "try_io",
    "try_store",
    "try_all",
    "incremental_try_all",
];

/// What a procedure is made from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Unit {
    /// A procedure of the source, at a trace level.
    Source(ProcedureId, TraceLevel),
    /// A procedure or lambda of the precompiled library, by its index there.
    Precompiled(u32),
    /// What runs a procedure under `pragma minimal_model` until it has all the answers.
    MinimalModel(ProcedureId, TraceLevel),
    /// What takes the descriptors of a class apart for a traced method of an instance.
    InstanceEntry(ProcedureId, TraceLevel),
    /// `unify` or `compare` for the type with this descriptor.
    Structural(Comparison, u32),
    /// What generic `unify` or `compare` calls for a type with user-defined equality.
    UserDefined(Comparison, TypeId),
    /// `unify` with events, for this type.
    TracedEquality(TypeId),
    /// The initialisers, this `main`, and the finalisers. More initialisers make it another unit.
    Start(PredicateId, usize),
    ExceptionReporter,
}

#[derive(Default)]
struct Entry {
    /// None for a lambda or glue, which is lowered with its parent, and for the optimiser's own.
    unit: Option<Unit>,
    procedure: Option<Rc<Procedure>>,
    source: Option<TracedSource>,
}

pub(crate) struct Lowerer<'p> {
    program: &'p Program,
    pub(crate) options: LinkOptions,
    /// The machine's table, which the linker lends for as long as it is lowering.
    pub(crate) types: Types,
    pub(crate) statics: Statics,
    /// The first reason why the code made so far must not be run.
    pub(crate) error: Option<LinkError>,
    entries: Vec<Entry>,
    numbers: FxHashMap<Unit, ProcedureNumber>,
    descriptors: descriptors::Exported,
    layouts: FxHashMap<TypeId, Rc<layout::Layout>>,
    methods: methods::Methods,
    lambda_names: names::LambdaNames,
    tabled: IndexSet<ProcedureId, FxBuildHasher>,
    io_state: Option<TypeId>,
    probing: probes::Probing,
    precompiled: Precompiled,
    /// How to print the closures made since the linker last asked.
    closure_layouts: Vec<(ProcedureNumber, ClosureLayout)>,
}

impl<'p> Lowerer<'p> {
    pub(crate) fn new(program: &'p Program, options: LinkOptions) -> Self {
        let is_wanted = !options.disables(PRECOMPILED_LIBRARY);
        let library = is_wanted.then_some(program.options.precompiled_library);
        Self {
            program,
            options,
            precompiled: Precompiled::new(library.unwrap_or_default()),
            types: Types::default(),
            statics: Statics::default(),
            error: None,
            entries: Vec::new(),
            numbers: FxHashMap::default(),
            descriptors: descriptors::Exported::default(),
            layouts: FxHashMap::default(),
            methods: methods::Methods::default(),
            lambda_names: names::LambdaNames::default(),
            tabled: IndexSet::default(),
            closure_layouts: Vec::new(),
            probing: probes::Probing::default(),
            io_state: program.library_type("io", "state", 0),
        }
    }

    /// The procedure that code at the level `caller` calls for `id`.
    pub(crate) fn entry_point(&mut self, id: ProcedureId, caller: TraceLevel) -> ProcedureNumber {
        let level = self.trace_level(id.predicate, caller);
        if level == TraceLevel::None
            && let Some(index) = self.precompiled.find(self.program, id)
        {
            return self.number(Unit::Precompiled(index));
        }
        let is_instance = matches!(
            self.program.predicate(id.predicate).origin,
            Origin::InstanceMethod { .. }
        );
        self.number(match tabling::method(self.program, id) {
            Some(Tabling::MinimalModel) => Unit::MinimalModel(id, level),
            _ if is_instance && level != TraceLevel::None => Unit::InstanceEntry(id, level),
            _ => Unit::Source(id, level),
        })
    }

    pub(crate) fn start(&mut self, main: PredicateId, initialisers: usize) -> ProcedureNumber {
        self.number(Unit::Start(main, initialisers))
    }

    pub(crate) fn exception_reporter(&mut self) -> ProcedureNumber {
        self.number(Unit::ExceptionReporter)
    }

    pub(crate) fn reserve_number(&mut self) -> ProcedureNumber {
        self.entries.push(Entry::default());
        ProcedureNumber(self.entries.len() as u32 - 1)
    }

    pub(crate) fn procedure(&mut self, number: ProcedureNumber) -> Rc<Procedure> {
        match self.options.probes {
            Some(_) => self.probed(number),
            None => self.unprobed(number),
        }
    }

    fn unprobed(&mut self, number: ProcedureNumber) -> Rc<Procedure> {
        if let Some(procedure) = &self.entry(number).procedure {
            return Rc::clone(procedure);
        }
        let procedure = match self
            .entry(number)
            .unit
            .expect("other procedures come lowered")
        {
            Unit::Source(id, level) => source::procedure(self, id, level, number),
            Unit::Precompiled(index) => self.precompiled_procedure(index),
            Unit::MinimalModel(id, level) => tabling::minimal_model(self, id, level),
            Unit::Structural(comparison, descriptor) => {
                equality::structural(self, comparison, descriptor)
            }
            Unit::UserDefined(comparison, owner) => equality::user_defined(self, comparison, owner),
            Unit::InstanceEntry(id, level) => glue::instance_entry(self, id, level),
            Unit::TracedEquality(id) => traced_equality::procedure(self, id),
            Unit::Start(main, _) => glue::start(self, main),
            Unit::ExceptionReporter => glue::exception_reporter(self),
        };
        Rc::clone(self.entry_mut(number).procedure.insert(Rc::new(procedure)))
    }

    pub(crate) fn is_traced(&self, number: ProcedureNumber) -> bool {
        match self.entry(number).unit {
            _ if self.options.probes.is_some() => false,
            Some(Unit::Source(_, level)) => level != TraceLevel::None,
            Some(Unit::TracedEquality(_)) => true,
            _ => self.entry(number).source.is_some(),
        }
    }

    /// Whether the source asks for the procedure to be inlined, or not to be. A lambda asks for it.
    pub(crate) fn inlining_wish(&self, number: ProcedureNumber) -> Option<bool> {
        match self.entry(self.probing.original(number)).unit {
            Some(Unit::Source(id, _)) => self.program.predicate(id.predicate).pragmas.inline,
            Some(Unit::Precompiled(index)) => self.precompiled.inlining_wish(index),
            Some(_) => None,
            None => Some(true),
        }
    }

    pub(crate) fn traced_source(&self, number: ProcedureNumber) -> Option<&TracedSource> {
        self.entries.get(number.0 as usize)?.source.as_ref()
    }

    pub(crate) fn take_closure_layouts(&mut self) -> Vec<(ProcedureNumber, ClosureLayout)> {
        std::mem::take(&mut self.closure_layouts)
    }

    fn entry(&self, number: ProcedureNumber) -> &Entry {
        &self.entries[number.0 as usize]
    }

    fn entry_mut(&mut self, number: ProcedureNumber) -> &mut Entry {
        &mut self.entries[number.0 as usize]
    }

    fn number(&mut self, unit: Unit) -> ProcedureNumber {
        if let Some(&number) = self.numbers.get(&unit) {
            return number;
        }
        let number = self.reserve_number();
        self.entry_mut(number).unit = Some(unit);
        self.numbers.insert(unit, number);
        number
    }

    fn add(&mut self, procedure: Procedure) -> ProcedureNumber {
        let number = self.reserve_number();
        self.entry_mut(number).procedure = Some(Rc::new(procedure));
        number
    }

    /// Only a deep caller sees the events of a shallow callee.
    fn trace_level(&self, id: PredicateId, caller: TraceLevel) -> TraceLevel {
        let predicate = self.program.predicate(id);
        let module = self.program.module(predicate.module);
        if module.is_library
            && caller == TraceLevel::Deep
            && module.name.as_str() == "exception"
            && CATCHERS.contains(&predicate.name.as_str())
        {
            return TraceLevel::Shallow;
        }
        if predicate.origin == Origin::Mutable || predicate.pragmas.primitive.is_some() {
            return TraceLevel::None;
        }
        match self.module_level(predicate.module) {
            // A profile shows a method's call going straight to the instance.
            _ if self.is_profiling() && matches!(predicate.origin, Origin::Method(_)) => {
                TraceLevel::None
            }
            TraceLevel::Shallow if caller != TraceLevel::Deep => TraceLevel::None,
            level => level,
        }
    }

    fn module_level(&self, id: ModuleId) -> TraceLevel {
        let module = self.program.module(id);
        let mut chosen = self.options.module_levels.iter().rev();
        match chosen.find(|(name, _)| name == module.name.as_str()) {
            _ if module.is_library => TraceLevel::None,
            Some(&(_, level)) => level,
            None => self.options.trace,
        }
    }

    /// The first mode of a library predicate that generated code relies on.
    fn library_procedure(
        &mut self,
        module: &str,
        name: &str,
        argument_count: usize,
    ) -> Option<ProcedureId> {
        let predicate = self.program.library_predicate(module, name, argument_count);
        if predicate.is_none() {
            self.error.get_or_insert_with(|| {
                LinkError::Library(format!("it lacks `{module}.{name}/{argument_count}`"))
            });
        }
        Some(ProcedureId {
            predicate: predicate?,
            mode: 0,
        })
    }
}

fn model_of(determinism: Determinism) -> Model {
    match (determinism.can_succeed_again(), determinism.can_fail()) {
        (true, _) => Model::Nondet,
        (false, true) => Model::Semidet,
        (false, false) => Model::Det,
    }
}
