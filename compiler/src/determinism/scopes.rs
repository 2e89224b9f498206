//! The determinism of scopes, and the promises about solutions that they state.

use vm_grammar::Span;

use super::infer::{Context, Inferrer};
use super::lattice::{Solutions, at_most};
use super::requirements::test_in;
use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, Scope, Variable, VariableName};
use crate::modes::show;
use crate::program::Determinism;

pub(super) struct SolutionSets {
    span: Span,
    variables: Vec<Variable>,
}

impl Inferrer<'_> {
    pub fn scope(
        &mut self,
        scope: &Scope,
        inner: &mut Goal,
        span: Span,
        context: Context,
    ) -> Determinism {
        match scope {
            Scope::PromiseEquivalentSolutions(listed) => {
                self.check_listed("promise_equivalent_solutions", listed, inner, span);
                at_most(self.goal(inner, Context::First), Solutions::One)
            }
            Scope::Arbitrary(listed) => {
                self.check_arbitrary(listed, span);
                self.check_listed("arbitrary", listed, inner, span);
                at_most(self.goal(inner, Context::First), Solutions::One)
            }
            Scope::PromiseEquivalentSolutionSets(listed) => {
                self.check_listed("promise_equivalent_solution_sets", listed, inner, span);
                let outer = self.solution_sets.replace(SolutionSets {
                    span,
                    variables: listed.clone(),
                });
                let determinism = self.goal(inner, context);
                self.solution_sets = outer;
                determinism
            }
            Scope::Trace { .. } => {
                self.goal(inner, Context::First);
                self.require(
                    Determinism::CcMulti,
                    inner,
                    span,
                    "a trace goal must be `det` or",
                );
                Determinism::Det
            }
            _ => {
                let determinism = self.goal(inner, context);
                self.check_requirement(scope, inner, span)
                    .unwrap_or(determinism)
            }
        }
    }

    fn check_listed(&mut self, keyword: &str, listed: &[Variable], inner: &Goal, span: Span) {
        self.check_none_missing(keyword, listed, inner, span);
        // Matching a variable narrows its inst, which may count as binding it.
        let is_input = |&&variable: &&Variable| {
            matches!(
                self.explainer.variables[variable].name,
                VariableName::Written(_)
            ) && self.bindings.is_bound(variable)
                && !is_matched(variable, inner)
        };
        if let Some(&input) = listed.iter().find(is_input) {
            let name = self.explainer.name(input);
            let error = Diagnostic::error(
                span,
                format!("this `{keyword}` goal lists {name}, but does not bind it"),
            );
            self.diagnostics.push(
                error
                    .label(span, format!("{name} is bound already"))
                    .help("list only the goal's outputs"),
            );
        }
    }

    fn check_none_missing(&mut self, keyword: &str, listed: &[Variable], inner: &Goal, span: Span) {
        let variables = self.explainer.variables;
        let stands_for = |entry: Variable, output: Variable| match (
            variables[entry].name,
            variables[output].name,
        ) {
            (VariableName::State(one, _), VariableName::State(other, _)) => one == other,
            _ => entry == output,
        };
        let unlisted = self
            .bindings
            .outputs(inner)
            .filter(|&output| !listed.iter().any(|&entry| stands_for(entry, output)));
        let names: Vec<_> = unlisted
            .map(|variable| self.explainer.name(variable))
            .collect();
        if !names.is_empty() {
            let names = show::list(names, "and");
            let error = Diagnostic::error(
                span,
                format!("this `{keyword}` goal binds {names}, but does not list it"),
            )
            .label(span, format!("{names} must be listed here"))
            .help("list every variable that the goal binds and that is used outside it");
            self.diagnostics.push(error);
        }
    }

    fn check_arbitrary(&mut self, listed: &[Variable], span: Span) {
        let Some(sets) = &self.solution_sets else {
            let error = Diagnostic::error(
                span,
                "`arbitrary` is only allowed inside `promise_equivalent_solution_sets`",
            );
            self.diagnostics
                .push(error.label(span, "this is inside none"));
            return;
        };
        if let Some(&shared) = listed
            .iter()
            .find(|variable| sets.variables.contains(variable))
        {
            let name = self.explainer.name(shared);
            let error = Diagnostic::error(
                span,
                format!("{name} cannot be both arbitrary and promised to be the same"),
            )
            .label(span, format!("{name} is listed here"))
            .label(sets.span, "and here");
            self.diagnostics.push(error);
        }
    }
}

/// Whether the goal looks at the variable's functor, at any depth.
fn is_matched(variable: Variable, goal: &Goal) -> bool {
    let mut is_found = test_in(variable, goal).is_some();
    goal.for_each_child(&mut |child| is_found = is_found || is_matched(variable, child));
    is_found
}
