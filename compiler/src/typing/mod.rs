//! Type checking: resolves every name by its type, and then checks purity.
//!
//! Types are found by unification. A name that several declarations fit waits until other goals
//! have narrowed its types; only what is still open at the end of a clause is searched.

mod advice;
mod candidates;
mod checker;
mod classes;
mod coercions;
mod formats;
mod inference;
mod meanings;
mod mismatches;
mod obligations;
mod overloading;
mod purity;
mod resolution;
mod search;
mod shapes;
mod solver;
mod unknown_names;

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_grammar::Symbol;

use crate::desugar::{Definition, desugar};
use crate::goal::{Body, Goal, GoalKind};
use crate::program::{PredicateId, Program, Type};
use checker::Checker;
pub(crate) use inference::infer_from;
pub(crate) use obligations::check_superclasses;

#[derive(Default)]
pub(crate) struct Cache {
    typed: RefCell<FxHashMap<PredicateId, Option<Rc<TypedPredicate>>>>,
    candidates: candidates::Cache,
    inference: inference::Progress,
}

/// The clauses of a predicate, with their types.
pub(crate) struct TypedPredicate {
    definition: Definition,
    type_variables: Vec<Symbol>,
    existential_types: Vec<Type>,
}

impl TypedPredicate {
    /// The body made of the clauses that apply to the mode, if any do.
    pub fn body_for(&self, mode: u32) -> Option<Body> {
        let clauses = self
            .definition
            .clauses
            .iter()
            .filter(|clause| clause.mode.is_none_or(|only| only == mode));
        let mut goals: Vec<Goal> = clauses.map(|clause| clause.goal.clone()).collect();
        let span = goals.first()?.span;
        let goal = if goals.len() == 1 {
            goals.remove(0)
        } else {
            Goal::with_purity_of_parts(GoalKind::Disjunction(goals), span)
        };
        Some(Body {
            variables: self.definition.variables.clone(),
            head: self.definition.head.clone(),
            type_variables: self.type_variables.clone(),
            existential_types: self.existential_types.clone(),
            goal,
        })
    }
}

/// Checks the predicate's types and purity, once, and infers its signature if it has none.
/// `None` if it has an error, which has been reported.
pub(crate) fn typed(program: &Program, id: PredicateId) -> Option<Rc<TypedPredicate>> {
    if let Some(known) = program.typed.typed.borrow().get(&id) {
        return known.clone();
    }
    let typed = check(program, id).map(Rc::new);
    program.typed.typed.borrow_mut().insert(id, typed.clone());
    typed
}

fn check(program: &Program, id: PredicateId) -> Option<TypedPredicate> {
    let signature = inference::signature(program, id)?;
    let definition = desugar(program, id);
    let mut checker = Checker::new(program, id, &definition, Some(&signature));
    for clause in &definition.clauses {
        checker.clause(&clause.goal);
        checker.finish_clause();
    }
    checker.prove_existential_constraints(&signature);
    for error in inference::root_errors(program, id, std::mem::take(&mut checker.errors)) {
        program.report(error);
    }
    let solution = checker.into_solution(&signature)?;
    let mut typed = resolution::apply(program, id, definition, solution);
    if !program.module(program.predicate(id).module).is_library {
        let clauses = typed.definition.clauses.iter();
        clauses.for_each(|clause| formats::check(program, &clause.goal));
    }
    purity::check(program, id, &mut typed.definition).then_some(typed)
}
