//! The modes of unifications with a functor: constructions and deconstructions.
//!
//! There are no logic variables, so `X = f(Y)` waits until `X` or `Y` is bound. Only when a whole
//! clause cannot be ordered that way is a term built with `holes`.

use vm_grammar::Span;

use super::failure::{Failure, Outcome, Problem, User};
use super::insts::{Inst, Shape};
use super::matching::Latitude;
use super::state::State;
use super::unify::{fail, produce, test_pairs};
use super::{functors, holes};
use crate::goal::{Flow, Functor, Goal, GoalKind, Unification, Value, Variable};
use crate::program::{Type, Uniqueness};

/// `variable = functor(arguments)`.
#[derive(Clone, Copy)]
pub(super) struct Term<'a> {
    pub span: Span,
    pub variable: Variable,
    pub functor: &'a Functor,
    pub arguments: &'a [Variable],
    pub existential_types: &'a [Type],
    pub is_new: bool,
}

impl<'a> Term<'a> {
    pub fn of(goal: &'a Goal) -> Option<Self> {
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

    pub fn goal(self, arguments: Vec<Variable>, flow: Flow) -> Goal {
        let value = Value::Functor {
            functor: self.functor.clone(),
            arguments,
            existential_types: self.existential_types.to_vec(),
            is_new: self.is_new,
        };
        Goal::with_flow(self.variable, value, flow, self.span)
    }
}

pub(super) fn check_term(state: &mut State, term: Term, done: &mut Vec<Goal>) -> Outcome {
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
    match holes::reason_to_wait(state, term) {
        Some(failure) => Err(failure),
        None => build(state, term, done),
    }
}

pub(super) fn build(state: &mut State, term: Term, done: &mut Vec<Goal>) -> Outcome {
    produce(
        state,
        term.variable,
        term.span,
        done,
        |state, variable, done| construct(state, Term { variable, ..term }, done),
    )
}

fn construct(state: &mut State, term: Term, done: &mut Vec<Goal>) -> Outcome {
    let mut arguments = term.arguments.to_vec();
    let mut fields = Vec::with_capacity(arguments.len());
    for (position, argument) in arguments.iter_mut().enumerate() {
        if state.is_free(*argument) {
            *argument = state.fresh_like(*argument);
            fields.push(Inst::FREE);
        } else {
            fields.push(stored_inst(state, term, position)?);
        }
    }
    let name = functors::name_of(state.insts.program, term.functor);
    let inst = state.insts.functor(Uniqueness::Unique, name, fields);
    state.bind(term.variable, inst, term.span)?;
    done.push(term.goal(arguments, Flow::Bind));
    if state.insts.has_free(inst) {
        return holes::link_arguments(state, term);
    }
    Ok(())
}

/// The inst of a field in which its argument is stored.
pub(super) fn stored_inst(state: &mut State, term: Term, position: usize) -> Outcome<Inst> {
    let argument = term.arguments[position];
    let have = state.copy(argument);
    let Some(need) = state.insts.field_inst(term.functor, position) else {
        return Ok(have);
    };
    if !state
        .insts
        .matches(have, need, state.type_of(argument), Latitude::default())
    {
        let user = User::Field(position);
        return Err(Failure::new(
            term.span,
            argument,
            Problem::WrongInst { user, have, need },
        ));
    }
    // The type now vouches for the field, so the whole term can pass for `ground`.
    Ok(Inst::GROUND)
}

/// A deconstruction whose fields are being dealt with in turn.
pub(super) struct Deconstruction<'a> {
    pub term: Term<'a>,
    /// The variables that the fields are read into.
    pub targets: Vec<Variable>,
    /// The insts that the fields have afterwards.
    pub fields: Vec<Inst>,
    /// Each argument that was bound already, and the target to compare it with.
    pub tests: Vec<(Variable, Variable)>,
    pub can_fail: bool,
}

fn deconstruct(state: &mut State, term: Term, done: &mut Vec<Goal>) -> Outcome {
    let insts = state.insts;
    let whole = state.inst(term.variable);
    let Some(fields) = insts.arguments(whole, term.functor, term.arguments.len()) else {
        return fail(state, term.span, term.variable, done);
    };
    let can_fail = !insts.has_one_functor(whole, state.type_of(term.variable));
    let mut deconstruction = Deconstruction {
        term,
        targets: term.arguments.to_vec(),
        fields,
        tests: Vec::new(),
        can_fail,
    };
    if insts.has_free(whole) || state.aliases.mention(term.variable) {
        return holes::deconstruct(state, deconstruction, done);
    }
    for position in 0..term.arguments.len() {
        deconstruction.read(state, position)?;
    }
    let Deconstruction {
        targets,
        fields,
        tests,
        ..
    } = deconstruction;
    if state.is_live(term.variable) {
        let view = insts.view(whole);
        let is_plain = matches!(view.shape, Shape::Ground) && view.uniqueness >= Uniqueness::Shared;
        if can_fail || !is_plain || !tests.is_empty() {
            state.set(term.variable, insts.narrowed(whole, term.functor, fields));
        }
    }
    done.push(term.goal(targets, Flow::Match { can_fail }));
    test_pairs(state, &tests, term.span, done)
}

impl Deconstruction<'_> {
    /// Binds an argument to its field, or notes that the two are to be compared.
    pub fn read(&mut self, state: &mut State, position: usize) -> Outcome {
        let (term, field) = (self.term, &mut self.fields[position]);
        let written = term.arguments[position];
        if !state.is_free(written) {
            let stand_in = state.fresh_like(written);
            state.set(stand_in, *field);
            self.targets[position] = stand_in;
            self.tests.push((written, stand_in));
            // A field with holes gains what the comparison fills in, and no sooner.
            if !state.insts.has_free(*field) {
                *field = state.insts.both(*field, state.inst(written));
            }
            return Ok(());
        }
        let is_needed =
            || state.is_live(written) || term.arguments[position + 1..].contains(&written);
        if state.is_live(term.variable) && is_needed() {
            *field = field.shared();
        }
        state.bind(written, *field, term.span)?;
        if state.insts.field_inst(term.functor, position).is_some() {
            *field = Inst::GROUND;
        }
        Ok(())
    }
}
