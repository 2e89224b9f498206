//! The instruction set, and the executable that holds code with its layouts.

mod operation;

pub use operation::{Operation, OperationKind};
