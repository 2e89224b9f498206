//! Procedures written in Rust.
