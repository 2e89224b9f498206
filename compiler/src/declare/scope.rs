//! Which modules a section sees, how much of each, and under which qualifiers.

use rustc_hash::FxHashSet;
use vm_grammar::items::{Item, Name, Section};
use vm_grammar::{QualifiedName, Span, Symbol};

use super::modules::{ModuleRecord, Namespace, contents, has, library_module};
use super::table::Slot;
use crate::diagnostics::Diagnostic;
use crate::program::{ModuleId, Program};

/// One section of one module.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'p> {
    pub program: &'p Program,
    pub module: ModuleId,
    pub section: Section,
}

/// What a scope sees of one module.
#[derive(Clone, Copy)]
pub(crate) struct View {
    pub module: ModuleId,
    /// Whether it sees the implementation section too.
    pub is_whole: bool,
    /// Whether the module is only used, not imported.
    pub needs_qualifier: bool,
}

impl<'p> Scope<'p> {
    /// The module's implementation section.
    pub fn body(program: &'p Program, module: ModuleId) -> Scope<'p> {
        Scope {
            program,
            module,
            section: Section::Implementation,
        }
    }

    /// The module's own items under a name, each with the scope in which it stands.
    pub fn items(
        program: &'p Program,
        module: ModuleId,
        namespace: Namespace,
        name: Symbol,
    ) -> impl Iterator<Item = (Scope<'p>, &'p Item)> {
        // Asking first leaves a library module unopened if it has nothing under the name.
        let entries = has(program, module, namespace, name)
            .then(|| contents(program, module).entries(namespace, name));
        entries
            .into_iter()
            .flatten()
            .filter_map(move |entry| Some((entry.scope(program, module), entry.item(program)?)))
    }

    pub fn record(self) -> &'p ModuleRecord {
        &self.program.tables.modules[self.module.index()]
    }

    /// The modules that this one sees whole.
    pub fn lineage(self) -> impl Iterator<Item = ModuleId> + use<'p> {
        let companions = self.record().companions.get().into_iter().flatten();
        self.ancestry().chain(companions.copied())
    }

    /// This module, then its parent, and so on.
    pub fn ancestry(self) -> impl Iterator<Item = ModuleId> + use<'p> {
        let modules = &self.program.tables.modules;
        std::iter::successors(Some(self.module), |module| {
            modules[module.index()].parent.get()
        })
    }

    pub fn views(self) -> &'p [View] {
        self.record().views[self.section as usize].get_or_init(|| {
            let mut views: Vec<View> = Vec::new();
            let mut add = |module, is_whole, needs_qualifier| match views
                .iter_mut()
                .find(|view| view.module == module)
            {
                Some(view) => view.needs_qualifier &= needs_qualifier,
                None => views.push(View {
                    module,
                    is_whole,
                    needs_qualifier,
                }),
            };
            for module in self.lineage() {
                add(
                    module,
                    module != self.module || self.section == Section::Implementation,
                    false,
                );
            }
            for importer in self.lineage() {
                // Earlier releases showed all an ancestor's imports to a submodule's interface too.
                let is_seen = |section| importer != self.module || section <= self.section;
                for import in &contents(self.program, importer).imports {
                    if let Some(module) = import.module.filter(|_| is_seen(import.section)) {
                        add(module, false, import.needs_qualifier);
                    }
                }
            }
            for (name, needs_qualifier) in [("builtin", false), ("private_builtin", true)] {
                library_module(self.program, name)
                    .inspect(|module| add(*module, false, needs_qualifier));
            }
            views
        })
    }

    /// The views, and the interfaces that those modules' interfaces import, and so on.
    pub fn indirect_views(self) -> &'p [View] {
        self.record().indirect_views.get_or_init(|| {
            let mut views = Scope::body(self.program, self.module).views().to_vec();
            let mut known: FxHashSet<ModuleId> = views.iter().map(|view| view.module).collect();
            let mut next = 0;
            while let Some(view) = views.get(next) {
                let interface = Scope {
                    module: view.module,
                    section: Section::Interface,
                    ..self
                };
                // A companion's imports are among the views already, and its own companions are not wanted.
                let is_companion = self.program.is_prompt(view.module);
                for further in if is_companion { &[] } else { interface.views() } {
                    if known.insert(further.module) {
                        views.push(View {
                            is_whole: false,
                            ..*further
                        });
                    }
                }
                next += 1;
            }
            views
        })
    }

    /// The views in which a name with these qualifiers may be found.
    pub fn views_for<'n>(
        self,
        name: &'n QualifiedName,
    ) -> impl Iterator<Item = &'p View> + use<'p, 'n> {
        self.views()
            .iter()
            .filter(move |view| match name.qualifier.as_slice() {
                [] => !view.needs_qualifier,
                qualifier => {
                    let omitted = omitted_prefix(self.program.module(view.module).name, qualifier);
                    omitted.is_some_and(|prefix| {
                        prefix.is_empty() || !view.needs_qualifier || self.imports_by_name(prefix)
                    })
                }
            })
    }

    fn imports_by_name(self, name: &str) -> bool {
        self.views()
            .iter()
            .any(|view| !view.needs_qualifier && self.program.module(view.module).name == name)
    }

    /// Whether the slot's definition is in sight, given that its name is. A prompt hides nothing.
    pub fn sees_body<T>(self, slot: &Slot<T>) -> bool {
        slot.is_transparent
            || self.program.is_prompt(slot.module)
            || self.lineage().any(|module| module == slot.module)
    }

    /// Whether an error has been reported that may have cost this scope a declaration.
    pub fn may_lack_declarations(self) -> bool {
        let views = Scope::body(self.program, self.module).views();
        views.iter().any(|view| {
            self.program.tables.modules[view.module.index()]
                .is_incomplete
                .get()
        })
    }

    /// The same for anything that a clause may name.
    pub fn may_lack_names(self) -> bool {
        let modules = &self.program.tables.modules;
        self.may_lack_declarations()
            || self
                .views()
                .iter()
                .any(|view| modules[view.module.index()].has_lost_constructors.get())
    }

    /// Reports a name that is being defined here, if its qualifier is some other module.
    pub fn check_defined_name(self, name: &Name) {
        let module = self.program.module(self.module).name;
        if omitted_prefix(module, &name.path.qualifier).is_none() {
            let error = Diagnostic::error(
                name.span,
                format!("`{}` cannot be defined in module `{module}`", name.path),
            );
            self.program
                .report(match self.program.source_text(name.span).contains("__") {
                    true => {
                        error.help("`__` is a module qualifier, like `.`; use a single underscore")
                    }
                    false => error.help("leave out the qualifier"),
                });
        }
    }

    pub fn error(self, span: Span, message: impl Into<String>) {
        self.program.report(Diagnostic::error(span, message));
    }

    /// Reports an error, and gives `None` for the caller to return.
    pub fn fail<T>(self, span: Span, message: impl Into<String>) -> Option<T> {
        self.refuse(Diagnostic::error(span, message))
    }

    /// The same for an error that has more to it than a message.
    pub fn refuse<T>(self, error: Diagnostic) -> Option<T> {
        self.program.report(error);
        None
    }
}

/// What is left of a module's name before `qualifier`, if the name ends with it.
pub(super) fn omitted_prefix(module: Symbol, qualifier: &[Symbol]) -> Option<&'static str> {
    qualifier
        .iter()
        .rev()
        .try_fold(module.as_str(), |rest, part| {
            let (before, last) = rest.rsplit_once('.').unwrap_or(("", rest));
            (*part == last).then_some(before)
        })
}
