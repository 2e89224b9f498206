//! One collection, from its roots to the sweep.
//!
//! Marks are sticky. A young collection keeps them, so it traces only from the roots and the
//! remembered places to what was allocated since the last collection. A full one clears them first.

use super::schedule::Census;
use super::space::{BLOCK_WORDS, Usage};
use super::{Heap, OutOfMemory, Run, Word};

/// A collection in progress: give it every root, and then finish it.
pub(crate) struct Collection<'heap> {
    heap: &'heap mut Heap,
    full: bool,
    root_bytes: usize,
}

impl Heap {
    /// Asks for a full collection at the interpreter's next chance.
    pub(crate) fn request_full_collection(&mut self) {
        self.schedule.next_is_full = true;
        self.schedule.young_bytes_left = -1;
    }

    pub(crate) fn next_collection_is_full(&self) -> bool {
        self.schedule.next_is_full
    }

    pub(crate) fn begin_collection(&mut self) -> Collection<'_> {
        let full = self.schedule.next_is_full;
        let remembered = self.remembered.take();
        if full {
            self.marker.marked_words = 0;
            self.space.marks.clear();
            self.space
                .blocks
                .iter_mut()
                .for_each(|block| block.marked = 0);
        } else {
            remembered
                .into_iter()
                .for_each(|place| self.marker.rescan(place));
        }
        Collection {
            heap: self,
            full,
            root_bytes: 0,
        }
    }
}

impl Collection<'_> {
    pub(crate) fn is_full(&self) -> bool {
        self.full
    }

    /// Keeps all that these words reach.
    pub(crate) fn trace(&mut self, roots: &[Word]) {
        self.root_bytes += size_of_val(roots);
        self.trace_settling(roots.iter().copied());
    }

    /// As `trace`, for words that the next young collection will not have to look at again.
    pub(crate) fn trace_settling(&mut self, roots: impl Iterator<Item = Word>) {
        let Heap {
            marker,
            space,
            remembered,
            ..
        } = &mut *self.heap;
        for root in roots {
            marker.reach(space, root);
            if marker.has_backlog() {
                marker.drain(space, remembered);
            }
        }
        marker.drain(space, remembered);
    }

    /// Whether the object around `place` has been reached.
    pub(crate) fn survives(&self, place: usize) -> bool {
        self.heap.space.is_marked(place)
    }

    /// Frees what was not reached. Fails if what remains is over the limit.
    pub(crate) fn finish(self, is_debugged: bool) -> Result<(), OutOfMemory> {
        let Collection {
            heap,
            full,
            root_bytes,
        } = self;
        heap.marker.drain(&mut heap.space, &mut heap.remembered);
        heap.runs.fill(Run::default());
        heap.supplies
            .iter_mut()
            .for_each(|supply| supply.leave_block());
        if full {
            sweep_everything(heap);
        } else {
            while let Some(block) = heap.entered.pop() {
                sweep(heap, block);
            }
        }
        let old = heap.marker.marked_words * 8;
        let occupied = heap.bytes_in_use();
        heap.schedule.plan_next(&Census {
            was_full: full,
            is_debugged,
            roots: root_bytes,
            old,
            occupied,
        });
        if full && old > heap.settings.limit {
            Err(OutOfMemory)
        } else {
            Ok(())
        }
    }
}

fn sweep_everything(heap: &mut Heap) {
    heap.entered.clear();
    for supply in &mut heap.supplies {
        supply.roomy.clear();
        supply.patchy.clear();
    }
    let mut index = 0;
    while index < heap.space.blocks.len() {
        let extent = heap.space.extent(index);
        sweep(heap, index);
        index += extent;
    }
    // Filling the lowest blocks first gives the others a chance to empty.
    for supply in &mut heap.supplies {
        supply.roomy.reverse();
        supply.patchy.reverse();
    }
}

/// Frees an empty block, and offers one with room to its class, unless it is nearly full.
fn sweep(heap: &mut Heap, index: usize) {
    let block = heap.space.blocks[index];
    let supply = &mut heap.supplies[usize::from(block.class)];
    let marked_words = block.marked as usize * block.words;
    match block.usage {
        Usage::Free => {}
        _ if block.marked == 0 => heap.space.release(index),
        Usage::Cells if marked_words <= BLOCK_WORDS / 3 => supply.roomy.push(index),
        Usage::Cells if marked_words <= BLOCK_WORDS * 3 / 4 => supply.patchy.push(index),
        Usage::Cells | Usage::Large => {}
    }
}
