//! Terms: the one tree in which all Mercury source is written.

use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

use crate::{IntegerLiteral, QualifiedName, Span, Symbol};

/// A term and the text that it covers. Cloning takes constant time.
#[derive(Clone, Debug)]
pub struct Term {
    pub kind: TermKind,
    pub span: Span,
}

/// Lists are `'[|]'` and `'[]'`, tuples `'{}'`; `X(A)` is `''(X, A)` and `m.f(X)` is `'.'(m, f(X))`.
#[derive(Clone, Debug)]
pub enum TermKind {
    /// Each occurrence of `_` stands for a different variable.
    Variable(Symbol),
    Functor(Symbol, Arguments),
    Integer(IntegerLiteral),
    Float(f64),
    String(Rc<str>),
    /// `$file` and its kin, named without the dollar.
    Implementation(Symbol),
}

/// The shared arguments of a functor.
#[derive(Clone, Default)]
pub struct Arguments {
    terms: Option<Rc<[Term]>>,
    /// Where the functor's name stands; empty when the term was not read from text.
    name_range: (u32, u32),
}

impl Arguments {
    pub(crate) fn named_at(terms: Rc<[Term]>, name: Span) -> Arguments {
        Arguments {
            terms: Some(terms),
            name_range: (name.start, name.end),
        }
    }
}

impl From<Vec<Term>> for Arguments {
    fn from(terms: Vec<Term>) -> Arguments {
        Arguments {
            terms: (!terms.is_empty()).then(|| terms.into()),
            name_range: (0, 0),
        }
    }
}

impl Deref for Arguments {
    type Target = [Term];

    fn deref(&self) -> &[Term] {
        self.terms.as_deref().unwrap_or_default()
    }
}

impl fmt::Debug for Arguments {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}

impl Drop for Arguments {
    /// Detaches subterms before they are dropped, so that a long list needs no deep recursion.
    fn drop(&mut self) {
        let mut next = self.terms.take();
        let mut pending = Vec::new();
        while let Some(mut terms) = next.take().or_else(|| pending.pop()) {
            for term in Rc::get_mut(&mut terms).unwrap_or_default() {
                if let TermKind::Functor(_, arguments) = &mut term.kind
                    && let Some(inner) = arguments.terms.take()
                {
                    pending.extend(next.replace(inner));
                }
            }
        }
    }
}

impl Term {
    pub fn variable(name: Symbol, span: Span) -> Term {
        Term {
            kind: TermKind::Variable(name),
            span,
        }
    }

    pub fn atom(name: impl Into<Symbol>, span: Span) -> Term {
        let kind = TermKind::Functor(name.into(), Arguments::default());
        Term { kind, span }
    }

    pub fn compound(name: impl Into<Symbol>, arguments: Vec<Term>, span: Span) -> Term {
        Term {
            kind: TermKind::Functor(name.into(), arguments.into()),
            span,
        }
    }

    pub fn functor(&self) -> Option<(&'static str, &[Term])> {
        match &self.kind {
            TermKind::Functor(name, arguments) => Some((name.as_str(), arguments)),
            _ => None,
        }
    }

    /// The name of a functor without arguments.
    pub fn as_atom(&self) -> Option<&'static str> {
        match self.functor()? {
            (name, []) => Some(name),
            _ => None,
        }
    }

    pub fn as_variable(&self) -> Option<Symbol> {
        match self.kind {
            TermKind::Variable(name) => Some(name),
            _ => None,
        }
    }

    pub fn as_string(&self) -> Option<&str> {
        match &self.kind {
            TermKind::String(text) => Some(text),
            _ => None,
        }
    }

    /// The name and arguments of a functor that may be qualified with `.` or `__`.
    pub fn qualified(&self) -> Option<(QualifiedName, &[Term])> {
        let TermKind::Functor(name, arguments) = &self.kind else {
            return None;
        };
        let (".", [module, inner]) = (name.as_str(), &**arguments) else {
            return Some((QualifiedName::from_symbol(*name), arguments));
        };
        let (module, []) = module.qualified()? else {
            return None;
        };
        let (inner, arguments) = inner.qualified()?;
        Some((module.join(&inner), arguments))
    }

    /// The span of the principal functor's name or operator, with any module qualifiers.
    /// Mercury's line contexts are those of this token.
    pub fn name_span(&self) -> Span {
        let TermKind::Functor(name, arguments) = &self.kind else {
            return self.span;
        };
        match (name.as_str(), &**arguments, arguments.name_range) {
            (".", [module, inner], _) => module.span.to(inner.name_span()),
            (_, _, (_, 0)) => self.span,
            (_, _, (start, end)) => Span {
                start,
                end,
                ..self.span
            },
        }
    }

    /// The operands if the term is `left operator right`, and otherwise the term alone.
    pub fn split(&self, operator: &str) -> (&Term, Option<&Term>) {
        match self.functor() {
            Some((name, [left, right])) if name == operator => (left, Some(right)),
            _ => (self, None),
        }
    }

    /// The operands of a chain of one binary operator, however it is bracketed.
    pub fn operands(&self, operator: &str) -> Vec<&Term> {
        let mut operands = Vec::new();
        let mut pending = vec![self];
        while let Some(term) = pending.pop() {
            match term.functor() {
                Some((name, [left, right])) if name == operator => pending.extend([right, left]),
                _ => operands.push(term),
            }
        }
        operands
    }

    /// The elements of a list that ends in `[]`.
    pub fn list_elements(&self) -> Option<Vec<&Term>> {
        let mut elements = Vec::new();
        let mut rest = self;
        while let Some(("[|]", [head, tail])) = rest.functor() {
            elements.push(head);
            rest = tail;
        }
        (rest.as_atom() == Some("[]")).then_some(elements)
    }

    /// This term and all inside it, in the order in which they are written in prefix form.
    pub fn subterms(&self) -> impl Iterator<Item = &Term> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let term = pending.pop()?;
            if let TermKind::Functor(_, arguments) = &term.kind {
                pending.extend(arguments.iter().rev());
            }
            Some(term)
        })
    }
}

impl PartialEq for Term {
    /// Whether the terms have the same shape, wherever they were written.
    fn eq(&self, other: &Term) -> bool {
        use TermKind::{Float, Functor, Implementation, Integer, String, Variable};
        let mut pairs = self.subterms().zip(other.subterms());
        pairs.all(|(left, right)| match (&left.kind, &right.kind) {
            (Variable(left), Variable(right)) | (Implementation(left), Implementation(right)) => {
                left == right
            }
            (Functor(left, these), Functor(right, those)) => {
                left == right && these.len() == those.len()
            }
            (Integer(left), Integer(right)) => left == right,
            (Float(left), Float(right)) => left.to_bits() == right.to_bits(),
            (String(left), String(right)) => left == right,
            _ => false,
        })
    }
}
