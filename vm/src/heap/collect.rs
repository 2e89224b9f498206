//! Marking, sweeping, and deciding when to do which.
//!
//! Marks are sticky. A young collection keeps them, so it traces only from the roots and the
//! remembered places to what was allocated since the last collection. A full one clears them first.

use super::space::{BLOCK_WORDS, Usage};
use super::{Heap, HeapSettings, OutOfMemory, Run, Word};

/// The size of the young generation while the stacks are shallow: it should stay in the cache.
const YOUNG_BYTES: usize = 1 << 20;
const YOUNG_BYTES_UNDER_STRESS: usize = 128;
/// The old generation may always grow by this much between full collections.
const OLD_HEADROOM_BYTES: usize = 12 << 20;

#[derive(Clone, Copy, Debug, Default)]
pub struct HeapStatistics {
    pub young_collections: u64,
    pub full_collections: u64,
    /// The size of the blocks that hold objects now.
    pub bytes_in_use: usize,
    /// The most that the heap has needed so far.
    pub bytes_mapped: usize,
}

pub(super) struct Schedule {
    pub(super) young_bytes_left: isize,
    /// The size of the marked objects: the old generation.
    old_bytes: usize,
    /// When the old generation has grown past this, the next collection is full.
    full_threshold: usize,
    next_is_full: bool,
    young_collections: u64,
    full_collections: u64,
}

impl Schedule {
    pub(super) fn new(settings: HeapSettings) -> Schedule {
        Schedule {
            young_bytes_left: young_size(settings, 0),
            full_threshold: OLD_HEADROOM_BYTES.min(settings.limit),
            old_bytes: 0,
            next_is_full: false,
            young_collections: 0,
            full_collections: 0,
        }
    }
}

/// Every collection scans the stacks, so the young generation grows with them to keep time linear.
fn young_size(settings: HeapSettings, root_bytes: usize) -> isize {
    let bytes = match settings.stress {
        true => YOUNG_BYTES_UNDER_STRESS.max(root_bytes / 16),
        false => YOUNG_BYTES.max(root_bytes.min(settings.limit / 2)),
    };
    bytes as isize
}

/// Words that are still to be scanned: a place in the high bits, a count in the low 16.
#[derive(Clone, Copy)]
pub(super) struct Span(usize);

impl Span {
    #[inline(always)]
    fn new(start: usize, words: usize) -> Span {
        Span(start << 16 | words)
    }

    #[inline(always)]
    fn places(self) -> std::ops::Range<usize> {
        self.0 >> 16..(self.0 >> 16) + (self.0 & 0xFFFF)
    }
}

/// A collection in progress: give it every root, and then finish it.
pub(crate) struct Collection<'heap> {
    heap: &'heap mut Heap,
    full: bool,
    root_bytes: usize,
    marked_words: usize,
}

impl Heap {
    pub fn statistics(&self) -> HeapStatistics {
        HeapStatistics {
            young_collections: self.schedule.young_collections,
            full_collections: self.schedule.full_collections,
            bytes_in_use: self.bytes_in_use(),
            bytes_mapped: self.space.region.bytes,
        }
    }

    pub fn next_collection_is_full(&self) -> bool {
        self.schedule.next_is_full
    }

    /// Asks for a full collection at the interpreter's next chance.
    pub fn request_full_collection(&mut self) {
        self.schedule.next_is_full = true;
        self.schedule.young_bytes_left = -1;
    }

    pub(crate) fn begin_collection(&mut self) -> Collection<'_> {
        let full = self.schedule.next_is_full;
        let remembered = std::mem::take(&mut self.remembered);
        remembered
            .iter()
            .for_each(|&place| self.is_remembered.remove(place));
        if full {
            self.schedule.old_bytes = 0;
            self.space.marks.clear();
            self.space
                .blocks
                .iter_mut()
                .for_each(|block| block.marked = 0);
        }
        let mut collection = Collection {
            heap: self,
            full,
            root_bytes: 0, marked_words: 0,
        };
        if !full {
            for place in remembered {
                collection.heap.mark_stack.push(Span::new(place, 1));
                collection.drain();
            }
        }
        collection
    }
}

impl Collection<'_> {
    pub(crate) fn is_full(&self) -> bool {
        self.full
    }

    /// Keeps all that these words reach.
    pub(crate) fn trace(&mut self, roots: &[Word]) {
        self.root_bytes += size_of_val(roots);
        roots.iter().for_each(|&root| self.trace_one(root));
    }

    /// As `trace`, for a word that the next young collection will not have to look at again.
    #[inline]
    pub(crate) fn trace_one(&mut self, root: Word) {
        if let Some(place) = self.heap.space.place_of(root) {
            self.mark(place);
            if !self.heap.mark_stack.is_empty() {
                self.drain();
            }
        }
    }

    /// Whether the object around `place` has been reached.
    pub(crate) fn survives(&self, place: usize) -> bool {
        self.heap.space.is_marked(place)
    }

    #[inline(always)]
    fn mark(&mut self, place: usize) {
        let Heap {
            space, mark_stack, ..
        } = &mut *self.heap;
        let Some(start) = space.blocks[place / BLOCK_WORDS].object_start(place) else {
            return;
        };
        if !space.marks.insert(start) {
            return;
        }
        let block = &mut space.blocks[start / BLOCK_WORDS];
        block.marked += 1;
        self.marked_words += block.words;
        if !block.scanned {
            return;
        }
        if block.words <= BLOCK_WORDS {
            mark_stack.push(Span::new(start, block.words));
        } else {
            push_in_pieces(mark_stack, start, block.words);
        }
    }

    fn drain(&mut self) {
        while let Some(span) = self.heap.mark_stack.pop() {
            // Last field first, so that a list's element is popped before its tail and the stack
            // stays shallow.
            for place in span.places().rev() {
                // SAFETY: a span lies inside an object, and so inside the mapped region.
                let word = unsafe { *self.heap.space.address_of(place) };
                if let Some(target) = self.heap.space.place_of(word) {
                    self.mark(target);
                } else if word == Word::HOLE && self.heap.is_remembered.insert(place) {
                    self.heap.remembered.push(place);
                }
            }
        }
    }

    /// Frees what was not reached. Fails if what remains is over the limit.
    pub(crate) fn finish(self) -> Result<(), OutOfMemory> {
        let Collection {
            heap,
            full,
            root_bytes, marked_words } = self;
        heap.schedule.old_bytes += marked_words * 8;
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
        plan_next(heap, full, root_bytes);
        let over_limit = full && heap.schedule.old_bytes > heap.settings.limit;
        if over_limit { Err(OutOfMemory) } else { Ok(()) }
    }
}

#[cold]
fn push_in_pieces(mark_stack: &mut Vec<Span>, start: usize, words: usize) {
    let pieces = (0..words).step_by(BLOCK_WORDS);
    mark_stack.extend(pieces.map(|done| Span::new(start + done, BLOCK_WORDS.min(words - done))));
}

fn sweep_everything(heap: &mut Heap) {
    heap.entered.clear();
    heap.supplies
        .iter_mut()
        .for_each(|supply| supply.roomy.clear());
    heap.mark_stack.shrink_to(BLOCK_WORDS);
    let mut index = 0;
    while index < heap.space.blocks.len() {
        let extent = heap.space.extent(index);
        sweep(heap, index);
        index += extent;
    }
}

/// Frees an empty block, and offers a roomy one to its class. A nearly full one is left alone,
/// because its runs are too short to be worth finding.
fn sweep(heap: &mut Heap, index: usize) {
    let block = heap.space.blocks[index];
    match block.usage {
        Usage::Free => {}
        _ if block.marked == 0 => heap.space.release(index),
        Usage::Cells if block.marked as usize * block.words <= BLOCK_WORDS * 3 / 4 => {
            heap.supplies[usize::from(block.class)].roomy.push(index);
        }
        Usage::Cells | Usage::Large => {}
    }
}

fn plan_next(heap: &mut Heap, was_full: bool, root_bytes: usize) {
    let old = heap.schedule.old_bytes;
    let (schedule, settings) = (&mut heap.schedule, heap.settings);
    if was_full {
        schedule.full_collections += 1;
        let headroom = old.max(OLD_HEADROOM_BYTES);
        schedule.full_threshold = (old + headroom).min(settings.limit.max(old + old / 8));
    } else {
        schedule.young_collections += 1;
    }
    // Under stress, full collections come as often as their cost allows.
    let stress_period = 8 + (old >> 13) as u64;
    schedule.next_is_full = old > schedule.full_threshold
        || (settings.stress && !was_full && schedule.young_collections % stress_period == 0);
    schedule.young_bytes_left = young_size(settings, root_bytes);
}
