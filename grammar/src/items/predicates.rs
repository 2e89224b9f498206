//! Heads and clauses of predicates and functions.

use super::shapes::{Name, Parsed, named};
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
    let (call, result) = term.split("=");
    let Some(result) = result else {
        return predicate_head(term);
    };
    let (access, value) = call.split(":=");
    let (name, mut arguments) = match access.split("^") {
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

pub(super) fn predicate_head(term: &Term) -> Parsed<Head> {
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
        .map(|argument| argument.split("::"))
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
