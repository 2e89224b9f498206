//! A whole procedure, and what the debugger needs to know of a traced one.

use std::rc::Rc;

use super::{Goal, Model, ProcedureName, TypePattern, Var};

#[derive(Clone, Debug)]
pub struct Procedure {
    pub name: Rc<ProcedureName>,
    pub model: Model,
    /// Type descriptors, then the input arguments; in a lambda, what it captures comes first.
    pub inputs: Vec<Var>,
    /// Descriptors of existential types, then the output arguments. No variable occurs twice in
    /// `inputs` and `outputs` together.
    pub outputs: Vec<Var>,
    /// The variables are numbered below this. Many may be unused.
    pub variable_count: u32,
    pub body: Goal,
    /// None in plain code.
    pub trace: Option<Box<Trace>>,
}

#[derive(Clone, Debug)]
pub struct Trace {
    pub variables: Vec<UserVariable>,
    /// What CALL, FAIL and EXCP show, as indexes into `variables`.
    pub visible_at_call: Rc<[u32]>,
    /// What EXIT and REDO show.
    pub visible_at_exit: Rc<[u32]>,
}

/// A variable that the debugger can show. While it is visible, the descriptors in its type are bound.
#[derive(Clone, Debug)]
pub struct UserVariable {
    pub var: Var,
    /// `HeadVar__1` and so on for an argument that the source does not name.
    pub name: Rc<str>,
    /// Counted from 1.
    pub head_position: Option<u32>,
    /// Its number in the checked body.
    pub source_number: u32,
    /// Its variables are numbered as those that hold their descriptors.
    pub type_pattern: TypePattern,
}
