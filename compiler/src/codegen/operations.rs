//! Chooses the instruction for an operation, with a constant in place of a slot where one exists.

use vm_machine::bytecode::{Divisor, In, Instruction, Operation, OperationKind, Out, Target};

use super::draft::Draft;
use crate::lowered::{Operand, Var};

pub(super) fn output_count(operation: Operation) -> usize {
    match operation.kind() {
        OperationKind::Value | OperationKind::Access => 1,
        OperationKind::Test | OperationKind::Throw => 0,
    }
}

/// The numbers of inputs and outputs must suit the operation.
pub(super) fn operation(
    draft: &mut Draft<'_>,
    operation: Operation,
    inputs: &[Operand],
    output: Option<Var>,
    fail: Target,
) {
    let (left, right) = (inputs[0], inputs[inputs.len() - 1]);
    match (operation.kind(), output) {
        (OperationKind::Value, Some(output)) => value(draft, operation, Out(output.0), left, right),
        (OperationKind::Access, Some(output)) => access(draft, Out(output.0), inputs),
        (OperationKind::Throw, _) => {
            let (exception, label) = (draft.read(left), draft.label(None, &draft.head(None)));
            draft.emit(Instruction::Throw { exception, label });
        }
        _ => test(draft, operation, left, right, fail),
    }
}

fn access(draft: &mut Draft<'_>, to: Out, inputs: &[Operand]) {
    match draft.read_all(inputs)[..] {
        [object] => draft.emit(Instruction::Size { to, object }),
        [array, index] => draft.emit(Instruction::ArrayLookup { to, array, index }),
        [array, index, value] => {
            draft.emit(Instruction::ArraySet {
                array,
                index,
                value,
            });
            draft.emit(Instruction::Move { to, from: array });
        }
        _ => unreachable!("an access has one, two or three inputs"),
    }
}

fn immediate(operand: Operand) -> Option<u64> {
    operand.constant()?.word()
}

fn value(draft: &mut Draft<'_>, operation: Operation, to: Out, left: Operand, right: Operand) {
    use Operation::{FloatMultiply, IntAdd, IntAnd, IntMultiply};
    let commutes = matches!(operation, IntAdd | IntMultiply | IntAnd | FloatMultiply);
    let (left, right) = match immediate(left) {
        Some(_) if commutes => (right, left),
        _ => (left, right),
    };
    let left = draft.read(left);
    let instruction = immediate(right)
        .and_then(|right| on_constant(operation, to, left, right))
        .unwrap_or_else(|| on_slots(operation, to, left, draft.read(right)));
    draft.emit(instruction);
}

#[rustfmt::skip]
fn on_constant(operation: Operation, to: Out, left: In, right: u64) -> Option<Instruction> {
    use {Instruction as I, Operation::*};
    let divisor = || Divisor::new(right as i64);
    let is_power_of_two = right.is_power_of_two() && right as i64 > 0;
    Some(match operation {
        IntAdd => I::AddConstant { to, left, right },
        IntSubtract => I::AddConstant { to, left, right: right.wrapping_neg() },
        IntMultiply => I::MultiplyConstant { to, left, right },
        IntQuotient => I::QuotientConstant { to, left, right: divisor()? },
        IntRemainder => I::RemainderConstant { to, left, right: divisor()? },
        IntDiv if is_power_of_two => I::ShiftRightConstant { to, left, right: right.ilog2().into() },
        IntDiv => I::DivConstant { to, left, right: divisor()? },
        IntMod | UintRemainder if is_power_of_two => I::AndConstant { to, left, right: right - 1 },
        IntMod => I::ModConstant { to, left, right: divisor()? },
        IntAnd => I::AndConstant { to, left, right },
        IntShiftLeft => I::ShiftLeftConstant { to, left, right },
        IntShiftRight => I::ShiftRightConstant { to, left, right },
        FloatMultiply => I::FloatMultiplyConstant { to, left, right },
        _ => return None,
    })
}

#[rustfmt::skip]
fn on_slots(operation: Operation, to: Out, left: In, right: In) -> Instruction {
    use {Instruction as I, Operation::*};
    match operation {
        IntAdd => I::Add { to, left, right },
        IntSubtract => I::Subtract { to, left, right },
        IntMultiply => I::Multiply { to, left, right },
        IntQuotient => I::Quotient { to, left, right },
        IntRemainder => I::Remainder { to, left, right },
        IntMod => I::Mod { to, left, right },
        IntAnd => I::And { to, left, right },
        IntOr => I::Or { to, left, right },
        IntXor => I::Xor { to, left, right },
        IntShiftLeft => I::ShiftLeft { to, left, right },
        IntShiftRight => I::ShiftRight { to, left, right },
        IntCompare => I::Compare { to, left, right },
        IntZeroExtend8 => I::AndConstant { to, left, right: u8::MAX.into() },
        IntZeroExtend16 => I::AndConstant { to, left, right: u16::MAX.into() },
        IntZeroExtend32 => I::AndConstant { to, left, right: u32::MAX.into() },
        FloatAdd => I::FloatAdd { to, left, right },
        FloatSubtract => I::FloatSubtract { to, left, right },
        FloatMultiply => I::FloatMultiply { to, left, right },
        FloatDivide => I::FloatDivide { to, left, right },
        _ => I::Compute { operation, to, left, right },
    }
}

/// Goes to `target` unless the test holds.
#[rustfmt::skip]
pub(super) fn test(
    draft: &mut Draft<'_>,
    operation: Operation,
    left: Operand,
    right: Operand,
    target: Target,
) {
    use {Instruction as I, Operation::*};
    let with_constant = match (left, right) {
        (Operand::Var(var), Operand::Constant(constant)) => constant.word()
            .and_then(|word| unless_before_constant(operation, In(var.0), word, target)),
        (Operand::Constant(constant), Operand::Var(var)) => constant.word()
            .and_then(|word| unless_after_constant(operation, In(var.0), word, target)),
        _ => None,
    };
    if let Some(instruction) = with_constant {
        return draft.emit(instruction);
    }
    let (left, right) = (draft.read(left), draft.read(right));
    draft.emit(match operation {
        IntLess => I::JumpIfAtMost { left: right, right: left, target },
        IntLessOrEqual => I::JumpIfLess { left: right, right: left, target },
        UintLess => I::JumpIfNotAbove { left: right, right: left, target },
        UintLessOrEqual => I::JumpIfBelow { left: right, right: left, target },
        FloatEqual => I::JumpUnlessFloatEqual { left, right, target },
        FloatLess => I::JumpUnlessFloatLess { left, right, target },
        FloatLessOrEqual => I::JumpUnlessFloatAtMost { left, right, target },
        StringEqual => I::JumpUnlessStringEqual { left, right, target },
        IntEqual => I::JumpIfNotEqual { left, right, target },
        _ => unreachable!("{operation:?} is no test"),
    });
}

fn next_int(word: u64) -> Option<u64> {
    (word as i64).checked_add(1).map(|next| next as u64)
}

/// For `left operation constant`.
#[rustfmt::skip]
fn unless_before_constant(operation: Operation, left: In, right: u64, target: Target) -> Option<Instruction> {
    use {Instruction as I, Operation::*};
    Some(match operation {
        IntEqual => I::JumpIfNotEqualConstant { left, right, target },
        IntLess => I::JumpIfAtLeastConstant { left, right, target },
        IntLessOrEqual => I::JumpIfAtLeastConstant { left, right: next_int(right)?, target },
        UintLess => I::JumpIfNotBelowConstant { left, right, target },
        UintLessOrEqual => I::JumpIfNotBelowConstant { left, right: right.checked_add(1)?, target },
        _ => return None,
    })
}

/// For `constant operation left`.
#[rustfmt::skip]
fn unless_after_constant(operation: Operation, left: In, right: u64, target: Target) -> Option<Instruction> {
    use {Instruction as I, Operation::*};
    Some(match operation {
        IntEqual => I::JumpIfNotEqualConstant { left, right, target },
        IntLess => I::JumpIfLessConstant { left, right: next_int(right)?, target },
        IntLessOrEqual => I::JumpIfLessConstant { left, right, target },
        UintLess => I::JumpIfBelowConstant { left, right: right.checked_add(1)?, target },
        UintLessOrEqual => I::JumpIfBelowConstant { left, right, target },
        _ => return None,
    })
}
