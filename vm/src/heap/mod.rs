//! The garbage-collected heap: allocation and the write barrier.
//!
//! Objects never move and have no headers. Any word that points into an object, with or without a
//! tag, keeps it alive. Allocation never collects: it only makes `wants_collection` true, and the
//! interpreter then collects between two instructions, when all live words are in its roots.
//!
//! | Object       | Words                                            |
//! |--------------|--------------------------------------------------|
//! | cell         | secondary tag (if any), descriptors, arguments   |
//! | closure      | procedure, captured values                       |
//! | array        | length, elements                                 |
//! | string, blob | length in bytes, the bytes; never scanned        |

mod bits;
mod classes;
mod collect;
mod mark;
mod objects;
mod region;
mod schedule;
mod space;
mod statics;
mod word;

pub(crate) use bits::Bits;
pub(crate) use collect::Collection;
pub(crate) use region::Region;
pub use statics::Statics;
pub use word::Word;
pub(crate) use word::prefetch;

use classes::{CLASS_COUNT, LARGEST_EXACT, Supply};
use mark::{Marker, Remembered};
use schedule::Schedule;
use space::{BLOCK_BYTES, BLOCK_WORDS, Space};

/// The heap limit was passed, or the system has no more memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfMemory;

#[derive(Clone, Copy, Debug)]
pub struct HeapSettings {
    /// The most bytes that live data may occupy.
    pub limit: usize,
    /// Collect every few allocations, to expose a missing root or barrier.
    pub stress: bool,
}

impl Default for HeapSettings {
    fn default() -> Self {
        HeapSettings {
            limit: 4 << 30,
            stress: false,
        }
    }
}

/// The addresses of the free cells that a class is bumping through.
#[derive(Clone, Copy, Default)]
struct Run {
    cursor: usize,
    limit: usize,
}

pub struct Heap {
    runs: [Run; CLASS_COUNT],
    supplies: [Supply; CLASS_COUNT],
    space: Space,
    settings: HeapSettings,
    schedule: Schedule,
    /// The blocks that may hold young objects; of a large object, its first.
    entered: Vec<usize>,
    remembered: Remembered,
    marker: Marker,
    words_requested: u64,
}

impl Heap {
    pub(crate) fn new(settings: HeapSettings) -> Heap {
        Heap {
            runs: [Run::default(); CLASS_COUNT],
            supplies: std::array::from_fn(|_| Supply::default()),
            space: Space::default(),
            settings,
            schedule: Schedule::new(settings),
            entered: Vec::new(),
            remembered: Remembered::default(),
            words_requested: 0,
            marker: Marker::default(),
        }
    }

    pub(crate) fn settings(&self) -> HeapSettings {
        self.settings
    }

    /// The fast path: a cell of `words` words (at least one), all of which the caller must write.
    /// On `None`, collect if `wants_collection`, and then call `allocate`.
    #[inline(always)]
    pub(crate) fn try_allocate(&mut self, words: usize) -> Option<*mut Word> {
        if words > LARGEST_EXACT {
            return None;
        }
        self.bump(words, words)
    }

    /// A cell of `words` words, all of which the caller must write.
    #[inline]
    pub(crate) fn allocate(&mut self, words: usize) -> Result<*mut Word, OutOfMemory> {
        match self.try_allocate(words) {
            Some(cell) => Ok(cell),
            None => self.allocate_in_any_class(words, true),
        }
    }

    /// Whether the young generation is used up. Test this after a primitive, too.
    #[inline(always)]
    pub(crate) fn wants_collection(&self) -> bool {
        self.schedule.young_bytes_left < 0
    }

    #[inline(always)]
    fn bump(&mut self, class: usize, words: usize) -> Option<*mut Word> {
        let run = &mut self.runs[class];
        let cell = run.cursor;
        if cell == run.limit {
            return None;
        }
        run.cursor = cell + words * 8;
        // SAFETY: a run that is not empty lies in the region, which does not start at zero.
        unsafe { std::hint::assert_unchecked(cell != 0) };
        Some(cell as *mut Word)
    }

    #[inline(never)]
    fn allocate_in_any_class(
        &mut self,
        words: usize,
        scanned: bool,
    ) -> Result<*mut Word, OutOfMemory> {
        let Some(class) = classes::class_of(words, scanned) else {
            return self.allocate_large(words, scanned);
        };
        let size = classes::cell_words(class);
        let cell = loop {
            match self.bump(class, size) {
                Some(cell) => break cell,
                None => self.refill(class)?,
            }
        };
        if scanned && size > words {
            // SAFETY: the cell has `size` words. Stale words in its slack would keep garbage alive.
            unsafe { cell.add(words).write_bytes(0, size - words) };
        }
        Ok(cell)
    }

    /// Finds a class its next run of free cells.
    #[inline]
    pub(crate) fn refill(&mut self, class: usize) -> Result<(), OutOfMemory> {
        let most_cells = if self.settings.stress { 2 } else { BLOCK_WORDS };
        let places = loop {
            match self.supplies[class].next_run(&self.space.marks, most_cells) {
                Some(places) => break places,
                None => self.enter_block(class)?,
            }
        };
        self.schedule.young_bytes_left -= places.len() as isize * 8;
        self.runs[class] = Run {
            cursor: self.space.address_of(places.start) as usize,
            limit: self.space.address_of(places.end) as usize,
        };
        Ok(())
    }

    #[cold]
    fn enter_block(&mut self, class: usize) -> Result<(), OutOfMemory> {
        self.check_room(0)?;
        let save_memory = self.schedule.is_memory_short(self.bytes_in_use());
        let block = self.supplies[class].enter_block(class, &mut self.space, save_memory)?;
        self.entered.push(block);
        Ok(())
    }

    fn allocate_large(&mut self, words: usize, scanned: bool) -> Result<*mut Word, OutOfMemory> {
        self.check_room(words.saturating_mul(8))?;
        let block = self.space.take_for_large(words, scanned)?;
        self.entered.push(block);
        self.schedule.young_bytes_left -= words.next_multiple_of(BLOCK_WORDS) as isize * 8;
        Ok(self.space.address_of(block * BLOCK_WORDS))
    }

    /// Refuses `bytes` more if they cannot fit. Only a collection can tell whether the limit is
    /// really passed, so until the next one the heap may overshoot, up to twice the limit.
    pub(crate) fn check_room(&self, bytes: usize) -> Result<(), OutOfMemory> {
        let limit = self.settings.limit.min(1 << 46);
        let fits = bytes <= limit && self.bytes_in_use() + bytes <= 2 * limit + (8 << 20);
        if fits { Ok(()) } else { Err(OutOfMemory) }
    }

    #[cfg(test)]
    pub(crate) fn bytes_mapped(&self) -> usize {
        self.space.region.bytes
    }

    /// The size of the blocks that hold objects.
    pub(crate) fn bytes_in_use(&self) -> usize {
        self.space.blocks_in_use * BLOCK_BYTES
    }

    /// The write barrier: `value` has been stored at `address`. Single places are remembered, so
    /// an update of a large array costs the next collection one word of scanning.
    #[inline(always)]
    pub(crate) fn note_write(&mut self, address: *mut Word, value: Word) {
        if self.space.place_of(value).is_some() {
            self.remember_if_old(address);
        }
    }

    /// False if storing `value` at `address`, which is in `object`, is sure to need no `note_write`.
    #[inline(always)]
    pub(crate) fn may_need_barrier(&self, object: Word, address: *mut Word, value: Word) -> bool {
        let space = &self.space;
        let is_old = |place| space.marks.contains(place);
        space.place_of(value).is_some_and(|place| !is_old(place))
            && space.place_of(object).is_some_and(is_old)
            && !self
                .place_of(address)
                .is_some_and(|place| self.remembered.contains(place))
    }

    #[inline(never)]
    fn remember_if_old(&mut self, address: *mut Word) {
        if let Some(place) = self.place_of(address)
            && self.space.is_marked(place)
        {
            self.remembered.insert(place);
        }
    }

    /// The number of the word at `address` among the heap's words, if it is one of them.
    #[inline(always)]
    pub(crate) fn place_of(&self, address: *mut Word) -> Option<usize> {
        self.space.place_of(Word::from_pointer(address, 0))
    }

    pub(crate) fn address_of(&self, place: usize) -> *mut Word {
        self.space.address_of(place)
    }
}
