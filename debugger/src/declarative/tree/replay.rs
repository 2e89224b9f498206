//! Moves through the run on behalf of the tree, in stretches short enough to report progress.

use std::time::{Duration, Instant};

use vm_machine::interpreter::{Event, Stop, Watch};

use crate::engine::Engine;

const EVENTS_BETWEEN_REPORTS: u64 = 1 << 22;
const PATIENCE: Duration = Duration::from_secs(1);

/// Why a question could not be prepared.
#[derive(Debug)]
pub enum Halt {
    Interrupted,
    /// The program ended before the wanted event, so it did not run as it had before.
    Ended,
}

pub struct Replay<'r, 'p> {
    pub engine: &'r mut Engine<'p>,
    /// Told the event that has been reached and the one that is wanted, once work has taken long.
    report: &'r mut dyn FnMut(u64, u64),
    started: Instant,
    next_report: u64,
}

impl<'r, 'p> Replay<'r, 'p> {
    pub fn new(engine: &'r mut Engine<'p>, report: &'r mut dyn FnMut(u64, u64)) -> Self {
        Self {
            engine,
            report,
            started: Instant::now(),
            next_report: 0,
        }
    }

    pub fn go_to(&mut self, target: u64) -> Result<Event, Halt> {
        let count = self.engine.machine().event_count();
        if let Some(event) = self
            .engine
            .machine()
            .event()
            .filter(|event| event.number == target)
        {
            return Ok(event);
        }
        if target <= count {
            self.next_report = 0;
            return self.engine.go_to(target).map_err(|_| Halt::Ended);
        }
        self.advance(target, 0)
    }

    /// Runs to the next event that is at most `depth` deep, but not beyond the event `limit`.
    pub fn advance(&mut self, limit: u64, depth: u64) -> Result<Event, Halt> {
        self.run(limit, depth, false)
    }

    /// Runs to the next event whose label is armed. It may stop sooner, and does at `limit`.
    pub fn advance_to_armed(&mut self, limit: u64) -> Result<Event, Halt> {
        self.run(limit, 0, true)
    }

    fn run(&mut self, limit: u64, depth: u64, armed: bool) -> Result<Event, Halt> {
        loop {
            let watch = Watch {
                event: limit.min(self.next_report),
                depth,
                armed,
                ..Watch::NOTHING
            };
            let event = self.engine.resume(&watch).map_err(|_: Stop| Halt::Ended)?;
            if self.engine.take_interrupt() {
                return Err(Halt::Interrupted);
            }
            if event.number >= self.next_report {
                self.next_report = event.number + EVENTS_BETWEEN_REPORTS;
                if self.started.elapsed() > PATIENCE {
                    (self.report)(event.number, limit);
                }
            }
            if armed || event.number >= limit || event.call.depth <= depth {
                return Ok(event);
            }
        }
    }
}
