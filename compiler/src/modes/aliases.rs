//! Tracks the variables that have holes in common, so that filling one is seen in all.
//!
//! Linked variables always agree on which parts are free, and no term holds a hole twice, or holds
//! itself. A link ends with the branch or the clause that made it, and by then the variables that
//! are still needed must have distinct holes.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use vm_grammar::Span;

use super::failure::{Failure, Outcome, Problem};
use super::functors;
use super::insts::Inst;
use super::state::{Mark, State};
use crate::goal::{Functor, Variable};

/// `part` is the very value that `whole`, or that field of it, is.
#[derive(Clone)]
struct Link {
    whole: Variable,
    field: Option<(Functor, usize)>,
    part: Variable,
}

impl Link {
    fn other(&self, variable: Variable) -> Variable {
        if variable == self.whole {
            self.part
        } else {
            self.whole
        }
    }
}

#[derive(Default)]
pub(super) struct Aliases {
    links: Vec<Link>,
    /// The positions in `links` at which each variable occurs.
    by_variable: FxHashMap<Variable, SmallVec<[usize; 2]>>,
}

impl Aliases {
    pub fn add(&mut self, whole: Variable, field: Option<(Functor, usize)>, part: Variable) {
        for variable in [whole, part] {
            self.by_variable
                .entry(variable)
                .or_default()
                .push(self.links.len());
        }
        self.links.push(Link { whole, field, part });
    }

    fn positions(&self, variable: Variable) -> &[usize] {
        self.by_variable
            .get(&variable)
            .map_or(&[], |positions| positions)
    }

    pub fn is_empty(&self) -> bool {
        self.links.is_empty()
    }

    pub fn mention(&self, variable: Variable) -> bool {
        !self.positions(variable).is_empty()
    }

    /// Whether `part` is known to be the argument of `whole` at that position.
    pub fn is_field(&self, whole: Variable, position: usize, part: Variable) -> bool {
        self.positions(part).iter().any(|&index| {
            let link = &self.links[index];
            link.whole == whole && matches!(link.field, Some((_, own)) if own == position)
        })
    }

    pub fn mark(&self) -> usize {
        self.links.len()
    }

    pub fn undo(&mut self, mark: usize) {
        for link in self.links.drain(mark..) {
            for variable in [link.whole, link.part] {
                self.by_variable.entry(variable).or_default().pop();
            }
        }
    }
}

/// The other variables with holes that the links from `first_link` on connect with this one.
fn sharers(state: &State, variable: Variable, first_link: usize) -> Vec<Variable> {
    let mut found = Vec::new();
    if !state.aliases.mention(variable) || !state.has_free(variable) {
        return found;
    }
    let (mut seen, mut pending) = (FxHashSet::from_iter([variable]), vec![variable]);
    while let Some(next) = pending.pop() {
        let positions = state.aliases.positions(next).iter();
        for &index in positions.filter(|&&index| index >= first_link) {
            let other = state.aliases.links[index].other(next);
            if state.has_free(other) && seen.insert(other) {
                found.push(other);
                pending.push(other);
            }
        }
    }
    found
}

/// Whether a later goal needs the variable, or one that would be filled with it.
pub(super) fn is_observed(state: &State, variable: Variable) -> bool {
    state.is_live(variable)
        || sharers(state, variable, 0)
            .iter()
            .any(|&other| state.is_live(other))
}

/// Whether the variable has holes, and is one of the others or is linked to one.
pub(super) fn overlaps(state: &State, variable: Variable, others: &[Variable]) -> bool {
    let is_other = |sharer: &Variable| others.contains(sharer);
    state.has_free(variable)
        && (is_other(&variable) || sharers(state, variable, 0).iter().any(is_other))
}

/// The links made since the mark are about to end, so they must not connect two of the variables.
pub(super) fn check_distinct(
    state: &State,
    variables: &[Variable],
    mark: Mark,
    span: Span,
) -> Outcome {
    if !state.is_reachable || state.aliases.mark() == mark.aliases {
        return Ok(());
    }
    for &variable in variables {
        let sharers = sharers(state, variable, mark.aliases);
        if let Some(&other) = sharers.iter().find(|other| variables.contains(other)) {
            return Err(
                Failure::new(span, variable, Problem::SharedHole).also_waiting_for(&[other])
            );
        }
    }
    Ok(())
}

/// To be called once some holes of the variable have been filled, and its inst says so.
pub(super) fn record_filling(state: &mut State, variable: Variable, span: Span) -> Outcome {
    for filled in spread(state, variable).into_iter().chain([variable]) {
        state.check_may_bind(filled, span)?;
        state.notes.filled.insert(filled);
    }
    Ok(())
}

/// Passes what is now known of the variable on to its aliases. Gives those that changed.
pub(super) fn spread(state: &mut State, variable: Variable) -> Vec<Variable> {
    let mut changed = Vec::new();
    if !state.aliases.mention(variable) {
        return changed;
    }
    let (mut seen, mut pending) = (FxHashSet::default(), vec![variable]);
    while let Some(source) = pending.pop() {
        for index in state.aliases.positions(source).to_vec() {
            let link = state.aliases.links[index].clone();
            let target = link.other(source);
            if seen.insert(index)
                && state.has_free(target)
                && let Some(inst) = updated(state, &link, target)
                && inst != state.inst(target)
            {
                state.fuel = state.fuel.saturating_sub(1);
                state.set(target, inst);
                changed.push(target);
                pending.push(target);
            }
        }
    }
    changed
}

/// The inst that one end of a link gets from the other.
fn updated(state: &State, link: &Link, target: Variable) -> Option<Inst> {
    let Some((functor, position)) = &link.field else {
        return Some(state.inst(link.other(target)).shared());
    };
    let (insts, whole, part) = (state.insts, state.inst(link.whole), state.inst(link.part));
    let arity = functors::arity_of(insts.program, state.type_of(link.whole), functor);
    let mut fields = insts.arguments(whole, functor, arity)?;
    let field = &mut fields[*position];
    if field.same_shape(part) || !insts.has_free(*field) && target == link.whole {
        None
    } else if target == link.part {
        Some(field.shared())
    } else {
        *field = part.shared();
        Some(insts.narrowed(whole, functor, fields))
    }
}
