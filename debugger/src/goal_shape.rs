//! What the syntax of a typed goal says about it, for mdb's queries and for the REPL.

use vm_compiler::prompt::if_then_else_parts;
use vm_grammar::{Symbol, Term};

pub fn is_lambda(term: &Term) -> bool {
    match term.functor() {
        Some((":-" | "-->" | "is" | "=", [head, _]) | ("impure" | "semipure", [head])) => {
            is_lambda(head)
        }
        Some((name, _)) => matches!(name, "pred" | "func"),
        None => false,
    }
}

/// The first occurrence of each named variable. State variables are left out.
pub fn variables(term: &Term) -> Vec<&Term> {
    let mut found: Vec<&Term> = Vec::new();
    let mut pending = vec![term];
    while let Some(term) = pending.pop() {
        match (term.as_variable(), term.functor()) {
            (Some(name), _) if name != "_" && !found.contains(&term) => found.push(term),
            (_, Some(("!" | "!." | "!:", [_]))) => {}
            (_, Some((_, arguments))) => pending.extend(arguments.iter().rev()),
            _ => {}
        }
    }
    found
}

/// The first occurrence of each variable that every solution binds, unless its name starts
/// with `_`. The others are local to some part of the goal.
pub fn results(goal: &Term) -> Vec<&Term> {
    let bound = bound_by(goal).unwrap_or_default();
    let is_result = |name: Symbol| !name.as_str().starts_with('_') && bound.contains(&name);
    let mut found = variables(goal);
    found.retain(|variable| variable.as_variable().is_some_and(is_result));
    found
}

/// `None` for a goal that never succeeds, and so binds whatever the other branches do.
fn bound_by(goal: &Term) -> Option<Vec<Symbol>> {
    if let Some([condition, then, otherwise]) = if_then_else_parts(goal) {
        return Some(without(common([then, otherwise])?, condition));
    }
    let Some((name, arguments)) = goal.functor() else {
        return Some(Vec::new());
    };
    match (name, arguments) {
        ("," | "&", [_, _]) => {
            let parts = goal.operands(name).into_iter().filter_map(bound_by);
            Some(parts.flatten().collect())
        }
        (";" | "else" | "catch" | "catch_any", [left, right]) => common([left, right]),
        ("then", [condition, then]) => Some(without(bound_by(then)?, condition)),
        ("->", [pattern, handler]) => Some(without(bound_by(handler)?, pattern)),
        ("some", [local, inner]) => Some(without(bound_by(inner)?, local)),
        ("not" | "\\+", [_]) | ("all" | "=>" | "<=" | "<=>" | "trace" | "\\=", [_, _]) => {
            Some(Vec::new())
        }
        ("fail" | "false", []) | ("error" | "throw" | "rethrow", [_]) | ("unexpected", [_, _]) => {
            None
        }
        (_, [.., inner]) if is_scope(name) => bound_by(inner),
        _ => Some(in_expressions(arguments)),
    }
}

/// Whether a goal of this name only says something about the goal that is its last argument.
pub fn is_scope(name: &str) -> bool {
    let prefixes = ["promise_", "require_", "disable_warning"];
    matches!(name, "impure" | "semipure" | "arbitrary")
        || prefixes.iter().any(|prefix| name.starts_with(prefix))
}

fn common([left, right]: [&Term; 2]) -> Option<Vec<Symbol>> {
    match (bound_by(left), bound_by(right)) {
        (Some(mut left), Some(right)) => {
            left.retain(|name| right.contains(name));
            Some(left)
        }
        (left, right) => left.or(right),
    }
}

fn without(mut names: Vec<Symbol>, term: &Term) -> Vec<Symbol> {
    let local = variables(term);
    names.retain(|&name| local.iter().all(|other| other.as_variable() != Some(name)));
    names
}

/// The variables that stand outside lambdas, conditional expressions and type annotations.
fn in_expressions(expressions: &[Term]) -> Vec<Symbol> {
    let mut found = Vec::new();
    let mut pending: Vec<&Term> = expressions.iter().collect();
    while let Some(term) = pending.pop() {
        match term.functor() {
            None => found.extend(term.as_variable()),
            Some(_) if is_lambda(term) || if_then_else_parts(term).is_some() => {}
            Some(("!" | "!." | "!:", [_])) => {}
            Some((":" | "with_type", [value, _])) => pending.push(value),
            Some((_, arguments)) => pending.extend(arguments),
        }
    }
    found
}
