//! The primitives on numbers and strings.

mod big_integer;
mod bitmap;
mod conversion;
mod float_text;
pub(super) mod format;
mod math;
mod printed_form;
mod searching;
mod strings;
mod term_end;
mod utf8;

pub(crate) use big_integer::Integer;
pub(crate) use bitmap::bitmap_to_string;
pub(crate) use conversion::Digits;
pub(crate) use float_text::float_to_string;
pub(super) use term_end::term_length;

use super::Primitive;

pub(super) const LISTS: &[&[Primitive]] = &[
    big_integer::PRIMITIVES,
    bitmap::PRIMITIVES,
    conversion::PRIMITIVES,
    format::PRIMITIVES,
    math::PRIMITIVES,
    printed_form::PRIMITIVES,
    searching::PRIMITIVES,
    strings::PRIMITIVES,
    term_end::PRIMITIVES,
    utf8::PRIMITIVES,
];
