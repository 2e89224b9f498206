//! The declarative debugger: finds a bug by asking whether calls gave the right results.
//!
//! `tree` knows what happened, `oracle` knows what should have, `search` decides what to ask
//! next, and `dialogue` joins them to the user.

mod dialogue;
mod oracle;
mod search;
mod tree;

pub use dialogue::{COMMANDS, HELP, State};
pub use oracle::regression::run_saved_answers;
