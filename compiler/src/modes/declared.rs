//! From insts and modes as they were declared to those of the analysis.

use rustc_hash::{FxHashMap, FxHashSet};

use super::insts::{ArgumentMode, Case, ClosureInst, Inst, Insts, Node, Summary};
use crate::program::{
    self, Determinism, HigherOrderInst, InstId, InstVariable, Mode, PredicateKind, Program,
    Uniqueness,
};

pub(super) type Substitution = FxHashMap<InstVariable, Inst>;

/// What the names inside a declared inst stand for.
#[derive(Clone, Copy, Default)]
pub(super) struct Arguments<'a> {
    pub parameters: &'a [Inst],
    /// With a substitution, a variable that it lacks becomes its bound. With none, variables stay.
    pub variables: Option<&'a Substitution>,
}

impl Insts<'_> {
    pub(super) fn convert(self, declared: &program::Inst, given: Arguments) -> Inst {
        let convert_all = |parts: &[program::Inst]| -> Vec<Inst> {
            parts.iter().map(|part| self.convert(part, given)).collect()
        };
        match declared {
            program::Inst::Free => Inst::FREE,
            program::Inst::NotReached => Inst::NOT_REACHED,
            program::Inst::Ground(uniqueness) => Inst::ground(*uniqueness),
            program::Inst::HigherOrder(inst) => {
                let modes = self.convert_modes(&inst.modes, given.variables, given.parameters);
                self.closure(ClosureInst {
                    kind: inst.kind,
                    modes,
                    determinism: inst.determinism,
                    template: None,
                    is_choosy: false,
                })
                .shared()
            }
            program::Inst::Bound(uniqueness, functors) => {
                let cases = functors.iter().map(|functor| Case {
                    name: functor.name.clone(),
                    arguments: convert_all(&functor.arguments),
                });
                self.bound(*uniqueness, cases.collect())
            }
            program::Inst::Defined(id, arguments) => self.named(*id, convert_all(arguments)),
            program::Inst::Parameter(position) => given
                .parameters
                .get(*position as usize)
                .copied()
                .unwrap_or(Inst::GROUND),
            program::Inst::Variable(variable, bound) => {
                let bound = self.convert(bound, given);
                match given.variables {
                    Some(values) => values.get(variable).copied().unwrap_or(bound),
                    None => self.with_variable(Some(*variable), bound),
                }
            }
        }
    }

    /// A name for `free` or `ground` is replaced at once, so that those have one handle each.
    fn named(self, id: InstId, arguments: Vec<Inst>) -> Inst {
        let mut definition = &self.program.inst_definition(id).body;
        let mut parameters = arguments.clone();
        for _ in 0..MOST_ALIASES {
            let given = Arguments {
                parameters: &parameters,
                variables: None,
            };
            match definition {
                program::Inst::Bound(_, functors) if !functors.is_empty() => break,
                program::Inst::HigherOrder(_) => break,
                program::Inst::Defined(next, inner) => {
                    // A name nested in its own arguments must be left to lazy expansion.
                    if inner.iter().any(mentions_a_name) {
                        break;
                    }
                    parameters = inner.iter().map(|part| self.convert(part, given)).collect();
                    definition = &self.program.inst_definition(*next).body;
                }
                simple => return self.convert(simple, given),
            }
        }
        self.intern(Node::Named(id, arguments.into()))
    }

    pub(super) fn convert_modes(
        self,
        modes: &[Mode],
        variables: Option<&Substitution>,
        parameters: &[Inst],
    ) -> Vec<ArgumentMode> {
        let given = Arguments {
            parameters,
            variables,
        };
        let convert = |mode: &Mode| ArgumentMode {
            initial: self.convert(&mode.initial, given),
            last: self.convert(&mode.last, given),
        };
        modes.iter().map(convert).collect()
    }
}

/// How many definitions of the form `:- inst a == b` are followed, since they may be circular.
const MOST_ALIASES: usize = 20;

fn mentions_a_name(inst: &program::Inst) -> bool {
    matches!(
        inst,
        program::Inst::Defined(..) | program::Inst::Bound(..) | program::Inst::HigherOrder(_)
    )
}

/// What a named inst may hold, whatever its parameters are.
pub(super) fn summary(program: &Program, id: InstId) -> Summary {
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
