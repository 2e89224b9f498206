//! The places at which two terms differ.

use rustc_hash::FxHashSet;

use super::Term;

/// After so many forks, a shared pair of subterms is compared only once, since the paths to it can
/// be exponentially many.
const MOST_REPEATED_FORKS: usize = 100_000;

/// Two subterms with different functors, at the same path.
pub struct Mismatch<'a, 'p> {
    /// Argument positions, counted from 1.
    pub path: &'p [usize],
    pub left: Term<'a>,
    pub right: Term<'a>,
}

fn is_fork(term: &Term) -> bool {
    term.children()
        .filter(|child| child.arity() > 0)
        .nth(1)
        .is_some()
}

/// Reports each mismatch, from left to right.
pub fn differences<'a>(
    left: &Term<'a>,
    right: &Term<'a>,
    mut report: impl FnMut(Mismatch<'a, '_>),
) {
    let (mut path, mut forks, mut seen) = (Vec::new(), 0, FxHashSet::default());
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
            if let Some((left, right)) = left.value().zip(right.value()).filter(|_| is_fork(&left))
            {
                forks += 1;
                let pair = (left.descriptor(), left.word(), right.word());
                if forks > MOST_REPEATED_FORKS && !seen.insert(pair) {
                    continue;
                }
            }
            let first = pending.len();
            let pairs = left.children().zip(right.children()).zip(1..);
            pending.extend(pairs.map(|((l, r), position)| (l, r, Some((path.len(), position)))));
            pending[first..].reverse();
        }
    }
}
