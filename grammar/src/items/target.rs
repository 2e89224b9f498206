//! The ways in which a pragma, an instance or an `initialise` declaration names a predicate.

use super::predicates::{self, PredicateKind};
use super::shapes::{Name, Parsed, expected, name_and_arity};
use crate::Term;

/// The predicate, function or mode that a pragma is about.
#[derive(Clone, Debug)]
pub struct Target {
    pub name: Name,
    /// `None` for the old `name/arity` form.
    pub kind: Option<PredicateKind>,
    pub selector: Selector,
}

#[derive(Clone, Debug)]
pub enum Selector {
    Arity(usize),
    /// A function's result comes last.
    Modes(Vec<Term>),
}

impl Target {
    pub fn arity(&self) -> usize {
        match &self.selector {
            Selector::Arity(arity) => *arity,
            Selector::Modes(modes) => modes.len() - self.kind.map_or(0, PredicateKind::results),
        }
    }
}

/// `pred(name/2)`, `func(name/1)` or `name/2`.
pub(super) fn target_by_arity(term: &Term) -> Parsed<Target> {
    let (kind, term) = match term.functor() {
        Some(("pred", [inner])) => (Some(PredicateKind::Predicate), inner),
        Some(("func", [inner])) => (Some(PredicateKind::Function), inner),
        _ => (None, term),
    };
    let (name, arity) = name_and_arity(term)?;
    let selector = Selector::Arity(arity);
    Ok(Target {
        name,
        kind,
        selector,
    })
}

/// `name(in, out)` or `name(in) = out`; or, if `has_variables`, with `X::` before each mode.
fn target_by_modes(term: &Term, has_variables: bool) -> Parsed<Target> {
    let mut head = predicates::head(term)?;
    let modes = match predicates::take_modes(&mut head)? {
        Some(modes) if has_variables => modes,
        None if !has_variables || head.arguments.is_empty() => head.arguments,
        _ if has_variables => return Err(expected("arguments of the form `Variable::mode`", term)),
        _ => return Err(expected("a mode for each argument", term)),
    };
    Ok(Target {
        name: head.name,
        kind: Some(head.kind),
        selector: Selector::Modes(modes),
    })
}

/// The target among the arguments of the pragma called `name`.
pub(super) fn pragma_target(name: &str, arguments: &[Term]) -> Parsed<Target> {
    let first = &arguments[0];
    let has_arity = matches!(
        first.functor(),
        Some(("/", [_, _]) | ("pred" | "func", [_]))
    );
    let of_kind = |kind| {
        target_by_arity(first).map(|target| Target {
            kind: Some(kind),
            ..target
        })
    };
    match name {
        "foreign_proc" => target_by_modes(&arguments[1], true),
        "foreign_export" => target_by_modes(&arguments[1], false),
        "external_pred" => of_kind(PredicateKind::Predicate),
        "external_func" => of_kind(PredicateKind::Function),
        "obsolete_proc" | "termination_info" | "termination2_info" => target_by_modes(first, false),
        "memo" | "loop_check" | "minimal_model" | "type_spec" | "require_tail_recursion"
            if !has_arity =>
        {
            target_by_modes(first, false)
        }
        _ => target_by_arity(first),
    }
}
