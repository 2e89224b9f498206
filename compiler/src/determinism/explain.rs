//! The messages of determinism errors.

use vm_grammar::Span;

use super::causes::Causes;
use super::lattice::solutions;
use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, Try, Variable, Variables};
use crate::modes::Notes;
use crate::program::{Clause, Determinism, ProcedureId, Program};

/// Why every solution of a goal may be asked for.
#[derive(Clone, Copy)]
pub(super) enum Demand {
    Declaration(Determinism, Span),
    LaterFailure(Span),
}

#[derive(Clone, Copy)]
pub(super) struct Explainer<'a> {
    pub program: &'a Program,
    pub variables: &'a Variables,
    pub notes: &'a Notes,
    pub clauses: &'a [Clause],
}

impl<'a> Explainer<'a> {
    pub fn new(
        program: &'a Program,
        id: ProcedureId,
        variables: &'a Variables,
        notes: &'a Notes,
    ) -> Self {
        Explainer {
            program,
            variables,
            notes,
            clauses: program.clauses(id.predicate),
        }
    }

    pub fn name(&self, variable: Variable) -> String {
        self.variables[variable].describe(self.program)
    }

    /// The goal is not what `subject`, which ends in a verb, says it is.
    pub fn broken_promise(
        &self,
        span: Span,
        subject: &str,
        promised: Determinism,
        goal: &Goal,
    ) -> Diagnostic {
        let found = goal.determinism;
        let (mut faults, mut causes) = (Vec::new(), Causes::default());
        if solutions(found) > solutions(promised) && promised.can_succeed() {
            faults.push("can have more than one solution");
            self.extra_solutions(goal, &mut causes);
        } else if solutions(found) > solutions(promised) {
            faults.push("can succeed");
            causes.add(
                goal.span,
                "this can succeed".to_owned(),
                "end every path in `fail`, or in a call that throws",
            );
        }
        if found.can_fail() && !promised.can_fail() {
            faults.push("can fail");
            self.failures(goal, &mut causes);
        }
        let message = format!(
            "{subject} `{}`, but it {}",
            promised.name(),
            faults.join(", and ")
        );
        causes.attach(
            Diagnostic::error(span, message)
                .label(span, format!("as written, it is `{}`", found.name())),
        )
    }

    pub fn try_without_else(&self, branches: &Try, span: Span) -> Diagnostic {
        let mut causes = Causes::default();
        causes.labels.push((span, "in this `try`".to_owned()));
        self.failures(&branches.condition, &mut causes);
        if branches.does_io {
            return causes.attach(Diagnostic::error(
                span,
                "the goal of a `try` that does I/O must not be able to fail",
            ));
        }
        causes
            .attach(Diagnostic::error(
                span,
                "the goal of this `try` can fail, but there is no `else`",
            ))
            .help("add an `else` branch")
    }

    pub fn misplaced_commitment(&self, span: Span, what: &str, demand: Demand) -> Diagnostic {
        let error = Diagnostic::error(
            span,
            format!("{what} commits to one of several solutions, but all of them are needed here"),
        )
        .label(span, "this is a committed choice");
        let promise = "if the choice makes no difference, wrap it in `promise_equivalent_solutions [Outputs] (...)`";
        match demand {
            Demand::Declaration(declared, place) => {
                let suited = if declared.can_fail() {
                    "cc_nondet"
                } else {
                    "cc_multi"
                };
                error
                    .label(place, format!("this is declared `{}`", declared.name()))
                    .help(format!("declare it `{suited}`; or, {promise}"))
            }
            Demand::LaterFailure(place) => error
                .label(
                    place,
                    "this can fail, and would then ask for another solution",
                )
                .help(format!(
                    "move the goal that can fail before it, or into an if-then-else; or, {promise}"
                )),
        }
    }
}
