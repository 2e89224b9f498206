//! The text of a value's outermost level, as `deconstruct.functor` gives it.

use super::library;
use super::{Value, View};
use crate::primitives::float_to_string;
use crate::types::{Body, Scalar, TypeConstructorId, TypeId, Types};
use std::borrow::Cow;
use vm_grammar::push_escaped;

/// What to show of closures and of types with user-defined equality, whose representations are
/// not determined by their meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Only what kind of value it is, with no arguments.
    Canonical,
    Full,
}

impl Value {
    /// The functor in full detail. It goes with `arguments`.
    pub fn functor(self, types: &Types) -> Cow<'_, str> {
        match self.view(types) {
            View::Signed(number, scalar) => format!("{number}{}", suffix(scalar)).into(),
            View::Unsigned(number, scalar) => format!("{number}{}", suffix(scalar)).into(),
            View::Float(number) => float_to_string(number).into(),
            View::Char(code) => quote_code_point(code).into(),
            View::String(bytes) => quote_bytes(bytes).into(),
            View::Constructor { constructor, .. } => constructor.name.as_str().into(),
            View::Tuple(_) => "{}".into(),
            View::Array(_) => "<<array>>".into(),
            View::Closure {
                layout: Some(layout),
                ..
            } => layout.name.as_str().into(),
            View::Closure { .. } => canonical_functor(types, self.descriptor).into(),
            View::Descriptor(descriptor) => types.name(descriptor).into(),
            View::ConstructorDescriptor(id) => constructor_name(types, id).into(),
            View::Opaque if let Some(text) = library::opaque_text(types, self) => text.into(),
            View::Opaque => match types.definition(self.descriptor).name.as_str() {
                "c_pointer" => format!("c_pointer(0x{:X})", self.word.0).into(),
                "ref" => "<<reference>>".into(),
                name => format!("<<{name}>>").into(),
            },
        }
    }
}

/// Whether `Detail::Canonical` hides the insides of this type's values.
pub(crate) fn is_noncanonical(types: &Types, descriptor: TypeId) -> bool {
    let definition = types.definition(descriptor);
    definition.user_equality || matches!(definition.body, Body::Closure { .. })
}

/// The functor that stands for all values of a non-canonical type.
pub(crate) fn canonical_functor(types: &Types, descriptor: TypeId) -> String {
    let definition = types.definition(descriptor);
    match definition.body {
        Body::Closure {
            is_function: true, ..
        } => "<<function>>".to_owned(),
        Body::Closure { .. } => "<<predicate>>".to_owned(),
        _ => format!(
            "<<{}.{}/{}>>",
            definition.module, definition.name, definition.arity
        ),
    }
}

fn constructor_name(types: &Types, id: TypeConstructorId) -> String {
    let constructor = types.constructor(id);
    let (name, mut arity) = (&constructor.name, constructor.arity);
    if let Body::Closure {
        is_function: true, ..
    } = constructor.body
    {
        arity -= 1;
    }
    match constructor.module.as_str() {
        "builtin" => format!("{name}/{arity}"),
        module => format!("{module}.{name}/{arity}"),
    }
}

pub(super) fn suffix(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::Int8 => "i8",
        Scalar::Int16 => "i16",
        Scalar::Int32 => "i32",
        Scalar::Int64 => "i64",
        Scalar::Uint => "u",
        Scalar::Uint8 => "u8",
        Scalar::Uint16 => "u16",
        Scalar::Uint32 => "u32",
        Scalar::Uint64 => "u64",
        _ => "",
    }
}

fn quote_code_point(code: u32) -> String {
    char::from_u32(code).map_or_else(|| format!("'\\{code:o}\\'"), vm_grammar::quote_char)
}

/// Each byte that is not part of well-formed UTF-8 becomes U+FFFD.
fn quote_bytes(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() + 2);
    text.push('"');
    for chunk in bytes.utf8_chunks() {
        chunk
            .valid()
            .chars()
            .for_each(|character| push_escaped(&mut text, character));
        text.extend(chunk.invalid().iter().map(|_| char::REPLACEMENT_CHARACTER));
    }
    text.push('"');
    text
}
