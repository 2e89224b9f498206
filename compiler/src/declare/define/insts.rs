//! Inst and mode definitions.

use vm_grammar::Span;
use vm_grammar::items::{AliasItem, ItemKind, Name};

use crate::declare::Scope;
use crate::declare::resolve::{InstReader, LARGEST_INST, builtin_type, substitute};
use crate::declare::table::{Defined, Slot};
use crate::diagnostics::Diagnostic;
use crate::program::{Inst, InstDefinition, InstId, Mode, Program, TypeHead, TypeId, Uniqueness};

fn alias<'p, T: Defined>(program: &'p Program, slot: &Slot<T>) -> (Scope<'p>, &'p AliasItem) {
    match slot
        .definition(program)
        .map(|(scope, item)| (scope, &item.kind))
    {
        Some((scope, ItemKind::InstDefinition(item) | ItemKind::ModeDefinition(item))) => {
            (scope, item)
        }
        _ => unreachable!("the slot of an inst or a mode is made from its definition"),
    }
}

/// A definition with an error stands for `ground`.
pub(crate) fn inst_definition(program: &Program, id: InstId) -> &InstDefinition {
    let slot = program.tables.insts.slot(id.0);
    slot.value(program, || {
        let (scope, item) = alias(program, slot);
        let body = InstReader::for_definition(scope, &item.parameters)
            .inst(&item.body)
            .and_then(|body| match fault_in_unfolding(program, &body) {
                Some(fault) => scope.fail(item.name.span, format!("{} {fault}", slot.describe())),
                None => Some(body),
            });
        InstDefinition {
            name: slot.name,
            span: item.name.span,
            for_type: item
                .for_type
                .as_ref()
                .and_then(|(name, arity)| type_head(scope, name, *arity)),
            body: body.unwrap_or(Inst::Ground(Uniqueness::Shared)),
        }
    })
}

/// Why the names at the top of the inst cannot be unfolded: they lead back to one that is being
/// defined, or there are too many of them.
fn fault_in_unfolding(program: &Program, inst: &Inst) -> Option<&'static str> {
    let mut inst = inst.clone();
    for _ in 0..LARGEST_INST {
        let Inst::Defined(id, arguments) = &inst else {
            return None;
        };
        if program.tables.insts.slot(id.0).is_open.get() {
            return Some("is defined as nothing but itself");
        }
        inst = substitute(&inst_definition(program, *id).body, arguments);
    }
    Some("expands to too large an inst")
}

fn type_head(scope: Scope, name: &Name, arity: usize) -> Option<TypeHead> {
    match name.path.name.as_str() {
        "{}" => Some(TypeHead::Tuple),
        "char" if arity == 0 => Some(TypeHead::Character),
        "pred" | "func" => None,
        _ => builtin_type(&name.path, arity).or_else(|| {
            scope
                .program
                .tables
                .types
                .find(scope, name, arity)
                .map(|id| TypeHead::Named(TypeId(id)))
        }),
    }
}

/// The meaning of a mode that is named at `place`.
pub(crate) fn mode_definition(program: &Program, id: u32, place: Span) -> Option<&Mode> {
    let slot = program.tables.modes.slot(id);
    if slot.is_open.get() {
        program.report(Diagnostic::error(
            place,
            format!("{} is defined in terms of itself", slot.describe()),
        ));
        return None;
    }
    let mode = slot.value(program, || {
        let (scope, item) = alias(program, slot);
        InstReader::for_definition(scope, &item.parameters).mode(&item.body)
    });
    mode.as_ref()
}
