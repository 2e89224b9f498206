//! Whether a value of one inst may be used where another is needed.

use rustc_hash::FxHashSet;

use super::insts::{Case, ClosureInst, Inst, Insts, Shape, View};
use super::{functors, signatures};
use crate::program::{PredicateKind, Type, TypeHead, Uniqueness};

/// A comparison that takes more steps than this is taken to hold. Only an inst or a type whose
/// recursion is not regular, or a huge literal, gets that far.
pub(super) const MOST_STEPS: usize = 100_000;

/// Which differences are forgiven.
#[derive(Clone, Copy, Default)]
pub(super) struct Latitude {
    pub ignores_uniqueness: bool,
    /// A bound part may stand for a free one, because nothing is going to fill it in.
    pub allows_bound_for_free: bool,
    /// A function may pass for `ground` whatever its modes are.
    pub allows_unusual_functions: bool,
    /// In a final inst, and in a closure's modes, Mercury lets `ground` pass for a `bound` inst
    /// that lists all functors, without asking for the closure insts and inst variables inside it.
    pub is_result: bool,
}

/// The pairs still to be compared. A pair met again is assumed to match, which closes recursion.
struct Comparison<'a> {
    insts: Insts<'a>,
    latitude: Latitude,
    pending: Vec<Pair>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Pair {
    have: Inst,
    need: Inst,
    of: Type,
    is_result: bool,
}

impl Insts<'_> {
    pub(super) fn matches(self, have: Inst, need: Inst, of: &Type, latitude: Latitude) -> bool {
        let mut comparison = Comparison::new(self, latitude);
        comparison.require(have, need, || of.clone()) && comparison.finish()
    }

    pub(super) fn closure_matches(self, have: &ClosureInst, need: &ClosureInst) -> bool {
        let mut comparison = Comparison::new(self, Latitude::default());
        comparison.compare_closures(have, need, &unknown_type()) && comparison.finish()
    }
}

pub(super) fn unknown_type() -> Type {
    Type::constant(TypeHead::Void)
}

impl<'a> Comparison<'a> {
    fn new(insts: Insts<'a>, latitude: Latitude) -> Self {
        Comparison {
            insts,
            latitude,
            pending: Vec::new(),
        }
    }

    fn finish(&mut self) -> bool {
        let mut seen = FxHashSet::default();
        while let Some(pair) = self.pending.pop() {
            if seen.len() > MOST_STEPS {
                return true;
            }
            self.latitude.is_result = pair.is_result;
            if seen.insert(pair.clone()) && !self.compare(pair.have, pair.need, &pair.of) {
                return false;
            }
        }
        true
    }

    fn is_unique_enough(&self, have: Uniqueness, need: Uniqueness) -> bool {
        have <= need || self.latitude.ignores_uniqueness
    }

    /// Settles the pair if its summaries suffice, and otherwise keeps it for later.
    fn require(&mut self, have: Inst, need: Inst, of: impl FnOnce() -> Type) -> bool {
        if have == need || have == Inst::NOT_REACHED {
            return true;
        }
        if need.is_free() {
            return self.latitude.allows_bound_for_free;
        }
        if need.is_plain() && !self.must_be_callable(have, need.cap) {
            return self.is_ground(have, need.cap);
        }
        let is_result = self.latitude.is_result;
        self.pending.push(Pair {
            have,
            need,
            of: of(),
            is_result,
        });
        true
    }

    fn is_ground(&self, have: Inst, need: Uniqueness) -> bool {
        let summary = self.insts.summary(have);
        !summary.has_free && self.is_unique_enough(summary.weakest, need)
    }

    /// Whether the value holds a function that must be shown to work in the default mode, as
    /// whoever gets it as `ground` may call it so.
    fn must_be_callable(&self, have: Inst, need: Uniqueness) -> bool {
        self.insts.summary(have).has_unusual_function
            && need <= Uniqueness::Shared
            && !self.latitude.allows_unusual_functions
    }

    fn compare(&mut self, have_inst: Inst, need_inst: Inst, of: &Type) -> bool {
        let (have, need) = (self.insts.view(have_inst), self.insts.view(need_inst));
        if matches!(have.shape, Shape::NotReached) {
            return true;
        }
        if !self.is_unique_enough(have.uniqueness, need.uniqueness) {
            return false;
        }
        if need.variable.is_some() {
            return have.variable == need.variable;
        }
        match (have.shape, need.shape) {
            (Shape::Free, Shape::Free) => true,
            (_, Shape::Free) => self.latitude.allows_bound_for_free,
            (_, Shape::Ground) if !self.must_be_callable(have_inst, need.uniqueness) => {
                self.is_ground(have_inst, need.uniqueness)
            }
            (Shape::Ground, Shape::Ground) => self.is_ground(have_inst, need.uniqueness),
            (Shape::Closure(have), Shape::Ground) => {
                self.compare_closures(have, &ClosureInst::default_function(have.modes.len()), of)
            }
            (Shape::Closure(have), Shape::Closure(need)) => self.compare_closures(have, need, of),
            (Shape::Ground, Shape::Closure(need)) => {
                let default = ClosureInst::default_function(need.modes.len());
                need.kind == PredicateKind::Function && self.compare_closures(&default, need, of)
            }
            (Shape::Bound(cases), Shape::Bound(_) | Shape::Ground) => cases
                .iter()
                .all(|case| self.compare_case(have, case, need, of)),
            (Shape::Ground, Shape::Bound(_)) => self.compare_whole_type(have_inst, need, of),
            _ => false,
        }
    }

    fn compare_case(&mut self, have: View, case: &Case, need: View, of: &Type) -> bool {
        let program = self.insts.program;
        let functor = || functors::find_in(program, of, &case.name, case.arguments.len());
        let Some(needed) = need.arguments(&case.name, case.arguments.len()) else {
            // An inst may list functors that a subtype lacks.
            return functors::count_in(program, of).is_some() && functor().is_none();
        };
        let mut types = None;
        let mut pairs = have.arguments_of(case).into_iter().zip(needed).enumerate();
        pairs.all(|(position, (have, need))| {
            let declared = || self.insts.field_inst(&functor()?, position);
            let have = if have.is_plain() && !need.is_plain() {
                declared().unwrap_or(have)
            } else {
                have
            };
            self.require(have, need, || {
                let types = types.get_or_insert_with(|| {
                    functor().map_or(Vec::new(), |found| {
                        functors::argument_types(program, of, &found)
                    })
                });
                types.get(position).cloned().unwrap_or_else(unknown_type)
            })
        })
    }

    /// `ground` matches a `bound` inst that lists every functor of the type.
    fn compare_whole_type(&mut self, have: Inst, need: View, of: &Type) -> bool {
        let program = self.insts.program;
        let Some(all) = functors::all_in(program, of) else {
            return false;
        };
        all.iter().all(|functor| {
            let types = functors::argument_types(program, of, functor);
            let needed = need.arguments(&functors::name_of(program, functor), types.len());
            let given = self.insts.arguments(have, functor, types.len());
            given.zip(needed).is_some_and(|(given, needed)| {
                let mut triples = given.into_iter().zip(needed).zip(types);
                triples.all(|((have, need), of)| {
                    self.is_taken_on_trust(need) || self.require(have, need, || of)
                })
            })
        })
    }

    fn is_taken_on_trust(&self, need: Inst) -> bool {
        let view = self.insts.view(need);
        self.latitude.is_result
            && !self.insts.summary(need).has_unusual_function
            && (view.variable.is_some() || matches!(view.shape, Shape::Closure(_)))
    }

    /// The closure must accept whatever it may be given, and give no less than is expected.
    fn compare_closures(&mut self, have: &ClosureInst, need: &ClosureInst, of: &Type) -> bool {
        if have.kind != need.kind
            || have.determinism != need.determinism
            || have.modes.len() != need.modes.len()
        {
            return false;
        }
        let given = need.modes.iter().map(|mode| mode.initial);
        let modes = signatures::of_closure(self.insts.program, have, given);
        self.latitude.is_result = true;
        modes
            .iter()
            .zip(&need.modes)
            .enumerate()
            .all(|(position, (have, need))| {
                let of = || {
                    of.arguments()
                        .get(position)
                        .cloned()
                        .unwrap_or_else(unknown_type)
                };
                let both_only_read = have.only_reads() && need.only_reads() && {
                    let uniqueness = |inst| self.insts.summary(inst).weakest;
                    uniqueness(have.last) <= uniqueness(need.last).max(Uniqueness::Shared)
                        && uniqueness(need.last) >= Uniqueness::Shared
                };
                have.initial.is_free() == need.initial.is_free()
                    && have.last.is_free() == need.last.is_free()
                    && self.require(need.initial, have.initial, of)
                    && (both_only_read || self.require(have.last, need.last, of))
            })
    }
}
