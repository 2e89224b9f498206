//! The modes of lambdas and of curried predicates.

use vm_grammar::Span;

use super::declared::Substitution;
use super::failure::{Failure, Outcome, Problem, User};
use super::heads::Head;
use super::inference;
use super::insts::{ArgumentMode, ClosureInst};
use super::selection::{best, fitting_modes};
use super::signatures;
use super::state::State;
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
    match held.iter().position(|&part| state.has_free(part)) {
        Some(position) => Err(Failure::new(
            span,
            held[position],
            Problem::Unbound(user(position)),
        )),
        None => Ok(()),
    }
}

/// Binds the variable to a closure.
fn bind(
    state: &mut State,
    span: Span,
    variable: Variable,
    (value, inst): (Value, ClosureInst),
    done: &mut Vec<Goal>,
) -> Outcome {
    state.bind(variable, state.insts.closure(inst), span)?;
    done.push(Goal::with_flow(variable, value, Flow::Bind, span));
    Ok(())
}

pub(super) fn check_lambda(
    state: &mut State,
    span: Span,
    variable: Variable,
    lambda: &Lambda,
    done: &mut Vec<Goal>,
) -> Outcome {
    check_parts(state, span, variable, &lambda.captured, |_| User::Lambda)?;
    state.share_all(&lambda.captured);
    // The lambda's inst variables are numbered apart from the procedure's, so only their bounds count.
    let modes = state
        .insts
        .convert_modes(&lambda.modes, Some(&Substitution::default()), &[]);
    let checked = Lambda {
        goal: check_body(state, span, lambda, &modes)?,
        parameters: lambda.parameters.clone(),
        modes: lambda.modes.clone(),
        captured: Vec::new(),
        ..*lambda
    };
    let inst = ClosureInst {
        kind: lambda.kind,
        modes,
        determinism: lambda.determinism,
        template: None,
    };
    bind(
        state,
        span,
        variable,
        (Value::Lambda(Box::new(checked)), inst),
        done,
    )
}

fn check_body(
    state: &mut State,
    span: Span,
    lambda: &Lambda,
    modes: &[ArgumentMode],
) -> Outcome<Goal> {
    let head = Head {
        variables: &lambda.parameters,
        modes,
        is_lambda: true,
        keeps_shared_inputs: false,
    };
    let mark = state.mark();
    head.enter(state);
    let goal = head.check_body(state, &lambda.goal)?;
    head.check_results(state, span)?;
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
    if let Some(lambda) = as_lambda(state, span, variable, call) {
        return check_lambda(state, span, variable, &lambda, done);
    }
    let user = |position| User::Currying(call.predicate, position);
    check_parts(state, span, variable, &call.arguments, user)?;
    // The closure may be called many times, so it can destroy none of the values that it holds.
    state.share_all(&call.arguments);
    let (mode, inst) = curried_mode(state, span, variable, call)?;
    let call = Call {
        mode: Some(mode),
        ..call.clone()
    };
    bind(state, span, variable, (Value::Closure(call), inst), done)
}

/// The one mode that the held arguments select, and the inst of a closure of it.
fn curried_mode(
    state: &State,
    span: Span,
    variable: Variable,
    call: &Call,
) -> Outcome<(u32, ClosureInst)> {
    let (program, predicate, held) = (state.insts.program, call.predicate, &call.arguments);
    let failure = |problem| Failure::new(span, variable, problem);
    let lacks_determinism = || failure(Problem::ClosureWithoutDeterminism(predicate));
    if inference::infers_modes(program, predicate) {
        return Err(lacks_determinism());
    }
    let candidates = fitting_modes(state, span, call, true)?;
    let (mode, chosen) = best(state, &candidates, held);
    let modes = &chosen.modes[held.len()..];
    if candidates
        .iter()
        .any(|(_, other)| other.modes[held.len()..] != *modes)
    {
        return Err(failure(Problem::AmbiguousClosure(predicate)));
    }
    let id = ProcedureId {
        predicate,
        mode: *mode,
    };
    let template = signatures::of(program, id)
        .has_inst_variables
        .then(|| (id, state.insts_of(held)));
    let inst = ClosureInst {
        kind: program.predicate(predicate).kind,
        modes: modes.to_vec(),
        determinism: chosen.determinism.ok_or_else(lacks_determinism)?,
        template,
    };
    Ok((*mode, inst))
}
