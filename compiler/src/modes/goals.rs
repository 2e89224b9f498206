//! The modes of compound goals. Each function appends the goal, with its flow set, to `done`.

use vm_grammar::Span;

use super::calls::{check_call, check_closure_call};
use super::failure::{Barrier, Failure, Outcome, Problem};
use super::insts::Inst;
use super::notes::Note;
use super::schedule::check_conjunction;
use super::state::State;
use super::unify::check_unification;
use crate::goal::{Goal, GoalKind, IfThenElse, Scope, Try, Variable};
use crate::program::Determinism;

pub(super) fn check_goal(state: &mut State, goal: &Goal, done: &mut Vec<Goal>) -> Outcome {
    match &goal.kind {
        GoalKind::Conjunction(goals) => check_conjunction(state, goals, done),
        GoalKind::Disjunction(goals) => check_disjunction(state, goal, goals, done),
        GoalKind::IfThenElse(branches) => check_if_then_else(state, goal, branches, done),
        GoalKind::Try(branches) => check_try(state, goal, branches, done),
        GoalKind::Negation(inner) => {
            let inner = check_without_effect(state, goal, inner, Barrier::Negation)?;
            done.push(like(goal, GoalKind::Negation(Box::new(inner))));
            Ok(())
        }
        GoalKind::Scope(scope, inner) => check_scope(state, goal, scope, inner, done),
        GoalKind::Unify(unification) => with_descriptors(state, goal, |state| {
            check_unification(state, goal, unification, done)
        }),
        GoalKind::Call(call) => {
            with_descriptors(state, goal, |state| check_call(state, goal, call, done))
        }
        GoalKind::ClosureCall(call) => check_closure_call(state, goal, call, done),
        GoalKind::Switch(_) | GoalKind::NamedCall { .. } | GoalKind::HasType(..) => {
            unreachable!("type checking leaves no such goal")
        }
    }
}

fn with_descriptors(
    state: &mut State,
    goal: &Goal,
    check: impl FnOnce(&mut State) -> Outcome,
) -> Outcome {
    let program = state.insts.program;
    check(state)?;
    if !state.descriptors.are_ready_for(program, goal) {
        return Err(Failure::unknown_type(goal.span));
    }
    state.descriptors.pass(program, goal);
    Ok(())
}

/// A goal with the place and purity of another.
pub(crate) fn like(original: &Goal, kind: GoalKind) -> Goal {
    Goal {
        purity: original.purity,
        ..Goal::new(kind, original.span)
    }
}

/// The conjunction of the goals, as impure as any of them.
pub(crate) fn conjoin(goals: Vec<Goal>, span: Span) -> Goal {
    match <[Goal; 1]>::try_from(goals) {
        Ok([only]) => only,
        Err(goals) => Goal::with_purity_of_parts(GoalKind::Conjunction(goals), span),
    }
}

pub(super) fn check_whole(state: &mut State, goal: &Goal) -> Outcome<Goal> {
    let mut done = Vec::new();
    if state.is_reachable {
        // Even one goal goes through the scheduler, which is what allows a term to have holes.
        match &goal.kind {
            GoalKind::Unify(_) => check_conjunction(state, std::slice::from_ref(goal), &mut done)?,
            _ => check_goal(state, goal, &mut done)?,
        }
    }
    Ok(conjoin(done, goal.span))
}

fn check_without_effect(
    state: &mut State,
    goal: &Goal,
    inner: &Goal,
    barrier: Barrier,
) -> Outcome<Goal> {
    let mark = state.mark();
    let mut barred = state.bindable(&goal.nonlocals);
    // An explicit quantifier keeps its variables outside a negation, even if they occur only in it.
    let outside = if matches!(barrier, Barrier::Negation) {
        state.quantified.clone()
    } else {
        Vec::new()
    };
    let outside: Vec<_> = outside
        .into_iter()
        .filter(|variable| state.is_free(*variable) && !barred.contains(variable))
        .collect();
    barred.extend(&outside);
    let inner = state.barring(&barred, (barrier, goal.span), |state| {
        state.keeping_live(&outside, |state| check_whole(state, inner))
    });
    state.undo(mark);
    inner
}

fn check_scope(
    state: &mut State,
    goal: &Goal,
    scope: &Scope,
    inner: &Goal,
    done: &mut Vec<Goal>,
) -> Outcome {
    let impossible = state.impossibilities.len();
    let inner = match scope {
        Scope::Trace { .. } => check_without_effect(state, goal, inner, Barrier::Trace)?,
        Scope::Quantified(variables) => {
            let outer = state.quantified.len();
            state.quantified.extend(variables);
            let inner = check_whole(state, inner);
            state.quantified.truncate(outer);
            inner?
        }
        _ => check_whole(state, inner)?,
    };
    if let Scope::DisableWarnings(names) = scope
        && names.iter().any(|name| *name == "no_solution_disjunct")
    {
        state.impossibilities.truncate(impossible);
    }
    done.push(like(goal, GoalKind::Scope(scope.clone(), Box::new(inner))));
    Ok(())
}

/// The insts with which the branches of a goal leave the variables that are needed after it.
struct Endings {
    variables: Vec<Variable>,
    branches: Vec<(Span, Vec<Inst>)>,
}

impl Endings {
    fn new(state: &State, goal: &Goal) -> Self {
        let variables = goal
            .nonlocals
            .iter()
            .copied()
            .filter(|&variable| state.is_live(variable));
        Endings {
            variables: variables.collect(),
            branches: Vec::new(),
        }
    }

    /// Analyses one branch, notes how it ends, and goes back to the state before it.
    fn branch<T>(
        &mut self,
        state: &mut State,
        span: Span,
        run: impl FnOnce(&mut State) -> Outcome<T>,
    ) -> Outcome<T> {
        let mark = state.mark();
        let result = run(state)?;
        if state.is_reachable {
            self.branches.push((
                span,
                self.variables
                    .iter()
                    .map(|&variable| state.inst(variable))
                    .collect(),
            ));
        }
        state.undo(mark);
        Ok(result)
    }

    fn simple_branch(&mut self, state: &mut State, goal: &Goal) -> Outcome<Goal> {
        self.branch(state, goal.span, |state| check_whole(state, goal))
    }

    /// A condition, which may bind only what its continuation alone needs, and that continuation.
    fn guarded_branch(
        &mut self,
        state: &mut State,
        barrier: Option<Barrier>,
        condition: &Goal,
        then: &Goal,
    ) -> Outcome<(Goal, Goal)> {
        self.branch(state, then.span, |state| {
            let check = |state: &mut State| {
                state.keeping_live(&then.nonlocals, |state| check_whole(state, condition))
            };
            let checked = match barrier {
                Some(barrier) => state.barring(
                    &state.bindable(&condition.nonlocals),
                    (barrier, condition.span),
                    check,
                ),
                None => check(state),
            }?;
            Ok((checked, check_whole(state, then)?))
        })
    }

    fn merge(self, state: &mut State, span: Span) -> Outcome {
        state.is_reachable = !self.branches.is_empty();
        let Some((_, first)) = self.branches.first() else {
            return Ok(());
        };
        let mut failure: Option<Box<Failure>> = None;
        for (position, &variable) in self.variables.iter().enumerate() {
            let find = |is_free: bool| {
                self.branches
                    .iter()
                    .find(|(_, insts)| insts[position].is_free() == is_free)
            };
            if self
                .branches
                .iter()
                .all(|(_, insts)| insts[position] == first[position])
            {
                state.set(variable, first[position]);
            } else if let (Some(&(binding, _)), Some(&(lacking, _))) = (find(false), find(true)) {
                let problem = Problem::BranchesDiffer { binding, lacking };
                failure
                    .get_or_insert_with(|| Failure::new(span, variable, problem))
                    .waits
                    .push(variable);
            } else {
                let insts = self
                    .branches
                    .iter()
                    .map(|(_, insts)| insts[position])
                    .collect();
                state.set(variable, state.insts.either(insts));
            }
        }
        failure.map_or(Ok(()), Err)
    }
}

fn check_disjunction(
    state: &mut State,
    goal: &Goal,
    goals: &[Goal],
    done: &mut Vec<Goal>,
) -> Outcome {
    let mut endings = Endings::new(state, goal);
    let disjuncts = goals
        .iter()
        .map(|disjunct| endings.simple_branch(state, disjunct));
    let disjuncts = disjuncts.collect::<Outcome<_>>()?;
    let mut disjunction = disjoin(state, goal, disjuncts);
    endings.merge(state, goal.span)?;
    match &mut disjunction.kind {
        GoalKind::Conjunction(parts) => done.append(parts),
        _ => done.push(disjunction),
    }
    Ok(())
}

/// Joins checked disjuncts, given the state before them. Those that the insts rule out are dropped.
pub(super) fn disjoin(state: &mut State, original: &Goal, checked: Vec<Goal>) -> Goal {
    let mut disjuncts = Vec::with_capacity(checked.len());
    for disjunct in checked {
        match disjunct.kind {
            GoalKind::Disjunction(inner) => disjuncts.extend(inner),
            GoalKind::Conjunction(ref parts) if only_fails(parts) => {}
            _ => disjuncts.push(disjunct),
        }
    }
    let disjuncts = match <[Goal; 1]>::try_from(disjuncts) {
        Ok([only]) => return only,
        Err(disjuncts) => disjuncts,
    };
    let known: Vec<_> = (original.nonlocals.iter())
        .map(|&variable| (variable, state.inst(variable)))
        .filter(|(_, inst)| !inst.is_free() && !inst.is_plain())
        .collect();
    let note = (!known.is_empty()).then(|| state.notes.add(Note::Entry(known)));
    Goal {
        note,
        ..like(original, GoalKind::Disjunction(disjuncts))
    }
}

pub(crate) fn is_fail(goal: &Goal) -> bool {
    matches!(&goal.kind, GoalKind::Disjunction(disjuncts) if disjuncts.is_empty())
}

/// An explicit `fail` is not yet marked as a failure, and stays: its arm makes a switch complete.
fn only_fails(conjuncts: &[Goal]) -> bool {
    conjuncts.split_last().is_some_and(|(last, others)| {
        is_fail(last)
            && last.determinism == Determinism::Failure
            && others
                .iter()
                .all(|goal| matches!(goal.kind, GoalKind::Unify(_)))
    })
}

fn check_if_then_else(
    state: &mut State,
    goal: &Goal,
    branches: &IfThenElse,
    done: &mut Vec<Goal>,
) -> Outcome {
    let mut endings = Endings::new(state, goal);
    let (condition, then) = endings.guarded_branch(
        state,
        Some(Barrier::Condition),
        &branches.condition,
        &branches.then,
    )?;
    let otherwise = endings.simple_branch(state, &branches.otherwise)?;
    endings.merge(state, goal.span)?;
    done.push(like(
        goal,
        GoalKind::IfThenElse(Box::new(IfThenElse {
            condition,
            then,
            otherwise,
        })),
    ));
    Ok(())
}

fn check_try(state: &mut State, goal: &Goal, branches: &Try, done: &mut Vec<Goal>) -> Outcome {
    // An exception would come after any destruction, and the handler starts from the old values.
    if !branches.does_io {
        branches
            .condition
            .nonlocals
            .iter()
            .for_each(|&variable| state.share(variable));
    }
    let mut endings = Endings::new(state, goal);
    let (condition, then) = endings.guarded_branch(
        state,
        branches.otherwise.as_ref().map(|_| Barrier::Try),
        &branches.condition,
        &branches.then,
    )?;
    let otherwise = branches
        .otherwise
        .as_ref()
        .map(|goal| endings.simple_branch(state, goal));
    let otherwise = otherwise.transpose()?;
    let handler = endings.branch(state, branches.handler.span, |state| {
        state.set(branches.exception, Inst::GROUND);
        check_whole(state, &branches.handler)
    })?;
    endings.merge(state, goal.span)?;
    let Try {
        exception, does_io, ..
    } = *branches;
    let checked = Try {
        condition,
        then,
        otherwise,
        exception,
        handler,
        does_io,
    };
    done.push(like(goal, GoalKind::Try(Box::new(checked))));
    Ok(())
}
