//! Gathers the clauses that follow each other into one predicate.

use std::slice;

use rustc_hash::FxHashSet;
use vm_compiler::diagnostics::Diagnostic;
use vm_compiler::program::PredicateId;
use vm_grammar::items::ClauseItem;

use super::defining::declaration;
use super::definitions::{Definition, Subject, is_row, parameters};
use super::workspace::Rejection;
use super::{Outcome, Refusal, Repl};

/// Each of a predicate's first clauses compiles it whole. Any further ones are checked singly,
/// and compiled together at the end, so that a long table takes linear time.
const MOST_COMPILED_AT_ONCE: usize = 50;

/// The predicate whose clauses are being entered. Any other entry closes it.
pub struct OpenPredicate {
    pub subject: Subject,
    clauses: Vec<Definition>,
    /// The text of each clause's parameters.
    heads: FxHashSet<String>,
    /// What is wrong with its determinism if no more clauses come. The workspace gets the
    /// clauses only when there is nothing.
    errors: Vec<Diagnostic>,
    /// Whether its clauses are all facts without variables, and no blank line has ended them.
    pub is_table: bool,
}

impl OpenPredicate {
    fn new(subject: Subject) -> OpenPredicate {
        OpenPredicate {
            subject,
            clauses: Vec::new(),
            heads: FxHashSet::default(),
            errors: Vec::new(),
            is_table: true,
        }
    }

    /// Whether a term with no named variables adds to the predicate, and does not test it.
    pub fn is_continued_by(&self, clause: &ClauseItem) -> bool {
        let is_new = !self.heads.contains(&head_text(clause));
        match self.errors.is_empty() {
            true => is_new && self.is_table && is_row(clause),
            false => is_new || !self.has_deferred(),
        }
    }

    /// A clause that fits all arguments can be followed only by its own correction.
    fn is_correctable(&self) -> bool {
        matches!(&self.clauses[..], [only] if !has_pattern(only))
    }

    fn has_deferred(&self) -> bool {
        self.clauses.len() > MOST_COMPILED_AT_ONCE
    }

    fn push(&mut self, new: Definition) {
        self.heads.extend(new.clause().map(head_text));
        self.is_table &= new.clause().is_some_and(is_row);
        self.clauses.push(new);
    }

    fn is_replacing(&self, old: &Definition) -> bool {
        old.subject == self.subject && old.clause().is_some()
    }
}

impl Repl<'_> {
    /// A rule shows that the possible facts of its predicate just before it were meant as clauses.
    /// A fact may instead be the correction of one of them.
    pub(super) fn add_clause_after(&mut self, facts: Vec<Definition>, new: Definition) -> Outcome {
        let is_rule = new.clause().is_some_and(|clause| {
            (clause.body.as_ref()).is_some_and(|body| body.as_atom() != Some("true"))
        });
        let mut heads = FxHashSet::default();
        for fact in facts {
            if is_rule && fact.subject == new.subject && heads.insert(fact.clause().map(head_text))
            {
                let text = self.program().source_text(fact.term.span);
                self.note(format_args!("taking {text} as a fact"));
                let outcome = self.add_clause(fact);
                self.report(outcome);
            }
        }
        self.add_clause(new)
    }

    fn add_clause(&mut self, new: Definition) -> Outcome {
        if (self.open.as_ref()).is_some_and(|open| open.subject != new.subject) {
            self.close_predicate();
        }
        let earlier = self.open.take();
        let mut open = earlier.unwrap_or_else(|| OpenPredicate::new(new.subject.clone()));
        let outcome = match open.clauses.len() < MOST_COMPILED_AT_ONCE {
            true => self.compile_with(&mut open, &new),
            false => self.check_singly(&open, &new),
        };
        match outcome {
            Ok(()) => open.push(new),
            Err(_) if open.is_correctable() => return self.add_clause(new),
            Err(rejection) => {
                // A slip in one clause does not cost the earlier ones.
                let stays = !rejection.is_determinism && !open.clauses.is_empty();
                self.open = stays.then_some(open);
                return Err(rejection.refusal);
            }
        }
        self.open = Some(open);
        Ok(())
    }

    fn compile_with(
        &mut self,
        open: &mut OpenPredicate,
        new: &Definition,
    ) -> Result<(), Rejection> {
        let (subject, new) = (&open.subject, slice::from_ref(new));
        let is_old = |old: &Definition| open.is_replacing(old);
        let verb = match self.workspace.about(subject).any(is_old) {
            false => "defined",
            true if !open.clauses.is_empty() && open.errors.is_empty() => "extended",
            true => "redefined",
        };
        open.errors = match self
            .workspace
            .replace(is_old, &[&open.clauses, new].concat())
        {
            Ok(effects) => {
                self.show_effects(effects, new);
                self.note(format_args!("{verb} {}", self.describe(&new[0])));
                Vec::new()
            }
            Err(Rejection {
                refusal: Refusal::Errors(errors),
                is_determinism: true,
            }) if has_pattern(&new[0]) && !open.is_correctable() => {
                self.note(format_args!("{subject} awaits more clauses"));
                errors
            }
            Err(rejection) => return Err(rejection),
        };
        Ok(())
    }

    /// The first clause stands for the types of all the earlier ones.
    fn check_singly(&mut self, open: &OpenPredicate, new: &Definition) -> Result<(), Rejection> {
        let is_old = |old: &Definition| open.is_replacing(old);
        self.workspace.try_out(is_old, [&open.clauses[0], new])?;
        self.note(format_args!(
            "noted clause {} of {}",
            open.clauses.len() + 1,
            open.subject
        ));
        Ok(())
    }

    pub(super) fn close_predicate(&mut self) {
        let Some(open) = self.open.take() else { return };
        let (subject, last) = (&open.subject, open.clauses.last());
        let refusal = match last.filter(|_| open.has_deferred()) {
            None if open.errors.is_empty() => return,
            None => Refusal::Errors(open.errors.clone()),
            Some(last) => match self
                .workspace
                .replace(|old| open.is_replacing(old), &open.clauses)
            {
                Ok(effects) => {
                    self.show_effects(effects, &[]);
                    return self.note(format_args!("defined {}", self.describe(last)));
                }
                Err(rejection) => rejection.refusal,
            },
        };
        self.report(Err(refusal));
        self.note(match open.errors.is_empty() {
            true => {
                format!("dropped the clauses of {subject} after the first {MOST_COMPILED_AT_ONCE}")
            }
            false => format!("dropped the new clauses of {subject}"),
        });
    }

    /// The types of the clause's predicate.
    fn describe(&self, clause: &Definition) -> String {
        let program = self.program();
        let is_it = |&id: &PredicateId| {
            let found = program.predicate(id);
            clause.subject == Subject::Predicate(found.kind, found.name, found.argument_count)
        };
        let module = self.workspace.module_of(clause);
        let found = module.and_then(|module| program.predicates_of(module).into_iter().find(is_it));
        let declaration = found.and_then(|id| declaration(program, id));
        declaration.unwrap_or_else(|| clause.subject.to_string())
    }
}

fn head_text(clause: &ClauseItem) -> String {
    parameters(clause)
        .iter()
        .map(|term| format!("{term},"))
        .collect()
}

fn has_pattern(definition: &Definition) -> bool {
    let mut parameters = definition.clause().into_iter().flat_map(parameters);
    parameters.any(|term| term.as_variable().is_none() && !matches!(term.functor(), Some(("!", _))))
}
