//! Clauses to goals: flattens expressions, and removes state variables, grammar rules and
//! quantifiers. Names stay unresolved, since only types can resolve them.

mod calls;
mod context;
mod expressions;
mod fields;
mod goals;
mod grammar_rules;
mod heads;
mod lambdas;
mod literals;
mod locals;
mod quantifiers;
mod scopes;
mod singletons;
mod state;
mod trace_goals;
mod try_goals;

use crate::goal::{Goal, Variable, Variables};
use crate::program::{PredicateId, Program};
use context::Desugarer;
pub use goals::if_then_else_parts;

/// All the clauses of a predicate, over one table of variables.
#[derive(Clone)]
pub(crate) struct Definition {
    pub variables: Variables,
    pub head: Vec<Variable>,
    pub clauses: Vec<ClauseGoal>,
    /// A clause had an error and was left out, so the rest are only good for finding further errors.
    pub is_faulty: bool,
}

#[derive(Clone)]
pub(crate) struct ClauseGoal {
    /// The one mode that it is for, if it is not for all.
    pub mode: Option<u32>,
    pub goal: Goal,
}

pub(crate) fn desugar(program: &Program, predicate: PredicateId) -> Definition {
    let mut desugarer = Desugarer::new(program, predicate);
    let head = desugarer.head_variables();
    let drafts: Vec<_> = program
        .clauses(predicate)
        .iter()
        .filter_map(|clause| desugarer.clause(clause, &head))
        .collect();
    let is_faulty = drafts.len() < program.clauses(predicate).len();
    let clauses = desugarer.assemble(drafts, &head);
    Definition {
        variables: desugarer.variables,
        head,
        clauses,
        is_faulty,
    }
}
