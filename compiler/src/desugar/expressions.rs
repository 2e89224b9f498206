//! Expressions become flat unifications, the outermost first.

use vm_grammar::{QualifiedName, Span, Symbol, Term};

use super::context::Desugarer;
use super::goals::{Syntax, if_then_else_parts};
use super::state::state_pair;
use crate::goal::{ClosureCall, Goal, GoalKind, Value, Variable, VariableName};
use crate::program::{PredicateKind, Purity};

/// Variables that still have to be unified with terms.
type Pending<'t> = Vec<(Variable, &'t Term)>;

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

    fn push_distinct(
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
            let outside = self.clause.states.suspend();
            goals.push(
                self.conditional(parts, Syntax::Plain, span, &|this, term, goals| {
                    this.unify(variable, term, goals);
                    this.clause.states.advance();
                }),
            );
            self.resume_states(&outside);
            return true;
        }
        match term.functor() {
            Some(("@", [left, right])) => pending.extend([(variable, right), (variable, left)]),
            Some((":" | "with_type", [value, annotation])) => {
                match self.program.resolve_type(
                    self.module,
                    annotation,
                    &mut self.clause.type_variables,
                ) {
                    Some(annotated) => goals.push(Goal::new(
                        GoalKind::HasType(variable, annotated),
                        annotation.span,
                    )),
                    None => self.clause.is_faulty = true,
                }
                pending.push((variable, value));
            }
            Some(("coerce", [value])) if !self.is_users_own(term, PredicateKind::Function) => {
                let value = self.expression(value, goals);
                goals.push(Goal::unify(variable, Value::Coerce(value), span));
            }
            Some(("" | "apply", terms @ [_, ..])) => {
                self.apply(variable, terms, Purity::Pure, span, goals)
            }
            Some(("semipure_apply", terms @ [_, ..])) => {
                self.apply(variable, terms, Purity::Semipure, span, goals)
            }
            Some(("impure_apply", terms @ [_, ..])) => {
                self.apply(variable, terms, Purity::Impure, span, goals)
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
            Some(("!", [name])) if name.as_variable().is_some() => {
                let name = self.program.source_text(name.span);
                let help =
                    format!("use `!.{name}` for its current value, or `!:{name}` for the next");
                self.error(
                    term.span,
                    format!("`!{name}` stands for two arguments, but one value is needed here"),
                    help,
                );
            }
            Some(("if", [inner])) if matches!(inner.functor(), Some(("then", [_, _]))) => {
                self.report_incomplete_conditional(term);
            }
            _ if super::lambdas::is_lambda(term) => goals.extend(self.lambda(variable, term)),
            _ => return false,
        }
        true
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
        let closure = arguments.remove(0);
        let call = ClosureCall {
            kind: PredicateKind::Function,
            closure,
            arguments,
            is_output: Vec::new(),
        };
        goals.push(Goal {
            purity,
            ..Goal::new(GoalKind::ClosureCall(call), span)
        });
    }

    /// `Result = Record ^ field ^ field`.
    pub fn select_fields(
        &mut self,
        result: Variable,
        mut record: Variable,
        fields: &[&Term],
        goals: &mut Vec<Goal>,
    ) {
        for (position, field) in fields.iter().enumerate() {
            let Some((name, arguments)) = self.field(field, goals) else {
                return;
            };
            let selected = if position + 1 == fields.len() {
                result
            } else {
                self.field_value(record, field)
            };
            self.access(
                selected,
                name,
                arguments,
                &[record],
                field.name_span(),
                goals,
            );
            record = selected;
        }
    }

    /// `Result = Record ^ field ^ field := Value`.
    pub fn update_fields(
        &mut self,
        result: Variable,
        record: Variable,
        fields: &[&Term],
        value: &Term,
        goals: &mut Vec<Goal>,
    ) {
        let [field, inner_fields @ ..] = fields else {
            return;
        };
        let Some((name, arguments)) = self.field(field, goals) else {
            return;
        };
        let span = field.name_span();
        let new = if inner_fields.is_empty() {
            self.expression(value, goals)
        } else {
            let (old, new) = (
                self.field_value(record, field),
                self.field_value(record, field),
            );
            self.access(old, name.clone(), arguments.clone(), &[record], span, goals);
            self.update_fields(new, old, inner_fields, value, goals);
            new
        };
        let setter = QualifiedName {
            name: Symbol::new(&format!("{} :=", name.name)),
            ..name
        };
        self.access(result, setter, arguments, &[record, new], span, goals);
    }

    fn field_value(&mut self, record: Variable, field: &Term) -> Variable {
        let start = self.variables[record].span;
        let is_adjacent = self.variables[record].name == VariableName::Temporary
            && start.start < field.span.start;
        self.temporary(if is_adjacent {
            start.to(field.span)
        } else {
            field.span
        })
    }

    fn field(
        &mut self,
        field: &Term,
        goals: &mut Vec<Goal>,
    ) -> Option<(QualifiedName, Vec<Variable>)> {
        let Some((name, terms)) = field
            .qualified()
            .filter(|(name, _)| !name.name.as_str().is_empty())
        else {
            self.error(
                field.span,
                "expected the name of a field here",
                "what follows `^` starts with a small letter",
            );
            return None;
        };
        Some((name, self.arguments(terms, goals)))
    }

    fn access(
        &mut self,
        result: Variable,
        name: QualifiedName,
        mut arguments: Vec<Variable>,
        last: &[Variable],
        span: Span,
        goals: &mut Vec<Goal>,
    ) {
        last.iter()
            .for_each(|&variable| self.push_distinct(variable, span, &mut arguments, goals));
        goals.push(Goal::unify(result, Value::Named { name, arguments }, span));
    }
}
