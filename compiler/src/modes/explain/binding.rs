//! The messages for a variable that has no value where one is needed, or gets one where it may not.

use vm_grammar::Span;

use super::Explainer;
use crate::diagnostics::Diagnostic;
use crate::goal::{Variable, VariableName};
use crate::modes::failure::{Barrier, User};
use crate::prompt::GOAL_MODULE;

impl Explainer<'_> {
    pub(super) fn unbound(&self, span: Span, variable: Variable, user: User) -> Diagnostic {
        let name = self.name(variable);
        let message = match user {
            User::Unification(other) => {
                format!("neither {} nor {name} is ever bound", self.name(other))
            }
            User::CalledClosure => format!("{name} is called, but nothing binds it"),
            _ => format!(
                "nothing binds {name}, but {} needs its value",
                self.user(user)
            ),
        };
        let help = self.how_to_bind(span, variable, user);
        let diagnostic = Diagnostic::error(span, message)
            .label(span, format!("{name} is unbound here"))
            .help(help);
        self.with_modes_of(diagnostic, user)
    }

    fn is_typed_goal(&self) -> bool {
        let module = self.program.predicate(self.procedure.predicate).module;
        self.program.module(module).name == GOAL_MODULE
    }

    fn how_to_bind(&self, span: Span, variable: Variable, user: User) -> String {
        const NEW: &str = "to build a term with existential types, write `'new f'(...)`";
        const LAMBDA: &str = "a lambda expression can only read the variables around it; to return a value, give it an output argument";
        let name = self.name(variable);
        match (user, self.state.variables[variable].name) {
            (User::Deconstruction, _) => NEW.to_owned(),
            (_, VariableName::State(name, _)) => {
                format!("give `!:{name}` a value before this goal")
            }
            (User::Lambda, _) => LAMBDA.to_owned(),
            _ if self.is_typed_goal() => format!("bind {name} in some part of this goal"),
            _ if self.head.contains(&variable) => format!(
                "{name} is an output of this clause: bind it in some goal, or make it an input"
            ),
            (_, VariableName::Written(_)) if self.other_use(span, variable).is_none() => {
                format!("{name} occurs nowhere else in this clause: check its spelling")
            }
            _ => format!("bind {name} in some goal of this clause, or make it an input"),
        }
    }

    /// Another goal of the clause that mentions the variable, by preference a later one.
    fn other_use(&self, span: Span, variable: Variable) -> Option<Span> {
        let mut uses = Vec::new();
        self.clause.for_each_goal(&mut |goal| {
            goal.for_each_own_variable(&mut |own| {
                uses.extend((*own == variable).then_some(goal.span))
            });
        });
        uses.into_iter()
            .filter(|&other| other != span)
            .min_by_key(|other| (other.start < span.start, other.start))
    }

    pub(super) fn still_needed(&self, span: Span, variable: Variable, user: User) -> Diagnostic {
        let name = self.name(variable);
        let diagnostic = Diagnostic::error(
            span,
            format!(
                "{name} is destroyed by {}, but is needed afterwards",
                self.user(user)
            ),
        )
        .label(span, format!("this destroys {name}"));
        match self.other_use(span, variable).filter(|other| other.start > span.start) {
            Some(later) => diagnostic
                .label(later, "and this uses the old value")
                .help("use the new value that the call returns; a state variable such as `!IO` does that for you"),
            None => diagnostic.help(format!(
                "{name} belongs to the caller or to the goals around: take it with a destructive mode such as `di` or `array_di`, or work on a copy"
            )),
        }
    }

    pub(super) fn barred(
        &self,
        span: Span,
        variable: Variable,
        barrier: Barrier,
        place: Span,
    ) -> Diagnostic {
        let name = self.name(variable);
        let (what, help) = match barrier {
            Barrier::Condition => (
                "the condition of an if-then-else",
                "bind a new variable in the condition, and copy it in the `then` branch",
            ),
            Barrier::Try => (
                "the goal of a `try` with an `else`",
                "bind a new variable there, and copy it in the `then` branch",
            ),
            Barrier::Negation => (
                "a negation",
                "bind it before the negation, or use another name inside",
            ),
            Barrier::Input => {
                let message = format!(
                    "the mode of {name} leaves its unbound parts unbound, but this binds one"
                );
                return Diagnostic::error(span, message)
                    .label(span, format!("this would fill in {name}"))
                    .help("give it a mode whose final inst has that part bound");
            }
            Barrier::Trace => (
                "a trace goal",
                "bind it before the trace goal, or use another name inside",
            ),
        };
        let diagnostic = Diagnostic::error(
            span,
            format!("{what} cannot bind {name}, which belongs outside it"),
        )
        .label(span, format!("this would bind {name}"))
        .help(help);
        if place.start < span.start {
            diagnostic.label(place, format!("inside {what}"))
        } else {
            diagnostic
        }
    }

    pub(super) fn branches_differ(
        &self,
        span: Span,
        variable: Variable,
        binding: Span,
        lacking: Span,
    ) -> Diagnostic {
        let name = self.name(variable);
        Diagnostic::error(
            span,
            format!("{name} is bound in some branches but not in others"),
        )
        .label(span, "the branches of this goal disagree")
        .label(lacking, format!("this branch does not bind {name}"))
        .label(binding, "this one does")
        .help(format!(
            "{name} is needed afterwards, so bind it in every branch"
        ))
    }

    pub(super) fn passes_impure(&self, span: Span, variable: Variable, impure: Span) -> Diagnostic {
        let name = self.name(variable);
        let diagnostic = Diagnostic::error(span, format!("{name} is needed before it is bound, and goals are not reordered around an impure one"))
            .label(span, format!("{name} is unbound here"))
            .help(format!("move the goal that binds {name} before this one"));
        if impure == span {
            diagnostic
        } else {
            diagnostic.label(impure, "this goal is impure")
        }
    }

    pub(super) fn partial_term(&self, span: Span, variable: Variable) -> Diagnostic {
        let name = self.name(variable);
        let message =
            format!("{name} has unbound parts, and this use of such a term is not supported");
        Diagnostic::error(span, message)
            .label(span, format!("this would have to fill in {name}"))
            .help("build the term once all its parts are known")
    }

    pub(super) fn shared_hole(&self, span: Span, variable: Variable) -> Diagnostic {
        let name = self.name(variable);
        let message = format!("an unbound part of {name} would also be a part of another term");
        Diagnostic::error(span, message)
            .label(span, "the unbound parts of terms must be distinct here")
            .help("bind that part first, or build a second term")
    }
}

pub(super) fn unknown_type(span: Span) -> Diagnostic {
    let message = "this goal needs an existential type before any goal can supply it";
    Diagnostic::error(span, message)
        .label(span, "the type is not known here")
        .note("a type is not known outside the branch, negation, lambda or closure that binds it")
        .help("the goal that binds the type must not depend on this one")
}
