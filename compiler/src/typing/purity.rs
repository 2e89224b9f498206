//! Checks the purity marks on calls, lambdas and predicates, and gives each goal its purity.

use vm_grammar::Span;

use crate::desugar::Definition;
use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, GoalKind, Scope, Unification, Value, VariableName, Variables};
use crate::program::{Origin, PredicateId, Program, Purity};

/// Whether there was no error.
pub(super) fn check(program: &Program, id: PredicateId, definition: &mut Definition) -> bool {
    let predicate = program.predicate(id);
    let mut checker = PurityChecker {
        program,
        variables: &definition.variables,
        has_written_marks: !program.clauses(id).iter().any(|clause| clause.is_generated),
        is_sound: true,
    };
    definition
        .clauses
        .iter_mut()
        .for_each(|clause| checker.goal(&mut clause.goal));
    if !checker.is_sound
        || predicate.origin == Origin::Mutable
        || predicate.pragmas.promised_purity.is_some()
    {
        return checker.is_sound;
    }
    let shown = || {
        format!(
            "{} is declared {}",
            program.show_predicate(id),
            predicate.purity.name()
        )
    };
    if let Some(goal) = definition
        .clauses
        .iter()
        .map(|clause| &clause.goal)
        .find(|goal| goal.purity > predicate.purity)
    {
        let error = Diagnostic::error(
            predicate.span,
            format!("{}, but its body is {}", shown(), goal.purity.name()),
        );
        let help = format!(
            "declare it `{}`, or put the goal in a `promise_{}` scope",
            goal.purity.name(),
            predicate.purity.name()
        );
        checker.report(
            error
                .label(cause(goal), format!("this is {}", goal.purity.name()))
                .help(help),
        );
    } else if predicate.purity != Purity::Impure
        && !predicate.pragmas.promises_equivalent_clauses
        && predicate.origin == Origin::Written
        && !program.module(predicate.module).is_library
        && definition
            .clauses
            .iter()
            .any(|clause| clause.mode.is_some())
        && predicate.modes.len() > 1
    {
        let error = Diagnostic::error(
            predicate.span,
            format!("{}, but has different clauses for different modes", shown()),
        );
        checker.report(error.help("if they all mean the same, say so with `:- pragma promise_equivalent_clauses(Name/Arity).`"));
    }
    checker.is_sound
}

/// The first leaf that is as impure as the whole goal.
fn cause(goal: &Goal) -> Span {
    let mut found = None;
    goal.for_each_child(&mut |child| {
        found = found.or_else(|| (child.purity == goal.purity).then(|| cause(child)))
    });
    found.unwrap_or(goal.span)
}

struct PurityChecker<'a> {
    program: &'a Program,
    variables: &'a Variables,
    /// Generated clauses carry no marks.
    has_written_marks: bool,
    is_sound: bool,
}

impl PurityChecker<'_> {
    fn report(&mut self, error: Diagnostic) {
        self.is_sound = false;
        self.program.report(error);
    }

    /// On entry, a leaf's purity is the mark that the user gave it.
    fn goal(&mut self, goal: &mut Goal) {
        let mut inner = Purity::Pure;
        goal.for_each_child_mut(&mut |child| {
            self.goal(child);
            inner = inner.max(child.purity);
        });
        goal.purity = match &goal.kind {
            GoalKind::Call(call) => self.call(call.predicate, goal),
            GoalKind::ClosureCall(_) => goal.purity,
            GoalKind::Unify(Unification {
                value: Value::Lambda(lambda),
                ..
            }) => {
                if inner > lambda.purity {
                    let message = format!(
                        "this lambda is {}, but its body is {}",
                        lambda.purity.name(),
                        inner.name()
                    );
                    let error = Diagnostic::error(goal.span, message)
                        .label(cause(&lambda.goal), format!("this is {}", inner.name()));
                    self.report(error.help(format!(
                        "write `{}` before its `pred` or `func`",
                        inner.name()
                    )));
                }
                Purity::Pure
            }
            // In `impure f(X) = g(Y)`, both sides have the mark, and one of them may need it.
            GoalKind::Unify(unification)
                if goal.purity != Purity::Pure
                    && self.has_written_marks
                    && self.variables[unification.variable].name != VariableName::Temporary =>
            {
                let message = format!(
                    "this unification calls no function, so it cannot be marked `{}`",
                    goal.purity.name()
                );
                self.report(Diagnostic::error(goal.span, message).help("remove the mark"));
                Purity::Pure
            }
            GoalKind::Scope(Scope::PromisePurity(purity), _) => *purity,
            GoalKind::Scope(Scope::Trace { .. }, _) => Purity::Pure,
            _ => inner,
        };
    }

    fn call(&mut self, callee: PredicateId, goal: &Goal) -> Purity {
        let purity = self.program.predicate(callee).purity;
        let is = || {
            format!(
                "{} is {}",
                self.program.show_predicate(callee),
                purity.name()
            )
        };
        if self.has_written_marks && goal.purity < purity {
            let error = Diagnostic::error(
                goal.span,
                format!("{}, but this call is not marked so", is()),
            );
            self.report(error.help(format!(
                "write `{0} p(...)`, or `{0} X = f(...)` for a function",
                purity.name()
            )));
        } else if self.has_written_marks && goal.purity > purity {
            let message = format!(
                "{}, so this call need not be marked `{}`",
                is(),
                goal.purity.name()
            );
            self.program.report(Diagnostic::warning(goal.span, message));
        }
        purity
    }
}
