//! Clauses that the compiler writes itself, for predicates that only pass their arguments on.

use vm_grammar::{Span, Symbol, Term};

use crate::program::{Clause, PredicateKind};

/// The variables in a generated head, named as mdb shows a head's arguments.
fn head_variables(count: usize, span: Span) -> Vec<Term> {
    (1..=count)
        .map(|number| Term::variable(Symbol::new(&format!("HeadVar__{number}")), span))
        .collect()
}

fn generated_clause(span: Span, arguments: Vec<Term>, body: Term) -> Clause {
    Clause {
        span,
        arguments,
        body: Some(body),
        is_grammar_rule: false,
        mode: None,
        is_generated: true,
    }
}

/// A clause that passes all its arguments to `callee`, which is a name that may be qualified.
pub(super) fn forwarding_clause(
    callee: &Term,
    kind: PredicateKind,
    argument_count: usize,
) -> Clause {
    let span = callee.span;
    let arguments = head_variables(argument_count, span);
    let (inputs, result) = arguments.split_at(argument_count - kind.results());
    let call = with_arguments(callee, inputs);
    let body = match result {
        [result] => Term::compound("=", vec![result.clone(), call], span),
        _ => call,
    };
    generated_clause(span, arguments, body)
}

fn with_arguments(name: &Term, arguments: &[Term]) -> Term {
    match name.functor() {
        Some((".", [module, inner])) => Term::compound(
            ".",
            vec![module.clone(), with_arguments(inner, arguments)],
            name.span,
        ),
        Some((word, _)) => Term::compound(word, arguments.to_vec(), name.span),
        None => name.clone(),
    }
}

/// The clause of a function that selects the field or, with three arguments, updates it.
pub(super) fn field_access_clause(field: Symbol, argument_count: usize, span: Span) -> Clause {
    let arguments = head_variables(argument_count, span);
    let infix = |operator: &str, left, right| Term::compound(operator, vec![left, right], span);
    let mut access = infix("^", arguments[0].clone(), Term::atom(field, span));
    if let [_, value, _] = arguments.as_slice() {
        access = infix(":=", access, value.clone());
    }
    let body = infix("=", arguments[argument_count - 1].clone(), access);
    generated_clause(span, arguments, body)
}
