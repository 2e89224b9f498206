//! Try goals. Their catch branches become one handler that tests the exception.

use vm_grammar::{Span, Symbol, Term};

use super::context::Desugarer;
use super::goals::{Syntax, conjoin};
use super::state::state_pair;
use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, GoalKind, Scope, Try, Variable};
use crate::program::Purity;

pub(super) fn is_try(term: &Term) -> bool {
    match term.functor() {
        Some(("try", [parameters, _])) => parameters.list_elements().is_some(),
        Some(("then" | "else" | "catch" | "catch_any", [left, _])) => is_try(left),
        _ => false,
    }
}

impl Desugarer<'_> {
    pub fn try_goal(&mut self, term: &Term, syntax: Syntax) -> Goal {
        let (rest, catch_any) = term.split("catch_any");
        let (rest, catches) = rest.split("catch");
        let (rest, otherwise) = rest.split("else");
        let (rest, then) = rest.split("then");
        let span = rest.name_span();
        let (Some(("try", [parameters, condition])), Some(then)) = (rest.functor(), then) else {
            self.error(
                span,
                "this try goal has no then part",
                "write `try [] Goal then Goal catch Pattern -> Goal`",
            );
            return Goal::conjunction(Vec::new(), span);
        };
        let io = self.try_parameters(parameters);
        if let (Some(_), Some(otherwise)) = (io, otherwise) {
            self.report_else_with_io(span, otherwise);
        }

        let start = self.clause.states.snapshot();
        let condition = self.single_goal(condition, syntax);
        let mut branches = Vec::new();
        for branch in [Some(then), otherwise].into_iter().flatten() {
            branches.push(self.branch(branch.name_span(), |this, goals| {
                this.goal(branch, syntax, goals)
            }));
            self.clause.states.restore(&start);
        }
        let exception = self.temporary(span);
        let catches = catches.map_or_else(Vec::new, |all| all.operands("catch"));
        branches.push(self.branch(span, |this, goals| {
            goals.extend(io.map(|name| this.new_io_state(name, span)));
            this.handler(exception, &catches, catch_any, syntax, goals);
        }));
        let mut branches = self.join(&start, branches).into_iter();
        let (then, handler) = (
            branches.next().expect("a then part"),
            branches.next_back().expect("a handler"),
        );
        let parts = Try {
            condition,
            then,
            otherwise: branches.next(),
            exception,
            handler,
            does_io: io.is_some(),
        };
        Goal::new(GoalKind::Try(Box::new(parts)), span)
    }

    fn report_else_with_io(&mut self, span: Span, otherwise: &Term) {
        let error = Diagnostic::error(span, "a try goal with `io` cannot have an else part")
            .label(otherwise.span, "this could never run")
            .help("a goal that does I/O cannot fail: remove the else part");
        self.report(error);
    }

    fn try_parameters(&mut self, parameters: &Term) -> Option<Symbol> {
        let mut io = None;
        for parameter in self.list_of(parameters, "parameters") {
            match parameter.functor() {
                Some(("io", [state])) if io.is_none() && state_pair(state).is_some() => {
                    io = state_pair(state)
                }
                _ => self.error(
                    parameter.span,
                    "this is not a parameter of a try goal",
                    "write `try []` or `try [io(!IO)]`",
                ),
            }
        }
        io
    }

    /// Gives the state a value where the I/O state is not at hand.
    pub fn new_io_state(&mut self, name: Symbol, span: Span) -> Goal {
        let state = self.next_state(name, span);
        self.clause.states.advance();
        let call = self.private_call("new_io_state", vec![state], span);
        Goal::new(
            GoalKind::Scope(Scope::PromisePurity(Purity::Pure), Box::new(call)),
            span,
        )
    }

    fn handler(
        &mut self,
        exception: Variable,
        catches: &[&Term],
        catch_any: Option<&Term>,
        syntax: Syntax,
        goals: &mut Vec<Goal>,
    ) {
        let [catch, later @ ..] = catches else {
            return self.last_handler(exception, catch_any, syntax, goals);
        };
        let Some((pattern, body)) = self.catch_parts(catch) else {
            return;
        };
        let (span, start) = (pattern.span, self.clause.states.snapshot());
        let value = self.temporary(span);
        let mut condition =
            vec![self.private_call("exception_matches", vec![exception, value], span)];
        self.unify(value, pattern, &mut condition);
        let then = self.branch(body.name_span(), |this, goals| {
            this.goal(body, syntax, goals)
        });
        self.clause.states.restore(&start);
        let otherwise = self.branch(span, |this, goals| {
            this.handler(exception, later, catch_any, syntax, goals)
        });
        goals.push(self.join_conditional(
            &start,
            conjoin(condition, span),
            [then, otherwise],
            span,
        ));
    }

    fn last_handler(
        &mut self,
        exception: Variable,
        catch_any: Option<&Term>,
        syntax: Syntax,
        goals: &mut Vec<Goal>,
    ) {
        let Some(catch_any) = catch_any else {
            return goals.push(self.private_call(
                "rethrow_exception",
                vec![exception],
                self.variables[exception].span,
            ));
        };
        let Some((pattern, body)) = self.catch_parts(catch_any) else {
            return;
        };
        let Some(name) = pattern.as_variable() else {
            return self.error(
                pattern.span,
                "`catch_any` takes a variable",
                "use `catch` to match a pattern",
            );
        };
        let shadowed = self.shadow([(name, pattern.span)]);
        let value = self.named(name, pattern.span);
        goals.push(self.private_call("exception_value", vec![exception, value], pattern.span));
        self.goal(body, syntax, goals);
        self.unshadow(shadowed);
    }

    fn catch_parts<'t>(&mut self, catch: &'t Term) -> Option<(&'t Term, &'t Term)> {
        let (pattern, body) = catch.split("->");
        if body.is_none() {
            self.error(
                catch.span,
                "this catch branch has no `->`",
                "write `catch Pattern -> Goal`",
            );
        }
        Some((pattern, body?))
    }
}
