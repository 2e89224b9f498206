//! Checks the scopes that require a determinism, or a switch, of their goal.

use vm_grammar::Span;

use super::infer::Inferrer;
use super::lattice::{Solutions, compose, is_at_least_as_tight};
use crate::diagnostics::Diagnostic;
use crate::goal::{Flow, Goal, GoalKind, Scope, Unification, Value, Variable};
use crate::program::Determinism;

impl Inferrer<'_> {
    /// Reports the goal unless it is at least as tight as required. Returns whether it is.
    pub fn require(
        &mut self,
        required: Determinism,
        goal: &Goal,
        span: Span,
        subject: &str,
    ) -> bool {
        let holds = is_at_least_as_tight(goal.determinism, required);
        if !holds {
            self.diagnostics
                .push(self.explainer.broken_promise(span, subject, required, goal));
        }
        holds
    }

    /// After an error, gives the determinism that was meant, so that no other error follows from it.
    pub fn check_requirement(
        &mut self,
        scope: &Scope,
        inner: &Goal,
        span: Span,
    ) -> Option<Determinism> {
        let unmet = match *scope {
            Scope::RequireDeterminism(required) => {
                (!self.require_exactly(required, inner, span)).then_some(required)
            }
            Scope::RequireCompleteSwitch(variable) => {
                (!self.require_complete(variable, inner, span)).then_some(Determinism::Det)
            }
            Scope::RequireSwitchArms(variable, required) => {
                if let GoalKind::Switch(switch) = &self.find_test(variable, inner, span)?.kind {
                    for arm in &switch.arms {
                        self.require(
                            required,
                            &arm.goal,
                            span,
                            "each arm of this switch is required to be",
                        );
                    }
                }
                None
            }
            Scope::Parallel => {
                self.require(
                    Determinism::CcMulti,
                    inner,
                    span,
                    "a parallel conjunction must be `det` or",
                );
                None
            }
            _ => None,
        }?;
        let has_many = inner.determinism.can_succeed_again() && unmet.can_succeed_again();
        (!has_many).then(|| compose(unmet.can_fail(), Solutions::One))
    }

    /// Also warns of a goal that is tighter than required.
    fn require_exactly(&mut self, required: Determinism, goal: &Goal, span: Span) -> bool {
        let holds = self.require(required, goal, span, "this goal is required to be");
        if holds && goal.determinism != required && goal.determinism.can_succeed() {
            let (required, found) = (required.name(), goal.determinism.name());
            let message = format!("this goal is required to be `{required}`, but it is `{found}`");
            let warning = Diagnostic::warning(span, message);
            self.diagnostics
                .push(warning.label(span, "it promises more than is required"));
        }
        holds
    }

    /// Reports a switch on the variable that lacks cases. Returns whether there is none.
    fn require_complete(&mut self, variable: Variable, goal: &Goal, span: Span) -> bool {
        let Some(test) = self.find_test(variable, goal, span) else {
            return true;
        };
        let Some(missing) = self.explainer.own_failure(test) else {
            return true;
        };
        let name = self.explainer.name(variable);
        let message = format!("the switch on {name} is required to be complete, but it is not");
        let error = Diagnostic::error(span, message)
            .label(span, "required here")
            .label(test.span, missing);
        self.diagnostics
            .push(error.help("add an arm for each case that is missing"));
        false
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
}

/// The switch on the variable, or the test of its functor, that the goal cannot avoid.
pub(super) fn test_in(wanted: Variable, goal: &Goal) -> Option<&Goal> {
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
