//! The undo log: what each updated place held at each checkpoint.
//!
//! Only the first write to a place after a checkpoint is logged, so a stretch between two
//! checkpoints never has more entries than the program has mutable places.

use crate::heap::{Bits, Collection, Word};

/// A moment to which destructive updates can be undone. Later moments are greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct UndoPosition(u64);

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) place: usize,
    pub(super) old: Word,
}

/// The updates from one checkpoint to the next.
struct Stretch {
    start: UndoPosition,
    entries: Vec<Entry>,
    /// How many of the entries have been through a collection.
    settled: usize,
}

#[derive(Default)]
pub(super) struct UndoLog {
    stretches: Vec<Stretch>,
    /// The places that have an entry in the last stretch.
    logged: Bits,
    positions_given: u64,
}

impl UndoLog {
    #[inline(always)]
    pub(super) fn is_recording(&self) -> bool {
        !self.stretches.is_empty()
    }

    /// Whether the place has been written since the last checkpoint.
    #[inline(always)]
    pub(super) fn has_logged(&self, place: usize) -> bool {
        self.logged.contains(place)
    }

    #[inline]
    pub(super) fn record(&mut self, place: usize, old: Word) {
        if self.logged.insert(place)
            && let Some(stretch) = self.stretches.last_mut()
        {
            stretch.entries.push(Entry { place, old });
        }
    }

    pub(super) fn checkpoint(&mut self) -> UndoPosition {
        if let Some(last) = self.stretches.last_mut() {
            last.entries
                .iter()
                .for_each(|entry| self.logged.remove(entry.place));
            last.entries.shrink_to_fit();
        }
        self.positions_given += 1;
        let start = UndoPosition(self.positions_given);
        self.stretches.push(Stretch {
            start,
            entries: Vec::new(),
            settled: 0,
        });
        start
    }

    fn index_of(&self, position: UndoPosition) -> Option<usize> {
        self.stretches
            .binary_search_by_key(&position, |stretch| stretch.start)
            .ok()
    }

    /// Gives `restore` every entry since `position`, the latest stretch first, and drops them.
    pub(super) fn rewind(&mut self, position: UndoPosition, mut restore: impl FnMut(Entry)) {
        let Some(index) = self.index_of(position) else {
            return;
        };
        for entry in self
            .stretches
            .drain(index..)
            .rev()
            .flat_map(|stretch| stretch.entries)
        {
            self.logged.remove(entry.place);
            restore(entry);
        }
        self.stretches.push(Stretch {
            start: position,
            entries: Vec::new(),
            settled: 0,
        });
    }

    /// Joins the stretch that starts at `position` to the one before, whose entries win.
    pub(super) fn forget(&mut self, position: UndoPosition) {
        let Some(index) = self.index_of(position) else {
            return;
        };
        let was_last = index + 1 == self.stretches.len();
        let later = self.stretches.remove(index).entries;
        let Some(earlier) = index
            .checked_sub(1)
            .map(|index| &mut self.stretches[index].entries)
        else {
            if was_last {
                self.logged.clear();
            }
            return;
        };
        let mut known = Bits::default();
        for entry in earlier.iter() {
            known.insert(entry.place);
            if was_last {
                self.logged.insert(entry.place);
            }
        }
        earlier.extend(
            later
                .into_iter()
                .filter(|entry| !known.contains(entry.place)),
        );
        earlier.shrink_to_fit();
    }

    /// The number of entries in the last stretch.
    pub(super) fn latest_count(&self) -> usize {
        self.stretches.last().map_or(0, |last| last.entries.len())
    }

    pub(super) fn bytes(&self) -> usize {
        self.stretches
            .iter()
            .map(|stretch| size_of_val(&stretch.entries[..]))
            .sum()
    }

    /// Keeps the old values alive, and drops the entries of objects that no root and no checkpoint
    /// can reach. Call it after all other roots have been traced.
    pub(super) fn collect(&mut self, collection: &mut Collection) {
        for stretch in &mut self.stretches {
            if collection.is_full() {
                stretch.settled = 0;
            }
            collection.trace_settling(
                stretch.entries[stretch.settled..]
                    .iter()
                    .map(|entry| entry.old),
            );
        }
        let count = self.stretches.len();
        for (index, stretch) in self.stretches.iter_mut().enumerate() {
            let is_dead = |entry: &mut Entry| !collection.survives(entry.place);
            for dead in stretch.entries.extract_if(stretch.settled.., is_dead) {
                if index + 1 == count {
                    self.logged.remove(dead.place);
                }
            }
            stretch.settled = stretch.entries.len();
        }
    }
}
