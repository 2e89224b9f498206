//! Where in the run the events are that only failing tests have.
//!
//! One pass over the run, which stops only at such events, notes their numbers. A call's suspicion
//! is then the number of them in the stretches during which it was active.

use std::ops::RangeInclusive;

use rustc_hash::FxHashSet;
use vm_machine::bytecode::LabelId;

use crate::declarative::tree::replay::{Halt, Replay};
use crate::declarative::tree::{Node, Tree};

/// Past this many, only every second event is noted, then every fourth, and so on.
const MOST_NOTED: usize = 1 << 20;

pub struct Suspicion {
    labels: FxHashSet<LabelId>,
    surveyed: Option<RangeInclusive<u64>>,
    noted: Vec<u64>,
    /// How many events each noted one stands for.
    stride: u64,
}

impl Suspicion {
    pub fn new(labels: FxHashSet<LabelId>) -> Suspicion {
        Suspicion {
            labels,
            surveyed: None,
            noted: Vec::new(),
            stride: 1,
        }
    }

    /// Makes sure that the suspicion of the node and of its descendants is known.
    pub(super) fn survey(&mut self, replay: &mut Replay, node: Node) -> Result<(), Halt> {
        let covers =
            |range: &RangeInclusive<u64>| range.contains(&node.call) && range.contains(&node.event);
        if self.surveyed.as_ref().is_some_and(covers) {
            return Ok(());
        }
        (self.surveyed, self.noted, self.stride) = (None, Vec::new(), 1);
        for &label in &self.labels {
            replay.engine.process.machine.set_armed(label, true);
        }
        let outcome = self.note_all(replay, node);
        for &label in &self.labels {
            replay.engine.process.machine.set_armed(label, false);
        }
        // Some of them may also be breakpoints.
        replay.engine.edit_breakpoints(|_| {});
        outcome.map(|()| self.surveyed = Some(node.call..=node.event))
    }

    fn note_all(&mut self, replay: &mut Replay, node: Node) -> Result<(), Halt> {
        let (mut event, mut seen) = (replay.go_to(node.call)?, 0);
        loop {
            if self.labels.contains(&event.label) {
                self.note(event.number, seen);
                seen += 1;
            }
            if event.number >= node.event {
                return Ok(());
            }
            event = replay.advance_to_armed(node.event)?;
        }
    }

    fn note(&mut self, event: u64, seen_before: u64) {
        if self.noted.len() == MOST_NOTED {
            self.noted = self.noted.iter().copied().step_by(2).collect();
            self.stride *= 2;
        }
        if seen_before.is_multiple_of(self.stride) {
            self.noted.push(event);
        }
    }

    /// Each result of a call ends a stretch, which is as long as the weight that it adds.
    pub(super) fn of(&self, tree: &Tree, node: Node) -> u64 {
        let up_to = |event: u64| self.noted.partition_point(|&noted| noted <= event) as u64;
        let (mut suspicion, mut earlier_weight) = (0, 0);
        for result in tree.results_of(node.call, node.event) {
            suspicion +=
                up_to(result.event) - up_to(result.event - (result.weight - earlier_weight));
            earlier_weight = result.weight;
        }
        suspicion * self.stride
    }
}
