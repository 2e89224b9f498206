//! The values of the library types that generic operations treat specially.

use super::Value;
use crate::heap::Word;
use crate::primitives::signature::Input;
use crate::primitives::{Integer, bitmap_to_string};
use crate::types::{LibraryType, TypeId, Types};
use num_bigint::{BigInt, Sign};
use vm_grammar::{Term, TermKind};

/// The functor of a value that is viewed as opaque.
pub(super) fn opaque_functor(types: &Types, value: Value) -> String {
    let definition = types.definition(value.descriptor);
    match definition.library_type {
        Some(LibraryType::Bitmap) => bitmap_text(value.word),
        Some(LibraryType::Integer) => big_integer(value.word).to_string(),
        Some(LibraryType::Pointer) => format!("c_pointer(0x{:X})", value.word.0),
        Some(LibraryType::Reference) => "<<reference>>".to_owned(),
        _ => format!("<<{}>>", definition.name),
    }
}

/// The number and the bytes that make up a bitmap or an integer.
pub(super) fn raw_contents<'heap>(types: &Types, value: Value) -> Option<(Word, &'heap [u8])> {
    let word = value.word;
    match types.library_type(value.descriptor)? {
        LibraryType::Bitmap => Some((word.field(0), word.field(1).bytes())),
        LibraryType::Integer => Some((word.field(0), Integer::magnitude_bytes(word))),
        _ => None,
    }
}

const DIGIT_BITS: u64 = 14;

fn big_integer(word: Word) -> BigInt {
    Integer::from_word(word).big()
}

/// An integer as Mercury's library holds and so writes it: `i(Length, Digits)` in base 2^14, with
/// the sign on the length and on every digit.
pub(super) fn integer_text(word: Word) -> String {
    let number = big_integer(word);
    let sign = if number.sign() == Sign::Minus { -1 } else { 1 };
    let magnitude = number.magnitude();
    let length = magnitude.bits().div_ceil(DIGIT_BITS);
    let digit = |place| {
        let bits =
            (0..DIGIT_BITS).map(|bit| i64::from(magnitude.bit(place * DIGIT_BITS + bit)) << bit);
        (sign * bits.sum::<i64>()).to_string()
    };
    let digits: Vec<String> = (0..length).rev().map(digit).collect();
    format!("i({}, [{}])", sign * length as i64, digits.join(", "))
}

/// The integer with this list of digits.
pub(super) fn parse_integer(digits: &Term) -> Option<Integer> {
    let value = |digit: &Term| match &digit.kind {
        TermKind::Integer(literal) => literal.value(),
        _ => None,
    };
    let digits: Option<Vec<i128>> = digits.list_elements()?.into_iter().map(value).collect();
    Some(Integer::Big(from_digits(&digits?)))
}

/// Works by halves, because taking one digit at a time is quadratic.
fn from_digits(digits: &[i128]) -> BigInt {
    match digits {
        [] => BigInt::ZERO,
        [only] => BigInt::from(*only),
        _ => {
            let (high, low) = digits.split_at(digits.len() / 2);
            (from_digits(high) << (DIGIT_BITS * low.len() as u64)) + from_digits(low)
        }
    }
}

/// The written form of a bitmap, such as `"<12:AB30>"`, with its quotes.
pub(super) fn bitmap_text(bitmap: Word) -> String {
    format!("\"{}\"", bitmap_to_string(bitmap))
}

/// The number of bits and the bytes that the text between those quotes describes.
pub(super) fn parse_bitmap(text: &str) -> Option<(usize, Vec<u8>)> {
    let (bits, digits) = text.strip_prefix('<')?.strip_suffix('>')?.split_once(':')?;
    let bits: usize = bits.parse().ok()?;
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let pairs = digits.as_bytes().chunks(2);
    let bytes = pairs.map(|pair| Some((digit(pair[0])? * 16 + digit(*pair.get(1)?)?) as u8));
    let mut bytes: Vec<u8> = bytes.collect::<Option<_>>()?;
    if let Some(last) = bytes.last_mut() {
        *last &= 0xFF << (bits.wrapping_neg() % 8);
    }
    (bytes.len() == bits.div_ceil(8)).then_some((bits, bytes))
}

pub(crate) fn version_array_elements(mut version: Word) -> Vec<Word> {
    let mut changes = Vec::new();
    while version.field(0).tag() != 0 {
        let older = version.field(0);
        changes.push((older.field(0).0 as usize, older.field(1)));
        version = older.field(2);
    }
    let mut elements = version.field(0).field(0).elements().to_vec();
    changes
        .into_iter()
        .rev()
        .for_each(|(index, value)| elements[index] = value);
    elements
}

impl Value {
    /// What the `univ` in this word holds.
    pub(crate) fn inside_univ(univ: Word) -> Value {
        Value::new(univ.field(1), TypeId::from_word(univ.field(0)))
    }

    /// The elements of this version, if it is a `version_array`.
    pub fn version_elements(self, types: &Types) -> Option<Vec<Value>> {
        (types.library_type(self.descriptor) == Some(LibraryType::VersionArray)).then(|| {
            let element = types.arguments(self.descriptor)[0];
            let words = version_array_elements(self.word).into_iter();
            words.map(|word| Value::new(word, element)).collect()
        })
    }

    /// What this value holds, if it is a `univ`.
    pub fn univ_content(self, types: &Types) -> Option<Value> {
        let is_univ = types.library_type(self.descriptor) == Some(LibraryType::Univ);
        is_univ.then(|| Value::inside_univ(self.word))
    }
}
