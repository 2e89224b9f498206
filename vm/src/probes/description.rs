//! What the compiler says of the probes that it has put in the code.

use std::rc::Rc;

use crate::bytecode::{Port, ProcedureId, ProcedureName};

/// What the probes in code are for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Every event of the program's own procedures. Each has just one context.
    Counts,
    /// Calls, also of the library, and allocation, by context.
    Profile,
}

/// What the numbers in a procedure's probes stand for.
pub struct ProbedProcedure {
    pub name: Rc<ProcedureName>,
    /// Whether its own calls have no probes, so that they count as its own work.
    pub is_opaque: bool,
    /// What a profile calls it, such as `queens.perm/2`.
    pub title: String,
    /// Probes number these from 1.
    pub sites: Vec<ProbedSite>,
    pub events: Vec<ProbedEvent>,
}

pub struct ProbedSite {
    pub line: u32,
    /// None for a call of a closure or a method.
    pub callee: Option<ProcedureId>,
}

/// An internal event.
pub struct ProbedEvent {
    pub port: Port,
    pub path: Rc<str>,
    pub line: u32,
    pub counter: u32,
}
