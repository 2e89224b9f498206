//! The table of one kind of named definition: types, insts, modes or classes.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use elsa::FrozenVec;
use rustc_hash::FxHashMap;
use vm_grammar::items::{Item, ItemKind, Name, Section, TypeItemBody};
use vm_grammar::{Span, Symbol};

use super::modules::{Namespace, contents};
use super::{ByName, Scope, advice, cached};
use crate::diagnostics::{Diagnostic, join_with};
use crate::program::{Class, InstDefinition, Mode, ModuleId, Program, TypeDefinition};

/// How many definitions may stand in a row, each in terms of the next.
const LONGEST_CHAIN: usize = 1000;

pub(crate) trait Defined {
    const NAMESPACE: Namespace;
}

impl Defined for TypeDefinition {
    const NAMESPACE: Namespace = Namespace::Type;
}

impl Defined for InstDefinition {
    const NAMESPACE: Namespace = Namespace::Inst;
}

impl Defined for Option<Mode> {
    const NAMESPACE: Namespace = Namespace::Mode;
}

impl Defined for Class {
    const NAMESPACE: Namespace = Namespace::Class;
}

/// A name and arity in one module. It has a number before it has a value, so definitions can be recursive.
pub(crate) struct Slot<T> {
    pub module: ModuleId,
    pub name: Symbol,
    pub arity: usize,
    /// Its first declaration or definition.
    pub span: Span,
    pub is_exported: bool,
    /// Whether its definition is exported too.
    pub is_transparent: bool,
    /// Whether its value is being made. A definition that meets this is circular.
    pub is_open: Cell<bool>,
    value: OnceCell<T>,
}

impl<T> Slot<T> {
    fn new(module: ModuleId, name: Symbol, arity: usize, span: Span) -> Self {
        Slot {
            module,
            name,
            arity,
            span,
            is_exported: false,
            is_transparent: false,
            is_open: Cell::new(false),
            value: OnceCell::new(),
        }
    }

    /// The value, made by `make` the first time. The slot must not be open.
    pub fn value(&self, program: &Program, make: impl FnOnce() -> T) -> &T {
        self.value.get_or_init(|| {
            let open = &program.tables.open_definitions;
            let outer = open.replace(open.get() + 1);
            self.is_open.set(true);
            let value = make();
            self.is_open.set(false);
            open.set(outer);
            value
        })
    }
}

impl<T: Defined> Slot<T> {
    /// Its declarations and definitions, each with the scope in which it is read.
    pub fn items<'p>(&self, program: &'p Program) -> Vec<(Scope<'p>, &'p Item)> {
        let items = Scope::items(program, self.module, T::NAMESPACE, self.name);
        items
            .filter(|(_, item)| outline(item).is_some_and(|(_, arity, _)| arity == self.arity))
            .collect()
    }

    /// The first of the items that is not abstract. Any later one is reported.
    pub fn definition<'p>(&self, program: &'p Program) -> Option<(Scope<'p>, &'p Item)> {
        let mut items = self.items(program);
        // A type may have a definition in Mercury, and one in each foreign language.
        items.sort_by_key(|(_, item)| is_foreign(item));
        let mut definitions = items
            .into_iter()
            .filter_map(|(scope, item)| match outline(item)? {
                (name, _, true) => Some((scope, item, name.span)),
                _ => None,
            });
        let (scope, first, first_span) = definitions.next()?;
        for (_, _, span) in definitions.filter(|(_, item, _)| !is_foreign(item)) {
            let error = Diagnostic::error(span, format!("{} is defined twice", self.describe()));
            program.report(error.label(first_span, "the first definition"));
        }
        Some((scope, first))
    }

    pub fn definition_or_declaration<'p>(
        &self,
        program: &'p Program,
    ) -> Option<(Scope<'p>, &'p Item)> {
        self.definition(program)
            .or_else(|| self.items(program).first().copied())
    }

    pub fn describe(&self) -> String {
        format!("the {} `{}/{}`", T::NAMESPACE.noun(), self.name, self.arity)
    }
}

fn is_foreign(item: &Item) -> bool {
    matches!(&item.kind, ItemKind::Type(item) if matches!(item.body, TypeItemBody::Foreign))
}

/// An item's name, its arity, and whether it is a definition and not just abstract.
fn outline(item: &Item) -> Option<(&Name, usize, bool)> {
    Some(match &item.kind {
        ItemKind::Type(item) => (
            &item.name,
            item.parameters.len(),
            !matches!(item.body, TypeItemBody::Abstract),
        ),
        ItemKind::InstDefinition(item) | ItemKind::ModeDefinition(item) => {
            (&item.name, item.parameters.len(), true)
        }
        ItemKind::Class(item) => (&item.name, item.parameters.len(), item.methods.is_some()),
        _ => return None,
    })
}

pub(crate) struct Table<T> {
    slots: FrozenVec<Box<Slot<T>>>,
    by_name: ByName<u32>,
    /// What each section sees under a name with no qualifier.
    seen: RefCell<FxHashMap<(ModuleId, bool, Symbol), Vec<u32>>>,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Table {
            slots: FrozenVec::new(),
            by_name: ByName::default(),
            seen: RefCell::default(),
        }
    }
}

impl<T: Defined> Table<T> {
    pub fn slot(&self, id: u32) -> &Slot<T> {
        &self.slots[id as usize]
    }

    /// Adds a definition that no name leads to.
    pub fn add_nameless(&self, module: ModuleId, span: Span, value: T) -> u32 {
        let slot = Slot {
            value: value.into(),
            ..Slot::new(module, Symbol::new("_"), 0, span)
        };
        self.slots.push(Box::new(slot));
        self.slots.len() as u32 - 1
    }

    /// The module's own slots of that name, one for each arity.
    fn named(&self, program: &Program, module: ModuleId, name: Symbol) -> Rc<[u32]> {
        cached(program, &self.by_name, (module, T::NAMESPACE, name), || {
            let mut slots: Vec<Slot<T>> = Vec::new();
            for (scope, item) in Scope::items(program, module, T::NAMESPACE, name) {
                let Some((written, arity, is_definition)) = outline(item) else {
                    continue;
                };
                let index = slots
                    .iter()
                    .position(|slot| slot.arity == arity)
                    .unwrap_or_else(|| {
                        slots.push(Slot::new(module, name, arity, written.span));
                        slots.len() - 1
                    });
                let is_exported = scope.section == Section::Interface;
                slots[index].is_exported |= is_exported;
                slots[index].is_transparent |= is_exported && is_definition;
            }
            let first = self.slots.len() as u32;
            slots
                .into_iter()
                .for_each(|slot| self.slots.push(Box::new(slot)));
            (first..self.slots.len() as u32).collect()
        })
    }

    pub fn exact(
        &self,
        program: &Program,
        module: ModuleId,
        name: Symbol,
        arity: usize,
    ) -> Option<u32> {
        self.named(program, module, name)
            .iter()
            .copied()
            .find(|id| self.slot(*id).arity == arity)
    }

    /// The module's own slots, in the order of their declaration.
    pub fn all_in(&self, program: &Program, module: ModuleId) -> Vec<u32> {
        let names = contents(program, module).names(T::NAMESPACE);
        names
            .flat_map(|name| self.named(program, module, Symbol::new(name)).to_vec())
            .collect()
    }

    /// The slots of that name that the scope sees, of every arity.
    pub fn visible(&self, scope: Scope, name: &Name) -> Vec<u32> {
        if !name.path.qualifier.is_empty() {
            return self.search(scope, name);
        }
        let key = (
            scope.module,
            scope.section == Section::Interface,
            name.path.name,
        );
        let known = self.seen.borrow().get(&key).cloned();
        known.unwrap_or_else(|| {
            let found = self.search(scope, name);
            self.seen.borrow_mut().insert(key, found.clone());
            found
        })
    }

    fn search(&self, scope: Scope, name: &Name) -> Vec<u32> {
        let mut found = Vec::new();
        for view in scope.views_for(&name.path) {
            let named = self.named(scope.program, view.module, name.path.name);
            found.extend(
                named
                    .iter()
                    .filter(|id| view.is_whole || self.slot(**id).is_exported),
            );
        }
        found
    }

    /// The one slot that the name means. `None` after reporting an error.
    pub fn find(&self, scope: Scope, name: &Name, arity: usize) -> Option<u32> {
        let program = scope.program;
        let (mut fitting, others): (Vec<u32>, _) = self
            .visible(scope, name)
            .into_iter()
            .partition(|id| self.slot(*id).arity == arity);
        let module_of = |id: &u32| program.module(self.slot(*id).module).name;
        if fitting.len() > 1 && !name.path.qualifier.is_empty() {
            let is_exact =
                |id: &u32| module_of(id).as_str().split('.').count() == name.path.qualifier.len();
            if fitting.iter().any(is_exact) {
                fitting.retain(is_exact);
            }
        }
        let described = || format!("{} `{}/{arity}`", T::NAMESPACE.noun(), name.path);
        let error = match fitting.as_slice() {
            [_] if program.tables.open_definitions.get() > LONGEST_CHAIN => Diagnostic::error(
                name.span,
                format!(
                    "more than {LONGEST_CHAIN} definitions in a row lead to the {}",
                    described()
                ),
            ),
            [only] => return Some(*only),
            [] if scope.may_lack_declarations() => return None,
            [] => Diagnostic {
                help: match others.is_empty() {
                    true => advice(scope, &[T::NAMESPACE], &name.path),
                    false => Some(self.arity_advice(name, &others)),
                },
                ..Diagnostic::error(name.span, format!("undefined {}", described()))
            },
            several => {
                let choices = several
                    .iter()
                    .map(|id| format!("`{}.{}`", module_of(id), name.path.name));
                Diagnostic::error(name.span, format!("the {} is ambiguous", described()))
                    .help(format!("write {}", join_with("or", choices)))
            }
        };
        program.report(error);
        None
    }

    fn arity_advice(&self, name: &Name, slots: &[u32]) -> String {
        let mut arities: Vec<usize> = slots.iter().map(|id| self.slot(*id).arity).collect();
        arities.sort_unstable();
        arities.dedup();
        let noun = if arities == [1] {
            "argument"
        } else {
            "arguments"
        };
        format!(
            "`{}` takes {} {noun}",
            name.path,
            join_with("or", arities.iter().map(usize::to_string))
        )
    }
}
