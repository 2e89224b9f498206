//! Walking the active calls, and the choices.

use super::code::BOTTOM;
use super::encoding::ReturnPoint;
use super::stacks::{Address, PREVFR, REDOFR, REDOIP};
use super::state::State;
use super::{Choice, Frame, TracedCall};
use crate::bytecode::{Executable, ProcedureLayout};

/// `frame` and its ancestors, innermost first.
pub(super) fn from(frame: Option<Frame>) -> impl Iterator<Item = Frame> + Clone {
    std::iter::successors(frame, |&frame| caller(frame))
}

pub(super) fn caller(frame: Frame) -> Option<Frame> {
    let address = Address(frame.address);
    let label = ReturnPoint::before(address.succip()).label;
    let address = address.succfr().0;
    (label != BOTTOM).then_some(Frame { label, address })
}

/// The frame that code at `ip` runs in, as if it stood at its procedure's entry.
pub(super) fn at(state: &State, ip: usize, address: Address) -> Option<Frame> {
    let label = state.code.owner(ip).label;
    let address = address.0;
    (label != BOTTOM).then_some(Frame { label, address })
}

pub(super) fn layout(executable: &Executable, frame: Frame) -> &ProcedureLayout {
    executable.procedure(executable.label(frame.label).procedure)
}

pub(super) fn traced_call(executable: &Executable, frame: Frame) -> Option<TracedCall> {
    let first = layout(executable, frame).trace_slots?;
    let slots = Address(frame.address).plus(first.0 as usize);
    Some(TracedCall {
        event: slots.get(0).0,
        sequence: slots.get(1).0,
        depth: slots.get(2).0,
    })
}

/// The addresses of the choices, newest first.
pub(super) fn choice_records(state: &State) -> impl Iterator<Item = Address> + use<> {
    let present = |choice: Address| (choice != Address::NULL).then_some(choice);
    std::iter::successors(present(state.position.choice), move |choice| {
        present(choice.link(PREVFR))
    })
}

/// The choices that procedures have left, without those that have been dropped.
pub(super) fn choices(state: &State) -> impl Iterator<Item = Choice> + '_ {
    choice_records(state).filter_map(|choice| {
        let (redoip, frame) = (choice.link(REDOIP).0, choice.link(REDOFR));
        Some(Choice {
            address: choice.0,
            prevfr: choice.link(PREVFR).0,
            redoip,
            redofr: at(state, redoip, frame)?,
            succip: frame.succip(),
            succfr: frame.succfr().0,
        })
    })
}
