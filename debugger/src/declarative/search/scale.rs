//! Weighs what is still suspect.
//!
//! Answers clear stretches of the run, and not places in the tree. So an event counts once, though
//! it is under each later answer of a nondeterministic call.

use std::ops::Range;
use std::rc::Rc;

use super::suspicion::Census;
use crate::declarative::tree::Node;

/// A stretch that answers have cleared.
struct Hole {
    events: Range<u64>,
    /// The weight of all earlier holes.
    earlier: u64,
}

pub struct Scale {
    /// The events that have weight. Without it, all do.
    census: Option<Rc<Census>>,
    /// In order, and apart.
    holes: Vec<Hole>,
}

impl Scale {
    pub fn new(census: Option<Rc<Census>>, mut cleared: Vec<Range<u64>>) -> Scale {
        cleared.sort_by_key(|events| events.start);
        let mut scale = Scale {
            census,
            holes: Vec::new(),
        };
        for events in cleared {
            match scale.holes.last_mut() {
                Some(last) if events.start <= last.events.end => {
                    last.events.end = last.events.end.max(events.end);
                }
                _ => {
                    let earlier = scale.cleared_before(events.start);
                    scale.holes.push(Hole { events, earlier });
                }
            }
        }
        scale
    }

    fn whole_before(&self, event: u64) -> u64 {
        self.census
            .as_ref()
            .map_or(event, |census| census.before(event))
    }

    fn cleared_before(&self, event: u64) -> u64 {
        let begun = self.holes.partition_point(|hole| hole.events.start < event);
        self.holes[..begun]
            .last()
            .map_or(0, |Hole { events, earlier }| {
                earlier + self.whole_before(events.end.min(event)) - self.whole_before(events.start)
            })
    }

    pub fn weigh(&self, events: Range<u64>) -> u64 {
        let before = |event| self.whole_before(event) - self.cleared_before(event);
        before(events.end) - before(events.start)
    }

    /// The event with as much of the weight of the node's span before it as after.
    pub fn middle_of(&self, node: Node) -> u64 {
        let half = self.weigh(node.call..node.event + 1) / 2;
        let (mut low, mut high) = (node.call, node.event);
        while low < high {
            let middle = low.midpoint(high);
            if self.weigh(node.call..middle + 1) > half {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        low
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_event_that_is_cleared_twice_counts_once() {
        let scale = Scale::new(None, vec![30..40, 10..20, 12..15, 18..25]);
        let weights = [0..50, 11..24, 20..35, 40..41].map(|events| scale.weigh(events));
        assert_eq!(weights, [25, 0, 5, 1]);
    }
}
