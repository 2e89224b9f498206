//! One module's items, indexed by the names that they declare.

use std::cell::OnceCell;

use elsa::FrozenMap;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};
use smallvec::SmallVec;
use vm_grammar::items::{
    Index, IndexedItem, Item, ItemKind, Name, Namespace, PredicateKind, Section, Target,
    declared_names,
};
use vm_grammar::{FileId, Reader, Symbol};

use crate::declare::Scope;
use crate::program::{ModuleId, Program};

#[derive(Clone, Default)]
pub(crate) enum Provenance {
    #[default]
    Written,
    Mutable,
    Promise,
    /// The declaration of a predicate that works on this one's table, through this primitive.
    TableAccess(Box<Target>, &'static str),
}

pub(crate) struct Entry {
    pub section: Section,
    pub provenance: Provenance,
    /// Where to read the item, if it has not been read.
    pub start: (FileId, u32),
    /// For a clause in the library, the kind of its predicate and the number of arguments.
    pub clause_of: Option<(PredicateKind, usize)>,
    item: OnceCell<Option<Box<Item>>>,
}

impl Entry {
    /// `None` if it has a syntax error, which has been reported.
    pub fn item(&self, program: &Program) -> Option<&Item> {
        let read = || read_item(program, self.start.0, self.start.1).map(Box::new);
        self.item.get_or_init(read).as_deref()
    }

    pub(super) fn item_if_read(&self) -> Option<&Item> {
        self.item.get()?.as_deref()
    }

    pub fn scope<'p>(&self, program: &'p Program, module: ModuleId) -> Scope<'p> {
        let section = self.section;
        Scope {
            program,
            module,
            section,
        }
    }
}

pub(crate) struct Import {
    pub name: Name,
    /// `None` if it was not found.
    pub module: Option<ModuleId>,
    pub section: Section,
    pub needs_qualifier: bool,
    /// Added for the sake of generated code.
    pub is_implicit: bool,
}

#[derive(Default)]
pub(crate) struct Contents {
    /// The items that were read with the module.
    pub all: Vec<Entry>,
    index: IndexMap<(Namespace, Symbol), SmallVec<[u32; 4]>, FxBuildHasher>,
    /// A library module's other items, and their file.
    unread: (Index<'static>, FileId),
    /// Those that have been looked up, by offset.
    looked_up: FrozenMap<u32, Box<Entry>, FxBuildHasher>,
    pub imports: Vec<Import>,
    /// The bare names of the submodules, nested or separate, and where each is declared.
    pub submodules: Vec<(Name, Section)>,
    /// The positions of the `initialise` and `finalise` declarations.
    pub start_and_end: Vec<usize>,
    /// The names at the start of items that had syntax errors.
    pub broken_names: FxHashSet<Symbol>,
    /// Whether such an item started with no name.
    pub has_nameless_fault: bool,
}

impl Contents {
    pub(super) fn indexed(index: Index<'static>, file: FileId) -> Self {
        Contents {
            unread: (index, file),
            ..Contents::default()
        }
    }

    pub fn has(&self, namespace: Namespace, name: Symbol) -> bool {
        self.index.contains_key(&(namespace, name))
            || self.unread_items(namespace, name).next().is_some()
    }

    pub fn entries(&self, namespace: Namespace, name: Symbol) -> impl Iterator<Item = &Entry> {
        let unread = self.unread_items(namespace, name);
        unread
            .map(|item| self.entry_for(item))
            .chain(self.read_entries(namespace, name))
    }

    /// In the order of their first items.
    pub fn names(&self, namespace: Namespace) -> impl Iterator<Item = &'static str> {
        let is_new = move |key: &&(Namespace, Symbol)| {
            key.0 == namespace && self.unread_items(namespace, key.1).next().is_none()
        };
        let read = self.index.keys().filter(is_new).map(|key| key.1.as_str());
        self.unread.0.names(namespace).chain(read)
    }

    pub fn exports(&self, namespace: Namespace, name: Symbol) -> bool {
        let unread = self.unread_items(namespace, name).map(|item| item.section);
        unread
            .chain(
                self.read_entries(namespace, name)
                    .map(|entry| entry.section),
            )
            .any(|section| section == Section::Interface)
    }

    fn read_entries(&self, namespace: Namespace, name: Symbol) -> impl Iterator<Item = &Entry> {
        let positions = self.index.get(&(namespace, name)).into_iter().flatten();
        positions.map(|position| &self.all[*position as usize])
    }

    fn unread_items(
        &self,
        namespace: Namespace,
        name: Symbol,
    ) -> impl Iterator<Item = IndexedItem> + use<> {
        self.unread.0.items(namespace, name.as_str())
    }

    fn entry_for(&self, item: IndexedItem) -> &Entry {
        self.looked_up.get(&item.offset).unwrap_or_else(|| {
            let entry = Entry {
                section: item.section,
                provenance: Provenance::Written,
                start: (self.unread.1, item.offset),
                clause_of: item.clause_of,
                item: OnceCell::new(),
            };
            self.looked_up.insert(item.offset, Box::new(entry))
        })
    }

    /// Whether an item under this name may have been lost to a syntax error.
    pub fn may_have_lost(&self, name: Symbol) -> bool {
        self.has_nameless_fault || self.broken_names.contains(&name)
    }

    /// Files the entry that is about to be pushed under a name.
    fn file_under(&mut self, namespace: Namespace, name: Symbol) {
        let position = self.all.len() as u32;
        let positions = self.index.entry((namespace, name)).or_default();
        if positions.last() != Some(&position) {
            positions.push(position);
        }
    }

    pub(super) fn add_import(
        &mut self,
        section: Section,
        name: Name,
        needs_qualifier: bool,
        is_implicit: bool,
    ) {
        self.imports.push(Import {
            name,
            module: None,
            section,
            needs_qualifier,
            is_implicit,
        });
    }

    pub(super) fn add(&mut self, section: Section, item: Item, provenance: Provenance) {
        match &item.kind {
            ItemKind::Import(names) | ItemKind::Use(names) => {
                for name in names {
                    self.add_import(
                        section,
                        name.clone(),
                        matches!(item.kind, ItemKind::Use(_)),
                        false,
                    );
                }
            }
            ItemKind::Include(names) => self
                .submodules
                .extend(names.iter().map(|name| (name.clone(), section))),
            ItemKind::Initialise(_) | ItemKind::Finalise(_) => {
                self.start_and_end.push(self.all.len())
            }
            kind => declared_names(kind, &mut |namespace, name| {
                self.file_under(namespace, name.path.name)
            }),
        }
        self.all.push(Entry {
            section,
            provenance,
            start: (item.span.file, item.span.start),
            clause_of: None,
            item: OnceCell::from(Some(Box::new(item))),
        });
    }
}

/// `None` after reporting a syntax error.
pub(crate) fn read_item(program: &Program, file: FileId, offset: u32) -> Option<Item> {
    let term = Reader::new(&program.sources.file(file).text, file)
        .starting_at(offset as usize)
        .next()?;
    let item = term.and_then(|term| Item::from_term(&term));
    item.map_err(|error| program.report(error.into())).ok()
}
