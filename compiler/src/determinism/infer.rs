//! Sets the determinism of every goal, and adds a commit wherever solutions are thrown away.

use vm_grammar::Span;

use super::bindings::Bindings;
use super::explain::{Demand, Explainer};
use super::lattice::{self, Solutions, at_most, compose, solutions};
use super::scopes::SolutionSets;
use crate::diagnostics::Diagnostic;
use crate::goal::{
    Call, Flow, Goal, GoalKind, IfThenElse, Lambda, Scope, Switch, Try, Unification, Value,
    Variable,
};
use crate::modes::functors::has_own_equality;
use crate::modes::twin;
use crate::program::{Determinism, Purity};

/// How many of a goal's solutions may be asked for.
#[derive(Clone, Copy)]
pub(super) enum Context {
    First,
    All(Demand),
}

impl Context {
    pub fn of_declaration(determinism: Determinism, span: Span) -> Self {
        match solutions(determinism) {
            Solutions::Committed => Context::First,
            _ => Context::All(Demand::Declaration(determinism, span)),
        }
    }

    /// The context of whatever comes just before the goal, if this is the context of the two.
    fn before(self, goal: &Goal) -> Self {
        match self {
            Context::First if goal.determinism.can_fail() => {
                Context::All(Demand::LaterFailure(goal.span))
            }
            // Nothing backtracks out of a goal that neither fails nor succeeds.
            _ if goal.determinism == Determinism::Erroneous => Context::First,
            _ => self,
        }
    }
}

pub(super) struct Inferrer<'a> {
    pub explainer: Explainer<'a>,
    pub bindings: Bindings<'a>,
    pub diagnostics: Vec<Diagnostic>,
    /// The innermost `promise_equivalent_solution_sets`.
    pub solution_sets: Option<SolutionSets>,
    /// Whether some committed choice was an error only because of a declaration.
    pub needs_commitment: bool,
}

impl Inferrer<'_> {
    pub fn goal(&mut self, goal: &mut Goal, context: Context) -> Determinism {
        let is_pruned = goal.purity != Purity::Impure && !self.bindings.has_outputs(goal);
        let context = if is_pruned { Context::First } else { context };
        let inner = self.kind(goal, context);
        goal.determinism = match context {
            _ if is_pruned => at_most(inner, Solutions::One),
            Context::First => at_most(inner, Solutions::Committed),
            Context::All(_) => inner,
        };
        let outer = goal.determinism;
        if !outer.can_succeed_again() && leaves_choices(goal, inner) {
            commit(goal, inner.can_fail());
        }
        outer
    }

    fn kind(&mut self, goal: &mut Goal, context: Context) -> Determinism {
        let span = goal.span;
        match &mut goal.kind {
            GoalKind::Conjunction(goals) => self.conjunction(goals, context),
            GoalKind::Disjunction(goals) => {
                goals.iter_mut().fold(Determinism::Failure, |all, goal| {
                    lattice::alternation(all, self.goal(goal, context))
                })
            }
            GoalKind::Switch(switch) => self.switch(switch, span, context),
            GoalKind::IfThenElse(branches) => self.if_then_else(branches, context),
            GoalKind::Try(branches) => self.try_goal(branches, span, context),
            GoalKind::Negation(inner) => lattice::negation(self.goal(inner, Context::First)),
            GoalKind::Scope(scope, inner) => self.scope(scope, inner, span, context),
            GoalKind::Unify(unification) => self.unification(unification, span, context),
            GoalKind::Call(call) => self.call(call, span, context),
            GoalKind::ClosureCall(call) => {
                let closure = call.closure;
                self.committed(goal.determinism, span, context, |explainer| {
                    format!("the call to {}", explainer.name(closure))
                })
            }
            GoalKind::NamedCall { .. } | GoalKind::HasType(..) => {
                unreachable!("type checking leaves no such goal")
            }
        }
    }

    /// Goes from right to left, because a conjunct's context depends on those after it.
    fn conjunction(&mut self, goals: &mut [Goal], mut context: Context) -> Determinism {
        let marks = goals.iter().map(|goal| {
            let mark = self.bindings.mark();
            self.bindings.pass(goal);
            mark
        });
        let marks: Vec<usize> = marks.collect();
        let mut rest = Determinism::Det;
        for (goal, mark) in goals.iter_mut().zip(marks).rev() {
            self.bindings.undo(mark);
            rest = lattice::sequence(self.goal(goal, context), rest);
            context = context.before(goal);
        }
        rest
    }

    fn switch(&mut self, switch: &mut Switch, span: Span, context: Context) -> Determinism {
        let arms = (switch.arms.iter_mut()).fold(Determinism::Erroneous, |all, arm| {
            lattice::selection(all, self.goal(&mut arm.goal, context))
        });
        let test = self.inspection(switch.variable, switch.can_fail, span, context);
        lattice::sequence(test, arms)
    }

    fn continuation(&mut self, condition: &Goal, then: &mut Goal, context: Context) -> Determinism {
        let mark = self.bindings.mark();
        self.bindings.pass(condition);
        let determinism = self.goal(then, context);
        self.bindings.undo(mark);
        determinism
    }

    fn if_then_else(&mut self, branches: &mut IfThenElse, context: Context) -> Determinism {
        let then = self.continuation(&branches.condition, &mut branches.then, context);
        let condition = self.goal(&mut branches.condition, context.before(&branches.then));
        lattice::if_then_else(condition, then, self.goal(&mut branches.otherwise, context))
    }

    fn try_goal(&mut self, branches: &mut Try, span: Span, context: Context) -> Determinism {
        let condition = self.goal(&mut branches.condition, Context::First);
        let mut outcomes = self.continuation(&branches.condition, &mut branches.then, context);
        match &mut branches.otherwise {
            Some(otherwise) => {
                outcomes = lattice::selection(outcomes, self.goal(otherwise, context))
            }
            None if condition.can_fail() => self
                .diagnostics
                .push(self.explainer.try_without_else(branches, span)),
            None => {}
        }
        let mark = self.bindings.mark();
        self.bindings.bind(branches.exception);
        outcomes = lattice::selection(outcomes, self.goal(&mut branches.handler, context));
        self.bindings.undo(mark);
        let choice = self.committed(Determinism::CcMulti, span, context, |_| {
            "a `try` goal".to_owned()
        });
        lattice::sequence(choice, outcomes)
    }

    fn unification(
        &mut self,
        unification: &mut Unification,
        span: Span,
        context: Context,
    ) -> Determinism {
        match (unification.flow, &mut unification.value) {
            (Flow::Match { can_fail }, Value::Functor { .. }) => {
                self.inspection(unification.variable, can_fail, span, context)
            }
            (Flow::Match { can_fail }, _) => compose(can_fail, Solutions::One),
            (_, Value::Lambda(lambda)) => {
                self.lambda(lambda, span);
                Determinism::Det
            }
            _ => Determinism::Det,
        }
    }

    /// Looking at the functor of a value with user-defined equality picks one of its representations.
    fn inspection(
        &mut self,
        variable: Variable,
        can_fail: bool,
        span: Span,
        context: Context,
    ) -> Determinism {
        let of = &self.explainer.variables[variable].value_type;
        let is_canonical = !has_own_equality(self.explainer.program, of);
        if can_fail && !is_canonical {
            let name = self.explainer.name(variable);
            let message = format!(
                "the type of {name} has its own equality, so a test of its functor must not be able to fail"
            );
            let error = Diagnostic::error(span, message).label(span, "this can fail");
            self.diagnostics
                .push(error.help("switch on all its functors, or compare it with another value"));
            return Determinism::Semidet;
        }
        let determinism = compose(
            can_fail,
            if is_canonical {
                Solutions::One
            } else {
                Solutions::Committed
            },
        );
        self.committed(determinism, span, context, |explainer| {
            format!(
                "taking apart {}, whose type has its own equality,",
                explainer.name(variable)
            )
        })
    }

    fn lambda(&mut self, lambda: &mut Lambda, span: Span) {
        let (mark, outer_sets) = (self.bindings.mark(), self.solution_sets.take());
        let needs_commitment = self.needs_commitment;
        self.bindings.enter_lambda(lambda);
        let inferred = self.goal(
            &mut lambda.goal,
            Context::of_declaration(lambda.determinism, span),
        );
        self.bindings.undo(mark);
        (self.solution_sets, self.needs_commitment) = (outer_sets, needs_commitment);
        if !lattice::is_at_least_as_tight(inferred, lambda.determinism) {
            let subject = "this lambda expression is declared";
            self.diagnostics.push(self.explainer.broken_promise(
                span,
                subject,
                lambda.determinism,
                &lambda.goal,
            ));
        }
    }

    fn call(&mut self, call: &mut Call, span: Span, context: Context) -> Determinism {
        let program = self.explainer.program;
        let id = call.procedure();
        let mut determinism = super::determinism(program, id);
        if solutions(determinism) > Solutions::One {
            let wanted = if matches!(context, Context::First) {
                Solutions::Committed
            } else {
                Solutions::Many
            };
            let suited = compose(determinism.can_fail(), wanted);
            if suited != determinism
                && let Some(mode) = twin(program, id, suited)
            {
                (call.mode, determinism) = (Some(mode), suited);
            }
        }
        self.committed(determinism, span, context, |_| {
            format!("the call to {}", program.show_predicate(id.predicate))
        })
    }

    /// Checks that a committed choice, if the goal makes one, is not asked for further solutions.
    fn committed(
        &mut self,
        determinism: Determinism,
        span: Span,
        context: Context,
        describe: impl FnOnce(&Explainer) -> String,
    ) -> Determinism {
        let (Solutions::Committed, Context::All(demand)) = (solutions(determinism), context) else {
            return determinism;
        };
        self.needs_commitment |= matches!(demand, Demand::Declaration(..));
        self.diagnostics.push(self.explainer.misplaced_commitment(
            span,
            &describe(&self.explainer),
            demand,
        ));
        at_most(determinism, Solutions::One)
    }
}

/// Whether the goal's own code pushes choice points, given the determinism of its parts together.
fn leaves_choices(goal: &Goal, inner: Determinism) -> bool {
    match &goal.kind {
        // Where one solution is wanted, its disjuncts have each been committed.
        GoalKind::Disjunction(_) => false,
        GoalKind::Conjunction(goals) => goals
            .iter()
            .any(|goal| goal.determinism.can_succeed_again()),
        GoalKind::IfThenElse(branches) => {
            inner.can_succeed_again() || branches.condition.determinism.can_succeed_again()
        }
        _ => inner.can_succeed_again(),
    }
}

/// Wraps the goal, whose determinism is as seen from outside, in a commit.
fn commit(goal: &mut Goal, can_fail: bool) {
    let mut inner = goal.take();
    (goal.purity, goal.determinism) = (inner.purity, inner.determinism);
    goal.nonlocals.clone_from(&inner.nonlocals);
    inner.determinism = compose(can_fail, Solutions::Many);
    goal.kind = GoalKind::Scope(Scope::Commit, Box::new(inner));
}
