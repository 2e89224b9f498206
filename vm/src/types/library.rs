//! The library's types whose layout the machine knows.
//!
//! A program may have its own types of the same names, so only the library's are recognised, once,
//! when they are declared. Nothing else may go by a type's name.

use super::Body;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LibraryType {
    Array,
    /// `bitmap(Bits, Bytes)`, where the bytes are a mutable blob.
    Bitmap,
    ConstructorDescriptor,
    /// A cell of seven integers, from the year down to the microsecond.
    Date,
    Descriptor,
    /// A cell of months, days, seconds and microseconds.
    Duration,
    /// Its constructors are known only to the primitives on it.
    Integer,
    Pointer,
    /// Its word is a descriptor.
    PseudoDescriptor,
    /// A mutable cell of one word.
    Reference,
    /// Its word is the message.
    SoftwareError,
    /// `some [T] univ_cons(T)`.
    Univ,
    /// A reference to `latest(Array)` or to `older(Index, Value, Newer)`.
    VersionArray,
}

impl LibraryType {
    pub(super) fn named(module: &str, name: &str, arity: usize) -> Option<LibraryType> {
        Some(match (module, name, arity) {
            ("array", "array", 1) => LibraryType::Array,
            ("bitmap", "bitmap", 0) => LibraryType::Bitmap,
            ("builtin", "c_pointer", 0) => LibraryType::Pointer,
            ("calendar", "date_time", 0) => LibraryType::Date,
            ("calendar", "duration", 0) => LibraryType::Duration,
            ("exception", "software_error", 0) => LibraryType::SoftwareError,
            ("integer", "integer", 0) => LibraryType::Integer,
            ("private_builtin", "ref", 1) => LibraryType::Reference,
            ("type_desc", "pseudo_type_desc", 0) => LibraryType::PseudoDescriptor,
            ("type_desc", "type_ctor_desc", 0) => LibraryType::ConstructorDescriptor,
            ("type_desc", "type_desc", 0) => LibraryType::Descriptor,
            ("univ", "univ", 0) => LibraryType::Univ,
            ("version_array", "version_array", 1) => LibraryType::VersionArray,
            _ => return None,
        })
    }

    /// The definition of a type whose values only primitives make. It replaces the library's.
    pub(super) fn native_body(self) -> Option<Body> {
        match self {
            LibraryType::Array => Some(Body::Array),
            LibraryType::Descriptor => Some(Body::Descriptor),
            LibraryType::ConstructorDescriptor => Some(Body::ConstructorDescriptor),
            LibraryType::Pointer | LibraryType::Reference => Some(Body::Opaque),
            _ => None,
        }
    }

    /// Whether its constructors hold raw bytes, which reflection must neither show nor forge.
    #[inline]
    pub(crate) fn holds_raw_bytes(self) -> bool {
        matches!(self, LibraryType::Bitmap | LibraryType::Integer)
    }
}
