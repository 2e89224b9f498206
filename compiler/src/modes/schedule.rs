//! Orders a conjunction so that every variable is bound before it is needed.
//!
//! Goals are tried in the order of the text. One that cannot run is put aside until a goal that
//! mentions a variable it waits for has run, and then comes before all later goals.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::blame::root_cause;
use super::failure::{Failure, Outcome, Problem};
use super::goals::check_goal;
use super::holes::build_with_holes;
use super::state::{Mark, State};
use super::terms::Term;
use crate::goal::{Goal, GoalKind, Variable, VariableName};
use crate::program::{PredicateKind, Program, Purity};

#[derive(Default)]
struct Scheduler<'a> {
    goals: &'a [Goal],
    /// The first goal that has not been tried.
    next: usize,
    delayed: BTreeMap<usize, Box<Failure>>,
    waiting: FxHashMap<Variable, SmallVec<[usize; 2]>>,
    waiting_for_types: Vec<usize>,
    woken: BinaryHeap<Reverse<usize>>,
    /// The goals that were last delayed because they would build a term with holes. Those whose
    /// free arguments nothing wants come first.
    with_holes: BinaryHeap<Reverse<(bool, usize)>>,
    /// How many of the delayed goals are more than expressions.
    delayed_actions: usize,
    has_delayed_impure: bool,
}

pub(super) fn check_conjunction(
    state: &mut State,
    goals: &[Goal],
    done: &mut Vec<Goal>,
) -> Outcome {
    let mut scheduler = Scheduler {
        goals,
        ..Scheduler::default()
    };
    goals
        .iter()
        .for_each(|goal| state.add_uses(&goal.nonlocals));
    let outcome = scheduler.run(state, done);
    for index in scheduler
        .delayed
        .keys()
        .copied()
        .chain(scheduler.next..goals.len())
    {
        state.remove_uses(&goals[index].nonlocals);
    }
    outcome
}

/// Whether the goal is part of an expression, whose place the programmer did not choose.
fn is_expression(program: &Program, goal: &Goal) -> bool {
    goal.purity == Purity::Pure
        && match &goal.kind {
            GoalKind::Unify(_) => true,
            GoalKind::Call(call) => {
                program.predicate(call.predicate).kind == PredicateKind::Function
            }
            GoalKind::ClosureCall(call) => call.kind == PredicateKind::Function,
            _ => false,
        }
}

fn is_written_unification(state: &State, goal: &Goal) -> bool {
    let GoalKind::Unify(unification) = &goal.kind else {
        return false;
    };
    matches!(
        state.variables[unification.variable].name,
        VariableName::Written(_)
    )
}

impl Scheduler<'_> {
    fn run(&mut self, state: &mut State, done: &mut Vec<Goal>) -> Outcome {
        // The goals after one that cannot succeed are dropped, and so are the delayed ones.
        while state.is_reachable {
            if let Some(Reverse(index)) = self.woken.pop() {
                let is_atomic = matches!(
                    self.goals[index].kind,
                    GoalKind::Unify(_) | GoalKind::Call(_)
                );
                if (is_atomic || state.fuel > 0) && self.resume(state, index) {
                    self.attempt(state, index, done, check_goal);
                }
            } else if self.next < self.goals.len() && !self.is_blocked(state) {
                self.next += 1;
                self.attempt(state, self.next - 1, done, check_goal);
            } else if self.delayed.is_empty() {
                break;
            } else if let Some(index) = self.hole_to_build(state) {
                self.attempt(state, index, done, build_with_holes);
            } else {
                return Err(self.give_up(state));
            }
        }
        Ok(())
    }

    /// No goal but an expression may move past an impure one, in either direction.
    fn is_blocked(&self, state: &State) -> bool {
        let next = &self.goals[self.next];
        next.purity == Purity::Impure && self.delayed_actions > 0
            || self.has_delayed_impure
                && (!is_expression(state.insts.program, next)
                    || is_written_unification(state, next))
    }

    /// Takes the goal out of the delayed ones, if it is still among them.
    fn resume(&mut self, state: &State, index: usize) -> bool {
        let was_delayed = self.delayed.remove(&index).is_some();
        if was_delayed && !is_expression(state.insts.program, &self.goals[index]) {
            self.delayed_actions -= 1;
            self.has_delayed_impure &= self.goals[index].purity != Purity::Impure;
        }
        was_delayed
    }

    fn attempt(
        &mut self,
        state: &mut State,
        index: usize,
        done: &mut Vec<Goal>,
        check: fn(&mut State, &Goal, &mut Vec<Goal>) -> Outcome,
    ) {
        let goal = &self.goals[index];
        let (attempt, length) = (state.attempt(), done.len());
        state.fuel = state.fuel.saturating_sub(1);
        state.remove_uses(&goal.nonlocals);
        let Err(mut failure) = check(state, goal, done) else {
            return self.wake(state, goal, attempt.mark);
        };
        if std::mem::take(&mut failure.is_partly_done) && state.fuel > 0 {
            self.wake(state, goal, attempt.mark);
        } else {
            state.abandon(attempt);
            done.truncate(length);
        }
        state.add_uses(&goal.nonlocals);
        self.delay(state, index, failure);
    }

    /// Wakes the goals that the one which has run since the mark may have helped.
    fn wake(&mut self, state: &State, goal: &Goal, mark: Mark) {
        if !self.waiting.is_empty() {
            let aliases = (!state.aliases.is_empty()).then(|| state.changed_since(mark));
            for variable in goal
                .nonlocals
                .iter()
                .copied()
                .chain(aliases.into_iter().flatten())
            {
                let waiters = self.waiting.remove(&variable).unwrap_or_default();
                self.woken.extend(waiters.into_iter().map(Reverse));
            }
        }
        if state.descriptors.mark() > mark.descriptors {
            self.woken
                .extend(self.waiting_for_types.drain(..).map(Reverse));
        }
    }

    fn delay(&mut self, state: &State, index: usize, mut failure: Box<Failure>) {
        let goal = &self.goals[index];
        failure.waits.sort_unstable();
        failure.waits.dedup();
        failure
            .waits
            .retain(|variable| goal.nonlocals.binary_search(variable).is_ok());
        for variable in &failure.waits {
            let waiters = self.waiting.entry(*variable).or_default();
            if waiters.last() != Some(&index) {
                waiters.push(index);
            }
        }
        if let (&Problem::Hole { is_wanted }, Some(_)) = (&failure.problem, Term::of(goal)) {
            self.with_holes.push(Reverse((is_wanted, index)));
        }
        if failure.waits_for_type {
            self.waiting_for_types.push(index);
        }
        self.delayed_actions += usize::from(!is_expression(state.insts.program, goal));
        self.has_delayed_impure |= goal.purity == Purity::Impure;
        self.delayed.insert(index, failure);
    }

    fn hole_to_build(&mut self, state: &mut State) -> Option<usize> {
        while let Some(Reverse((_, index))) = self.with_holes.pop() {
            if self
                .delayed
                .get(&index)
                .is_some_and(|failure| matches!(failure.problem, Problem::Hole { .. }))
            {
                state.wants_holes = true;
                return (state.allows_holes && state.fuel > 0 && self.resume(state, index))
                    .then_some(index);
            }
        }
        None
    }

    fn give_up(&self, state: &State) -> Box<Failure> {
        let mut failure = root_cause(state, self.goals, &self.delayed);
        let later = &self.goals[self.next..];
        if let Some(blocker) = later.first()
            && matches!(
                failure.problem,
                Problem::Unbound(_) | Problem::Hole { is_wanted: true }
            )
            && later
                .iter()
                .any(|goal| goal.nonlocals.contains(&failure.variable))
        {
            let impure = if blocker.purity == Purity::Impure {
                blocker.span
            } else {
                failure.span
            };
            failure.problem = Problem::PassesImpure(impure);
        }
        failure.waits_for_type = self.delayed.values().any(|failure| failure.waits_for_type);
        failure.waits = self
            .delayed
            .values()
            .flat_map(|failure| failure.waits.clone())
            .collect();
        failure
    }
}
