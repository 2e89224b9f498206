//! The definitions in the units in which they are compiled, and which units need which.
//!
//! Needs are told by bare names: a unit needs every other that defines a name which it mentions.

use std::collections::VecDeque;
use std::rc::Rc;

use petgraph::algo::tarjan_scc;
use petgraph::graph::DiGraph;
use rustc_hash::{FxHashMap, FxHashSet};
use vm_compiler::program::ModuleId;
use vm_grammar::items::{ItemKind, Pragma};
use vm_grammar::{Symbol, Term};

use super::Workspace;
use crate::repl::definitions::{Definition, Subject};

/// So many of the latest units are always in sight, for a misspelt name to be put right.
const RECENT_UNITS: usize = 20;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Key {
    /// The predicates and functions of one name, with their pragmas.
    Code(Symbol),
    Single(Subject),
}

impl Key {
    pub fn of(definition: &Definition) -> Key {
        match &definition.item.kind {
            ItemKind::Pragma(Pragma::Predicate { target, .. }) => Key::Code(target.name.path.name),
            _ => Key::of_subject(&definition.subject),
        }
    }

    pub fn of_subject(subject: &Subject) -> Key {
        match subject {
            Subject::Predicate(_, name, _) => Key::Code(*name),
            other => Key::Single(other.clone()),
        }
    }

    /// A lasting unit sees no code.
    pub fn is_lasting(&self) -> bool {
        matches!(self, Key::Single(subject) if subject.is_lasting())
    }

    /// Any code may use an instance, without naming it.
    fn is_instance(&self) -> bool {
        matches!(self, Key::Single(Subject::Instance(..)))
    }

    /// The only name by which a lasting unit can need it. Another type's constructor is no need.
    fn lasting_name(&self) -> Option<Symbol> {
        match self {
            Key::Single(Subject::Named(_, name, _)) => Some(stem(name.as_str())),
            _ => None,
        }
    }
}

pub struct Unit {
    /// Never empty.
    pub definitions: Vec<Definition>,
    defines: FxHashSet<Symbol>,
    pub mentions: FxHashSet<Symbol>,
}

impl Unit {
    pub fn new(workspace: &Workspace, definitions: Vec<Definition>) -> Option<Rc<Unit>> {
        let items = definitions.iter().map(|each| each.item.clone());
        let defines = workspace
            .program
            .names_defined_by(workspace.base.module, items);
        let unit = Unit {
            defines: defines.into_iter().map(stem).collect(),
            mentions: (definitions.iter().flat_map(|each| mentions(&each.term))).collect(),
            definitions,
        };
        (!unit.definitions.is_empty()).then(|| Rc::new(unit))
    }
}

pub fn mentions(term: &Term) -> impl Iterator<Item = Symbol> {
    let names = term.subterms().filter_map(Term::qualified);
    names.map(|(name, _)| stem(name.name.as_str()))
}

/// `'new c'` is a use of `c`, and `^ f :=` is one of `'f :='`.
fn stem(name: &str) -> Symbol {
    Symbol::new(name.trim_start_matches("new ").trim_end_matches(" :="))
}

#[derive(Clone)]
struct Entry {
    unit: Rc<Unit>,
    /// `None` while it waits to be compiled.
    module: Option<ModuleId>,
}

type Index = FxHashMap<Symbol, FxHashSet<Key>>;

#[derive(Default)]
pub struct Units {
    entries: FxHashMap<Key, Entry>,
    definers: Index,
    users: Index,
    instances: FxHashSet<Key>,
    recent: VecDeque<Key>,
    /// What each step since the last `commit` replaced.
    journal: Vec<(Key, Option<Entry>)>,
}

impl Units {
    pub fn get(&self, key: &Key) -> Option<&Rc<Unit>> {
        self.entries.get(key).map(|entry| &entry.unit)
    }

    pub fn definitions(&self, key: &Key) -> &[Definition] {
        self.get(key).map_or(&[], |unit| &unit.definitions)
    }

    pub fn module(&self, key: &Key) -> Option<ModuleId> {
        self.entries.get(key)?.module
    }

    /// In no particular order.
    pub fn keys(&self) -> impl Iterator<Item = &Key> {
        self.entries.keys()
    }

    pub fn code(&self) -> impl Iterator<Item = &Key> {
        self.keys().filter(|key| !key.is_lasting())
    }

    pub fn users(&self, name: Symbol) -> impl Iterator<Item = &Key> {
        self.users.get(&name).into_iter().flatten()
    }

    /// The code that mentions one of the unit's names.
    pub fn callers<'u>(&'u self, unit: &'u Unit) -> impl Iterator<Item = &'u Key> {
        let users = unit.defines.iter().flat_map(|&name| self.users(name));
        users.filter(|user| !user.is_lasting())
    }

    /// The units that must be compiled again if this one is.
    pub fn dependants(&self, key: &Key) -> Vec<Key> {
        if key.is_instance() {
            return self.code().cloned().collect();
        }
        let callers = self
            .get(key)
            .into_iter()
            .flat_map(|unit| self.callers(unit));
        let users = key
            .lasting_name()
            .into_iter()
            .flat_map(|name| self.users(name));
        callers.chain(users).cloned().collect()
    }

    /// The modules to see for the sake of these names: code first, and then the latest first.
    pub fn modules_for(
        &self,
        names: impl Iterator<Item = Symbol>,
        is_lasting: bool,
    ) -> Vec<ModuleId> {
        let definers = names.filter_map(|name| self.definers.get(&name)).flatten();
        let keys = definers.chain(&self.instances).chain(&self.recent);
        let mut found: Vec<_> = keys
            .filter(|key| !is_lasting || key.is_lasting())
            .filter_map(|key| Some((!key.is_lasting(), self.module(key)?)))
            .collect();
        found.sort_unstable_by_key(|&(is_code, module)| (is_code, module.0));
        found.dedup();
        found.into_iter().rev().map(|(_, module)| module).collect()
    }

    /// Sorts units into groups that need each other in a circle. A group needs only earlier ones.
    pub fn groups(&self, mut keys: Vec<Key>) -> Vec<Vec<Key>> {
        keys.retain(|key| self.entries.contains_key(key));
        keys.sort_by_cached_key(|key| (!key.is_lasting(), self.definitions(key)[0].item.span));
        let mut needs = DiGraph::<&Key, ()>::new();
        let nodes: FxHashMap<_, _> = keys.iter().map(|key| (key, needs.add_node(key))).collect();
        for key in &keys {
            for user in self
                .dependants(key)
                .iter()
                .filter_map(|user| nodes.get(user))
            {
                needs.add_edge(*user, nodes[key], ());
            }
        }
        let group = |mut nodes: Vec<_>| {
            nodes.sort_unstable();
            nodes
                .into_iter()
                .map(|node| Key::clone(needs[node]))
                .collect()
        };
        tarjan_scc(&needs).into_iter().map(group).collect()
    }

    /// Adds, replaces or removes a unit. It is then not compiled.
    pub fn set(&mut self, key: &Key, unit: Option<Rc<Unit>>) {
        let entry = unit.map(|unit| Entry { unit, module: None });
        let old = self.exchange(key, entry);
        self.journal.push((key.clone(), old));
        if !self.recent.contains(key) {
            self.recent.truncate(RECENT_UNITS - 1);
            self.recent.push_front(key.clone());
        }
    }

    pub fn set_module(&mut self, key: &Key, module: Option<ModuleId>) {
        if let Some(entry) = self.entries.get_mut(key) {
            self.journal.push((key.clone(), Some(entry.clone())));
            entry.module = module;
        }
    }

    pub fn commit(&mut self) {
        self.journal.clear();
    }

    /// Goes back to the last `commit`, and gives the modules that the changed units had then.
    pub fn undo(&mut self) -> Vec<ModuleId> {
        let journal = std::mem::take(&mut self.journal);
        for (key, old) in journal.iter().rev() {
            self.exchange(key, old.clone());
        }
        journal
            .iter()
            .filter_map(|(key, _)| self.module(key))
            .collect()
    }

    fn exchange(&mut self, key: &Key, new: Option<Entry>) -> Option<Entry> {
        let old = self.entries.remove(key);
        if let Some(old) = &old {
            self.file(key, &old.unit, |keys| _ = keys.remove(key));
        }
        if let Some(new) = new {
            self.file(key, &new.unit, |keys| _ = keys.insert(key.clone()));
            self.entries.insert(key.clone(), new);
        }
        old
    }

    /// Edits each set of keys in which the unit belongs.
    fn file(&mut self, key: &Key, unit: &Unit, edit: impl Fn(&mut FxHashSet<Key>)) {
        for (index, names) in [
            (&mut self.definers, &unit.defines),
            (&mut self.users, &unit.mentions),
        ] {
            names
                .iter()
                .for_each(|&name| edit(index.entry(name).or_default()));
        }
        if key.is_instance() {
            edit(&mut self.instances);
        }
    }
}
