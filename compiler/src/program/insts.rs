//! Insts, modes and determinisms as they are declared.

use std::rc::Rc;

use vm_grammar::{Span, Symbol};

use super::{InstId, InstVariable, PredicateKind, TypeHead};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Inst {
    Free,
    NotReached,
    /// `ground`, `unique`, `clobbered` and so on. `any` is read as `ground`.
    Ground(Uniqueness),
    HigherOrder(Rc<HigherOrderInst>),
    Bound(Uniqueness, Rc<[BoundFunctor]>),
    Defined(InstId, Rc<[Inst]>),
    /// A parameter of the inst definition that this stands in.
    Parameter(u32),
    /// A variable of a mode declaration, with its bound: `ground` unless `=<` gives one.
    Variable(InstVariable, Rc<Inst>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Uniqueness {
    Unique,
    MostlyUnique,
    Shared,
    MostlyClobbered,
    Clobbered,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BoundFunctor {
    pub name: FunctorName,
    pub arguments: Vec<Inst>,
}

/// Insts have no types, so a functor is known by its bare name. Characters and `{}` are names.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum FunctorName {
    Name(Symbol),
    Integer(u64),
    /// The float's bits.
    Float(u64),
    String(Rc<str>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct HigherOrderInst {
    pub kind: PredicateKind,
    /// A function's result comes last.
    pub modes: Vec<Mode>,
    pub determinism: Determinism,
}

#[derive(Debug)]
pub(crate) struct InstDefinition {
    pub(crate) name: Symbol,
    pub(crate) span: Span,
    /// The type constructor after `for`.
    pub(crate) for_type: Option<TypeHead>,
    pub(crate) body: Inst,
}

/// Named modes are expanded when they are resolved.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Mode {
    pub initial: Inst,
    pub last: Inst,
}

impl Mode {
    pub const IN: Mode = Mode {
        initial: Inst::Ground(Uniqueness::Shared),
        last: Inst::Ground(Uniqueness::Shared),
    };
    pub const OUT: Mode = Mode {
        initial: Inst::Free,
        last: Inst::Ground(Uniqueness::Shared),
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Determinism {
    Det,
    Semidet,
    Multi,
    Nondet,
    CcMulti,
    CcNondet,
    Erroneous,
    Failure,
}

impl Determinism {
    pub(crate) const ALL: [Self; 8] = [
        Self::Det,
        Self::Semidet,
        Self::Multi,
        Self::Nondet,
        Self::CcMulti,
        Self::CcNondet,
        Self::Erroneous,
        Self::Failure,
    ];

    pub(crate) fn named(name: &str) -> Option<Self> {
        let name = if name == "multidet" { "multi" } else { name };
        Self::ALL
            .into_iter()
            .find(|determinism| determinism.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Det => "det",
            Self::Semidet => "semidet",
            Self::Multi => "multi",
            Self::Nondet => "nondet",
            Self::CcMulti => "cc_multi",
            Self::CcNondet => "cc_nondet",
            Self::Erroneous => "erroneous",
            Self::Failure => "failure",
        }
    }

    pub fn can_fail(self) -> bool {
        matches!(
            self,
            Self::Semidet | Self::Nondet | Self::CcNondet | Self::Failure
        )
    }

    pub(crate) fn can_succeed(self) -> bool {
        !matches!(self, Self::Erroneous | Self::Failure)
    }

    /// Whether backtracking into it can give another solution.
    pub fn can_succeed_again(self) -> bool {
        matches!(self, Self::Multi | Self::Nondet)
    }
}
