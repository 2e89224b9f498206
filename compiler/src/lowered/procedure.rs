//! A whole procedure, and what the debugger needs to know of a traced one.

use std::rc::Rc;

use super::{Goal, Model, Var};

/// A procedure's number in the machine. Some numbers get no code, since all their calls were inlined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ProcedureNumber(pub u32);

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

/// What `pred queens.perm/2-0 (nondet) queens.m:47` says.
#[derive(Clone, Debug)]
pub struct ProcedureName {
    pub is_function: bool,
    pub module: Rc<str>,
    pub name: Rc<str>,
    /// Without a function's result.
    pub arity: u32,
    pub mode: u32,
    pub determinism: &'static str,
    pub file: Rc<str>,
    /// The line of the interface events.
    pub line: u32,
    pub in_library: bool,
    /// Glue that the source does not have. Stack dumps leave it out.
    pub hidden: bool,
}

#[derive(Clone, Debug)]
pub struct Trace {
    /// A shallow procedure has interface events only, and only when called from a deep one.
    pub shallow: bool,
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
    pub type_pattern: TypePattern,
}

/// A type, in terms of the descriptors that a frame holds.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TypePattern {
    /// This descriptor.
    Known(u32),
    /// The descriptor that this variable holds.
    Variable(Var),
    /// A constructor of the machine's type table, with arguments.
    Apply(u32, Vec<TypePattern>),
}
