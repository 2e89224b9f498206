//! The instruction for a probe, which reaches code generation in the form of a primitive.

use vm_machine::bytecode::{Instruction, Out};

use super::draft::Draft;
use crate::lowered::{self, Operand, Var};

/// None if the primitive is no probe.
#[rustfmt::skip]
pub(super) fn instruction(
    draft: &mut Draft<'_>,
    name: &str,
    inputs: &[Operand],
    outputs: &[Var],
) -> Option<Instruction> {
    use Instruction::*;
    let number = || match inputs.first()? {
        Operand::Constant(lowered::Constant::Word(word)) => Some(*word as u32),
        _ => None,
    };
    let output = |index: usize| Some(Out(outputs.get(index)?.0));
    let mut input = |index: usize| Some(draft.read(*inputs.get(index)?));
    Some(match name.strip_prefix("probe.")? {
        "count" => ProbeCount { counter: number()? },
        "enter" => ProbeEnter { mark: output(0)?, site: number()? },
        "enter_last" => ProbeEnterLast { site: number()? },
        "announce" => ProbeAnnounce { site: number()? },
        "arrive" => ProbeArrive { mark: output(0)?, procedure: number()? },
        "exit" => ProbeExit { mark: input(0)? },
        "fail" => ProbeFail { mark: input(0)? },
        "suspend" => ProbeSuspend { mark: input(0)?, saved: [output(0)?, output(1)?] },
        "redo" => ProbeRedo { saved: [input(0)?, input(1)?] },
        "mark" => ProbeMark { mark: output(0)? },
        "unwind" => ProbeUnwind { mark: input(0)? },
        "words" => ProbeWords { words: number()? },
        "primitive_words" => ProbePrimitiveWords {},
        _ => return None,
    })
}
