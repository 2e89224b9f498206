//! Mode analysis of a whole body, one clause at a time, so that each can have its own error.

use vm_grammar::Span;

use super::branches::disjoin;
use super::explain::Explainer;
use super::failure::{Failure, Outcome, Problem};
use super::heads::Head;
use super::insts::{ArgumentMode, Inst, Insts};
use super::notes::Notes;
use super::show;
use super::state::State;
use crate::diagnostics::Diagnostic;
use crate::goal::{Body, Goal, GoalKind};
use crate::goal::{normalise, quantify};
use crate::program::{Clause, Origin, ProcedureId, Program, Type};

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
    if !body.type_variables.is_empty() {
        state.descriptors.expect_those_of(program, &body.goal);
    }
    let is_one_clause = program.predicate(id.predicate).origin == Origin::Written
        && program.clauses(id.predicate).len() == 1;
    let mut clauses = Clauses {
        id,
        head: Head {
            variables: &body.head,
            modes,
            is_lambda: false,
            keeps_shared_inputs: is_one_clause,
        },
        existential_types: &body.existential_types,
        results,
        endings: Vec::new(),
    };
    clauses.head.enter(&mut state);
    let checked = clauses.check_all(&mut state, &body.goal)?;
    let explainer = Explainer::new(&state, id, &body.head, &body.goal);
    let impossibilities = state.impossibilities.iter();
    let warnings = impossibilities
        .filter_map(|found| explainer.impossibility(found))
        .collect();

    let endings = clauses.endings;
    body.goal = disjoin(&mut state, &body.goal, checked);
    body.variables = state.variables;
    let ordered = Ordered {
        body,
        notes: state.notes,
    };
    Ok(Analysis {
        ordered,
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
    id: ProcedureId,
    head: Head<'a>,
    existential_types: &'a [Type],
    results: Results,
    endings: Vec<Vec<Inst>>,
}

impl Clauses<'_> {
    fn check_all(&mut self, state: &mut State, body: &Goal) -> Result<Vec<Goal>, Vec<Diagnostic>> {
        let written = match &body.kind {
            GoalKind::Disjunction(goals) => &goals[..],
            _ => std::slice::from_ref(body),
        };
        let (mut checked, mut errors) = (Vec::with_capacity(written.len()), Vec::new());
        for (index, clause) in written.iter().enumerate() {
            match self.check(state, clause) {
                Ok(goal) => checked.push(goal),
                Err(failure) => {
                    let clauses = state.insts.program.clauses(self.id.predicate);
                    let mut explainer = Explainer::new(state, self.id, self.head.variables, clause);
                    explainer.is_branch = shares_its_clause(clauses, written, index);
                    errors.extend(explainer.failure(&failure));
                }
            }
        }
        if checked.len() < written.len() {
            Err(errors)
        } else {
            Ok(checked)
        }
    }

    fn check(&mut self, state: &mut State, clause: &Goal) -> Outcome<Goal> {
        (state.allows_holes, state.wants_holes) = (false, false);
        let without_holes = match self.attempt(state, clause) {
            Err(failure) if state.wants_holes => failure,
            outcome => return outcome,
        };
        let history = std::mem::take(&mut state.history);
        state.allows_holes = true;
        match self.attempt(state, clause) {
            // The holes were a mistake, and the first failure names the variable that left one.
            Err(failure) if is_about_binding(state.insts, &failure.problem) => {
                state.history = history;
                Err(without_holes)
            }
            outcome => outcome,
        }
    }

    fn attempt(&mut self, state: &mut State, clause: &Goal) -> Outcome<Goal> {
        state.history.clear();
        let attempt = state.attempt();
        let outcome = self.head.check_body(state, clause);
        let outcome = outcome.and_then(|goal| self.finish(state, clause.span).map(|()| goal));
        match outcome {
            Ok(_) => state.undo(attempt.mark),
            Err(_) => state.abandon(attempt),
        }
        outcome
    }

    fn finish(&mut self, state: &State, span: Span) -> Outcome {
        if !state.is_reachable {
            return Ok(());
        }
        if !self
            .existential_types
            .iter()
            .all(|returned| state.descriptors.knows(returned))
        {
            return Err(Failure::unknown_type(span));
        }
        match self.results {
            Results::Declared => self.head.check_results(state, span)?,
            Results::Unknown => self.endings.push(state.insts_of(self.head.variables)),
        }
        Ok(())
    }
}

/// Whether the problem is that some variable, or some part of one, has no value.
fn is_about_binding(insts: Insts, problem: &Problem) -> bool {
    match *problem {
        Problem::WrongResult { have, need, .. } | Problem::WrongInst { have, need, .. } => {
            insts.has_free(have) && !insts.has_free(need)
        }
        Problem::Unbound(_)
        | Problem::Hole { .. }
        | Problem::BranchesDiffer { .. }
        | Problem::PassesImpure(_) => true,
        _ => false,
    }
}
