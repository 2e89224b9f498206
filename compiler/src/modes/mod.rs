//! Mode analysis.

#[derive(Default)]
pub struct Cache {}
