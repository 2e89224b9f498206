//! Checked goals to operations on words.
