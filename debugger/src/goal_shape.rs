//! What the syntax of a typed goal says about it, for mdb's queries and for the REPL.

use rustc_hash::FxHashSet;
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

type Names = FxHashSet<Symbol>;

/// The first occurrence of each named variable. State variables are left out.
pub fn variables(term: &Term) -> Vec<&Term> {
    let (mut found, mut seen) = (Vec::new(), Names::default());
    let mut pending = vec![term];
    while let Some(term) = pending.pop() {
        match (term.as_variable(), term.functor()) {
            (Some(name), _) if name != "_" && seen.insert(name) => found.push(term),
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
fn bound_by(goal: &Term) -> Option<Names> {
    // A chain of branches may be longer than terms may nest, so this loops along it.
    let (mut branches, mut conditions, mut rest) = (Vec::new(), Vec::new(), goal);
    loop {
        let (branch, others) = match (if_then_else_parts(rest), rest.functor()) {
            (Some([condition, then, otherwise]), _) => {
                conditions.push(condition);
                (then, otherwise)
            }
            (_, Some((";" | "else" | "catch" | "catch_any", [left, right]))) => (left, right),
            _ => break,
        };
        branches.push(branch);
        rest = others;
    }
    let bound = branches.into_iter().filter_map(bound_by);
    let common = bound
        .chain(bound_by_branch(rest))
        .reduce(|left, right| &left & &right)?;
    Some(conditions.into_iter().fold(common, without))
}

/// The same, for a goal that is no choice between branches.
fn bound_by_branch(goal: &Term) -> Option<Names> {
    let Some((name, arguments)) = goal.functor() else {
        return Some(Names::default());
    };
    match (name, arguments) {
        ("," | "&", [_, _]) => {
            let parts = goal.operands(name).into_iter().map(bound_by);
            Some(
                parts
                    .collect::<Option<Vec<_>>>()?
                    .into_iter()
                    .flatten()
                    .collect(),
            )
        }
        ("then" | "->" | "some", [local, inner]) => Some(without(bound_by(inner)?, local)),
        ("not" | "\\+", [_]) | ("all" | "=>" | "<=" | "<=>" | "trace" | "\\=", [_, _]) => {
            Some(Names::default())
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

fn without(mut names: Names, term: &Term) -> Names {
    for local in variables(term).into_iter().filter_map(Term::as_variable) {
        names.remove(&local);
    }
    names
}

/// The variables that stand outside lambdas, conditional expressions and type annotations.
fn in_expressions(expressions: &[Term]) -> Names {
    let mut found = Names::default();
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

#[cfg(test)]
mod tests {
    use vm_grammar::{FileId, read_term};

    use super::*;

    fn result_names(text: &str) -> String {
        let goal = read_term(text, FileId::default()).unwrap();
        let names = results(&goal).into_iter().filter_map(Term::as_variable);
        Vec::from_iter(names.map(|name| name.as_str())).join(" ")
    }

    #[test]
    fn a_branch_that_cannot_succeed_hides_no_result() {
        assert_eq!(result_names("X = 1 ; Y = 2"), "");
        assert_eq!(result_names("X = 1 ; Y = 2, fail"), "X");
        assert_eq!(
            result_names("( if p(C) then X = C else p(Y), throw(Y) )"),
            "X"
        );
    }

    #[test]
    fn a_chain_of_branches_takes_no_stack() {
        let goal = "X = 1, Y = 2 ; ".repeat(30_000) + "X = 3";
        assert_eq!(result_names(&goal), "X");
    }
}
