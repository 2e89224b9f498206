//! Explicit quantifiers, which give their variables and state variables new meanings.

use vm_grammar::{Span, Term};

use super::context::{Desugarer, Shadowed};
use super::state::state_pair;
use crate::goal::{Goal, GoalKind, Scope};

/// What to undo at the end of a quantifier's reach.
pub(super) struct Quantified {
    shadowed: Shadowed,
    state_depth: usize,
}

impl Desugarer<'_> {
    pub fn exists(
        &mut self,
        variables: &Term,
        span: Span,
        inner: impl FnOnce(&mut Self) -> Goal,
    ) -> Goal {
        let quantified = self.quantify(variables);
        let scope = Scope::Quantified(self.shadowing(&quantified.shadowed));
        let goal = inner(self);
        self.unquantify(quantified);
        Goal::new(GoalKind::Scope(scope, Box::new(goal)), span)
    }

    pub fn quantify(&mut self, list: &Term) -> Quantified {
        let state_depth = self.clause.states.depth();
        let mut names = Vec::new();
        for element in self.list_of(list, "variables") {
            match (element.as_variable(), state_pair(element)) {
                (Some(name), _)
                    if name.as_str() != "_" && names.iter().any(|(other, _)| *other == name) =>
                {
                    self.error(
                        element.span,
                        format!("`{name}` is listed twice"),
                        "remove one of them",
                    )
                }
                (Some(name), _) => names.push((name, element.span)),
                (_, Some(name)) => self.clause.states.introduce(name),
                _ => self.error(
                    element.span,
                    "only variables can be quantified",
                    "write `X`, or `!X` for a state variable",
                ),
            }
        }
        Quantified {
            shadowed: self.shadow(names),
            state_depth,
        }
    }

    pub fn unquantify(&mut self, quantified: Quantified) {
        self.unshadow(quantified.shadowed);
        self.clause.states.leave(quantified.state_depth);
    }
}
