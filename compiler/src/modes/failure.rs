//! Why a goal cannot run yet. Most failures only delay a goal, so they are cheap to make.

use std::rc::Rc;

use smallvec::SmallVec;
use vm_grammar::Span;

use super::insts::Inst;
use crate::diagnostics::Diagnostic;
use crate::goal::{Functor, Variable};
use crate::program::PredicateId;

pub(super) type Outcome<T = ()> = Result<T, Box<Failure>>;

pub(super) type Waits = SmallVec<[Variable; 4]>;

#[derive(Clone, Debug)]
pub(super) struct Failure {
    pub span: Span,
    /// The variable at fault.
    pub variable: Variable,
    pub problem: Problem,
    /// The goal is worth another try once one of these has changed.
    pub waits: Waits,
    /// Or once some goal has bound an existential type.
    pub waits_for_type: bool,
    /// The goal did a part of its work, which stands, and only the rest is delayed.
    pub is_partly_done: bool,
}

impl Failure {
    pub fn new(span: Span, variable: Variable, problem: Problem) -> Box<Failure> {
        Box::new(Failure {
            span,
            variable,
            problem,
            waits: SmallVec::from_slice(&[variable]),
            waits_for_type: false,
            is_partly_done: false,
        })
    }

    pub fn unknown_type(span: Span) -> Box<Failure> {
        let mut failure = Failure::new(span, Variable(0), Problem::UnknownType);
        failure.waits.clear();
        failure.waits_for_type = true;
        failure
    }

    pub fn also_waiting_for(mut self: Box<Self>, variables: &[Variable]) -> Box<Failure> {
        self.waits.extend_from_slice(variables);
        self
    }
}

/// What needs the variable.
#[derive(Clone, Copy, Debug)]
pub(super) enum User {
    /// An argument of a call, counted from 0.
    Call(PredicateId, usize),
    Currying(PredicateId, usize),
    ClosureArgument(Variable, usize),
    CalledClosure,
    Unification(Variable),
    Construction,
    /// A field whose type includes an inst.
    Field(usize),
    Deconstruction,
    Lambda,
    Coercion,
}

/// A goal inside which the variables from outside cannot be bound.
#[derive(Clone, Copy, Debug)]
pub(super) enum Barrier {
    Condition,
    Negation,
    Try,
    Trace,
    /// A body, for the holes of an argument whose mode leaves them free.
    Input,
}

#[derive(Clone, Debug)]
pub(super) enum Problem {
    Unbound(User),
    /// The term could be built now, but only with a hole where the variable is.
    Hole {
        /// Whether a later goal uses the variable.
        is_wanted: bool,
    },
    WrongInst {
        user: User,
        have: Inst,
        need: Inst,
    },
    /// The call would destroy a value that is needed later.
    StillNeeded(User),
    Barred(Barrier, Span),
    BranchesDiffer {
        binding: Span,
        lacking: Span,
    },
    /// After the branches, the variable would lose holes or functions' modes that it has in one.
    InstForgotten {
        branch: Span,
        have: Inst,
    },
    /// An argument is not what its mode promises when the clause or the lambda ends.
    WrongResult {
        position: usize,
        have: Inst,
        need: Inst,
        in_lambda: bool,
    },
    NotCallable {
        have: Inst,
        argument_count: usize,
    },
    AmbiguousClosure(PredicateId),
    ClosureWithoutDeterminism(PredicateId),
    ClosureTest,
    CannotCoerce {
        have: Inst,
        target: Variable,
        functor: Option<Functor>,
    },
    /// The goal would have to move past the impure goal at the span.
    PassesImpure(Span),
    /// Filling in the variable would take code that cannot be made.
    PartialTerm,
    /// The variable has a hole in common with another, where all holes must be distinct.
    SharedHole,
    /// The goal needs an existential type that is not bound yet. No variable is at fault.
    UnknownType,
    /// No mode can be inferred for the call, for this reason.
    NoInferredMode(PredicateId, Rc<Diagnostic>),
    /// The cause has been reported already.
    Reported,
}

impl Problem {
    /// Whether the goal lacks only a value for the variable.
    pub fn is_unbound(&self) -> bool {
        matches!(self, Problem::Unbound(_) | Problem::Hole { .. })
    }
}
