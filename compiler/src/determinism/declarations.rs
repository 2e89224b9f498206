//! The determinisms that a mode declaration may not have, whatever the clauses say.

use super::lattice::{Solutions, solutions};
use crate::diagnostics::Diagnostic;
use crate::modes::{Role, role};
use crate::program::{Determinism, Origin, PredicateKind, ProcedureId, Program, Purity, TypeHead};

pub(crate) fn check_declaration(program: &Program, id: ProcedureId) {
    let predicate = program.predicate(id.predicate);
    let declaration = program.mode_declaration(id);
    let Some(determinism) = declaration.determinism else {
        return;
    };
    if matches!(predicate.origin, Origin::InstanceMethod { .. }) || determinism == Determinism::Det
    {
        return;
    }
    let roles: Vec<Role> = declaration
        .arguments
        .iter()
        .map(|mode| role(program, mode))
        .collect();
    let (span, name) = (declaration.span, determinism.name());
    let subject = || program.show_predicate(id.predicate);
    let is_forward = roles
        .iter()
        .rev()
        .skip(1)
        .all(|role| matches!(role, Role::In { .. }));
    let is_pure_function =
        predicate.kind == PredicateKind::Function && predicate.purity == Purity::Pure;
    if is_pure_function && is_forward && solutions(determinism) > Solutions::One {
        let error = Diagnostic::error(
            span,
            format!(
                "{} cannot be `{name}` when all its arguments are inputs",
                subject()
            ),
        );
        program.report(
            error
                .label(span, "a function has at most one result")
                .help("make it a predicate"),
        );
    }
    if (determinism.can_fail() || determinism.can_succeed_again())
        && threads_io(program, id, &roles)
    {
        let error = Diagnostic::error(
            span,
            format!("{} does I/O, so it cannot be `{name}`", subject()),
        )
        .label(span, "I/O cannot be undone by failing or backtracking")
        .help("make it `det` or `cc_multi`, and return a `bool`, a `maybe` or a list instead");
        program.report(error);
    }
}

fn threads_io(program: &Program, id: ProcedureId, roles: &[Role]) -> bool {
    let Some(signature) = program.predicate(id.predicate).signature.get() else {
        return false;
    };
    let has_state = |wanted: Role| {
        signature
            .arguments
            .iter()
            .zip(roles)
            .filter(|(_, role)| **role == wanted)
            .any(|(of, _)| {
                let Some(TypeHead::Named(id)) = program.expand(of).head() else {
                    return false;
                };
                let definition = program.type_definition(id);
                definition.name == "state" && program.module(definition.module).name == "io"
            })
    };
    has_state(Role::In { clobbered: true }) && has_state(Role::Out)
}
