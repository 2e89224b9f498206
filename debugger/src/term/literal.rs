//! Compares literals by their values, however they are spelt.

use std::cmp::Ordering;

use vm_grammar::{FileId, Term, TermKind, read_term};

enum Number {
    Integer(i128),
    Float(f64),
}

impl Number {
    fn parse(text: &str) -> Option<Number> {
        // A condition is tested at many events, and the reader is slow beside this.
        if let Ok(integer) = text.parse() {
            return Some(Number::Integer(integer));
        }
        if let Ok(float) = text.parse() {
            return Some(Number::Float(float));
        }
        match read(text)?.kind {
            TermKind::Integer(literal) => literal.value().map(Number::Integer),
            TermKind::Float(float) => Some(Number::Float(float)),
            _ => None,
        }
    }

    fn as_float(&self) -> f64 {
        match *self {
            Number::Integer(integer) => integer as f64,
            Number::Float(float) => float,
        }
    }
}

fn read(text: &str) -> Option<Term> {
    read_term(text, FileId::default()).ok()
}

/// Orders two numbers. Integers are compared exactly, whatever their types.
pub fn compare(left: &str, right: &str) -> Option<Ordering> {
    match (Number::parse(left)?, Number::parse(right)?) {
        (Number::Integer(left), Number::Integer(right)) => Some(left.cmp(&right)),
        (left, right) => left.as_float().partial_cmp(&right.as_float()),
    }
}

/// The characters of a string or of a character, without quotes and escapes. A number stays.
pub fn contents(source: &str) -> String {
    let term = source
        .starts_with(['"', '\''])
        .then(|| read(source))
        .flatten();
    let text = (term.as_ref()).and_then(|term| term.as_string().or(term.as_atom()));
    text.unwrap_or(source).to_owned()
}

pub fn is_same(left: &str, right: &str) -> bool {
    match left.chars().next() {
        _ if left == right => true,
        Some(quote @ ('"' | '\'')) => {
            let has_escape = left.contains('\\') || right.contains('\\');
            has_escape && right.starts_with(quote) && contents(left) == contents(right)
        }
        _ => compare(left, right) == Some(Ordering::Equal),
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

    #[test]
    fn spellings_of_one_value_are_the_same() {
        assert!(is_same("1.5", "1.50") && is_same("255", "0xff") && is_same("1000u", "1_000"));
        assert!(
            is_same(r#""A\"""#, r#""\x41\\"""#) && !is_same("\"1\"", "1") && !is_same("1", "2")
        );
    }
}
