//! The debugger: one engine, and the front ends on it.

#![forbid(unsafe_code)]
