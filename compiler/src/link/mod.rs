//! Reached procedures to one executable.
