//! The ways of choosing the next question.

use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Context, Next, Reason, Search, Status, Strategy, SuspectId};
use crate::declarative::oracle::claim::Verdict;
use crate::declarative::tree::replay::Halt;

/// A binary search along a chain of calls.
#[derive(Clone)]
pub struct Bisection {
    /// From an ancestor down to its descendant.
    path: Rc<[SuspectId]>,
    open: Range<usize>,
    asked: Option<usize>,
}

/// The weight under each suspect that answers have cleared, by the measure of a strategy.
struct Cleared(FxHashMap<SuspectId, u64>, Strategy);

impl Search {
    /// Asks about the nearest suspect that has no verdict, looking through trusted and skipped ones.
    pub(super) fn top_down(&mut self, context: &mut Context) -> Result<Next, Halt> {
        let mut top = self.top();
        let mut queue = VecDeque::from([top]);
        let (mut skipped, mut inadmissible) = (Vec::new(), None);
        while let Some(suspect) = queue.pop_front() {
            match self.status(context, suspect) {
                Status::Unknown => return Ok(Next::Ask(suspect, Reason::TopDown)),
                Status::Judged(Verdict::Correct) => continue,
                Status::Judged(Verdict::Inadmissible) => {
                    inadmissible = inadmissible.or(Some(suspect));
                    continue;
                }
                Status::Judged(Verdict::Erroneous) if suspect != top => {
                    self.findings.erroneous.push(suspect)
                }
                Status::Skipped(order) => skipped.push((order, suspect)),
                Status::Trusted | Status::Judged(Verdict::Erroneous) => {}
            }
            let children = self.children(context, suspect)?;
            self.recall(context, &children)?;
            queue.extend(children);
            if self.top() != top {
                (top, skipped, inadmissible) = (self.top(), Vec::new(), None);
                queue = VecDeque::from([top]);
            }
        }
        Ok(match (skipped.into_iter().min(), self.root()) {
            (Some((_, suspect)), _) => Next::Ask(suspect, Reason::Skipped),
            (None, Some(suspect)) => Next::Bug {
                suspect,
                inadmissible,
            },
            (None, None) => Next::Exhausted,
        })
    }

    fn whole_weight(&self, suspect: SuspectId, by: Strategy) -> u64 {
        match (by, &self.suspicion) {
            (Strategy::Suspicion, Some(suspicion)) => suspicion.of(&self.tree, self.node(suspect)),
            _ => self.node(suspect).weight,
        }
    }

    fn cleared(&self, by: Strategy) -> Cleared {
        let is_clear = |suspect| matches!(self.findings.statuses.get(&suspect), Some(Status::Judged(verdict)) if *verdict != Verdict::Erroneous);
        let mut cleared = FxHashMap::default();
        for (suspect, _) in self
            .answered()
            .filter(|&(suspect, _)| is_clear(suspect) && !self.ancestors(suspect).any(is_clear))
        {
            let weight = self.whole_weight(suspect, by);
            for holder in self.ancestors(suspect).chain([suspect]) {
                *cleared.entry(holder).or_insert(0) += weight;
            }
        }
        Cleared(cleared, by)
    }

    fn weight(&self, cleared: &Cleared, suspect: SuspectId) -> u64 {
        self.whole_weight(suspect, cleared.1)
            .saturating_sub(cleared.0.get(&suspect).copied().unwrap_or(0))
    }

    /// The events in which the bug may still be.
    pub fn suspect_events(&self) -> u64 {
        self.weight(&self.cleared(Strategy::DivideAndQuery), self.top())
    }

    /// None when no suspicious event is left in a call that can be asked about.
    pub(super) fn halve_suspicion(&mut self, context: &mut Context) -> Result<Option<Next>, Halt> {
        let root = self.root().map(|root| self.node(root));
        let (Some(root), Some(suspicion)) = (root, &mut self.suspicion) else {
            return Ok(None);
        };
        suspicion.survey(context.replay, root)?;
        self.halve(context, Strategy::Suspicion)
    }

    /// Goes down through the heaviest children, to the one that is nearest to half the whole.
    pub(super) fn halve(
        &mut self,
        context: &mut Context,
        by: Strategy,
    ) -> Result<Option<Next>, Halt> {
        let Some(root) = self.root() else {
            return Ok(None);
        };
        let cleared = self.cleared(by);
        let total = self.weight(&cleared, root);
        let (mut suspect, mut best): (_, Option<(SuspectId, u64)>) = (root, None);
        loop {
            let children = self.children(context, suspect)?.into_iter().rev();
            let weighed = children.map(|child| (child, self.weight(&cleared, child)));
            let Some((heaviest, weight)) = weighed
                .max_by_key(|&(_, weight)| weight)
                .filter(|&(_, weight)| weight > 0)
            else {
                break;
            };
            let is_nearer = |(_, heavier): (SuspectId, u64)| {
                weight.abs_diff(total / 2) <= heavier.abs_diff(total / 2)
            };
            if self.status(context, heaviest) == Status::Unknown && best.is_none_or(is_nearer) {
                best = Some((heaviest, weight));
            }
            if weight <= total / 2 && best.is_some() {
                break;
            }
            suspect = heaviest;
        }
        Ok(best.map(|(suspect, chosen)| Next::Ask(suspect, Reason::Halving { total, chosen, by })))
    }

    /// Starts a binary search between the lowest wrong call and this one.
    pub fn start_bisection(&mut self, bottom: SuspectId) {
        let top = self.top();
        let mut path: Vec<_> = [bottom].into_iter().chain(self.ancestors(bottom)).collect();
        path.truncate(
            path.iter()
                .position(|&suspect| suspect == top)
                .map_or(path.len(), |index| index + 1),
        );
        path.reverse();
        self.findings.bisection = Some(Bisection {
            open: 0..path.len(),
            path: path.into(),
            asked: None,
        });
    }

    pub fn is_bisecting(&self) -> bool {
        self.findings.bisection.is_some()
    }

    pub(super) fn bisect(&mut self, context: &Context) -> Option<Next> {
        let Bisection {
            path,
            mut open,
            asked,
        } = self.findings.bisection.take()?;
        match asked.map(|index| (index, self.status(context, path[index]))) {
            Some((index, Status::Judged(Verdict::Erroneous))) => open.start = index + 1,
            Some((index, Status::Judged(_))) => open.end = index,
            _ => {}
        }
        let middle = open.start + open.len().checked_sub(1)? / 2;
        let outwards =
            (0..open.len()).flat_map(|distance| [middle.wrapping_sub(distance), middle + distance]);
        let index = outwards
            .filter(|index| open.contains(index))
            .find(|&index| self.status(context, path[index]) == Status::Unknown)?;
        let question = Next::Ask(
            path[index],
            Reason::Binary {
                length: open.len(),
                above: index - open.start,
            },
        );
        self.findings.bisection = Some(Bisection {
            path,
            open,
            asked: Some(index),
        });
        Some(question)
    }
}
