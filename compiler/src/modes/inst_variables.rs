//! Finds values for the inst variables of a mode, from the arguments of a call.

use rustc_hash::{FxHashMap, FxHashSet};

use super::declared::Substitution;
use super::insts::{ClosureInst, Inst, Insts, Node, Shape, View};
use super::matching::{Latitude, MOST_STEPS, unknown_type};
use crate::program::InstVariable;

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
                if !need.only_reads() {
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
