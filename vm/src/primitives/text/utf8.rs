//! Strings as sequences of characters. A string may hold ill-formed UTF-8: each byte of such a
//! sequence then counts as one U+FFFD.

use super::Primitive;
use crate::heap::{OutOfMemory, Word};
use crate::primitives::signature::{Items, List};
use crate::runtime::Runtime;

pub(super) const PRIMITIVES: &[Primitive] = &[
    pure!("string.index", |text: &[u8], index: usize| Some(
        next(text, index)?.1
    )),
    pure!("string.index_next", next),
    pure!("string.index_previous", previous),
    pure!("string.count_code_points", count),
    pure!("string.code_point_offset", code_point_offset),
    pure!("string.ill_formed_at", |text: &[u8]| Some(
        str::from_utf8(text).err()?.valid_up_to()
    )),
    pure!("string.to_chars", to_chars),
    pure!("string.to_reversed_chars", to_reversed_chars),
    pure!("string.from_char", from_char),
    pure!("string.from_chars", |codes: Items<u32>| encode(codes)),
    pure!("string.from_reversed_chars", from_reversed_chars),
    pure!("string.to_bytes", |text: &[u8]| List(text.to_vec())),
    pure!("string.from_bytes", from_bytes),
    pure!("string.to_utf16", to_utf16),
    pure!("string.from_utf16", from_utf16),
];

/// The character that `sequence` is the whole of.
fn decode_exactly(sequence: &[u8]) -> Option<char> {
    str::from_utf8(sequence).ok()?.chars().next()
}

/// The character at `index`, after the offset of the one that follows it.
#[inline]
pub(super) fn next(text: &[u8], index: usize) -> Option<(usize, char)> {
    let first = *text.get(index)?;
    if first.is_ascii() {
        return Some((index + 1, char::from(first)));
    }
    let end = index + first.leading_ones() as usize;
    Some(match text.get(index..end).and_then(decode_exactly) {
        Some(character) => (end, character),
        None => (index + 1, char::REPLACEMENT_CHARACTER),
    })
}

/// The character that ends at `index`, after its offset.
#[inline]
fn previous(text: &[u8], index: usize) -> Option<(usize, char)> {
    let before = text.get(..index)?;
    let last = *before.last()?;
    if last.is_ascii() {
        return Some((index - 1, char::from(last)));
    }
    let start = (index.saturating_sub(4)..index).rfind(|&start| before[start] & 0xc0 != 0x80);
    let found = start.and_then(|start| Some((start, decode_exactly(&before[start..])?)));
    Some(found.unwrap_or((index - 1, char::REPLACEMENT_CHARACTER)))
}

/// Each character, after the offset of its end.
pub(super) fn characters(text: &[u8]) -> impl Iterator<Item = (usize, char)> {
    std::iter::successors(next(text, 0), |&(end, _)| next(text, end))
}

pub(super) fn count(text: &[u8]) -> usize {
    text.utf8_chunks()
        .map(|chunk| chunk.valid().chars().count() + chunk.invalid().len())
        .sum()
}

pub(super) fn code_point_offset(text: &[u8], start: usize, steps: usize) -> Option<usize> {
    text.get(start..)?;
    (0..steps).try_fold(start, |offset, _| Some(next(text, offset)?.0))
}

fn to_chars(runtime: &mut Runtime, text: &[u8]) -> Result<Word, OutOfMemory> {
    let mut backwards = std::iter::successors(previous(text, text.len()), |&(start, _)| {
        previous(text, start)
    });
    backwards.try_fold(Word::NIL, |tail, (_, character)| {
        runtime.heap.cons(Word::from_char(character), tail)
    })
}

fn to_reversed_chars(runtime: &mut Runtime, text: &[u8]) -> Result<Word, OutOfMemory> {
    characters(text).try_fold(Word::NIL, |tail, (_, character)| {
        runtime.heap.cons(Word::from_char(character), tail)
    })
}

/// No string may hold a surrogate or the null character.
fn storable(code: u32) -> Option<char> {
    char::from_u32(code).filter(|&character| character != '\0')
}

fn encode(codes: impl Iterator<Item = u32>) -> Option<String> {
    codes.map(storable).collect()
}

fn from_char(runtime: &mut Runtime, code: u32) -> Result<Option<Word>, OutOfMemory> {
    let mut store = |character: char| {
        runtime
            .heap
            .string(character.encode_utf8(&mut [0; 4]).as_bytes())
    };
    storable(code).map(&mut store).transpose()
}

fn from_reversed_chars(codes: Items<u32>) -> Option<String> {
    encode(codes.collect::<Vec<_>>().into_iter().rev())
}

fn from_bytes(units: Items<i64>) -> Option<Vec<u8>> {
    units
        .map(|unit| u8::try_from(unit).ok().filter(|&byte| byte != 0))
        .collect()
}

fn to_utf16(text: &[u8]) -> Option<List<u16>> {
    Some(List(str::from_utf8(text).ok()?.encode_utf16().collect()))
}

fn from_utf16(units: Items<i64>) -> Option<String> {
    let units: Option<Vec<u16>> = units.map(|unit| unit.try_into().ok()).collect();
    String::from_utf16(&units?)
        .ok()
        .filter(|text| !text.contains('\0'))
}
