//! Mode analysis.

use std::rc::Rc;

use crate::goal::Body;
use crate::program::{Determinism, Mode, PredicateId, ProcedureId, Program};

#[derive(Default)]
pub struct Cache {}

#[derive(Clone, Copy, Debug)]
pub(crate) struct NoteId(#[allow(dead_code)] pub u32);

/// How an argument is passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    In {
        clobbered: bool,
    },
    Out,
    /// `free >> free`.
    Unused,
}

/// The procedure's checked body. `None` if it has no clauses, or an error that has been reported.
pub fn checked(_program: &Program, _id: ProcedureId) -> Option<Rc<Body>> {
    todo!()
}

/// The procedure's declared determinism, or else the inferred one.
pub fn determinism(_program: &Program, _id: ProcedureId) -> Determinism {
    todo!()
}

pub fn role(_program: &Program, _mode: &Mode) -> Role {
    todo!()
}

/// Checks every declared mode of the predicate.
pub fn check_predicate(_program: &Program, _id: PredicateId) {
    todo!()
}
