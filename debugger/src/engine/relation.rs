//! How a breakpoint's condition compares a value with a pattern.

use std::cmp::Ordering;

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

/// Orders two numbers as they are written. Integers are compared exactly, whatever their types.
fn compare(left: &str, right: &str) -> Option<Ordering> {
    let [left, right] = [left, right].map(|text| match text.find(['u', 'i']) {
        Some(suffix) if text[..suffix].ends_with(|c: char| c.is_ascii_digit()) => &text[..suffix],
        _ => text,
    });
    match (left.parse::<i128>(), right.parse::<i128>()) {
        (Ok(left), Ok(right)) => Some(left.cmp(&right)),
        _ => left.parse::<f64>().ok()?.partial_cmp(&right.parse().ok()?),
    }
}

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn orders_numbers_of_every_type_and_nothing_else() {
        assert_eq!(compare("9", "10"), Some(Ordering::Less));
        assert_eq!(compare("200u8", "-1"), Some(Ordering::Greater));
        assert_eq!(compare("2.5", "3"), Some(Ordering::Less));
        assert_eq!(compare("infinity", "1e300"), Some(Ordering::Greater));
        let (odd, even) = ("9007199254740993", "9007199254740992");
        assert_eq!(compare(odd, even), Some(Ordering::Greater));
        assert_eq!(compare("\"1\"", "1"), None);
    }
}
