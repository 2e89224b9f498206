//! Everything that a running program has besides its code and stacks, and the gate through which
//! all destructive updates pass.

#[cfg(test)]
mod tests;
mod undo;

pub use undo::UndoPosition;

use crate::heap::{Heap, HeapSettings, OutOfMemory, Statics, Word};
use crate::outside::{Halt, Outside};
use crate::types::Types;
use rustc_hash::FxHashMap;
use undo::UndoLog;

/// Why a primitive ends the run. Errors that a program may catch are results, not faults.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    OutOfMemory,
    /// The outside cannot go on, as when a pipe is closed.
    Halt(Halt),
    /// End with this message and exit status 1.
    Error(String),
}

impl From<OutOfMemory> for Fault {
    fn from(_: OutOfMemory) -> Fault {
        Fault::OutOfMemory
    }
}

impl From<Halt> for Fault {
    fn from(halt: Halt) -> Fault {
        Fault::Halt(halt)
    }
}

/// The right to keep a word alive from outside the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pin(u64);

pub struct Runtime {
    pub heap: Heap,
    pub statics: Statics,
    pub types: Types,
    pub outside: Outside,
    /// For each global that has been set, the one-word cell that holds it; otherwise zero.
    globals: Vec<Word>,
    pinned: FxHashMap<Pin, Word>,
    pins_given: u64,
    undo: UndoLog,
}

impl Runtime {
    pub fn new(settings: HeapSettings, outside: Outside) -> Runtime {
        Runtime {
            heap: Heap::new(settings),
            statics: Statics::default(),
            types: Types::default(),
            outside,
            globals: Vec::new(),
            pinned: FxHashMap::default(),
            pins_given: 0,
            undo: UndoLog::default(),
        }
    }

    /// The gate for destructive updates: sets word `index` of `object`, which must have one.
    #[inline(always)]
    pub(crate) fn update(&mut self, object: Word, index: usize, value: Word) {
        let address = object.pointer().wrapping_add(index);
        if self.undo.is_recording() {
            self.log(address, object.field(index));
        }
        // SAFETY: words are well typed, and the caller has checked the index.
        unsafe { *address = value };
        self.heap.note_write(address, value);
    }

    #[inline(never)]
    fn log(&mut self, address: *mut Word, old: Word) {
        if let Some(place) = self.heap.place_of(address) {
            self.undo.record(place, old);
        }
    }

    /// Sets an element of an array. False if there is no such element.
    #[inline(always)]
    pub(crate) fn update_element(&mut self, array: Word, index: i64, value: Word) -> bool {
        let in_bounds = (index as usize) < array.length();
        if in_bounds {
            self.update(array, index as usize + 1, value);
        }
        in_bounds
    }

    /// As `update`, with no call. False, and nothing is done, if the update has to be logged or
    /// remembered.
    #[inline(always)]
    pub(crate) fn try_update(&mut self, object: Word, index: usize, value: Word) -> bool {
        let address = object.pointer().wrapping_add(index);
        let is_logged = |place| self.undo.has_logged(place);
        let is_plain = !self.heap.may_need_barrier(object, address, value)
            && (!self.undo.is_recording() || self.heap.place_of(address).is_some_and(is_logged));
        if is_plain {
            // SAFETY: words are well typed, and the caller has checked the index.
            unsafe { *address = value };
        }
        is_plain
    }

    /// The same for an element of an array. False too if there is no such element.
    #[inline(always)]
    pub(crate) fn try_update_element(&mut self, array: Word, index: i64, value: Word) -> bool {
        (index as usize) < array.length() && self.try_update(array, index as usize + 1, value)
    }

    /// Overwrites part of a blob with `bytes`, which lie outside it. False if they do not fit, or
    /// if the blob is constant data.
    pub(crate) fn update_bytes(&mut self, blob: Word, offset: usize, bytes: &[u8]) -> bool {
        let end = offset.saturating_add(bytes.len());
        if end > blob.length() || self.heap.place_of(blob.pointer()).is_none() {
            return false;
        }
        if self.undo.is_recording() {
            for index in 1 + offset / 8..1 + end.div_ceil(8) {
                self.log(blob.pointer().wrapping_add(index), blob.field(index));
            }
        }
        // SAFETY: the range was checked against the blob's length, and the blob is in the heap.
        unsafe {
            blob.pointer()
                .add(1)
                .cast::<u8>()
                .add(offset)
                .copy_from(bytes.as_ptr(), bytes.len())
        };
        true
    }

    /// The value of a global (a mutable or a table), which is zero until it is set. The compiler
    /// numbers them from 0, and the library keeps its own under negative numbers.
    #[inline]
    pub(crate) fn global(&self, number: isize) -> Word {
        self.global_if_set(number).unwrap_or(Word::ZERO)
    }

    #[inline]
    pub(crate) fn global_if_set(&self, number: isize) -> Option<Word> {
        Some(self.global_cell(number)?.field(0))
    }

    /// The cell that holds a global, once it has been set.
    #[inline(always)]
    pub(crate) fn global_cell(&self, number: isize) -> Option<Word> {
        let cell = *self.globals.get(global_index(number))?;
        (cell != Word::ZERO).then_some(cell)
    }

    pub(crate) fn set_global(&mut self, number: isize, value: Word) -> Result<(), OutOfMemory> {
        let number = global_index(number);
        if number >= self.globals.len() {
            self.globals.resize(number + 1, Word::ZERO);
        }
        if self.globals[number] == Word::ZERO {
            self.globals[number] = self.heap.cell(0, &[Word::ZERO])?;
        }
        self.update(self.globals[number], 0, value);
        Ok(())
    }

    /// Marks this moment. Updates are logged for as long as any position is remembered.
    pub fn checkpoint(&mut self) -> UndoPosition {
        self.undo.checkpoint()
    }

    /// Undoes every update since `position`. It stays valid; all later positions are forgotten.
    pub fn rewind(&mut self, position: UndoPosition) {
        self.undo.rewind(position, |entry| {
            let address = self.heap.address_of(entry.place);
            // SAFETY: each collection drops the entries of dead objects, so this one is alive.
            unsafe { *address = entry.old };
            self.heap.note_write(address, entry.old);
        });
    }

    /// Gives up the right to rewind to `position`, which shrinks the log.
    pub fn forget(&mut self, position: UndoPosition) {
        self.undo.forget(position);
    }

    pub(crate) fn updates_since_checkpoint(&self) -> usize {
        self.undo.latest_count()
    }

    pub(crate) fn undo_log_bytes(&self) -> usize {
        self.undo.bytes()
    }

    /// Keeps `word` alive, across rewinds too, until `unpin`.
    pub fn pin(&mut self, word: Word) -> Pin {
        self.pins_given += 1;
        self.pinned.insert(Pin(self.pins_given), word);
        Pin(self.pins_given)
    }

    pub fn unpin(&mut self, pin: Pin) {
        self.pinned.remove(&pin);
    }

    /// Collects garbage. `roots` are the live stacks and registers. `settled_roots` were roots of
    /// the previous collection and have not changed since, such as the stacks of older checkpoints:
    /// only a full collection reads them.
    pub(crate) fn collect(
        &mut self,
        roots: &[&[Word]],
        settled_roots: &[&[Word]],
    ) -> Result<(), OutOfMemory> {
        let mut collection = self.heap.begin_collection();
        roots.iter().for_each(|words| collection.trace(words));
        collection.trace(&self.globals);
        collection.trace(&self.pinned.values().copied().collect::<Vec<_>>());
        if collection.is_full() {
            collection.trace_settling(settled_roots.iter().copied().flatten().copied());
        }
        self.undo.collect(&mut collection);
        collection.finish(self.undo.is_recording())
    }
}

#[inline(always)]
fn global_index(number: isize) -> usize {
    number.unsigned_abs() * 2 - usize::from(number < 0)
}
