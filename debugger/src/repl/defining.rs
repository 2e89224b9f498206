//! Takes declarations and clauses into the workspace, and says what became of them.

use std::path::Path;

use vm_compiler::diagnostics::Diagnostic;
use vm_compiler::program::{Constraint, PredicateId, PredicateKind, Program, Type};
use vm_grammar::items::ClauseItem;
use vm_grammar::{QualifiedName, Span, Term, TermKind};

use super::definitions::{Definition, Subject};
use super::workspace::{Effects, Rejection};
use super::{Outcome, Refusal, Repl};

/// The predicate whose clauses are being entered. Any other entry closes it.
#[derive(Clone)]
pub struct OpenPredicate {
    pub subject: Subject,
    pub clauses: Vec<Definition>,
    /// What is wrong with its determinism if no more clauses come. The workspace gets the
    /// clauses only when there is nothing.
    pub errors: Vec<Diagnostic>,
    /// Whether its clauses are all facts without variables, and no blank line has ended them.
    pub is_table: bool,
}

impl Repl<'_> {
    pub(super) fn load(&mut self, file: &Path) -> Outcome {
        let mut effects = self.workspace.load(file).map_err(|each| each.refusal)?;
        effects.warnings.clear();
        self.show_effects(effects, &[]);
        Ok(())
    }

    pub(super) fn define_together(&mut self, definitions: &mut Vec<Definition>) {
        let definitions = std::mem::take(definitions);
        if !definitions.is_empty() {
            let mut terms = definitions.iter().map(|definition| &definition.term);
            let imported = terms.try_for_each(|term| self.import_qualifiers(term));
            let outcome = imported.and_then(|()| self.declare(definitions));
            self.report(outcome);
        }
    }

    pub(super) fn declare(&mut self, declarations: Vec<Definition>) -> Outcome {
        self.close_predicate();
        self.add(declarations)
    }

    /// An import that is repeated keeps its place, since the order settles ambiguous names.
    fn add(&mut self, mut added: Vec<Definition>) -> Outcome {
        added.retain(|new| !new.is_import() || !self.workspace.imports(new));
        let is_replaced = |old: &Definition| {
            let mut replacing = added.iter().filter(|new| !new.is_addition());
            replacing.any(|new| new.subject == old.subject)
        };
        let changed = self.workspace.change(is_replaced, &added);
        self.show_effects(changed.map_err(|each| each.refusal)?, &[]);
        Ok(())
    }

    pub(super) fn remove(&mut self, is_removed: impl Fn(&Definition) -> bool) -> Outcome {
        let changed = self.workspace.change(is_removed, &[]);
        self.show_effects(changed.map_err(|each| each.refusal)?, &[]);
        Ok(())
    }

    /// Imports the modules that the term's names are qualified with, and `float` for its floats.
    pub(super) fn import_qualifiers(&mut self, term: &Term) -> Outcome {
        let program = self.program();
        let visible = program.visible_modules(self.workspace.module());
        let is_visible = |module: &str| {
            let mut names = visible.iter().map(|&id| program.module(id).name.as_str());
            names.any(|name| format!(".{name}").ends_with(&format!(".{module}")))
        };
        let mut imports: Vec<Definition> = Vec::new();
        for (name, span) in wanted_modules(term) {
            let module = QualifiedName::from_dotted(&name);
            if !is_visible(&name) && program.offers_module(&name) {
                let mut needed = Definition::imports(&module, span, false);
                needed.retain(|new| imports.iter().all(|old| old.subject != new.subject));
                imports.extend(needed);
            }
        }
        match imports.is_empty() {
            true => Ok(()),
            false => self.add(imports),
        }
    }

    pub(super) fn add_clause(&mut self, new: Definition) -> Outcome {
        let subject = new.subject.clone();
        if self
            .open
            .as_ref()
            .is_some_and(|open| open.subject != subject)
        {
            self.close_predicate();
        }
        let earlier = self.open.take();
        let mut clauses = (earlier.as_ref()).map_or(Vec::new(), |open| open.clauses.clone());
        let is_old_clause = |old: &Definition| old.subject == subject && old.clause().is_some();
        let verb = match self.workspace.definitions().iter().any(is_old_clause) {
            false => "defined",
            true if earlier.as_ref().is_some_and(|open| open.errors.is_empty()) => "extended",
            true => "redefined",
        };
        // A clause that fits all arguments can be followed only by its own correction.
        let is_correctable = matches!(&clauses[..], [only] if !has_pattern(only));
        clauses.push(new.clone());
        let errors = match self.workspace.change(is_old_clause, &clauses) {
            Ok(effects) => {
                self.show_effects(effects, &[&new]);
                self.note(format_args!("{verb} {}", self.describe(&subject)));
                Vec::new()
            }
            Err(_) if is_correctable => return self.add_clause(new),
            Err(Rejection {
                refusal: Refusal::Errors(errors),
                is_determinism: true,
            }) if has_pattern(&new) => {
                self.note(format_args!("{subject} awaits more clauses"));
                errors
            }
            Err(rejection) => {
                // A slip in one clause does not cost the earlier ones.
                self.open = earlier.filter(|_| !rejection.is_determinism);
                return Err(rejection.refusal);
            }
        };
        self.open = Some(OpenPredicate {
            is_table: clauses.iter().filter_map(Definition::clause).all(is_row),
            subject,
            clauses,
            errors,
        });
        Ok(())
    }

    pub(super) fn close_predicate(&mut self) {
        if let Some(open) = self.open.take().filter(|open| !open.errors.is_empty()) {
            self.show_diagnostics(&open.errors);
            self.note(format_args!("dropped the new clauses of {}", open.subject));
        }
    }

    /// Only the warnings inside `warned` are shown: the others have been seen before.
    fn show_effects(&mut self, mut effects: Effects, warned: &[&Definition]) {
        let is_new = |warning: &Diagnostic| warned.iter().any(|each| each.holds(warning.span));
        effects.warnings.retain(is_new);
        self.show_diagnostics(&[effects.warnings, effects.errors].concat());
        for subject in effects.dropped {
            self.note(format_args!("dropped {subject}, which no longer compiles"));
        }
        for name in self.bindings.drop_outdated(&mut self.process) {
            self.note(format_args!("dropped {name}, whose type has been replaced"));
        }
    }

    fn describe(&self, subject: &Subject) -> String {
        let (program, module) = (self.program(), self.workspace.module());
        let is_it = |&id: &PredicateId| {
            let found = program.predicate(id);
            *subject == Subject::Predicate(found.kind, found.name, found.argument_count)
        };
        let found = program.predicates_of(module).into_iter().find(is_it);
        let declaration = found.and_then(|id| declaration(program, id));
        declaration.unwrap_or_else(|| subject.to_string())
    }
}

/// The arguments of a clause's head, without a function's result.
pub fn parameters(clause: &ClauseItem) -> &[Term] {
    let head = &clause.head;
    &head.arguments[..head.arguments.len() - head.kind.results()]
}

/// Whether it is a fact without variables.
pub fn is_row(clause: &ClauseItem) -> bool {
    let mut terms = clause.head.arguments.iter().flat_map(Term::subterms);
    let mut body = clause.body.iter();
    terms.all(|term| term.as_variable().is_none())
        && body.all(|body| body.as_atom() == Some("true"))
}

fn has_pattern(definition: &Definition) -> bool {
    let mut parameters = definition.clause().into_iter().flat_map(parameters);
    parameters.any(|term| term.as_variable().is_none() && !matches!(term.functor(), Some(("!", _))))
}

/// Each with the place that asks for it.
fn wanted_modules(term: &Term) -> Vec<(String, Span)> {
    let qualifier = |term: &Term| {
        if let TermKind::Float(_) = term.kind {
            return Some(("float".to_owned(), term.span));
        }
        let (name, _) = term.qualified()?;
        let parts: Vec<&str> = name.qualifier.iter().map(|part| part.as_str()).collect();
        (!parts.is_empty()).then(|| (parts.join("."), term.name_span()))
    };
    term.subterms().filter_map(qualifier).collect()
}

/// The predicate's types, as `func length(list(T)) = int`.
pub fn declaration(program: &Program, id: PredicateId) -> Option<String> {
    let predicate = program.predicate(id);
    let signature = predicate.signature.get()?;
    // Inferred variables have no names worth showing.
    let is_inferred = signature.variables.iter().any(|name| *name == "T_1");
    let variables = if is_inferred {
        &[][..]
    } else {
        &signature.variables
    };
    let applied = |name: &str, types: &[Type]| {
        let types: Vec<_> = (types.iter().map(|each| program.show_type(each, variables))).collect();
        match types.is_empty() {
            true => name.to_owned(),
            false => format!("{name}({})", types.join(", ")),
        }
    };
    let (arguments, result) = (signature.arguments).split_at(
        signature
            .arguments
            .len()
            .checked_sub(predicate.kind.results())?,
    );
    let name = vm_grammar::quote_atom(predicate.name.as_str());
    let mut text = format!("{} {}", predicate.kind.keyword(), applied(&name, arguments));
    if let (PredicateKind::Function, [result]) = (predicate.kind, result) {
        text += &format!(" = {}", program.show_type(result, variables));
    }
    let show =
        |each: &Constraint| applied(program.class(each.class).name.as_str(), &each.arguments);
    match &signature.constraints.iter().map(show).collect::<Vec<_>>()[..] {
        [] => {}
        [only] => text += &format!(" <= {only}"),
        several => text += &format!(" <= ({})", several.join(", ")),
    }
    Some(text)
}
