//! The places at which two terms differ.

use super::Term;

/// Two subterms with different functors, at the same path.
pub struct Mismatch<'a, 'p> {
    /// Argument positions, counted from 1.
    pub path: &'p [usize],
    pub left: Term<'a>,
    pub right: Term<'a>,
}

/// Reports each mismatch, from left to right.
pub fn differences<'a>(
    left: &Term<'a>,
    right: &Term<'a>,
    mut report: impl FnMut(Mismatch<'a, '_>),
) {
    let mut path = Vec::new();
    // Each entry holds the length of its parent's path, and its own position there.
    let mut pending = vec![(left.clone(), right.clone(), None)];
    while let Some((left, right, place)) = pending.pop() {
        if let Some((depth, position)) = place {
            path.truncate(depth);
            path.push(position);
        }
        if left.child_count() != right.child_count() || left.name() != right.name() {
            report(Mismatch {
                path: &path,
                left,
                right,
            });
        } else if left.value().is_none() || left.value() != right.value() {
            let first = pending.len();
            let pairs = left.children().zip(right.children()).zip(1..);
            pending.extend(pairs.map(|((l, r), position)| (l, r, Some((path.len(), position)))));
            pending[first..].reverse();
        }
    }
}
