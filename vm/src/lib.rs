//! The machine: bytecode, the heap, the two stacks, primitives and history.

pub mod allocator;
pub mod bytecode;
pub mod heap;
pub mod interpreter;
pub mod outside;
pub mod primitives;
pub mod probes;
pub mod runtime;
pub mod types;
pub mod values;
