//! The messages of mode errors.

use std::collections::BTreeMap;

use vm_grammar::Span;

use super::failure::{Barrier, Failure, Problem, User};
use super::insts::{Inst, Shape};
use super::matching::Latitude;
use super::show;
use super::state::{Impossibility, State};
use crate::diagnostics::Diagnostic;
use crate::goal::{Functor, Goal, Variable, VariableName};
use crate::program::{PredicateId, PredicateKind, ProcedureId, Program};

const MOST_MODES_LISTED: usize = 4;
const MOST_SOURCES: usize = 6;

pub(super) struct Explainer<'a> {
    program: &'a Program,
    state: &'a State<'a>,
    procedure: ProcedureId,
    clause: &'a Goal,
}

impl<'a> Explainer<'a> {
    pub fn new(state: &'a State<'a>, procedure: ProcedureId, clause: &'a Goal) -> Self {
        Explainer {
            program: state.insts.program,
            state,
            procedure,
            clause,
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

    fn differ_only_in_uniqueness(&self, variable: Variable, have: Inst, need: Inst) -> bool {
        let latitude = Latitude {
            ignores_uniqueness: true,
            ..Latitude::default()
        };
        !matches!(self.state.insts.view(need).shape, Shape::Closure(_))
            && self
                .state
                .insts
                .matches(have, need, self.state.type_of(variable), latitude)
    }

    /// What to do about a value whose inst is not the one needed.
    fn advice(&self, diagnostic: Diagnostic, have: Inst, need: Inst) -> Diagnostic {
        let insts = self.state.insts;
        match (insts.view(have).shape, insts.view(need).shape) {
            (Shape::Ground, Shape::Closure(_)) if !insts.summary(have).has_unusual_function => diagnostic.help(
                format!("a plain `in` or `out` forgets a closure's modes: pass it as `in({})`", show::inst(insts, need)),
            ),
            (_, Shape::Ground) if insts.summary(have).has_unusual_function => diagnostic.note(
                "a function can only pass for `ground` if it can be called as `func(in, ..., in) = out is det`",
            ),
            _ => diagnostic,
        }
    }

    fn wrong_inst(
        &self,
        span: Span,
        variable: Variable,
        user: User,
        have: Inst,
        need: Inst,
    ) -> Diagnostic {
        let (name, place) = (self.name(variable), self.user(user));
        let diagnostic = if need.is_free() {
            Diagnostic::error(
                span,
                format!("{place} is an output, so a closure cannot hold it"),
            )
            .label(span, format!("{name} is given for it here"))
            .help("write a lambda expression instead")
        } else if self.differ_only_in_uniqueness(variable, have, need) {
            Diagnostic::error(
                span,
                format!("{place} needs a unique value, but {name} may be shared"),
            )
            .label(span, format!("there may be other references to {name}"))
            .help("take it with mode `di`, use it once, and keep it out of lambda expressions")
        } else {
            let (has, needs) = (self.inst(have), self.inst(need));
            let diagnostic = Diagnostic::error(
                span,
                format!("{place} must be {needs}, but {name} is {has}"),
            );
            self.advice(
                diagnostic.label(span, format!("{name} is {has} here")),
                have,
                need,
            )
        };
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
            format!("{what} cannot bind {name}, which is used outside it"),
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

    fn wrong_result(
        &self,
        span: Span,
        variable: Variable,
        position: usize,
        (have, need): (Inst, Inst),
        in_lambda: bool,
    ) -> Diagnostic {
        let span = if in_lambda {
            span
        } else {
            show::clause_head(self.program.clauses(self.procedure.predicate), span)
        };
        let (place, owner) = if in_lambda {
            (
                format!("argument {}", position + 1),
                "this lambda expression",
            )
        } else {
            (
                self.position(self.procedure.predicate, position),
                "this clause",
            )
        };
        let subject = match self.state.variables[variable].name {
            VariableName::Written(_) | VariableName::State(..) => {
                format!("{place}, {},", self.name(variable))
            }
            _ => place,
        };
        let diagnostic = if have.is_free() {
            Diagnostic::error(
                span,
                format!("{subject} is an output, but {owner} does not bind it"),
            )
            .label(span, format!("it is still unbound at the end of {owner}"))
            .help("give it a value, and check the spelling of the variables that should carry it")
        } else if self.differ_only_in_uniqueness(variable, have, need) {
            Diagnostic::error(
                span,
                format!(
                    "{subject} must be unique, but {owner} gives it a value that may be shared"
                ),
            )
            .label(span, "there may be other references to it")
            .help("declare it `out`, or return a value that nothing else refers to")
        } else {
            let message = format!(
                "{subject} must end as {}, but {owner} leaves it {}",
                self.inst(need),
                self.inst(have)
            );
            self.advice(
                Diagnostic::error(span, message).label(span, format!("at the end of {owner}")),
                have,
                need,
            )
        };
        let diagnostic = self.with_sources(diagnostic, variable);
        let declaration = self.program.mode_declaration(self.procedure).span;
        if in_lambda {
            diagnostic
        } else {
            diagnostic.label(declaration, "its mode is declared here")
        }
    }

    /// Where several branches bind the variable, shows what the first of them give it.
    fn with_sources(&self, diagnostic: Diagnostic, variable: Variable) -> Diagnostic {
        let own = self
            .state
            .history
            .iter()
            .filter(|(bound, ..)| *bound == variable);
        let sources: BTreeMap<Span, Inst> = own.map(|&(_, span, inst)| (span, inst)).collect();
        let shown = if sources.len() > 1 { MOST_SOURCES } else { 0 };
        sources
            .into_iter()
            .take(shown)
            .fold(diagnostic, |diagnostic, (span, inst)| {
                diagnostic.label(span, format!("in this branch it is {}", self.inst(inst)))
            })
    }

    fn not_callable(
        &self,
        span: Span,
        variable: Variable,
        have: Inst,
        argument_count: usize,
    ) -> Diagnostic {
        let name = self.name(variable);
        if matches!(self.state.insts.view(have).shape, Shape::Closure(_)) {
            let message = format!(
                "{name} is called with {argument_count} arguments, but its inst is {}",
                self.inst(have)
            );
            return Diagnostic::error(span, message).label(span, "called here");
        }
        Diagnostic::error(span, format!("{name} cannot be called, because its modes and determinism are not known"))
            .label(span, format!("{name} is just {} here", self.inst(have)))
            .help("pass it with a higher-order mode such as `in(pred(in, out) is det)`; in a field, write the modes in its type")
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

    fn cannot_coerce(
        &self,
        span: Span,
        variable: Variable,
        have: Inst,
        target: Variable,
        functor: Option<&Functor>,
    ) -> Diagnostic {
        let name = self.name(variable);
        let of = self.state.type_of(target);
        let mut is_closed = true;
        of.for_each_variable(&mut |_| is_closed = false);
        let target = if is_closed {
            format!("`{}`", self.program.show_type(of, &[]))
        } else {
            "the type wanted".to_owned()
        };
        let example = functor.map_or("a value".to_owned(), |functor| {
            show::functor(self.program, functor)
        });
        Diagnostic::error(
            span,
            format!("{name} may hold {example}, for which {target} has no room"),
        )
        .label(span, format!("{name} is {} here", self.inst(have.shared())))
        .help("before `coerce`, switch on the value to rule that out")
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
