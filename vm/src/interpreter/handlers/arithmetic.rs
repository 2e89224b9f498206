//! Moves, and operations on immediate words. `Operation::evaluate` defines what they compute.

use crate::bytecode::{Operation, Out};
use crate::heap::Word;
use crate::interpreter::dispatch::{Cpu, Flow};

#[inline(always)]
fn compute(cpu: &mut Cpu<'_>, operation: Operation, to: Out, left: Word, right: Word) -> Flow {
    cpu.set(to, Word(operation.evaluate(left.0, right.0).unwrap_or(0)))
}

handlers! { cpu;
    Move { to, from } => cpu.set(*to, cpu.get(*from));
    Constant { to, value } => cpu.set(*to, Word(*value));
    QuotientConstant { to, left, right } => cpu.set(*to, Word::from_int(right.quotient(cpu.get(*left).int())));
    RemainderConstant { to, left, right } => cpu.set(*to, Word::from_int(right.remainder(cpu.get(*left).int())));
    DivConstant { to, left, right } => cpu.set(*to, Word::from_int(right.floored_quotient(cpu.get(*left).int())));
    ModConstant { to, left, right } => cpu.set(*to, Word::from_int(right.floored_remainder(cpu.get(*left).int())));
    Compute { operation, to, left, right } => compute(cpu, *operation, *to, cpu.get(*left), cpu.get(*right));
}

macro_rules! operations {
    ($($operation:ident: $($on_slots:ident)?, $($on_constant:ident)?;)*) => {
        handlers! { cpu; $(
            $($on_slots { to, left, right } =>
                compute(cpu, Operation::$operation, *to, cpu.get(*left), cpu.get(*right));)?
            $($on_constant { to, left, right } =>
                compute(cpu, Operation::$operation, *to, cpu.get(*left), Word(*right));)?
        )* }
    };
}

operations! {
    IntAdd: Add, AddConstant;
    IntSubtract: Subtract, ;
    IntMultiply: Multiply, MultiplyConstant;
    IntQuotient: Quotient, ;
    IntRemainder: Remainder, ;
    IntMod: Mod, ;
    IntAnd: And, AndConstant;
    IntOr: Or, ;
    IntXor: Xor, ;
    IntShiftLeft: ShiftLeft, ShiftLeftConstant;
    IntShiftRight: ShiftRight, ShiftRightConstant;
    IntCompare: Compare, ;
    FloatAdd: FloatAdd, ;
    FloatSubtract: FloatSubtract, ;
    FloatMultiply: FloatMultiply, FloatMultiplyConstant;
    FloatDivide: FloatDivide, ;
}
