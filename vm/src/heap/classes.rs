//! Size classes, and the search for the next run of free cells in one.

use super::OutOfMemory;
use super::bits::Bits;
use super::space::{BLOCK_WORDS, Space};
use std::ops::Range;

/// Every size up to this has a class of its own, numbered by the size.
pub(super) const LARGEST_EXACT: usize = 16;

/// The cell size of each class in words. The large ones divide a block with little left over.
const SIZES: [usize; 40] = [
    1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 20, 24, 32, 40, 48, 64, 80, 102, 128,
    163, 204, 256, 315, 372, 455, 512, 585, 682, 819, 1024, 1365, 2048, 4096,
];

/// The classes of cells that may hold pointers come first, then those of pointer-free ones.
pub(super) const CLASS_COUNT: usize = 2 * SIZES.len();

/// The class for an object of `words` words, or `None` for a large object.
#[inline]
pub(super) fn class_of(words: usize, scanned: bool) -> Option<usize> {
    let index = match words {
        0..=LARGEST_EXACT => words.max(1),
        _ if words > BLOCK_WORDS => return None,
        _ => SIZES.partition_point(|&size| size < words),
    };
    Some(if scanned { index } else { index + SIZES.len() })
}

#[inline]
pub(super) fn cell_words(class: usize) -> usize {
    SIZES[class % SIZES.len()]
}

/// Where one class finds its free cells.
#[derive(Default)]
pub(super) struct Supply {
    /// The places of the current block that have not been offered yet, and the size of its cells.
    next: usize,
    end: usize,
    words: usize,
    /// A bit for each multiple of that size, below 64.
    starts: u64,
    /// Blocks that the last collection left mostly free.
    pub(super) roomy: Vec<usize>,
    /// Blocks that it left with less room. Their runs are short, which makes them slow to fill.
    pub(super) patchy: Vec<usize>,
}

impl Supply {
    pub(super) fn leave_block(&mut self) {
        self.next = self.end;
    }

    /// The next run of at most `most_cells` unmarked cells in the current block, as places.
    #[inline]
    pub(super) fn next_run(&mut self, marks: &Bits, most_cells: usize) -> Option<Range<usize>> {
        let start = marks.next_gap_by_steps(self.next, self.end, self.words, self.starts);
        self.next = marks.next_member(start, self.end.min(start + most_cells * self.words));
        (start < self.end).then_some(start..self.next)
    }

    /// Moves on to another block, and gives its index. Patchy ones serve only to save memory.
    pub(super) fn enter_block(
        &mut self,
        class: usize,
        space: &mut Space,
        save_memory: bool,
    ) -> Result<usize, OutOfMemory> {
        let words = cell_words(class);
        let reused = self
            .roomy
            .pop()
            .or_else(|| self.patchy.pop_if(|_| save_memory));
        let block = match reused {
            Some(block) => block,
            None => space.take_for_cells(class as u8, words, class < SIZES.len())?,
        };
        if self.words != words {
            self.words = words;
            self.starts = (0..64).step_by(words).map(|start| 1 << start).sum();
        }
        self.next = block * BLOCK_WORDS;
        self.end = self.next + BLOCK_WORDS / words * words;
        Ok(block)
    }
}
