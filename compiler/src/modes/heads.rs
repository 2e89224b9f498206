//! What the modes of a clause's or a lambda's arguments give to its body, and demand of it.

use vm_grammar::Span;

use super::aliases;
use super::failure::{Barrier, Failure, Outcome, Problem};
use super::goals::check_whole;
use super::insts::ArgumentMode;
use super::matching::Latitude;
use super::selection::fills;
use super::state::State;
use crate::goal::{Goal, Variable};
use crate::program::Uniqueness;

pub(super) struct Head<'a> {
    pub variables: &'a [Variable],
    pub modes: &'a [ArgumentMode],
    pub is_lambda: bool,
    /// Mercury gives a lambda, and each clause of several, its own copy of a shared input.
    /// Programs rely on that when they update an `in` array.
    pub keeps_shared_inputs: bool,
}

impl Head<'_> {
    fn arguments(&self, is_wanted: impl Fn(ArgumentMode) -> bool) -> Vec<Variable> {
        let pairs = self.variables.iter().zip(self.modes);
        pairs
            .filter(|(_, mode)| is_wanted(**mode))
            .map(|(&variable, _)| variable)
            .collect()
    }

    /// Whether the argument must outlive the body, because the caller may use it after the call.
    fn is_kept(&self, state: &State, mode: ArgumentMode) -> bool {
        let last = state.insts.summary(mode.last);
        let is_shared_input =
            mode.initial == mode.last && last.weakest == Uniqueness::Shared && !last.has_free;
        let is_destroyed = !mode.initial.is_free() && state.insts.is_clobbered(mode.last);
        !mode.last.is_free() && !is_destroyed && (self.keeps_shared_inputs || !is_shared_input)
    }

    /// Gives the arguments their initial insts.
    pub fn enter(&self, state: &mut State) {
        for (&variable, mode) in self.variables.iter().zip(self.modes) {
            state.set(variable, mode.initial);
        }
    }

    /// Checks a body that has been entered.
    pub fn check_body(&self, state: &mut State, body: &Goal) -> Outcome<Goal> {
        let kept = self.arguments(|mode| self.is_kept(state, mode));
        // The caller may pass bound parts for the holes of these.
        let only_read = self.arguments(|mode| {
            mode.only_reads() && state.insts.has_free(mode.initial) && !fills(state, mode)
        });
        let mark = state.mark();
        let checked = state.barring(&only_read, (Barrier::Input, body.span), |state| {
            state.keeping_live(&kept, |state| check_whole(state, body))
        })?;
        aliases::check_distinct(state, &kept, mark, body.span)?;
        Ok(checked)
    }

    pub fn check_results(&self, state: &State, span: Span) -> Outcome {
        if !state.is_reachable {
            return Ok(());
        }
        let latitude = Latitude {
            is_result: true,
            ..Latitude::default()
        };
        for (position, (&variable, mode)) in self.variables.iter().zip(self.modes).enumerate() {
            let (have, need) = (state.inst(variable), mode.last);
            let is_input = !mode.initial.is_free();
            if mode.initial == need || is_input && state.insts.is_clobbered(need) {
                continue;
            }
            if have.is_free()
                || !state
                    .insts
                    .matches(have, need, state.type_of(variable), latitude)
            {
                let in_lambda = self.is_lambda;
                let problem = Problem::WrongResult {
                    position,
                    have,
                    need,
                    in_lambda,
                };
                return Err(Failure::new(span, variable, problem));
            }
        }
        Ok(())
    }
}
