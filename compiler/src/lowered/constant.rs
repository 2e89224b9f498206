//! Constants, and the pool of static data that they point into.

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

use super::{CellTag, ProcedureNumber, Selector};

/// A word that is known when the program is linked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Constant {
    /// A number, a character or a constant of a union.
    Word(u64),
    /// A word that nobody reads: the I/O state, an unused argument, or a field to be filled later.
    /// It is 0 in a cell, and need not be stored anywhere else.
    Nothing,
    /// A type descriptor: the word is this number.
    Type(u32),
    /// A pointer to static data.
    Static(StaticId),
}

impl Constant {
    /// Its bits, if it is no pointer.
    pub fn word(self) -> Option<u64> {
        match self {
            Constant::Word(word) => Some(word),
            Constant::Type(descriptor) => Some(descriptor.into()),
            Constant::Nothing | Constant::Static(_) => None,
        }
    }
}

/// An entry of the pool. Equal data have equal numbers, and parts are numbered before wholes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct StaticId(pub u32);

/// An object that is built once, before the code that names it runs, and never collected.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Static {
    String(Rc<str>),
    Cell(CellTag, Box<[Constant]>),
    Closure(ProcedureNumber, Box<[Constant]>),
}

/// The static data of a program. It also holds entries that no final code names, and a chain of
/// entries can be as long as a list literal, so walk it from the code and without recursion.
#[derive(Default)]
pub struct Statics(IndexSet<Static, FxBuildHasher>);

impl Statics {
    pub fn intern(&mut self, data: Static) -> StaticId {
        StaticId(self.0.insert_full(data).0 as u32)
    }

    pub fn string(&mut self, text: &str) -> Constant {
        Constant::Static(self.intern(Static::String(text.into())))
    }

    /// The selector that a constant passes.
    pub fn selector(&self, constant: Constant) -> Option<Selector> {
        let Constant::Static(id) = constant else {
            return constant.word().map(Selector::Word);
        };
        match self.get(id) {
            Static::String(_) => Some(Selector::String(id)),
            Static::Cell(tag, _) => Some(Selector::Cell(*tag)),
            Static::Closure(..) => None,
        }
    }

    /// In the order of their numbers.
    pub fn iter(&self) -> impl Iterator<Item = &Static> {
        self.0.iter()
    }

    pub fn get(&self, id: StaticId) -> &Static {
        &self.0[id.0 as usize]
    }
}
