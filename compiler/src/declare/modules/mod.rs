//! Modules: finding them, reading them, and indexing their items by name.

mod contents;
mod files;
mod generated;
mod library;
mod load;
mod lost;
mod mutables;
mod outline;
mod prompt;

use std::borrow::Cow;
use std::cell::{Cell, OnceCell};

use vm_grammar::items::Index;
pub(crate) use vm_grammar::items::Namespace;
use vm_grammar::{Span, Symbol};

use super::scope::View;
use crate::program::{Module, ModuleId, Program};

pub(super) use contents::{Contents, Entry, Provenance, read_item};
pub use files::LoadError;
pub(super) use files::read_beside;
pub(crate) use files::{main_file, source_text};
pub(crate) use library::may_export_predicate;
pub(super) use library::{has, index_for_advice};
pub(crate) use load::{load_main, load_whole_library_module};
pub use prompt::Roster;

pub(crate) struct ModuleRecord {
    pub module: Module,
    pub(super) parent: Cell<Option<ModuleId>>,
    /// Set only for a module typed at a prompt: the modules that it sees as it would a parent.
    pub(super) companions: OnceCell<Vec<ModuleId>>,
    /// Set when a user's module is loaded, and when a library module is first looked into.
    contents: OnceCell<Contents>,
    /// A library module's.
    index: OnceCell<Index<'static>>,
    /// For each section.
    pub(super) views: [OnceCell<Vec<View>>; 2],
    pub(super) indirect_views: OnceCell<Vec<View>>,
    /// Whether it lost an import or a declaration to an error.
    pub(super) is_incomplete: Cell<bool>,
    /// Whether it lost constructors, which only clauses could miss.
    pub(super) has_lost_constructors: Cell<bool>,
    pub(super) is_resolved: Cell<bool>,
}

impl ModuleRecord {
    pub fn is_read(&self) -> bool {
        self.contents.get().is_some()
    }
}

fn register(program: &Program, name: Symbol, span: Span, is_library: bool) -> ModuleId {
    let tables = &program.tables;
    let id = ModuleId(tables.modules.len() as u32);
    tables.modules.push(Box::new(ModuleRecord {
        module: Module {
            name,
            span,
            is_library,
        },
        parent: Cell::new(None),
        companions: OnceCell::new(),
        contents: OnceCell::new(),
        index: OnceCell::new(),
        views: Default::default(),
        indirect_views: OnceCell::new(),
        is_incomplete: Cell::new(false),
        has_lost_constructors: Cell::new(false),
        is_resolved: Cell::new(false),
    }));
    tables
        .modules_by_name
        .borrow_mut()
        .insert((name, is_library), id);
    id
}

fn registered(program: &Program, name: Symbol, is_library: bool) -> Option<ModuleId> {
    program
        .tables
        .modules_by_name
        .borrow()
        .get(&(name, is_library))
        .copied()
}

fn parent_name(name: Symbol) -> Option<Symbol> {
    name.as_str()
        .rsplit_once('.')
        .map(|(parent, _)| Symbol::new(parent))
}

/// Gives a library module its number, without reading it.
pub(crate) fn library_module(program: &Program, name: &str) -> Option<ModuleId> {
    let symbol = Symbol::new(name);
    registered(program, symbol, true).or_else(|| {
        let file = program.sources.add(
            &format!("{name}.m"),
            Cow::Borrowed(vm_stdlib::source(name)?),
        );
        let id = register(
            program,
            symbol,
            Span {
                file,
                start: 0,
                end: 0,
            },
            true,
        );
        let parent =
            parent_name(symbol).and_then(|parent| library_module(program, parent.as_str()));
        program.tables.modules[id.index()].parent.set(parent);
        Some(id)
    })
}

pub(super) fn contents(program: &Program, module: ModuleId) -> &Contents {
    program.tables.modules[module.index()]
        .contents
        .get_or_init(|| load::complete(program, module, library::open(program, module)))
}
