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
use crate::program::Program;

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

/// Variables whose `alternative` was set, each with what it was before.
type Marked = Vec<(Variable, Option<Span>)>;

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
            GoalKind::Unify(unification) => self.unification(unification),
            GoalKind::Call(_) | GoalKind::ClosureCall(_) => self.call(goal),
            _ => goal.for_each_child(&mut |child| self.goal(child)),
        }
        self.choice = outer_choice;
    }

    fn unification(
        &mut self,
        Unification {
            variable,
            value,
            flow,
        }: &Unification,
    ) {
        match (value, flow) {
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
        }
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
            && self.error.as_ref().is_none_or(|first| span < first.span)
        {
            self.error = Some(report(&self.explainer.name(variable), span, threat));
        }
    }

    /// Goes from the last disjunct to the first, since a failure may lead to any later one, up to
    /// one that cannot fail.
    fn disjunction(&mut self, whole: &Goal, goals: &[Goal]) {
        if whole.determinism.can_succeed_again() {
            self.choice = Some((self.clock, whole.span));
        }
        let mut marked = Marked::new();
        for goal in goals.iter().rev() {
            if !goal.determinism.can_fail() {
                self.unmark(&mut marked);
            }
            self.goal(goal);
            self.mark_uses(goal, &mut marked);
        }
        self.unmark(&mut marked);
    }

    fn guarded(&mut self, condition: &Goal, then: &Goal, otherwise: Option<&Goal>) {
        let outer_choice = self.choice;
        let mut marked = Marked::new();
        if let Some(otherwise) = otherwise.filter(|_| condition.determinism.can_fail()) {
            self.mark_uses(otherwise, &mut marked);
        }
        self.conjunct(condition);
        self.unmark(&mut marked);
        self.goal(then);
        self.choice = outer_choice;
        otherwise
            .into_iter()
            .for_each(|otherwise| self.goal(otherwise));
    }

    /// Marks the values that a goal needs if it is run after a failure. Binding a variable anew
    /// clears its mark.
    fn mark_uses(&mut self, alternative: &Goal, marked: &mut Marked) {
        if !alternative.determinism.can_succeed() {
            return;
        }
        for variable in &alternative.nonlocals {
            let origin = self.slots[variable.index()].origin;
            let mark = &mut self.slots[origin.index()].alternative;
            marked.push((origin, mark.replace(alternative.span)));
        }
    }

    fn unmark(&mut self, marked: &mut Marked) {
        for (origin, earlier) in marked.drain(..).rev() {
            self.slots[origin.index()].alternative = earlier;
        }
    }
}

fn outputs_of_call(program: &Program, goal: &Goal) -> SmallVec<[Variable; 4]> {
    match &goal.kind {
        GoalKind::Call(call) => {
            let id = call.procedure();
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
