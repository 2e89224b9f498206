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
    /// A function whose modes are not plainly the default ones. It may pass for `ground` only if
    /// a comparison shows that it can be called in those.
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
        let is_usual_input = |mode: &ArgumentMode| {
            let initial = match self.node(mode.initial) {
                Node::Variable(_, bound) => *bound,
                _ => mode.initial,
            };
            initial == Inst::GROUND && self.summary(mode.last).weakest <= Uniqueness::Shared
        };
        let returned = self.summary(result.last);
        let is_usual_result =
            result.is_output() && !returned.has_free && !returned.has_unusual_function;
        closure.kind == PredicateKind::Function
            && !(closure.determinism == Determinism::Det
                && is_usual_result
                && arguments.iter().all(is_usual_input))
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
                summary.has_unusual_function |= may_be_unusual(closure);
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

/// Names are not expanded here, so any mode but `in` and `out` counts as unusual.
fn may_be_unusual(closure: &HigherOrderInst) -> bool {
    let Some((result, arguments)) = closure.modes.split_last() else {
        return false;
    };
    closure.kind == PredicateKind::Function
        && (closure.determinism != Determinism::Det
            || *result != Mode::OUT
            || arguments.iter().any(|mode| *mode != Mode::IN))
}
