//! The modes of unifications: assignments, tests, constructions and deconstructions.
//!
//! There are no logic variables, so `X = f(Y)` waits until `X` or `Y` is bound. Only when a whole
//! clause cannot be ordered that way is a term built with holes, to be filled in place later.

use vm_grammar::Span;

use super::closures::{check_currying, check_lambda};
use super::coerce::check_coercion;
use super::failure::{Failure, Outcome, Problem, User};
use super::functors;
use super::insts::{Inst, Shape};
use super::matching::Latitude;
use super::state::{Impossibility, State};
use crate::goal::{Flow, Functor, Goal, GoalKind, Unification, Value, Variable};
use crate::program::{Determinism, Type, Uniqueness};

/// `variable = functor(arguments)`.
#[derive(Clone, Copy)]
struct Term<'a> {
    span: Span,
    variable: Variable,
    functor: &'a Functor,
    arguments: &'a [Variable],
    existential_types: &'a [Type],
    is_new: bool,
}

impl<'a> Term<'a> {
    fn of(goal: &'a Goal) -> Option<Self> {
        let GoalKind::Unify(Unification {
            variable, value, ..
        }) = &goal.kind
        else {
            return None;
        };
        let Value::Functor {
            functor,
            arguments,
            existential_types,
            is_new,
        } = value
        else {
            return None;
        };
        let (span, variable, is_new) = (goal.span, *variable, *is_new);
        Some(Term {
            span,
            variable,
            functor,
            arguments,
            existential_types,
            is_new,
        })
    }

    fn goal(self, arguments: Vec<Variable>, flow: Flow) -> Goal {
        let value = Value::Functor {
            functor: self.functor.clone(),
            arguments,
            existential_types: self.existential_types.to_vec(),
            is_new: self.is_new,
        };
        unification(self.variable, value, flow, self.span)
    }
}

pub(crate) fn unification(variable: Variable, value: Value, flow: Flow, span: Span) -> Goal {
    Goal::new(
        GoalKind::Unify(Unification {
            variable,
            value,
            flow,
        }),
        span,
    )
}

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
fn produce(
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
    if state.is_live(source) {
        state.share(source);
    }
    state.bind(target, state.inst(source), span)?;
    done.push(unification(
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
    let (one, other) = (state.inst(left), state.inst(right));
    if let Some(&partial) = [left, right]
        .iter()
        .find(|&&side| insts.has_free(state.inst(side)))
    {
        return Err(Failure::new(span, partial, Problem::PartialTerm));
    }
    let common = insts.both(one, other);
    if !insts.is_reachable(common) {
        return fail(state, span, left, done);
    }
    let of = state.type_of(left);
    if [one, other, common]
        .into_iter()
        .all(|inst| insts.has_one_value(inst, of))
    {
        return Ok(());
    }
    // A test makes no new reference to either value, so each stays as unique as it was.
    for (variable, own, theirs) in [(left, one, other), (right, other, one)] {
        if !theirs.is_plain()
            && state.is_live(variable)
            && insts.summary(own).weakest >= Uniqueness::Shared
        {
            state.set(variable, insts.both(own, theirs));
        }
    }
    done.push(unification(
        left,
        Value::Variable(right),
        Flow::Match { can_fail: true },
        span,
    ));
    Ok(())
}

fn fail(state: &mut State, span: Span, variable: Variable, done: &mut Vec<Goal>) -> Outcome {
    state.impossibilities.push(Impossibility {
        span,
        variable,
        have: state.inst(variable),
    });
    state.is_reachable = false;
    done.push(Goal {
        determinism: Determinism::Failure,
        ..Goal::new(GoalKind::Disjunction(Vec::new()), span)
    });
    Ok(())
}

fn check_term(state: &mut State, term: Term, done: &mut Vec<Goal>) -> Outcome {
    if !state.is_free(term.variable) && !term.is_new {
        let functor = &match *term.functor {
            Functor::Float(bits) => Functor::Float(functors::pattern_bits(bits)),
            ref other => other.clone(),
        };
        return deconstruct(state, Term { functor, ..term }, done);
    }
    if state.is_free(term.variable) && !state.is_live(term.variable) {
        return Ok(());
    }
    if !term.existential_types.is_empty() && !term.is_new {
        return Err(Failure::new(
            term.span,
            term.variable,
            Problem::Unbound(User::Deconstruction),
        ));
    }
    let free = || {
        term.arguments
            .iter()
            .copied()
            .filter(|&argument| state.is_free(argument))
    };
    let awaited = free().find(|&argument| state.is_live(argument));
    let (variable, problem) = match (awaited, free().next()) {
        (Some(argument), _) => (argument, Problem::Unbound(User::Construction)),
        (None, Some(argument)) => (argument, Problem::Hole),
        (None, None) => return build(state, term, done),
    };
    Err(Failure::new(term.span, variable, problem).also_waiting_for(&[term.variable]))
}

/// Runs a construction that was delayed with `Problem::Hole`.
pub(super) fn build_with_holes(state: &mut State, goal: &Goal, done: &mut Vec<Goal>) -> Outcome {
    Term::of(goal).map_or(Ok(()), |term| build(state, term, done))
}

fn build(state: &mut State, term: Term, done: &mut Vec<Goal>) -> Outcome {
    produce(
        state,
        term.variable,
        term.span,
        done,
        |state, variable, done| construct(state, Term { variable, ..term }, done),
    )
}

fn construct(state: &mut State, term: Term, done: &mut Vec<Goal>) -> Outcome {
    let insts = state.insts;
    let mut arguments = term.arguments.to_vec();
    let mut fields = Vec::with_capacity(arguments.len());
    for (position, argument) in arguments.iter_mut().enumerate() {
        if state.is_live(*argument) {
            state.share(*argument);
        }
        let have = state.inst(*argument);
        if have.is_free() {
            *argument = state.fresh_like(*argument);
        }
        fields.push(match insts.field_inst(term.functor, position) {
            Some(need) if !have.is_free() => {
                if !insts.matches(have, need, state.type_of(*argument), Latitude::default()) {
                    let problem = Problem::WrongInst {
                        user: User::Field(position),
                        have,
                        need,
                    };
                    return Err(Failure::new(term.span, *argument, problem));
                }
                // The type now vouches for the field, so the whole term can pass for `ground`.
                Inst::GROUND
            }
            _ => have,
        });
    }
    let name = functors::name_of(insts.program, term.functor);
    state.bind(
        term.variable,
        insts.functor(Uniqueness::Unique, name, fields),
        term.span,
    )?;
    done.push(term.goal(arguments, Flow::Bind));
    Ok(())
}

fn deconstruct(state: &mut State, term: Term, done: &mut Vec<Goal>) -> Outcome {
    let insts = state.insts;
    let whole = state.inst(term.variable);
    let Some(mut fields) = insts.arguments(whole, term.functor, term.arguments.len()) else {
        return fail(state, term.span, term.variable, done);
    };
    let is_whole_live = state.is_live(term.variable);
    let mut arguments = term.arguments.to_vec();
    let (mut tests, mut fills) = (Vec::new(), Vec::new());
    for (position, (argument, field)) in arguments.iter_mut().zip(&mut fields).enumerate() {
        let written = *argument;
        let is_needed = state.is_live(written) || term.arguments[position + 1..].contains(&written);
        if field.is_free() {
            *argument = state.fresh_like(written);
            fills.extend(fill(state, term, position, field)?);
        } else if state.is_free(written) {
            let value = if is_whole_live && is_needed {
                field.shared()
            } else {
                *field
            };
            state.bind(written, value, term.span)?;
            if insts.field_inst(term.functor, position).is_some() {
                *field = Inst::GROUND;
            } else {
                *field = value;
            }
        } else {
            *argument = state.fresh_like(written);
            state.set(*argument, *field);
            tests.push((written, *argument));
            *field = insts.both(*field, state.inst(written));
        }
    }
    let can_fail = !insts.has_one_functor(whole, state.type_of(term.variable));
    if is_whole_live {
        let view = insts.view(whole);
        let is_news = can_fail
            || !matches!(view.shape, Shape::Ground)
            || view.uniqueness < Uniqueness::Shared;
        if is_news || !tests.is_empty() {
            let name = functors::name_of(insts.program, term.functor);
            let narrowed = insts.functor(view.uniqueness, name, fields);
            state.set(term.variable, insts.with_variable(view.variable, narrowed));
        }
    }
    done.push(term.goal(arguments, Flow::Match { can_fail }));
    done.append(&mut fills);
    test_pairs(state, &tests, term.span, done)
}

/// Unifies an argument with a hole, and gives the goal that fills the hole, if it is to be filled.
fn fill(state: &mut State, term: Term, position: usize, field: &mut Inst) -> Outcome<Option<Goal>> {
    let argument = term.arguments[position];
    if state.is_free(argument) {
        if state.is_live(argument) {
            let failure = Failure::new(term.span, argument, Problem::Unbound(User::Construction));
            return Err(failure.also_waiting_for(&[term.variable]));
        }
        return Ok(None);
    }
    // A lone constructor with one field has no cell of its own to write to.
    let has_cell = term.arguments.len() > 1
        || *term.functor == Functor::Tuple
        || functors::count_in(state.insts.program, state.type_of(term.variable)) != Some(1);
    if !has_cell {
        return Err(Failure::new(term.span, term.variable, Problem::PartialTerm));
    }
    state.check_may_bind(term.variable, term.span)?;
    state.share(argument);
    *field = state.inst(argument);
    state.notes.filled.insert(term.variable);
    Ok(Some(term.goal(
        vec![argument],
        Flow::Fill {
            position: position as u32,
        },
    )))
}
