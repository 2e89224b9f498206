//! Removes what determinism analysis shows to be idle or out of reach.
//!
//! These are the simplifications that mdb's users see in the events of their programs, so they are
//! done for traced code too, and no others are.

use vm_grammar::Span;

use super::bindings::Bindings;
use super::lattice;
use crate::goal::{Body, quantify};
use crate::goal::{
    Flow, Goal, GoalKind, IfThenElse, Scope, Switch, Unification, Value, VariableName, Variables,
    flatten_conjunction,
};
use crate::modes::functors;
use crate::program::{Determinism, Program, Purity};

pub(super) fn simplify(program: &Program, body: &mut Body, bindings: Bindings) {
    let mut simplifier = Simplifier {
        program,
        variables: &mut body.variables,
        bindings,
        effects: 0,
        has_removed: false,
    };
    simplifier.goal(&mut body.goal);
    if simplifier.has_removed {
        quantify(body);
    }
}

struct Simplifier<'a> {
    program: &'a Program,
    variables: &'a mut Variables,
    bindings: Bindings<'a>,
    /// How many goals have been seen that may loop, throw, or bind a type variable.
    effects: usize,
    /// Whether a variable may have lost an occurrence.
    has_removed: bool,
}

impl Simplifier<'_> {
    fn goal(&mut self, goal: &mut Goal) {
        let effects = self.effects;
        let mark = self.bindings.mark();
        self.parts(goal);
        self.bindings.undo(mark);
        if self.effects == effects && goal.purity != Purity::Impure {
            match goal.determinism {
                Determinism::Failure => return self.replace(goal, false),
                Determinism::Det if !self.bindings.has_outputs(goal) => {
                    return self.replace(goal, true);
                }
                _ => {}
            }
        }
        self.whole(goal);
    }

    /// Makes the goal `true` or `fail`.
    fn replace(&mut self, goal: &mut Goal, succeeds: bool) {
        self.has_removed |= !goal.nonlocals.is_empty();
        *goal = match succeeds {
            true => Goal::conjunction(Vec::new(), goal.span),
            false => Goal::failure(goal.span),
        };
    }

    fn sequence<'g>(&mut self, goals: impl IntoIterator<Item = &'g mut Goal>) {
        let mark = self.bindings.mark();
        for goal in goals {
            self.goal(goal);
            self.bindings.pass(goal);
        }
        self.bindings.undo(mark);
    }

    fn parts(&mut self, goal: &mut Goal) {
        match &mut goal.kind {
            GoalKind::Conjunction(goals) => self.sequence(goals),
            GoalKind::IfThenElse(branches) => {
                self.sequence([&mut branches.condition, &mut branches.then]);
                self.goal(&mut branches.otherwise);
            }
            GoalKind::Try(branches) => {
                self.sequence([&mut branches.condition, &mut branches.then]);
                branches
                    .otherwise
                    .iter_mut()
                    .for_each(|otherwise| self.goal(otherwise));
                self.bindings.bind(branches.exception);
                self.goal(&mut branches.handler);
            }
            GoalKind::Scope(Scope::Trace { enabled: false }, _) => self.replace(goal, true),
            GoalKind::Unify(Unification {
                value: Value::Lambda(lambda),
                ..
            }) => {
                let effects = self.effects;
                self.bindings.enter_lambda(lambda);
                self.goal(&mut lambda.goal);
                self.effects = effects;
            }
            GoalKind::Unify(Unification {
                value: Value::Functor {
                    existential_types, ..
                },
                flow,
                ..
            }) => {
                self.effects += usize::from(!existential_types.is_empty() && *flow != Flow::Bind);
            }
            GoalKind::Call(_) | GoalKind::ClosureCall(_) => self.effects += 1,
            _ => goal.for_each_child_mut(&mut |child| self.goal(child)),
        }
    }

    /// Simplifies a goal whose parts have been simplified.
    fn whole(&mut self, goal: &mut Goal) {
        match &mut goal.kind {
            GoalKind::Conjunction(_) => self.conjunction(goal),
            GoalKind::Disjunction(goals) => {
                goals.retain(|goal| !goal.is_fail());
                if let [only] = &mut goals[..] {
                    *goal = only.take();
                }
            }
            GoalKind::Switch(switch) => {
                if let Some(kind) = self.switch(switch, goal.span) {
                    goal.kind = kind;
                    self.whole(goal);
                }
            }
            GoalKind::IfThenElse(branches) => {
                if let Some(goals) = self.if_then_else(branches) {
                    goal.kind = GoalKind::Conjunction(goals);
                    self.has_removed = true;
                    self.conjunction(goal);
                }
            }
            GoalKind::Negation(inner) if inner.is_true() || inner.is_fail() => {
                let succeeds = inner.is_fail();
                self.replace(goal, succeeds);
            }
            GoalKind::Scope(Scope::Trace { .. } | Scope::PromisePurity(_), _) => {}
            GoalKind::Scope(_, inner) if inner.determinism == goal.determinism => {
                *goal = inner.take()
            }
            _ => {}
        }
    }

    fn conjunction(&mut self, goal: &mut Goal) {
        if let GoalKind::Conjunction(goals) = &mut goal.kind
            && let Some(last) = goals
                .iter()
                .position(|goal| !goal.determinism.can_succeed())
        {
            self.has_removed |= last + 1 < goals.len();
            goals.truncate(last + 1);
        }
        flatten_conjunction(goal);
    }

    /// An arm that only fails goes, and a switch with one functor left is a plain test.
    fn switch(&mut self, switch: &mut Switch, span: Span) -> Option<GoalKind> {
        let count = switch.arms.len();
        switch.arms.retain(|arm| !arm.goal.is_fail());
        switch.can_fail |= switch.arms.len() < count;
        let arm = match &mut switch.arms[..] {
            [] => return Some(GoalKind::Disjunction(Vec::new())),
            [arm] => arm,
            _ => return None,
        };
        let [functor] = &arm.functors[..] else {
            return None;
        };
        if functors::is_existential(self.program, functor) {
            return None;
        }
        let types = functors::argument_types(
            self.program,
            &self.variables[switch.variable].value_type,
            functor,
        );
        let arguments = types
            .into_iter()
            .map(|of| self.variables.add_typed(VariableName::Temporary, span, of));
        let value = Value::functor(functor.clone(), arguments.collect());
        let mut test = Goal::with_flow(
            switch.variable,
            value,
            Flow::Match {
                can_fail: switch.can_fail,
            },
            span,
        );
        test.determinism = lattice::compose(switch.can_fail, lattice::Solutions::One);
        test.nonlocals = vec![switch.variable];
        self.has_removed = true;
        Some(GoalKind::Conjunction(vec![test, arm.goal.take()]))
    }

    /// The conjunction that does the same, if one branch cannot be taken or only fails.
    fn if_then_else(&mut self, branches: &mut IfThenElse) -> Option<Vec<Goal>> {
        let IfThenElse {
            condition,
            then,
            otherwise,
        } = branches;
        if !condition.determinism.can_fail()
            || condition.determinism.can_succeed() && otherwise.is_fail()
        {
            return Some(vec![condition.take(), then.take()]);
        }
        if condition.determinism.can_succeed() {
            return None;
        }
        let span = condition.span;
        let mut negation =
            Goal::with_purity_of_parts(GoalKind::Negation(Box::new(condition.take())), span);
        self.whole(&mut negation);
        Some(vec![negation, otherwise.take()])
    }
}
