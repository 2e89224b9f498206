//! Items to checked procedures to bytecode.

#![forbid(unsafe_code)]

mod check;
pub mod codegen;
pub mod declare;
pub mod desugar;
pub mod determinism;
pub mod diagnostics;
pub mod goal;
pub mod link;
pub mod lower;
pub mod lowered;
pub mod modes;
pub mod optimise;
pub mod program;
pub mod typing;

pub use check::check;
