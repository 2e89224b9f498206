//! The messages for a value that does not have the inst that is needed.

use std::collections::BTreeMap;

use vm_grammar::Span;

use super::Explainer;
use crate::diagnostics::Diagnostic;
use crate::goal::{Functor, Variable, VariableName};
use crate::modes::failure::User;
use crate::modes::insts::{Inst, Shape};
use crate::modes::matching::Latitude;
use crate::modes::show;

const MOST_SOURCES: usize = 6;

impl Explainer<'_> {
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
            (Shape::Ground, Shape::Closure(_)) => diagnostic.help(
                format!("a plain `in` or `out` forgets a closure's modes: pass it as `in({})`", show::inst(insts, need)),
            ),
            (_, Shape::Ground) if insts.summary(have).has_unusual_function => diagnostic.note(
                "a function can only pass for `ground` if it can be called as `func(in, ..., in) = out is det`",
            ),
            _ => diagnostic,
        }
    }

    pub(super) fn wrong_inst(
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

    pub(super) fn wrong_result(
        &self,
        span: Span,
        variable: Variable,
        position: usize,
        (have, need): (Inst, Inst),
        in_lambda: bool,
    ) -> Diagnostic {
        let span = if in_lambda || self.is_branch {
            span
        } else {
            show::clause_head(self.program.clauses(self.procedure.predicate), span)
        };
        let owner = match (in_lambda, self.is_branch) {
            (true, _) => "this lambda expression",
            (false, true) => "this branch",
            (false, false) => "this clause",
        };
        let place = match in_lambda {
            true => format!("argument {}", position + 1),
            false => self.position(self.procedure.predicate, position),
        };
        let subject = match self.state.variables[variable].name {
            VariableName::Written(_) | VariableName::State(..) => {
                format!("{place}, {},", self.name(variable))
            }
            _ => place,
        };
        let diagnostic = self.unmet_promise(span, variable, (have, need), &subject, owner);
        let diagnostic = self.with_sources(diagnostic, variable);
        let declaration = self.program.mode_declaration(self.procedure).span;
        if in_lambda {
            diagnostic
        } else {
            diagnostic.label(declaration, "its mode is declared here")
        }
    }

    /// The argument called `subject` is not what it should be at the end of `owner`.
    fn unmet_promise(
        &self,
        span: Span,
        variable: Variable,
        (have, need): (Inst, Inst),
        subject: &str,
        owner: &str,
    ) -> Diagnostic {
        if have.is_free() {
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

    pub(super) fn inst_forgotten(
        &self,
        span: Span,
        variable: Variable,
        branch: Span,
        have: Inst,
    ) -> Diagnostic {
        let name = self.name(variable);
        Diagnostic::error(
            span,
            format!("no one inst suits {name} after all these branches"),
        )
        .label(span, "the branches of this goal disagree")
        .label(branch, format!("here it is {}", self.inst(have)))
        .help("give it the same modes and determinism, and the same unbound parts, in every branch")
    }

    pub(super) fn cannot_coerce(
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
}
