//! Terms with free parts, which are built with holes and filled in place.
//!
//! At run time a hole is nothing but an unwritten field, so no variable can stand for one. In
//! `X = f(A, B)` with `B` and its field both free, the rest is done now, and the goal stays
//! delayed until one of the two is bound. `aliases` remembers which arguments it has dealt with.

use vm_grammar::Span;

use super::failure::{Failure, Outcome, Problem, User};
use super::goals::check_goal;
use super::insts::{Inst, Shape};
use super::state::State;
use super::terms::{Deconstruction, Term, build, stored_inst};
use super::unify::test_pairs;
use super::{aliases, functors};
use crate::goal::{Flow, Functor, Goal, GoalKind, Value, Variable};

/// How deep two terms with holes are unified, since an inst need not be regular.
const DEEPEST_UNIFICATION: usize = 1000;

/// A lone constructor with one field has no cell of its own to write to.
fn has_cell(state: &State, term: Term) -> bool {
    term.arguments.len() > 1
        || *term.functor == Functor::Tuple
        || functors::count_in(state.insts.program, state.type_of(term.variable)) != Some(1)
}

/// Whether the argument is free, and something other than its own field will use it.
fn is_awaited(state: &State, term: Term, argument: Variable) -> bool {
    let occurrences = || term.arguments.iter().filter(|&&other| other == argument);
    state.is_free(argument) && (state.is_live(argument) || occurrences().count() > 1)
}

fn awaited_argument(state: &State, term: Term) -> Option<Variable> {
    let mut arguments = term.arguments.iter().copied();
    arguments.find(|&argument| is_awaited(state, term, argument))
}

/// Why the term should not be built yet, if some argument is free.
pub(super) fn reason_to_wait(state: &State, term: Term) -> Option<Box<Failure>> {
    let mut arguments = term.arguments.iter().copied();
    let free = arguments.find(|&argument| state.is_free(argument))?;
    let can_fill_later =
        || !term.is_new && has_cell(state, term) && !term.arguments.contains(&term.variable);
    let (variable, problem) = match awaited_argument(state, term) {
        None => (free, Problem::Hole { is_wanted: false }),
        Some(awaited) if !can_fill_later() => (awaited, Problem::Unbound(User::Construction)),
        Some(awaited) => (awaited, Problem::Hole { is_wanted: true }),
    };
    Some(Failure::new(term.span, variable, problem).also_waiting_for(&[term.variable]))
}

/// Runs a construction that was delayed with `Problem::Hole`.
pub(super) fn build_with_holes(state: &mut State, goal: &Goal, done: &mut Vec<Goal>) -> Outcome {
    Term::of(goal).map_or(Ok(()), |term| build(state, term, done))
}

fn link(state: &mut State, term: Term, position: usize, part: Variable) {
    let field = (term.functor.clone(), position);
    state.aliases.add(term.variable, Some(field), part);
}

/// Delays what is left of the goal until the term, or one of its free arguments, is bound further.
fn unfinished(term: Term, awaited: Variable, is_partly_done: bool) -> Box<Failure> {
    let mut failure = Failure::new(term.span, awaited, Problem::Unbound(User::Construction));
    failure.is_partly_done = is_partly_done;
    failure
        .also_waiting_for(term.arguments)
        .also_waiting_for(&[term.variable])
}

/// Ends the construction of a term that has holes, at any depth.
pub(super) fn link_arguments(state: &mut State, term: Term) -> Outcome {
    let awaited = awaited_argument(state, term);
    for (position, &argument) in term.arguments.iter().enumerate() {
        if state.is_free(argument) {
            continue;
        }
        if aliases::overlaps(state, argument, &term.arguments[..position]) {
            return Err(Failure::new(term.span, argument, Problem::SharedHole));
        }
        if awaited.is_some() || state.has_free(argument) && aliases::is_observed(state, argument) {
            link(state, term, position, argument);
        }
    }
    awaited.map_or(Ok(()), |awaited| Err(unfinished(term, awaited, true)))
}

/// Takes apart a term that has holes, or that had them when this goal last ran.
pub(super) fn deconstruct(
    state: &mut State,
    mut deconstruction: Deconstruction,
    done: &mut Vec<Goal>,
) -> Outcome {
    let term = deconstruction.term;
    let (settled, mut fills) = settle_fields(state, &mut deconstruction)?;
    let Deconstruction {
        targets,
        fields,
        tests,
        can_fail,
        ..
    } = deconstruction;
    let awaited = awaited_argument(state, term);
    if let Some(awaited) = awaited
        && (settled.is_empty() && !can_fail || !term.existential_types.is_empty())
    {
        return Err(unfinished(term, awaited, false));
    }
    let is_observed = awaited.is_some() || aliases::is_observed(state, term.variable);
    update(state, term, fields, !fills.is_empty())?;
    for &(position, part) in &settled {
        if awaited.is_some() || is_observed && state.has_free(part) {
            link(state, term, position, part);
        }
    }
    done.push(term.goal(targets, Flow::Match { can_fail }));
    done.append(&mut fills);
    let Some(awaited) = awaited else {
        return test_pairs(state, &tests, term.span, done);
    };
    state.keeping_live(term.arguments, |state| {
        test_pairs(state, &tests, term.span, done)
    })?;
    for (position, part) in settled {
        if part != term.arguments[position] {
            link(state, term, position, term.arguments[position]);
        }
    }
    Err(unfinished(term, awaited, true))
}

/// Gives the term, and so its aliases, the insts that its fields have now.
fn update(state: &mut State, term: Term, fields: Vec<Inst>, is_filled: bool) -> Outcome {
    let whole = state.inst(term.variable);
    state.set(
        term.variable,
        state.insts.narrowed(whole, term.functor, fields),
    );
    if is_filled {
        return aliases::record_filling(state, term.variable, term.span);
    }
    aliases::spread(state, term.variable);
    Ok(())
}

/// The positions that were dealt with, each with the variable that now holds its field.
type Settled = Vec<(usize, Variable)>;

/// Reads each field that has a value, and makes a goal to fill each hole whose argument has one.
fn settle_fields(
    state: &mut State,
    deconstruction: &mut Deconstruction,
) -> Outcome<(Settled, Vec<Goal>)> {
    let term = deconstruction.term;
    let (mut settled, mut fills) = (Vec::new(), Vec::new());
    let mut holes = Vec::new();
    for (position, &argument) in term.arguments.iter().enumerate() {
        let is_hole = deconstruction.fields[position].is_free();
        if is_hole || state.aliases.is_field(term.variable, position, argument) {
            deconstruction.targets[position] = state.fresh_like(argument);
            holes.extend(is_hole.then_some(position));
        } else {
            deconstruction.read(state, position)?;
            settled.push((position, deconstruction.targets[position]));
        }
    }
    holes.retain(|&position| !state.is_free(term.arguments[position]));
    if !holes.is_empty() && !has_cell(state, term) {
        return Err(Failure::new(term.span, term.variable, Problem::PartialTerm));
    }
    let mut joined = vec![term.variable];
    joined.extend(settled.iter().map(|&(_, part)| part));
    for position in holes {
        let argument = term.arguments[position];
        if aliases::overlaps(state, argument, &joined) {
            let failure = Failure::new(term.span, argument, Problem::SharedHole);
            return Err(failure.also_waiting_for(&[term.variable]));
        }
        joined.push(argument);
        state.share(argument);
        deconstruction.fields[position] = stored_inst(state, term, position)?;
        fills.push(term.goal(
            vec![argument],
            Flow::Fill {
                position: position as u32,
            },
        ));
        settled.push((position, argument));
    }
    Ok((settled, fills))
}

/// Unifies two bound variables of which at least one has holes, one functor at a time.
pub(super) fn unify(
    state: &mut State,
    left: Variable,
    right: Variable,
    span: Span,
    done: &mut Vec<Goal>,
) -> Outcome {
    let (partial, other) = if state.has_free(left) {
        (left, right)
    } else {
        (right, left)
    };
    let unsupported =
        || Failure::new(span, partial, Problem::PartialTerm).also_waiting_for(&[other]);
    // The same inst again, further in, means a recursive one, whose code would have no end.
    let inst = state.inst(partial).shared();
    if state.unifying.contains(&inst)
        || state.unifying.len() > DEEPEST_UNIFICATION
        || state.fuel == 0
    {
        return Err(unsupported());
    }
    let cases = cases_of_unification(state, partial, other, span).ok_or_else(unsupported)?;
    let warnings = state.impossibilities.len();
    state.unifying.push(inst);
    let outcome = check_goal(state, &cases, done);
    state.unifying.pop();
    state.impossibilities.truncate(warnings);
    outcome.map_err(|mut failure| match failure.problem {
        Problem::Barred(..) | Problem::UnknownType => {
            failure.variable = partial;
            failure.also_waiting_for(&[left, right])
        }
        _ => unsupported(),
    })
}

/// `( P = f(A, B), O = f(A, B) ; ... )`, for each functor that the partial term may have.
fn cases_of_unification(
    state: &mut State,
    partial: Variable,
    other: Variable,
    span: Span,
) -> Option<Goal> {
    let (insts, of) = (state.insts, state.type_of(partial).clone());
    let inst = state.inst(partial);
    // The inst of a value of unknown type may name functors, but no code can look at them.
    if of.head().is_none() || !matches!(insts.view(inst).shape, Shape::Bound(_)) {
        return None;
    }
    let sharing = |mut nonlocals: Vec<Variable>, goal: Goal| {
        nonlocals.sort_unstable();
        Goal { nonlocals, ..goal }
    };
    let mut cases = Vec::new();
    for functor in insts.possible_functors(inst, &of)? {
        if functors::is_existential(insts.program, &functor) {
            return None;
        }
        let types = functors::argument_types(insts.program, &of, &functor);
        let arguments: Vec<_> = types.into_iter().map(|of| state.fresh(span, of)).collect();
        let sides = [partial, other].map(|side| {
            let value = Value::functor(functor.clone(), arguments.clone());
            sharing(
                [&arguments[..], &[side]].concat(),
                Goal::unify(side, value, span),
            )
        });
        cases.push(sharing(
            vec![partial, other],
            Goal::conjunction(sides.into(), span),
        ));
    }
    let whole = match <[Goal; 1]>::try_from(cases) {
        Ok([only]) => only,
        Err(cases) => Goal::new(GoalKind::Disjunction(cases), span),
    };
    Some(sharing(vec![partial, other], whole))
}
