//! The modes of calls: what a call does to its arguments.

use std::borrow::Cow;

use smallvec::SmallVec;
use vm_grammar::Span;

use super::failure::{Failure, Outcome, Problem, User};
use super::insts::{ArgumentMode, ClosureInst, Inst, Shape};

use super::matching::Latitude;
use super::notes::Note;
use super::selection::{best, fills, fit, fitting_modes};
use super::state::State;
use super::unify::test_pairs;
use super::{aliases, inference, signatures};
use crate::goal::{Call, ClosureCall, Goal, GoalKind, Variable};
use crate::program::{PredicateKind, Uniqueness};

pub(super) fn check_call(
    state: &mut State,
    goal: &Goal,
    call: &Call,
    done: &mut Vec<Goal>,
) -> Outcome {
    let program = state.insts.program;
    let arguments = &call.arguments;
    let is_inferred = inference::infers_modes(program, call.predicate);
    let candidates = if is_inferred {
        SmallVec::from_iter([inference::mode_for_call(state, goal.span, call)?])
    } else {
        fitting_modes(state, goal.span, call, false)?
    };
    let (mode, signature) = best(state, &candidates, arguments);
    // If a mode that spares the argument fits too, backtracking is no obstacle to the call.
    let destroyed = |position: usize| {
        !is_inferred
            && candidates
                .iter()
                .all(|(_, signature)| destroys(state, signature.modes[position]))
    };
    let note = destruction_note(arguments, destroyed).map(|note| state.notes.add(note));
    let Passing { arguments, tests } = pass(state, &signature.modes, arguments, goal.span)?;
    state.is_reachable &= signature.can_succeed;
    let call = Call {
        predicate: call.predicate,
        mode: Some(*mode),
        arguments,
        types: call.types.clone(),
    };
    done.push(Goal {
        note,
        ..goal.replacement(GoalKind::Call(call))
    });
    test_pairs(state, &tests, goal.span, done)
}

pub(super) fn check_closure_call(
    state: &mut State,
    goal: &Goal,
    call: &ClosureCall,
    done: &mut Vec<Goal>,
) -> Outcome {
    let closure = called_inst(state, call)
        .map_err(|problem| Failure::new(goal.span, call.closure, problem))?;
    let given = call.arguments.iter().map(|&argument| state.inst(argument));
    let modes = signatures::of_closure(state.insts.program, &closure, given);
    fit(state, &modes, &call.arguments).map_err(|misfit| {
        let user = |position| User::ClosureArgument(call.closure, position);
        misfit.failure(state, goal.span, &call.arguments, user)
    })?;
    let destroyed = |position: usize| destroys(state, modes[position]);
    let note = destruction_note(&call.arguments, destroyed).map(|note| state.notes.add(note));
    let Passing { arguments, tests } = pass(state, &modes, &call.arguments, goal.span)?;
    state.is_reachable &= closure.determinism.can_succeed();
    let is_output = modes.iter().map(|mode| mode.is_output()).collect();
    let call = ClosureCall {
        kind: call.kind,
        closure: call.closure,
        arguments,
        is_output,
    };
    done.push(Goal {
        note,
        determinism: closure.determinism,
        ..goal.replacement(GoalKind::ClosureCall(call))
    });
    test_pairs(state, &tests, goal.span, done)
}

fn called_inst<'a>(state: &State<'a>, call: &ClosureCall) -> Result<Cow<'a, ClosureInst>, Problem> {
    let have = state.inst(call.closure);
    let argument_count = call.arguments.len();
    match state.insts.view(have).shape {
        Shape::Closure(closure)
            if closure.modes.len() == argument_count && closure.kind == call.kind =>
        {
            Ok(Cow::Borrowed(closure))
        }
        Shape::Ground if call.kind == PredicateKind::Function => {
            Ok(Cow::Owned(ClosureInst::default_function(argument_count)))
        }
        Shape::Free => Err(Problem::Unbound(User::CalledClosure)),
        _ => Err(Problem::NotCallable {
            have,
            argument_count,
        }),
    }
}

/// Whether the mode destroys a unique value in a way that backtracking does not undo.
fn destroys(state: &State, mode: ArgumentMode) -> bool {
    state.insts.summary(mode.last).weakest == Uniqueness::Clobbered
        && !mode.initial.is_free()
        && state.insts.view(mode.initial).uniqueness == Uniqueness::Unique
}

fn destruction_note(arguments: &[Variable], is_destroyed: impl Fn(usize) -> bool) -> Option<Note> {
    let positions = (0..arguments.len()).filter(|&position| is_destroyed(position));
    let destroyed: Vec<_> = positions.map(|position| arguments[position]).collect();
    (!destroyed.is_empty()).then_some(Note::Destroys(destroyed))
}

struct Passing {
    arguments: Vec<Variable>,
    /// For implied modes: each output that was bound already, and its stand-in.
    tests: Vec<(Variable, Variable)>,
}

/// Gives the arguments the insts that they have after the call.
fn pass(
    state: &mut State,
    modes: &[ArgumentMode],
    written: &[Variable],
    span: Span,
) -> Outcome<Passing> {
    let mut passing = Passing {
        arguments: written.to_vec(),
        tests: Vec::new(),
    };
    for (mode, argument) in modes.iter().zip(&mut passing.arguments) {
        let variable = *argument;
        if !mode.initial.is_free() {
            pass_input(state, *mode, variable, span)?;
        } else if mode.is_output() && state.is_free(variable) {
            state.bind(variable, mode.last, span)?;
        } else {
            *argument = state.fresh_like(variable);
            state.bind(*argument, mode.last, span)?;
            if mode.is_output() {
                passing.tests.push((variable, *argument));
            }
        }
    }
    Ok(passing)
}

fn pass_input(state: &mut State, mode: ArgumentMode, variable: Variable, span: Span) -> Outcome {
    let insts = state.insts;
    let have = state.inst(variable);
    if fills(state, mode) {
        // An earlier argument may have been the same term, which cannot be filled twice.
        if !insts.matches(
            have,
            mode.initial,
            state.type_of(variable),
            Latitude::default(),
        ) {
            return Err(Failure::new(span, variable, Problem::SharedHole));
        }
        state.bind(variable, insts.both(have, mode.last), span)?;
        return aliases::record_filling(state, variable, span);
    }
    let after = if mode.only_reads() || insts.is_clobbered(mode.last) {
        have.capped(insts.view(mode.last).uniqueness)
    } else if insts.view(mode.last).uniqueness < insts.view(have).uniqueness {
        mode.last
    } else {
        insts.both(have, mode.last)
    };
    state.is_reachable &= mode.last != Inst::NOT_REACHED;
    state.set(variable, after);
    Ok(())
}
