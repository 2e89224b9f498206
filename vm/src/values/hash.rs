//! A structural hash of any value. It depends on neither addresses nor descriptor numbers.

use super::library::raw_contents;
use super::{Value, View};
use crate::types::{Body, Types};
use rustc_hash::FxHasher;
use smallvec::{SmallVec, smallvec};
use std::hash::Hasher;

/// Equal values have equal hashes, unless a user has defined their equality.
pub(crate) fn hash(types: &Types, value: Value) -> u64 {
    let mut hasher = FxHasher::default();
    let mut pending: SmallVec<[Value; 8]> = smallvec![value];
    while let Some(value) = pending.pop() {
        match value.view(types) {
            // The pattern also matches -0.0, which is equal to it.
            View::Float(0.0) => hasher.write_u64(0),
            View::Signed(..) | View::Unsigned(..) | View::Float(_) | View::Char(_) => {
                hasher.write_u64(value.word.0)
            }
            View::String(bytes) => hasher.write(bytes),
            View::Constructor {
                index, arguments, ..
            } if arguments.len() == 2
                && let Some(rest) = hash_list_of_words(types, value, index, &mut hasher) =>
            {
                pending.push(rest)
            }
            View::Constructor {
                index, arguments, ..
            } => {
                hasher.write_usize(index + 1);
                pending.extend(arguments.iter().rev());
            }
            View::Tuple(arguments) | View::Array(arguments) | View::Closure { arguments, .. } => {
                hasher.write_usize(arguments.len());
                pending.extend(arguments.iter().rev());
            }
            View::Descriptor(descriptor) => hasher.write(types.name(descriptor).as_bytes()),
            View::ConstructorDescriptor(id) => hasher.write(types.constructor(id).name.as_bytes()),
            View::Opaque => {
                let (number, bytes) = raw_contents(types, value).unwrap_or_default();
                hasher.write_u64(number.0);
                hasher.write(bytes);
            }
        }
    }
    // Floats and shifted integers differ only in their high bits, and tables use the low ones.
    let mixed = hasher.finish();
    (mixed ^ (mixed >> 32))
        .wrapping_mul(0x9E37_79B9_7F4A_7C15)
        .rotate_left(32)
}

/// A short cut along cells with the constructor at `index`, if that holds a signed integer and then
/// a value of its own type. It adds to the hash just what the general way would, and gives the rest.
#[inline(always)]
fn hash_list_of_words(
    types: &Types,
    mut list: Value,
    index: usize,
    hasher: &mut FxHasher,
) -> Option<Value> {
    let Body::Union(union) = &types.definition(list.descriptor).body else {
        return None;
    };
    match *types.field_types(list.descriptor, union, index) {
        [head, tail] if head.is_signed_integer() && tail == list.descriptor => {}
        _ => return None,
    }
    let first = union.representation(index).first_field();
    while union.constructor_of(list.word) == index {
        hasher.write_usize(index + 1);
        hasher.write_u64(list.word.field(first).0);
        list.word = list.word.field(first + 1);
    }
    Some(list)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::heap::Word;
    use crate::types::Scalar;

    #[test]
    fn the_two_zeros_have_one_hash() {
        let types = Types::default();
        let float = |number| Value::new(Word::from_float(number), Scalar::Float.descriptor());
        let [positive, negative, one] = [0.0, -0.0, 1.0].map(|number| hash(&types, float(number)));
        assert!(positive == negative && positive != one);
    }
}
