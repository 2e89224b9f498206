//! Runs bytecode on the det and nondet stacks.

mod control;
mod machine;

pub use control::{Choice, Event, Frame, Limits, Registers, Stop, TracedCall, Watch};
pub use machine::Machine;
