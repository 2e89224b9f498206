//! The table of primitives: the library predicates that are written in Rust.
//!
//! A primitive never throws, never calls Mercury code and never collects garbage. Each module
//! lists its own, as `primitive!("string.length", length)`, where the second argument is a function
//! or closure of the kind that `signature` describes. Whether a call may be dropped is not said
//! here: the compiler tells that from the purity and the modes of the library's declaration.

macro_rules! primitive {
    ($name:expr, $function:expr $(,)?) => {
        $crate::primitives::Primitive::new($name, &$function, |runtime, inputs, outputs| {
            $crate::primitives::signature::run($function, runtime, inputs, outputs)
        })
    };
}

mod generic;
mod mutable;
mod reflection;
pub(crate) mod signature;
mod syntax;
mod system;
mod tables;
mod text;

pub use text::format::format_mismatch;

pub(crate) use tables::contents as table_contents;
pub(crate) use text::{Digits, Integer, bitmap_to_string, float_to_string};

use crate::heap::Word;
use crate::runtime::{Fault, Runtime};
use rustc_hash::FxHashMap;
use signature::{Outcome, Signature};
use std::sync::LazyLock;

/// No primitive has more inputs than this, or more outputs.
pub(crate) const MOST_ARGUMENTS: usize = 8;

/// Reads the inputs, writes the outputs, and says whether it succeeded. The slices may be longer
/// than needed.
pub(crate) type Run = fn(&mut Runtime, &[Word], &mut [Word]) -> Result<bool, Fault>;

#[derive(Debug)]
pub struct Primitive {
    pub name: &'static str,
    pub inputs: usize,
    pub outputs: usize,
    pub can_fail: bool,
    pub(crate) run: Run,
}

impl Primitive {
    const fn new<Marker, Function: Signature<Marker>>(
        name: &'static str,
        _: &Function,
        run: Run,
    ) -> Primitive {
        Primitive {
            name,
            inputs: Function::INPUTS,
            outputs: Function::Outcome::OUTPUTS,
            can_fail: Function::Outcome::CAN_FAIL,
            run,
        }
    }
}

const CORE_LISTS: &[&[Primitive]] = &[
    generic::PRIMITIVES,
    mutable::PRIMITIVES,
    reflection::PRIMITIVES,
    syntax::PRIMITIVES,
    tables::PRIMITIVES,
];

static ALL: LazyLock<Vec<&Primitive>> = LazyLock::new(|| {
    [CORE_LISTS, text::LISTS, system::LISTS]
        .into_iter()
        .flatten()
        .copied()
        .flatten()
        .collect()
});

static BY_NAME: LazyLock<FxHashMap<&str, PrimitiveId>> = LazyLock::new(|| {
    ALL.iter()
        .zip(0..)
        .map(|(primitive, index)| (primitive.name, PrimitiveId(index)))
        .collect()
});

/// An index into the table. It differs between releases, so files store names instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PrimitiveId(pub u16);

impl PrimitiveId {
    #[inline]
    pub fn get(self) -> &'static Primitive {
        ALL[usize::from(self.0)]
    }
}

pub fn find(name: &str) -> Option<PrimitiveId> {
    BY_NAME.get(name).copied()
}

/// The part of the range from `start` up to `end` that lies within the slice.
fn clamped<T>(items: &[T], start: i64, end: i64) -> &[T] {
    let end = end.clamp(0, items.len() as i64);
    &items[start.clamp(0, end) as usize..end as usize]
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_are_unique() {
        for (primitive, index) in super::ALL.iter().zip(0..) {
            let found = super::find(primitive.name);
            assert_eq!(found, Some(super::PrimitiveId(index)), "{}", primitive.name);
        }
    }
}
