//! Primitives on mutable data: globals, references and arrays.

use super::Primitive;
use crate::heap::{OutOfMemory, Word};
use crate::runtime::Runtime;
use crate::types::TypeId;
use crate::values::{self, ArgumentPlace, Value};

pub(super) const PRIMITIVES: &[Primitive] = &[
    effect!("global.get", |runtime: &mut Runtime, number: i32| runtime
        .global(number as isize)),
    effect!("heap.collect", |runtime: &mut Runtime| runtime
        .heap
        .request_full_collection()),
    effect!("global.set", set_global),
    effect!("reference.new", |runtime: &mut Runtime, value: Word| {
        runtime.heap.cell(0, &[value])
    }),
    effect!("reference.get", |reference: Word| reference.field(0)),
    effect!("reference.set", set_reference),
    effect!("place.get", |object: Word, index: usize| object
        .field(index)),
    effect!("place.set", |runtime: &mut Runtime,
                          object: Word,
                          index: usize,
                          value: Word| runtime
        .update(object, index, value)),
    effect!("place.of_argument", place_of_argument),
    effect!("array.append", append),
    effect!("array.of_version", of_version),
    effect!("array.init", init),
    effect!("array.resize", resize),
    effect!("array.slice", slice),
    effect!("array.from_list", from_list),
    effect!("array.to_list", to_list),
];

fn set_global(runtime: &mut Runtime, number: i32, value: Word) -> Result<(), OutOfMemory> {
    runtime.set_global(number as isize, value)
}

fn set_reference(runtime: &mut Runtime, reference: Word, value: Word) {
    runtime.update(reference, 0, value);
}

/// Given the place (an object and an index) of a value, the place and type of an argument of it.
fn place_of_argument(
    runtime: &mut Runtime,
    descriptor: TypeId,
    holder: Word,
    index: usize,
    number: usize,
) -> Result<Option<(Word, usize, TypeId)>, OutOfMemory> {
    let value = Value::new(holder.field(index), descriptor);
    let arguments = value.arguments(&runtime.types);
    let (arity, Some(argument)) = (arguments.len(), arguments.get(number)) else {
        return Ok(None);
    };
    let first = match values::argument_place(&runtime.types, value) {
        ArgumentPlace::Nowhere => return Ok(None),
        ArgumentPlace::Itself => return Ok(Some((holder, index, argument.descriptor()))),
        ArgumentPlace::From(first) => first,
    };
    // Constant data is shared and must not change, so a copy takes its place first.
    if runtime.heap.place_of(value.word().pointer()).is_none() {
        let copy = runtime.heap.duplicate(value.word(), first + arity)?;
        runtime.update(holder, index, copy);
    }
    Ok(Some((
        holder.field(index),
        first + number,
        argument.descriptor(),
    )))
}

fn append(runtime: &mut Runtime, front: Word, back: Word) -> Result<Word, OutOfMemory> {
    let array = runtime
        .heap
        .array(front.length() + back.length(), front.elements(), Word::ZERO)?;
    for (&element, index) in back.elements().iter().zip(front.length() + 1..) {
        runtime.heap.initialise(array, index, element);
    }
    Ok(array)
}

/// A new array with the elements of a version array.
fn of_version(runtime: &mut Runtime, version: Word) -> Result<Word, OutOfMemory> {
    let elements = values::version_array_elements(version);
    runtime.heap.array(elements.len(), &elements, Word::ZERO)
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

fn from_list(runtime: &mut Runtime, list: Word) -> Result<Word, OutOfMemory> {
    let array = runtime.heap.array(list.items().count(), &[], Word::ZERO)?;
    for (element, index) in list.items().zip(1..) {
        runtime.heap.initialise(array, index, element);
    }
    Ok(array)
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
