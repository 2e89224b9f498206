//! Connectives: conjunction, disjunction, if-then-else, negation and implication.

use vm_grammar::{Span, Term};

use super::context::Desugarer;
use super::state::{Branch, Snapshot};
use crate::goal::{Goal, GoalKind, IfThenElse, Scope};

/// Grammar rules share the connectives with plain goals, and differ in their leaves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Syntax {
    Plain,
    Grammar,
}

pub(super) fn conjoin(goals: Vec<Goal>, span: Span) -> Goal {
    let span = goals.first().map_or(span, |first| first.span);
    Goal::conjunction(goals, span)
}

/// The condition and the two branches of an if-then-else in either spelling.
pub fn if_then_else_parts(term: &Term) -> Option<[&Term; 3]> {
    let (name, [left, otherwise]) = term.functor()? else {
        return None;
    };
    match (name, left.functor()?) {
        (";", ("->", [condition, then])) => Some([condition, then, otherwise]),
        ("else", ("if", [inner])) => match inner.functor()? {
            ("then", [condition, then]) => Some([condition, then, otherwise]),
            _ => None,
        },
        _ => None,
    }
}

pub(super) fn if_then_else(condition: Goal, then: Goal, otherwise: Goal, span: Span) -> Goal {
    Goal::new(
        GoalKind::IfThenElse(Box::new(IfThenElse {
            condition,
            then,
            otherwise,
        })),
        span,
    )
}

/// Adds a goal to a conjunction, which stays flat.
fn push(goal: Goal, goals: &mut Vec<Goal>) {
    match goal.kind {
        GoalKind::Conjunction(inner) => goals.extend(inner),
        _ => goals.push(goal),
    }
}

impl Desugarer<'_> {
    /// Appends the conjuncts that the term stands for.
    pub fn goal(&mut self, term: &Term, syntax: Syntax, goals: &mut Vec<Goal>) {
        if let Some((",", [_, _])) = term.functor() {
            return term
                .operands(",")
                .into_iter()
                .for_each(|conjunct| self.goal(conjunct, syntax, goals));
        }
        match self
            .connective(term, syntax)
            .or_else(|| self.scope(term, syntax))
        {
            Some(goal) => push(goal, goals),
            None if syntax == Syntax::Grammar => self.grammar_leaf(term, goals),
            None => self.leaf(term, goals),
        }
    }

    pub fn single_goal(&mut self, term: &Term, syntax: Syntax) -> Goal {
        let mut goals = Vec::new();
        self.goal(term, syntax, &mut goals);
        conjoin(goals, term.name_span())
    }

    fn connective(&mut self, term: &Term, syntax: Syntax) -> Option<Goal> {
        let span = term.name_span();
        if let Some(parts) = if_then_else_parts(term) {
            return Some(self.conditional(parts, syntax, span, &|this, term, goals| {
                this.goal(term, syntax, goals)
            }));
        }
        Some(match term.functor()? {
            (";", [_, _]) => self.disjunction(term, syntax),
            ("&", [_, _]) => self.parallel_conjunction(term, syntax),
            ("not" | "\\+", [inner]) => self.negation(span, |this| this.single_goal(inner, syntax)),
            ("some", [variables, inner]) => {
                self.exists(variables, span, |this| this.single_goal(inner, syntax))
            }
            ("all", [variables, inner]) => self.negation(span, |this| {
                this.exists(variables, span, |this| {
                    this.negation(span, |this| this.single_goal(inner, syntax))
                })
            }),
            (arrow @ ("=>" | "<="), sides @ [_, _])
                if syntax == Syntax::Plain && sides.iter().any(|side| self.is_value(side)) =>
            {
                self.report_comparison(arrow, span);
                Goal::conjunction(Vec::new(), span)
            }
            ("=>", [premise, conclusion]) | ("<=", [conclusion, premise]) => {
                self.implication(premise, conclusion, syntax, span)
            }
            ("<=>", [left, right]) => self.equivalence(left, right, syntax, span),
            ("then" | "else" | "catch" | "catch_any", [_, _]) | ("try", [_, _])
                if super::try_goals::is_try(term) =>
            {
                self.try_goal(term, syntax)
            }
            ("if", [inner]) if syntax == Syntax::Grammar && inner.split("then").1.is_some() => {
                // In a grammar rule, a missing else part consumes nothing.
                let parts = vec![term.clone(), Term::atom("[]", span)];
                self.single_goal(&Term::compound("else", parts, span), syntax)
            }
            ("->" | "then" | "else", [_, _]) | ("if", [_]) => {
                self.report_incomplete_conditional(term);
                Goal::conjunction(Vec::new(), span)
            }
            _ => return None,
        })
    }

    fn parallel_conjunction(&mut self, term: &Term, syntax: Syntax) -> Goal {
        let span = term.name_span();
        let parts = term.operands("&").into_iter();
        let parts = parts.map(|part| self.single_goal(part, syntax)).collect();
        let conjunction = Goal::new(GoalKind::Conjunction(parts), span);
        Goal::new(
            GoalKind::Scope(Scope::Parallel, Box::new(conjunction)),
            span,
        )
    }

    /// Reports an implication between values, as other languages write a comparison.
    fn report_comparison(&mut self, arrow: &str, span: Span) {
        let help = match arrow {
            "<=" => "for less than or equal, write `=<`",
            _ => "for greater than or equal, write `>=`",
        };
        let message = format!("`{arrow}` is an implication between goals, not a comparison");
        self.error(span, message, help);
    }

    pub fn report_incomplete_conditional(&mut self, term: &Term) {
        let (message, help) = match term.functor() {
            Some(("->", _)) => (
                "this if-then-else has no else part",
                "write `( Condition -> Then ; Else )`",
            ),
            Some(("if", [inner])) if matches!(inner.functor(), Some(("then", _))) => (
                "this if-then-else has no else part",
                "every `if` needs an `else`; in a goal, `else true` does nothing",
            ),
            _ => (
                "this is not a whole if-then-else",
                "write `( if Condition then Then else Else )`",
            ),
        };
        self.error(term.name_span(), message, help);
    }

    fn disjunction(&mut self, term: &Term, syntax: Syntax) -> Goal {
        let start = self.clause.states.snapshot();
        let mut branches = Vec::new();
        let mut pending = vec![term];
        while let Some(disjunct) = pending.pop() {
            match disjunct.functor() {
                Some((";", [left, right])) if if_then_else_parts(disjunct).is_none() => {
                    pending.extend([right, left])
                }
                _ => {
                    self.clause.states.restore(&start);
                    branches.push(self.branch(disjunct.name_span(), |this, goals| {
                        this.goal(disjunct, syntax, goals)
                    }));
                }
            }
        }
        Goal::new(
            GoalKind::Disjunction(self.join(&start, branches)),
            term.name_span(),
        )
    }

    /// An if-then-else whose branches, goals or expressions, are desugared by `fill`.
    pub fn conditional(
        &mut self,
        [mut condition, then, otherwise]: [&Term; 3],
        syntax: Syntax,
        span: Span,
        fill: &dyn Fn(&mut Self, &Term, &mut Vec<Goal>),
    ) -> Goal {
        let start = self.clause.states.snapshot();
        // A quantifier around the whole condition reaches over the then part.
        let mut quantifiers = Vec::new();
        while let Some(("some", [variables, inner])) = condition.functor() {
            quantifiers.push(self.quantify(variables));
            condition = inner;
        }
        let condition = self.single_goal(condition, syntax);
        let then = self.branch(then.name_span(), |this, goals| fill(this, then, goals));
        for quantified in quantifiers.into_iter().rev() {
            self.unquantify(quantified);
        }
        self.clause.states.restore(&start);
        let otherwise = self.branch(otherwise.name_span(), |this, goals| {
            fill(this, otherwise, goals)
        });
        self.join_conditional(&start, condition, [then, otherwise], span)
    }

    /// The if-then-else of two branches that began at `start`.
    pub fn join_conditional(
        &mut self,
        start: &Snapshot,
        condition: Goal,
        branches: [Branch; 2],
        span: Span,
    ) -> Goal {
        let joined = self.join(start, branches.into()).try_into();
        let [then, otherwise] = joined.expect("two branches were joined");
        if_then_else(condition, then, otherwise, span)
    }

    /// A negation keeps no update of a state.
    pub fn negation(&mut self, span: Span, inner: impl FnOnce(&mut Self) -> Goal) -> Goal {
        let start = self.clause.states.snapshot();
        let goal = inner(self);
        self.clause.states.restore(&start);
        Goal::new(GoalKind::Negation(Box::new(goal)), span)
    }

    fn implication(
        &mut self,
        premise: &Term,
        conclusion: &Term,
        syntax: Syntax,
        span: Span,
    ) -> Goal {
        self.negation(span, |this| {
            let mut goals = Vec::new();
            this.goal(premise, syntax, &mut goals);
            push(
                this.negation(span, |this| this.single_goal(conclusion, syntax)),
                &mut goals,
            );
            conjoin(goals, span)
        })
    }

    fn equivalence(&mut self, left: &Term, right: &Term, syntax: Syntax, span: Span) -> Goal {
        let mut directions = vec![self.implication(left, right, syntax, span)];
        // Variables that the first direction met first are the second's own, unless something
        // else uses them too: as with two lambdas.
        directions.push(self.implication(right, left, syntax, span));
        let enclose = |goal| {
            Goal::new(
                GoalKind::Scope(super::locals::enclosure(), Box::new(goal)),
                span,
            )
        };
        Goal::new(
            GoalKind::Conjunction(directions.into_iter().map(enclose).collect()),
            span,
        )
    }
}
