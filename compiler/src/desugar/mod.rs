//! Clauses to goals.
