//! The standard library, embedded as Mercury source.

#![forbid(unsafe_code)]
