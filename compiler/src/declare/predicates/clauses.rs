//! Matches clauses to their predicates and modes.

use std::cell::OnceCell;

use vm_grammar::items::{ClauseItem, ItemKind};
use vm_grammar::{FileId, Span, Symbol, Term};

use super::declarations::Part;
use super::{Drafts, add_default_mode};
use crate::declare::modules::{Entry, read_item};
use crate::declare::resolve::{InstReader, are_same_modes};
use crate::declare::{Scope, all};
use crate::diagnostics::Diagnostic;
use crate::program::{Clause, Predicate, PredicateKind, Program};

/// A predicate's clauses. A library predicate's are read when they are first asked for.
pub(crate) struct Clauses {
    pub(super) read: OnceCell<Vec<Clause>>,
    /// Where each of them starts, if they have not been read.
    pub(super) starts: Vec<(FileId, u32)>,
}

impl From<Vec<Clause>> for Clauses {
    fn from(clauses: Vec<Clause>) -> Self {
        Clauses {
            read: clauses.into(),
            starts: Vec::new(),
        }
    }
}

impl Clauses {
    pub fn get(&self, program: &Program, predicate: &Predicate) -> &[Clause] {
        let read = |&(file, offset)| match read_item(program, file, offset)?.kind {
            ItemKind::Clause(item) => {
                attach(Scope::body(program, predicate.module), &item, predicate)
            }
            _ => None,
        };
        self.read
            .get_or_init(|| self.starts.iter().filter_map(read).collect())
    }
}

impl Drafts<'_> {
    /// Notes a library clause without reading it, unless it is for no declared predicate.
    pub(super) fn add_unread_clause(&mut self, entry: &Entry, name: Symbol) -> Option<()> {
        let (kind, count) = entry.clause_of?;
        let position = self.find(name, kind, count)?;
        let draft = &mut self.drafts[position];
        draft.has_clause = true;
        draft.unread_clauses.push(entry.start);
        Some(())
    }

    pub(super) fn add_clause(&mut self, scope: Scope, item: &ClauseItem, is_generated: bool) {
        let (head, count) = (&item.head, item.argument_count());
        let part = match (head.kind, &item.body) {
            (PredicateKind::Predicate, None) => Part::Fact,
            _ => Part::Rule,
        };
        let Some(position) = self.subject(head, head.kind, count, part) else {
            return;
        };
        let draft = &mut self.drafts[position];
        draft.has_clause = true;
        add_default_mode(draft);
        match attach(scope, item, &draft.predicate) {
            Some(clause) => draft.clauses.push(Clause {
                is_generated,
                ..clause
            }),
            None => draft.predicate.is_faulty = true,
        }
    }
}

/// The item as a clause of the predicate. `None` if it is for a mode that the predicate lacks.
pub(crate) fn attach(scope: Scope, item: &ClauseItem, predicate: &Predicate) -> Option<Clause> {
    let mode = match &item.modes {
        Some(modes) => Some(find_mode(scope, modes, predicate, item.head.span)?),
        None => None,
    };
    Some(Clause {
        span: item.head.span,
        arguments: item.head.arguments.clone(),
        body: item.body.clone(),
        is_grammar_rule: item.is_grammar_rule,
        mode,
        is_generated: false,
    })
}

/// The number of the predicate's mode that `terms`, written at `place`, spell out.
pub(super) fn find_mode(
    scope: Scope,
    terms: &[Term],
    predicate: &Predicate,
    place: Span,
) -> Option<u32> {
    let program = scope.program;
    let mut reader = InstReader::for_declaration(scope, terms);
    let wanted = all(terms.iter().map(|term| reader.mode(term)))?;
    let found = predicate
        .modes
        .iter()
        .position(|mode| are_same_modes(program, &mode.arguments, &wanted));
    if found.is_none() && !predicate.is_faulty {
        let described = predicate.describe();
        let error = Diagnostic::error(place, format!("{described} has no such mode"));
        program.report(
            error
                .label(predicate.span, "declared here")
                .help("these modes must repeat those of a declaration"),
        );
    }
    found.map(|position| position as u32)
}
