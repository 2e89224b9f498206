//! The instruction set, and the executable that holds code with its layouts.

mod executable;
mod layout;
mod operation;

pub use executable::Executable;
pub use layout::{
    InlinedFrame, LabelId, LabelLayout, Model, Port, ProcedureId, ProcedureLayout, ProcedureName,
    TypeLayout, VariableLayout,
};
pub use operation::{Operation, OperationKind};

/// A word of a frame, counted from the frame's start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Slot(pub u32);
