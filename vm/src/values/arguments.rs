//! The arguments of a value, read from its object as they are asked for.

use super::Value;
use crate::heap::Word;
use crate::types::TypeId;

/// The arguments of a value, or the elements of an array, with access by index in constant time.
#[derive(Clone)]
pub struct Arguments<'a>(pub(super) Storage<'a>);

#[derive(Clone)]
pub(super) enum Storage<'a> {
    /// Words of `cell` from `first` on, one for each type.
    Fields {
        cell: Word,
        first: usize,
        types: &'a [TypeId],
    },
    Elements {
        array: Word,
        element: TypeId,
    },
    One(Value),
    Listed(Vec<Value>),
}

impl Arguments<'_> {
    pub(super) const NONE: Arguments<'static> = Arguments(Storage::Listed(Vec::new()));

    #[inline]
    pub fn len(&self) -> usize {
        match &self.0 {
            Storage::Fields { types, .. } => types.len(),
            Storage::Elements { array, .. } => array.length(),
            Storage::One(_) => 1,
            Storage::Listed(values) => values.len(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The argument at `index`, counting from 0.
    #[inline]
    pub fn get(&self, index: usize) -> Option<Value> {
        match &self.0 {
            Storage::Fields { cell, first, types } => types
                .get(index)
                .map(|&descriptor| Value::new(cell.field(first + index), descriptor)),
            Storage::Elements { array, element } => array
                .elements()
                .get(index)
                .map(|&word| Value::new(word, *element)),
            Storage::One(value) => (index == 0).then_some(*value),
            Storage::Listed(values) => values.get(index).copied(),
        }
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Value> {
        (0..self.len()).filter_map(|index| self.get(index))
    }
}
