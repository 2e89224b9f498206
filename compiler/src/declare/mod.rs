//! Items to declarations.
//!
//! A module is first only an index of its items by name (`modules`). A name's items are resolved
//! into the program's tables when it is first looked up (`define`, `predicates`). The user's
//! modules are then looked up whole and `validate`d; the library's never are, unless asked for.

mod advice;
mod define;
mod made_clauses;
mod modules;
mod predicates;
mod resolve;
mod scope;
mod table;
mod validate;

use std::cell::{Cell, RefCell};
use std::path::PathBuf;
use std::rc::Rc;

use elsa::{FrozenMap, FrozenVec};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use vm_grammar::Symbol;

use crate::program::{
    Class, InstDefinition, Instance, InstanceId, Mode, ModuleId, Predicate, PredicateId, Program,
    TypeDefinition, TypeId,
};
pub(crate) use advice::{advice, nearest};
pub(crate) use define::{
    class, constructors_named, inst_definition, instances_in, instances_of, type_definition,
    types_with,
};
use modules::ModuleRecord;
pub use modules::{LoadError, Roster};
pub(crate) use modules::{
    Namespace, library_module, load_main, load_whole_library_module, main_file,
    may_export_predicate, source_text,
};
use predicates::Clauses;
pub(crate) use predicates::{finalisers, initialisers, predicates_named};
pub(crate) use resolve::{resolve_mode, resolve_type};
pub(crate) use scope::Scope;
use table::Table;

/// What each module has under a name, once that has been looked up.
type ByName<Id> = RefCell<FxHashMap<(ModuleId, Symbol), Rc<[Id]>>>;

type Positions = SmallVec<[u32; 2]>;

#[derive(Default)]
pub(crate) struct Tables {
    pub modules: FrozenVec<Box<ModuleRecord>>,
    pub user_modules: RefCell<Vec<ModuleId>>,
    /// By name, and by whether it is the library's: a user's module may have a library module's name.
    modules_by_name: RefCell<FxHashMap<(Symbol, bool), ModuleId>>,
    pub types: Table<TypeDefinition>,
    insts: Table<InstDefinition>,
    /// A mode's parameters are `Inst::Parameter`s. `None` after an error.
    modes: Table<Option<Mode>>,
    pub classes: Table<Class>,
    pub predicates: FrozenVec<Box<(Predicate, Clauses)>>,
    predicates_by_name: ByName<PredicateId>,
    pub predicates_by_module: RefCell<FxHashMap<ModuleId, Vec<PredicateId>>>,
    /// Each with whether it is exported.
    pub instances: FrozenVec<Box<(Instance, bool)>>,
    /// By the bare name of their class.
    instances_by_name: ByName<InstanceId>,
    library_interfaces: FrozenMap<Symbol, Box<modules::Contents>>,
    /// The positions of each type's constructors, by name.
    constructors: RefCell<FxHashMap<(TypeId, Symbol), Positions>>,
    /// How many definitions are being made, each for the sake of the one before.
    open_definitions: Cell<usize>,
    /// How deep the type or inst that is being read is nested.
    nesting: Cell<u32>,
    mutable_count: Cell<u32>,
    retired: RefCell<FxHashSet<ModuleId>>,
    /// The prompt modules with instances or initialisers. A long session has many others.
    far_reaching_prompts: RefCell<Vec<ModuleId>>,
    /// Those of the files that a prompt has loaded.
    loaded_directories: RefCell<Vec<PathBuf>>,
}

impl Tables {
    fn add_predicate(&self, predicate: Predicate, clauses: impl Into<Clauses>) -> PredicateId {
        let id = PredicateId(self.predicates.len() as u32);
        let mut by_module = self.predicates_by_module.borrow_mut();
        by_module.entry(predicate.module).or_default().push(id);
        self.predicates.push(Box::new((predicate, clauses.into())));
        id
    }
}

/// Looks up a module's name in one of the caches, calling `make` the first time if the module has it.
fn cached<Id>(
    program: &Program,
    cache: &ByName<Id>,
    (module, namespace, name): (ModuleId, Namespace, Symbol),
    make: impl FnOnce() -> Vec<Id>,
) -> Rc<[Id]> {
    if !modules::has(program, module, namespace, name) {
        return Rc::default();
    }
    if let Some(found) = cache.borrow().get(&(module, name)) {
        return found.clone();
    }
    let made: Rc<[Id]> = make().into();
    cache.borrow_mut().insert((module, name), made.clone());
    made
}

/// Collects results that are `None` after an error, without stopping at the first, so that all are reported.
fn all<T>(results: impl IntoIterator<Item = Option<T>>) -> Option<Vec<T>> {
    let mut has_fault = false;
    let noted = results
        .into_iter()
        .inspect(|result| has_fault |= result.is_none());
    let values = noted.flatten().collect();
    (!has_fault).then_some(values)
}

/// Resolves every item of the module.
pub(crate) fn read_everything(program: &Program, module: ModuleId) {
    if program.tables.modules[module.index()]
        .is_resolved
        .replace(true)
    {
        return;
    }
    define::read_definitions(program, module);
    for name in modules::contents(program, module).names(Namespace::Predicate) {
        predicates_named(program, module, Symbol::new(name));
    }
}
