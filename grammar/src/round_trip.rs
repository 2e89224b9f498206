//! Writing a term and reading it back gives the same term.

use fastrand::Rng;

use crate::{
    FileId, IntegerLiteral, IntegerType, Magnitude, Span, Symbol, Term, TermKind, read_term,
};

const NAMES: &[&str] = &[
    "a",
    "foo_1",
    "[]",
    "[|]",
    "{}",
    "",
    ".",
    ",",
    ";",
    "|",
    "-",
    "+",
    "++",
    "**",
    "^",
    "=",
    ":-",
    "->",
    "::",
    "!",
    "!.",
    "\\",
    "\\+",
    "/*",
    "#",
    "$",
    "<<",
    "<<u",
    "is",
    "mod",
    "if",
    "then",
    "else",
    "some",
    "pred",
    "type",
    "not",
    "Upper",
    "two words",
    "it's",
    "`",
    "\n",
    "é",
    "u",
    "e1",
];

fn text(rng: &mut Rng) -> String {
    let character = |rng: &mut Rng| {
        if rng.bool() {
            rng.char('\u{1}'..'\u{a1}')
        } else {
            rng.char('\u{1}'..)
        }
    };
    (0..rng.usize(..6)).map(|_| character(rng)).collect()
}

fn integer(rng: &mut Rng) -> IntegerLiteral {
    let integer_type = rng.choice(IntegerType::ALL).unwrap();
    IntegerLiteral {
        negative: integer_type.is_signed() && rng.bool(),
        base: rng.choice([2, 8, 10, 16]).unwrap(),
        integer_type,
        magnitude: Magnitude::Small((rng.u64(..) >> rng.u32(..64)).max(1)),
    }
}

fn term(rng: &mut Rng, depth: u32) -> Term {
    let kind = match rng.u8(..if depth == 0 { 6 } else { 24 }) {
        0 => TermKind::Variable(Symbol::new(rng.choice(["X", "_", "_1", "E1"]).unwrap())),
        1 => TermKind::Integer(integer(rng)),
        2 => TermKind::Float(
            Some(f64::from_bits(rng.u64(..)))
                .filter(|value| value.is_finite())
                .unwrap_or(0.5),
        ),
        3 => TermKind::String(text(rng).into()),
        4 => TermKind::Implementation(Symbol::new("line")),
        _ => {
            let name = if rng.u8(..10) == 0 {
                text(rng)
            } else {
                NAMES[rng.usize(..NAMES.len())].to_owned()
            };
            let arity = if depth == 0 {
                0
            } else {
                rng.choice([0, 1, 1, 2, 2, 2, 3]).unwrap()
            };
            let arguments: Vec<Term> = (0..arity).map(|_| term(rng, depth - 1)).collect();
            TermKind::Functor(Symbol::new(&name), arguments.into())
        }
    };
    Term {
        kind,
        span: Span::default(),
    }
}

#[test]
fn a_written_term_reads_back() {
    let mut rng = Rng::with_seed(1);
    for round in 0..30_000 {
        let original = term(&mut rng, 1 + round % 4);
        let written = original.to_string();
        assert!(read_term(&written, FileId(0)) == Ok(original), "{written}");
    }
}
