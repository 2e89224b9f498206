//! Type class and instance declarations.

use super::predicates::{self, ClauseItem};
use super::shapes::{
    Name, Parsed, conjuncts, distinct_variables, expected, list, name_with_parameters, named,
    plain_name,
};
use super::target::{Target, target_by_arity};
use super::{Item, signatures};
use crate::{Symbol, SyntaxError, Term};

#[derive(Clone, Debug)]
pub struct ClassItem {
    pub name: Name,
    pub parameters: Vec<Symbol>,
    pub superclasses: Vec<Term>,
    /// The domain and the range of each, as positions among the parameters.
    pub dependencies: Vec<(Vec<usize>, Vec<usize>)>,
    /// Signatures and modes; `None` in an abstract declaration.
    pub methods: Option<Vec<Item>>,
}

#[derive(Clone, Debug)]
pub struct InstanceItem {
    pub class: Name,
    pub arguments: Vec<Term>,
    pub constraints: Vec<Term>,
    /// `None` in an abstract declaration.
    pub methods: Option<Vec<MethodDefinition>>,
}

#[derive(Clone, Debug)]
pub enum MethodDefinition {
    /// `pred(method/2) is implementation`.
    Named {
        method: Target,
        implementation: Term,
    },
    Clause(ClauseItem),
}

/// `Head <= Constraints where [Methods]`.
struct Parts<'term> {
    head: &'term Term,
    constraints: Vec<Term>,
    methods: Option<Vec<&'term Term>>,
}

fn parts(term: &Term) -> Parsed<Parts<'_>> {
    let (term, methods) = term.split("where");
    let (head, constraints) = term.split("<=");
    Ok(Parts {
        head,
        constraints: constraints.map(conjuncts).unwrap_or_default(),
        methods: methods
            .map(|methods| list(methods, "a list of methods"))
            .transpose()?,
    })
}

pub(super) fn class(term: &Term) -> Parsed<ClassItem> {
    let Parts {
        head,
        constraints,
        methods,
    } = parts(term)?;
    let (name, parameters) = name_with_parameters(head, "the name of a type class")?;
    if parameters.is_empty() {
        return Err(SyntaxError::new(
            name.span,
            "a type class needs at least one parameter",
        ));
    }
    let (mut superclasses, mut dependencies) = (Vec::new(), Vec::new());
    for constraint in &constraints {
        match constraint.split("->") {
            (domain, Some(range)) => dependencies.push((
                positions(domain, &parameters)?,
                positions(range, &parameters)?,
            )),
            (superclass, None) => superclasses.push(superclass.clone()),
        }
    }
    let methods = methods.map(|methods| methods.into_iter().map(method_declaration).collect());
    Ok(ClassItem {
        name,
        parameters,
        superclasses,
        dependencies,
        methods: methods.transpose()?,
    })
}

fn positions(term: &Term, parameters: &[Symbol]) -> Parsed<Vec<usize>> {
    let variables = distinct_variables(term.operands(","))?.into_iter();
    let position = |variable: Symbol| {
        let found = parameters
            .iter()
            .position(|parameter| *parameter == variable);
        found.ok_or_else(|| {
            SyntaxError::new(
                term.span,
                format!("`{variable}` is not a parameter of this class"),
            )
        })
    };
    variables.map(position).collect()
}

fn method_declaration(term: &Term) -> Parsed<Item> {
    let kind = signatures::declaration(term).map_err(|error| match error.span == term.span {
        true => expected("a `pred`, `func` or `mode` declaration", term),
        false => error,
    })?;
    Ok(Item {
        span: term.span,
        kind,
    })
}

pub(super) fn instance(term: &Term) -> Parsed<InstanceItem> {
    let Parts {
        head,
        constraints,
        methods,
    } = parts(term)?;
    let (class, arguments) = named(head, "the name of a type class")?;
    let methods = methods.map(|methods| methods.into_iter().map(method_definition).collect());
    Ok(InstanceItem {
        class,
        arguments: arguments.to_vec(),
        constraints,
        methods: methods.transpose()?,
    })
}

fn method_definition(term: &Term) -> Parsed<MethodDefinition> {
    let (method, Some(implementation)) = term.split("is") else {
        return predicates::clause(term).map(MethodDefinition::Clause);
    };
    if !matches!(method.functor(), Some(("pred" | "func", [_]))) {
        return Err(expected(
            "`pred(method/arity)` or `func(method/arity)`",
            method,
        ));
    }
    plain_name(implementation, "the name of a predicate or function")?;
    Ok(MethodDefinition::Named {
        method: target_by_arity(method)?,
        implementation: implementation.clone(),
    })
}
