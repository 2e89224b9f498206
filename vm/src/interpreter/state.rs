//! Everything that handlers read and write.

use super::code::Code;
use super::stacks::{Address, Stacks};
use crate::bytecode::{Executable, LabelId};
use crate::heap::Word;
use crate::primitives::MOST_ARGUMENTS;
use crate::runtime::{Fault, Runtime};

/// The registers and counters. With the stacks and the two logs, they are a whole checkpoint.
#[derive(Clone, Copy, Default)]
pub(super) struct Position {
    /// This and `frame` are kept in real registers while handlers run.
    pub(super) ip: usize,
    pub(super) frame: Address,
    /// The newest choice, or null.
    pub(super) choice: Address,
    pub(super) nondet_top: Address,
    /// The number of events so far. It is up to date only between runs of handlers.
    pub(super) events: u64,
    /// The number of traced calls so far.
    pub(super) calls: u64,
    /// The number of traced calls that are active.
    pub(super) depth: u64,
}

pub(super) struct State {
    pub(super) position: Position,
    pub(super) stacks: Stacks,
    /// How many events may pass before one traps. Also kept in a register.
    pub(super) fuel: i64,
    /// The number of the event at which the fuel runs out.
    pub(super) horizon: u64,
    /// An EXIT or FAIL event traps if its depth is at most this.
    pub(super) trap_depth: u64,
    /// The label of the event or throw that trapped.
    pub(super) label: LabelId,
    /// The size of the cell that could not be allocated.
    pub(super) wanted_words: usize,
    /// The exception that is being thrown.
    pub(super) exception: Word,
    pub(super) fault: Option<Fault>,
    pub(super) primitive_inputs: [Word; MOST_ARGUMENTS],
    pub(super) primitive_outputs: [Word; MOST_ARGUMENTS],
    /// Holds words on their way between frames that overlap. It is as long as the largest frame.
    pub(super) transit: Vec<Word>,
    /// For each method table with one key, and each descriptor: 1 + the procedure, if it is known.
    pub(super) method_cache: Vec<Vec<u32>>,
    pub(super) code: Code,
    pub(super) runtime: Runtime,
    pub(super) executable: Executable,
}

impl State {
    pub(super) fn new(runtime: Runtime) -> State {
        State {
            position: Position::default(),
            stacks: Stacks::default(),
            fuel: 0,
            horizon: 0,
            trap_depth: 0,
            label: LabelId(0),
            wanted_words: 0,
            exception: Word::ZERO,
            fault: None,
            primitive_inputs: Default::default(),
            primitive_outputs: Default::default(),
            transit: Vec::new(),
            method_cache: Vec::new(),
            code: Code::new(),
            runtime,
            executable: Executable::default(),
        }
    }

    /// The end of the used part of the det stack.
    pub(super) fn det_top(&self) -> Address {
        let Position { ip, frame, .. } = self.position;
        if self.stacks.nondet.contains(frame) {
            frame.det_top()
        } else if frame == Address::NULL {
            self.stacks.det.base()
        } else {
            frame.plus(self.code.owner(ip).frame_size as usize)
        }
    }
}
