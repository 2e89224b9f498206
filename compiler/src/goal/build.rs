//! Makes goals, and tells the simplest ones apart.

use vm_grammar::Span;

use super::{Flow, Functor, Goal, GoalKind, Unification, Value, Variable};
use crate::program::{Determinism, Purity};

impl Goal {
    pub(crate) fn new(kind: GoalKind, span: Span) -> Self {
        Self {
            kind,
            span,
            purity: Purity::Pure,
            determinism: Determinism::Det,
            nonlocals: Vec::new(),
            note: None,
        }
    }

    /// A compound goal that is as impure as any of its parts.
    pub(crate) fn with_purity_of_parts(kind: GoalKind, span: Span) -> Self {
        let goal = Self::new(kind, span);
        let mut purity = goal.purity;
        goal.for_each_child(&mut |child| purity = purity.max(child.purity));
        Self { purity, ..goal }
    }

    /// A goal with the place and purity of this one.
    pub(crate) fn replacement(&self, kind: GoalKind) -> Self {
        Self {
            purity: self.purity,
            ..Self::new(kind, self.span)
        }
    }

    /// The conjunction of the goals, or the goal itself if there is just one.
    pub(crate) fn conjunction(goals: Vec<Goal>, span: Span) -> Self {
        match <[Goal; 1]>::try_from(goals) {
            Ok([only]) => only,
            Err(goals) => Self::with_purity_of_parts(GoalKind::Conjunction(goals), span),
        }
    }

    /// `fail`, with its determinism.
    pub(crate) fn failure(span: Span) -> Self {
        Self {
            determinism: Determinism::Failure,
            ..Self::new(GoalKind::Disjunction(Vec::new()), span)
        }
    }

    /// A unification whose flow is still to be found.
    pub(crate) fn unify(variable: Variable, value: Value, span: Span) -> Self {
        Self::with_flow(variable, value, Flow::Unknown, span)
    }

    pub(crate) fn with_flow(variable: Variable, value: Value, flow: Flow, span: Span) -> Self {
        Self::new(
            GoalKind::Unify(Unification {
                variable,
                value,
                flow,
            }),
            span,
        )
    }

    /// Moves the goal out, leaving `true`.
    pub(crate) fn take(&mut self) -> Self {
        let empty = Self::new(GoalKind::Conjunction(Vec::new()), self.span);
        std::mem::replace(self, empty)
    }

    pub(crate) fn is_true(&self) -> bool {
        matches!(&self.kind, GoalKind::Conjunction(goals) if goals.is_empty())
    }

    pub(crate) fn is_fail(&self) -> bool {
        matches!(&self.kind, GoalKind::Disjunction(goals) if goals.is_empty())
    }
}

impl Value {
    /// A functor with no existential types.
    pub(crate) fn functor(functor: Functor, arguments: Vec<Variable>) -> Self {
        Self::Functor {
            functor,
            arguments,
            existential_types: Vec::new(),
            is_new: false,
        }
    }
}
