//! The library in lowered form, made when `vm` is built, so that a start need not check it again.
//!
//! It is only a short cut. A procedure that is not here is lowered from its source, and the two
//! kinds call each other freely. Every number in it (of a procedure, a string, a descriptor or a
//! type constructor) is the one that the lowerer gave at build time, and is an index into a shelf.
//! The format is private to one build.

mod read;
mod shelf;
mod write;

use serde::{Deserialize, Serialize};
use vm_grammar::IntegerType;

use crate::lowered::{Goal, Var};
use crate::program::{Determinism, Origin, PredicateKind, ProcedureId, Program, Purity, TypeHead};
pub(super) use read::Precompiled;
use shelf::Shelf;
pub use write::precompile_library;

/// How the program's tables find a procedure of the library.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Key<'a> {
    module: &'a str,
    name: &'a str,
    is_function: bool,
    argument_count: usize,
    mode: u32,
}

impl Key<'static> {
    fn of(program: &Program, id: ProcedureId) -> Self {
        let predicate = program.predicate(id.predicate);
        Key {
            module: program.module(predicate.module).name.as_str(),
            name: predicate.name.as_str(),
            is_function: predicate.kind == PredicateKind::Function,
            argument_count: predicate.argument_count,
            mode: id.mode,
        }
    }
}

/// No name leads to a method of an instance, or to what the compiler has made.
fn has_key(program: &Program, id: ProcedureId) -> bool {
    program.predicate(id.predicate).origin == Origin::Written
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'a"))]
struct Library<'a> {
    /// A `(Key, u32)` for each procedure that has a `Record`, in order.
    keys: Shelf<'a>,
    /// A `Heading` for each procedure.
    headings: Shelf<'a>,
    /// An `Option<Record>` for each procedure.
    records: Shelf<'a>,
    /// A `Layout` for each procedure of which a closure is made.
    layouts: Shelf<'a>,
    /// A `&str` for each entry of the static pool.
    strings: Shelf<'a>,
    /// A `TypeTerm` for each descriptor.
    descriptors: Shelf<'a>,
    /// A `TypeTerm` for each type constructor, applied to variables.
    constructors: Shelf<'a>,
}

/// What a caller needs to know of a procedure.
#[derive(Serialize, Deserialize)]
enum Heading<'a> {
    /// It has a record.
    Lowered { inlining_wish: Option<bool> },
    /// It must be lowered from its source.
    Source(#[serde(borrow)] Key<'a>),
    /// No record names it.
    Absent,
}

/// A lowered procedure, which is plain and the library's.
#[derive(Serialize, Deserialize)]
struct Record<'a> {
    module: &'a str,
    name: &'a str,
    is_function: bool,
    arity: u32,
    mode: u32,
    determinism: &'a str,
    file: &'a str,
    line: u32,
    hidden: bool,
    inputs: Vec<Var>,
    outputs: Vec<Var>,
    variable_count: u32,
    body: Goal,
}

/// How to print a closure.
#[derive(Default, Serialize, Deserialize)]
struct Layout<'a> {
    module: &'a str,
    name: &'a str,
    /// The variables whose descriptors it holds first.
    descriptors: Vec<u32>,
    values: Vec<TypeTerm<'a>>,
}

/// A type that does not depend on the numbering of a program's tables.
#[derive(Serialize, Deserialize)]
enum TypeTerm<'a> {
    Variable(u32),
    /// By its position among the `builtin_heads`.
    Builtin(usize, Vec<TypeTerm<'a>>),
    Named {
        module: &'a str,
        name: &'a str,
        arguments: Vec<TypeTerm<'a>>,
    },
}

fn builtin_heads() -> impl Iterator<Item = TypeHead> {
    use TypeHead::{Character, Float, Function, Integer, Predicate, String, Tuple, Void};
    let closures = [Purity::Pure, Purity::Semipure, Purity::Impure]
        .into_iter()
        .flat_map(|purity| [Predicate(purity), Function(purity)]);
    let integers = IntegerType::ALL.map(Integer).into_iter();
    integers
        .chain([Float, Character, String, Void, Tuple])
        .chain(closures)
}

fn determinism_named(name: &str) -> Determinism {
    let found = Determinism::named(name);
    found.expect("a record holds the name of a determinism")
}
