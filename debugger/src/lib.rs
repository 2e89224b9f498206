//! One engine that moves a run both ways, and the front ends on it.

#![forbid(unsafe_code)]

mod browser;
mod console;
mod declarative;
mod engine;
mod mdb;
mod process;
mod term;

pub use declarative::run_saved_answers;
pub use mdb::{MdbOptions, command_reference, mdb};
pub use process::Process;
