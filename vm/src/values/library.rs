//! The library types that generic operations treat specially, and how the library lays them out.

use super::Value;
use crate::heap::Word;
use crate::types::{TypeId, Types};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum LibraryType {
    /// `some [T] univ_cons(T)`.
    Univ,
    /// `bitmap(Bits, Bytes)`, where the bytes are a mutable blob.
    Bitmap,
    /// A reference to `latest(Array)` or to `older(Index, Value, Newer)`.
    VersionArray,
}

pub(super) fn library_type(types: &Types, descriptor: TypeId) -> Option<LibraryType> {
    let definition = types.definition(descriptor);
    match definition.name.as_str() {
        name if name != definition.module => None,
        "univ" => Some(LibraryType::Univ),
        "bitmap" => Some(LibraryType::Bitmap),
        "version_array" => Some(LibraryType::VersionArray),
        _ => None,
    }
}

/// The written form of a bitmap, such as `"<12:AB30>"`, with its quotes.
pub(super) fn bitmap_text(bitmap: Word) -> String {
    let bits = bitmap.field(0).0 as usize;
    let bytes = bitmap.field(1).bytes().iter().take(bits.div_ceil(8));
    let digits: String = bytes.map(|byte| format!("{byte:02X}")).collect();
    format!("\"<{bits}:{digits}>\"")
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
    pub fn inside_univ(univ: Word) -> Value {
        Value::new(univ.field(1), TypeId::from_word(univ.field(0)))
    }

    /// What this value holds, if it is a `univ`.
    pub fn univ_content(self, types: &Types) -> Option<Value> {
        let is_univ = library_type(types, self.descriptor) == Some(LibraryType::Univ);
        is_univ.then(|| Value::inside_univ(self.word))
    }
}
