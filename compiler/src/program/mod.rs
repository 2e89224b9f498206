//! The declarations of a program.
