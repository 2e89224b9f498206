//! The gate for every contact with the outside.
