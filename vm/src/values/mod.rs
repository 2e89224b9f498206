//! A view of any value through its type descriptor.
//!
//! Looking at a value costs time in proportion to its arity at most, never to its size.

mod arguments;
mod build;
mod compare;
mod functor;
mod hash;
mod library;
mod read;
mod tables;
mod typed;
mod write;

pub use arguments::Arguments;
pub use compare::compare;
pub use read::from_typed_term;
pub use tables::{CallStatus, TabledCall, tabled_calls};
pub use typed::{Vocabulary, closures_alike};
pub use write::{uncaught_report, write_abridged, write_typed};

pub(crate) use build::{ArgumentPlace, argument_place, construct, copy};
pub(crate) use compare::{Comparison, Pair, Question, compare_scalars};
pub(crate) use functor::{Detail, canonical_functor};
pub(crate) use hash::hash;
pub(crate) use library::version_array_elements;
pub(crate) use read::from_term;
pub(crate) use write::write_within;

use crate::heap::Word;
use crate::types::{
    Body, Captured, ClosureLayout, Constructor, LibraryType, Representation, Scalar,
    TypeConstructorId, TypeId, TypeList, Types, Union,
};
use arguments::Storage;
use vm_grammar::IntegerType;

/// A word and its type. It stays valid until the next collection; `Runtime::pin` keeps it longer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Value {
    word: Word,
    descriptor: TypeId,
}

/// The outermost level of a value.
pub enum View<'a> {
    /// Any of the signed integer types.
    Signed(i64, IntegerType),
    /// Any of the unsigned integer types.
    Unsigned(u64, IntegerType),
    Float(f64),
    /// A code point, which may be a surrogate.
    Char(u32),
    String(&'a [u8]),
    Constructor {
        /// Its position in the type's declaration.
        index: usize,
        constructor: &'a Constructor,
        arguments: Arguments<'a>,
    },
    Tuple(Arguments<'a>),
    Array(Arguments<'a>),
    Closure {
        is_function: bool,
        /// The number of its procedure.
        procedure: u32,
        layout: Option<&'a ClosureLayout>,
        /// The captured values, without descriptors.
        arguments: Arguments<'a>,
    },
    Descriptor(TypeId),
    ConstructorDescriptor(TypeConstructorId),
    Opaque,
}

impl Value {
    /// `word` must be a live value of that type: take both from a layout or from another value.
    #[inline(always)]
    pub fn new(word: Word, descriptor: TypeId) -> Value {
        Value { word, descriptor }
    }

    pub fn word(self) -> Word {
        self.word
    }

    pub fn descriptor(self) -> TypeId {
        self.descriptor
    }

    pub fn view(self, types: &Types) -> View<'_> {
        let Value { word, descriptor } = self;
        let definition = types.definition(descriptor);
        match &definition.body {
            Body::Scalar(scalar) => view_scalar(word, *scalar),
            Body::Union(_)
                if definition
                    .library_type
                    .is_some_and(LibraryType::holds_raw_bytes) =>
            {
                View::Opaque
            }
            Body::Union(union) => {
                let index = union.constructor_of(word);
                let arguments = self.constructor_arguments(types, union, index);
                View::Constructor {
                    index,
                    constructor: &union.constructors()[index],
                    arguments,
                }
            }
            Body::Tuple => View::Tuple(Arguments(Storage::Fields {
                cell: word,
                first: 0,
                types: types.arguments(descriptor),
            })),
            Body::Array => View::Array(Arguments(Storage::Elements {
                array: word,
                element: types.arguments(descriptor)[0],
            })),
            Body::Closure { is_function, .. } => {
                let layout = types.closure_layout(word.field(0));
                let arguments = layout.map_or(Arguments::NONE, |layout| {
                    captured_values(types, self, layout)
                });
                View::Closure {
                    is_function: *is_function,
                    procedure: word.field(0).0 as u32,
                    layout,
                    arguments,
                }
            }
            Body::Descriptor => View::Descriptor(TypeId::from_word(word)),
            Body::ConstructorDescriptor => {
                View::ConstructorDescriptor(TypeConstructorId::from_word(word))
            }
            Body::Opaque => View::Opaque,
        }
    }

    pub fn arguments(self, types: &Types) -> Arguments<'_> {
        match self.view(types) {
            View::Constructor { arguments, .. }
            | View::Closure { arguments, .. }
            | View::Tuple(arguments)
            | View::Array(arguments) => arguments,
            _ => Arguments::NONE,
        }
    }

    /// The name of the field at `index`, counting from 0.
    pub fn field_name(self, types: &Types, index: usize) -> Option<&str> {
        match self.view(types) {
            View::Constructor { constructor, .. } => constructor.fields.get(index)?.name.as_deref(),
            _ => None,
        }
    }

    /// The index of the field called `name`.
    pub(crate) fn field_index(self, types: &Types, name: &str) -> Option<usize> {
        match self.view(types) {
            View::Constructor { constructor, .. } => constructor
                .fields
                .iter()
                .position(|field| field.name.as_deref() == Some(name)),
            _ => None,
        }
    }

    #[inline]
    fn constructor_arguments<'a>(
        self,
        types: &'a Types,
        union: &Union,
        index: usize,
    ) -> Arguments<'a> {
        let constructor = &union.constructors()[index];
        let representation = union.representation(index);
        let first = representation.first_field();
        if constructor.existentials > 0 {
            return self.existential_arguments(types, constructor, first);
        }
        let field_types = types.field_types(self.descriptor, union, index);
        Arguments(match representation {
            Representation::Transparent => Storage::One(Value::new(self.word, field_types[0])),
            _ => Storage::Fields {
                cell: self.word,
                first,
                types: field_types,
            },
        })
    }

    fn existential_arguments(
        self,
        types: &Types,
        constructor: &Constructor,
        first: usize,
    ) -> Arguments<'static> {
        let after_descriptors = first + constructor.existentials;
        let mut variables = TypeList::from_slice(types.arguments(self.descriptor));
        variables.extend(
            (first..after_descriptors).map(|index| TypeId::from_word(self.word.field(index))),
        );
        let values = constructor
            .fields
            .iter()
            .zip(after_descriptors..)
            .map(|(field, index)| {
                let descriptor =
                    types.instantiate(&field.pattern, &|number| variables[number as usize]);
                Value::new(self.word.field(index), descriptor)
            });
        Arguments(Storage::Listed(values.collect()))
    }
}

fn view_scalar<'a>(word: Word, scalar: Scalar) -> View<'a> {
    match scalar {
        Scalar::Integer(integer) if integer.is_signed() => View::Signed(word.int(), integer),
        Scalar::Integer(integer) => View::Unsigned(word.0, integer),
        Scalar::Float => View::Float(word.float()),
        Scalar::Char => View::Char(word.0 as u32),
        Scalar::String => View::String(word.bytes()),
        Scalar::Void => View::Opaque,
    }
}

fn captured_values(types: &Types, value: Value, layout: &ClosureLayout) -> Arguments<'static> {
    let closure = value.word;
    let is_argument = |slot: &&Captured| matches!(slot, Captured::Value(_));
    let arity = layout.captured.iter().filter(is_argument).count();
    let count = arity.saturating_sub(types.arguments(value.descriptor).len());
    let slots = || layout.captured.iter().zip(1..);
    let variable = |wanted: u32| {
        let slot = slots()
            .find(|(slot, _)| matches!(slot, Captured::Descriptor(number) if *number == wanted));
        slot.map_or(Scalar::Void.descriptor(), |(_, index)| {
            TypeId::from_word(closure.field(index))
        })
    };
    let values = slots().filter_map(|(slot, index)| match slot {
        Captured::Value(pattern) => Some(Value::new(
            closure.field(index),
            types.instantiate(pattern, &variable),
        )),
        Captured::Descriptor(_) => None,
    });
    Arguments(Storage::Listed(values.take(count).collect()))
}
