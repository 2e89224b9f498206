//! The text of a value's outermost level, as `deconstruct.functor` gives it.

use super::library;
use super::{Value, View};
use crate::primitives::float_to_string;
use crate::types::{Body, TypeConstructorId, TypeId, Types};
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
            View::Signed(number, integer) => format!("{number}{}", integer.suffix()).into(),
            View::Unsigned(number, integer) => format!("{number}{}", integer.suffix()).into(),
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
            View::Opaque => library::opaque_functor(types, self).into(),
        }
    }
}

/// The functor that stands for all values of a non-canonical type.
pub(crate) fn canonical_functor(types: &Types, descriptor: TypeId) -> String {
    let definition = types.definition(descriptor);
    match definition.body {
        _ if definition.is_function() => "<<function>>".to_owned(),
        Body::Closure { .. } => "<<predicate>>".to_owned(),
        _ => format!(
            "<<{}.{}/{}>>",
            definition.module, definition.name, definition.arity
        ),
    }
}

fn constructor_name(types: &Types, id: TypeConstructorId) -> String {
    let constructor = types.constructor(id);
    let name = &constructor.name;
    let arity = constructor.arity - usize::from(constructor.is_function());
    match constructor.module.as_str() {
        "builtin" => format!("{name}/{arity}"),
        module => format!("{module}.{name}/{arity}"),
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
