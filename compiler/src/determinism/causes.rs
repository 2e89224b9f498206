//! Finds the goals that are to blame when a goal can fail, or has too many solutions.

use vm_grammar::Span;

use super::explain::Explainer;
use super::lattice::{Solutions, solutions};
use crate::diagnostics::Diagnostic;
use crate::goal::{Flow, Functor, Goal, GoalKind, Unification, Value, Variable, VariableName};
use crate::modes::{Note, Role, functors, role, show};
use crate::program::PredicateKind;

const MOST_CAUSES: usize = 8;

#[derive(Default)]
pub(super) struct Causes {
    pub labels: Vec<(Span, String)>,
    /// The advice that goes with the first cause.
    help: Option<&'static str>,
}

impl Causes {
    pub fn add(&mut self, span: Span, text: String, help: &'static str) {
        // A disjunct that was copied into several arms is still one place.
        if !self
            .labels
            .iter()
            .any(|(known, same)| *known == span && *same == text)
            && self.labels.len() < MOST_CAUSES
        {
            self.labels.push((span, text));
            self.help.get_or_insert(help);
        }
    }

    pub fn attach(self, mut diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.labels.extend(self.labels);
        diagnostic.help = self.help.map(str::to_owned);
        diagnostic
    }
}

const ADD_CASES: &str = "handle the missing cases, or declare that it can fail";
const HANDLE_FAILURE: &str =
    "say what happens on failure with `( if ... then ... else ... )`, or declare that it can fail";
const MAKE_A_SWITCH: &str = "branches exclude each other only if each starts by unifying the same input with a different functor; for other tests, use an if-then-else";
const BOUND_ONCE: &str = "a variable gets its value only once: for a new value, use a new variable";
const COLLECT: &str = "collect them with `solutions`, or declare that it has several solutions";

impl Explainer<'_> {
    fn functors(&self, functors: &[Functor], joint: &str) -> String {
        show::list(
            functors
                .iter()
                .map(|functor| show::functor(self.program, functor))
                .collect(),
            joint,
        )
    }

    /// Why a switch or a unification can itself fail, if it can.
    pub fn own_failure(&self, goal: &Goal) -> Option<String> {
        match &goal.kind {
            GoalKind::Switch(switch) if switch.can_fail => {
                let name = self.name(switch.variable);
                Some(match self.notes.of(goal) {
                    Some(Note::Missing(missing)) => format!(
                        "no case is given for {name} being {}",
                        self.functors(missing, "or")
                    ),
                    _ => format!("the cases given cannot cover every value of {name}"),
                })
            }
            GoalKind::Unify(Unification {
                variable,
                value,
                flow: Flow::Match { can_fail: true },
            }) => Some(self.failing_test(*variable, value)),
            _ => None,
        }
    }

    fn failing_test(&self, variable: Variable, value: &Value) -> String {
        let name = self.name(variable);
        match value {
            Value::Functor {
                functor: tested @ Functor::Constructor(_),
                ..
            } => {
                let mut others =
                    functors::all_in(self.program, &self.variables[variable].value_type)
                        .unwrap_or_default();
                others.retain(|other| other != tested);
                format!(
                    "this fails if the value is {}",
                    self.functors(&others, "or")
                )
            }
            Value::Functor { functor, .. } => format!(
                "this fails unless the value is {}",
                show::functor(self.program, functor)
            ),
            Value::Variable(other)
                if self.variables[*other].span != self.variables[variable].span =>
            {
                format!(
                    "{name} and {} are both bound here, so this compares them, and can fail",
                    self.name(*other)
                )
            }
            _ => format!(
                "the value found here is compared with {name}, which is bound already, so this can fail"
            ),
        }
    }

    fn callee(&self, goal: &Goal) -> Option<String> {
        match &goal.kind {
            GoalKind::Call(call) => Some(self.program.show_predicate(call.predicate)),
            GoalKind::ClosureCall(call) => Some(self.name(call.closure)),
            _ => None,
        }
    }

    /// Why a goal that can fail does so by itself, if it does, and what to do about it.
    fn direct_failure(&self, goal: &Goal) -> Option<(String, &'static str)> {
        let reason = match &goal.kind {
            GoalKind::Unify(Unification {
                value: Value::Variable(_),
                ..
            }) => self.own_failure(goal)?,
            GoalKind::Unify(_) | GoalKind::Switch(_) => {
                return Some((self.own_failure(goal)?, ADD_CASES));
            }
            GoalKind::Negation(_) => "this negation can fail".to_owned(),
            _ if goal.is_fail() => "this always fails".to_owned(),
            _ => format!("this call to {} can fail", self.callee(goal)?),
        };
        Some((reason, HANDLE_FAILURE))
    }

    pub fn failures(&self, goal: &Goal, causes: &mut Causes) {
        if !goal.determinism.can_fail() {
            return;
        }
        if let Some((reason, help)) = self.direct_failure(goal) {
            causes.add(goal.span, reason, help);
        }
        match &goal.kind {
            GoalKind::Unify(_) | GoalKind::Negation(_) => {}
            GoalKind::Conjunction(goals) => {
                for (index, conjunct) in goals.iter().enumerate() {
                    match self.function_test(&goals[..index], conjunct) {
                        Some((span, name)) => causes.add(
                            span,
                            format!("{name} is bound already, so this is a test and can fail"),
                            BOUND_ONCE,
                        ),
                        None => self.failures(conjunct, causes),
                    }
                }
            }

            GoalKind::IfThenElse(branches) => {
                self.failures(&branches.then, causes);
                self.failures(&branches.otherwise, causes);
            }
            GoalKind::Try(branches) => {
                let outcomes = [&branches.then, &branches.handler]
                    .into_iter()
                    .chain(&branches.otherwise);
                outcomes.for_each(|outcome| self.failures(outcome, causes));
            }
            _ => goal.for_each_child(&mut |child| self.failures(child, causes)),
        }
    }

    /// In `N = M + 1` with `N` bound, it is the result or, run backwards, the `1` that is compared.
    /// If the goal is such a comparison, gives the place of the function and the name of `N`.
    fn function_test(&self, earlier: &[Goal], goal: &Goal) -> Option<(Span, String)> {
        let GoalKind::Unify(Unification {
            variable,
            value,
            flow: Flow::Match { can_fail: true },
        }) = &goal.kind
        else {
            return None;
        };
        let Goal {
            kind: GoalKind::Call(call),
            span,
            ..
        } = earlier.last()?
        else {
            return None;
        };
        let (&result, inputs) = call.arguments.split_last()?;
        let is_temporary =
            |variable: Variable| self.variables[variable].name == VariableName::Temporary;
        let id = call.procedure();
        let is_backwards = role(
            self.program,
            self.program.mode_declaration(id).arguments.last()?,
        ) != Role::Out;
        let bound = match value {
            Value::Variable(other) if *other == result && is_temporary(result) => *variable,
            _ if is_backwards && inputs.contains(variable) && is_temporary(*variable) => result,
            _ => return None,
        };
        let is_function = self.program.predicate(call.predicate).kind == PredicateKind::Function;
        (is_function && !is_temporary(bound)).then(|| (*span, self.name(bound)))
    }

    pub fn extra_solutions(&self, goal: &Goal, causes: &mut Causes) {
        if solutions(goal.determinism) <= Solutions::One {
            return;
        }
        if let Some(callee) = self.callee(goal) {
            causes.add(
                goal.span,
                format!("this call to {callee} can have several solutions"),
                COLLECT,
            );
        }
        if let GoalKind::Disjunction(goals) = &goal.kind {
            let mut spans: Vec<_> = goals
                .iter()
                .filter(|goal| goal.determinism.can_succeed())
                .map(first_branch)
                .collect();
            spans.sort_unstable();
            if let [first, second, ..] = spans[..] {
                let is_clause = self.clauses.len() > 1
                    && self
                        .clauses
                        .iter()
                        .any(|clause| clause.span.start == second.start);
                let word = if is_clause { "clause" } else { "branch" };
                causes.add(first, format!("this {word} can succeed"), MAKE_A_SWITCH);
                causes.add(
                    second,
                    format!("and so can this {word}, for the same inputs"),
                    MAKE_A_SWITCH,
                );
            }
        }
        goal.for_each_child(&mut |child| self.extra_solutions(child, causes));
    }
}

/// A switch among disjuncts has the span of them all, so its first arm stands for it.
fn first_branch(disjunct: &Goal) -> Span {
    match &disjunct.kind {
        GoalKind::Switch(switch) => switch
            .arms
            .iter()
            .map(|arm| arm.goal.span)
            .min()
            .unwrap_or(disjunct.span),
        _ => disjunct.span,
    }
}
