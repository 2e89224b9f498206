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
    let (outputs, done) = (written(outputs), draft.target());
    shortcut(draft, name, inputs, &outputs, done);
    let inputs = draft.read_all(inputs);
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

/// Does the usual case of a primitive that is called very often, and goes to `done`. Any other case
/// runs on into the primitive.
#[rustfmt::skip]
fn shortcut(draft: &mut Draft<'_>, name: &str, inputs: &[Operand], outputs: &[Out], done: Target) {
    use Instruction::*;
    use Operand::Constant as Known;
    use crate::lowered::Constant::Word;
    let otherwise = draft.target();
    let instruction = match (name, inputs, outputs) {
        ("string.length", &[string], &[to]) => Size { to, object: draft.read(string) },
        ("generic.compare_strings", &[left, right], &[to]) => {
            CompareStrings { to, left: draft.read(left), right: draft.read(right) }
        }
        ("string.byte" | "string.index", &[string, index], &[to]) => {
            AsciiAt { to, string: draft.read(string), index: draft.read(index), otherwise }
        }
        ("string.index_next", &[string, index], &[next, to]) => {
            let (string, index) = (draft.read(string), draft.read(index));
            draft.emit(AsciiAt { to, string, index, otherwise });
            AddConstant { to: next, left: index, right: 1 }
        }
        ("reference.get", &[reference], &[to]) => {
            Unpack1 { cell: draft.read(reference), offset: 0, fields: [to] }
        }
        ("reference.set", &[reference, value], []) => {
            Update { object: draft.read(reference), index: 0, value: draft.read(value), otherwise }
        }
        ("place.set", &[object, Known(Word(index)), value], []) => {
            Update { object: draft.read(object), index: index as u32, value: draft.read(value), otherwise }
        }
        ("global.get" | "global.get_if_set", &[Known(Word(number))], &[to]) => {
            GlobalGet { to, number: number as i32, otherwise }
        }
        ("global.set", &[Known(Word(number)), value], []) => {
            GlobalSet { number: number as i32, value: draft.read(value), otherwise }
        }
        _ => return,
    };
    draft.emit(instruction);
    draft.jump(done);
    draft.place(otherwise);
}
