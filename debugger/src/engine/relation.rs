//! How a breakpoint's condition compares a value with a pattern.

use std::cmp::Ordering;

use crate::term::literal::compare;
use crate::term::pattern::Pattern;
use crate::term::{Shape, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Matches,
    Differs,
    Below,
    AtMost,
    Above,
    AtLeast,
}

/// The first spelling of each relation is the one that is shown.
const SPELLINGS: [(&str, Relation); 9] = [
    ("=", Relation::Matches),
    ("==", Relation::Matches),
    ("!=", Relation::Differs),
    ("\\=", Relation::Differs),
    ("<", Relation::Below),
    ("=<", Relation::AtMost),
    ("<=", Relation::AtMost),
    (">", Relation::Above),
    (">=", Relation::AtLeast),
];

impl Relation {
    pub fn parse(symbol: &str) -> Option<Relation> {
        let found = SPELLINGS.iter().find(|(spelling, _)| *spelling == symbol);
        found.map(|&(_, relation)| relation)
    }

    pub fn symbol(self) -> &'static str {
        let found = SPELLINGS.iter().find(|(_, relation)| *relation == self);
        found.expect("every relation has a spelling").0
    }

    /// Whether the pattern can stand on its right: only numbers have an order.
    pub fn accepts(self, pattern: &Pattern) -> bool {
        matches!(self, Relation::Matches | Relation::Differs)
            || matches!(pattern, Pattern::Literal(text) if compare(text, text).is_some())
    }

    pub fn holds(self, term: &Term, pattern: &Pattern) -> bool {
        let order = || match (term.shape(), pattern) {
            (Shape::Literal, Pattern::Literal(text)) => compare(&term.name(), text),
            _ => None,
        };
        match self {
            Relation::Matches => pattern.matches(term),
            Relation::Differs => !pattern.matches(term),
            Relation::Below => order().is_some_and(Ordering::is_lt),
            Relation::AtMost => order().is_some_and(Ordering::is_le),
            Relation::Above => order().is_some_and(Ordering::is_gt),
            Relation::AtLeast => order().is_some_and(Ordering::is_ge),
        }
    }
}
