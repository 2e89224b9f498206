//! Whether a value of one inst may be used where another is needed.

use rustc_hash::{FxHashMap, FxHashSet};

use super::declared::Substitution;
use super::insts::{ArgumentMode, Case, ClosureInst, Inst, Insts, Node, Shape, View};
use super::{functors, signatures};
use crate::program::{InstVariable, PredicateKind, Type, TypeHead, Uniqueness};

/// A comparison that takes more steps than this is taken to hold. Only an inst or a type whose
/// recursion is not regular, or a huge literal, gets that far.
const MOST_STEPS: usize = 100_000;

/// Which differences are forgiven.
#[derive(Clone, Copy, Default)]
pub(super) struct Latitude {
    pub ignores_uniqueness: bool,
    /// A bound part may stand for a free one, because nothing is going to fill it in.
    pub allows_bound_for_free: bool,
    pub allows_unusual_functions: bool,
    /// In a final inst, and in a closure's modes, Mercury lets `ground` pass for a `bound` inst
    /// that lists all functors, without asking for the closure insts and inst variables inside it.
    pub is_result: bool,
}

/// The pairs still to be compared. A pair met again is assumed to match, which closes recursion.
struct Comparison<'a> {
    insts: Insts<'a>,
    latitude: Latitude,
    pending: Vec<(Inst, Inst, Type, bool)>,
}

impl Insts<'_> {
    pub(super) fn matches(self, have: Inst, need: Inst, of: &Type, latitude: Latitude) -> bool {
        let mut comparison = Comparison {
            insts: self,
            latitude,
            pending: Vec::new(),
        };
        comparison.require(have, need, || of.clone()) && comparison.finish()
    }

    pub(super) fn closure_matches(self, have: &ClosureInst, need: &ClosureInst) -> bool {
        let latitude = Latitude::default();
        let mut comparison = Comparison {
            insts: self,
            latitude,
            pending: Vec::new(),
        };
        comparison.compare_closures(have, need, &unknown_type()) && comparison.finish()
    }
}

fn unknown_type() -> Type {
    Type::constant(TypeHead::Void)
}

impl Comparison<'_> {
    fn finish(&mut self) -> bool {
        let mut seen = FxHashSet::default();
        while let Some(pair) = self.pending.pop() {
            if seen.len() > MOST_STEPS {
                return true;
            }
            self.latitude.is_result = pair.3;
            if seen.insert(pair.clone()) && !self.compare(pair.0, pair.1, &pair.2) {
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
        if need.is_plain() {
            return self.is_ground(have, self.insts.summary(need).weakest);
        }
        self.pending
            .push((have, need, of(), self.latitude.is_result));
        true
    }

    fn is_ground(&self, have: Inst, need: Uniqueness) -> bool {
        let summary = self.insts.summary(have);
        let is_forgotten = need > Uniqueness::Shared || self.latitude.allows_unusual_functions;
        !summary.has_free
            && (!summary.has_unusual_function || is_forgotten)
            && self.is_unique_enough(summary.weakest, need)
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
            (_, Shape::Ground) => self.is_ground(have_inst, need.uniqueness),
            (Shape::Closure(have), Shape::Closure(need)) => self.compare_closures(have, need, of),
            (Shape::Ground, Shape::Closure(need)) => {
                let default = ClosureInst::default_function(need.modes.len());
                need.kind == PredicateKind::Function
                    && !self.insts.summary(have_inst).has_unusual_function
                    && self.compare_closures(&default, need, of)
            }
            (Shape::Bound(cases), Shape::Bound(_)) => cases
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
                let both_only_read = only_reads(*have) && only_reads(*need) && {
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

/// Whether the argument is an input of which the call tells nothing new.
pub(super) fn only_reads(mode: ArgumentMode) -> bool {
    !mode.initial.is_free() && mode.initial.same_shape(mode.last)
}

/// The insts that the actual arguments of a call offer for one inst variable.
struct Offers {
    bound: Inst,
    /// The variable must cover each of these.
    lower: Vec<Inst>,
    /// What some closure accepts, which serves if nothing else is known.
    upper: Option<Inst>,
}

impl Insts<'_> {
    /// Finds values for the inst variables in the needed insts. A value that breaks its
    /// variable's bound is left out, so that the later match against the bound fails.
    pub(super) fn solve_variables(self, pairs: impl Iterator<Item = (Inst, Inst)>) -> Substitution {
        let mut offers: FxHashMap<InstVariable, Offers> = FxHashMap::default();
        let mut pending: Vec<_> = pairs.map(|(have, need)| (have, need, true)).collect();
        let mut seen = FxHashSet::default();
        while let Some((have, need, is_given)) = pending.pop() {
            if have.is_free()
                || !self.summary(need).has_variable
                || seen.len() > MOST_STEPS
                || !seen.insert((have, need, is_given))
            {
                continue;
            }
            let need_view = self.view(need);
            if let Some(variable) = need_view.variable {
                let bound = match self.node(need) {
                    Node::Variable(_, bound) => *bound,
                    _ => Inst::GROUND,
                };
                let entry = offers.entry(variable).or_insert(Offers {
                    bound,
                    lower: Vec::new(),
                    upper: None,
                });
                if is_given {
                    entry.lower.push(have)
                } else {
                    entry.upper = Some(have)
                }
            } else {
                self.pair_parts(self.view(have), need_view, is_given, &mut pending);
            }
        }
        let solve =
            |(variable, offers): (InstVariable, Offers)| Some((variable, self.choose(offers)?));
        offers.into_iter().filter_map(solve).collect()
    }

    fn pair_parts(
        self,
        have: View,
        need: View,
        is_given: bool,
        pairs: &mut Vec<(Inst, Inst, bool)>,
    ) {
        let mut pair_modes = |have: &ClosureInst, need: &ClosureInst| {
            for (have, need) in have.modes.iter().zip(&need.modes) {
                pairs.push((have.initial, need.initial, !is_given));
                if !only_reads(*need) {
                    pairs.push((have.last, need.last, is_given));
                }
            }
        };
        match (have.shape, need.shape) {
            (Shape::Closure(have), Shape::Closure(need)) => pair_modes(have, need),
            (Shape::Ground, Shape::Closure(need)) => {
                pair_modes(&ClosureInst::default_function(need.modes.len()), need);
            }
            (_, Shape::Bound(cases)) => {
                for case in cases {
                    let given = have
                        .arguments(&case.name, case.arguments.len())
                        .unwrap_or_default();
                    let parts = given.into_iter().zip(need.arguments_of(case));
                    pairs.extend(parts.map(|(have, need)| (have, need, is_given)));
                }
            }
            _ => {}
        }
    }

    fn choose(self, offers: Offers) -> Option<Inst> {
        let value = if offers.lower.is_empty() {
            offers.upper?
        } else {
            self.either(offers.lower)
        };
        let latitude = Latitude {
            allows_unusual_functions: true,
            allows_bound_for_free: true,
            ..Latitude::default()
        };
        let fits = self.matches(value, offers.bound, &unknown_type(), latitude);
        fits.then(|| value.capped(self.view(offers.bound).uniqueness))
    }
}
