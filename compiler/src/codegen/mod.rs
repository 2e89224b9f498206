//! Lowered procedures to bytecode.
