//! Rules about single items: where they may stand, and what they may be called.

use vm_grammar::items::{
    Effect, Item, ItemKind, MutableItem, Name, Pragma, Section, Target, declared_names,
};
use vm_grammar::{Span, Term};

use super::procedures::is_io_pair;
use crate::declare::modules::{Provenance, contents};
use crate::declare::predicates::start_or_end_predicate;
use crate::declare::resolve::{InstReader, builtin_inst, builtin_type};
use crate::declare::{Namespace, Scope};
use crate::diagnostics::Diagnostic;
use crate::program::{Determinism, Inst, InstId, Program, Purity, Uniqueness};

/// These are reserved besides the names of the builtin types and insts.
const RESERVED_TYPES: &str = "{} = =< pred func pure semipure impure";
const RESERVED_INSTS: &str = "=< is bound bound_unique";
const RESERVED_MODES: &str = "= >> any_func any_pred func is pred";

/// The pragmas about predicates that tell other modules something.
const DECLARATIVE_PRAGMAS: &str = "obsolete obsolete_proc format_call type_spec terminates does_not_terminate \
                                   check_termination termination_info termination2_info";

fn is_among(words: &str, word: &str) -> bool {
    words.split_whitespace().any(|known| known == word)
}

pub(super) fn check(whole: Scope) {
    let program = whole.program;
    let mut mutables: Vec<&Name> = Vec::new();
    for entry in contents(program, whole.module)
        .all
        .iter()
        .filter(|entry| matches!(entry.provenance, Provenance::Written))
    {
        let scope = entry.scope(program, whole.module);
        let Some(item) = entry.item(program) else {
            continue;
        };
        check_names(scope, item);
        if let Some((what, span)) =
            implementation_only(scope, item).filter(|_| scope.section == Section::Interface)
        {
            let error =
                Diagnostic::error(span, format!("{what} cannot be in the interface section"));
            program.report(error.help("move it after `:- implementation.`"));
        }
        match &item.kind {
            ItemKind::Mutable(mutable) => {
                check_mutable(whole, mutable, &mutables);
                mutables.push(&mutable.name);
            }
            ItemKind::Initialise(target) | ItemKind::Finalise(target) => {
                check_start_or_end(whole, target)
            }
            ItemKind::Pragma(Pragma::RequiredFeatures(features)) => features
                .iter()
                .for_each(|feature| check_feature(scope, feature)),
            ItemKind::Pragma(Pragma::Predicate {
                effect: Effect::Primitive(_),
                ..
            }) if !program.module(scope.module).is_library => {
                scope.error(
                    item.span,
                    "`pragma primitive` is only for the standard library",
                );
            }
            ItemKind::Pragma(Pragma::Type(name, arity)) => {
                _ = program.tables.types.find(whole, name, *arity)
            }
            _ => {}
        }
    }
}

fn check_names(scope: Scope, item: &Item) {
    if matches!(item.kind, ItemKind::Pragma(_) | ItemKind::Instance(_)) {
        return;
    }
    declared_names(&item.kind, &mut |namespace, name| {
        scope.check_defined_name(name);
        let word = name.path.name.as_str();
        let is_reserved = match namespace {
            Namespace::Type => {
                is_among(RESERVED_TYPES, word) || builtin_type(&name.path, 0).is_some()
            }
            Namespace::Inst => is_among(RESERVED_INSTS, word) || builtin_inst(word).is_some(),
            Namespace::Mode => is_among(RESERVED_MODES, word),
            _ => false,
        };
        if is_reserved {
            let error = Diagnostic::error(
                name.span,
                format!("the {} name `{word}` is reserved", namespace.noun()),
            );
            scope.program.report(error.help("choose another name"));
        }
    });
}

/// What to call the item and where to point, if it belongs in the implementation section.
fn implementation_only(scope: Scope, item: &Item) -> Option<(&'static str, Span)> {
    Some(match &item.kind {
        ItemKind::Clause(clause) => ("a clause", clause.head.span),
        ItemKind::Instance(instance) if instance.methods.is_some() => {
            ("an instance with its methods", instance.class.span)
        }
        ItemKind::Mutable(_) => ("a mutable", item.span),
        ItemKind::Initialise(_) => ("`initialise`", item.span),
        ItemKind::Finalise(_) => ("`finalise`", item.span),
        ItemKind::Pragma(_) if scope.program.module(scope.module).is_library => return None,
        ItemKind::Pragma(Pragma::RequiredFeatures(_)) => ("this pragma", item.span),
        ItemKind::Pragma(Pragma::Predicate { name, .. })
            if !is_among(DECLARATIVE_PRAGMAS, name) =>
        {
            ("this pragma", item.span)
        }
        _ => return None,
    })
}

fn check_feature(scope: Scope, feature: &Term) {
    let message = match feature.as_atom() {
        Some(
            "memo" | "concurrency" | "double_prec_float" | "strict_sequential" | "conservative_gc"
            | "parallel_conj",
        ) => return,
        Some(name @ ("single_prec_float" | "trailing")) => {
            format!("`vm` does not have the feature `{name}`")
        }
        _ => format!("there is no feature called `{}`", feature.abbreviated()),
    };
    scope.error(feature.span, message);
}

fn check_start_or_end(scope: Scope, target: &Target) {
    let program = scope.program;
    let described = format!("`{}/{}`", target.name.path, target.arity());
    let Some(predicate) = start_or_end_predicate(scope, target).map(|id| program.predicate(id))
    else {
        if !scope.may_lack_declarations() {
            scope.error(target.name.span, format!("undefined predicate {described}"));
        }
        return;
    };
    let fits = predicate.modes.iter().any(|mode| {
        let has_arguments = match predicate.purity {
            Purity::Impure => predicate.argument_count == 0,
            _ => predicate.argument_count == 2 && is_io_pair(program, predicate, mode),
        };
        has_arguments
            && matches!(
                mode.determinism,
                None | Some(Determinism::Det | Determinism::CcMulti)
            )
    });
    if !fits && !predicate.is_faulty && predicate.signature.get().is_some() {
        let error = Diagnostic::error(
            target.name.span,
            format!("{described} cannot be run at the start or the end of the program"),
        );
        let help = "declare it as `pred p(io::di, io::uo) is det`, or as `impure pred p is det`";
        program.report(error.label(predicate.span, "declared here").help(help));
    }
}

fn check_mutable(scope: Scope, mutable: &MutableItem, earlier: &[&Name]) {
    let (program, name) = (scope.program, &mutable.name);
    if let Some(first) = earlier
        .iter()
        .find(|other| other.path.name == name.path.name)
    {
        let error = Diagnostic::error(
            name.span,
            format!("the mutable `{}` is defined twice", name.path),
        );
        program.report(error.label(first.span, "the first definition"));
    }
    if mutable.is_trailed {
        let error = Diagnostic::error(name.span, "trailed mutables are not supported");
        program
            .report(error.help(
                "add the attribute `untrailed`: backtracking then leaves the value as it is",
            ));
    }
    let mut parts = mutable.value_type.subterms().chain(mutable.inst.subterms());
    if let Some(variable) = parts.find(|part| part.as_variable().is_some()) {
        scope.error(
            variable.span,
            "the type and the inst of a mutable cannot have variables",
        );
    } else if let Some(inst) = InstReader::for_definition(scope, &[]).inst(&mutable.inst)
        && !is_shareable(program, &inst, &mut Vec::new())
    {
        scope.error(
            mutable.inst.span,
            "no part of a mutable's inst may be free, unique or clobbered",
        );
    }
}

/// Whether every part of the inst is bound and shared. `seen` holds the definitions already looked at.
pub(super) fn is_shareable(program: &Program, inst: &Inst, seen: &mut Vec<InstId>) -> bool {
    match inst {
        Inst::Free => false,
        Inst::NotReached | Inst::HigherOrder(_) | Inst::Parameter(_) => true,
        Inst::Ground(uniqueness) => *uniqueness == Uniqueness::Shared,
        Inst::Variable(_, bound) => is_shareable(program, bound, seen),
        Inst::Bound(uniqueness, functors) => {
            let mut arguments = functors.iter().flat_map(|functor| &functor.arguments);
            *uniqueness == Uniqueness::Shared
                && arguments.all(|argument| is_shareable(program, argument, seen))
        }
        Inst::Defined(id, arguments) => {
            let is_new = !seen.contains(id);
            seen.extend(is_new.then_some(id));
            let body = is_new.then(|| &program.inst_definition(*id).body);
            arguments
                .iter()
                .chain(body)
                .all(|part| is_shareable(program, part, seen))
        }
    }
}
