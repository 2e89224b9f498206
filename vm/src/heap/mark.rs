//! Marking: finding every object that a word reaches, with an explicit stack.

use super::Word;
use super::bits::Bits;
use super::space::{BLOCK_WORDS, Space};

/// How many objects are fetched into the cache ahead of being scanned.
const LOOKAHEAD: usize = 8;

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
        let mut stack = std::mem::take(&mut self.stack);
        let mut queue = [Span(0); LOOKAHEAD];
        let (mut entered, mut left, mut marked_words) = (0, 0, 0);
        loop {
            while entered - left < LOOKAHEAD
                && let Some(span) = stack.pop()
            {
                prefetch(space.address_of(span.places().start));
                queue[entered % LOOKAHEAD] = span;
                entered += 1;
            }
            if entered == left {
                break;
            }
            for place in queue[left % LOOKAHEAD].places() {
                // SAFETY: a span lies inside an object, and so inside the mapped region.
                let word = unsafe { *space.address_of(place) };
                if let Some(target) = space.place_of(word) {
                    marked_words += mark(space, &mut stack, target);
                } else if word == Word::HOLE {
                    remembered.insert(place);
                }
            }
            left += 1;
        }
        stack.shrink_to(4 * BLOCK_WORDS);
        self.stack = stack;
        self.marked_words += marked_words;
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

#[inline(always)]
fn prefetch(_address: *const Word) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch reads nothing and cannot fault, and every x86-64 processor has it.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(_address.cast());
    }
}
