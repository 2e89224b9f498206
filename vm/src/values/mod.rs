//! Operations on values of any type.
