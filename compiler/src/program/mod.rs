//! The declarations of a program.
//!
//! The tables only grow, behind a shared reference. So a pass can hold one declaration while it
//! looks up another, and a library declaration is read only when something names it.

mod identifiers;
mod insts;
mod lookup;
mod messages;
mod predicates;
mod types;

use std::cell::{Cell, RefCell};
use std::path::{Path, PathBuf};

use indexmap::IndexSet;
use vm_grammar::{Span, Symbol};

pub use crate::declare::LoadError;
use crate::declare::{self, Tables};
use crate::diagnostics::{Diagnostic, Sources};
pub use identifiers::*;
pub use insts::*;
pub use predicates::*;
pub use types::*;

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub search_directories: Vec<PathBuf>,
    pub infer_all: bool,
    pub trace_flags: Vec<String>,
    /// Whether the code is for the debugger, which trace goals and `$grade` can ask.
    pub traced: bool,
    /// From [`crate::link::precompile_library`]. Without it, the library is checked as it is reached.
    pub precompiled_library: &'static [u8],
}

pub struct Module {
    /// Fully qualified, with dots.
    pub name: Symbol,
    pub span: Span,
    pub is_library: bool,
}

pub struct Program {
    pub options: Options,
    pub(crate) typed: crate::typing::Cache,
    pub(crate) checked: crate::modes::Cache,
    pub(crate) tables: Tables,
    pub(crate) sources: Sources,
    diagnostics: RefCell<IndexSet<Diagnostic>>,
    error_count: Cell<usize>,
}

impl Program {
    /// A program with no modules of its own. It can reach the library.
    pub fn new(options: Options) -> Result<Program, LoadError> {
        if let Some(fault) = vm_stdlib::load_error() {
            return Err(LoadError(fault.to_owned()));
        }
        Ok(Program {
            options,
            typed: Default::default(),
            checked: Default::default(),
            tables: Tables::default(),
            sources: Sources::default(),
            diagnostics: RefCell::default(),
            error_count: Cell::new(0),
        })
    }

    /// Reads `path` (with or without its `.m`) and all that it imports, and checks their
    /// declarations. Faults in the text are reported to the program, and are no `LoadError`.
    pub fn load(path: &Path, mut options: Options) -> Result<Program, LoadError> {
        let path = declare::main_file(path);
        let directory = path.parent().map(Path::to_owned).unwrap_or_default();
        options.search_directories.insert(0, directory);
        let program = Program::new(options)?;
        declare::load_main(&program, &path)?;
        Ok(program)
    }

    /// Reads a whole library module, and checks its declarations as a user's would be.
    pub fn load_library_module(&self, name: &str) -> Option<ModuleId> {
        declare::load_whole_library_module(self, name)
    }

    pub fn module(&self, id: ModuleId) -> &Module {
        &self.tables.modules[id.index()].module
    }

    pub fn type_definition(&self, id: TypeId) -> &TypeDefinition {
        declare::type_definition(self, id)
    }

    pub(crate) fn constructor(&self, id: ConstructorId) -> &Constructor {
        &self.type_definition(id.owner).constructors()[id.position as usize]
    }

    pub(crate) fn inst_definition(&self, id: InstId) -> &InstDefinition {
        declare::inst_definition(self, id)
    }

    pub fn predicate(&self, id: PredicateId) -> &Predicate {
        &self.tables.predicates[id.index()].0
    }

    pub(crate) fn mode_declaration(&self, id: ProcedureId) -> &ModeDeclaration {
        &self.predicate(id.predicate).modes[id.mode as usize]
    }

    pub fn clauses(&self, id: PredicateId) -> &[Clause] {
        let (predicate, clauses) = &self.tables.predicates[id.index()];
        clauses.get(self, predicate)
    }

    pub fn class(&self, id: ClassId) -> &Class {
        declare::class(self, id)
    }

    pub fn instance(&self, id: InstanceId) -> &Instance {
        &self.tables.instances[id.index()].0
    }

    /// The modules that are not the library's, the main one first.
    pub fn user_modules(&self) -> Vec<ModuleId> {
        self.tables.user_modules.borrow().clone()
    }

    /// The path of the module's file, and its whole decoded text.
    pub fn module_source(&self, module: ModuleId) -> (&str, &str) {
        let file = self.sources.file(self.module(module).span.file);
        (&file.path, &file.text)
    }

    /// Every predicate that the module defines, instance methods and generated ones included.
    pub fn predicates_of(&self, module: ModuleId) -> Vec<PredicateId> {
        declare::read_everything(self, module);
        let by_module = self.tables.predicates_by_module.borrow();
        let mut found = by_module.get(&module).cloned().unwrap_or_default();
        found.sort_by_key(|id| self.predicate(*id).span);
        found
    }

    pub fn types_in(&self, module: ModuleId) -> Vec<TypeId> {
        self.tables
            .types
            .all_in(self, module)
            .into_iter()
            .map(TypeId)
            .collect()
    }

    pub fn classes_in(&self, module: ModuleId) -> Vec<ClassId> {
        self.tables
            .classes
            .all_in(self, module)
            .into_iter()
            .map(ClassId)
            .collect()
    }

    /// The instances that the module defines.
    pub(crate) fn instances_in(&self, module: ModuleId) -> Vec<InstanceId> {
        declare::instances_in(self, module)
    }

    /// The class's instances in every module loaded so far.
    pub fn instances_of(&self, class: ClassId) -> Vec<InstanceId> {
        let modules = self.named_modules().chain(self.prompt_modules());
        let loaded = modules.filter(|module| self.tables.modules[module.index()].is_read());
        loaded
            .flat_map(|module| declare::instances_of(self, module, class))
            .collect()
    }

    /// What runs before `main`, in order: the initial values of mutables, and `initialise`.
    /// The library's come first, from the modules loaded so far; then each module's, after
    /// those of the modules that it imports.
    pub fn initialisers(&self) -> Vec<PredicateId> {
        declare::initialisers(self)
    }

    pub fn finalisers(&self) -> Vec<PredicateId> {
        declare::finalisers(self)
    }
}
