//! The messages of mode errors.

mod binding;
mod closures;
mod mismatch;

use vm_grammar::Span;

use super::failure::{Failure, Problem, User};
use super::insts::Inst;
use super::show;
use super::state::{Impossibility, State};
use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, Variable};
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
        self.state.variables[variable].describe(self.program)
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
            Problem::Hole { .. } => self.unbound(span, variable, User::Construction),
            Problem::WrongInst { user, have, need } => {
                self.wrong_inst(span, variable, user, have, need)
            }
            Problem::StillNeeded(user) => self.still_needed(span, variable, user),
            Problem::Barred(barrier, place) => self.barred(span, variable, barrier, place),
            Problem::BranchesDiffer { binding, lacking } => {
                self.branches_differ(span, variable, binding, lacking)
            }
            Problem::InstForgotten { branch, have } => {
                self.inst_forgotten(span, variable, branch, have)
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
                self.closure_without_determinism(span, predicate)
            }
            Problem::ClosureTest => self.closure_test(span, variable),
            Problem::CannotCoerce {
                have,
                target,
                ref functor,
            } => self.cannot_coerce(span, variable, have, target, functor.as_ref()),
            Problem::PassesImpure(impure) => self.passes_impure(span, variable, impure),
            Problem::PartialTerm => self.partial_term(span, variable),
            Problem::SharedHole => self.shared_hole(span, variable),
            Problem::NoInferredMode(predicate, ref reason) => {
                self.no_inferred_mode(span, predicate, reason)
            }
            Problem::UnknownType => binding::unknown_type(span),
            Problem::Reported => return None,
        };
        Some(self.in_mode(diagnostic))
    }

    fn no_inferred_mode(
        &self,
        span: Span,
        predicate: PredicateId,
        reason: &Diagnostic,
    ) -> Diagnostic {
        let name = self.program.show_predicate(predicate);
        Diagnostic::error(
            span,
            format!("no mode of {name} can be inferred for this call"),
        )
        .label(span, "with the arguments that are bound here")
        .label(reason.span, reason.message.clone())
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
