//! The state that primitives share.
