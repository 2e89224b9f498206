//! Procedures over words.
