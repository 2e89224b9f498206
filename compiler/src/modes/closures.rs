//! The modes of lambdas and of curried predicates.

use vm_grammar::Span;

use super::declared::Substitution;
use super::failure::{Failure, Outcome, Problem, User};
use super::goals::check_whole;
use super::inference;
use super::insts::{ArgumentMode, ClosureInst, Inst, Shape};
use super::matching::Latitude;
use super::procedure::{check_results, kept_arguments};
use super::selection::{Candidate, best, fitting_modes};
use super::signatures;
use super::state::State;
use super::unify::unification;
use crate::goal::{Call, Flow, Goal, GoalKind, Lambda, Value, Variable};
use crate::program::ProcedureId;

/// Closures cannot be compared, so the variable must be free, and all that they hold ground.
fn check_parts(
    state: &State,
    span: Span,
    variable: Variable,
    held: &[Variable],
    user: impl Fn(usize) -> User,
) -> Outcome {
    if !state.is_free(variable) {
        return Err(Failure::new(span, variable, Problem::ClosureTest));
    }
    match held
        .iter()
        .position(|&part| state.insts.has_free(state.inst(part)))
    {
        Some(position) => Err(Failure::new(
            span,
            held[position],
            Problem::Unbound(user(position)),
        )),
        None => Ok(()),
    }
}

fn is_choosy(state: &State, closure: Variable, modes: &[ArgumentMode]) -> bool {
    let latitude = Latitude {
        ignores_uniqueness: true,
        allows_bound_for_free: true,
        is_result: true,
        ..Latitude::default()
    };
    let mut pairs = modes.iter().zip(state.type_of(closure).arguments());
    pairs.any(|(mode, of)| {
        matches!(state.insts.view(mode.initial).shape, Shape::Bound(_))
            && !state
                .insts
                .matches(Inst::GROUND, mode.initial, of, latitude)
    })
}

pub(super) fn check_lambda(
    state: &mut State,
    span: Span,
    variable: Variable,
    lambda: &Lambda,
    done: &mut Vec<Goal>,
) -> Outcome {
    check_parts(state, span, variable, &lambda.captured, |_| User::Lambda)?;
    lambda
        .captured
        .iter()
        .for_each(|&captured| state.share(captured));
    // The lambda's inst variables are numbered apart from the procedure's, so only their bounds count.
    let modes = state
        .insts
        .convert_modes(&lambda.modes, Some(&Substitution::default()), &[]);
    let goal = check_body(state, span, lambda, &modes)?;
    let Lambda {
        kind,
        purity,
        determinism,
        ..
    } = *lambda;
    let is_choosy = is_choosy(state, variable, &modes);
    state.bind(
        variable,
        state.insts.closure(ClosureInst {
            kind,
            modes,
            determinism,
            template: None,
            is_choosy,
        }),
        span,
    )?;
    let (parameters, modes, captured) =
        (lambda.parameters.clone(), lambda.modes.clone(), Vec::new());
    let checked = Lambda {
        kind,
        purity,
        parameters,
        modes,
        determinism,
        goal,
        captured,
    };
    done.push(unification(
        variable,
        Value::Lambda(Box::new(checked)),
        Flow::Bind,
        span,
    ));
    Ok(())
}

fn check_body(
    state: &mut State,
    span: Span,
    lambda: &Lambda,
    modes: &[ArgumentMode],
) -> Outcome<Goal> {
    let mark = state.mark();
    for (&parameter, mode) in lambda.parameters.iter().zip(modes) {
        state.set(parameter, mode.initial);
    }
    let kept = kept_arguments(state, &lambda.parameters, modes, false);
    let goal = state.keeping_live(&kept, |state| check_whole(state, &lambda.goal))?;
    check_results(state, &lambda.parameters, modes, span, true)?;
    state.undo(mark);
    Ok(goal)
}

/// A closure holds only inputs, so one that is given an output needs a lambda around its call.
fn as_lambda(state: &mut State, span: Span, variable: Variable, call: &Call) -> Option<Lambda> {
    let program = state.insts.program;
    let predicate = program.predicate(call.predicate);
    let id = ProcedureId {
        predicate: call.predicate,
        mode: 0,
    };
    let declaration = (predicate.modes.len() == 1).then(|| program.mode_declaration(id))?;
    let held = call.arguments.len();
    let determinism = declaration.determinism?;
    if !signatures::of(program, id).modes[..held]
        .iter()
        .any(|mode| mode.initial.is_free())
    {
        return None;
    }
    let types = state.type_of(variable).arguments().to_vec();
    let parameters: Vec<_> = types.into_iter().map(|of| state.fresh(span, of)).collect();
    let is_captured = |&argument: &Variable| !state.is_free(argument) || state.is_live(argument);
    let captured = call.arguments.iter().copied().filter(is_captured).collect();
    let arguments = [&call.arguments[..], &parameters].concat();
    let (kind, purity) = (predicate.kind, predicate.purity);
    let goal = Goal {
        purity,
        ..Goal::new(
            GoalKind::Call(Call {
                arguments,
                ..call.clone()
            }),
            span,
        )
    };
    let modes = declaration.arguments[held..].to_vec();
    Some(Lambda {
        kind,
        purity,
        parameters,
        modes,
        determinism,
        goal,
        captured,
    })
}

pub(super) fn check_currying(
    state: &mut State,
    span: Span,
    variable: Variable,
    call: &Call,
    done: &mut Vec<Goal>,
) -> Outcome {
    let program = state.insts.program;
    let arguments = &call.arguments;
    let user = |position| User::Currying(call.predicate, position);
    if let Some(lambda) = as_lambda(state, span, variable, call) {
        return check_lambda(state, span, variable, &lambda, done);
    }
    check_parts(state, span, variable, arguments, user)?;
    let lacks_determinism = || {
        Failure::new(
            span,
            variable,
            Problem::ClosureWithoutDeterminism(call.predicate),
        )
    };
    if inference::infers_modes(program, call.predicate) {
        return Err(lacks_determinism());
    }
    // The closure may be called many times, so it can destroy none of the values that it holds.
    arguments.iter().for_each(|&argument| state.share(argument));
    let candidates =
        fitting_modes(state, call.predicate, arguments, true).map_err(|(misfit, waits)| {
            misfit
                .failure(state, span, arguments, user)
                .also_waiting_for(&waits)
        })?;
    let rest = |(_, signature): &Candidate| signature.modes[arguments.len()..].to_vec();
    let chosen = best(state, &candidates, arguments);
    if candidates
        .iter()
        .any(|candidate| rest(candidate) != rest(chosen))
    {
        return Err(Failure::new(
            span,
            variable,
            Problem::AmbiguousClosure(call.predicate),
        ));
    }
    let determinism = chosen.1.determinism.ok_or_else(lacks_determinism)?;
    let kind = program.predicate(call.predicate).kind;
    let id = ProcedureId {
        predicate: call.predicate,
        mode: chosen.0,
    };
    let held = || {
        arguments
            .iter()
            .map(|&argument| state.inst(argument))
            .collect()
    };
    let template = signatures::of(program, id)
        .has_inst_variables
        .then(|| (id, held()));
    let modes = rest(chosen);
    let is_choosy = is_choosy(state, variable, &modes);
    state.bind(
        variable,
        state.insts.closure(ClosureInst {
            kind,
            modes,
            determinism,
            template,
            is_choosy,
        }),
        span,
    )?;
    let call = Call {
        mode: Some(chosen.0),
        ..call.clone()
    };
    done.push(unification(
        variable,
        Value::Closure(call),
        Flow::Bind,
        span,
    ));
    Ok(())
}
