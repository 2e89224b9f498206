//! The text primitives.

use super::Primitive;

pub(super) const LISTS: &[&[Primitive]] = &[];
