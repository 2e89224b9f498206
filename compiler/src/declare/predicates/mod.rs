//! Gathers the declarations, modes, clauses and pragmas under one name into predicates.

mod clauses;
mod declarations;
mod finish;
mod pragmas;
mod start_and_end;

use std::cell::OnceCell;
use std::rc::Rc;

use vm_grammar::items::{Head, ItemKind, Pragma};
use vm_grammar::{FileId, Symbol};

use super::modules::{Entry, Provenance, contents};
use super::{Namespace, cached};
use crate::diagnostics::Diagnostic;
use crate::program::{
    ClassId, Clause, Determinism, Inst, Mode, ModeDeclaration, ModuleId, Origin, Predicate,
    PredicateId, PredicateKind, Program, Signature,
};
pub(crate) use clauses::Clauses;
pub(super) use clauses::attach;
pub(super) use start_and_end::start_or_end_predicate;
pub(crate) use start_and_end::{finalisers, initialisers};

/// A predicate whose items are still being gathered.
struct Draft {
    predicate: Predicate,
    clauses: Vec<Clause>,
    /// Where its clauses start, if they can wait to be read.
    unread_clauses: Vec<(FileId, u32)>,
    /// The insts that come with the types of some arguments, by position.
    type_insts: Vec<(usize, Inst)>,
    is_declared: bool,
    /// Whether its declaration gives its one mode too.
    has_combined_mode: bool,
    /// Whether it was given a mode, even a faulty one.
    has_mode: bool,
    /// Whether it was given a clause, even a faulty one.
    has_clause: bool,
}

impl Draft {
    fn describe(&self) -> String {
        self.predicate.describe()
    }

    /// Adds the predicate to the program. Where an argument's type brings an inst, `ground` means that inst.
    fn commit(mut self, program: &Program) -> PredicateId {
        for mode in self.predicate.modes.as_mut() {
            for (position, inst) in &self.type_insts {
                let Mode { initial, last } = &mut mode.arguments[*position];
                for plain in [initial, last]
                    .into_iter()
                    .filter(|each| **each == Mode::IN.initial)
                {
                    *plain = inst.clone();
                }
            }
        }
        let clauses = match self.unread_clauses.is_empty() {
            true => self.clauses.into(),
            false => Clauses {
                read: OnceCell::new(),
                starts: self.unread_clauses,
            },
        };
        program.tables.add_predicate(self.predicate, clauses)
    }

    fn refuse(&mut self, program: &Program, error: Diagnostic) {
        self.predicate.is_faulty = true;
        program.report(error);
    }
}

/// The predicates of one name in one module, or the methods of one class.
pub(super) struct Drafts<'p> {
    program: &'p Program,
    module: ModuleId,
    drafts: Vec<Draft>,
    /// The methods of the module's classes that have the name.
    methods: Vec<PredicateId>,
    /// Whether a declaration had an error that hides its arity.
    has_unknown_arity: bool,
}

/// The module's own predicates and functions of that name.
pub(crate) fn predicates_named(
    program: &Program,
    module: ModuleId,
    name: Symbol,
) -> Rc<[PredicateId]> {
    let key = (module, Namespace::Predicate, name);
    cached(program, &program.tables.predicates_by_name, key, || {
        let mut drafts = Drafts::new(program, module);
        drafts.gather_all(name);
        drafts.finish()
    })
}

/// Gives a function with no mode its default one. A predicate with no arguments has only one possible mode.
fn add_default_mode(draft: &Draft) {
    let predicate = &draft.predicate;
    let (arguments, determinism) = match (predicate.kind, predicate.argument_count) {
        _ if draft.has_mode || !predicate.modes.is_empty() => return,
        (PredicateKind::Function, count @ 1..) => (
            [vec![Mode::IN; count - 1], vec![Mode::OUT]].concat(),
            Some(Determinism::Det),
        ),
        (PredicateKind::Predicate, 0) => (Vec::new(), None),
        _ => return,
    };
    let span = predicate.span;
    predicate.modes.push(Box::new(ModeDeclaration {
        span,
        arguments,
        determinism,
    }));
}

impl<'p> Drafts<'p> {
    pub fn new(program: &'p Program, module: ModuleId) -> Self {
        Drafts {
            program,
            module,
            drafts: Vec::new(),
            methods: Vec::new(),
            has_unknown_arity: false,
        }
    }

    /// Declarations come first, whatever the order of the text, and pragmas last.
    fn gather_all(&mut self, name: Symbol) {
        let (program, module) = (self.program, self.module);
        let entries = contents(program, module).entries(Namespace::Predicate, name);
        let (unread_clauses, entries): (Vec<_>, Vec<_>) =
            entries.partition(|entry| entry.clause_of.is_some());
        let mut items: Vec<_> = entries
            .into_iter()
            .filter_map(|entry| Some((entry, &entry.item(program)?.kind)))
            .collect();
        items.sort_by_key(|(_, kind)| match kind {
            ItemKind::Class(_) => 0,
            ItemKind::Signature(_) => 1,
            ItemKind::Mode(_) => 2,
            _ => 3,
        });
        for (entry, kind) in &items {
            self.gather(entry, kind, name);
        }
        for entry in unread_clauses {
            if self.add_unread_clause(entry, name).is_none()
                && let Some(item) = entry.item(program)
            {
                self.gather(entry, &item.kind, name);
            }
        }
        self.drafts.iter().for_each(add_default_mode);
        for (entry, kind) in &items {
            if let ItemKind::Pragma(Pragma::Predicate {
                name,
                target,
                effect,
            }) = kind
            {
                self.apply_pragma(entry.scope(program, module), name, target, effect);
            }
        }
    }

    fn gather(&mut self, entry: &Entry, item: &ItemKind, name: Symbol) {
        let program = self.program;
        let scope = entry.scope(program, self.module);
        match item {
            ItemKind::Class(class) => {
                let id = program.tables.classes.exact(
                    program,
                    self.module,
                    class.name.path.name,
                    class.parameters.len(),
                );
                for method in id
                    .iter()
                    .flat_map(|id| &program.class(ClassId(*id)).methods)
                {
                    if program.predicate(*method).name == name && !self.methods.contains(method) {
                        self.methods.push(*method);
                    }
                }
            }
            ItemKind::Signature(signature) => {
                let origin = match entry.provenance {
                    Provenance::Mutable => Origin::Mutable,
                    Provenance::Promise => Origin::Promise,
                    Provenance::Written | Provenance::TableAccess(..) => Origin::Written,
                };
                let position = self.declare(scope, signature, Signature::default(), origin);
                if let (Some(position), Provenance::TableAccess(target, primitive)) =
                    (position, &entry.provenance)
                {
                    self.make_table_access(position, target, primitive);
                }
            }
            ItemKind::Mode(mode) => self.declare_mode(scope, mode),
            ItemKind::Clause(clause) => self.add_clause(
                scope,
                clause,
                matches!(entry.provenance, Provenance::Mutable),
            ),
            _ => {}
        }
    }

    fn find(&self, name: Symbol, kind: PredicateKind, count: usize) -> Option<usize> {
        let mut predicates = self.drafts.iter().map(|draft| &draft.predicate);
        predicates.position(|predicate| {
            (predicate.name, predicate.kind, predicate.argument_count) == (name, kind, count)
        })
    }

    fn find_method(&self, kind: PredicateKind, count: usize) -> Option<&'p Predicate> {
        let mut methods = self.methods.iter().map(|id| self.program.predicate(*id));
        methods.find(|method| (method.kind, method.argument_count) == (kind, count))
    }

    /// Starts a predicate of which only the name and the arity are known.
    fn begin(&mut self, head: &Head, kind: PredicateKind, argument_count: usize) -> usize {
        let (name, span) = (head.name.path.name, head.name.span);
        let predicate = Predicate::new(self.module, name, kind, argument_count, span);
        self.drafts.push(Draft {
            predicate,
            clauses: Vec::new(),
            unread_clauses: Vec::new(),
            type_insts: Vec::new(),
            is_declared: false,
            has_combined_mode: false,
            has_mode: false,
            has_clause: false,
        });
        self.drafts.len() - 1
    }

    /// Whether an error has been reported that may have cost this name an item.
    fn may_have_lost(&self, name: Symbol) -> bool {
        self.has_unknown_arity || contents(self.program, self.module).may_have_lost(name)
    }
}
