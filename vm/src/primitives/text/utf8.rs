//! Strings as sequences of characters. A string may hold ill-formed UTF-8: each byte of such a
//! sequence then counts as one U+FFFD.

use super::Primitive;
use crate::heap::{OutOfMemory, Word};
use crate::primitives::signature::{Items, List};
use crate::runtime::Runtime;
use std::iter::successors;

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("string.index", character_at),
    primitive!("string.index_next", next),
    primitive!("string.index_previous", previous),
    primitive!("string.count_code_points", count),
    primitive!("string.code_point_offset", code_point_offset),
    primitive!("string.ill_formed_at", ill_formed_at),
    primitive!("string.to_chars", to_chars),
    primitive!("string.to_reversed_chars", to_reversed_chars),
    primitive!("string.from_char", from_char),
    primitive!("string.from_chars", |codes: Items<u32>| encode(codes)),
    primitive!("string.from_reversed_chars", from_reversed_chars),
    primitive!("string.to_bytes", to_bytes),
    primitive!("string.from_bytes", from_bytes),
    primitive!("string.to_utf16", to_utf16),
    primitive!("string.from_utf16", from_utf16),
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

fn character_at(text: &[u8], index: usize) -> Option<char> {
    Some(next(text, index)?.1)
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

fn ill_formed_at(text: &[u8]) -> Option<usize> {
    Some(str::from_utf8(text).err()?.valid_up_to())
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

fn to_chars(text: &[u8]) -> List<impl Iterator<Item = char>> {
    let steps = successors(next(text, 0), |&(end, _)| next(text, end));
    List(steps.map(|(_, character)| character))
}

fn to_reversed_chars(text: &[u8]) -> List<impl Iterator<Item = char>> {
    let steps = successors(previous(text, text.len()), |&(start, _)| {
        previous(text, start)
    });
    List(steps.map(|(_, character)| character))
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

fn to_bytes(text: &[u8]) -> List<impl Iterator<Item = u8>> {
    List(text.iter().copied())
}

fn from_bytes(units: Items<i64>) -> Option<Vec<u8>> {
    units
        .map(|unit| u8::try_from(unit).ok().filter(|&byte| byte != 0))
        .collect()
}

fn to_utf16(text: &[u8]) -> Option<List<impl Iterator<Item = u16>>> {
    Some(List(str::from_utf8(text).ok()?.encode_utf16()))
}

fn from_utf16(units: Items<i64>) -> Option<String> {
    let units: Option<Vec<u16>> = units.map(|unit| unit.try_into().ok()).collect();
    String::from_utf16(&units?)
        .ok()
        .filter(|text| !text.contains('\0'))
}
