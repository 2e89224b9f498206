//! Forward movement: runs to a destination, and heeds the breakpoints on the way.

use vm_machine::bytecode::Port;
use vm_machine::interpreter::{Event, Stop, Watch};

use super::Engine;
use super::breakpoints::{self, Hit};

/// A depth in one thread's stack of calls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Depth {
    pub thread: u32,
    pub calls: u64,
}

impl Depth {
    /// Whether the event is of this thread, and no deeper.
    pub fn includes(self, event: Event) -> bool {
        event.thread == self.thread && event.call.depth <= self.calls
    }

    /// The depth of the caller.
    pub fn above(self) -> Depth {
        let calls = self.calls.saturating_sub(1);
        Depth { calls, ..self }
    }

    /// The depth of the calls that are made at this one.
    pub fn below(self) -> Depth {
        let calls = self.calls + 1;
        Depth { calls, ..self }
    }
}

/// The first later event of some kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    Event(u64),
    /// Any event at this depth or less.
    AtMostDepth(Depth),
    AtLeastDepth(u64),
    /// An EXIT, FAIL or EXCP event at this depth or less.
    Finish(Depth),
    Exception,
    /// The first EXCP event of an exception that nothing will catch.
    UncaughtException,
    NotExit,
    NotBacktracking,
    /// No event: the end of the program.
    End,
}

/// Which of the events on the way the front end hears of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrintLevel {
    None,
    /// Those that match a breakpoint.
    Some,
    All,
}

#[derive(Clone, Copy, Debug)]
pub struct Movement {
    pub destination: Destination,
    /// A strict movement does not stop at breakpoints.
    pub is_strict: bool,
    pub print_level: PrintLevel,
}

#[derive(Debug)]
pub enum Progress {
    /// At an event to report. Advance again to go on.
    Passing(Hit),
    /// At the destination, or at a breakpoint that stops.
    Stopped(Hit),
    Interrupted,
    Ended(Stop),
}

impl Destination {
    fn watch(self) -> Watch {
        let nothing = Watch::NOTHING;
        match self {
            Destination::Event(event) => Watch { event, ..nothing },
            Destination::AtMostDepth(depth) | Destination::Finish(depth) => Watch {
                depth: depth.calls,
                ..nothing
            },
            Destination::Exception => Watch {
                armed: true,
                ..nothing
            },
            Destination::UncaughtException => Watch {
                uncaught: true,
                ..nothing
            },
            Destination::AtLeastDepth(_) | Destination::NotExit | Destination::NotBacktracking => {
                Watch::STEP
            }
            Destination::End => nothing,
        }
    }

    /// Whether the engine's current event is of this kind.
    pub fn is_reached(self, engine: &Engine) -> bool {
        let (event, port) = (engine.event(), engine.port());
        match self {
            Destination::Event(number) => event.number >= number,
            Destination::AtMostDepth(depth) => depth.includes(event),
            Destination::AtLeastDepth(depth) => event.call.depth >= depth,
            Destination::Finish(depth) => depth.includes(event) && port.is_final(),
            Destination::Exception => port == Port::Exception,
            Destination::UncaughtException => event.is_uncaught,
            Destination::NotExit => port != Port::Exit,
            Destination::NotBacktracking => !matches!(port, Port::Redo | Port::Fail),
            Destination::End => false,
        }
    }
}

impl Movement {
    /// Goes straight there.
    pub fn direct(destination: Destination) -> Movement {
        Movement {
            destination,
            is_strict: true,
            print_level: PrintLevel::None,
        }
    }
}

impl Engine<'_> {
    /// A depth in the current event's thread.
    pub fn depth(&self, calls: u64) -> Depth {
        let thread = self.event.thread;
        Depth { thread, calls }
    }

    /// The breakpoints that match the current event, once their ignore counts have taken it in.
    pub(super) fn count_hit(&mut self) -> Hit {
        let (mut hit, port) = (breakpoints::matching(self), self.port());
        self.breakpoints.count_down(&mut hit, port);
        hit
    }

    /// Runs until there is something to tell the front end.
    pub fn advance(&mut self, movement: Movement) -> Progress {
        let heeds_breakpoints = !movement.is_strict || movement.print_level != PrintLevel::None;
        let mut watch = movement.destination.watch();
        watch.armed |= heeds_breakpoints;
        if movement.print_level == PrintLevel::All {
            watch.event = 0;
        }
        loop {
            if let Err(end) = self.resume(&watch) {
                return Progress::Ended(end);
            }
            let has_arrived = movement.destination.is_reached(self);
            let hit = match has_arrived || heeds_breakpoints {
                true => self.count_hit(),
                false => Hit::default(),
            };
            // An interrupt comes second, so that a movement that is taken up again misses nothing.
            if has_arrived || (!movement.is_strict && self.breakpoints.stops(&hit)) {
                return Progress::Stopped(hit);
            }
            if self.take_interrupt() {
                return Progress::Interrupted;
            }
            match movement.print_level {
                PrintLevel::All => return Progress::Passing(hit),
                PrintLevel::Some if !hit.is_empty() => return Progress::Passing(hit),
                _ => {}
            }
        }
    }
}
