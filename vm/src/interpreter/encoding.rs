//! Instructions as they lie in memory: the address of a handler, and then the operands.

use std::any::Any;

use rustc_hash::FxHashMap;

use super::code::Entry;
use super::dispatch::Handler;
use crate::bytecode::{
    Arm, Continuation, Divisor, EventLabel, In, Instruction, LabelId, Opcode, Operation, Out,
    ProcedureId, Slot, StringCases, Target, instruction_table,
};
use crate::primitives::{PrimitiveId, Run};

pub(super) const HANDLER_BYTES: usize = 8;

/// A distance in bytes from the end of the instruction.
#[derive(Clone, Copy)]
pub(super) struct Offset(pub(super) i32);

/// An entry of a jump table. Switches are often mispredicted, and having the handler here lets
/// the processor find that out one load sooner.
#[derive(Clone, Copy)]
pub(super) struct Destination {
    pub(super) address: usize,
    pub(super) handler: Handler,
}

/// Operands that lie outside the instruction, and live as long as it does.
#[derive(Clone, Copy)]
pub(super) struct List<T> {
    items: *const T,
    length: usize,
}

impl<T> List<T> {
    #[inline(always)]
    pub(super) fn items(&self) -> &[T] {
        // SAFETY: the encoder keeps the items for as long as the code, and never changes them.
        unsafe { std::slice::from_raw_parts(self.items, self.length) }
    }
}

/// The last bytes of a call instruction, just before the return address.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct ReturnPoint {
    pub(super) results: *const Out,
    pub(super) label: LabelId,
    pub(super) on_failure: Offset,
    /// A copy of the first results, which saves most returns a load.
    pub(super) first_results: [Out; 4],
}

impl ReturnPoint {
    /// `return_address` must be the end of a call instruction.
    #[inline(always)]
    pub(super) fn before<'code>(return_address: usize) -> &'code ReturnPoint {
        // SAFETY: a continuation is the last operand, and its alignment leaves no padding after it.
        unsafe { &*(return_address as *const ReturnPoint).sub(1) }
    }
}

/// The first operand of an event instruction.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct EventPoint {
    /// The fuel that the event burns: 1, plus `ARMED_COST` if it is armed. So one subtraction
    /// counts the event and finds out whether anybody waits for it.
    pub(super) cost: i64,
    pub(super) label: LabelId,
}

pub(super) const ARMED_COST: i64 = 1 << 40;

/// What encoding one instruction needs to know.
pub(super) struct Encoder<'a> {
    pub(super) address: usize,
    pub(super) end: usize,
    /// Of each instruction of the procedure.
    pub(super) addresses: &'a [usize],
    pub(super) handlers: &'a [Handler],
    pub(super) entries: &'a [Entry],
    /// Where a call of a procedure without code goes.
    pub(super) nowhere: usize,
    /// Owns what instructions point to.
    pub(super) kept: &'a mut Vec<Box<dyn Any>>,
    /// The address of each label's `EventPoint`.
    pub(super) events: &'a mut FxHashMap<LabelId, usize>,
}

pub(super) trait Encode {
    type Encoded: Copy + 'static;
    fn encode(&self, encoder: &mut Encoder<'_>) -> Self::Encoded;
}

macro_rules! encodings {
    ($($kind:ty => $encoded:ty: |$operand:ident, $encoder:pat_param| $result:expr;)*) => {$(
        impl Encode for $kind {
            type Encoded = $encoded;
            fn encode(&self, $encoder: &mut Encoder<'_>) -> $encoded {
                let $operand = self;
                $result
            }
        }
    )*};
}

encodings! {
    In => In: |slot, _| *slot;
    Out => Out: |slot, _| *slot;
    Slot => Slot: |slot, _| *slot;
    u64 => u64: |word, _| *word;
    u32 => u32: |number, _| *number;
    i32 => i32: |number, _| *number;
    Divisor => Divisor: |divisor, _| *divisor;
    Arm => Destination: |arm, encoder| {
        let index = arm.0.0 as usize;
        Destination { address: encoder.addresses[index], handler: encoder.handlers[index] }
    };
    LabelId => LabelId: |label, _| *label;
    Operation => Operation: |operation, _| *operation;
    PrimitiveId => Run: |primitive, _| primitive.get().run;
    Target => Offset: |target, encoder| {
        Offset(encoder.addresses[target.0 as usize].wrapping_sub(encoder.end) as i32)
    };
    Option<Target> => Offset: |target, encoder| target.map_or(Offset(0), |target| target.encode(encoder));
    ProcedureId => usize: |procedure, encoder| {
        encoder.entries.get(procedure.0 as usize).map_or(encoder.nowhere, |entry| entry.address)
    };
    StringCases => *const FxHashMap<Box<[u8]>, u32>: |cases, encoder| {
        encoder.kept.push(Box::new(cases.clone()));
        std::rc::Rc::as_ptr(cases)
    };
    EventLabel => EventPoint: |label, encoder| {
        encoder.events.insert(label.0, encoder.address + HANDLER_BYTES);
        EventPoint { cost: 1, label: label.0 }
    };
    Continuation => ReturnPoint: |continuation, encoder| {
        let results = &continuation.results;
        ReturnPoint {
            results: results.encode(encoder).items,
            label: continuation.label,
            on_failure: continuation.on_failure.encode(encoder),
            first_results: std::array::from_fn(|index| results.get(index).copied().unwrap_or(Out(0))),
        }
    };
}

impl<T: Encode> Encode for Vec<T> {
    type Encoded = List<T::Encoded>;
    fn encode(&self, encoder: &mut Encoder<'_>) -> Self::Encoded {
        let items: Vec<_> = self.iter().map(|item| item.encode(encoder)).collect();
        let list = List {
            items: items.as_ptr(),
            length: items.len(),
        };
        encoder.kept.push(Box::new(items));
        list
    }
}

impl<T: Encode, const COUNT: usize> Encode for [T; COUNT] {
    type Encoded = [T::Encoded; COUNT];
    fn encode(&self, encoder: &mut Encoder<'_>) -> Self::Encoded {
        self.each_ref().map(|item| item.encode(encoder))
    }
}

macro_rules! define_encodings {
    ($($(#[$meaning:meta])* $name:ident { $($field:ident: $kind:ty),* })*) => {
        /// The operands of each instruction.
        pub(super) mod encoded {
            use super::*;
            $(
                #[repr(C, align(8))]
                pub(in crate::interpreter) struct $name {
                    $(pub(in crate::interpreter) $field: <$kind as Encode>::Encoded),*
                }
            )*
        }

        pub(super) fn size_in_bytes(opcode: Opcode) -> usize {
            HANDLER_BYTES + match opcode {
                $(Opcode::$name => size_of::<encoded::$name>(),)*
            }
        }

        /// # Safety
        /// The bytes from `encoder.address` to `encoder.end` must be this instruction's to write.
        pub(super) unsafe fn write_operands(instruction: &Instruction, encoder: &mut Encoder<'_>) {
            let place = encoder.address + HANDLER_BYTES;
            match instruction {
                $(Instruction::$name { $($field),* } => {
                    let operands = encoded::$name { $($field: $field.encode(encoder)),* };
                    // SAFETY: the caller's promise; every size is a multiple of the alignment.
                    unsafe { (place as *mut encoded::$name).write(operands) };
                })*
            }
        }
    };
}

instruction_table!(define_encodings);
