//! Strings as sequences of bytes: measuring, cutting, joining, comparing and hashing.

use super::Primitive;
use crate::heap::{OutOfMemory, Word};
use crate::primitives::clamped;
use crate::primitives::signature::Items;
use crate::runtime::Runtime;
use std::cmp::Ordering;

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("string.length", <[u8]>::len),
    primitive!("string.byte", byte),
    primitive!("string.between", clamped::<u8>),
    primitive!("string.append", append),
    primitive!("string.join", join),
    primitive!("string.repeat", repeat),
    primitive!("string.has_prefix", <[u8]>::starts_with),
    primitive!("string.has_suffix", <[u8]>::ends_with),
    primitive!("string.compare_parts", compare_parts),
    primitive!("string.compare_ignoring_case", compare_ignoring_case),
    primitive!("string.to_upper", to_upper),
    primitive!("string.to_lower", to_lower),
    primitive!("string.strip_left", strip_left),
    primitive!("string.strip_right", strip_right),
    primitive!("string.hash", hash),
];

/// Unlike Rust's white space, Mercury's includes the vertical tab.
pub(super) fn is_whitespace(byte: &u8) -> bool {
    matches!(byte, b' ' | 9..=13)
}

/// Zero outside the string.
fn byte(text: &[u8], index: usize) -> u8 {
    text.get(index).copied().unwrap_or(0)
}

fn append(runtime: &mut Runtime, left: &[u8], right: &[u8]) -> Result<Word, OutOfMemory> {
    concatenate(runtime, [left, right].into_iter())
}

/// Builds the string in the heap, so that its limit bounds the size.
#[inline]
pub(super) fn concatenate<'a>(
    runtime: &mut Runtime,
    pieces: impl Iterator<Item = &'a [u8]> + Clone,
) -> Result<Word, OutOfMemory> {
    let length = pieces.clone().map(<[u8]>::len).sum();
    runtime.heap.blob(length, |target| {
        let mut offset = 0;
        pieces.for_each(|piece| {
            target[offset..offset + piece.len()].copy_from_slice(piece);
            offset += piece.len();
        });
    })
}

pub(super) fn separated<'a>(
    separator: &'a [u8],
    pieces: impl Iterator<Item = &'a [u8]> + Clone,
) -> impl Iterator<Item = &'a [u8]> + Clone {
    pieces.flat_map(move |piece| [separator, piece]).skip(1)
}

fn join<'a>(
    runtime: &mut Runtime,
    separator: &'a [u8],
    pieces: Items<&'a [u8]>,
) -> Result<Word, OutOfMemory> {
    concatenate(runtime, separated(separator, pieces))
}

fn repeat(runtime: &mut Runtime, text: &[u8], count: i64) -> Result<Word, OutOfMemory> {
    let length = text.len().checked_mul(count.max(0) as usize);
    let length = length.ok_or(OutOfMemory)?;
    runtime.heap.blob(length, |target| {
        let copies = target.chunks_mut(text.len().max(1));
        copies.for_each(|copy| copy.copy_from_slice(text));
    })
}

fn compare_parts(
    left: &[u8],
    left_start: usize,
    right: &[u8],
    right_start: usize,
    length: usize,
) -> Option<Ordering> {
    let left = left.get(left_start..)?.get(..length)?;
    Some(left.cmp(right.get(right_start..)?.get(..length)?))
}

fn compare_ignoring_case(left: &[u8], right: &[u8]) -> Ordering {
    let lower = u8::to_ascii_lowercase;
    left.iter().map(lower).cmp(right.iter().map(lower))
}

fn to_upper(runtime: &mut Runtime, text: &[u8]) -> Result<Word, OutOfMemory> {
    changed_copy(runtime, text, <[u8]>::make_ascii_uppercase)
}

fn to_lower(runtime: &mut Runtime, text: &[u8]) -> Result<Word, OutOfMemory> {
    changed_copy(runtime, text, <[u8]>::make_ascii_lowercase)
}

fn changed_copy(
    runtime: &mut Runtime,
    text: &[u8],
    change: fn(&mut [u8]),
) -> Result<Word, OutOfMemory> {
    runtime.heap.blob(text.len(), |target| {
        target.copy_from_slice(text);
        change(target);
    })
}

fn strip_left(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|byte| is_whitespace(byte)).count()..]
}

fn strip_right(text: &[u8]) -> &[u8] {
    let last = text.iter().rposition(|byte| !is_whitespace(byte));
    &text[..last.map_or(0, |last| last + 1)]
}

/// A polynomial hash, folded so that its low bits depend on its high ones.
fn hash(text: &[u8], multiplier: u64, mask: u64) -> u64 {
    let sum = text.iter().fold(text.len() as u64, |sum, &byte| {
        sum.wrapping_mul(multiplier).wrapping_add(u64::from(byte))
    });
    (sum ^ (sum >> 30)) & mask
}
