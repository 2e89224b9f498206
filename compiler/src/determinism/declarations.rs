//! The determinisms that a function may not declare, whatever its clauses say.

use super::lattice::{Solutions, solutions};
use crate::diagnostics::Diagnostic;
use crate::modes::{Role, role};
use crate::program::{Mode, Origin, PredicateKind, ProcedureId, Program, Purity};

pub(crate) fn check_declaration(program: &Program, id: ProcedureId) {
    let predicate = program.predicate(id.predicate);
    let declaration = program.mode_declaration(id);
    let Some(determinism) = declaration.determinism else {
        return;
    };
    let is_input = |mode: &Mode| matches!(role(program, mode), Role::In { .. });
    if solutions(determinism) > Solutions::One
        && predicate.kind == PredicateKind::Function
        && predicate.purity == Purity::Pure
        && !matches!(predicate.origin, Origin::InstanceMethod { .. })
        && declaration.arguments.iter().rev().skip(1).all(is_input)
    {
        let (span, name) = (declaration.span, determinism.name());
        let subject = program.show_predicate(id.predicate);
        let message = format!("{subject} cannot be `{name}` when all its arguments are inputs");
        let error =
            Diagnostic::error(span, message).label(span, "a function has at most one result");
        program.report(error.help("make it a predicate"));
    }
}
