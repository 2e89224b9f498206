//! Bytes to tokens to terms to items.

#![forbid(unsafe_code)]

mod integer;
mod name;
mod span;
mod symbol;
mod term;

pub use integer::{IntegerLiteral, IntegerType, Magnitude};
pub use name::QualifiedName;
pub use span::{FileId, Span};
pub use symbol::Symbol;
pub use term::{Arguments, Term, TermKind};
