//! Matches clauses to their predicates and modes.

use vm_grammar::items::ClauseItem;
use vm_grammar::{Span, Term};

use super::{Drafts, add_default_mode};
use crate::declare::resolve::{InstReader, are_same_modes};
use crate::declare::{Scope, all};
use crate::diagnostics::Diagnostic;
use crate::program::{Clause, Predicate, Program};

impl Drafts<'_> {
    pub(super) fn add_clause(&mut self, scope: Scope, item: &ClauseItem, is_generated: bool) {
        let Some(position) = self.subject(
            &item.head,
            item.head.kind,
            item.argument_count(),
            "a clause",
        ) else {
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
        let described =
            Program::show_callable(predicate.kind, predicate.name, predicate.argument_count);
        let error = Diagnostic::error(place, format!("{described} has no such mode"));
        program.report(
            error
                .label(predicate.span, "declared here")
                .help("these modes must repeat those of a declaration"),
        );
    }
    found.map(|position| position as u32)
}
