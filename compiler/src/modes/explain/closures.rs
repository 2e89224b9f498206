//! The messages for a closure that cannot be made, compared or called.

use vm_grammar::Span;

use super::Explainer;
use crate::diagnostics::Diagnostic;
use crate::goal::Variable;
use crate::modes::insts::{Inst, Shape};
use crate::program::PredicateId;

impl Explainer<'_> {
    pub(super) fn ambiguous_closure(&self, span: Span, predicate: PredicateId) -> Diagnostic {
        let name = self.program.show_predicate(predicate);
        Diagnostic::error(
            span,
            format!("{name} has several modes, so it cannot be used as a value"),
        )
        .label(span, "which mode is meant here?")
        .note(format!("its modes are {}", self.all_modes(predicate)))
        .help("call it from a lambda expression that declares the mode you want")
    }

    pub(super) fn not_callable(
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

    pub(super) fn closure_without_determinism(
        &self,
        span: Span,
        predicate: PredicateId,
    ) -> Diagnostic {
        let name = self.program.show_predicate(predicate);
        let message =
            format!("{name} is used as a value, so it must declare its mode and determinism");
        Diagnostic::error(span, message)
            .label(span, "used as a value here")
            .label(self.program.predicate(predicate).span, "declare them here")
    }

    pub(super) fn closure_test(&self, span: Span, variable: Variable) -> Diagnostic {
        let name = self.name(variable);
        Diagnostic::error(span, "closures cannot be compared")
            .label(
                span,
                format!("{name} is bound already, so this would be a test"),
            )
            .help("give this closure a variable of its own")
    }
}
