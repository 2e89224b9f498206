//! Goals, from desugaring through determinism analysis.
//!
//! Every argument is a variable: nested expressions have been flattened into unifications.
//! Quantifiers are gone, because quantified variables and lambda parameters were renamed apart.
//! A variable is local to the smallest goal that holds all its occurrences, where occurrences in
//! parallel branches (two disjuncts; an else branch and the rest) do not count for each other.
//!
//! - After desugaring, names are unresolved.
//! - After type checking, there is no `NamedCall`, `Named` or `HasType`, a function call is a
//!   `Call` with its result last, field access has become unifications, and every type is
//!   known, with all equivalences expanded.
//! - After mode and determinism analysis, conjunctions are in the order of execution, every
//!   `mode`, `flow` and `determinism` is set, every output is a distinct variable that was free
//!   (implied modes have become tests), switches are `Switch`, and commits are explicit.

mod build;
mod nonlocals;
mod normal_form;
mod variables;
mod visit;

use std::rc::Rc;

use vm_grammar::{IntegerType, QualifiedName, Span, Symbol};

use crate::program::{
    ConstructorId, Determinism, Mode, PredicateId, PredicateKind, ProcedureId, Purity, Type,
};
pub(crate) use nonlocals::quantify;
pub(crate) use normal_form::{flatten_conjunction, normalise};
pub use variables::{Variable, VariableInfo, VariableName, Variables};

/// The code of one procedure.
#[derive(Clone, Debug)]
pub struct Body {
    pub variables: Variables,
    pub head: Vec<Variable>,
    /// Type variables are numbered as in the signature. Further ones follow, each bound by a
    /// call or a deconstruction with an existential type.
    pub(crate) type_variables: Vec<Symbol>,
    /// The type that the body gives each of the signature's `existentials`, in that order.
    pub(crate) existential_types: Vec<Type>,
    /// Several clauses are a disjunction.
    pub goal: Goal,
}

#[derive(Clone, Debug)]
pub struct Goal {
    pub kind: GoalKind,
    /// Its start gives the line that the debugger shows.
    pub span: Span,
    pub purity: Purity,
    pub determinism: Determinism,
    /// The variables that it shares with the goals around it. Mode analysis sets them.
    pub(crate) nonlocals: Vec<Variable>,
    /// What mode analysis found out for determinism analysis, if anything.
    pub(crate) note: Option<crate::modes::NoteId>,
}

#[derive(Clone, Debug)]
pub enum GoalKind {
    /// Empty for `true`. Parallel conjunction is a conjunction in a `Parallel` scope.
    Conjunction(Vec<Goal>),
    /// Empty for `fail`. Unless it is `multi` or `nondet`, the first disjunct to succeed is taken.
    Disjunction(Vec<Goal>),
    Switch(Switch),
    IfThenElse(Box<IfThenElse>),
    Negation(Box<Goal>),
    Scope(Scope, Box<Goal>),
    Try(Box<Try>),
    Unify(Unification),
    Call(Call),
    ClosureCall(ClosureCall),
    /// A call of a predicate, before overloading is resolved.
    NamedCall {
        name: QualifiedName,
        arguments: Vec<Variable>,
    },
    /// `Expression : Type`.
    HasType(Variable, Type),
}

#[derive(Clone, Debug)]
pub struct Switch {
    pub variable: Variable,
    pub can_fail: bool,
    pub arms: Vec<Arm>,
}

/// The arm's goal does its own deconstruction, which cannot fail, if it needs the arguments.
#[derive(Clone, Debug)]
pub struct Arm {
    pub functors: Vec<Functor>,
    pub goal: Goal,
}

#[derive(Clone, Debug)]
pub struct IfThenElse {
    pub condition: Goal,
    pub then: Goal,
    pub otherwise: Goal,
}

/// Like an if-then-else with a third branch. The condition is committed to its first solution.
#[derive(Clone, Debug)]
pub struct Try {
    pub condition: Goal,
    pub then: Goal,
    /// Without it, the condition must not be able to fail.
    pub otherwise: Option<Goal>,
    /// A `univ`, bound on entry to the handler.
    pub exception: Variable,
    /// Starts from the bindings before the condition. It makes its own I/O state if it needs one.
    pub handler: Goal,
    /// Whether the condition has the I/O state.
    pub does_io: bool,
}

#[derive(Clone, Debug)]
pub enum Scope {
    /// Only the first solution is wanted. Determinism analysis adds these.
    Commit,
    /// An explicit `some` of these variables. A commit can go here, and a negation inside it
    /// cannot bind them.
    Quantified(Vec<Variable>),
    /// Keeps its goal in one piece until desugaring has renamed local variables apart.
    Enclosure,
    Parallel,
    PromisePurity(Purity),
    PromiseEquivalentSolutions(Vec<Variable>),
    PromiseEquivalentSolutionSets(Vec<Variable>),
    Arbitrary(Vec<Variable>),
    RequireDeterminism(Determinism),
    RequireCompleteSwitch(Variable),
    RequireSwitchArms(Variable, Determinism),
    /// The names in `disable_warnings`.
    DisableWarnings(Vec<Symbol>),
    /// A trace goal: det or cc_multi, pure from outside, and binding nothing outside. Its I/O
    /// state, mutables and run-time condition are ordinary goals inside. One whose compile-time
    /// condition is false is checked, but gets no code.
    Trace {
        enabled: bool,
    },
}

#[derive(Clone, Debug)]
pub struct Unification {
    pub variable: Variable,
    pub value: Value,
    pub flow: Flow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Unknown,
    /// The variable is free, and the value is bound: assign or construct. An argument of a
    /// functor may be a free variable that occurs nowhere else, which leaves a hole for `Fill`.
    Bind,
    /// The variable is bound. Against a variable this is a test of equality. Against a functor,
    /// the arguments are distinct free variables, which it binds.
    Match {
        can_fail: bool,
    },
    /// The variable is a cell of this functor, built with a free argument at `position`. The one
    /// variable in `arguments` is stored there. The functor is never its type's only field.
    Fill {
        position: u32,
    },
}

#[derive(Clone, Debug)]
pub enum Value {
    Variable(Variable),
    Functor {
        functor: Functor,
        arguments: Vec<Variable>,
        /// One for each existential variable of the constructor: the type that `'new f'` packs,
        /// or else the type variable of the body that the deconstruction binds.
        existential_types: Vec<Type>,
        /// Written `'new f'`, so it can only construct.
        is_new: bool,
    },
    /// A predicate or function with its first arguments.
    Closure(Call),
    Lambda(Box<Lambda>),
    Coerce(Variable),
    /// A constructor, character, function call, closure or field access, before type checking.
    Named {
        name: QualifiedName,
        arguments: Vec<Variable>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Functor {
    Constructor(ConstructorId),
    Tuple,
    /// Sign- or zero-extended to a word.
    Integer(IntegerType, u64),
    /// The float's bits.
    Float(u64),
    Character(char),
    String(Rc<str>),
}

/// A call of a predicate, a function or a method.
#[derive(Clone, Debug)]
pub struct Call {
    pub predicate: PredicateId,
    pub mode: Option<u32>,
    pub arguments: Vec<Variable>,
    /// One for each type variable of the callee's signature. That of an existential variable is
    /// the type variable of this body that the call binds.
    pub types: Vec<Type>,
}

#[derive(Clone, Debug)]
pub struct ClosureCall {
    pub kind: PredicateKind,
    pub closure: Variable,
    pub arguments: Vec<Variable>,
    /// Which arguments are outputs. Mode analysis sets it.
    pub(crate) is_output: Vec<bool>,
}

#[derive(Clone, Debug)]
pub struct Lambda {
    pub kind: PredicateKind,
    pub purity: Purity,
    pub parameters: Vec<Variable>,
    pub modes: Vec<Mode>,
    pub determinism: Determinism,
    pub goal: Goal,
    /// The variables that it takes from outside. Mode analysis sets them.
    pub captured: Vec<Variable>,
}

impl Call {
    /// What it calls, once mode analysis has chosen.
    pub(crate) fn procedure(&self) -> ProcedureId {
        ProcedureId {
            predicate: self.predicate,
            mode: self.mode.unwrap_or_default(),
        }
    }
}
