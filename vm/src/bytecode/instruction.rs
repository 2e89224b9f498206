//! Instructions as the compiler writes them and the disassembler reads them.

use super::operand::Operand;
use super::{
    Arm, Continuation, Divisor, EventLabel, In, LabelId, Operation, Out, Part, ProcedureId, Slot,
    StringCases, Target, instruction_table,
};
use crate::primitives::PrimitiveId;

macro_rules! define_instructions {
    ($($(#[$meaning:meta])* $name:ident { $($field:ident: $kind:ty),* })*) => {
        #[derive(Clone, Debug)]
        pub enum Instruction {
            $($(#[$meaning])* $name { $($field: $kind),* },)*
        }

        /// An instruction without its operands.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Opcode {
            $($name,)*
        }

        impl Instruction {
            pub fn opcode(&self) -> Opcode {
                match self {
                    $(Instruction::$name { .. } => Opcode::$name,)*
                }
            }

            /// Visits the operands in the order of the table.
            pub fn parts(&mut self, mut visit: impl FnMut(Part<'_>)) {
                match self {
                    $(Instruction::$name { $($field),* } => {
                        $($field.parts(&mut visit);)*
                    })*
                }
            }
        }
    };
}

instruction_table!(define_instructions);

impl Opcode {
    /// Whether backtracking or a throw can later resume the frame at its target.
    pub fn pushes_choice(self) -> bool {
        use Opcode::*;
        matches!(self, PushChoice | PushMark | PushHandler)
    }

    /// Whether it can come back to the next instruction more than once.
    pub fn calls_nondet(self) -> bool {
        use Opcode::*;
        matches!(
            self,
            CallNondet | CallNondetClosure | NondetCall | NondetCallClosure
        )
    }

    /// Whether the next instruction can run after this one.
    pub fn falls_through(self) -> bool {
        use Opcode::*;
        !matches!(
            self,
            Jump | SwitchUnion
                | SwitchRange
                | SwitchSorted
                | SwitchString
                | LastCall
                | LastCallClosure
                | NondetLastCall
                | NondetLastCallClosure
                | Return0
                | Return1
                | Return2
                | Return3
                | Return
                | Fail
                | Backtrack
                | Throw
                | StopSucceeded
                | StopFailed
                | Unreachable
        )
    }
}
