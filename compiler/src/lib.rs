//! Items to checked procedures to bytecode.

#![forbid(unsafe_code)]

mod check;
mod codegen;
mod declare;
mod desugar;
mod determinism;
pub mod diagnostics;
pub mod documentation;
pub mod goal;
pub mod link;
mod lower;
mod lowered;
mod modes;
pub mod optimise;
pub mod program;
pub mod prompt;
mod typing;

pub use check::check;
