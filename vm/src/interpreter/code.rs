//! Loads the executable's procedures into memory that never moves, and maps addresses back.

use std::any::Any;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::dispatch::Handler;
use super::encoding::{ARMED_COST, Encoder, EventPoint, size_in_bytes, write_operands};
use super::fusion;
use crate::bytecode::{
    Continuation, Executable, In, Instruction, LabelId, Model, Opcode, Out, ProcedureId,
    ProcedureLayout, Slot, Target,
};

/// The label of the call that starts a run. No frame lies beyond it.
pub(super) const BOTTOM: LabelId = LabelId(u32::MAX);

/// How to call a procedure. Its address is also a closure that captures nothing.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Entry {
    procedure: u64,
    pub(super) address: usize,
    pub(super) input_count: usize,
}

/// What a stretch of code belongs to.
#[derive(Clone, Copy)]
pub(super) struct Owner {
    /// The entry label of its procedure, or `BOTTOM`.
    pub(super) label: LabelId,
    pub(super) frame_size: u32,
}

/// Code that calls one procedure and then stops the machine.
#[derive(Clone, Copy)]
pub(super) struct Launcher {
    pub(super) address: usize,
    /// Where its frame must hold the procedure's inputs.
    pub(super) first_input: Slot,
}

#[derive(Default)]
pub(super) struct Code {
    pub(super) entries: Vec<Entry>,
    /// The largest frame of any code so far, in words.
    pub(super) largest_frame: usize,
    /// Where a dropped choice resumes: a `Backtrack` instruction.
    pub(super) backtrack: usize,
    nowhere: usize,
    /// How many of the executable's procedures are loaded.
    loaded: usize,
    owners: BTreeMap<usize, Owner>,
    launchers: FxHashMap<ProcedureId, Launcher>,
    events: FxHashMap<LabelId, usize>,
    kept: Vec<Box<dyn Any>>,
}

impl Code {
    pub(super) fn new() -> Code {
        let mut code = Code::default();
        code.nowhere = code.load_alone(&[Instruction::Unreachable {}], 0);
        code.backtrack = code.load_alone(&[Instruction::Backtrack {}], 0);
        code
    }

    /// Loads the procedures that have been added since the last time.
    pub(super) fn catch_up(&mut self, executable: &Executable) {
        let added = &executable.code()[self.loaded..];
        if added.is_empty() {
            return;
        }
        self.loaded += added.len();
        let mut starts = Vec::new();
        for (id, instructions) in added {
            let layout = executable.procedure(*id);
            let owner = Owner {
                label: LabelId(layout.labels.start),
                frame_size: layout.frame_size,
            };
            let start = self.reserve(instructions, owner);
            self.set_entry(*id, start, layout);
            starts.push(start);
        }
        for ((_, instructions), start) in added.iter().zip(starts) {
            self.write(instructions, start, executable);
        }
    }

    pub(super) fn owner(&self, address: usize) -> Owner {
        self.stretch_around(address).1
    }

    /// Where the code around this address starts, and what it belongs to.
    pub(super) fn stretch_around(&self, address: usize) -> (usize, Owner) {
        let found = self.owners.range(..=address).next_back();
        let (&start, &owner) = found.expect("the address is in loaded code");
        (start, owner)
    }

    pub(super) fn set_armed(&mut self, label: LabelId, armed: bool) {
        if let Some(&address) = self.events.get(&label) {
            // SAFETY: the encoder recorded this operand's address, and no handler is running.
            unsafe { (*(address as *mut EventPoint)).cost = 1 + ARMED_COST * i64::from(armed) };
        }
    }

    pub(super) fn launcher(&mut self, id: ProcedureId, layout: &ProcedureLayout) -> Launcher {
        if let Some(&known) = self.launchers.get(&id) {
            return known;
        }
        let first_input = Slot(layout.output_count + Slot::first_input(Model::Det).0);
        let frame_size = first_input.0 + layout.input_count;
        let instructions = launching_code(id, layout, first_input);
        let launcher = Launcher {
            address: self.load_alone(&instructions, frame_size),
            first_input,
        };
        self.launchers.insert(id, launcher);
        launcher
    }

    fn load_alone(&mut self, instructions: &[Instruction], frame_size: u32) -> usize {
        let owner = Owner {
            label: BOTTOM,
            frame_size,
        };
        let start = self.reserve(instructions, owner);
        self.write(instructions, start, &Executable::default());
        start
    }

    fn reserve(&mut self, instructions: &[Instruction], owner: Owner) -> usize {
        let sizes = instructions.iter().map(|each| size_in_bytes(each.opcode()));
        let mut memory = vec![0_u64; sizes.sum::<usize>() / 8];
        let start = memory.as_mut_ptr() as usize;
        self.kept.push(Box::new(memory));
        self.owners.insert(start, owner);
        self.largest_frame = self.largest_frame.max(owner.frame_size as usize);
        start
    }

    fn set_entry(&mut self, id: ProcedureId, address: usize, layout: &ProcedureLayout) {
        while self.entries.len() <= id.0 as usize {
            self.entries.push(Entry {
                procedure: self.entries.len() as u64,
                address: self.nowhere,
                input_count: 0,
            });
        }
        let entry = &mut self.entries[id.0 as usize];
        entry.address = address;
        entry.input_count = layout.input_count as usize;
    }

    fn write(&mut self, instructions: &[Instruction], start: usize, executable: &Executable) {
        let mut addresses = vec![start];
        for (index, instruction) in instructions.iter().enumerate() {
            addresses.push(addresses[index] + size_in_bytes(instruction.opcode()));
        }
        let handler = |index| fusion::best_handler(run_from(instructions, index, executable));
        let handlers: Vec<_> = (0..instructions.len()).map(handler).collect();
        for (index, instruction) in instructions.iter().enumerate() {
            let mut encoder = Encoder {
                address: addresses[index],
                end: addresses[index + 1],
                addresses: &addresses,
                handlers: &handlers,
                entries: &self.entries,
                nowhere: self.nowhere,
                kept: &mut self.kept,
                events: &mut self.events,
            };
            // SAFETY: `reserve` made room at `start` for exactly these instructions.
            unsafe {
                (encoder.address as *mut Handler).write(handlers[index]);
                write_operands(instruction, &mut encoder);
            }
        }
    }
}

/// The opcodes that run from `index` on, for as long as each handler answers `Flow::Onward`.
fn run_from<'a>(
    instructions: &'a [Instruction],
    index: usize,
    executable: &'a Executable,
) -> impl Iterator<Item = Opcode> + 'a {
    let onward = |&(code, index): &(&'a [Instruction], usize)| match &code[index] {
        Instruction::Jump { target } => Some((code, target.0 as usize)),
        Instruction::Call { procedure, .. }
        | Instruction::CallNondet { procedure, .. }
        | Instruction::LastCall { procedure }
        | Instruction::NondetCallDet { procedure, .. }
        | Instruction::NondetCall { procedure, .. }
        | Instruction::NondetLastCall { procedure, .. } => Some((executable.body(*procedure)?, 0)),
        Instruction::CallMethod { .. }
        | Instruction::CallClosure { .. }
        | Instruction::CallNondetClosure { .. }
        | Instruction::NondetCallDetClosure { .. }
        | Instruction::NondetCallClosure { .. } => None,
        other => other.opcode().falls_through().then_some((code, index + 1)),
    };
    std::iter::successors(Some((instructions, index)), onward)
        .map(|(code, index)| code[index].opcode())
}

/// The launcher's frame holds the outputs, then the header and inputs of a det callee's frame.
fn launching_code(
    procedure: ProcedureId,
    layout: &ProcedureLayout,
    first_input: Slot,
) -> Vec<Instruction> {
    let outputs = 0..layout.output_count;
    let end = first_input.0 + layout.input_count;
    let failed = Target(3);
    let continuation = Continuation {
        label: BOTTOM,
        results: outputs.clone().map(Out).collect(),
        on_failure: Some(failed),
    };
    let call = match layout.model {
        Model::Det | Model::Semidet => Instruction::Call {
            procedure,
            base: Slot(layout.output_count),
            continuation,
        },
        Model::Nondet => Instruction::CallNondet {
            procedure,
            base: Slot(end),
            inputs: (first_input.0..end).map(In).collect(),
            continuation,
        },
    };
    let values = outputs.map(In).collect();
    vec![
        Instruction::PushChoice { target: failed },
        call,
        Instruction::StopSucceeded { values },
        Instruction::StopFailed {},
    ]
}
