//! What is known of how the program should behave, without asking the user.

pub mod claim;
pub mod file;
pub mod knowledge;
pub mod reading;
pub mod reference;
pub mod regression;
mod renaming;
pub mod translation;
pub mod trust;
mod vocabulary;

use knowledge::Knowledge;
use trust::Trust;

/// All that the user has said, and can undo.
#[derive(Clone, Default)]
pub struct Oracle {
    pub knowledge: Knowledge,
    pub trust: Trust,
}
