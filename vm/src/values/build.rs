//! Builds values from descriptors: one constructor at a time, and as deep copies.

use super::{Value, View};
use crate::heap::{Heap, OutOfMemory, Word};
use crate::types::{Body, LibraryType, Representation, Types};
use smallvec::SmallVec;

/// The value of a constructor with these fields: existential descriptors, and then arguments.
pub(crate) fn construct(
    heap: &mut Heap,
    representation: Representation,
    fields: &[Word],
) -> Result<Word, OutOfMemory> {
    match representation {
        Representation::Constant(value) => Ok(Word(u64::from(value))),
        Representation::Transparent => Ok(fields[0]),
        Representation::Cell {
            tag,
            secondary: None,
        } => heap.cell(tag, fields),
        Representation::Cell {
            tag,
            secondary: Some(secondary),
        } => {
            let mut words = SmallVec::<[Word; 8]>::from_slice(fields);
            words.insert(0, Word(u64::from(secondary)));
            heap.cell(tag, &words)
        }
    }
}

/// Where a value keeps its arguments.
pub(crate) enum ArgumentPlace {
    /// It has none that can be replaced.
    Nowhere,
    /// The value's word is its only argument.
    Itself,
    /// They are the last words of its object, from this index on.
    From(usize),
}

pub(crate) fn argument_place(types: &Types, value: Value) -> ArgumentPlace {
    match (&types.definition(value.descriptor).body, value.view(types)) {
        (
            Body::Union(union),
            View::Constructor {
                index, constructor, ..
            },
        ) => match union.representation(index) {
            Representation::Constant(_) => ArgumentPlace::Nowhere,
            Representation::Transparent => ArgumentPlace::Itself,
            cell => ArgumentPlace::From(cell.first_field() + constructor.existentials),
        },
        (_, View::Tuple(arguments)) if !arguments.is_empty() => ArgumentPlace::From(0),
        (_, View::Array(_)) => ArgumentPlace::From(1),
        _ => ArgumentPlace::Nowhere,
    }
}

/// A copy that shares no cell, array or bitmap with `value`. Strings, closures and references are
/// shared: the first two cannot change, and a reference is its identity.
pub(crate) fn copy(heap: &mut Heap, types: &Types, value: Value) -> Result<Word, OutOfMemory> {
    let root = heap.cell(0, &[value.word])?;
    // Each value here is still the original, and stands in that field of that new object.
    let mut pending = vec![(value, root, 0)];
    while let Some((value, holder, index)) = pending.pop() {
        let arguments = value.arguments(types);
        if types.library_type(value.descriptor) == Some(LibraryType::Bitmap) {
            let bytes = heap.string(value.word.field(1).bytes())?;
            let bitmap = heap.cell(0, &[value.word.field(0), bytes])?;
            heap.initialise(holder, index, bitmap);
            continue;
        }
        match argument_place(types, value) {
            ArgumentPlace::Nowhere => {}
            ArgumentPlace::Itself => {
                pending.extend(arguments.get(0).map(|inner| (inner, holder, index)))
            }
            ArgumentPlace::From(first) => {
                let object = heap.duplicate(value.word, first + arguments.len())?;
                heap.initialise(holder, index, object);
                let fields = arguments.iter().zip(first..);
                let compound = fields.filter(|(argument, _)| !argument.descriptor.is_scalar());
                pending.extend(compound.map(|(argument, index)| (argument, object, index)));
            }
        }
    }
    Ok(root.field(0))
}
