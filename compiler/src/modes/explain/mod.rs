//! The messages of mode errors.

mod mismatch;

use vm_grammar::Span;

use super::failure::{Barrier, Failure, Problem, User};
use super::insts::Inst;
use super::show;
use super::state::{Impossibility, State};
use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, Variable, VariableName};
use crate::program::{PredicateId, PredicateKind, ProcedureId, Program};

const MOST_MODES_LISTED: usize = 4;

pub(super) struct Explainer<'a> {
    program: &'a Program,
    state: &'a State<'a>,
    procedure: ProcedureId,
    head: &'a [Variable],
    clause: &'a Goal,
    /// Whether `clause` is only one disjunct of a clause's body.
    pub is_branch: bool,
}

impl<'a> Explainer<'a> {
    pub fn new(
        state: &'a State<'a>,
        procedure: ProcedureId,
        head: &'a [Variable],
        clause: &'a Goal,
    ) -> Self {
        Explainer {
            program: state.insts.program,
            state,
            procedure,
            head,
            clause,
            is_branch: false,
        }
    }

    fn name(&self, variable: Variable) -> String {
        show::variable(self.program, &self.state.variables, variable)
    }

    fn inst(&self, inst: Inst) -> String {
        format!("`{}`", show::inst(self.state.insts, inst))
    }

    fn has_several_modes(&self, predicate: PredicateId) -> bool {
        self.program.predicate(predicate).modes.len() > 1
    }

    fn position(&self, predicate: PredicateId, position: usize) -> String {
        let owner = self.program.predicate(predicate);
        if owner.kind == PredicateKind::Function && position + 1 == owner.argument_count {
            return "the result".to_owned();
        }
        format!("argument {}", position + 1)
    }

    fn user(&self, user: User) -> String {
        match user {
            User::Call(predicate, position) | User::Currying(predicate, position) => {
                format!(
                    "{} of {}",
                    self.position(predicate, position),
                    self.program.show_predicate(predicate)
                )
            }
            User::ClosureArgument(closure, position) => {
                format!(
                    "argument {} of the call to {}",
                    position + 1,
                    self.name(closure)
                )
            }
            User::CalledClosure => "this call".to_owned(),
            User::Unification(_) | User::Deconstruction => "this unification".to_owned(),
            User::Construction => "this term".to_owned(),
            User::Field(position) => format!("field {} of this term", position + 1),
            User::Lambda => "this lambda expression".to_owned(),
            User::Coercion => "this `coerce`".to_owned(),
        }
    }

    /// `None` if the failure only follows from an error that has been reported.
    pub fn failure(&self, failure: &Failure) -> Option<Diagnostic> {
        let Failure { span, variable, .. } = *failure;
        let diagnostic = match failure.problem {
            Problem::Unbound(user) => self.unbound(span, variable, user),
            Problem::Hole => self.unbound(span, variable, User::Construction),
            Problem::WrongInst { user, have, need } => {
                self.wrong_inst(span, variable, user, have, need)
            }
            Problem::StillNeeded(user) => self.still_needed(span, variable, user),
            Problem::Barred(barrier, place) => self.barred(span, variable, barrier, place),
            Problem::BranchesDiffer { binding, lacking } => {
                self.branches_differ(span, variable, binding, lacking)
            }
            Problem::WrongResult {
                position,
                have,
                need,
                in_lambda,
            } => self.wrong_result(span, variable, position, (have, need), in_lambda),
            Problem::NotCallable {
                have,
                argument_count,
            } => self.not_callable(span, variable, have, argument_count),
            Problem::AmbiguousClosure(predicate) => self.ambiguous_closure(span, predicate),
            Problem::ClosureWithoutDeterminism(predicate) => {
                let name = self.program.show_predicate(predicate);
                Diagnostic::error(
                    span,
                    format!(
                        "{name} is used as a value, so it must declare its mode and determinism"
                    ),
                )
                .label(span, "used as a value here")
                .label(self.program.predicate(predicate).span, "declare them here")
            }
            Problem::ClosureTest => Diagnostic::error(span, "closures cannot be compared")
                .label(
                    span,
                    format!(
                        "{} is bound already, so this would be a test",
                        self.name(variable)
                    ),
                )
                .help("give this closure a variable of its own"),
            Problem::CannotCoerce {
                have,
                target,
                ref functor,
            } => self.cannot_coerce(span, variable, have, target, functor.as_ref()),
            Problem::PassesImpure(impure) => self.passes_impure(span, variable, impure),
            Problem::PartialTerm => {
                let name = self.name(variable);
                Diagnostic::error(
                    span,
                    format!(
                        "{name} has unbound parts, and this use of such a term is not supported"
                    ),
                )
                .label(span, format!("this would have to fill in {name}"))
                .help("build the term once all its parts are known")
            }
            Problem::NoInferredMode(predicate, ref reason) => {
                let name = self.program.show_predicate(predicate);
                Diagnostic::error(
                    span,
                    format!("no mode of {name} can be inferred for this call"),
                )
                .label(span, "with the arguments that are bound here")
                .label(reason.span, reason.message.clone())
            }
            Problem::UnknownType => Diagnostic::error(
                span,
                "this goal needs an existential type before any goal can supply it",
            )
            .label(span, "the type is not known here")
            .help("the goal that binds the type must not depend on this one"),
            Problem::Reported => return None,
        };
        Some(self.in_mode(diagnostic))
    }

    fn in_mode(&self, diagnostic: Diagnostic) -> Diagnostic {
        if !self.has_several_modes(self.procedure.predicate) {
            return diagnostic;
        }
        diagnostic.note(format!(
            "this is in {}",
            show::procedure(self.program, self.procedure)
        ))
    }

    fn with_modes_of(&self, diagnostic: Diagnostic, user: User) -> Diagnostic {
        match user {
            User::Call(predicate, _) | User::Currying(predicate, _)
                if self.has_several_modes(predicate) =>
            {
                diagnostic.note(match self.program.predicate(predicate).modes.len() {
                    count if count > MOST_MODES_LISTED => {
                        format!("none of its {count} modes fits, and this is the nearest")
                    }
                    _ => format!("none of its modes fits: {}", self.all_modes(predicate)),
                })
            }
            _ => diagnostic,
        }
    }

    fn all_modes(&self, predicate: PredicateId) -> String {
        let count = self.program.predicate(predicate).modes.len() as u32;
        let shown = (0..count).map(|mode| {
            format!(
                "`{}`",
                show::modes(self.program, ProcedureId { predicate, mode })
            )
        });
        show::list(shown.collect(), "and")
    }

    fn unbound(&self, span: Span, variable: Variable, user: User) -> Diagnostic {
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
        let help = match (user, self.state.variables[variable].name) {
            (User::Deconstruction, _) => "to build a term with existential types, write `'new f'(...)`".to_owned(),
            (_, VariableName::State(name, _)) => format!("give `!:{name}` a value before this goal"),
            (User::Lambda, _) => "a lambda expression can only read the variables around it; to return a value, give it an output argument".to_owned(),
            _ if self.head.contains(&variable) => format!("{name} is an output of this clause: bind it in some goal, or make it an input"),
(_, VariableName::Written(_)) if self.other_use(span, variable).is_none() => {
                format!("{name} occurs nowhere else in this clause: check its spelling")
            }
            _ => format!("bind {name} in some goal of this clause, or make it an input"),
        };
        let diagnostic = Diagnostic::error(span, message)
            .label(span, format!("{name} is unbound here"))
            .help(help);
        self.with_modes_of(diagnostic, user)
    }

    /// Another goal of the clause that mentions the variable, by preference a later one.
    fn other_use(&self, span: Span, variable: Variable) -> Option<Span> {
        let mut uses = Vec::new();
        let mut pending = vec![self.clause];
        while let Some(goal) = pending.pop() {
            goal.for_each_own_variable(&mut |own| {
                uses.extend((*own == variable).then_some(goal.span))
            });
            goal.for_each_child(&mut |child| pending.push(child));
        }
        uses.into_iter()
            .filter(|&other| other != span)
            .min_by_key(|other| (other.start < span.start, other.start))
    }

    fn still_needed(&self, span: Span, variable: Variable, user: User) -> Diagnostic {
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

    fn barred(&self, span: Span, variable: Variable, barrier: Barrier, place: Span) -> Diagnostic {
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

    fn branches_differ(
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

    fn ambiguous_closure(&self, span: Span, predicate: PredicateId) -> Diagnostic {
        let name = self.program.show_predicate(predicate);
        Diagnostic::error(
            span,
            format!("{name} has several modes, so it cannot be used as a value"),
        )
        .label(span, "which mode is meant here?")
        .note(format!("its modes are {}", self.all_modes(predicate)))
        .help("call it from a lambda expression that declares the mode you want")
    }

    fn passes_impure(&self, span: Span, variable: Variable, impure: Span) -> Diagnostic {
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

    /// A goal that fails in one mode may well be of use in another, so only a sole mode warns.
    pub fn impossibility(&self, found: &Impossibility) -> Option<Diagnostic> {
        let owner = self.program.predicate(self.procedure.predicate);
        if self.has_several_modes(self.procedure.predicate)
            || self.program.module(owner.module).is_library
        {
            return None;
        }
        let known = format!(
            "{} is {} here",
            self.name(found.variable),
            self.inst(found.have.shared())
        );
        let warning = Diagnostic::warning(
            found.span,
            "this unification always fails, so its clause or branch can never succeed",
        );
        Some(warning.label(found.span, known))
    }
}
