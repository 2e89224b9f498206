//! Chooses the variable on which a disjunction becomes a switch.
//!
//! The choice and the order of the arms decide the debugger's events, so they are the ones that
//! mdb's users know.

use std::cmp::{Ordering, Reverse};
use std::collections::BTreeMap;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::knowledge::Knowledge;
use super::scan::Test;
use crate::goal::{Functor, Goal, Variable, Variables};
use crate::modes::{Insts, functors};
use crate::program::Program;

/// From the worst kind of switch to the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// Some disjuncts stay outside it.
    Partial {
        is_complete: bool,
        cases: usize,
    },
    Incomplete,
    /// Every disjunct tests the same functor, whose arguments may then give a switch.
    OneFunctor,
    OnEndlessType,
    Complete,
    Required,
}

pub(super) type Disjuncts = SmallVec<[usize; 1]>;
type Cases<'g> = IndexMap<&'g Functor, Disjuncts, FxBuildHasher>;

pub(super) enum Plan {
    /// It stays a disjunction.
    Leave,
    /// Drop the disjuncts that the enclosing switches rule out, and look again.
    Prune { can_pass: Vec<bool> },
    /// Move a deconstruction like this one out of all the disjuncts.
    Hoist {
        variable: Variable,
        example: Box<Goal>,
        can_fail: bool,
    },
    Switch {
        variable: Variable,
        /// An arm has several functors only if it is one disjunct that no other arm shares them with.
        arms: Vec<(Vec<Functor>, Disjuncts)>,
        /// The functors that have no arm, if they can be listed.
        missing: Option<Vec<Functor>>,
    },
}

pub(super) struct Planner<'a> {
    pub program: &'a Program,
    pub variables: &'a Variables,
    pub knowledge: &'a Knowledge,
    /// The variable that a `require_complete_switch` or its like names.
    pub required: Option<Variable>,
}

#[derive(Default)]
struct Candidate<'g> {
    /// A unification that tests for the first of the cases.
    example: Option<&'g Goal>,
    cases: Cases<'g>,
    disjunct_count: usize,
}

impl<'g> Candidate<'g> {
    fn add(&mut self, functor: &'g Functor, test: &'g Goal, disjunct: usize) {
        self.example.get_or_insert(test);
        let disjuncts = self.cases.entry(functor).or_default();
        if disjuncts.last() != Some(&disjunct) {
            disjuncts.push(disjunct);
        }
    }
}

impl Planner<'_> {
    fn candidates<'g>(&self, tests: &[Vec<Test<'g>>]) -> BTreeMap<Variable, Candidate<'g>> {
        let mut candidates: BTreeMap<Variable, Candidate> = BTreeMap::new();
        for (disjunct, own) in tests.iter().enumerate() {
            for test in own {
                let candidate = candidates.entry(test.variable).or_default();
                candidate.disjunct_count += 1;
                for &(functor, goal) in &test.functors {
                    if self.knowledge.allows(test.variable, functor) {
                        candidate.add(functor, goal, disjunct);
                    }
                }
            }
        }
        candidates
    }

    pub fn plan(&self, tests: &[Vec<Test>]) -> Option<Plan> {
        let candidates = self.candidates(tests);
        let ranked = candidates.into_iter().filter_map(|(variable, candidate)| {
            let missing = self.missing(variable, &candidate.cases);
            let rank = self.rank(variable, &candidate, missing.as_deref(), tests.len())?;
            Some((rank, variable, candidate, missing))
        });
        let (rank, variable, candidate, missing) =
            ranked.max_by_key(|(rank, variable, ..)| (*rank, Reverse(*variable)))?;
        if rank == Rank::OneFunctor {
            let can_fail = missing.is_none_or(|missing| !missing.is_empty());
            return Some(Plan::Hoist {
                variable,
                example: Box::new(candidate.example?.clone()),
                can_fail,
            });
        }
        Some(Plan::Switch {
            variable,
            arms: self.arms(candidate.cases),
            missing,
        })
    }

    fn missing(&self, variable: Variable, cases: &Cases) -> Option<Vec<Functor>> {
        let insts = Insts {
            program: self.program,
        };
        let by_inst = insts.possible_functors(
            self.knowledge.inst(variable),
            &self.variables[variable].value_type,
        );
        let mut possible =
            by_inst.or_else(|| self.knowledge.functors(variable).map(<[_]>::to_vec))?;
        possible.retain(|functor| {
            !cases.contains_key(functor) && self.knowledge.allows(variable, functor)
        });
        Some(possible)
    }

    fn rank(
        &self,
        variable: Variable,
        candidate: &Candidate,
        missing: Option<&[Functor]>,
        disjunct_count: usize,
    ) -> Option<Rank> {
        let cases = candidate.cases.len();
        let is_complete = missing.is_some_and(<[_]>::is_empty);
        if candidate.disjunct_count < disjunct_count {
            return (cases > 1).then_some(Rank::Partial { is_complete, cases });
        }
        if cases == 1 {
            let functor = *candidate.cases.first()?.0;
            let arity =
                functors::arity_of(self.program, &self.variables[variable].value_type, functor);
            let is_settled = self.knowledge.fields(variable, functor).is_some()
                || arity == 0
                    && self
                        .knowledge
                        .functors(variable)
                        .is_some_and(|known| known.len() == 1);
            return (!is_settled).then_some(Rank::OneFunctor);
        }
        Some(match missing {
            _ if self.required == Some(variable) => Rank::Required,
            Some([]) => Rank::Complete,
            Some(_) => Rank::Incomplete,
            None => Rank::OnEndlessType,
        })
    }

    fn arms(&self, mut cases: Cases) -> Vec<(Vec<Functor>, Disjuncts)> {
        cases.sort_by(|one, _, other, _| compare_functors(self.program, one, other));
        let mut arms: Vec<(Vec<Functor>, Disjuncts)> = Vec::new();
        let mut arm_of_disjunct: BTreeMap<usize, usize> = BTreeMap::new();
        for (functor, disjuncts) in cases {
            let position = match disjuncts[..] {
                [only] => *arm_of_disjunct.entry(only).or_insert(arms.len()),
                _ => arms.len(),
            };
            if position == arms.len() {
                arms.push((Vec::new(), disjuncts));
            }
            arms[position].0.push(functor.clone());
        }
        arms
    }
}

/// Constructors go by name and then arity, and literals by value.
fn compare_functors(program: &Program, one: &Functor, other: &Functor) -> Ordering {
    match (one, other) {
        (Functor::Constructor(one), Functor::Constructor(other)) => {
            let key = |id| {
                let constructor = program.constructor(id);
                (constructor.name.as_str(), constructor.fields.len())
            };
            key(*one).cmp(&key(*other))
        }
        (Functor::Integer(kind, one), Functor::Integer(_, other)) if kind.is_signed() => {
            (*one as i64).cmp(&(*other as i64))
        }
        (Functor::Integer(_, one), Functor::Integer(_, other)) => one.cmp(other),
        (Functor::Float(one), Functor::Float(other)) => {
            f64::from_bits(*one).total_cmp(&f64::from_bits(*other))
        }
        (Functor::Character(one), Functor::Character(other)) => one.cmp(other),
        (Functor::String(one), Functor::String(other)) => one.cmp(other),
        _ => Ordering::Equal,
    }
}
