//! The determinism of scopes, and the promises and requirements that they state.

use vm_grammar::Span;

use super::infer::{Context, Inferrer};
use super::lattice::{Solutions, at_most, is_at_least_as_tight};
use crate::diagnostics::Diagnostic;
use crate::goal::{Flow, Goal, GoalKind, Scope, Unification, Value, Variable, VariableName};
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

    /// Reports the goal unless it is at least as tight as required. Returns whether it is.
    fn require(&mut self, required: Determinism, goal: &Goal, span: Span, subject: &str) -> bool {
        let holds = is_at_least_as_tight(goal.determinism, required);
        if !holds {
            self.diagnostics
                .push(self.explainer.broken_promise(span, subject, required, goal));
        }
        holds
    }

    /// After an error, gives the determinism that was meant, so that no other error follows from it.
    fn check_requirement(
        &mut self,
        scope: &Scope,
        inner: &Goal,
        span: Span,
    ) -> Option<Determinism> {
        let meant = |required: Determinism| {
            let mended = super::lattice::compose(required.can_fail(), Solutions::One);
            Some(mended)
                .filter(|_| !inner.determinism.can_succeed_again() || !required.can_succeed_again())
        };
        match *scope {
            Scope::RequireDeterminism(required) => {
                if !self.require(required, inner, span, "this goal is required to be") {
                    return meant(required);
                }
                if inner.determinism != required && inner.determinism.can_succeed() {
                    let message = format!(
                        "this goal is required to be `{}`, but it is `{}`",
                        required.name(),
                        inner.determinism.name()
                    );
                    self.diagnostics.push(
                        Diagnostic::warning(span, message)
                            .label(span, "it promises more than is required"),
                    );
                }
            }
            Scope::RequireCompleteSwitch(variable) => {
                let test = self.find_test(variable, inner, span)?;
                let missing = self.explainer.own_failure(test)?;
                let message = format!(
                    "the switch on {} is required to be complete, but it is not",
                    self.explainer.name(variable)
                );
                self.diagnostics.push(
                    Diagnostic::error(span, message)
                        .label(span, "required here")
                        .label(test.span, missing)
                        .help("add an arm for each case that is missing"),
                );
                return meant(Determinism::Det);
            }
            Scope::RequireSwitchArms(variable, required) => {
                let GoalKind::Switch(switch) = &self.find_test(variable, inner, span)?.kind else {
                    return None;
                };
                for arm in &switch.arms {
                    self.require(
                        required,
                        &arm.goal,
                        span,
                        "each arm of this switch is required to be",
                    );
                }
            }
            Scope::Parallel => {
                self.require(
                    Determinism::CcMulti,
                    inner,
                    span,
                    "a parallel conjunction must be `det` or",
                );
            }
            _ => {}
        }
        None
    }

    /// The switch on the variable, or the lone test that insts or a small type have left of it.
    fn find_test<'g>(
        &mut self,
        variable: Variable,
        goal: &'g Goal,
        span: Span,
    ) -> Option<&'g Goal> {
        let found = test_in(variable, goal);
        let mut core = goal;
        while let GoalKind::Scope(_, inner) = &core.kind {
            core = inner;
        }
        let is_branched = match &core.kind {
            GoalKind::Disjunction(disjuncts) => !disjuncts.is_empty(),
            GoalKind::IfThenElse(_) | GoalKind::Switch(_) => true,
            _ => false,
        };
        if found.is_none() && is_branched {
            let name = self.explainer.name(variable);
            let error = Diagnostic::error(
                span,
                format!("this goal is required to be a switch on {name}, but it is not one"),
            )
            .label(span, "required here")
            .label(goal.span, "not a switch")
            .help(format!(
                "start every branch with a unification of {name} with a functor, before any call"
            ));
            self.diagnostics.push(error);
        }
        found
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

fn test_in(wanted: Variable, goal: &Goal) -> Option<&Goal> {
    match &goal.kind {
        GoalKind::Switch(switch) if switch.variable == wanted => Some(goal),
        GoalKind::Unify(Unification {
            variable,
            value: Value::Functor { .. },
            flow: Flow::Match { .. },
        }) if *variable == wanted => Some(goal),
        GoalKind::Scope(_, inner) => test_in(wanted, inner),
        GoalKind::Conjunction(goals) => goals.iter().find_map(|goal| test_in(wanted, goal)),
        _ => None,
    }
}

/// Whether the goal looks at the variable's functor, at any depth.
fn is_matched(variable: Variable, goal: &Goal) -> bool {
    let mut is_found = test_in(variable, goal).is_some();
    goal.for_each_child(&mut |child| is_found = is_found || is_matched(variable, child));
    is_found
}
