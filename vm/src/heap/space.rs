//! The heap's memory as a row of blocks, and which object an address belongs to.
//!
//! A *place* is the index of a word in the region. A block holds cells of one size, or is part of
//! one large object, so objects need no header.

use super::bits::Bits;
use super::region::Region;
use super::{OutOfMemory, Word};

pub(super) const BLOCK_WORDS: usize = 4096;
pub(super) const BLOCK_BYTES: usize = BLOCK_WORDS * 8;
/// The region grows by at least this many blocks.
const STEP_BLOCKS: usize = 128;
const MOST_PREPARED_AHEAD: usize = 8;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Usage {
    #[default]
    Free,
    Cells,
    Large,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Block {
    pub(super) usage: Usage,
    /// Whether its objects may hold pointers.
    pub(super) scanned: bool,
    /// For cells, the allocator's size class.
    pub(super) class: u8,
    /// How many of the objects that start here are marked.
    pub(super) marked: u32,
    /// For cells, 2^32 / `words` rounded up, which turns a division into a multiplication.
    /// For a large object, the block in which it starts.
    locator: u64,
    /// The size of each cell, or of the large object.
    pub(super) words: usize,
}

impl Block {
    /// The place at which the object around `place`, a place in this block, starts.
    #[inline(always)]
    pub(super) fn object_start(&self, place: usize) -> Option<usize> {
        match self.usage {
            Usage::Cells => {
                let within = place % BLOCK_WORDS;
                let start = ((within as u64 * self.locator) >> 32) as usize * self.words;
                (start + self.words <= BLOCK_WORDS).then_some(place - within + start)
            }
            Usage::Large => Some(self.locator as usize * BLOCK_WORDS),
            Usage::Free => None,
        }
    }
}

#[derive(Default)]
pub(super) struct Space {
    pub(super) region: Region,
    pub(super) blocks: Vec<Block>,
    /// The starting places of marked objects. Marks stay between collections: marked means old.
    pub(super) marks: Bits,
    free: Bits,
    /// No block below this one is free.
    lowest_free: usize,
    /// The blocks below this one have their pages.
    prepared: usize,
    pub(super) blocks_in_use: usize,
}

impl Space {
    /// The place that `word` points to, if it points into the region at all.
    #[inline(always)]
    pub(super) fn place_of(&self, word: Word) -> Option<usize> {
        let offset = (word.0 as usize).wrapping_sub(self.region.base);
        (offset < self.region.bytes).then_some(offset / 8)
    }

    #[inline(always)]
    pub(super) fn address_of(&self, place: usize) -> *mut Word {
        (self.region.base + place * 8) as *mut Word
    }

    #[inline]
    pub(super) fn is_marked(&self, place: usize) -> bool {
        let start = self.blocks[place / BLOCK_WORDS].object_start(place);
        start.is_some_and(|start| self.marks.contains(start))
    }

    /// Whether the `words` words at `start` are a whole cell.
    #[inline(always)]
    pub(super) fn is_cell(&self, start: usize, words: usize) -> bool {
        self.blocks[start / BLOCK_WORDS].words == words
    }

    pub(super) fn take_for_cells(
        &mut self,
        class: u8,
        words: usize,
        scanned: bool,
    ) -> Result<usize, OutOfMemory> {
        let index = self.take(1)?;
        let locator = (1u64 << 32).div_ceil(words as u64);
        self.blocks[index] = Block {
            usage: Usage::Cells,
            scanned,
            class,
            marked: 0,
            locator,
            words,
        };
        Ok(index)
    }

    pub(super) fn take_for_large(
        &mut self,
        words: usize,
        scanned: bool,
    ) -> Result<usize, OutOfMemory> {
        let count = words.div_ceil(BLOCK_WORDS);
        let first = self.take(count)?;
        let block = Block {
            usage: Usage::Large,
            scanned,
            locator: first as u64,
            words,
            ..Block::default()
        };
        self.blocks[first..first + count].fill(block);
        Ok(first)
    }

    /// Frees the block of cells, or the whole large object, that starts at block `first`.
    pub(super) fn release(&mut self, first: usize) {
        let count = self.extent(first);
        for index in first..first + count {
            self.blocks[index] = Block::default();
            self.free.insert(index);
        }
        self.blocks_in_use -= count;
        self.lowest_free = self.lowest_free.min(first);
    }

    /// How many blocks go together with block `first`, itself included.
    pub(super) fn extent(&self, first: usize) -> usize {
        self.blocks[first].words.div_ceil(BLOCK_WORDS).max(1)
    }

    /// Takes the lowest `count` adjacent free blocks: those are the ones most lately in the cache.
    fn take(&mut self, count: usize) -> Result<usize, OutOfMemory> {
        let end = self.blocks.len();
        self.lowest_free = self.free.next_member(self.lowest_free, end);
        let mut first = self.lowest_free;
        loop {
            let gap = self.free.next_gap(first, end.min(first + count));
            if gap == first + count {
                break;
            }
            if gap == end {
                self.grow(first + count - end)?;
                break;
            }
            first = self.free.next_member(gap, end);
        }
        (first..first + count).for_each(|index| self.free.remove(index));
        self.blocks_in_use += count;
        self.prepare_below(first + count);
        Ok(first)
    }

    /// Gets the pages of blocks that have never been used, and of a few more as the heap grows.
    fn prepare_below(&mut self, end: usize) {
        if end > self.prepared {
            let end = self
                .blocks
                .len()
                .min(end + (end / 4).min(MOST_PREPARED_AHEAD));
            self.region
                .prepare(self.prepared * BLOCK_BYTES..end * BLOCK_BYTES);
            self.prepared = end;
        }
    }

    fn grow(&mut self, at_least: usize) -> Result<(), OutOfMemory> {
        let added = at_least.next_multiple_of(STEP_BLOCKS);
        let total = self.blocks.len() + added;
        if self.blocks.try_reserve(added).is_err()
            || !self.region.grow(added * BLOCK_BYTES)
            || !self.marks.try_cover(total * BLOCK_WORDS)
        {
            self.region.bytes = self.region.bytes.min(self.blocks.len() * BLOCK_BYTES);
            return Err(OutOfMemory);
        }
        for index in self.blocks.len()..total {
            self.free.insert(index);
        }
        self.blocks.resize(total, Block::default());
        Ok(())
    }
}
