//! The rest of uniqueness checking: a value must not be destroyed if backtracking may need it.
//!
//! Mode analysis has seen to forward execution. This needs to know which disjunctions are
//! switches and which goals can fail, so it comes after determinism analysis.

use smallvec::SmallVec;
use vm_grammar::Span;

use super::explain::Explainer;
use crate::diagnostics::Diagnostic;
use crate::goal::{Body, Flow, Goal, GoalKind, Unification, Value, Variable};
use crate::modes::{Note, Role, role};
use crate::program::{ProcedureId, Program};

/// Why execution may come back to a point before the current one.
#[derive(Clone, Copy)]
enum Threat {
    /// This goal has further solutions.
    Choice(Span),
    /// This branch is taken after a failure, and uses the value.
    Alternative(Span),
}

#[derive(Clone, Copy)]
struct Slot {
    /// The first variable to hold the value.
    origin: Variable,
    bound_at: u32,
    alternative: Option<Span>,
}

struct Checker<'a> {
    explainer: Explainer<'a>,
    slots: Vec<Slot>,
    clock: u32,
    /// The latest goal that has further solutions, and the time when it began.
    choice: Option<(u32, Span)>,
    error: Option<Diagnostic>,
}

/// Gives the first error only: the later uses of a state are all wrong for the same reason.
pub(super) fn check(explainer: Explainer, body: &Body) -> Option<Diagnostic> {
    let slots = body.variables.all().map(|origin| Slot {
        origin,
        bound_at: 0,
        alternative: None,
    });
    let mut checker = Checker {
        explainer,
        slots: slots.collect(),
        clock: 0,
        choice: None,
        error: None,
    };
    checker.goal(&body.goal);
    checker.error
}

impl Checker<'_> {
    fn goal(&mut self, goal: &Goal) {
        let outer_choice = self.choice;
        self.clock += 1;
        match &goal.kind {
            GoalKind::Conjunction(goals) => goals.iter().for_each(|goal| self.conjunct(goal)),
            GoalKind::Disjunction(goals) => self.disjunction(goal, goals),
            GoalKind::IfThenElse(branches) => {
                self.guarded(
                    &branches.condition,
                    &branches.then,
                    Some(&branches.otherwise),
                );
            }
            GoalKind::Try(branches) => {
                self.guarded(
                    &branches.condition,
                    &branches.then,
                    branches.otherwise.as_ref(),
                );
                self.goal(&branches.handler);
            }
            GoalKind::Unify(Unification {
                variable,
                value,
                flow,
            }) => match (value, flow) {
                (Value::Variable(source), Flow::Bind) => {
                    self.slots[variable.index()].origin = self.slots[source.index()].origin;
                }
                (Value::Lambda(lambda), _) => {
                    self.choice = None;
                    lambda
                        .parameters
                        .iter()
                        .for_each(|&parameter| self.create(parameter));
                    self.goal(&lambda.goal);
                }
                (Value::Functor { arguments, .. }, Flow::Match { .. }) => {
                    arguments.iter().for_each(|&argument| self.create(argument));
                }
                (_, Flow::Bind) => self.create(*variable),
                _ => {}
            },
            GoalKind::Call(_) | GoalKind::ClosureCall(_) => self.call(goal),
            _ => goal.for_each_child(&mut |child| self.goal(child)),
        }
        self.choice = outer_choice;
    }

    /// What a goal with several solutions binds is new for each of them; all else is used again.
    fn conjunct(&mut self, goal: &Goal) {
        let start = self.clock + 1;
        self.goal(goal);
        if goal.determinism.can_succeed_again() {
            self.choice = Some((start, goal.span));
        }
    }

    fn create(&mut self, variable: Variable) {
        self.slots[variable.index()] = Slot {
            origin: variable,
            bound_at: self.clock,
            alternative: None,
        };
    }

    fn call(&mut self, goal: &Goal) {
        if let Some(Note::Destroys(destroyed)) = self.explainer.notes.of(goal) {
            destroyed
                .iter()
                .for_each(|&variable| self.destroy(variable, goal.span));
        }
        for output in outputs_of_call(self.explainer.program, goal) {
            self.create(output);
        }
    }

    fn destroy(&mut self, variable: Variable, span: Span) {
        let slot = self.slots[self.slots[variable.index()].origin.index()];
        let choice = self.choice.filter(|&(start, _)| slot.bound_at < start);
        let threat = slot
            .alternative
            .map(Threat::Alternative)
            .or(choice.map(|(_, span)| Threat::Choice(span)));
        if let Some(threat) = threat
            && self.error.is_none()
        {
            self.error = Some(report(&self.explainer.name(variable), span, threat));
        }
    }

    fn disjunction(&mut self, whole: &Goal, goals: &[Goal]) {
        if whole.determinism.can_succeed_again() {
            self.choice = Some((self.clock, whole.span));
        }
        for (index, goal) in goals.iter().enumerate() {
            let next = goals.get(index + 1).filter(|_| goal.determinism.can_fail());
            self.before_alternative(next, |checker| checker.goal(goal));
        }
    }

    fn guarded(&mut self, condition: &Goal, then: &Goal, otherwise: Option<&Goal>) {
        let outer_choice = self.choice;
        let alternative = otherwise.filter(|_| condition.determinism.can_fail());
        self.before_alternative(alternative, |checker| checker.conjunct(condition));
        self.goal(then);
        self.choice = outer_choice;
        otherwise
            .into_iter()
            .for_each(|otherwise| self.goal(otherwise));
    }

    /// Checks a goal after whose failure the alternative runs. Binding a variable anew clears its mark.
    fn before_alternative(&mut self, alternative: Option<&Goal>, check: impl FnOnce(&mut Self)) {
        let Some(alternative) = alternative.filter(|goal| goal.determinism.can_succeed()) else {
            return check(self);
        };
        let mut earlier = Vec::with_capacity(alternative.nonlocals.len());
        for variable in &alternative.nonlocals {
            let origin = self.slots[variable.index()].origin;
            earlier.push((
                origin,
                self.slots[origin.index()]
                    .alternative
                    .replace(alternative.span),
            ));
        }
        check(self);
        for (origin, mark) in earlier.into_iter().rev() {
            self.slots[origin.index()].alternative = mark;
        }
    }
}

fn outputs_of_call(program: &Program, goal: &Goal) -> SmallVec<[Variable; 4]> {
    match &goal.kind {
        GoalKind::Call(call) => {
            let id = ProcedureId {
                predicate: call.predicate,
                mode: call.mode.unwrap_or_default(),
            };
            let pairs = call
                .arguments
                .iter()
                .zip(&program.mode_declaration(id).arguments);
            pairs
                .filter(|(_, mode)| role(program, mode) == Role::Out)
                .map(|(&output, _)| output)
                .collect()
        }
        GoalKind::ClosureCall(call) => {
            let pairs = call.arguments.iter().zip(&call.is_output);
            pairs
                .filter(|(_, is_output)| **is_output)
                .map(|(&output, _)| output)
                .collect()
        }
        _ => SmallVec::new(),
    }
}

fn report(name: &str, span: Span, threat: Threat) -> Diagnostic {
    let error = Diagnostic::error(
        span,
        format!("{name} is destroyed here, but backtracking may need it again"),
    )
    .label(span, "this cannot be undone");
    match threat {
        Threat::Choice(place) => error.label(place, "this has further solutions").help(
            "collect the solutions first, with `solutions`, and then do the I/O or the update",
        ),
        Threat::Alternative(place) => error
            .label(place, format!("after a failure, this uses {name}"))
            .help("do the I/O or the update before the test, and then test its result"),
    }
}
