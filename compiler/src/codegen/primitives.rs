//! Instructions for a primitive, which may be a probe, a thread switch, an operation or a call of Rust.

use vm_machine::bytecode::{In, Instruction, Operation, Out, Target};
use vm_machine::primitives::{self, PrimitiveId};

use super::draft::{ANYTHING, Draft, written};
use super::{operations, probes};
use crate::lowered::{Operand, Var};

/// The error says how the library's declaration does not fit the machine.
pub(super) fn primitive(
    draft: &mut Draft<'_>,
    name: &str,
    inputs: &[Operand],
    outputs: &[Var],
    fail: Target,
) -> Result<(), String> {
    let check = |wanted: (usize, usize)| {
        if (inputs.len(), outputs.len()) == wanted {
            return Ok(());
        }
        let (inputs, outputs) = wanted;
        Err(format!(
            "the primitive `{name}` has {inputs} inputs and {outputs} outputs"
        ))
    };
    if let Some(instruction) = probes::instruction(draft, name, inputs, outputs) {
        draft.emit(instruction);
        return Ok(());
    }
    if let Some(instruction) = thread_switch(name) {
        check((2, 0))?;
        let (holder, other) = (draft.read(inputs[0]), draft.read(inputs[1]));
        draft.emit(instruction(holder, other));
        return Ok(());
    }
    if let Some(operation) = Operation::named(name) {
        check((operation.input_count(), operations::output_count(operation)))?;
        operations::operation(draft, operation, inputs, outputs.first().copied(), fail);
        return Ok(());
    }
    let primitive =
        primitives::find(name).ok_or_else(|| format!("there is no primitive `{name}`"))?;
    check((primitive.get().inputs, primitive.get().outputs))?;
    let (inputs, outputs, done) = (draft.read_all(inputs), written(outputs), draft.target());
    shortcut(draft, name, &inputs, &outputs, done);
    call_primitive(draft, primitive, inputs, outputs, fail);
    draft.place(done);
    Ok(())
}

fn call_primitive(
    draft: &mut Draft<'_>,
    primitive: PrimitiveId,
    inputs: Vec<In>,
    outputs: Vec<Out>,
    fail: Target,
) {
    let on_failure = primitive.get().can_fail.then_some(fail);
    let instruction = match inputs.len() <= 3 && outputs.len() <= 1 {
        true => Instruction::ShortPrimitive {
            primitive,
            inputs: std::array::from_fn(|index| inputs.get(index).copied().unwrap_or(ANYTHING)),
            output: outputs
                .first()
                .copied()
                .unwrap_or_else(|| Out(draft.temporary())),
            on_failure,
        },
        false => Instruction::Primitive {
            primitive,
            inputs,
            outputs,
            on_failure,
        },
    };
    draft.emit(instruction);
}

fn thread_switch(name: &str) -> Option<fn(In, In) -> Instruction> {
    Some(match name {
        "thread.resume" => |holder, next| Instruction::ResumeThread { holder, next },
        "thread.begin" => |holder, closure| Instruction::BeginThread { holder, closure },
        "thread.deadlock" => |holder, threads| Instruction::Deadlock { holder, threads },
        _ => return None,
    })
}

/// Does the usual case of a string primitive that is called very often, and goes to
/// `done`. Any other case runs on into the primitive.
#[rustfmt::skip]
fn shortcut(draft: &mut Draft<'_>, name: &str, inputs: &[In], outputs: &[Out], done: Target) {
    let otherwise = draft.target();
    match (name, inputs, outputs) {
        ("string.length", &[object], &[to]) => draft.emit(Instruction::Size { to, object }),
        ("generic.compare_strings", &[left, right], &[to]) => {
            draft.emit(Instruction::CompareStrings { to, left, right });
        }
        ("string.byte" | "string.index", &[string, index], &[to]) => {
            draft.emit(Instruction::AsciiAt { to, string, index, otherwise });
        }
        ("string.index_next", &[string, index], &[next, to]) => {
            draft.emit(Instruction::AsciiAt { to, string, index, otherwise });
            draft.emit(Instruction::AddConstant { to: next, left: index, right: 1 });
        }
        _ => return,
    }
    draft.jump(done);
    draft.place(otherwise);
}
