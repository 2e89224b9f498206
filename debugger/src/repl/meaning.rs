//! Tells apart what looks alike: a fact from a goal, and a goal from an expression.

use vm_compiler::program::{ModuleId, PredicateKind, TypeHead};
use vm_compiler::prompt::if_then_else_parts;
use vm_grammar::items::{ClauseItem, Item, ItemKind};
use vm_grammar::{QualifiedName, Symbol, Term};

use super::definitions::{Definition, Subject, parameters};
use super::{Outcome, Refusal, Repl};
use crate::goal_shape::{is_lambda, is_scope};

pub enum Meaning<'t> {
    Clause(Box<Definition>),
    Query(&'t Term),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    Goal,
    Expression,
}

/// What a name with so many arguments could be.
#[derive(Default)]
struct Uses {
    is_predicate: bool,
    is_function: bool,
    is_constructor: bool,
    /// Whether a function takes more arguments, so that this is a closure.
    is_partial_function: bool,
    /// Whether a predicate has the name, with any arity.
    names_predicate: bool,
}

/// What the names in one term may mean.
pub struct Context<'c, 'p> {
    repl: &'c Repl<'p>,
    module: ModuleId,
}

impl<'c, 'p> Context<'c, 'p> {
    pub fn of(repl: &'c Repl<'p>, term: &Term) -> Self {
        let module = repl.workspace.viewpoint(term);
        Context { repl, module }
    }

    /// For a term that is no declaration.
    pub fn meaning<'t>(&self, term: &'t Term) -> Outcome<Meaning<'t>> {
        let is_rule = match term.functor() {
            Some(("?-", [query])) => return Ok(Meaning::Query(query)),
            _ if is_lambda(term) => return Ok(Meaning::Query(term)),
            Some((":-" | "-->", [_, _])) => true,
            _ => false,
        };
        match Item::from_term(term) {
            Ok(item) => match &item.kind {
                ItemKind::Clause(clause) if is_rule || self.is_fact(clause, term) => {
                    let definition =
                        Definition::new(Subject::of_clause(clause), item.clone(), term);
                    Ok(Meaning::Clause(Box::new(definition)))
                }
                _ => Ok(Meaning::Query(term)),
            },
            Err(error) if is_rule => Err(Refusal::Errors(vec![error.into()])),
            Err(_) => Ok(Meaning::Query(term)),
        }
    }

    fn uses(&self, name: &QualifiedName, arguments: &[Term]) -> Uses {
        let (program, module) = (self.repl.program(), self.module);
        let is_pair = |term: &&Term| matches!(term.functor(), Some(("!", [_])));
        let count = arguments.len() + arguments.iter().filter(is_pair).count();
        let is_character = count == 0 && name.name.as_str().chars().count() == 1;
        let mut uses = Uses {
            is_function: count == 1 && !program.find_fields(module, name).is_empty(),
            is_constructor: is_character || !program.find_constructors(module, name).is_empty(),
            ..Uses::default()
        };
        for id in program.find_predicates(module, name) {
            let found = program.predicate(id);
            match found.kind {
                PredicateKind::Predicate => {
                    uses.names_predicate = true;
                    uses.is_predicate |= found.argument_count == count;
                }
                PredicateKind::Function => {
                    uses.is_function |= found.argument_count == count + 1;
                    uses.is_partial_function |= found.argument_count > count + 1;
                }
            }
        }
        uses
    }

    /// Whether the term could be a fact: it asks for no variable, and computes no argument.
    fn has_form_of_fact(&self, clause: &ClauseItem, term: &Term) -> bool {
        let variables = named_variables(term);
        let is_single =
            |name: &Symbol| variables.iter().filter(|&other| other == name).count() == 1;
        let is_call = |term: &Term| {
            let uses = (term.qualified()).map(|(name, arguments)| self.uses(&name, arguments));
            uses.is_some_and(|uses| uses.is_function && !uses.is_constructor)
        };
        let name = &clause.head.name.path;
        name.qualifier.is_empty()
            && name.name.as_str().starts_with(char::is_alphabetic)
            && !is_connective(name.name.as_str(), parameters(clause).len())
            && !variables.iter().any(is_single)
            && !parameters(clause)
                .iter()
                .flat_map(Term::subterms)
                .any(is_call)
    }

    fn is_fact(&self, clause: &ClauseItem, term: &Term) -> bool {
        if !self.has_form_of_fact(clause, term) {
            return false;
        }
        let (subject, variables) = (Subject::of_clause(clause), named_variables(term));
        let is_function = clause.head.kind == PredicateKind::Function;
        if let Some(open) = self
            .repl
            .open
            .as_ref()
            .filter(|open| open.subject == subject)
        {
            return !variables.is_empty() || open.is_continued_by(clause);
        }
        let own: Vec<_> = self.repl.workspace.about(&subject).collect();
        if !own.is_empty() {
            let lacks_clauses = own.iter().all(|each| each.clause().is_none());
            return lacks_clauses || (is_function && !variables.is_empty());
        }
        let uses = self.uses(&clause.head.name.path, parameters(clause));
        let has_unbound = variables
            .iter()
            .any(|&name| self.repl.bindings.get(name).is_none());
        match is_function {
            true if uses.is_constructor => self.passes_unbound_variable(clause),
            true => !uses.is_function || has_unbound,
            false => has_unbound && !(uses.is_predicate || uses.is_function || uses.is_constructor),
        }
    }

    /// The fact that the term would be, if only its predicate had been declared.
    pub fn undeclared_fact(&self, term: &Term) -> Option<Definition> {
        let item = Item::from_term(term).ok()?;
        let ItemKind::Clause(clause) = &item.kind else {
            return None;
        };
        let uses = self.uses(&clause.head.name.path, parameters(clause));
        let is_known = uses.names_predicate
            || uses.is_function
            || uses.is_partial_function
            || uses.is_constructor;
        let is_fact =
            !is_known && named_variables(term).is_empty() && self.has_form_of_fact(clause, term);
        let subject = Subject::of_clause(clause);
        is_fact.then(|| Definition::new(subject, item, term))
    }

    /// The ways to read a query, in the order to try them.
    pub fn readings(&self, term: &Term) -> &'static [Reading] {
        use Reading::{Expression, Goal};
        if let Some([_, then, _]) = if_then_else_parts(term) {
            return self.readings(then);
        }
        let Some((name, arguments)) = term.qualified().filter(|_| !is_lambda(term)) else {
            return &[Expression];
        };
        if let ("", [closure, ..]) = (name.name.as_str(), arguments) {
            let binding = closure
                .as_variable()
                .and_then(|name| self.repl.bindings.get(name));
            return match binding.and_then(|binding| binding.known.value_type.head()) {
                Some(TypeHead::Function(_)) => &[Expression],
                _ => &[Goal, Expression],
            };
        }
        if name.qualifier.is_empty() && is_connective(name.name.as_str(), arguments.len()) {
            return &[Goal];
        }
        let uses = self.uses(&name, arguments);
        let is_value = uses.is_function || uses.is_constructor;
        let is_syntax = !name.name.as_str().starts_with(char::is_alphabetic)
            || matches!(name.name.as_str(), "apply" | "coerce" | "with_type")
            || name.name.as_str().starts_with("new ");
        match uses.is_predicate {
            true if is_value => &[Goal, Expression],
            true => &[Goal],
            false if is_value || is_syntax => &[Expression],
            false if uses.is_partial_function && !uses.names_predicate => &[Expression],
            false => &[Goal],
        }
    }

    /// Whether an unbound variable stands on both sides of a function's clause, as in `f(X) = X + 1`.
    /// No goal could bind it, so the left side is no constructor, even if the library has one.
    fn passes_unbound_variable(&self, clause: &ClauseItem) -> bool {
        let in_result = clause
            .head
            .arguments
            .last()
            .map(named_variables)
            .unwrap_or_default();
        let mut in_parameters = parameters(clause).iter().flat_map(named_variables);
        in_parameters
            .any(|name| in_result.contains(&name) && self.repl.bindings.get(name).is_none())
    }
}

fn named_variables(term: &Term) -> Vec<Symbol> {
    let variables = term.subterms().filter_map(Term::as_variable);
    let is_named = |name: &Symbol| !name.as_str().starts_with('_');
    variables.filter(is_named).collect()
}

fn is_connective(name: &str, count: usize) -> bool {
    match count {
        0 => matches!(name, "true" | "fail" | "false"),
        _ if is_scope(name) || name == "call" => true,
        1 => matches!(name, "\\+" | "not" | "if"),
        2 => {
            matches!(
                name,
                "," | ";" | "&" | "=" | "\\=" | "=>" | "<=" | "<=>" | "->"
            ) || matches!(name, "some" | "all" | "trace" | "try" | "then" | "else")
                || matches!(name, "catch" | "catch_any")
        }
        _ => false,
    }
}
