//! Calls and returns.

use vm_machine::bytecode::{Continuation, In, Instruction, Model, Out, ProcedureId, Slot, Target};

use super::draft::{Draft, OUTGOING, written};
use super::goals::{Next, proceed};
use crate::lowered::{Call, Callee, Goal, Operand};

/// Where the det frame ends is not known yet; `moves` puts it in.
const BASE: Slot = Slot(0);

#[derive(Clone, Copy)]
enum Resolved {
    Procedure(ProcedureId),
    Closure(In),
}

pub(super) fn call(draft: &mut Draft<'_>, goal: &Goal, call: &Call, fail: Target, next: Next<'_>) {
    if is_last(draft, goal, call, fail, next) {
        let callee = resolve(draft, &call.callee);
        return last_call(draft, callee, goal.nondet, &call.inputs);
    }
    let continuation = Continuation {
        label: draft.label(None, &call.site),
        results: written(&call.outputs),
        on_failure: (goal.model() == Model::Semidet).then_some(fail),
    };
    let from_nondet = draft.procedure.model == Model::Nondet;
    let frames_overlap = !from_nondet && !goal.nondet;
    let instruction = match &call.callee {
        &Callee::Procedure(procedure) if frames_overlap => {
            pass_in_place(draft, &call.inputs);
            Instruction::Call {
                procedure,
                base: BASE,
                continuation,
            }
        }
        Callee::Method { table, keys } if frames_overlap && keys.len() == 1 => {
            pass_in_place(draft, &call.inputs);
            Instruction::CallMethod {
                table: table.0,
                key: draft.read(keys[0]),
                base: BASE,
                continuation,
            }
        }
        callee => {
            let (callee, inputs) = (resolve(draft, callee), draft.arguments(&call.inputs));
            copying_call(callee, from_nondet, goal.nondet, inputs, continuation)
        }
    };
    draft.emit_reading(instruction, draft.shown(&call.site));
    match goal.can_succeed {
        true => proceed(draft, next),
        false => draft.emit(Instruction::Unreachable {}),
    }
}

fn pass_in_place(draft: &mut Draft<'_>, inputs: &[Operand]) {
    for (slot, &input) in (OUTGOING..).zip(inputs) {
        if input != Operand::NOTHING {
            draft.assign(Out(slot), input);
        }
    }
}

fn resolve(draft: &mut Draft<'_>, callee: &Callee) -> Resolved {
    match callee {
        Callee::Procedure(number) => Resolved::Procedure(*number),
        Callee::Closure(closure) => Resolved::Closure(draft.read(*closure)),
        Callee::Method { table, keys } => {
            let (keys, closure) = (draft.read_all(keys), draft.temporary());
            draft.emit(Instruction::FindMethod {
                to: Out(closure),
                table: table.0,
                keys,
            });
            Resolved::Closure(In(closure))
        }
    }
}

/// Whether the callee can take over the frame: it ends the procedure in every way that it ends.
/// A call that only throws keeps the frame, for the stack dump, unless it is a loop.
fn is_last(draft: &Draft<'_>, goal: &Goal, call: &Call, fail: Target, next: Next<'_>) -> bool {
    let Next::Return(outputs) = next else {
        return false;
    };
    let is_passed_on = |(&ours, &theirs)| ours == Operand::NOTHING || ours == Operand::Var(theirs);
    let same_outputs = match goal.can_succeed {
        true => {
            outputs.len() == call.outputs.len()
                && outputs.iter().zip(&call.outputs).all(is_passed_on)
        }
        false => matches!(call.callee, Callee::Procedure(callee) if callee == draft.number),
    };
    let same_stack = goal.nondet == (draft.procedure.model == Model::Nondet);
    let fails_out = fail == draft.failure && draft.procedure.model == Model::Semidet;
    let same_failure = goal.model() != Model::Semidet || fails_out;
    same_outputs && same_stack && same_failure
}

fn last_call(draft: &mut Draft<'_>, callee: Resolved, nondet: bool, inputs: &[Operand]) {
    let inputs = draft.arguments(inputs);
    match (callee, nondet) {
        (Resolved::Procedure(procedure), false) => {
            draft.emit_reading(Instruction::LastCall { procedure }, inputs);
        }
        (Resolved::Procedure(procedure), true) => {
            let target = draft.target();
            draft.emit(Instruction::JumpIfNeeded { target });
            draft.emit_reading(Instruction::LastCall { procedure }, inputs.clone());
            draft.place(target);
            draft.emit(Instruction::NondetLastCall { procedure, inputs });
        }
        (Resolved::Closure(closure), false) => {
            draft.emit(Instruction::LastCallClosure { closure, inputs });
        }
        (Resolved::Closure(closure), true) => {
            draft.emit(Instruction::NondetLastCallClosure { closure, inputs });
        }
    }
}

#[rustfmt::skip]
fn copying_call(
    callee: Resolved,
    from_nondet: bool,
    to_nondet: bool,
    inputs: Vec<In>,
    continuation: Continuation,
) -> Instruction {
    use Instruction::*;
    use Resolved::{Closure, Procedure};
    let base = BASE;
    match (callee, from_nondet, to_nondet) {
        (Procedure(procedure), false, _) => CallNondet { procedure, base, inputs, continuation },
        (Procedure(procedure), true, false) => NondetCallDet { procedure, inputs, continuation },
        (Procedure(procedure), true, true) => NondetCall { procedure, inputs, continuation },
        (Closure(closure), false, false) => CallClosure { closure, base, inputs, continuation },
        (Closure(closure), false, true) => CallNondetClosure { closure, base, inputs, continuation },
        (Closure(closure), true, false) => NondetCallDetClosure { closure, inputs, continuation },
        (Closure(closure), true, true) => NondetCallClosure { closure, inputs, continuation },
    }
}

#[rustfmt::skip]
pub(super) fn succeed(values: Vec<In>) -> Instruction {
    match values[..] {
        [] => Instruction::Return0 { values: [] },
        [first] => Instruction::Return1 { values: [first] },
        [first, second] => Instruction::Return2 { values: [first, second] },
        [first, second, third] => Instruction::Return3 { values: [first, second, third] },
        _ => Instruction::Return { values },
    }
}
