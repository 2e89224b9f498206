//! The kinds of operand that instructions have, and one way to visit them all.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Divisor, LabelId, Operation, ProcedureId, Slot};
use crate::primitives::PrimitiveId;

/// A slot that the instruction reads. Every instruction reads all before it writes any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct In(pub u32);

/// A slot that the instruction writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Out(pub u32);

/// An instruction of the same procedure, by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target(pub u32);

/// A target in a jump table.
#[derive(Clone, Copy, Debug)]
pub struct Arm(pub Target);

/// The label of an event instruction, which the debugger can arm.
#[derive(Clone, Copy, Debug)]
pub struct EventLabel(pub LabelId);

/// Where a call comes back to. The callee's `Return` or `Fail` reads it.
#[derive(Clone, Debug)]
pub struct Continuation {
    pub label: LabelId,
    pub results: Vec<Out>,
    /// Only for a semidet callee.
    pub on_failure: Option<Target>,
}

/// The strings of a switch, each with an index into its targets.
pub type StringCases = Rc<FxHashMap<Box<[u8]>, u32>>;

/// One piece of an operand, for code that treats all instructions alike.
pub enum Part<'a> {
    In(&'a mut In),
    Out(&'a mut Out),
    Target(&'a mut Target),
    /// A slot that is part of the frame's layout, and holds no variable.
    Slot(&'a mut Slot),
    Word(u64),
    Number(i64),
    Procedure(ProcedureId),
    Label(LabelId),
    Name(&'static str),
    Strings(&'a StringCases),
}

pub(super) trait Operand {
    fn parts(&mut self, visit: &mut impl FnMut(Part<'_>));
}

macro_rules! single_parts {
    ($($kind:ty: |$operand:ident| $part:expr;)*) => {$(
        impl Operand for $kind {
            fn parts(&mut self, visit: &mut impl FnMut(Part<'_>)) {
                let $operand = self;
                visit($part);
            }
        }
    )*};
}

single_parts! {
    In: |slot| Part::In(slot);
    Out: |slot| Part::Out(slot);
    Target: |target| Part::Target(target);
    Arm: |arm| Part::Target(&mut arm.0);
    Divisor: |divisor| Part::Number(divisor.value);
    Slot: |slot| Part::Slot(slot);
    u64: |word| Part::Word(*word);
    u32: |number| Part::Number(i64::from(*number));
    i32: |number| Part::Number(i64::from(*number));
    ProcedureId: |procedure| Part::Procedure(*procedure);
    LabelId: |label| Part::Label(*label);
    EventLabel: |label| Part::Label(label.0);
    Operation: |operation| Part::Name(operation.name());
    PrimitiveId: |primitive| Part::Name(primitive.get().name);
    StringCases: |cases| Part::Strings(cases);
}

impl<T: Operand> Operand for Vec<T> {
    fn parts(&mut self, visit: &mut impl FnMut(Part<'_>)) {
        self.iter_mut().for_each(|item| item.parts(visit));
    }
}

impl<T: Operand, const COUNT: usize> Operand for [T; COUNT] {
    fn parts(&mut self, visit: &mut impl FnMut(Part<'_>)) {
        self.iter_mut().for_each(|item| item.parts(visit));
    }
}

impl<T: Operand> Operand for Option<T> {
    fn parts(&mut self, visit: &mut impl FnMut(Part<'_>)) {
        self.iter_mut().for_each(|item| item.parts(visit));
    }
}

impl Operand for Continuation {
    fn parts(&mut self, visit: &mut impl FnMut(Part<'_>)) {
        self.results.parts(visit);
        self.on_failure.parts(visit);
        self.label.parts(visit);
    }
}
