//! The searches that weigh nothing: top-down, and binary along a chain of calls.

use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;

use super::{Context, Next, Reason, Search, Status, SuspectId};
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

impl Search {
    /// Asks about the nearest suspect without a verdict, looking through trusted and skipped ones.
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
