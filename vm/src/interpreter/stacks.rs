//! The det and nondet stacks, which grow upwards and never move, and the records on them.
//!
//! | Record       | Words                                                              |
//! |--------------|--------------------------------------------------------------------|
//! | det frame    | succip, succfr, inputs, other variables, the next frame's inputs   |
//! | nondet frame | succip, succfr, the top of the det stack, inputs, other variables  |
//! | choice       | prevfr (the choice before), redoip, redofr                         |

use crate::bytecode::Slot;
use crate::heap::{Region, Word};

const SMALLEST_STEP_BYTES: usize = 64 << 10;
const LARGEST_STEP_BYTES: usize = 16 << 20;

pub(super) const PREVFR: usize = 0;
pub(super) const REDOIP: usize = 1;
pub(super) const REDOFR: usize = 2;
pub(super) const CHOICE_WORDS: usize = 3;
/// Set in the redoip of a choice that only a throw resumes.
pub(super) const HANDLER_BIT: usize = 1;

/// The address of a word on a stack.
///
/// Reading and writing rest on one invariant, *frames are mapped*: a record starts only at or
/// below its stack's `limit`, which leaves room for two of the largest frames above it, and code
/// names only slots of its own frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub(super) struct Address(pub(super) usize);

impl Address {
    pub(super) const NULL: Address = Address(0);

    #[inline(always)]
    pub(super) fn plus(self, words: usize) -> Address {
        Address(self.0.wrapping_add(words.wrapping_mul(8)))
    }

    #[inline(always)]
    pub(super) fn get(self, index: usize) -> Word {
        debug_assert_ne!(self, Address::NULL);
        // SAFETY: frames are mapped.
        unsafe { *(self.0 as *const Word).add(index) }
    }

    #[inline(always)]
    pub(super) fn set(self, index: usize, value: Word) {
        debug_assert_ne!(self, Address::NULL);
        // SAFETY: frames are mapped, and no reference into a stack is held across a write.
        unsafe { *(self.0 as *mut Word).add(index) = value };
    }

    /// Reads a word that holds an address.
    #[inline(always)]
    pub(super) fn link(self, index: usize) -> Address {
        Address(self.get(index).0 as usize)
    }

    #[inline(always)]
    pub(super) fn set_link(self, index: usize, address: usize) {
        self.set(index, Word(address as u64));
    }

    #[inline(always)]
    pub(super) fn succip(self) -> usize {
        self.link(Slot::SUCCIP.0 as usize).0
    }

    #[inline(always)]
    pub(super) fn succfr(self) -> Address {
        self.link(Slot::SUCCFR.0 as usize)
    }

    /// Of a nondet frame.
    #[inline(always)]
    pub(super) fn det_top(self) -> Address {
        self.link(Slot::DET_TOP.0 as usize)
    }
}

#[derive(Default)]
pub(super) struct Stack {
    /// The highest address at which a record may start.
    pub(super) limit: Address,
    region: Region,
}

impl Stack {
    pub(super) fn base(&self) -> Address {
        Address(self.region.base)
    }

    pub(super) fn contains(&self, address: Address) -> bool {
        address.0.wrapping_sub(self.region.base) < self.region.bytes
    }

    pub(super) fn words(&self, start: Address, end: Address) -> &[Word] {
        assert!(self.contains(start) && start <= end && self.contains(end));
        // SAFETY: the range is mapped, and mapped memory is initialised.
        unsafe { std::slice::from_raw_parts(start.0 as *const Word, (end.0 - start.0) / 8) }
    }

    pub(super) fn write(&mut self, start: Address, words: &[Word]) {
        assert!(self.contains(start) && self.contains(start.plus(words.len())));
        // SAFETY: the range is mapped, and `words` cannot borrow from it.
        unsafe { (start.0 as *mut Word).copy_from_nonoverlapping(words.as_ptr(), words.len()) };
    }

    /// Maps memory until a record can start `used` bytes above the base.
    fn make_room(&mut self, used: usize, slack: usize, allowed: usize) -> Result<(), Overflow> {
        if used + slack > self.region.bytes {
            if used > allowed {
                return Err(Overflow::OverLimit);
            }
            let step = (self.region.bytes / 2).min(allowed - used);
            let step = step.clamp(SMALLEST_STEP_BYTES, LARGEST_STEP_BYTES);
            let missing = used + slack - self.region.bytes;
            let bytes = step.max(missing).next_multiple_of(SMALLEST_STEP_BYTES);
            if !self.region.grow(bytes) {
                return Err(Overflow::Refused);
            }
        }
        self.limit = Address(self.region.base + self.region.bytes - slack);
        Ok(())
    }

    fn bytes_below(&self, top: Address) -> usize {
        top.0.saturating_sub(self.region.base)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Overflow {
    OverLimit,
    /// The system has no more memory.
    Refused,
}

#[derive(Default)]
pub(super) struct Stacks {
    pub(super) det: Stack,
    pub(super) nondet: Stack,
}

impl Stacks {
    /// Makes sure that any one frame fits above each top, within `limit` bytes for both stacks.
    pub(super) fn make_room(
        &mut self,
        det_top: Address,
        nondet_top: Address,
        largest_frame: usize,
        limit: usize,
    ) -> Result<(), Overflow> {
        let frame_bytes = (largest_frame + CHOICE_WORDS) * 8;
        let det = self.det.bytes_below(det_top) + frame_bytes;
        let nondet = self.nondet.bytes_below(nondet_top) + frame_bytes;
        let slack = 2 * frame_bytes;
        self.det
            .make_room(det, slack, limit.saturating_sub(nondet))?;
        self.nondet
            .make_room(nondet, slack, limit.saturating_sub(det))
    }
}
