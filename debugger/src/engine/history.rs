//! Backward movement. The machine restores a checkpoint and runs forward again, with the
//! program's I/O replayed from the log.

use vm_machine::interpreter::{Event, Frame, Stop, Watch};

use super::Engine;
use super::breakpoints::{self, Hit};
use super::movement::Progress;
use super::procedures;

/// The stretch of the run, in event numbers, in which `retry` does not repeat I/O.
///
/// Every action is logged whatever this says, because going back needs the log. A retry that
/// leaves the stretch cuts the log, so that the actions happen again as they would in mdb.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IoTabling {
    NotStarted,
    Started { from: Mark },
    Stopped { from: Mark, to: Mark },
}

/// A moment of the run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mark {
    pub event: u64,
    /// The number of the next I/O action.
    pub action: u64,
}

impl IoTabling {
    pub const ALWAYS: IoTabling = IoTabling::Started {
        from: Mark {
            event: 0,
            action: 0,
        },
    };

    /// Whether all that happens between these two events is tabled.
    pub fn covers(self, first: u64, last: u64) -> bool {
        match self {
            IoTabling::NotStarted => false,
            IoTabling::Started { from } => from.event <= first,
            IoTabling::Stopped { from, to } => from.event <= first && last <= to.event,
        }
    }
}

impl Engine<'_> {
    pub fn mark(&self) -> Mark {
        Mark {
            event: self.event.number,
            action: self.machine().runtime().outside.position(),
        }
    }

    /// The numbers of the I/O actions that count as tabled.
    pub fn tabled_actions(&self) -> std::ops::Range<u64> {
        let logged = self.machine().runtime().outside.logged();
        match self.io_tabling {
            IoTabling::NotStarted => 0..0,
            IoTabling::Started { from } => from.action..logged,
            IoTabling::Stopped { from, to } => from.action..to.action.min(logged),
        }
    }

    /// Goes to an event, earlier or later, past all breakpoints and interrupts. No I/O is repeated.
    pub fn go_to(&mut self, event: u64) -> Result<Event, Stop> {
        if event <= self.machine().event_count() {
            self.process.machine.rewind_before(event.max(1));
        }
        while self
            .resume(&Watch {
                event,
                ..Watch::NOTHING
            })?
            .number
            < event
        {
            self.take_interrupt();
        }
        Ok(self.event)
    }

    /// Whether retrying this call could do some I/O a second time.
    pub fn is_retry_unsafe(&self, frame: Frame) -> bool {
        let start = self
            .machine()
            .traced_call(frame)
            .map_or(0, |call| call.event);
        start < self.event.number
            && !self.io_tabling.covers(start, self.event.number)
            && procedures::does_io(self, self.label(frame.label).procedure)
    }

    /// Goes back to `call_event`, the CALL event of an active call.
    pub fn retry(&mut self, call_event: u64) -> Result<Event, Stop> {
        let is_tabled = self.io_tabling.covers(call_event, self.event.number);
        let event = self.go_to(call_event)?;
        if !is_tabled {
            self.process.machine.runtime_mut().outside.cut();
            let now = self.mark();
            let earlier = |mark: Mark| if mark.event > now.event { now } else { mark };
            self.io_tabling = match self.io_tabling {
                IoTabling::NotStarted => IoTabling::NotStarted,
                IoTabling::Started { from } => IoTabling::Started {
                    from: earlier(from),
                },
                IoTabling::Stopped { from, to } => IoTabling::Stopped {
                    from: earlier(from),
                    to: earlier(to),
                },
            };
        }
        Ok(event)
    }

    /// Goes back to the latest earlier event at which a breakpoint stops, or else to the first
    /// event, with an empty hit. Ignore counts play no part.
    pub fn reverse_continue(&mut self) -> Progress {
        self.reverse_to(0, |_| false)
    }

    /// The same, but it also stops at a wanted event. None is wanted that is deeper than `depth`.
    pub fn reverse_to(&mut self, depth: u64, is_wanted: impl Fn(&Self) -> bool) -> Progress {
        self.search_backwards(depth, is_wanted)
            .unwrap_or_else(Progress::Ended)
    }

    /// Searches the stretches between checkpoints, from the latest to the earliest.
    /// An interrupt leaves the engine just after the events that have yet to be searched.
    fn search_backwards(
        &mut self,
        depth: u64,
        is_wanted: impl Fn(&Self) -> bool,
    ) -> Result<Progress, Stop> {
        let can_stop = depth > 0 || self.breakpoints.can_stop();
        let mut last = if can_stop { self.event.number - 1 } else { 0 };
        while last > 0 {
            let before = self.process.machine.rewind_before(last);
            let mut found = None;
            loop {
                let number = self
                    .resume(&Watch {
                        event: last,
                        depth,
                        armed: true,
                        ..Watch::NOTHING
                    })?
                    .number;
                if self.take_interrupt() {
                    self.go_to(last + 1)?;
                    return Ok(Progress::Interrupted);
                }
                let hit = breakpoints::matching(self);
                if self.breakpoints.stops(&hit) || is_wanted(self) {
                    found = Some((number, hit));
                }
                if number >= last {
                    break;
                }
            }
            if let Some((number, hit)) = found {
                self.go_to(number)?;
                return Ok(Progress::Stopped(hit));
            }
            last = before;
        }
        self.go_to(1)?;
        Ok(Progress::Stopped(Hit::default()))
    }

    /// Counts the events at each depth, from event `first` to the current one, by running them again.
    pub fn depth_histogram(&mut self, first: u64) -> Result<Vec<u64>, Stop> {
        let now = self.event.number;
        let mut counts = Vec::new();
        for number in first..=now {
            let depth = self.go_to(number)?.call.depth as usize;
            counts.resize(counts.len().max(depth), 0);
            counts[depth - 1] += 1;
        }
        Ok(counts)
    }
}
