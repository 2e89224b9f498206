//! Items to declarations.
