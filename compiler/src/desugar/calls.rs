//! The leaves of a plain goal: calls and unifications.

use vm_grammar::{Symbol, Term};

use super::context::Desugarer;
use super::fields::updated_state;
use super::goals::conjoin;
use super::scopes::purity_named;
use crate::diagnostics::Diagnostic;
use crate::goal::{ClosureCall, Goal, GoalKind, Value, Variable};
use crate::program::{PredicateKind, Purity};

/// The goal without its `impure` or `semipure`, and that purity.
pub(super) fn strip_purity(term: &Term) -> (&Term, Purity) {
    match term.functor() {
        Some((name @ ("impure" | "semipure"), [inner])) => {
            (inner, purity_named(name).unwrap_or_default())
        }
        _ => (term, Purity::Pure),
    }
}

/// A call of the first argument with the others.
pub(super) fn closure_call(kind: PredicateKind, mut arguments: Vec<Variable>) -> GoalKind {
    GoalKind::ClosureCall(ClosureCall {
        kind,
        closure: arguments.remove(0),
        arguments,
        is_output: Vec::new(),
    })
}

impl Desugarer<'_> {
    pub fn leaf(&mut self, marked: &Term, goals: &mut Vec<Goal>) {
        let (term, purity) = strip_purity(marked);
        let span = term.name_span();
        match term.functor() {
            Some(("true", [])) => {}
            Some(("fail" | "false", [])) => {
                goals.push(Goal::new(GoalKind::Disjunction(Vec::new()), span))
            }
            Some(("=", [left, right])) => self.unification(left, right, purity, goals),
            Some(("is", [left, right])) if !self.is_users_own(term, PredicateKind::Predicate) => {
                let warning = Diagnostic::warning(span, "`is` is obsolete");
                self.program
                    .report(warning.help("`=` evaluates expressions: write `X = A + B`"));
                self.unification(left, right, purity, goals);
            }
            Some(("\\=", [left, right])) => goals.push(self.negation(span, |this| {
                let mut goals = Vec::new();
                this.unification(left, right, purity, &mut goals);
                conjoin(goals, span)
            })),
            Some((":=", [target, value])) if updated_state(target).is_some() => {
                self.state_field_update(target, value, goals);
            }
            Some(("," | ";" | "else" | "some", [_, _]) | ("not" | "\\+", [_])) => self.error(
                marked.name_span(),
                format!("`{}` can mark only a call", purity.name()),
                "put the mark on each call that needs it",
            ),
            _ => self.call(term, None, purity, goals),
        }
        self.clause.states.advance();
    }

    fn unification(&mut self, left: &Term, right: &Term, purity: Purity, goals: &mut Vec<Goal>) {
        let (variable, sides) = match self.as_variable(left) {
            Some(variable) => (variable, vec![right]),
            None => match self.as_variable(right) {
                Some(variable) => (variable, vec![left]),
                None => (self.temporary(left.span), vec![left, right]),
            },
        };
        for side in sides {
            let first = goals.len();
            self.unify(variable, side, goals);
            // The mark belongs to the outermost function, which is the one that gives `variable`.
            let outermost = goals[first..].iter_mut().find(|goal| match &goal.kind {
                GoalKind::Unify(unification) => {
                    unification.variable == variable
                        && matches!(unification.value, Value::Named { .. })
                }
                _ => false,
            });
            if let Some(goal) = outermost {
                goal.purity = purity;
            }
        }
    }

    /// A call, to whose arguments a grammar rule adds its `hidden` state.
    pub fn call(
        &mut self,
        term: &Term,
        hidden: Option<Symbol>,
        purity: Purity,
        goals: &mut Vec<Goal>,
    ) {
        let span = term.name_span();
        let (name, terms) = match (term.functor(), term.qualified()) {
            (Some(("" | "call", terms @ [_, ..])), _) => (None, terms),
            (Some(("!.", [_])), _) => (None, std::slice::from_ref(term)),
            _ if term.as_variable().is_some() => (None, std::slice::from_ref(term)),
            (Some(("event", [_])), _) if hidden.is_none() && self.is_unknown(term) => {
                return self.error(
                    span,
                    "user-defined events are not supported",
                    "remove this `event` goal",
                );
            }
            (_, Some((name, terms))) => (Some(name), terms),
            (_, None) => {
                return self.error(
                    term.span,
                    "this is not a goal",
                    "a goal is a call, a unification, or goals joined by connectives",
                );
            }
        };
        let mut arguments = self.arguments(terms, goals);
        if let Some(state) = hidden {
            arguments.extend([
                self.current_state(state, span),
                self.next_state(state, span),
            ]);
        }
        let kind = match name {
            Some(name) => GoalKind::NamedCall { name, arguments },
            None => closure_call(PredicateKind::Predicate, arguments),
        };
        goals.push(Goal {
            purity,
            ..Goal::new(kind, span)
        });
    }

    /// Whether the program itself defines this name, to which Mercury has not always given a meaning.
    pub fn is_users_own(&self, term: &Term, kind: PredicateKind) -> bool {
        let Some((name, arguments)) = term.qualified() else {
            return false;
        };
        let named = self.program.find_predicates(self.module, &name).into_iter();
        named.map(|id| self.program.predicate(id)).any(|predicate| {
            predicate.kind == kind
                && predicate.argument_count == arguments.len() + kind.results()
                && !self.program.module(predicate.module).is_library
        })
    }

    /// Whether the term is a literal or a sum, difference, product or quotient, and so no goal.
    pub fn is_value(&self, term: &Term) -> bool {
        match term.functor() {
            Some(("+" | "-" | "*" | "/" | "//", [_, _])) => {
                !self.is_users_own(term, PredicateKind::Predicate)
            }
            Some(_) => false,
            None => term.as_variable().is_none(),
        }
    }

    fn is_unknown(&self, term: &Term) -> bool {
        term.qualified()
            .is_none_or(|(name, _)| self.program.find_predicates(self.module, &name).is_empty())
    }
}
