//! One engine that moves a run both ways, and the front ends on it.

#![forbid(unsafe_code)]

mod browser;
mod columns;
mod console;
mod counts;
mod dap;
mod declarative;
mod engine;
mod goal_shape;
mod mdb;
mod output_file;
mod probed;
mod process;
mod profile;
mod prompt;
mod repl;
mod term;

pub use counts::{Counts, Destination, Formula, View};
pub use dap::dap;
pub use declarative::run_saved_answers;
pub use mdb::{MdbOptions, command_reference, mdb};
pub use output_file::OutputFile;
pub use process::Process;
pub use profile::{Measure, Profile};
pub use repl::{ReplOptions, repl};
