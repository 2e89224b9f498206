//! The `vm` command.

#![forbid(unsafe_code)]

fn main() {}
