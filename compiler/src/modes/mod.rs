//! Mode analysis.
