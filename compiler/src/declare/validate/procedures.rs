//! Rules about the declared modes of a predicate.

use super::inst_fit;
use super::items::is_shareable;
use crate::declare::Namespace;
use crate::declare::modules::contents;
use crate::declare::resolve::{are_same_modes, unfold};
use crate::diagnostics::Diagnostic;
use crate::program::{
    Determinism, Inst, ModeDeclaration, Origin, Predicate, PredicateId, PredicateKind, Program,
    Purity, Tabling, Type, TypeHead, Uniqueness,
};

pub(super) fn check(program: &Program, id: PredicateId) {
    let predicate = program.predicate(id);
    for (position, mode) in predicate.modes.iter().enumerate() {
        let mut earlier = predicate.modes.iter().take(position);
        if let Some(first) = earlier.find(|other| {
            are_same_modes(program, &other.arguments, &mode.arguments)
                && is_committed(other) == is_committed(mode)
        }) {
            let error = Diagnostic::error(
                mode.span,
                format!("{} has this mode twice", program.show_predicate(id)),
            );
            program.report(
                error
                    .label(first.span, "the same mode")
                    .help("a call could never choose between them; remove one"),
            );
        }
        inst_fit::check_mode(program, predicate, mode);
        check_io_determinism(program, id, mode);
        let mut tablings = predicate.pragmas.tabling.iter();
        if let Some((_, method)) =
            tablings.find(|(only, _)| only.is_none_or(|only| only as usize == position))
        {
            check_tabling(program, id, mode, *method);
        }
    }
    if predicate.is_exported
        && predicate.name == "main"
        && predicate.kind == PredicateKind::Predicate
        && predicate.argument_count == 2
    {
        check_main(program, predicate);
    }
    if !predicate.is_exported && !matches!(predicate.origin, Origin::Method(_)) {
        check_field_access(program, id);
    }
}

fn check_io_determinism(program: &Program, id: PredicateId, mode: &ModeDeclaration) {
    if let Some(determinism) = mode
        .determinism
        .filter(|determinism| determinism.can_fail() || determinism.can_succeed_again())
        && is_io_pair(program, program.predicate(id), mode)
    {
        let message = format!(
            "{} does I/O, so it cannot be `{}`",
            program.show_predicate(id),
            determinism.name()
        );
        let help = "I/O cannot be undone by backtracking: make it `det`, `cc_multi` or `erroneous`, \
                    and return a result that says what happened";
        program.report(Diagnostic::error(mode.span, message).help(help));
    }
}

fn is_committed(mode: &ModeDeclaration) -> bool {
    matches!(
        mode.determinism,
        Some(Determinism::CcMulti | Determinism::CcNondet)
    )
}

fn is_io_state(program: &Program, argument: &Type) -> bool {
    matches!(program.expand(argument).head(), Some(TypeHead::Named(id)) if program.is_io_state(id))
}

/// Whether the mode takes the I/O state (`di`) and gives it back (`uo`).
pub(super) fn is_io_pair(program: &Program, predicate: &Predicate, mode: &ModeDeclaration) -> bool {
    let types = predicate
        .signature
        .get()
        .map_or(&[][..], |signature| &signature.arguments);
    let has = |initial: Inst, last: Inst| {
        types.iter().zip(&mode.arguments).any(|(argument, mode)| {
            unfold(program, &mode.initial) == initial
                && unfold(program, &mode.last) == last
                && is_io_state(program, argument)
        })
    };
    let unique = || Inst::Ground(Uniqueness::Unique);
    has(unique(), Inst::Ground(Uniqueness::Clobbered)) && has(Inst::Free, unique())
}

fn check_main(program: &Program, main: &Predicate) {
    let modes: Vec<&ModeDeclaration> = main.modes.iter().collect();
    let fits = match modes.as_slice() {
        [mode] => is_io_pair(program, main, mode) && mode.arguments[1].initial == Inst::Free,
        _ => false,
    };
    let can_return = modes
        .iter()
        .all(|mode| mode.determinism != Some(Determinism::Erroneous));
    if !(main.is_faulty || fits && can_return && main.purity == Purity::Pure) {
        let error = Diagnostic::error(
            main.span,
            "`main/2` is not declared as a program's start must be",
        );
        program.report(
            error.help("write `:- pred main(io::di, io::uo) is det.`, or the same with `cc_multi`"),
        );
    }
}

fn check_tabling(program: &Program, id: PredicateId, mode: &ModeDeclaration, method: Tabling) {
    let refuse = |reason: String| {
        program.report(Diagnostic::error(
            mode.span,
            format!("{} cannot be tabled: {reason}", program.show_predicate(id)),
        ));
    };
    let mut insts = mode
        .arguments
        .iter()
        .flat_map(|argument| [&argument.initial, &argument.last]);
    if !insts.all(|inst| {
        unfold(program, inst) == Inst::Free || is_shareable(program, inst, &mut Vec::new())
    }) {
        return refuse(
            "a table keeps its arguments, so none may be unique or partly free".to_owned(),
        );
    }
    match (method, mode.determinism) {
        (_, Some(determinism)) if !determinism.can_succeed() => refuse(format!(
            "it is `{}`, so it has no answers",
            determinism.name()
        )),
        (
            Tabling::MinimalModel,
            Some(determinism @ (Determinism::Det | Determinism::CcMulti | Determinism::CcNondet)),
        ) => {
            refuse(format!(
                "`minimal_model` does not apply to `{}` code",
                determinism.name()
            ));
        }
        _ => {}
    }
}

/// Other modules would use the field itself, and so disagree with this one.
fn check_field_access(program: &Program, id: PredicateId) {
    let function = program.predicate(id);
    if function.signature.get().is_some()
        && let Some(field) = function.accessed_field()
        && contents(program, function.module).exports(Namespace::Field, field)
    {
        let message = format!(
            "the field `{field}` is exported, so {} must be too",
            program.show_predicate(id)
        );
        program.report(
            Diagnostic::error(function.span, message)
                .help("move this declaration to the interface section"),
        );
    }
}
