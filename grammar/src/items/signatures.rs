//! `pred`, `func` and `mode` declarations.

use super::ItemKind;
use super::predicates::{Head, PredicateKind, Purity, head, predicate_head, take_modes};
use super::shapes::{Parsed, conjuncts, expected, variable_list};
use crate::{Symbol, SyntaxError, Term};

/// A `pred` or `func` declaration.
#[derive(Clone, Debug)]
pub struct SignatureItem {
    /// Its arguments are types. With `with_type`, a function's result is not among them.
    pub head: Head,
    pub with_type: Option<Term>,
    pub purity: Purity,
    pub existentials: Vec<Symbol>,
    pub constraints: Vec<Term>,
    pub existential_constraints: Vec<Term>,
    /// The mode that is declared together with the types.
    pub mode: Option<ModeItem>,
}

#[derive(Clone, Debug)]
pub struct ModeItem {
    /// Its arguments are modes. With `with_inst`, the inst says which kind it is.
    pub head: Head,
    pub with_inst: Option<Term>,
    pub determinism: Option<Term>,
    /// Each is `Variable =< inst`.
    pub inst_constraints: Vec<Term>,
}

/// What may stand around the keyword of a declaration.
#[derive(Default)]
struct Surroundings {
    purity: Purity,
    existentials: Vec<Symbol>,
    constraints: Vec<Term>,
    existential_constraints: Vec<Term>,
    inst_constraints: Vec<Term>,
}

impl Surroundings {
    /// Notes each outer layer of the term, and returns what is inside them.
    fn peel<'term>(&mut self, mut term: &'term Term) -> Parsed<&'term Term> {
        loop {
            term = match term.functor() {
                Some((word @ ("impure" | "semipure"), [inner])) => {
                    self.purity = if word == "impure" {
                        Purity::Impure
                    } else {
                        Purity::Semipure
                    };
                    inner
                }
                Some(("all", [variables, inner])) => variable_list(variables).map(|_| inner)?,
                Some(("some", [variables, inner])) => {
                    self.existentials.extend(variable_list(variables)?);
                    inner
                }
                Some(("<=", [inner, constraints])) => {
                    self.constrain(constraints);
                    inner
                }
                Some(("=>", [inner, constraints])) => {
                    let (existential, universal) = constraints.split("<=");
                    self.existential_constraints.extend(conjuncts(existential));
                    universal.inspect(|constraints| self.constrain(constraints));
                    inner
                }
                _ => return Ok(term),
            };
        }
    }

    fn constrain(&mut self, constraints: &Term) {
        for constraint in conjuncts(constraints) {
            match constraint.functor() {
                Some(("=<", [_, _])) => self.inst_constraints.push(constraint),
                _ => self.constraints.push(constraint),
            }
        }
    }
}

/// Reads a `pred`, `func` or `mode` declaration.
pub(super) fn declaration(term: &Term) -> Parsed<ItemKind> {
    let mut around = Surroundings::default();
    let core = around.peel(term)?;
    let item = match core.functor() {
        Some(("pred", [inner])) => signature(inner, PredicateKind::Predicate, around)?,
        Some(("func", [inner])) => signature(inner, PredicateKind::Function, around)?,
        Some(("mode", [inner])) => return mode(around.peel(inner)?, around).map(ItemKind::Mode),
        _ => {
            let help = "after `:-` comes a word such as \
                        `pred`, `func`, `mode`, `type`, `import_module` or `pragma`";
            return Err(expected("a declaration", core).with_help(help));
        }
    };
    Ok(ItemKind::Signature(item))
}

/// Splits `Head with_inst Inst is Determinism`.
fn mode_suffixes(term: &Term) -> Parsed<(&Term, Option<Term>, Option<Term>)> {
    let (term, determinism) = term.split("is");
    let (term, with_inst) = term.split("with_inst");
    if let (Some(_), Some(determinism)) = (with_inst, determinism) {
        let message = "a declaration with `with_inst` takes its determinism from the inst";
        return Err(SyntaxError::new(determinism.span, message));
    }
    Ok((term, with_inst.cloned(), determinism.cloned()))
}

fn mode(term: &Term, around: Surroundings) -> Parsed<ModeItem> {
    let (term, with_inst, determinism) = mode_suffixes(term)?;
    let has_more = around.purity != Purity::Pure
        || !(around.existentials.is_empty()
            && around.constraints.is_empty()
            && around.existential_constraints.is_empty());
    if has_more {
        let message =
            "purity, quantifiers and class constraints belong in the `pred` or `func` declaration";
        return Err(SyntaxError::new(term.span, message));
    }
    Ok(ModeItem {
        head: head(term)?,
        with_inst,
        determinism,
        inst_constraints: around.inst_constraints,
    })
}

fn signature(term: &Term, kind: PredicateKind, around: Surroundings) -> Parsed<SignatureItem> {
    let (term, with_inst, determinism) = mode_suffixes(term)?;
    let (term, with_type) = match term.split("with_type") {
        (_, None) => term.split(":"),
        found => found,
    };
    let mut head = match (kind, with_type) {
        (PredicateKind::Function, None) => head(term)?,
        _ => Head {
            kind,
            ..predicate_head(term)?
        },
    };
    if head.kind != kind {
        let error = SyntaxError::new(term.span, "this function has no result type");
        return Err(error.with_help("write `:- func name(Types) = Type.`, or declare a `pred`"));
    }
    if with_inst.is_some() && with_type.is_none() {
        return Err(SyntaxError::new(
            term.span,
            "`with_inst` needs `with_type` in this declaration",
        ));
    }
    let modes = match take_modes(&mut head)? {
        None if determinism.is_some() || with_inst.is_some() => {
            Some(unwritten_modes(&head, with_type.is_some())?)
        }
        modes => modes,
    };
    let mode = modes.map(|arguments| ModeItem {
        head: Head {
            arguments,
            ..head.clone()
        },
        with_inst,
        determinism,
        inst_constraints: around.inst_constraints,
    });
    Ok(SignatureItem {
        head,
        with_type: with_type.cloned(),
        purity: around.purity,
        existentials: around.existentials,
        constraints: around.constraints,
        existential_constraints: around.existential_constraints,
        mode,
    })
}

/// The modes meant by a declaration that has a determinism but gives its arguments no modes.
fn unwritten_modes(head: &Head, is_partial: bool) -> Parsed<Vec<Term>> {
    let span = head.name.span;
    let builtin = |name| {
        Term::compound(
            ".",
            vec![Term::atom("builtin", span), Term::atom(name, span)],
            span,
        )
    };
    match (head.kind, head.arguments.as_slice()) {
        (_, []) => Ok(Vec::new()),
        (PredicateKind::Function, [inputs @ .., _]) if !is_partial => Ok(inputs
            .iter()
            .map(|_| builtin("in"))
            .chain([builtin("out")])
            .collect()),
        (_, [first, ..]) => Err(SyntaxError::new(
            first.span,
            "this declaration has a determinism, but its arguments have no modes",
        )
        .with_help(format!(
            "write a mode after each type, as in `{}::in`",
            first.abbreviated()
        ))),
    }
}
