//! Which modes of a predicate the arguments of a call fit, and which of those is best.

use std::cmp::{Ordering, Reverse};
use std::rc::Rc;

use smallvec::SmallVec;
use vm_grammar::Span;

use super::failure::{Failure, Outcome, Problem, User, Waits};
use super::insts::{ArgumentMode, Inst};
use super::matching::Latitude;
use super::signatures::{self, Signature};
use super::state::State;
use crate::determinism::is_at_least_as_tight;
use crate::goal::{Call, Variable};
use crate::program::{Determinism, ProcedureId};

/// A mode that the arguments of a call fit, with its inst variables replaced.
pub(super) type Candidate = (u32, Rc<Signature>);

/// The first argument that does not fit a mode.
#[derive(Clone, Copy)]
pub(super) struct Misfit {
    position: usize,
    need: Inst,
    is_still_needed: bool,
}

/// Greater for a mode that the programmer is more likely to have meant.
type Nearness = (bool, Reverse<usize>, usize);

impl Misfit {
    fn nearness(self, state: &State, modes: &[ArgumentMode], arguments: &[Variable]) -> Nearness {
        let pairs = modes.iter().zip(arguments);
        let unbound =
            pairs.filter(|(mode, argument)| !mode.initial.is_free() && state.is_free(**argument));
        let fitting = if state.is_free(arguments[self.position]) {
            0
        } else {
            self.position
        };
        (self.is_still_needed, Reverse(unbound.count()), fitting)
    }

    pub fn failure(
        self,
        state: &State,
        span: Span,
        arguments: &[Variable],
        user: impl Fn(usize) -> User,
    ) -> Box<Failure> {
        let (variable, user) = (arguments[self.position], user(self.position));
        let have = state.inst(variable);
        let problem = if self.is_still_needed {
            Problem::StillNeeded(user)
        } else if have.is_free() {
            Problem::Unbound(user)
        } else {
            Problem::WrongInst {
                user,
                have,
                need: self.need,
            }
        };
        Failure::new(span, variable, problem)
    }
}

pub(super) fn fit(
    state: &State,
    modes: &[ArgumentMode],
    arguments: &[Variable],
) -> Result<(), Misfit> {
    for (position, (mode, &argument)) in modes.iter().zip(arguments).enumerate() {
        let (have, need) = (state.inst(argument), mode.initial);
        if need.is_free() {
            continue;
        }
        let latitude = Latitude {
            allows_bound_for_free: !fills(state, *mode),
            ..Latitude::default()
        };
        if have.is_free()
            || !state
                .insts
                .matches(have, need, state.type_of(argument), latitude)
        {
            return Err(Misfit {
                position,
                need,
                is_still_needed: false,
            });
        }
    }
    for (position, (mode, &argument)) in modes.iter().zip(arguments).enumerate() {
        if !mode.initial.is_free() && state.insts.is_clobbered(mode.last) && state.is_live(argument)
        {
            return Err(Misfit {
                position,
                need: mode.initial,
                is_still_needed: true,
            });
        }
    }
    Ok(())
}

/// Whether the mode takes a term with holes, and may fill them.
pub(super) fn fills(state: &State, mode: ArgumentMode) -> bool {
    state.insts.has_free(mode.initial)
        && (!mode.only_reads() || state.insts.is_clobbered(mode.last))
}

/// The declared modes that the arguments fit. If there is none, the failure is the nearest miss.
/// A curried call has fewer arguments than the predicate takes, and they must all be inputs.
pub(super) fn fitting_modes(
    state: &State,
    span: Span,
    call: &Call,
    is_curried: bool,
) -> Outcome<SmallVec<[Candidate; 2]>> {
    let (program, predicate, arguments) = (state.insts.program, call.predicate, &call.arguments);
    let mut candidates = SmallVec::new();
    let mut nearest: Option<(Nearness, Misfit)> = None;
    let mut waits = Waits::new();
    for mode in 0..program.predicate(predicate).modes.len() as u32 {
        let given = arguments.iter().map(|&argument| state.inst(argument));
        let signature = signatures::for_call(program, ProcedureId { predicate, mode }, given);
        let held = &signature.modes[..if is_curried { arguments.len() } else { 0 }];
        let outcome = match held.iter().position(|mode| mode.is_output()) {
            Some(position) => Err(Misfit {
                position,
                need: Inst::FREE,
                is_still_needed: false,
            }),
            None => fit(state, &signature.modes, arguments),
        };
        match outcome {
            Ok(()) => candidates.push((mode, signature)),
            Err(misfit) => {
                waits.push(arguments[misfit.position]);
                let nearness = misfit.nearness(state, &signature.modes, arguments);
                if nearest.is_none_or(|(best, _)| nearness > best) {
                    nearest = Some((nearness, misfit));
                }
            }
        }
    }
    let Some((_, misfit)) = nearest.filter(|_| candidates.is_empty()) else {
        return Ok(candidates);
    };
    let user = |position| match is_curried {
        true => User::Currying(predicate, position),
        false => User::Call(predicate, position),
    };
    Err(misfit
        .failure(state, span, arguments, user)
        .also_waiting_for(&waits))
}

/// The first mode that no other improves on.
pub(super) fn best<'c>(
    state: &State,
    candidates: &'c [Candidate],
    arguments: &[Variable],
) -> &'c Candidate {
    let is_beaten = |(mode, signature): &Candidate| {
        candidates
            .iter()
            .any(|(other, rival)| other != mode && is_better(state, rival, signature, arguments))
    };
    candidates
        .iter()
        .find(|candidate| !is_beaten(candidate))
        .unwrap_or(&candidates[0])
}

/// A mode that asks more of its arguments is better; between equals, the tighter determinism is.
fn is_better(state: &State, one: &Signature, other: &Signature, arguments: &[Variable]) -> bool {
    let mut asks_more = false;
    for ((mine, theirs), &argument) in one.modes.iter().zip(&other.modes).zip(arguments) {
        match compare_demands(state, *mine, *theirs, argument) {
            Some(Ordering::Greater) => asks_more = true,
            Some(Ordering::Equal) => {}
            Some(Ordering::Less) | None => return false,
        }
    }
    asks_more
        || one
            .determinism
            .zip(other.determinism)
            .is_some_and(|(mine, theirs)| {
                mine != theirs
                    && is_at_least_as_tight(mine, theirs)
                    && !differ_only_in_commitment(mine, theirs)
            })
}

/// Determinism analysis chooses between such twins, by the context of the call.
fn differ_only_in_commitment(one: Determinism, other: Determinism) -> bool {
    use Determinism::{CcMulti, CcNondet, Multi, Nondet};
    matches!((one, other), (CcMulti, Multi) | (CcNondet, Nondet))
}

fn compare_demands(
    state: &State,
    one: ArgumentMode,
    other: ArgumentMode,
    argument: Variable,
) -> Option<Ordering> {
    let latitude = Latitude {
        allows_bound_for_free: true,
        ..Latitude::default()
    };
    let implies = |narrow: Inst, wide: Inst| {
        (wide.is_free() || !narrow.is_free())
            && state
                .insts
                .matches(narrow, wide, state.type_of(argument), latitude)
    };
    match (
        implies(one.initial, other.initial),
        implies(other.initial, one.initial),
    ) {
        (true, true) if one.initial.is_free() => {
            // Of `out` and `unused`, only the first helps a variable that is wanted later.
            Some(one.is_output().cmp(&other.is_output()))
        }
        (true, true) => Some(
            state
                .insts
                .is_clobbered(one.last)
                .cmp(&state.insts.is_clobbered(other.last)),
        ),
        (true, false) => Some(Ordering::Greater),
        (false, true) => Some(Ordering::Less),
        (false, false) => None,
    }
}
