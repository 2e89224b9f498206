//! Mode analysis: orders the goals of a procedure, and decides which way each value flows.
//!
//! It interprets the body abstractly, keeping an inst for each variable (`state`). A goal whose
//! inputs are not ready fails and is delayed (`schedule`); a failure that outlasts its whole
//! clause becomes an error (`blame`, `explain`). `checked` then hands the body to `determinism`.
//! Terms with free parts are rare, and are kept off the common path (`holes`, `aliases`).

mod aliases;
mod blame;
mod branches;
mod calls;
mod closures;
mod coerce;
mod combine;
mod declared;
mod descriptors;
mod explain;
mod failure;
pub(crate) mod functors;
mod goals;
mod heads;
mod holes;
mod inference;
mod inst_variables;
mod insts;
mod matching;
mod notes;
mod procedure;
mod prompt;
mod schedule;
mod selection;
pub(crate) mod show;
mod signatures;
mod state;
mod summary;
mod terms;
mod unify;

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

pub(crate) use crate::determinism::determinism;
use crate::diagnostics::Diagnostic;
use crate::goal::Body;
use crate::program::{Clause, Mode, Origin, PredicateId, ProcedureId, Program};
use crate::typing;
pub(crate) use insts::{Inst, Insts};
pub(crate) use notes::{Note, NoteId, Notes};
pub(crate) use procedure::Ordered;
use procedure::{Results, analyse};
pub(crate) use prompt::{infer_goal_mode, inst_of_input};
pub(crate) use signatures::twin;

#[derive(Default)]
pub(crate) struct Cache {
    insts: insts::Table,
    signatures: RefCell<FxHashMap<ProcedureId, Rc<signatures::Signature>>>,
    inference: inference::Inference,
    pub(crate) determinisms: crate::determinism::Inferred,
    bodies: RefCell<FxHashMap<ProcedureId, Option<Rc<Body>>>>,
}

/// How an argument is passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    In {
        clobbered: bool,
    },
    Out,
    /// `free >> free`.
    Unused,
}

pub(crate) fn role(program: &Program, mode: &Mode) -> Role {
    let insts = Insts { program };
    let convert = |inst| insts.convert(inst, declared::Arguments::default());
    match (convert(&mode.initial), convert(&mode.last)) {
        (Inst::FREE, Inst::FREE) => Role::Unused,
        (Inst::FREE, _) => Role::Out,
        (_, last) => Role::In {
            clobbered: insts.is_clobbered(last),
        },
    }
}

/// The procedure's checked body. `None` if it has no clauses, or an error that has been reported.
pub(crate) fn checked(program: &Program, id: ProcedureId) -> Option<Rc<Body>> {
    if let Some(known) = program.checked.bodies.borrow().get(&id) {
        return known.clone();
    }
    let body =
        ordered(program, id).and_then(|ordered| crate::determinism::check(program, id, ordered));
    let body = body.map(Rc::new);
    program.checked.bodies.borrow_mut().insert(id, body.clone());
    body
}

/// Checks every declared mode of the predicate. Inferred ones are checked with their callers.
pub(crate) fn check_predicate(program: &Program, id: PredicateId) {
    let predicate = program.predicate(id);
    if predicate.is_faulty
        || predicate.origin == Origin::Promise
        || inference::infers_modes(program, id)
    {
        return;
    }
    for mode in 0..predicate.modes.len() as u32 {
        let procedure = ProcedureId {
            predicate: id,
            mode,
        };
        check_has_clauses(program, procedure);
        checked(program, procedure);
        crate::determinism::check_declaration(program, procedure);
    }
}

/// Clauses that name their modes must leave out no mode.
fn check_has_clauses(program: &Program, id: ProcedureId) {
    let clauses = program.clauses(id.predicate);
    let is_for_another = |clause: &Clause| clause.mode.is_some_and(|mode| mode != id.mode);
    let foreign_modes = &program.predicate(id.predicate).pragmas.foreign_modes;
    if !clauses.is_empty()
        && clauses.iter().all(is_for_another)
        && !foreign_modes.contains(&id.mode)
    {
        let message = format!(
            "{} has no clause for this mode",
            program.show_predicate(id.predicate)
        );
        let error = Diagnostic::error(program.mode_declaration(id).span, message);
        program.report(error.help("write one, with `::` and its mode after each argument"));
    }
}

fn typed_body(program: &Program, id: ProcedureId) -> Option<Body> {
    if program.predicate(id.predicate).is_faulty {
        return None;
    }
    typing::typed(program, id.predicate)?.body_for(id.mode)
}

/// Runs mode analysis alone, and reports what it finds.
pub(crate) fn ordered(program: &Program, id: ProcedureId) -> Option<Ordered> {
    let body = typed_body(program, id)?;
    let modes = &signatures::of(program, id).modes;
    let (ordered, diagnostics) = match analyse(program, id, body, modes, Results::Declared) {
        Ok(analysis) => (Some(analysis.ordered), analysis.warnings),
        Err(errors) => (None, errors),
    };
    for diagnostic in diagnostics {
        program.report(diagnostic);
    }
    ordered
}
