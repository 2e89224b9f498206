//! Tells apart what looks alike: a fact from a goal, and a goal from an expression.

use vm_compiler::program::{PredicateKind, TypeHead};
use vm_compiler::prompt::if_then_else_parts;
use vm_grammar::items::{ClauseItem, Item, ItemKind};
use vm_grammar::{QualifiedName, Symbol, Term};

use super::defining::{OpenPredicate, is_row, parameters};
use super::definitions::{Definition, Subject};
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

/// For a term that is no declaration.
pub fn of<'t>(repl: &Repl, term: &'t Term) -> Outcome<Meaning<'t>> {
    let is_rule = match term.functor() {
        Some(("?-", [query])) => return Ok(Meaning::Query(query)),
        _ if is_lambda(term) => return Ok(Meaning::Query(term)),
        Some((":-" | "-->", [_, _])) => true,
        _ => false,
    };
    match Item::from_term(term) {
        Ok(item) => match &item.kind {
            ItemKind::Clause(clause) if is_rule || is_fact(repl, clause, term) => {
                let definition = Definition::new(Subject::of_clause(clause), item.clone(), term);
                Ok(Meaning::Clause(Box::new(definition)))
            }
            _ => Ok(Meaning::Query(term)),
        },
        Err(error) if is_rule => Err(Refusal::Errors(vec![error.into()])),
        Err(_) => Ok(Meaning::Query(term)),
    }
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

fn uses(repl: &Repl, name: &QualifiedName, arguments: &[Term]) -> Uses {
    let (program, module) = (repl.program(), repl.workspace.module());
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

fn named_variables(term: &Term) -> Vec<Symbol> {
    let variables = term.subterms().filter_map(Term::as_variable);
    let is_named = |name: &Symbol| !name.as_str().starts_with('_');
    variables.filter(is_named).collect()
}

/// Whether the term could be a fact: it asks for no variable, and computes no argument.
fn has_form_of_fact(repl: &Repl, clause: &ClauseItem, term: &Term) -> bool {
    let variables = named_variables(term);
    let is_single = |name: &Symbol| variables.iter().filter(|&other| other == name).count() == 1;
    let is_call = |term: &Term| {
        let uses = (term.qualified()).map(|(name, arguments)| uses(repl, &name, arguments));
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

fn is_fact(repl: &Repl, clause: &ClauseItem, term: &Term) -> bool {
    if !has_form_of_fact(repl, clause, term) {
        return false;
    }
    let (subject, variables) = (Subject::of_clause(clause), named_variables(term));
    let is_function = clause.head.kind == PredicateKind::Function;
    if let Some(open) = repl.open.as_ref().filter(|open| open.subject == subject) {
        return !variables.is_empty() || continues(open, clause);
    }
    let own: Vec<_> = repl.workspace.about(&subject).collect();
    if !own.is_empty() {
        let lacks_clauses = own.iter().all(|each| each.clause().is_none());
        return lacks_clauses || (is_function && !variables.is_empty());
    }
    let uses = uses(repl, &clause.head.name.path, parameters(clause));
    let has_unbound = variables
        .iter()
        .any(|&name| repl.bindings.get(name).is_none());
    match is_function {
        true => !uses.is_constructor && (!uses.is_function || has_unbound),
        false => has_unbound && !(uses.is_predicate || uses.is_function || uses.is_constructor),
    }
}

/// Whether a term with no named variables adds to the open predicate, and does not test it.
fn continues(open: &OpenPredicate, clause: &ClauseItem) -> bool {
    let mut earlier = open.clauses.iter().filter_map(Definition::clause);
    let is_new = earlier.all(|old| parameters(old) != parameters(clause));
    !open.errors.is_empty() || (open.is_table && is_row(clause) && is_new)
}

/// Whether the term would be a fact, if only its predicate had been declared.
pub fn is_undeclared_fact(repl: &Repl, term: &Term) -> bool {
    let Ok(ItemKind::Clause(clause)) = Item::from_term(term).map(|item| item.kind) else {
        return false;
    };
    let name = &clause.head.name.path;
    let uses = uses(repl, name, parameters(&clause));
    !(uses.names_predicate || uses.is_function || uses.is_partial_function || uses.is_constructor)
        && is_row(&clause)
        && has_form_of_fact(repl, &clause, term)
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

/// The ways to read a query, in the order to try them.
pub fn readings(repl: &Repl, term: &Term) -> &'static [Reading] {
    use Reading::{Expression, Goal};
    if let Some([_, then, _]) = if_then_else_parts(term) {
        return readings(repl, then);
    }
    let Some((name, arguments)) = term.qualified().filter(|_| !is_lambda(term)) else {
        return &[Expression];
    };
    if let ("", [closure, ..]) = (name.name.as_str(), arguments) {
        let binding = closure
            .as_variable()
            .and_then(|name| repl.bindings.get(name));
        return match binding.and_then(|binding| binding.known.value_type.head()) {
            Some(TypeHead::Function(_)) => &[Expression],
            _ => &[Goal, Expression],
        };
    }
    if name.qualifier.is_empty() && is_connective(name.name.as_str(), arguments.len()) {
        return &[Goal];
    }
    let uses = uses(repl, &name, arguments);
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
