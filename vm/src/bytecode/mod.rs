//! The instruction set, and the executable that holds code with its layouts.

mod divisor;
mod executable;
mod instruction;
mod layout;
mod liveness;
mod operand;
mod operation;
mod polling;
mod table;

pub use divisor::Divisor;
pub use executable::Executable;
pub use instruction::{Instruction, Opcode};
pub use layout::{
    InlinedFrame, LabelId, LabelLayout, Model, Port, ProcedureId, ProcedureLayout, ProcedureName,
    TypeLayout, VariableLayout,
};
pub(crate) use liveness::{SlotSet, dead_slots};
pub use operand::{Arm, Continuation, EventLabel, In, Out, Part, StringCases, Target};
pub use operation::{Operation, OperationKind};
pub(crate) use table::instruction_table;

/// A word of a frame, counted from the frame's start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Slot(pub u32);

impl Slot {
    /// The return address, in a frame on either stack.
    pub(crate) const SUCCIP: Slot = Slot(0);
    /// The caller's frame.
    pub(crate) const SUCCFR: Slot = Slot(1);
    /// In a nondet frame: where the det stack ends while its procedure runs.
    pub(crate) const DET_TOP: Slot = Slot(2);

    /// Where a procedure of this model finds its first input.
    pub const fn first_input(model: Model) -> Slot {
        match model {
            Model::Det | Model::Semidet => Slot(2),
            Model::Nondet => Slot(3),
        }
    }
}
