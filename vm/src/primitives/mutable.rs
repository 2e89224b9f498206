//! Primitives on mutable data: globals, references and arrays.

use super::Primitive;
use super::signature::Items;
use crate::heap::{OutOfMemory, Word};
use crate::runtime::Runtime;

pub(super) const PRIMITIVES: &[Primitive] = &[
    effect!("global.get", |runtime: &mut Runtime, number: u32| runtime
        .global(number as usize)),
    effect!("global.set", set_global),
    effect!("reference.new", |runtime: &mut Runtime, value: Word| {
        runtime.heap.cell(0, &[value])
    }),
    effect!("reference.get", |reference: Word| reference.field(0)),
    effect!("reference.set", set_reference),
    effect!("array.init", init),
    effect!("array.resize", resize),
    effect!("array.slice", slice),
    effect!("array.from_list", from_list),
    effect!("array.to_list", to_list),
];

fn set_global(runtime: &mut Runtime, number: u32, value: Word) -> Result<(), OutOfMemory> {
    runtime.set_global(number as usize, value)
}

fn set_reference(runtime: &mut Runtime, reference: Word, value: Word) {
    runtime.update(reference, 0, value);
}

fn init(runtime: &mut Runtime, length: i64, filler: Word) -> Result<Word, OutOfMemory> {
    runtime.heap.array(length.max(0) as usize, &[], filler)
}

/// A new array that starts with the elements of `array`.
fn resize(
    runtime: &mut Runtime,
    length: i64,
    filler: Word,
    array: Word,
) -> Result<Word, OutOfMemory> {
    runtime
        .heap
        .array(length.max(0) as usize, array.elements(), filler)
}

/// A new array of the elements from `start` up to `end` that exist.
fn slice(runtime: &mut Runtime, array: Word, start: i64, end: i64) -> Result<Word, OutOfMemory> {
    let part = clamped(array, start, end);
    runtime.heap.array(part.len(), part, Word::ZERO)
}

fn from_list(runtime: &mut Runtime, items: Items<Word>) -> Result<Word, OutOfMemory> {
    let elements: Vec<Word> = items.collect();
    runtime.heap.array(elements.len(), &elements, Word::ZERO)
}

fn to_list(runtime: &mut Runtime, array: Word, start: i64, end: i64) -> Result<Word, OutOfMemory> {
    runtime
        .heap
        .list(clamped(array, start, end).iter().copied())
}

fn clamped<'heap>(array: Word, start: i64, end: i64) -> &'heap [Word] {
    let end = end.clamp(0, array.length() as i64);
    &array.elements()[start.clamp(0, end) as usize..end as usize]
}
