//! Type checking.

use std::rc::Rc;

use crate::goal::Body;
use crate::program::{PredicateId, Program};

#[derive(Default)]
pub struct Cache {}

/// The clauses of a predicate, with their types.
pub struct TypedPredicate {}

impl TypedPredicate {
    /// The body made of the clauses that apply to the mode, if any do.
    pub fn body_for(&self, _mode: u32) -> Option<Body> {
        todo!()
    }
}

/// Checks the predicate's types and purity, once, and infers its signature if it has none.
/// `None` if it has an error, which has been reported.
pub fn typed(_program: &Program, _id: PredicateId) -> Option<Rc<TypedPredicate>> {
    todo!()
}
