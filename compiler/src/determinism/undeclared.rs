//! Infers the determinisms of the procedures that declare none.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::{annotate, lattice, with_switches};
use crate::modes::{self, Ordered};
use crate::program::{Determinism, ProcedureId, Program};

/// The determinisms of the procedures that declare none.
#[derive(Default)]
pub(crate) struct Inferred {
    known: RefCell<FxHashMap<ProcedureId, Determinism>>,
    /// Those whose entry in `known` is still an assumption.
    unsettled: RefCell<Vec<ProcedureId>>,
}

/// The procedure's declared determinism, or else the inferred one.
pub(crate) fn determinism(program: &Program, id: ProcedureId) -> Determinism {
    let inferred = &program.checked.determinisms;
    let known = || inferred.known.borrow().get(&id).copied();
    if let Some(determinism) = program.mode_declaration(id).determinism.or_else(known) {
        return determinism;
    }
    inferred
        .known
        .borrow_mut()
        .insert(id, Determinism::Erroneous);
    inferred.unsettled.borrow_mut().push(id);
    if inferred.unsettled.borrow().len() == 1 {
        settle(program);
        // No declared mode may lead to these, and their errors must be reported all the same.
        for id in inferred.unsettled.take() {
            modes::checked(program, id);
        }
    }
    known().unwrap_or(Determinism::Det)
}

/// Starts from `erroneous`, and loosens the assumptions until every body bears its own out.
fn settle(program: &Program) {
    let inferred = &program.checked.determinisms;
    let nth = |index: usize| inferred.unsettled.borrow().get(index).copied();
    let mut bodies = Vec::new();
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        while let Some(id) = nth(bodies.len()) {
            let ordered =
                modes::ordered(program, id).map(|ordered| with_switches(program, id, ordered));
            loosen(program, id, ordered.as_ref());
            bodies.push((id, ordered));
        }
        // Callees were found after their callers.
        for (id, ordered) in bodies.iter().rev() {
            has_changed |= loosen(program, *id, ordered.as_ref());
        }
    }
}

/// Returns whether the assumption about the procedure had to change.
fn loosen(program: &Program, id: ProcedureId, ordered: Option<&Ordered>) -> bool {
    let old = determinism(program, id);
    let found = ordered.map_or(Determinism::Det, |Ordered { body, notes }| {
        let annotation = annotate(program, id, &mut body.clone(), notes, old);
        let is_new_choice = annotation.needs_commitment && !old.can_succeed_again();
        if is_new_choice {
            Determinism::CcMulti
        } else {
            annotation.determinism
        }
    });
    let new = lattice::selection(old, found);
    program
        .checked
        .determinisms
        .known
        .borrow_mut()
        .insert(id, new);
    new != old
}
