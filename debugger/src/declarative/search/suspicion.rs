//! Where in the run the events are that only failing tests have.
//!
//! One pass over the run, which stops only at such events, notes their numbers. A call's suspicion
//! is then the number of them in the stretches during which it was active.

use std::ops::RangeInclusive;
use std::rc::Rc;

use rustc_hash::FxHashSet;
use vm_machine::bytecode::LabelId;

use crate::declarative::tree::Node;
use crate::declarative::tree::replay::{Halt, Replay};

/// Past this many, only every second event is noted, then every fourth, and so on.
const MOST_NOTED: usize = 1 << 20;

pub struct Suspicion {
    labels: FxHashSet<LabelId>,
    /// Of the stretch that was surveyed last.
    census: Option<(RangeInclusive<u64>, Rc<Census>)>,
}

/// The numbers of the suspicious events.
pub struct Census {
    noted: Vec<u64>,
    /// How many events each noted one stands for.
    stride: u64,
}

impl Suspicion {
    pub fn new(labels: FxHashSet<LabelId>) -> Suspicion {
        Suspicion {
            labels,
            census: None,
        }
    }

    /// A census that covers the node and its descendants.
    pub(super) fn survey(&mut self, replay: &mut Replay, node: Node) -> Result<Rc<Census>, Halt> {
        if let Some((range, census)) = &self.census
            && range.contains(&node.call)
            && range.contains(&node.event)
        {
            return Ok(Rc::clone(census));
        }
        for &label in &self.labels {
            replay.engine.process.machine.set_armed(label, true);
        }
        let outcome = self.note_all(replay, node);
        for &label in &self.labels {
            replay.engine.process.machine.set_armed(label, false);
        }
        // Some of them may also be breakpoints.
        replay.engine.edit_breakpoints(|_| {});
        let census = Rc::new(outcome?);
        self.census = Some((node.call..=node.event, Rc::clone(&census)));
        Ok(census)
    }

    fn note_all(&self, replay: &mut Replay, node: Node) -> Result<Census, Halt> {
        let mut census = Census {
            noted: Vec::new(),
            stride: 1,
        };
        let (mut event, mut seen) = (replay.go_to(node.call)?, 0);
        loop {
            if self.labels.contains(&event.label) {
                census.note(event.number, seen);
                seen += 1;
            }
            if event.number >= node.event {
                return Ok(census);
            }
            event = replay.advance_to_armed(node.event)?;
        }
    }
}

impl Census {
    fn note(&mut self, event: u64, seen_before: u64) {
        if self.noted.len() == MOST_NOTED {
            self.noted = self.noted.iter().copied().step_by(2).collect();
            self.stride *= 2;
        }
        if seen_before.is_multiple_of(self.stride) {
            self.noted.push(event);
        }
    }

    /// How many come before an event.
    pub(super) fn before(&self, event: u64) -> u64 {
        self.noted.partition_point(|&noted| noted < event) as u64 * self.stride
    }
}
