//! Declarations and clauses of predicates and functions.

use super::ItemKind;
use super::shapes::{Name, Parsed, conjuncts, expected, named, split, variable_list};
use crate::{Span, Symbol, SyntaxError, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PredicateKind {
    Predicate,
    Function,
}

impl PredicateKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Predicate => "predicate",
            Self::Function => "function",
        }
    }

    /// The word that declares one.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Predicate => "pred",
            Self::Function => "func",
        }
    }

    /// How many results it has besides the arguments that its arity counts.
    pub fn results(self) -> usize {
        usize::from(self == Self::Function)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Purity {
    #[default]
    Pure,
    Semipure,
    Impure,
}

impl Purity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Pure => "pure",
            Self::Semipure => "semipure",
            Self::Impure => "impure",
        }
    }
}

/// `p(A, B)` or `f(A) = B`, with any field access syntax undone.
#[derive(Clone, Debug)]
pub struct Head {
    pub span: Span,
    pub name: Name,
    pub kind: PredicateKind,
    /// A function's result comes last.
    pub arguments: Vec<Term>,
}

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

#[derive(Clone, Debug)]
pub struct ClauseItem {
    /// Its arguments are without their modes.
    pub head: Head,
    /// The modes of a clause that is for one mode only.
    pub modes: Option<Vec<Term>>,
    pub body: Option<Term>,
    pub is_grammar_rule: bool,
}

impl ClauseItem {
    /// How many arguments the head stands for: `!X` is two, and a grammar rule hides two.
    pub fn argument_count(&self) -> usize {
        let arity = self.head.arguments.len() - self.head.kind.results();
        let pairs = self.head.arguments[..arity].iter();
        let pairs = pairs.filter(|argument| matches!(argument.functor(), Some(("!", [_]))));
        self.head.arguments.len() + pairs.count() + 2 * usize::from(self.is_grammar_rule)
    }
}

pub(super) fn head(term: &Term) -> Parsed<Head> {
    let (call, result) = split(term, "=");
    let Some(result) = result else {
        return predicate_head(term);
    };
    let (access, value) = split(call, ":=");
    let (name, mut arguments) = match split(access, "^") {
        (record, Some(field)) => {
            let (mut name, extra) = named(field, "the name of a field")?;
            if value.is_some() {
                name.path.name = Symbol::new(&format!("{} :=", name.path.name));
            }
            (
                name,
                extra.iter().chain([record]).chain(value).cloned().collect(),
            )
        }
        _ => named(call, "the name of a function")
            .map(|(name, arguments)| (name, arguments.to_vec()))?,
    };
    arguments.push(result.clone());
    Ok(Head {
        span: term.span,
        name,
        kind: PredicateKind::Function,
        arguments,
    })
}

fn predicate_head(term: &Term) -> Parsed<Head> {
    let (name, arguments) = named(term, "the name of a predicate")?;
    Ok(Head {
        span: term.span,
        name,
        kind: PredicateKind::Predicate,
        arguments: arguments.to_vec(),
    })
}

/// Takes the `::Mode` off each argument. All must have one, or none.
pub(super) fn take_modes(head: &mut Head) -> Parsed<Option<Vec<Term>>> {
    let (values, modes): (Vec<&Term>, Vec<Option<&Term>>) = head
        .arguments
        .iter()
        .map(|argument| split(argument, "::"))
        .unzip();
    if modes.iter().all(Option::is_none) {
        return Ok(None);
    }
    if let Some(position) = modes.iter().position(Option::is_none) {
        let error = SyntaxError::new(
            values[position].span,
            "this argument has no mode, but others have",
        );
        return Err(error.with_help("give each argument its `::mode`, or none of them"));
    }
    let modes = modes.into_iter().flatten().cloned().collect();
    head.arguments = values.into_iter().cloned().collect();
    Ok(Some(modes))
}

pub(super) fn clause(term: &Term) -> Parsed<ClauseItem> {
    let (head_term, body, is_grammar_rule) = match term.functor() {
        Some((":-", [head, body])) => (head, Some(body.clone()), false),
        Some(("-->", [head, body])) => (head, Some(body.clone()), true),
        _ => (term, None, false),
    };
    let is_goal = match head_term.functor() {
        Some(("," | ";" | "else", [_, _])) => true,
        Some(("=", [left, _])) => {
            body.is_none()
                && (left.as_variable().is_some()
                    || matches!(left.functor(), Some(("!:" | "!.", [_]))))
        }
        _ => false,
    };
    if is_goal {
        let error = SyntaxError::new(head_term.name_span(), "this goal is outside any clause");
        return Err(
            error.with_help("does the line before it end with a full stop instead of a comma?")
        );
    }
    let mut head = if is_grammar_rule {
        predicate_head(head_term)
    } else {
        head(head_term)
    }?;
    Ok(ClauseItem {
        modes: take_modes(&mut head)?,
        head,
        body,
        is_grammar_rule,
    })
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
                    let (existential, universal) = split(constraints, "<=");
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
    match core.functor() {
        Some(("pred", [inner])) => signature(inner, PredicateKind::Predicate, around).map(ItemKind::Signature),
        Some(("func", [inner])) => signature(inner, PredicateKind::Function, around).map(ItemKind::Signature),
        Some(("mode", [inner])) => mode(around.peel(inner)?, around).map(ItemKind::Mode),
        _ => Err(expected("a declaration", core).with_help(
            "after `:-` comes a word such as `pred`, `func`, `mode`, `type`, `import_module` or `pragma`",
        )),
    }
}

/// Splits `Head with_inst Inst is Determinism`.
fn mode_suffixes(term: &Term) -> Parsed<(&Term, Option<Term>, Option<Term>)> {
    let (term, determinism) = split(term, "is");
    let (term, with_inst) = split(term, "with_inst");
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
    let (term, with_type) = match split(term, "with_type") {
        (_, None) => split(term, ":"),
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
