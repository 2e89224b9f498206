//! The terms in which a caller starts the machine, and learns why it stopped.

use crate::bytecode::LabelId;

/// Bounds on memory, in bytes.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// Both stacks together.
    pub stack: usize,
    /// Checkpoints and the undo log together.
    pub history: usize,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            stack: 4 << 30,
            history: 256 << 20,
        }
    }
}

/// The events to stop at, besides those at armed labels and the first after an interrupt.
#[derive(Clone, Copy, Debug)]
pub struct Watch {
    /// Stop at any event whose number is at least this.
    pub event: u64,
    /// Stop at any event whose depth is at most this. Depths start at 1.
    pub depth: u64,
    /// Whether to stop at armed labels.
    pub armed: bool,
    /// Whether to stop at the first EXCP event of an exception that no `try` is waiting for.
    pub uncaught: bool,
}

impl Watch {
    /// Stops nowhere.
    pub const NOTHING: Watch = Watch {
        event: u64::MAX,
        depth: 0,
        armed: false,
        uncaught: false,
    };

    /// Stops at the next event.
    pub const STEP: Watch = Watch {
        event: 0,
        ..Watch::NOTHING
    };
}

/// Why the machine stopped. After all but an event, resuming gives the same answer again, and
/// going back still works.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Event(Event),
    /// The first procedure succeeded with these outputs.
    Succeeded(Vec<u64>),
    /// The first procedure failed.
    Failed,
    /// Nothing caught this `univ`. The frames are still those of the throw.
    Uncaught {
        exception: u64,
        /// The number of the last event before the throw.
        last_event: u64,
    },
    /// A primitive ended the run with this exit status, and nothing more should be printed.
    Halted(i32),
    /// The run cannot go on, for the reason given. The frames are still there.
    Fault(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    /// Counted from 1.
    pub number: u64,
    pub label: LabelId,
    pub call: TracedCall,
    /// Each thread counts its depths from 1. The first thread is 0.
    pub thread: u32,
    /// The `univ` that is being thrown, at an EXCP event.
    pub exception: Option<u64>,
    /// Whether this is the first EXCP event of that exception.
    pub is_throw: bool,
    /// Whether this is an EXCP event, and no `try` is waiting for the exception.
    pub is_uncaught: bool,
}

/// What every traced frame keeps about its call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TracedCall {
    /// The number of its CALL event.
    pub event: u64,
    pub sequence: u64,
    pub depth: u64,
}

/// An active call. It means something only until the machine runs again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    /// Where it stands: the current event, or the call or throw that it is in.
    pub label: LabelId,
    pub address: usize,
}

/// A record of the nondet stack that backtracking will resume.
#[derive(Clone, Copy, Debug)]
pub struct Choice {
    pub address: usize,
    pub prevfr: usize,
    pub redoip: usize,
    /// The frame that it resumes, with the label of the goal that made it.
    pub redofr: Frame,
    /// Those two fixed slots of that frame.
    pub succip: usize,
    pub succfr: usize,
}

/// The machine's registers, as addresses.
#[derive(Clone, Copy, Debug)]
pub struct Registers {
    pub ip: usize,
    pub frame: usize,
    pub det_base: usize,
    pub det_top: usize,
    pub nondet_base: usize,
    pub nondet_top: usize,
    /// The newest choice.
    pub choice: usize,
}
