//! Bytes to tokens to terms to items.

#![forbid(unsafe_code)]

mod decode;
mod error;
mod integer;
pub mod items;
mod lexer;
mod name;
mod operators;
mod quote;
mod reader;
#[cfg(test)]
mod round_trip;
mod span;
mod symbol;
mod term;
mod writer;

pub use decode::{DecodedSource, EncodingFault, decode_source};
pub use error::SyntaxError;
use integer::Magnitude;
pub use integer::{IntegerLiteral, IntegerType};
pub use name::QualifiedName;
pub use operators::{Operator, OperatorTable, OperatorUses};
pub use quote::{
    is_graphic_name, push_escaped, quote_atom, quote_atom_beside_graphic, quote_char, quote_string,
};
pub use reader::{LineDirective, NESTING_LIMIT, Reader, read_term};
pub use span::{FileId, Span};
pub use symbol::Symbol;
pub use term::{Arguments, Term, TermKind};
