//! Mode analysis of a whole body, one clause at a time, so that each can have its own error.

use vm_grammar::Span;

use super::explain::Explainer;
use super::failure::{Failure, Outcome, Problem};
use super::goals::{check_whole, disjoin};
use super::insts::{ArgumentMode, Inst, Insts};
use super::matching::Latitude;
use super::nonlocals::{normalise, quantify};
use super::notes::Notes;
use super::show;
use super::state::State;
use crate::diagnostics::Diagnostic;
use crate::goal::{Body, Goal, GoalKind, Variable};
use crate::program::{Clause, Origin, ProcedureId, Program, Uniqueness};

/// A body in the order of execution, with every flow and mode set.
#[derive(Clone)]
pub(crate) struct Ordered {
    pub body: Body,
    pub notes: Notes,
}

pub(super) struct Analysis {
    pub ordered: Ordered,
    /// The insts of the arguments at the end of each clause that can succeed.
    pub endings: Vec<Vec<Inst>>,
    pub warnings: Vec<Diagnostic>,
}

/// Whether the final insts of the outputs are promises to check, or still to be found.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Results {
    Declared,
    Unknown,
}

/// On failure, gives the errors to report. There are none if they only follow from earlier ones.
pub(super) fn analyse(
    program: &Program,
    id: ProcedureId,
    mut body: Body,
    modes: &[ArgumentMode],
    results: Results,
) -> Result<Analysis, Vec<Diagnostic>> {
    normalise(&mut body.goal);
    quantify(&mut body);
    let mut state = State::new(Insts { program }, std::mem::take(&mut body.variables));
    for (&variable, mode) in body.head.iter().zip(modes) {
        state.set(variable, mode.initial);
    }
    if !body.type_variables.is_empty() {
        state.descriptors.expect_those_of(program, &body.goal);
    }
    let is_one_clause = program.predicate(id.predicate).origin == Origin::Written
        && program.clauses(id.predicate).len() == 1;
    state.add_uses(&kept_arguments(&state, &body.head, modes, is_one_clause));
    let mut clauses = Clauses {
        head: &body.head,
        modes,
        results,
        endings: Vec::new(),
    };
    let written = match &body.goal.kind {
        GoalKind::Disjunction(goals) => &goals[..],
        _ => std::slice::from_ref(&body.goal),
    };
    let (mut checked, mut errors, mut has_failed) = (Vec::new(), Vec::new(), false);
    for (index, clause) in written.iter().enumerate() {
        match clauses.check(&mut state, clause) {
            Ok(goal) => checked.push(goal),
            Err(failure) => {
                has_failed = true;
                let mut explainer = Explainer::new(&state, id, &body.head, clause);
                explainer.is_branch =
                    shares_its_clause(program.clauses(id.predicate), written, index);
                errors.extend(explainer.failure(&failure));
            }
        }
    }
    if has_failed {
        return Err(errors);
    }
    let explainer = Explainer::new(&state, id, &body.head, &body.goal);
    let warnings = state
        .impossibilities
        .iter()
        .filter_map(|found| explainer.impossibility(found))
        .collect();
    let endings = clauses.endings;
    body.goal = disjoin(&mut state, &body.goal, checked);
    body.variables = state.variables;
    Ok(Analysis {
        ordered: Ordered {
            body,
            notes: state.notes,
        },
        endings,
        warnings,
    })
}

/// A body that is one disjunction has been merged with the disjunction of the clauses.
fn shares_its_clause(clauses: &[Clause], disjuncts: &[Goal], index: usize) -> bool {
    let head = |index: usize| {
        disjuncts
            .get(index)
            .map(|goal| show::clause_head(clauses, goal.span))
    };
    head(index) == head(index + 1) || head(index) == index.checked_sub(1).and_then(head)
}

struct Clauses<'a> {
    head: &'a [Variable],
    modes: &'a [ArgumentMode],
    results: Results,
    endings: Vec<Vec<Inst>>,
}

impl Clauses<'_> {
    fn check(&mut self, state: &mut State, clause: &Goal) -> Outcome<Goal> {
        (state.allows_holes, state.wants_holes) = (false, false);
        let without_holes = match self.attempt(state, clause) {
            Err(failure) if state.wants_holes => failure,
            outcome => return outcome,
        };
        state.allows_holes = true;
        self.attempt(state, clause)
            .map_err(|with_holes| match with_holes.problem {
                // The hole was a mistake, and the first failure names the variable that left it.
                Problem::WrongResult { have, need, .. } | Problem::WrongInst { have, need, .. }
                    if state.insts.has_free(have) && !state.insts.has_free(need) =>
                {
                    without_holes
                }
                _ => with_holes,
            })
    }

    fn attempt(&mut self, state: &mut State, clause: &Goal) -> Outcome<Goal> {
        state.history.clear();
        let attempt = state.attempt();
        let outcome = check_whole(state, clause).and_then(|goal| {
            if self.results == Results::Declared {
                check_results(state, self.head, self.modes, clause.span, false)?;
            } else if state.is_reachable {
                self.endings.push(
                    self.head
                        .iter()
                        .map(|&variable| state.inst(variable))
                        .collect(),
                );
            }
            Ok(goal)
        });
        match outcome {
            Ok(_) => state.undo(attempt.mark),
            Err(_) => state.abandon(attempt),
        }
        outcome
    }
}

/// The arguments that must outlive the body, because the caller may use them after the call.
///
/// Mercury gives a lambda, and each clause of several, its own copy of a shared input. Programs
/// rely on that when they update an `in` array, so such an input counts only if `keeps_shared`.
pub(super) fn kept_arguments(
    state: &State,
    head: &[Variable],
    modes: &[ArgumentMode],
    keeps_shared: bool,
) -> Vec<Variable> {
    let is_kept = |mode: &ArgumentMode| {
        let is_shared_input = mode.initial == mode.last
            && state.insts.summary(mode.last).weakest == Uniqueness::Shared;
        let is_destroyed = !mode.initial.is_free() && state.insts.is_clobbered(mode.last);
        !mode.last.is_free() && !is_destroyed && (keeps_shared || !is_shared_input)
    };
    head.iter()
        .zip(modes)
        .filter(|(_, mode)| is_kept(mode))
        .map(|(&variable, _)| variable)
        .collect()
}

pub(super) fn check_results(
    state: &State,
    head: &[Variable],
    modes: &[ArgumentMode],
    span: Span,
    in_lambda: bool,
) -> Outcome {
    if !state.is_reachable {
        return Ok(());
    }
    for (position, (&variable, mode)) in head.iter().zip(modes).enumerate() {
        let (have, need) = (state.inst(variable), mode.last);
        let is_input = !mode.initial.is_free();
        if mode.initial == need || is_input && state.insts.is_clobbered(need) {
            continue;
        }
        if have.is_free()
            || !state.insts.matches(
                have,
                need,
                state.type_of(variable),
                Latitude {
                    is_result: true,
                    ..Latitude::default()
                },
            )
        {
            return Err(Failure::new(
                span,
                variable,
                Problem::WrongResult {
                    position,
                    have,
                    need,
                    in_lambda,
                },
            ));
        }
    }
    Ok(())
}
