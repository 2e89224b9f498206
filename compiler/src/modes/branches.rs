//! The modes of goals with branches, which must agree on what they bind.

use vm_grammar::Span;

use super::aliases;
use super::failure::{Barrier, Failure, Outcome, Problem};
use super::goals::check_whole;
use super::insts::Inst;
use super::matching::Latitude;
use super::notes::Note;
use super::state::State;
use crate::goal::{Goal, GoalKind, IfThenElse, Try, Variable};
use crate::program::{Determinism, TypeVariable};

/// The insts with which the branches of a goal leave the variables that are needed after it.
struct Endings {
    variables: Vec<Variable>,
    /// Only those that can succeed.
    branches: Vec<(Span, Vec<Inst>)>,
    /// The existential types that the last of them binds.
    types: Vec<TypeVariable>,
}

impl Endings {
    fn new(state: &State, goal: &Goal) -> Self {
        let variables = goal
            .nonlocals
            .iter()
            .copied()
            .filter(|&variable| aliases::is_observed(state, variable));
        Endings {
            variables: variables.collect(),
            branches: Vec::new(),
            types: Vec::new(),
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
            aliases::check_distinct(state, &self.variables, mark, span)?;
            self.branches.push((span, state.insts_of(&self.variables)));
            self.types = state.descriptors.supplied_since(mark.descriptors).to_vec();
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
        if !state.is_reachable {
            return Ok(());
        }
        let mut failure: Option<Box<Failure>> = None;
        for (position, &variable) in self.variables.iter().enumerate() {
            match self.merged(state, position) {
                Ok(inst) => state.set(variable, inst),
                Err(problem) => failure
                    .get_or_insert_with(|| Failure::new(span, variable, problem))
                    .waits
                    .push(variable),
            }
        }
        failure.map_or(Ok(()), Err)?;
        for &variable in &self.variables {
            aliases::spread(state, variable);
        }
        if self.branches.len() == 1 {
            self.types
                .iter()
                .for_each(|&bound| state.descriptors.supply(bound));
        }
        Ok(())
    }

    /// The inst of one of the variables after the goal.
    fn merged(&self, state: &State, position: usize) -> Result<Inst, Problem> {
        let endings = || {
            self.branches
                .iter()
                .map(|(span, insts)| (*span, insts[position]))
        };
        let first = self.branches[0].1[position];
        if endings().all(|(_, inst)| inst == first) {
            return Ok(first);
        }
        let insts = state.insts;
        let merged = insts.either(endings().map(|(_, inst)| inst).collect());
        let summary = insts.summary(merged);
        if !summary.has_free && !summary.has_unusual_function {
            return Ok(merged);
        }
        let of = state.type_of(self.variables[position]);
        let is_covered = |inst| insts.matches(inst, merged, of, Latitude::default());
        let Some((binding, have)) = endings().find(|&(_, inst)| !is_covered(inst)) else {
            return Ok(merged);
        };
        let lacking = endings().find(|&(_, inst)| inst.is_free());
        match lacking.or_else(|| endings().find(|&(_, inst)| inst != have && insts.has_free(inst)))
        {
            Some((lacking, _)) => Err(Problem::BranchesDiffer { binding, lacking }),
            None => Err(Problem::InstForgotten {
                branch: binding,
                have,
            }),
        }
    }
}

pub(super) fn check_disjunction(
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
        ..original.replacement(GoalKind::Disjunction(disjuncts))
    }
}

/// An explicit `fail` is not yet marked as a failure, and stays: its arm makes a switch complete.
fn only_fails(conjuncts: &[Goal]) -> bool {
    conjuncts.split_last().is_some_and(|(last, others)| {
        last.is_fail()
            && last.determinism == Determinism::Failure
            && others
                .iter()
                .all(|goal| matches!(goal.kind, GoalKind::Unify(_)))
    })
}

pub(super) fn check_if_then_else(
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
    done.push(goal.replacement(GoalKind::IfThenElse(Box::new(IfThenElse {
        condition,
        then,
        otherwise,
    }))));
    Ok(())
}

pub(super) fn check_try(
    state: &mut State,
    goal: &Goal,
    branches: &Try,
    done: &mut Vec<Goal>,
) -> Outcome {
    // An exception would come after any destruction, and the handler starts from the old values.
    if !branches.does_io {
        state.share_all(&branches.condition.nonlocals);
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
    let checked = Try {
        condition,
        then,
        otherwise,
        handler,
        ..*branches
    };
    done.push(goal.replacement(GoalKind::Try(Box::new(checked))));
    Ok(())
}
