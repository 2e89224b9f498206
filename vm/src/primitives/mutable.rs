//! Primitives on mutable data: globals, references and arrays.

use super::signature::List;
use super::{Primitive, clamped};
use crate::heap::{OutOfMemory, Word};
use crate::runtime::Runtime;
use crate::types::TypeId;
use crate::values::{self, ArgumentPlace, Value};

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("global.get", get_global),
    primitive!("global.get_if_set", get_global_if_set),
    primitive!("global.set", set_global),
    primitive!("heap.collect", request_collection),
    primitive!("reference.new", new_reference),
    primitive!("reference.get", |reference: Word| reference.field(0)),
    primitive!("reference.set", set_reference),
    primitive!("place.get", Word::field),
    primitive!("place.set", Runtime::update),
    primitive!("place.of_argument", place_of_argument),
    primitive!("array.append", append),
    primitive!("array.of_version", of_version),
    primitive!("array.init", init),
    primitive!("array.resize", resize),
    primitive!("array.slice", slice),
    primitive!("array.from_list", from_list),
    primitive!("array.to_list", to_list),
];

fn get_global(runtime: &mut Runtime, number: i32) -> Word {
    runtime.global(number as isize)
}

fn get_global_if_set(runtime: &mut Runtime, number: i32) -> Option<Word> {
    runtime.global_if_set(number as isize)
}

fn set_global(runtime: &mut Runtime, number: i32, value: Word) -> Result<(), OutOfMemory> {
    runtime.set_global(number as isize, value)
}

fn request_collection(runtime: &mut Runtime) {
    runtime.heap.request_full_collection();
}

fn new_reference(runtime: &mut Runtime, value: Word) -> Result<Word, OutOfMemory> {
    runtime.heap.cell(0, &[value])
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
    let part = clamped(array.elements(), start, end);
    runtime.heap.array(part.len(), part, Word::ZERO)
}

fn from_list(runtime: &mut Runtime, list: Word) -> Result<Word, OutOfMemory> {
    let array = runtime.heap.array(list.items().count(), &[], Word::ZERO)?;
    for (element, index) in list.items().zip(1..) {
        runtime.heap.initialise(array, index, element);
    }
    Ok(array)
}

fn to_list(array: Word, start: i64, end: i64) -> List<impl Iterator<Item = Word>> {
    List(clamped(array.elements(), start, end).iter().copied())
}
