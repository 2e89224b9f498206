//! Checks the purity marks on calls, lambdas and predicates, and gives each goal its purity.

use vm_grammar::Span;

use crate::desugar::Definition;
use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, GoalKind, Lambda, Scope, Unification, Value, VariableName, Variables};
use crate::program::{Origin, PredicateId, Program, Purity};

/// Whether there was no error.
pub(super) fn check(program: &Program, id: PredicateId, definition: &mut Definition) -> bool {
    let mut checker = PurityChecker {
        program,
        variables: &definition.variables,
        has_written_marks: !program.clauses(id).iter().any(|clause| clause.is_generated),
        is_sound: true,
    };
    for clause in &mut definition.clauses {
        checker.goal(&mut clause.goal);
    }
    let predicate = program.predicate(id);
    let is_trusted =
        predicate.origin == Origin::Mutable || predicate.pragmas.promised_purity.is_some();
    if checker.is_sound
        && !is_trusted
        && let Some(error) = impure_body(program, id, definition)
            .or_else(|| differing_clauses(program, id, definition))
    {
        checker.report(error);
    }
    checker.is_sound
}

fn broken_declaration(program: &Program, id: PredicateId, fault: &str) -> Diagnostic {
    let (predicate, shown) = (program.predicate(id), program.show_predicate(id));
    let message = format!(
        "{shown} is declared {}, but {fault}",
        predicate.purity.name()
    );
    Diagnostic::error(predicate.span, message)
}

fn impure_body(program: &Program, id: PredicateId, definition: &Definition) -> Option<Diagnostic> {
    let declared = program.predicate(id).purity;
    let mut bodies = definition.clauses.iter().map(|clause| &clause.goal);
    let goal = bodies.find(|goal| goal.purity > declared)?;
    let (declared, found) = (declared.name(), goal.purity.name());
    let error = broken_declaration(program, id, &format!("its body is {found}"))
        .label(cause(goal), format!("this is {found}"))
        .help(format!(
            "declare it `{found}`, or put the goal in a `promise_{declared}` scope"
        ));
    Some(error)
}

/// Clauses for single modes need not mean the same, so they are impure unless promised to.
fn differing_clauses(
    program: &Program,
    id: PredicateId,
    definition: &Definition,
) -> Option<Diagnostic> {
    const HELP: &str = "if they all mean the same, say so with `:- pragma promise_equivalent_clauses(Name/Arity).`";
    let predicate = program.predicate(id);
    let is_unpromised = predicate.purity != Purity::Impure
        && !predicate.pragmas.promises_equivalent_clauses
        && predicate.origin == Origin::Written
        && !program.module(predicate.module).is_library
        && predicate.modes.len() > 1
        && definition
            .clauses
            .iter()
            .any(|clause| clause.mode.is_some());
    let fault = "has different clauses for different modes";
    is_unpromised.then(|| broken_declaration(program, id, fault).help(HELP))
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
                self.lambda(lambda, goal.span);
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

    fn lambda(&mut self, lambda: &Lambda, span: Span) {
        if lambda.goal.purity > lambda.purity {
            let (declared, found) = (lambda.purity.name(), lambda.goal.purity.name());
            let message = format!("this lambda is {declared}, but its body is {found}");
            let error = Diagnostic::error(span, message)
                .label(cause(&lambda.goal), format!("this is {found}"));
            self.report(error.help(format!("write `{found}` before its `pred` or `func`")));
        }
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
