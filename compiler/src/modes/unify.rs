//! The modes of unifications, and in particular of assignments and tests between variables.

use vm_grammar::Span;

use super::closures::{check_currying, check_lambda};
use super::coerce::check_coercion;
use super::failure::{Failure, Outcome, Problem, User};
use super::state::{Impossibility, State};
use super::terms::{Term, check_term};
use super::{aliases, holes};
use crate::goal::{Flow, Goal, Unification, Value, Variable};
use crate::program::Uniqueness;

pub(super) fn check_unification(
    state: &mut State,
    goal: &Goal,
    unification: &Unification,
    done: &mut Vec<Goal>,
) -> Outcome {
    let variable = unification.variable;
    if let Some(term) = Term::of(goal) {
        return check_term(state, term, done);
    }
    match &unification.value {
        Value::Variable(other) => unify_variables(state, variable, *other, goal.span, done),
        Value::Closure(call) => check_currying(state, goal.span, variable, call, done),
        Value::Lambda(lambda) => check_lambda(state, goal.span, variable, lambda, done),
        Value::Coerce(source) => {
            produce(state, variable, goal.span, done, |state, target, done| {
                check_coercion(state, goal.span, target, *source, done)
            })
        }
        Value::Functor { .. } | Value::Named { .. } => unreachable!("type checking resolves names"),
    }
}

/// Runs a goal that can only bind its target. If the variable is bound, the result is compared.
pub(super) fn produce(
    state: &mut State,
    variable: Variable,
    span: Span,
    done: &mut Vec<Goal>,
    run: impl FnOnce(&mut State, Variable, &mut Vec<Goal>) -> Outcome,
) -> Outcome {
    if state.is_free(variable) {
        return run(state, variable, done);
    }
    let result = state.fresh_like(variable);
    state.keeping_live(&[variable, result], |state| run(state, result, done))?;
    test_pairs(state, &[(variable, result)], span, done)
}

/// Compares variables that were already bound with the stand-ins that a goal has just bound.
pub(super) fn test_pairs(
    state: &mut State,
    pairs: &[(Variable, Variable)],
    span: Span,
    done: &mut Vec<Goal>,
) -> Outcome {
    for &(variable, stand_in) in pairs {
        if state.is_reachable {
            test_variables(state, variable, stand_in, span, done)?;
        }
    }
    Ok(())
}

fn unify_variables(
    state: &mut State,
    left: Variable,
    right: Variable,
    span: Span,
    done: &mut Vec<Goal>,
) -> Outcome {
    let is_unwanted = |variable| state.is_free(variable) && !state.is_live(variable);
    if left == right || is_unwanted(left) || is_unwanted(right) {
        return Ok(());
    }
    let (target, source) = match (state.is_free(left), state.is_free(right)) {
        (true, true) => {
            let problem = Problem::Unbound(User::Unification(left));
            return Err(Failure::new(span, right, problem).also_waiting_for(&[left]));
        }
        (false, false) => return test_variables(state, left, right, span, done),
        (true, false) => (left, right),
        (false, true) => (right, left),
    };
    let inst = state.copy(source);
    state.bind(target, inst, span)?;
    if state.has_free(source) && aliases::is_observed(state, source) {
        state.aliases.add(source, None, target);
    }
    done.push(Goal::with_flow(
        target,
        Value::Variable(source),
        Flow::Bind,
        span,
    ));
    Ok(())
}

fn test_variables(
    state: &mut State,
    left: Variable,
    right: Variable,
    span: Span,
    done: &mut Vec<Goal>,
) -> Outcome {
    let insts = state.insts;
    let (one, other, of) = (state.inst(left), state.inst(right), state.type_of(left));
    if insts.has_free(one) || insts.has_free(other) {
        return holes::unify(state, left, right, span, done);
    }
    // A type's own equality may hold between different functors.
    let is_structural =
        !insts.reaches_own_equality(one, of) && !insts.reaches_own_equality(other, of);
    if is_structural {
        let common = insts.both(one, other);
        if !insts.is_reachable(common) {
            return fail(state, span, left, done);
        }
        if [one, other, common]
            .into_iter()
            .all(|inst| insts.has_one_value(inst, of))
        {
            return Ok(());
        }
    }
    if !state.descriptors.knows(of) {
        return Err(Failure::unknown_type(span));
    }
    // A test makes no new reference to either value, so each stays as unique as it was.
    for (variable, own, theirs) in [(left, one, other), (right, other, one)] {
        if is_structural
            && !theirs.is_plain()
            && state.is_live(variable)
            && insts.summary(own).weakest >= Uniqueness::Shared
        {
            state.set(variable, insts.both(own, theirs));
        }
    }
    let flow = Flow::Match { can_fail: true };
    done.push(Goal::with_flow(left, Value::Variable(right), flow, span));
    Ok(())
}

pub(super) fn fail(
    state: &mut State,
    span: Span,
    variable: Variable,
    done: &mut Vec<Goal>,
) -> Outcome {
    state.impossibilities.push(Impossibility {
        span,
        variable,
        have: state.inst(variable),
    });
    state.is_reachable = false;
    done.push(Goal::failure(span));
    Ok(())
}
