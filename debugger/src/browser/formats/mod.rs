//! The four formats that show a term within limits, and the forms that save one whole.

mod flat;
mod layout;
mod notation;
mod pretty;
mod raw_pretty;
pub mod saved;
mod verbose;
pub mod web;

use super::settings::{Format, Limits};
use crate::term::Term;

/// The text of `term`, without a final newline. The work is bounded by the limits.
pub fn render(term: &Term, format: Format, limits: Limits) -> String {
    match format {
        Format::Flat => flat::render(term, limits),
        Format::RawPretty => raw_pretty::render(term, limits),
        Format::Verbose => verbose::render(term, limits),
        Format::Pretty => pretty::render(term, limits),
    }
}

/// Counts the functors that a format has shown against its depth and size limits.
struct Allowance {
    limits: Limits,
    shown: usize,
}

impl Allowance {
    fn new(limits: Limits) -> Allowance {
        Allowance { limits, shown: 0 }
    }

    fn has_room(&self, depth: usize) -> bool {
        self.shown < self.limits.size && depth < self.limits.depth
    }

    /// Whether the arguments of `term` are shown. If they are, its functor is counted.
    fn expands(&mut self, term: &Term, depth: usize) -> bool {
        let expands = self.has_room(depth) && term.arity() <= self.limits.size;
        self.shown += usize::from(expands);
        expands
    }
}

/// What is left of `room` once `term` is written in prefix form on one line, if it fits.
fn room_after(term: &Term, room: usize) -> Option<usize> {
    let room = room
        .checked_sub(2 * term.arity())?
        .checked_sub(term.name().chars().count())?;
    term.arguments()
        .try_fold(room, |room, argument| room_after(&argument, room))
}
