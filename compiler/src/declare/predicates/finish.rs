//! Checks that each gathered predicate has code and modes, and adds it to the program.

use vm_grammar::Symbol;

use super::{Draft, Drafts, add_default_mode};
use crate::declare::Namespace;
use crate::declare::made_clauses::field_access_clause;
use crate::declare::modules::contents;
use crate::diagnostics::Diagnostic;
use crate::program::{Origin, PredicateId, Program};

impl Drafts<'_> {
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

    pub(super) fn finish(mut self) -> Vec<PredicateId> {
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
        let is_field =
            |field: &Symbol| contents(self.program, self.module).has(Namespace::Field, *field);
        let (Some(field), None) = (
            predicate.accessed_field().filter(is_field),
            predicate.pragmas.primitive,
        ) else {
            return false;
        };
        predicate.origin = Origin::FieldAccess;
        let clause = field_access_clause(field, predicate.argument_count, predicate.span);
        draft.clauses.push(clause);
        true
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
        let help = "write a mode after each type (`int::in`) and a determinism (`is det`), \
                    or add a `:- mode` declaration";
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
