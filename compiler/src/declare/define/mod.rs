//! Makes the definitions of types, insts, modes, classes and instances, each when it is first needed.

mod classes;
mod instances;
mod insts;
mod methods;
mod types;

use vm_grammar::items::Name;
use vm_grammar::{Span, Symbol, Term};

use crate::program::{ClassId, Clause, InstId, ModuleId, PredicateKind, Program, TypeId};
pub(crate) use classes::class;
pub(crate) use instances::{instances_in, instances_of};
pub(crate) use insts::inst_definition;
pub(super) use insts::mode_definition;
pub(crate) use types::{constructors_named, is_equivalence, type_definition, types_with};

pub(super) fn read_definitions(program: &Program, module: ModuleId) {
    let tables = &program.tables;
    for id in tables.types.all_in(program, module) {
        type_definition(program, TypeId(id));
    }
    for id in tables.insts.all_in(program, module) {
        inst_definition(program, InstId(id));
    }
    for id in tables.modes.all_in(program, module) {
        mode_definition(program, id, tables.modes.slot(id).span);
    }
    for id in tables.classes.all_in(program, module) {
        class(program, ClassId(id));
    }
    instances_in(program, module);
}

/// The variables in a generated head, named as mdb shows a head's arguments.
pub(super) fn head_variables(count: usize, span: Span) -> Vec<Term> {
    (1..=count)
        .map(|number| Term::variable(Symbol::new(&format!("HeadVar__{number}")), span))
        .collect()
}

pub(super) fn generated_clause(span: Span, arguments: Vec<Term>, body: Term) -> Clause {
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
fn forwarding_clause(callee: &Term, kind: PredicateKind, argument_count: usize) -> Clause {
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

/// Reports the first variable in the terms that is not among those allowed.
fn only_variables<'t>(
    scope: super::Scope,
    terms: impl IntoIterator<Item = &'t Term>,
    allowed: &[Symbol],
    owner: &Name,
) -> Option<()> {
    let mut variables = terms
        .into_iter()
        .flat_map(Term::subterms)
        .filter_map(|term| Some((term.as_variable()?, term.span)));
    let Some((name, span)) = variables.find(|(name, _)| *name == "_" || !allowed.contains(name))
    else {
        return Some(());
    };
    let error = crate::diagnostics::Diagnostic::error(
        span,
        format!(
            "the type variable `{name}` is not a parameter of `{}`",
            owner.path
        ),
    );
    scope.refuse(error.label(owner.span, format!("add `{name}` to the arguments here")))
}
