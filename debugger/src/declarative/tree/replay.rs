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
        let machine = self.engine.machine();
        if let Some(event) = machine.event().filter(|event| event.number == target) {
            return Ok(event);
        }
        if target <= machine.event_count() {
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

    /// The call `top` and its descendants that are running at an event, from the top down. There
    /// are none if `top` is not running then.
    pub fn calls_at(&mut self, top: u64, event: u64) -> Result<Vec<u64>, Halt> {
        self.go_to(event)?;
        let machine = self.engine.machine();
        let active = machine
            .frames()
            .filter_map(|frame| machine.traced_call(frame));
        let mut calls = Vec::from_iter(
            active
                .map(|call| call.event)
                .take_while(|&call| call >= top),
        );
        if calls.last() != Some(&top) {
            calls.clear();
        }
        calls.reverse();
        Ok(calls)
    }

    /// Runs to the end of each of the `running` calls in turn, from the bottom up, until one
    /// `is_wanted` by its first and last events. Gives its index, which is 0 if none below the top
    /// one is. The top one ends at the event `limit`.
    pub fn leave_until(
        &mut self,
        running: &[u64],
        limit: u64,
        is_wanted: impl Fn(u64, u64) -> bool,
    ) -> Result<usize, Halt> {
        let mut event = self.engine.event();
        let mut depth = event.call.depth;
        for (index, &call) in running.iter().enumerate().skip(1).rev() {
            while event.call.event != call || !self.engine.port().is_final() {
                if event.number >= limit {
                    return Ok(0);
                }
                event = self.advance(limit, depth)?;
            }
            if is_wanted(call, event.number) {
                return Ok(index);
            }
            depth -= 1;
        }
        Ok(0)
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
