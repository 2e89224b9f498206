//! Infers the modes of a predicate that declares none, from the calls to it.
//!
//! Each pattern of free, ground and unique arguments gets a procedure. A new one is first assumed
//! never to succeed; then all the new ones are analysed in turn until their results stop growing.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use vm_grammar::Span;

use super::failure::{Failure, Outcome, Problem};
use super::insts::{ArgumentMode, Inst, Insts, Shape};
use super::procedure::{Results, analyse};
use super::selection::Candidate;
use super::signatures::{self, Signature};
use super::state::State;
use crate::diagnostics::Diagnostic;
use crate::goal::{Call, Variable};
use crate::program::{self, Mode, ModeDeclaration, PredicateId, ProcedureId, Program, Uniqueness};

/// Closures that wrap closures can ask for new patterns without end.
const MOST_MODES: usize = 256;
const MOST_ROUNDS: usize = 100;

#[derive(Default)]
pub(super) struct Inference {
    predicates: RefCell<FxHashSet<PredicateId>>,
    /// The procedures whose results are still being found.
    unsettled: RefCell<Vec<ProcedureId>>,
    /// The procedures that turned out to be ill-moded, with the reason unless it was reported.
    rejected: RefCell<FxHashMap<ProcedureId, Option<Rc<Diagnostic>>>>,
}

pub(super) fn infers_modes(program: &Program, id: PredicateId) -> bool {
    program.predicate(id).modes.is_empty()
        || program.checked.inference.predicates.borrow().contains(&id)
}

/// Forgets which functors a value has, so that there are only so many patterns.
fn coarsen(insts: Insts, inst: Inst) -> Inst {
    let summary = insts.summary(inst);
    match insts.view(inst).shape {
        Shape::Closure(closure) => insts.closure(closure.clone()).shared(),
        Shape::NotReached => Inst::NOT_REACHED,
        _ if summary.has_free => Inst::FREE,
        _ if summary.has_unusual_function => inst.shared(),
        _ => Inst::ground(summary.weakest),
    }
}

fn pattern(state: &State, argument: Variable) -> ArgumentMode {
    match coarsen(state.insts, state.inst(argument)) {
        Inst::FREE => ArgumentMode {
            initial: Inst::FREE,
            last: Inst::NOT_REACHED,
        },
        initial
            if state.insts.summary(initial).weakest < Uniqueness::Shared
                && !state.is_live(argument) =>
        {
            ArgumentMode {
                initial,
                last: Inst::ground(Uniqueness::Clobbered),
            }
        }
        initial => ArgumentMode {
            initial: initial.shared(),
            last: initial.shared(),
        },
    }
}

pub(super) fn mode_for_call(state: &State, span: Span, call: &Call) -> Outcome<Candidate> {
    let program = state.insts.program;
    let predicate = call.predicate;
    let failure = |problem| {
        let variable = call.arguments.first().copied().unwrap_or(Variable(0));
        Failure::new(span, variable, problem).also_waiting_for(&call.arguments)
    };
    if program.predicate(predicate).is_faulty {
        return Err(failure(Problem::Reported));
    }
    let modes: Vec<_> = call
        .arguments
        .iter()
        .map(|&argument| pattern(state, argument))
        .collect();
    let count = program.predicate(predicate).modes.len();
    let known = (0..count as u32)
        .map(|mode| ProcedureId { predicate, mode })
        .find(|&id| {
            let signature = signatures::of(program, id);
            signature
                .modes
                .iter()
                .zip(&modes)
                .all(|(known, wanted)| known.initial == wanted.initial)
        });
    let id = match known {
        Some(id) => id,
        None if count < MOST_MODES => add_procedure(program, predicate, modes),
        None => {
            let reason = Diagnostic::error(
                program.predicate(predicate).span,
                "it would need too many modes",
            );
            return Err(failure(Problem::NoInferredMode(predicate, Rc::new(reason))));
        }
    };
    match program.checked.inference.rejected.borrow().get(&id) {
        Some(Some(reason)) => Err(failure(Problem::NoInferredMode(predicate, reason.clone()))),
        Some(None) => Err(failure(Problem::Reported)),
        None => Ok((id.mode, signatures::of(program, id))),
    }
}

fn add_procedure(
    program: &Program,
    predicate: PredicateId,
    modes: Vec<ArgumentMode>,
) -> ProcedureId {
    let inference = &program.checked.inference;
    let owner = program.predicate(predicate);
    let id = ProcedureId {
        predicate,
        mode: owner.modes.len() as u32,
    };
    // Later passes ask of this declaration only which way each argument goes.
    let outline = |mode: &ArgumentMode| match mode.initial {
        Inst::FREE => Mode::OUT,
        initial if initial == mode.last => Mode::IN,
        _ => Mode {
            initial: program::Inst::Ground(Uniqueness::Unique),
            last: program::Inst::Ground(Uniqueness::Clobbered),
        },
    };
    let arguments = modes.iter().map(outline).collect();
    owner.modes.push(Box::new(ModeDeclaration {
        span: owner.span,
        arguments,
        determinism: None,
    }));
    let signature = Signature {
        modes,
        determinism: None,
        can_succeed: false,
        has_inst_variables: false,
    };
    program
        .checked
        .signatures
        .borrow_mut()
        .insert(id, Rc::new(signature));
    inference.predicates.borrow_mut().insert(predicate);
    inference.unsettled.borrow_mut().push(id);
    if inference.unsettled.borrow().len() == 1 {
        settle(program);
    }
    id
}

fn settle(program: &Program) {
    let unsettled = &program.checked.inference.unsettled;
    let nth = |index: usize| unsettled.borrow().get(index).copied();
    for _ in 0..MOST_ROUNDS {
        let count = unsettled.borrow().len();
        // Callees were added after their callers, so going backwards settles most in one round.
        let mut has_changed = false;
        for id in (0..count).rev().filter_map(nth) {
            has_changed |= refine(program, id);
        }
        let mut index = count;
        while let Some(id) = nth(index) {
            refine(program, id);
            (index, has_changed) = (index + 1, true);
        }
        if !has_changed {
            break;
        }
    }
    unsettled.borrow_mut().clear();
}

/// Analyses the procedure under the present assumptions. Returns whether they had to change.
fn refine(program: &Program, id: ProcedureId) -> bool {
    let rejected = &program.checked.inference.rejected;
    if rejected.borrow().contains_key(&id) {
        return false;
    }
    let insts = Insts { program };
    let old = signatures::of(program, id);
    let analysis = super::typed_body(program, id)
        .ok_or(Vec::new())
        .and_then(|body| analyse(program, id, body, &old.modes, Results::Unknown));
    let endings = match analysis {
        Ok(analysis) => analysis.endings,
        Err(errors) => {
            rejected
                .borrow_mut()
                .insert(id, errors.into_iter().next().map(Rc::new));
            return true;
        }
    };
    let mut new = Signature {
        can_succeed: old.can_succeed || !endings.is_empty(),
        ..(*old).clone()
    };
    for (position, mode) in new
        .modes
        .iter_mut()
        .enumerate()
        .filter(|(_, mode)| mode.initial.is_free())
    {
        let results = endings
            .iter()
            .map(|ending| ending[position])
            .chain([mode.last]);
        mode.last = coarsen(insts, insts.either(results.collect()));
    }
    if let Some(position) = new.modes.iter().position(|mode| mode.last.is_free()) {
        let message = format!("not every clause binds argument {}", position + 1);
        let reason = Diagnostic::error(program.predicate(id.predicate).span, message);
        rejected.borrow_mut().insert(id, Some(Rc::new(reason)));
        return true;
    }
    let has_changed = new != *old;
    program
        .checked
        .signatures
        .borrow_mut()
        .insert(id, Rc::new(new));
    has_changed
}
