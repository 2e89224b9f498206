//! Divide-and-query: asks about the call that holds half of the suspect events.
//!
//! Recording every level on the way to that call would take memory in proportion to the depth of
//! a recursion. So a long way is leapt: the call is found on the stack, and becomes a *distant*
//! suspect. That is sound, since a bug is only ever reported of a call whose children are known.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::scale::Scale;
use super::suspicion::Census;
use super::{Context, Next, Reason, Search, Status, Strategy, SuspectId};
use crate::declarative::oracle::claim::Verdict;
use crate::declarative::tree::is_generated;
use crate::declarative::tree::replay::{Halt, Replay};

/// A way down through more levels than this is leapt.
const MOST_LEVELS: usize = 10_000;

impl Search {
    /// For the search under the lowest wrong call.
    fn scale(&self, census: Option<Rc<Census>>) -> Scale {
        let (top, mut cleared) = (self.top(), Vec::new());
        for (suspect, status) in self.answered() {
            if matches!(
                status,
                Status::Judged(Verdict::Correct | Verdict::Inadmissible)
            ) && (suspect == top || self.ancestors(suspect).any(|above| above == top))
            {
                cleared.extend(self.tree.stretches(self.node(suspect), 0));
            }
        }
        Scale::new(census, cleared)
    }

    fn weight(&self, scale: &Scale, suspect: SuspectId) -> u64 {
        let stretches = self.tree.stretches(self.node(suspect), 0);
        stretches.map(|events| scale.weigh(events)).sum()
    }

    /// The events in which the bug may still be.
    pub fn suspect_events(&self) -> u64 {
        self.weight(&self.scale(None), self.top())
    }

    /// Goes down through the heaviest children, to the one that is nearest to half the whole.
    /// `None` if no call that can be asked about has any weight.
    pub(super) fn halve(
        &mut self,
        context: &mut Context,
        by: Strategy,
    ) -> Result<Option<Next>, Halt> {
        let Some((root, node)) = self.root().map(|root| (root, self.node(root))) else {
            return Ok(None);
        };
        let census = match (by, &mut self.suspicion) {
            (Strategy::Suspicion, Some(suspicion)) => Some(suspicion.survey(context.replay, node)?),
            _ => None,
        };
        let scale = self.scale(census);
        let total = self.weight(&scale, root);
        let half = total / 2;
        let (mut suspect, mut best): (_, Option<(SuspectId, u64)>) = (root, None);
        loop {
            let distant = self.leap(context.replay, &scale, suspect, half)?;
            let candidates = match distant {
                Some(distant) => vec![distant],
                None => self.children(context, suspect)?,
            };
            let Some((next, weight)) = self.heaviest(&scale, &candidates) else {
                break;
            };
            let is_nearer = |(_, other): (_, u64)| weight.abs_diff(half) <= other.abs_diff(half);
            if self.status(context, next) == Status::Unknown && best.is_none_or(is_nearer) {
                best = Some((next, weight));
            }
            // Looking under the end of a leap means running it again, for little gain.
            let slack = if distant.is_some() { half / 16 } else { 0 };
            if weight <= half + slack && best.is_some() {
                break;
            }
            suspect = next;
        }
        Ok(best.map(|(suspect, chosen)| Next::Ask(suspect, Reason::Halving { total, chosen, by })))
    }

    /// The first of the heaviest, unless none has any weight. They come in the order of the run.
    fn heaviest(&self, scale: &Scale, suspects: &[SuspectId]) -> Option<(SuspectId, u64)> {
        // For a call with several results: how many stretches have been weighed, and their sum.
        let mut weighed = FxHashMap::<u64, (usize, u64)>::default();
        let mut heaviest = None;
        for &suspect in suspects {
            let node = self.node(suspect);
            let (mut count, mut weight) = weighed.remove(&node.call).unwrap_or_default();
            for events in self.tree.stretches(node, count) {
                (count, weight) = (count + 1, weight + scale.weigh(events));
            }
            if count > 1 {
                weighed.insert(node.call, (count, weight));
            }
            if weight > heaviest.map_or(0, |(_, most)| most) {
                heaviest = Some((suspect, weight));
            }
        }
        heaviest
    }

    /// Gives the descendant that weighs `half`, if it is far below. If it is near, this records the
    /// way to it in one piece.
    fn leap(
        &mut self,
        replay: &mut Replay,
        scale: &Scale,
        from: SuspectId,
        half: u64,
    ) -> Result<Option<SuspectId>, Halt> {
        let node = self.node(from);
        if !self.tree.needs_many_pieces(node) {
            return Ok(None);
        }
        // Every call that holds half of the weight is running at the middle of it.
        let mut spine = replay.calls_at(node.call, scale.middle_of(node))?;
        if spine.len() > MOST_LEVELS {
            let weight = self.weight(scale, from);
            let wanted = if weight > half { half } else { weight / 2 };
            let is_heavy = |call, end| scale.weigh(call..end + 1) >= wanted;
            let level = replay.leave_until(&spine, node.event, is_heavy)?;
            let procedure = replay.engine.label(replay.engine.event().label).procedure;
            if level > MOST_LEVELS && !is_generated(replay.engine, procedure) {
                let far = self.tree.lone_node_here(replay)?;
                return Ok(Some(self.add_distant(far, from)));
            }
            spine.truncate(level + 2);
        }
        self.tree.expand_along(replay, node, spine).map(|()| None)
    }
}
