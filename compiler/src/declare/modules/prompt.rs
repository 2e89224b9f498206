//! Modules that are typed at a prompt, and the replacing of modules in a program that lives on.
//!
//! Nothing leaves the program's tables, since code and values may still refer to it. A module
//! that has been replaced is retired: no import finds it, and its instances do not count.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use vm_grammar::items::{Item, Namespace, Section};
use vm_grammar::{FileId, LineDirective, Span, Symbol};

use super::{Contents, LoadError, Provenance, files, generated, load, register};
use crate::declare::Scope;
use crate::program::{Clause, ModuleId, Predicate, PredicateId, PredicateKind, Program, Purity};

/// Which files' modules were in force at some moment.
pub struct Roster {
    names: FxHashMap<(Symbol, bool), ModuleId>,
    user_modules: Vec<ModuleId>,
    module_count: u32,
}

impl Program {
    /// Keeps some typed text for the sake of messages, and gives it back with its file.
    /// Its first line is numbered `line`.
    pub fn add_input(&self, name: &str, text: &str, line: u32) -> (FileId, &str) {
        // A directive numbers the line after its own.
        let id = self.sources.add(name, format!("\n{text}").into());
        let file = self.sources.file(id);
        file.line_directives
            .replace(vec![LineDirective { offset: 0, line }]);
        (id, &file.text)
    }

    /// Adds a module of these items, and checks its declarations. It sees all that its
    /// `companions` see, and what it does not declare is inferred. It cannot be imported.
    pub fn add_prompt_module(
        &self,
        name: &str,
        items: impl IntoIterator<Item = Item>,
        companions: &[ModuleId],
    ) -> ModuleId {
        let mut contents = Contents::default();
        let mut span = Span::default();
        for item in items {
            span = item.span;
            contents.add(Section::Implementation, item, Provenance::Written);
        }
        let (name, names) = (Symbol::new(name), &self.tables.modules_by_name);
        let namesake = super::registered(self, name, false);
        let id = register(self, name, span, false);
        match namesake {
            Some(namesake) => names.borrow_mut().insert((name, false), namesake),
            None => names.borrow_mut().remove(&(name, false)),
        };
        let record = &self.tables.modules[id.index()];
        record.companions.get_or_init(|| {
            let lineage = |&module: &ModuleId| Scope::body(self, module).ancestry();
            companions.iter().flat_map(lineage).collect()
        });
        let contents = load::complete(self, id, contents);
        if !contents.start_and_end.is_empty()
            || contents.names(Namespace::Instance).next().is_some()
        {
            self.tables.far_reaching_prompts.borrow_mut().push(id);
        }
        record.contents.get_or_init(|| contents);
        load::adopt(self, id, |module| module != id);
        id
    }

    /// The names that a module of these items would offer, with those that the compiler makes up.
    /// It would be named as the module `beside` is.
    /// Any fault in them is left for that module to report.
    pub fn names_defined_by(
        &self,
        beside: ModuleId,
        items: impl IntoIterator<Item = Item>,
    ) -> Vec<&'static str> {
        use Namespace::{Class, Constructor, Field, Inst, Mode, Predicate, Type};
        let mut contents = Contents::default();
        for item in items {
            contents.add(Section::Implementation, item, Provenance::Written);
        }
        generated::add_items(self, beside, &mut contents);
        self.take_diagnostics();
        let namespaces = [Type, Inst, Mode, Class, Predicate, Constructor, Field];
        let names = namespaces.into_iter().map(|each| contents.names(each));
        names.flatten().collect()
    }

    /// Adds a predicate of one clause to a prompt module. No name leads to it.
    pub(crate) fn add_goal(&self, module: ModuleId, purity: Purity, clause: Clause) -> PredicateId {
        let pairs = clause.arguments.iter().filter_map(|term| term.functor());
        let hidden = 2 * usize::from(clause.is_grammar_rule);
        let count = clause.arguments.len() + pairs.count() + hidden;
        let (name, kind) = (Symbol::new("goal"), PredicateKind::Predicate);
        let predicate = Predicate {
            purity,
            ..Predicate::new(module, name, kind, count, clause.span)
        };
        self.tables.add_predicate(predicate, vec![clause])
    }

    pub(crate) fn is_prompt(&self, module: ModuleId) -> bool {
        let record = &self.tables.modules[module.index()];
        record.companions.get().is_some()
    }

    /// Whether the module's predicates may leave out their declarations.
    pub(crate) fn infers_in(&self, module: ModuleId) -> bool {
        self.options.infer_all || self.is_prompt(module)
    }

    /// The prompt modules in force that have instances or initialisers, oldest first.
    pub(crate) fn prompt_modules(&self) -> impl Iterator<Item = ModuleId> {
        let modules = self.tables.far_reaching_prompts.borrow().clone();
        modules
            .into_iter()
            .filter(|&module| !self.is_retired(module))
    }

    /// The modules in force that come from files or the library, oldest first.
    pub(crate) fn named_modules(&self) -> impl Iterator<Item = ModuleId> {
        let mut modules: Vec<_> = self
            .tables
            .modules_by_name
            .borrow()
            .values()
            .copied()
            .collect();
        modules.sort_unstable();
        modules.into_iter()
    }

    /// The modules whose names the module can use, itself included.
    pub fn visible_modules(&self, from: ModuleId) -> Vec<ModuleId> {
        let views = Scope::body(self, from).views();
        views.iter().map(|view| view.module).collect()
    }

    /// Where modules are looked for, in order.
    pub fn search_directories(&self) -> Vec<PathBuf> {
        let beside = self.tables.loaded_directories.borrow();
        let given = &self.options.search_directories;
        beside.iter().rev().chain(given).cloned().collect()
    }

    /// Whether a file or the library offers a module of this name.
    pub fn offers_module(&self, name: &str) -> bool {
        vm_stdlib::is_standard(name)
            || vm_stdlib::source(name).is_some()
            || files::named_after(self, Symbol::new(name)).is_some()
    }

    /// Reads a main module, with or without its `.m`, and all that it imports.
    pub fn load_file(&self, path: &Path) -> Result<ModuleId, LoadError> {
        let path = files::main_file(path);
        let directory = path.parent().map(Path::to_owned).unwrap_or_default();
        self.tables.loaded_directories.borrow_mut().push(directory);
        load::load_main(self, &path)
    }

    pub fn retire(&self, module: ModuleId) {
        let tables = &self.tables;
        tables.retired.borrow_mut().insert(module);
        tables.user_modules.borrow_mut().retain(|&id| id != module);
        let mut names = tables.modules_by_name.borrow_mut();
        names.retain(|_, id| *id != module);
    }

    pub fn is_retired(&self, module: ModuleId) -> bool {
        self.tables.retired.borrow().contains(&module)
    }

    pub fn roster(&self) -> Roster {
        Roster {
            names: self.tables.modules_by_name.borrow().clone(),
            user_modules: self.user_modules(),
            module_count: self.tables.modules.len() as u32,
        }
    }

    /// Puts the modules of the roster back in force, with the `revived` prompt modules, and
    /// retires all later ones but the library's.
    pub fn restore(&self, roster: Roster, revived: &[ModuleId]) {
        let tables = &self.tables;
        for module in roster.user_modules.iter().chain(revived) {
            tables.retired.borrow_mut().remove(module);
        }
        (roster.module_count..tables.modules.len() as u32)
            .map(ModuleId)
            .filter(|&module| !self.module(module).is_library)
            .for_each(|module| self.retire(module));
        tables.user_modules.replace(roster.user_modules);
        tables.modules_by_name.borrow_mut().extend(roster.names);
    }
}
