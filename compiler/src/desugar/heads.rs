//! Whole clauses: their heads become unifications with the predicate's head variables.

use rustc_hash::FxHashMap;
use vm_grammar::{Span, Symbol, Term};

use super::context::{ClauseContext, Desugarer};
use super::goals::Syntax;
use super::state::{hidden_state, state_pair};
use super::{ClauseGoal, locals, singletons};
use crate::goal::{Goal, GoalKind, Unification, Value, Variable, VariableName};
use crate::program::{Clause, Inst, Predicate, PredicateKind};

/// A clause whose head variables have not yet been given their names.
pub(super) struct Draft {
    clause: ClauseGoal,
    /// For each argument, the variable that it is, if it is just a variable.
    plain_arguments: Vec<Option<Variable>>,
}

/// An argument of a head, with `!X` split in two.
#[derive(Clone, Copy)]
enum HeadArgument<'t> {
    Variable(Variable, Span),
    Term(&'t Term),
}

impl Desugarer<'_> {
    pub fn head_variables(&mut self) -> Vec<Variable> {
        let predicate = self.program.predicate(self.predicate);
        let span = self
            .program
            .clauses(self.predicate)
            .first()
            .map_or(predicate.span, |clause| clause.span);
        (1..=predicate.argument_count as u32)
            .map(|position| self.variables.add(VariableName::Head(position), span))
            .collect()
    }

    /// `None` if the clause has an error.
    pub fn clause(&mut self, clause: &Clause, head: &[Variable]) -> Option<Draft> {
        let predicate = self.program.predicate(self.predicate);
        let type_variables = predicate
            .signature
            .get()
            .map(|signature| signature.variables.clone());
        self.clause = ClauseContext {
            type_variables: type_variables.unwrap_or_default(),
            ..ClauseContext::default()
        };
        self.introduce_head_states(
            clause.arguments.iter(),
            clause.is_grammar_rule.then_some(clause.span),
        );

        let arguments = self.head_arguments(clause, predicate.kind);
        let (mut goals, mut result) = self.unify_head(head, &arguments);
        let syntax = if clause.is_grammar_rule {
            Syntax::Grammar
        } else {
            Syntax::Plain
        };
        self.body(clause.body.as_ref(), syntax, 0, clause.span, &mut goals);
        goals.append(&mut result);

        let goal = self.finish(
            Goal::new(GoalKind::Conjunction(goals), clause.span),
            !clause.is_generated,
        );
        let plain = |argument: &HeadArgument| match *argument {
            HeadArgument::Variable(variable, _) => Some(variable),
            HeadArgument::Term(term) => self.clause.names.get(&name_of_pattern(term)?).copied(),
        };
        (!self.clause.is_faulty).then(|| Draft {
            clause: ClauseGoal {
                mode: clause.mode,
                goal,
            },
            plain_arguments: arguments.iter().map(plain).collect(),
        })
    }

    /// The unifications that come before the body, and those that come after it.
    fn unify_head(
        &mut self,
        head: &[Variable],
        arguments: &[HeadArgument],
    ) -> (Vec<Goal>, Vec<Goal>) {
        let is_result_last = computes_result_last(self.program.predicate(self.predicate));
        let (mut before, mut after) = (Vec::new(), Vec::new());
        for (position, (&variable, &argument)) in head.iter().zip(arguments).enumerate() {
            let goals = match is_result_last && position + 1 == head.len() {
                true => &mut after,
                false => &mut before,
            };
            match argument {
                HeadArgument::Variable(other, span) => {
                    goals.push(Goal::unify(variable, Value::Variable(other), span))
                }
                HeadArgument::Term(term) => self.unify(variable, term, goals),
            }
        }
        (before, after)
    }

    /// The body of a clause or lambda whose head introduced the states above `depth`.
    pub fn body(
        &mut self,
        body: Option<&Term>,
        syntax: Syntax,
        depth: usize,
        span: Span,
        goals: &mut Vec<Goal>,
    ) {
        self.enter_body();
        let first_variable = self.variables.count();
        if let Some(body) = body {
            self.goal(body, syntax, goals);
        }
        self.leave_body(depth, first_variable, span, goals);
    }

    fn head_arguments<'t>(
        &mut self,
        clause: &'t Clause,
        kind: PredicateKind,
    ) -> Vec<HeadArgument<'t>> {
        let mut arguments = Vec::new();
        let pair = |this: &mut Self, name, span| {
            [this.current_state(name, span), this.next_state(name, span)]
                .map(|variable| HeadArgument::Variable(variable, span))
        };
        for (position, term) in clause.arguments.iter().enumerate() {
            let is_result =
                kind == PredicateKind::Function && position + 1 == clause.arguments.len();
            match state_pair(term) {
                Some(name) if !is_result => arguments.extend(pair(self, name, term.span)),
                _ => arguments.push(match self.as_variable(term) {
                    Some(variable) => HeadArgument::Variable(variable, term.span),
                    None => HeadArgument::Term(term),
                }),
            }
        }
        if clause.is_grammar_rule {
            arguments.extend(pair(self, hidden_state(), clause.span));
        }
        arguments
    }

    fn finish(&mut self, mut goal: Goal, is_written: bool) -> Goal {
        goal.for_each_variable_mut(&mut |variable| {
            *variable = self.clause.states.final_name(*variable)
        });
        locals::rename_apart(&mut goal, &mut self.variables);
        if is_written && !self.clause.is_faulty && !self.program.module(self.module).is_library {
            singletons::warn(self.program, &goal, &self.variables);
        }
        goal
    }

    /// Where the clauses agree on an argument's name, the head variable takes the place of
    /// theirs. That is the name that messages and the debugger then show.
    pub fn assemble(&mut self, drafts: Vec<Draft>, head: &[Variable]) -> Vec<ClauseGoal> {
        let mut is_shared = Vec::new();
        for (position, &variable) in head.iter().enumerate() {
            let agreed = self.agreed_variable(&drafts, position);
            if let Some(agreed) = agreed {
                self.variables[variable] = self.variables[agreed].clone();
            }
            is_shared.push(agreed.is_some());
        }
        drafts
            .into_iter()
            .map(|draft| self.share_head_variables(draft, head, &is_shared))
            .collect()
    }

    fn agreed_variable(&self, drafts: &[Draft], position: usize) -> Option<Variable> {
        let mut agreed: Option<Variable> = None;
        for draft in drafts {
            let variable = (*draft.plain_arguments.get(position)?)?;
            let name = self.variables[variable].name;
            if name != VariableName::Temporary
                && self.variables[*agreed.get_or_insert(variable)].name != name
            {
                return None;
            }
        }
        agreed
    }

    fn share_head_variables(
        &self,
        draft: Draft,
        head: &[Variable],
        is_shared: &[bool],
    ) -> ClauseGoal {
        let mut replacements = FxHashMap::default();
        for ((&argument, &variable), &is_shared) in
            draft.plain_arguments.iter().zip(head).zip(is_shared)
        {
            // An argument with no name has nothing to show, so it needs no variable of its own.
            if let Some(argument) = argument
                && (is_shared || self.variables[argument].name == VariableName::Temporary)
            {
                replacements.entry(argument).or_insert(variable);
            }
        }
        let mut clause = draft.clause;
        clause.goal.for_each_variable_mut(&mut |variable| {
            *variable = *replacements.get(variable).unwrap_or(variable)
        });
        if let GoalKind::Conjunction(goals) = &mut clause.goal.kind {
            goals.retain(|goal| !is_trivial(goal));
        }
        clause
    }
}

/// A function's body may guard its result, so it runs first. But where the result can be an
/// input, its pattern must lead the clause like any other, to be part of a switch.
fn computes_result_last(predicate: &Predicate) -> bool {
    let mut results = predicate
        .modes
        .iter()
        .filter_map(|mode| mode.arguments.last());
    predicate.kind == PredicateKind::Function && results.all(|result| result.initial == Inst::Free)
}

/// The `X` of `X @ Pattern`. As the head variable itself, it learns what the pattern finds out.
fn name_of_pattern(term: &Term) -> Option<Symbol> {
    match term.functor()? {
        ("@", [left, right]) => left.as_variable().or(right.as_variable()),
        _ => None,
    }
}

fn is_trivial(goal: &Goal) -> bool {
    matches!(goal.kind, GoalKind::Unify(Unification { variable, value: Value::Variable(other), .. }) if variable == other)
}
