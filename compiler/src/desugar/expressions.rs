//! Expressions become flat unifications, the outermost first.

use vm_grammar::{Span, Symbol, Term};

use super::calls::closure_call;
use super::context::Desugarer;
use super::goals::{Syntax, if_then_else_parts};
use super::state::state_pair;
use crate::goal::{Goal, GoalKind, Value, Variable};
use crate::program::{PredicateKind, Purity};

/// Variables that still have to be unified with terms.
type Pending<'t> = Vec<(Variable, &'t Term)>;

/// The purity of the function that a term with this name applies, if it applies one.
fn purity_of_application(name: &str) -> Option<Purity> {
    match name {
        "" | "apply" => Some(Purity::Pure),
        "semipure_apply" => Some(Purity::Semipure),
        "impure_apply" => Some(Purity::Impure),
        _ => None,
    }
}

impl Desugarer<'_> {
    /// A variable with the term's value.
    pub fn expression(&mut self, term: &Term, goals: &mut Vec<Goal>) -> Variable {
        self.as_variable(term).unwrap_or_else(|| {
            let variable = self.temporary(term.span);
            self.unify(variable, term, goals);
            variable
        })
    }

    /// The arguments of a call, computed by goals that come before it.
    pub fn arguments(&mut self, terms: &[Term], goals: &mut Vec<Goal>) -> Vec<Variable> {
        let mut pending = Vec::new();
        let arguments = self.name_arguments(terms, &mut pending, goals);
        self.unify_all(pending, goals);
        arguments
    }

    pub fn unify(&mut self, variable: Variable, term: &Term, goals: &mut Vec<Goal>) {
        self.unify_all(vec![(variable, term)], goals);
    }

    /// Works from a stack, since a list may be far longer than any nesting.
    fn unify_all(&mut self, mut pending: Pending, goals: &mut Vec<Goal>) {
        while let Some((variable, term)) = pending.pop() {
            self.unify_outermost(variable, term, &mut pending, goals);
        }
    }

    /// A distinct variable for each argument. Those for compound terms are pushed on `pending`,
    /// the first on top.
    fn name_arguments<'t>(
        &mut self,
        terms: &'t [Term],
        pending: &mut Pending<'t>,
        goals: &mut Vec<Goal>,
    ) -> Vec<Variable> {
        let first = pending.len();
        let mut arguments = Vec::with_capacity(terms.len());
        for term in terms {
            if let Some(name) = state_pair(term) {
                let (current, next) = (
                    self.current_state(name, term.span),
                    self.next_state(name, term.span),
                );
                self.push_distinct(current, term.span, &mut arguments, goals);
                self.push_distinct(next, term.span, &mut arguments, goals);
            } else if let Some(variable) = self.as_variable(term) {
                self.push_distinct(variable, term.span, &mut arguments, goals);
            } else {
                let variable = self.temporary(term.span);
                pending.push((variable, term));
                arguments.push(variable);
            }
        }
        pending[first..].reverse();
        arguments
    }

    /// Appends the variable, or a copy of it if it is there already.
    pub fn push_distinct(
        &mut self,
        variable: Variable,
        span: Span,
        arguments: &mut Vec<Variable>,
        goals: &mut Vec<Goal>,
    ) {
        if arguments.contains(&variable) {
            let copy = self.temporary(span);
            goals.push(Goal::unify(copy, Value::Variable(variable), span));
            arguments.push(copy);
        } else {
            arguments.push(variable);
        }
    }

    fn unify_outermost<'t>(
        &mut self,
        variable: Variable,
        term: &'t Term,
        pending: &mut Pending<'t>,
        goals: &mut Vec<Goal>,
    ) {
        let span = term.name_span();
        let value = if let Some(other) = self.as_variable(term) {
            Some(Value::Variable(other))
        } else if let Some(functor) = self.literal(term) {
            Some(Value::functor(functor, Vec::new()))
        } else if self.special_expression(variable, term, pending, goals) {
            None
        } else if let Some((name, terms)) = term.qualified() {
            Some(Value::Named {
                name,
                arguments: self.name_arguments(terms, pending, goals),
            })
        } else {
            self.error(
                term.span,
                "a module qualifier must be a name, followed by a name",
                "write `module.name`",
            );
            None
        };
        goals.extend(value.map(|value| Goal::unify(variable, value, span)));
    }

    /// Desugars the term if the language gives it a meaning of its own.
    fn special_expression<'t>(
        &mut self,
        variable: Variable,
        term: &'t Term,
        pending: &mut Pending<'t>,
        goals: &mut Vec<Goal>,
    ) -> bool {
        let span = term.name_span();
        if let Some(parts) = if_then_else_parts(term) {
            goals.push(self.conditional_expression(variable, parts, span));
            return true;
        }
        match term.functor() {
            Some(("@", [left, right])) => pending.extend([(variable, right), (variable, left)]),
            Some((":" | "with_type", [value, annotation])) => {
                goals.extend(self.annotation(variable, annotation));
                pending.push((variable, value));
            }
            Some(("coerce", [value])) if !self.is_users_own(term, PredicateKind::Function) => {
                let value = self.expression(value, goals);
                goals.push(Goal::unify(variable, Value::Coerce(value), span));
            }
            Some((name, terms @ [_, ..])) if let Some(purity) = purity_of_application(name) => {
                self.apply(variable, terms, purity, span, goals)
            }
            Some(("^", [_, _])) => {
                let parts = term.operands("^");
                let record = self.expression(parts[0], goals);
                self.select_fields(variable, record, &parts[1..], goals);
            }
            Some((":=", [target, value])) if matches!(target.functor(), Some(("^", [_, _]))) => {
                let parts = target.operands("^");
                let record = self.expression(parts[0], goals);
                self.update_fields(variable, record, &parts[1..], value, goals);
            }
            _ if let Some(name) = state_pair(term) => self.report_pair(name, term.span),
            Some(("if", [inner])) if matches!(inner.functor(), Some(("then", [_, _]))) => {
                self.report_incomplete_conditional(term);
            }
            _ if super::lambdas::is_lambda(term) => goals.extend(self.lambda(variable, term)),
            _ => return false,
        }
        true
    }

    fn conditional_expression(
        &mut self,
        variable: Variable,
        parts: [&Term; 3],
        span: Span,
    ) -> Goal {
        let outside = self.clause.states.suspend();
        let goal = self.conditional(parts, Syntax::Plain, span, &|this, term, goals| {
            this.unify(variable, term, goals);
            this.clause.states.advance();
        });
        self.resume_states(&outside);
        goal
    }

    fn annotation(&mut self, variable: Variable, written: &Term) -> Option<Goal> {
        let type_variables = &mut self.clause.type_variables;
        let resolved = self
            .program
            .resolve_type(self.module, written, type_variables);
        self.clause.is_faulty |= resolved.is_none();
        Some(Goal::new(
            GoalKind::HasType(variable, resolved?),
            written.span,
        ))
    }

    fn report_pair(&mut self, name: Symbol, span: Span) {
        self.error(
            span,
            format!("`!{name}` stands for two arguments, but one value is needed here"),
            format!("use `!.{name}` for its current value, or `!:{name}` for the next"),
        );
    }

    fn apply(
        &mut self,
        result: Variable,
        terms: &[Term],
        purity: Purity,
        span: Span,
        goals: &mut Vec<Goal>,
    ) {
        let mut arguments = self.arguments(terms, goals);
        self.push_distinct(result, span, &mut arguments, goals);
        goals.push(Goal {
            purity,
            ..Goal::new(closure_call(PredicateKind::Function, arguments), span)
        });
    }
}
