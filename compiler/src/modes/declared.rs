//! From insts and modes as they were declared to those of the analysis.

use rustc_hash::FxHashMap;

use super::insts::{ArgumentMode, Case, ClosureInst, Inst, Insts, Node};
use crate::program::{self, InstId, InstVariable, Mode};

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
