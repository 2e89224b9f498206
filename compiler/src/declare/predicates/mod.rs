//! Gathers the declarations, modes, clauses and pragmas under one name into predicates.

mod clauses;
mod declarations;
mod pragmas;
mod start_and_end;

use std::cell::OnceCell;
use std::rc::Rc;

use elsa::FrozenVec;
use vm_grammar::items::{Head, ItemKind, Pragma};
use vm_grammar::{FileId, Symbol, Term};

use super::modules::{Entry, Provenance, contents};
use super::{Namespace, cached};
use crate::diagnostics::Diagnostic;
use crate::program::{
    ClassId, Clause, Determinism, Inst, Mode, ModeDeclaration, ModuleId, Origin, Pragmas,
    Predicate, PredicateId, PredicateKind, Program, Purity, Signature,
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
        Program::show_callable(
            self.predicate.kind,
            self.predicate.name,
            self.predicate.argument_count,
        )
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
    cached(
        program,
        &program.tables.predicates_by_name,
        (module, Namespace::Predicate, name),
        || {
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
            let mut drafts = Drafts::new(program, module);
            for (entry, kind) in &items {
                drafts.gather(entry, kind, name);
            }
            for entry in unread_clauses {
                if drafts.add_unread_clause(entry, name).is_none()
                    && let Some(item) = entry.item(program)
                {
                    drafts.gather(entry, &item.kind, name);
                }
            }
            drafts.drafts.iter().for_each(add_default_mode);
            for (entry, kind) in &items {
                if let ItemKind::Pragma(Pragma::Predicate {
                    name,
                    target,
                    effect,
                }) = kind
                {
                    drafts.apply_pragma(entry.scope(program, module), name, target, effect);
                }
            }
            drafts.finish()
        },
    )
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
        let predicate = Predicate {
            module: self.module,
            name: head.name.path.name,
            kind,
            argument_count,
            span: head.name.span,
            origin: Origin::Written,
            is_exported: false,
            purity: Purity::Pure,
            signature: OnceCell::new(),
            modes: FrozenVec::new(),
            is_faulty: false,
            pragmas: Pragmas::default(),
        };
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

    /// An unreadable item with no name in sight is blamed on a predicate only if that lacks
    /// something, or is an operator. The others can still be checked.
    fn may_be_incomplete(&self, draft: &Draft) -> bool {
        let name = draft.predicate.name;
        let is_whole = draft.has_clause
            && !draft.predicate.modes.is_empty()
            && name.as_str().starts_with(char::is_alphabetic)
            && !self.has_unknown_arity
            && !contents(self.program, self.module)
                .broken_names
                .contains(&name);
        self.may_have_lost(name) && !is_whole
    }

    pub fn finish_methods(self, is_exported: bool) -> Vec<PredicateId> {
        let program = self.program;
        let finish = |mut draft: Draft| {
            add_default_mode(&draft);
            draft.predicate.is_exported = is_exported;
            check_modes(program, &mut draft, Some("a method"));
            draft.commit(program)
        };
        self.drafts
            .into_iter()
            .filter(|draft| draft.is_declared)
            .map(finish)
            .collect()
    }

    fn finish(mut self) -> Vec<PredicateId> {
        let program = self.program;
        // A clause with the wrong arity has been reported, and explains why the right one has none.
        let has_stray_clause =
            !program.infers_in(self.module) && self.drafts.iter().any(|draft| !draft.is_declared);
        for mut draft in std::mem::take(&mut self.drafts) {
            draft.predicate.is_faulty |= self.may_be_incomplete(&draft);
            let exposure = draft.predicate.is_exported.then_some("exported");
            if !draft.has_clause && !self.define_field_access(&mut draft) {
                check_code(program, &mut draft, has_stray_clause);
            }
            check_modes(program, &mut draft, exposure);
            self.methods.push(draft.commit(program));
        }
        self.methods
    }

    /// Gives a declared field access function its clause, if the module has such a field.
    fn define_field_access(&self, draft: &mut Draft) -> bool {
        let predicate = &mut draft.predicate;
        let name = predicate.name.as_str();
        let (field, count) = name
            .strip_suffix(" :=")
            .map_or((name, 2), |field| (field, 3));
        let is_access = (predicate.kind, predicate.argument_count)
            == (PredicateKind::Function, count)
            && predicate.pragmas.primitive.is_none()
            && contents(self.program, self.module).has(Namespace::Field, Symbol::new(field));
        if is_access {
            let span = predicate.span;
            let arguments = super::define::head_variables(count, span);
            let mut access = Term::compound(
                "^",
                vec![arguments[0].clone(), Term::atom(field, span)],
                span,
            );
            if count == 3 {
                access = Term::compound(":=", vec![access, arguments[1].clone()], span);
            }
            let body = Term::compound("=", vec![arguments[count - 1].clone(), access], span);
            draft
                .clauses
                .push(super::define::generated_clause(span, arguments, body));
            predicate.origin = Origin::FieldAccess;
        }
        is_access
    }
}

/// Checks that a predicate with no clauses has some other code.
fn check_code(program: &Program, draft: &mut Draft, is_explained: bool) {
    let pragmas = &draft.predicate.pragmas;
    if pragmas.primitive.is_some() || !pragmas.foreign_modes.is_empty() {
        return;
    }
    if !is_explained && !draft.predicate.is_faulty {
        let error = Diagnostic::error(
            draft.predicate.span,
            format!("{} has no clauses", draft.describe()),
        );
        program.report(
            error.help("define it in the implementation section, or remove its declaration"),
        );
    }
    draft.predicate.is_faulty = true;
}

/// `exposure` says why nothing about the predicate can be inferred, if that is so.
fn check_modes(program: &Program, draft: &mut Draft, exposure: Option<&str>) {
    if draft.predicate.is_faulty {
        return;
    }
    if draft.predicate.modes.is_empty()
        && (exposure.is_some() || !program.infers_in(draft.predicate.module))
    {
        let help = "write a mode after each type (`int::in`) and a determinism (`is det`), or add a `:- mode` declaration";
        let error = Diagnostic::error(
            draft.predicate.span,
            format!("{} has no mode", draft.describe()),
        );
        return draft.refuse(program, error.help(help));
    }
    let undetermined = draft
        .predicate
        .modes
        .iter()
        .find(|mode| mode.determinism.is_none())
        .map(|mode| mode.span);
    if let Some((span, exposure)) = undetermined.zip(exposure) {
        let error = Diagnostic::error(
            span,
            format!(
                "{} is {exposure}, so it must declare its determinism",
                draft.describe()
            ),
        );
        draft.refuse(
            program,
            error.help("add `is det`, `is semidet`, `is multi` or `is nondet`"),
        );
    }
}
