//! Switches and determinism.
