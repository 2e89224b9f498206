//! Infers the modes of a predicate that declares none, from the calls to it.
//!
//! Each pattern of free, ground and unique arguments gets a procedure. A new one is first assumed
//! never to succeed; then all the new ones are analysed in turn until their results stop growing.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use vm_grammar::Span;

use super::failure::{Failure, Outcome, Problem};
use super::insts::{ArgumentMode, Inst, Insts, Shape};
use super::procedure::{Results, analyse};
use super::selection::Candidate;
use super::signatures::{self};
use super::state::State;
use crate::diagnostics::Diagnostic;
use crate::goal::{Call, Variable};
use crate::program::{self, Mode, ModeDeclaration, PredicateId, ProcedureId, Program, Uniqueness};

/// Closures that wrap closures can ask for new patterns without end.
const MOST_MODES: usize = 256;
/// A procedure whose results change more often than this is returning ever larger insts.
const MOST_CHANGES: usize = 100;
/// A new procedure is analysed at once, inside its caller's analysis, but only so many deep.
const GREATEST_DEPTH: usize = 100;

#[derive(Default)]
pub(super) struct Inference {
    predicates: RefCell<FxHashSet<PredicateId>>,
    /// The procedures whose results are still being found.
    unsettled: RefCell<Vec<ProcedureId>>,
    /// How many of them are being analysed.
    depth: Cell<usize>,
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
            let reason = fault(program, predicate, "it would need too many modes");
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
    signatures::infer(program, id, modes, false);
    inference.predicates.borrow_mut().insert(predicate);
    inference.unsettled.borrow_mut().push(id);
    if inference.unsettled.borrow().len() == 1 {
        settle(program);
    } else if inference.depth.get() < GREATEST_DEPTH {
        refine(program, id);
    }
    id
}

fn settle(program: &Program) {
    let unsettled = &program.checked.inference.unsettled;
    let mut changes: FxHashMap<ProcedureId, usize> = FxHashMap::default();
    let mut has_changed = true;
    while has_changed {
        // Callees were added after their callers, so going backwards settles most in one round.
        let round = unsettled.borrow().clone();
        has_changed = false;
        for &id in round.iter().rev().filter(|&&id| refine(program, id)) {
            has_changed = true;
            let count = changes.entry(id).or_default();
            *count += 1;
            if *count > MOST_CHANGES {
                reject(
                    program,
                    id,
                    Some(fault(program, id.predicate, "its results keep growing")),
                );
            }
        }
        has_changed |= unsettled.borrow().len() > round.len();
    }
    unsettled.borrow_mut().clear();
}

fn fault(program: &Program, predicate: PredicateId, message: &str) -> Diagnostic {
    Diagnostic::error(program.predicate(predicate).span, message)
}

fn reject(program: &Program, id: ProcedureId, reason: Option<Diagnostic>) {
    let rejected = &program.checked.inference.rejected;
    rejected.borrow_mut().insert(id, reason.map(Rc::new));
}

/// Analyses the procedure under the present assumptions. Returns whether they had to change.
fn refine(program: &Program, id: ProcedureId) -> bool {
    let inference = &program.checked.inference;
    if inference.rejected.borrow().contains_key(&id) {
        return false;
    }
    let old = signatures::of(program, id);
    inference.depth.set(inference.depth.get() + 1);
    let analysis = super::typed_body(program, id)
        .ok_or(Vec::new())
        .and_then(|body| analyse(program, id, body, &old.modes, Results::Unknown));
    inference.depth.set(inference.depth.get() - 1);
    let endings = match analysis {
        Ok(analysis) => analysis.endings,
        Err(errors) => {
            reject(program, id, errors.into_iter().next());
            return true;
        }
    };
    let modes = widened(Insts { program }, &old.modes, &endings);
    if let Some(position) = modes.iter().position(|mode| mode.last.is_free()) {
        let message = format!("not every clause binds argument {}", position + 1);
        reject(program, id, Some(fault(program, id.predicate, &message)));
        return true;
    }
    let can_succeed = old.can_succeed || !endings.is_empty();
    let has_changed = modes != old.modes || can_succeed != old.can_succeed;
    signatures::infer(program, id, modes, can_succeed);
    has_changed
}

/// The modes, with outputs that also cover what each clause ends with.
fn widened(insts: Insts, modes: &[ArgumentMode], endings: &[Vec<Inst>]) -> Vec<ArgumentMode> {
    let mut modes = modes.to_vec();
    for (position, mode) in modes.iter_mut().enumerate() {
        if mode.initial.is_free() {
            let results = endings.iter().map(|ending| ending[position]);
            mode.last = coarsen(insts, insts.either(results.chain([mode.last]).collect()));
        }
    }
    modes
}
