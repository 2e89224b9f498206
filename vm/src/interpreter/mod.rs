//! Runs bytecode on the det and nondet stacks.

mod caches;
mod clearing;
mod code;
mod control;
mod dispatch;
mod encoding;
mod events;
mod exceptions;
mod frames;
mod fusion;
mod handlers;
mod history;
mod machine;
mod report;
mod run;
mod stacks;
mod state;
mod threads;

pub use control::{Choice, Event, Frame, Limits, Registers, Stop, TracedCall, Watch};
pub use machine::Machine;
