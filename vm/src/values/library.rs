//! The library types that generic operations treat specially, and how the library lays them out.

use super::Value;
use crate::heap::Word;
use crate::primitives::signature::Input;
use crate::primitives::{Integer, bitmap_to_string};
use crate::types::{TypeId, Types};
use num_bigint::{BigInt, Sign};
use vm_grammar::{Term, TermKind};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum LibraryType {
    /// `some [T] univ_cons(T)`.
    Univ,
    /// `bitmap(Bits, Bytes)`, where the bytes are a mutable blob.
    Bitmap,
    /// Its constructors are known only to the primitives on it.
    Integer,
    /// A reference to `latest(Array)` or to `older(Index, Value, Newer)`.
    VersionArray,
}

pub(super) fn library_type(types: &Types, descriptor: TypeId) -> Option<LibraryType> {
    let definition = types.definition(descriptor);
    match definition.name.as_str() {
        name if name != definition.module => None,
        "univ" => Some(LibraryType::Univ),
        "bitmap" => Some(LibraryType::Bitmap),
        "integer" => Some(LibraryType::Integer),
        "version_array" => Some(LibraryType::VersionArray),
        _ => None,
    }
}

/// Whether this is `pseudo_type_desc`, whose values are descriptors.
pub(super) fn is_pseudo_type(types: &Types, descriptor: TypeId) -> bool {
    let definition = types.definition(descriptor);
    definition.name == "pseudo_type_desc" && definition.module == "type_desc"
}

/// Whether the type's constructors hold raw bytes, which are not to be shown as strings.
pub(super) fn is_opaque(types: &Types, descriptor: TypeId) -> bool {
    matches!(
        library_type(types, descriptor),
        Some(LibraryType::Bitmap | LibraryType::Integer)
    )
}

/// The functor of a value of such a type.
pub(super) fn opaque_text(types: &Types, value: Value) -> Option<String> {
    match library_type(types, value.descriptor)? {
        LibraryType::Bitmap => Some(bitmap_text(value.word)),
        LibraryType::Integer => Some(big_integer(value.word).to_string()),
        LibraryType::Univ | LibraryType::VersionArray => None,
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
    let (sign, magnitude) = (
        if number.sign() == Sign::Minus { -1 } else { 1 },
        number.magnitude(),
    );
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
    let number =
        digits
            .list_elements()?
            .iter()
            .try_fold(BigInt::ZERO, |number, digit| match &digit.kind {
                TermKind::Integer(literal) => Some((number << DIGIT_BITS) + literal.value()?),
                _ => None,
            });
    number.map(Integer::Big)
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
        (library_type(types, self.descriptor) == Some(LibraryType::VersionArray)).then(|| {
            let element = types.arguments(self.descriptor)[0];
            let words = version_array_elements(self.word).into_iter();
            words.map(|word| Value::new(word, element)).collect()
        })
    }

    /// What this value holds, if it is a `univ`.
    pub fn univ_content(self, types: &Types) -> Option<Value> {
        let is_univ = library_type(types, self.descriptor) == Some(LibraryType::Univ);
        is_univ.then(|| Value::inside_univ(self.word))
    }
}
