//! The storage of bitmaps: a blob whose bit 0 is the highest of its first byte. The library checks
//! every range against the bitmap's size; here, a bit outside the blob is zero and cannot be set.

use super::Primitive;
use crate::heap::{OutOfMemory, Word};
use crate::runtime::Runtime;
use std::fmt::Write;

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("bitmap.new", |runtime: &mut Runtime, bits: usize| {
        runtime.heap.blob(bits.div_ceil(8), |bytes| bytes.fill(0))
    }),
    primitive!("bitmap.get", get),
    primitive!("bitmap.set", set),
    primitive!("bitmap.fill", fill),
    primitive!("bitmap.copy", copy),
    primitive!("bitmap.combine", combine),
    primitive!("bitmap.bytes", bytes),
    primitive!("bitmap.to_string", bitmap_to_string),
];

/// The nine bytes that any 64 bits from `start` lie in, at the top of a number.
fn window(blob: &[u8], start: usize) -> u128 {
    let present = blob.get(start / 8..).unwrap_or(&[]);
    let mut bytes = [0; 16];
    let length = present.len().min(9);
    bytes[..length].copy_from_slice(&present[..length]);
    u128::from_be_bytes(bytes)
}

/// At most 64 bits, as the low bits of a word.
fn get(blob: &[u8], start: usize, count: usize) -> u64 {
    let top = window(blob, start) << (start % 8);
    top.unbounded_shr(128 - count.min(64) as u32) as u64
}

/// Returns the blob, so that later uses depend on the update.
fn set(runtime: &mut Runtime, blob: Word, start: usize, count: usize, bits: u64) -> Word {
    let end = start % 8 + count.min(64);
    let shift = 128 - end as u32;
    let mask = ((1u128 << count.min(64)) - 1).unbounded_shl(shift);
    let merged = window(blob.bytes(), start) & !mask | u128::from(bits).unbounded_shl(shift) & mask;
    runtime.update_bytes(blob, start / 8, &merged.to_be_bytes()[..end.div_ceil(8)]);
    blob
}

/// Cuts `count` bits, or as many as the blob has, into pieces of a word: offsets and lengths.
fn pieces(blob: Word, count: usize) -> impl Iterator<Item = (usize, usize)> {
    let count = count.min(blob.length() * 8);
    (0..count)
        .step_by(64)
        .map(move |offset| (offset, (count - offset).min(64)))
}

fn fill(runtime: &mut Runtime, blob: Word, start: usize, count: usize, bits: u64) -> Word {
    for (offset, length) in pieces(blob, count) {
        set(runtime, blob, start.wrapping_add(offset), length, bits);
    }
    blob
}

/// Reads everything before it writes, because the two ranges may overlap.
fn copy(
    runtime: &mut Runtime,
    source: Word,
    from: usize,
    target: Word,
    to: usize,
    count: usize,
) -> Word {
    let read = |(offset, length)| get(source.bytes(), from.wrapping_add(offset), length);
    let words: Vec<u64> = pieces(source, count).map(read).collect();
    for ((offset, length), bits) in pieces(source, count).zip(words) {
        set(runtime, target, to.wrapping_add(offset), length, bits);
    }
    target
}

/// `operation` is a constant of the type of that name in `bitmap.m`. The result replaces `right`.
fn combine(runtime: &mut Runtime, operation: u64, left: Word, right: Word, count: usize) -> Word {
    for (offset, length) in pieces(right, count) {
        let [a, b] = [left, right].map(|blob| get(blob.bytes(), offset, length));
        let bits = [a | b, a & b, a & !b, a ^ b, !b][operation as usize % 5];
        set(runtime, right, offset, length, bits);
    }
    right
}

/// A copy of some whole bytes, which later updates leave alone.
fn bytes(
    runtime: &mut Runtime,
    blob: &[u8],
    start: usize,
    count: usize,
) -> Result<Word, OutOfMemory> {
    let part = blob.get(start..).and_then(|rest| rest.get(..count));
    runtime.heap.string(part.unwrap_or(&[]))
}

/// A `bitmap.bitmap` in the form `<12:A5F0>`.
pub(crate) fn bitmap_to_string(bitmap: Word) -> String {
    let mut text = format!("<{}:", bitmap.field(0).int());
    for byte in bitmap.field(1).bytes() {
        let _ = write!(text, "{byte:02X}");
    }
    text + ">"
}
