//! Bytes to tokens to terms to items.

#![forbid(unsafe_code)]
