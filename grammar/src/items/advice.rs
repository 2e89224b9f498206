//! The arguments of the pragmas that only advise a compiler.

use super::shapes::{Parsed, count, distinct_variables, expected, list, one_of};
use crate::{SyntaxError, Term};

/// Of each group, at most one may be given.
const TAIL_RECURSION_OPTIONS: [&[&str]; 3] = [
    &["warn", "error", "none"],
    &["self_recursion_only", "self_or_mutual_recursion"],
    &["in_all_grades", "in_tailrec_grades_only"],
];

pub(super) fn tail_recursion_options(options: &[&Term]) -> Parsed<()> {
    let mut earlier: Vec<&str> = Vec::new();
    for option in options {
        let word = one_of(option, &TAIL_RECURSION_OPTIONS.concat())?;
        let excludes = |other: &&&str| {
            let mut groups = TAIL_RECURSION_OPTIONS.iter();
            groups.any(|group| group.contains(&word) && group.contains(other))
        };
        if let Some(other) = earlier.iter().find(excludes) {
            let message = format!("`{word}` cannot be given together with `{other}`");
            return Err(SyntaxError::new(option.span, message));
        }
        earlier.push(word);
    }
    Ok(())
}

pub(super) fn format_positions(term: &Term) -> Parsed<Vec<(usize, usize)>> {
    let pair = |pair: &'_ Term| match pair.functor() {
        Some(("format_string_values", [template, values])) => Ok((
            count(template, "the number of an argument")?,
            count(values, "the number of an argument")?,
        )),
        _ => Err(expected("`format_string_values(N, M)`", pair)),
    };
    term.list_elements()
        .unwrap_or_else(|| vec![term])
        .into_iter()
        .map(pair)
        .collect()
}

pub(super) fn substitution(term: &Term) -> Parsed<Vec<(Term, Term)>> {
    let bindings = match term.functor() {
        Some(("subst", [bindings])) => list(bindings, "a list of bindings")?,
        _ => term.list_elements().unwrap_or_else(|| term.operands(",")),
    };
    let bindings = bindings.into_iter().map(|binding| match binding.functor() {
        Some(("=" | "=>", [variable, value])) if variable.as_variable().is_some() => {
            Ok((variable.clone(), value.clone()))
        }
        _ => Err(expected("a binding such as `T = int`", binding)),
    });
    let bindings: Vec<(Term, Term)> = bindings.collect::<Parsed<_>>()?;
    let replaced = distinct_variables(bindings.iter().map(|(variable, _)| variable))?;
    let repeated = (bindings.iter().flat_map(|(_, value)| value.subterms())).find(|part| {
        part.as_variable()
            .is_some_and(|name| replaced.contains(&name))
    });
    match repeated {
        Some(part) => Err(SyntaxError::new(
            part.span,
            format!("`{part}` is being replaced, so it cannot be part of a replacement"),
        )),
        None => Ok(bindings),
    }
}
