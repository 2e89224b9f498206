//! Everything that handlers read and write.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use smallvec::SmallVec;

use super::caches::{MadeTypes, Methods};
use super::clearing::Clearing;
use super::code::Code;
use super::stacks::{Address, Stacks};
use super::threads::Request;
use crate::bytecode::{Executable, LabelId};
use crate::heap::Word;
use crate::primitives::MOST_ARGUMENTS;
use crate::probes::Probes;
use crate::runtime::{Fault, Runtime};
use crate::types::TypeId;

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
    /// The running thread. The first is 0, and the others count up as they begin.
    pub(super) thread: u32,
    pub(super) threads_begun: u32,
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
    /// The size of the cell that could not be allocated, or the number of outputs at the end.
    pub(super) wanted_words: usize,
    /// The table and the descriptor of the method that was not in the cache.
    pub(super) wanted_method: (u32, Word),
    /// Where to store the running thread, and what to do then.
    pub(super) wanted_switch: (Word, Request),
    /// The exception that is being thrown.
    pub(super) exception: Word,
    pub(super) fault: Option<Fault>,
    pub(super) primitive_inputs: [Word; MOST_ARGUMENTS],
    pub(super) primitive_outputs: [Word; MOST_ARGUMENTS],
    /// Holds words on their way between frames that overlap. It is as long as the largest frame.
    pub(super) transit: Vec<Word>,
    pub(super) made_types: MadeTypes,
    pub(super) methods: Methods,
    pub(super) clearing: Clearing,
    pub(super) code: Code,
    pub(super) runtime: Runtime,
    pub(super) executable: Executable,
    pub(super) probes: Probes,
    pub(super) interrupt: Arc<AtomicBool>,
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
            wanted_method: (0, Word::ZERO),
            wanted_switch: (Word::ZERO, Request::Resume(Word::ZERO)),
            exception: Word::ZERO,
            fault: None,
            primitive_inputs: Default::default(),
            primitive_outputs: Default::default(),
            transit: Vec::new(),
            made_types: MadeTypes::default(),
            methods: Methods::default(),
            clearing: Clearing::default(),
            code: Code::new(),
            runtime,
            executable: Executable::default(),
            probes: Probes::default(),
            interrupt: Arc::default(),
        }
    }

    /// The number of a method's procedure, which has an entry. With one key, it is also cached.
    pub(super) fn find_method(&mut self, table: u32, keys: &[TypeId]) -> Result<u32, Fault> {
        let types = &self.runtime.types;
        let constructors = keys.iter().map(|&key| types.constructor_of(key).0);
        let constructors: SmallVec<[u32; 4]> = constructors.collect();
        let found = self.executable.method(table, &constructors);
        let Some(procedure) = found.filter(|id| (id.0 as usize) < self.code.entries.len()) else {
            let names = keys.iter().map(|&key| types.definition(key).name.as_str());
            let names = names.collect::<Vec<_>>().join(", ");
            return Err(Fault::Error(format!(
                "a method has no instance for `{names}`"
            )));
        };
        if let [key] = keys {
            self.methods.insert(table, *key, procedure.0);
        }
        Ok(procedure.0)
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
