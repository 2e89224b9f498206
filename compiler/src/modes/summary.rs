//! What lies anywhere inside an inst, worked out without expanding it.

use rustc_hash::FxHashSet;

use super::insts::{ArgumentMode, ClosureInst, Inst, Insts, Node};
use crate::program::{
    self, Determinism, HigherOrderInst, InstId, Mode, PredicateKind, Program, Uniqueness,
};

/// What may be found anywhere in an inst.
#[derive(Clone, Copy, Debug)]
pub(super) struct Summary {
    pub has_free: bool,
    /// A function that cannot be called in the default mode, and so may not pass for `ground`.
    pub has_unusual_function: bool,
    pub has_variable: bool,
    pub weakest: Uniqueness,
}

impl Summary {
    pub const NOTHING: Summary = Summary {
        has_free: false,
        has_unusual_function: false,
        has_variable: false,
        weakest: Uniqueness::Unique,
    };

    pub fn with(self, other: Summary) -> Summary {
        Summary {
            has_free: self.has_free || other.has_free,
            has_unusual_function: self.has_unusual_function || other.has_unusual_function,
            has_variable: self.has_variable || other.has_variable,
            weakest: self.weakest.max(other.weakest),
        }
    }
}

impl Insts<'_> {
    pub(super) fn summarise(self, node: &Node) -> Summary {
        let with_all = |start: Summary, parts: &[Inst]| {
            parts
                .iter()
                .fold(start, |summary, &part| summary.with(self.summary(part)))
        };
        match node {
            Node::NotReached | Node::Free | Node::Ground => Summary::NOTHING,
            Node::Closure(closure) => Summary {
                has_unusual_function: self.is_unusual_function(closure),
                has_variable: closure.modes.iter().any(|mode| {
                    with_all(Summary::NOTHING, &[mode.initial, mode.last]).has_variable
                }),
                ..Summary::NOTHING
            },
            Node::Bound(uniqueness, cases) => {
                let top = Summary {
                    weakest: *uniqueness,
                    ..Summary::NOTHING
                };
                cases
                    .iter()
                    .fold(top, |summary, case| with_all(summary, &case.arguments))
            }
            Node::Variable(_, inst) => Summary {
                has_variable: true,
                ..self.summary(*inst)
            },
            Node::Named(id, arguments) => with_all(of_definition(self.program, *id), arguments),
            Node::Either(parts) => with_all(Summary::NOTHING, parts),
            Node::Both(left, right) => Summary {
                has_free: self.has_free(*left) && self.has_free(*right),
                ..with_all(Summary::NOTHING, &[*left, *right])
            },
        }
    }

    fn is_unusual_function(self, closure: &ClosureInst) -> bool {
        let Some((result, arguments)) = closure.modes.split_last() else {
            return false;
        };
        let is_usual = |mode: &ArgumentMode| {
            !mode.initial.is_free()
                && self.summary(mode.initial).weakest == Uniqueness::Shared
                && self.summary(mode.last).weakest <= Uniqueness::Shared
        };
        closure.kind == PredicateKind::Function
            && !(closure.determinism == Determinism::Det
                && !closure.is_choosy
                && result.is_output()
                && arguments.iter().all(is_usual))
    }
}

/// What a named inst may hold, whatever its parameters are.
fn of_definition(program: &Program, id: InstId) -> Summary {
    let mut summary = Summary::NOTHING;
    let mut seen = FxHashSet::from_iter([id]);
    let mut pending = vec![&program.inst_definition(id).body];
    while let Some(inst) = pending.pop() {
        match inst {
            program::Inst::Free => summary.has_free = true,
            program::Inst::NotReached | program::Inst::Parameter(_) => {}
            program::Inst::Ground(uniqueness) => summary.weakest = summary.weakest.max(*uniqueness),
            program::Inst::HigherOrder(closure) => {
                summary.weakest = summary.weakest.max(Uniqueness::Shared);
                summary.has_unusual_function |= is_plainly_unusual(closure);
            }
            program::Inst::Bound(uniqueness, functors) => {
                summary.weakest = summary.weakest.max(*uniqueness);
                pending.extend(functors.iter().flat_map(|functor| &functor.arguments));
            }
            program::Inst::Defined(id, arguments) => {
                pending.extend(arguments.iter());
                if seen.insert(*id) {
                    pending.push(&program.inst_definition(*id).body);
                }
            }
            program::Inst::Variable(_, bound) => pending.push(bound),
        }
    }
    summary
}

/// Whether a function's inst differs from the default in a way that shows without expanding names.
fn is_plainly_unusual(closure: &HigherOrderInst) -> bool {
    let Some((result, arguments)) = closure.modes.split_last() else {
        return false;
    };
    let is_unusual = |mode: &Mode| match mode.initial {
        program::Inst::Free => true,
        program::Inst::Ground(uniqueness) => uniqueness != Uniqueness::Shared,
        _ => false,
    };
    closure.kind == PredicateKind::Function
        && (closure.determinism != Determinism::Det
            || result.initial != program::Inst::Free
            || arguments.iter().any(is_unusual))
}
