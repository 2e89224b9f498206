//! Marking: finding every object that a word reaches, with an explicit stack.

use std::ops::Range;

use super::bits::Bits;
use super::space::{BLOCK_WORDS, Space};
use super::{Word, prefetch};

/// How many objects are fetched into the cache ahead of being scanned.
const LOOKAHEAD: usize = 8;
/// The same, along a run of neighbours.
const CELLS_FETCHED_AHEAD: usize = 96;

/// Words that are still to be scanned: a place in the high bits, a count in the low 16.
#[derive(Clone, Copy)]
pub(super) struct Span(usize);

impl Span {
    #[inline(always)]
    fn new(start: usize, words: usize) -> Span {
        Span(start << 16 | words)
    }

    #[inline(always)]
    fn places(self) -> Range<usize> {
        self.0 >> 16..(self.0 >> 16) + (self.0 & 0xFFFF)
    }
}

/// Places in old objects that may point to young ones, as a list and as a set.
#[derive(Default)]
pub(super) struct Remembered {
    places: Vec<usize>,
    members: Bits,
}

impl Remembered {
    #[inline]
    pub(super) fn insert(&mut self, place: usize) {
        if self.members.insert(place) {
            self.places.push(place);
        }
    }

    #[inline(always)]
    pub(super) fn contains(&self, place: usize) -> bool {
        self.members.contains(place)
    }

    pub(super) fn take(&mut self) -> Vec<usize> {
        self.places
            .iter()
            .for_each(|&place| self.members.remove(place));
        std::mem::take(&mut self.places)
    }
}

#[derive(Default)]
pub(super) struct Marker {
    stack: Vec<Span>,
    /// The size of all marked objects: the old generation.
    pub(super) marked_words: usize,
}

impl Marker {
    /// Marks the object that `word` points into, if any. Call `drain` afterwards.
    #[inline(always)]
    pub(super) fn reach(&mut self, space: &mut Space, word: Word) {
        if let Some(place) = space.place_of(word) {
            self.marked_words += mark(space, &mut self.stack, place);
        }
    }

    /// Has the next `drain` scan this one word.
    pub(super) fn rescan(&mut self, place: usize) {
        self.stack.push(Span::new(place, 1));
    }

    /// Whether enough work has piled up to keep the look-ahead busy.
    #[inline(always)]
    pub(super) fn has_backlog(&self) -> bool {
        self.stack.len() >= 64 * LOOKAHEAD
    }

    /// Scans until nothing is left, and remembers every hole that it meets.
    ///
    /// Most of the time goes in waiting for memory, so spans pass from the stack through a short
    /// queue, and are prefetched as they enter it.
    pub(super) fn drain(&mut self, space: &mut Space, remembered: &mut Remembered) {
        let mut scan = Scan {
            space,
            remembered,
            stack: std::mem::take(&mut self.stack),
            marked_words: 0,
        };
        let mut queue = [Span(0); LOOKAHEAD];
        let (mut entered, mut left) = (0, 0);
        loop {
            while entered - left < LOOKAHEAD
                && let Some(span) = scan.stack.pop()
            {
                prefetch(scan.space.address_of(span.places().start));
                queue[entered % LOOKAHEAD] = span;
                entered += 1;
            }
            if entered == left {
                break;
            }
            scan.span(queue[left % LOOKAHEAD]);
            left += 1;
        }
        self.stack = scan.stack;
        self.stack.shrink_to(4 * BLOCK_WORDS);
        self.marked_words += scan.marked_words;
    }
}

/// The marker's state while it scans.
struct Scan<'a> {
    space: &'a mut Space,
    remembered: &'a mut Remembered,
    stack: Vec<Span>,
    marked_words: usize,
}

impl Scan<'_> {
    /// Marks what the span points to.
    #[inline(always)]
    fn span(&mut self, span: Span) {
        let Range { start, end } = span.places();
        (start..end - 1).for_each(|place| self.word(place));
        let mut last = end - 1;
        if let Some(next) = self.space.place_of(self.read(last))
            && next.abs_diff(start) == end - start
            && self.space.is_cell(start, end - start)
        {
            last = self.run(start, next.wrapping_sub(start), end - start) + (end - start - 1);
        }
        self.word(last);
    }

    /// The cells of a list mostly lie side by side, `step` words apart. This marks those that follow
    /// the one at `start` in its block, and scans all but the last word of the last, which it gives.
    #[inline(never)]
    fn run(&mut self, mut start: usize, step: usize, words: usize) -> usize {
        let (block, mut count) = (start / BLOCK_WORDS, 0);
        loop {
            let next = start.wrapping_add(step);
            if next.wrapping_sub(block * BLOCK_WORDS) > BLOCK_WORDS - words
                || self.read(start + words - 1).pointer() != self.space.address_of(next)
                || !self.space.marks.insert(next)
            {
                break;
            }
            let ahead = step.wrapping_mul(CELLS_FETCHED_AHEAD);
            prefetch(self.space.address_of(next).wrapping_add(ahead));
            (next..next + words - 1).for_each(|place| self.word(place));
            (start, count) = (next, count + 1);
        }
        self.space.blocks[block].marked += count;
        self.marked_words += count as usize * words;
        start
    }

    #[inline(always)]
    fn word(&mut self, place: usize) {
        let word = self.read(place);
        if let Some(target) = self.space.place_of(word) {
            self.marked_words += mark(self.space, &mut self.stack, target);
        } else if word == Word::HOLE {
            self.remembered.insert(place);
        }
    }

    #[inline(always)]
    fn read(&self, place: usize) -> Word {
        // SAFETY: only places inside objects are scanned, and those lie in the mapped region.
        unsafe { *self.space.address_of(place) }
    }
}

/// Marks the object around `place`. Gives its size if it was not marked before, and otherwise zero.
#[inline(always)]
fn mark(space: &mut Space, stack: &mut Vec<Span>, place: usize) -> usize {
    // Nearly every pointer is to the start of its object, and most such objects are old.
    if space.marks.contains(place) {
        return 0;
    }
    let Some(start) = space.blocks[place / BLOCK_WORDS].object_start(place) else {
        return 0;
    };
    if !space.marks.insert(start) {
        return 0;
    }
    let block = &mut space.blocks[start / BLOCK_WORDS];
    block.marked += 1;
    match (block.scanned, block.words) {
        (false, _) => {}
        (true, words @ ..=BLOCK_WORDS) => stack.push(Span::new(start, words)),
        (true, words) => push_in_pieces(stack, start, words),
    }
    block.words
}

#[cold]
fn push_in_pieces(stack: &mut Vec<Span>, start: usize, words: usize) {
    let pieces = (0..words).step_by(BLOCK_WORDS);
    stack.extend(pieces.map(|done| Span::new(start + done, BLOCK_WORDS.min(words - done))));
}
