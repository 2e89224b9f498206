//! The small shapes of term from which items are made.

use crate::{QualifiedName, Span, Symbol, SyntaxError, Term, TermKind};

pub(super) type Parsed<T> = Result<T, SyntaxError>;

const MOST_QUALIFIERS: usize = 100;

/// A name and the place where it is written.
#[derive(Clone, Debug)]
pub struct Name {
    pub path: QualifiedName,
    pub span: Span,
}

pub(super) fn expected(what: &str, found: &Term) -> SyntaxError {
    let error = SyntaxError::new(
        found.span,
        format!("expected {what}, found `{}`", found.abbreviated()),
    );
    let variable = match found.functor() {
        Some(("", [closure, ..])) => closure.as_variable(),
        _ => found.as_variable(),
    };
    match variable.map(|name| name.as_str().split_at(1)) {
        Some((first, rest)) if first != "_" && what.contains("name") => error.with_help(format!(
            "a word that starts with a capital is a variable; write `{}{rest}`",
            first.to_lowercase()
        )),
        _ => error,
    }
}

/// A functor that may be qualified, and its arguments.
pub(super) fn named<'term>(term: &'term Term, what: &str) -> Parsed<(Name, &'term [Term])> {
    match term.qualified() {
        Some((path, _)) if path.qualifier.len() > MOST_QUALIFIERS => Err(SyntaxError::new(
            term.span,
            format!("a name cannot have more than {MOST_QUALIFIERS} qualifiers"),
        )),
        Some((path, arguments)) if path.name != "" || arguments.is_empty() => {
            let span = term.name_span();
            Ok((Name { path, span }, arguments))
        }
        _ => Err(expected(what, term)),
    }
}

pub(super) fn plain_name(term: &Term, what: &str) -> Parsed<Name> {
    match named(term, what)? {
        (name, []) => Ok(name),
        _ => Err(expected(what, term)),
    }
}

/// `name/arity`.
pub(super) fn name_and_arity(term: &Term) -> Parsed<(Name, usize)> {
    let Some(("/", [name, arity])) = term.functor() else {
        return Err(expected("a name and an arity, as in `append/3`", term));
    };
    Ok((plain_name(name, "a name")?, count(arity, "an arity")?))
}

pub(super) fn count(term: &Term, what: &str) -> Parsed<usize> {
    let value = match &term.kind {
        TermKind::Integer(literal) => literal.value().and_then(|value| u32::try_from(value).ok()),
        _ => None,
    };
    value
        .map(|value| value as usize)
        .ok_or_else(|| expected(what, term))
}

pub(super) fn list<'term>(term: &'term Term, what: &str) -> Parsed<Vec<&'term Term>> {
    term.list_elements().ok_or_else(|| expected(what, term))
}

pub(super) fn string<'term>(term: &'term Term, what: &str) -> Parsed<&'term str> {
    term.as_string().ok_or_else(|| expected(what, term))
}

pub(super) fn one_of(term: &Term, words: &[&str]) -> Parsed<&'static str> {
    let word = term.as_atom().filter(|word| words.contains(word));
    word.ok_or_else(|| expected(&format!("one of `{}`", words.join("`, `")), term))
}

pub(super) fn conjuncts(term: &Term) -> Vec<Term> {
    term.operands(",").into_iter().cloned().collect()
}

pub(super) fn distinct_variables<'term>(
    terms: impl IntoIterator<Item = &'term Term>,
) -> Parsed<Vec<Symbol>> {
    let mut variables = Vec::new();
    for term in terms {
        let variable = term
            .as_variable()
            .ok_or_else(|| expected("a variable", term))?;
        if variable != "_" && variables.contains(&variable) {
            let error =
                SyntaxError::new(term.span, format!("the variable `{variable}` is repeated"));
            return Err(error.with_help("the variables here must all be different"));
        }
        variables.push(variable);
    }
    Ok(variables)
}

pub(super) fn variable_list(term: &Term) -> Parsed<Vec<Symbol>> {
    distinct_variables(list(term, "a list of variables")?)
}

/// The left side of a definition: a name with distinct variables as its arguments.
pub(super) fn name_with_parameters(term: &Term, what: &str) -> Parsed<(Name, Vec<Symbol>)> {
    let (name, parameters) = named(term, what)?;
    Ok((name, distinct_variables(parameters)?))
}
