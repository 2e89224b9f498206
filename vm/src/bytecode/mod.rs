//! Instructions and layouts.
