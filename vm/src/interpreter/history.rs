//! Checkpoints: taking them, thinning them, and going back to one.
//!
//! A checkpoint copies only the top of the det stack, down to a *barrier*: a traced call that is
//! still active. Nothing under that call's frame can change before its EXIT, FAIL or EXCP event,
//! and at that event the newest checkpoint copies another piece. So the stack of a checkpoint is
//! its own pieces, then what later checkpoints hold below them, and then the live stack.

use super::stacks::Address;
use super::state::{Position, State};
use super::{Frame, frames};
use crate::heap::Word;
use crate::runtime::UndoPosition;

/// Going back one event runs at most about this many again.
const EVENTS_BETWEEN: u64 = 1 << 18;
/// A large checkpoint is paid for by one more event for every so many bytes.
const BYTES_PER_EVENT: usize = 4;
/// What a checkpoint costs after it is taken puts the next one off: by an event for each byte that it
/// copies, and by so many for each update that it logs...
const EVENTS_PER_UPDATE: usize = 64;
/// ...but by no more than can be run again in some tens of milliseconds.
const LONGEST_WAIT: u64 = 1 << 23;
/// One part in so many of the limit is left free, for what is logged before the next checkpoint.
const RESERVE_SHARE: usize = 16;
const MOST_CHECKPOINTS: usize = 64;
const SMALLEST_PIECE_BYTES: usize = 32 << 10;

/// A copy of part of a stack.
struct Piece {
    start: Address,
    words: Vec<Word>,
    /// Whether a collection has seen it, so that only a full one needs to look again.
    settled: bool,
}

impl Piece {
    fn new(start: Address, words: &[Word]) -> Piece {
        Piece {
            start,
            words: words.to_vec(),
            settled: false,
        }
    }

    fn words_below(&self, end: Address) -> &[Word] {
        let count = end.0.saturating_sub(self.start.0) / 8;
        &self.words[..count.min(self.words.len())]
    }
}

#[derive(Clone, Copy)]
struct Barrier {
    /// The det stack is unchanged below this address...
    floor: Address,
    /// ...until the call at this depth is left. Zero if the whole stack has been copied.
    depth: u64,
}

struct Checkpoint {
    position: Position,
    updates: UndoPosition,
    actions: u64,
    barrier: Barrier,
    /// From the top of the det stack down to the barrier's floor.
    det: Vec<Piece>,
    nondet: Piece,
    bytes: usize,
}

impl Checkpoint {
    fn add(&mut self, piece: Piece) {
        self.bytes += size_of_val(&piece.words[..]);
        self.det.push(piece);
    }

    /// Copies the det stack from the floor down to a new barrier among the callers of `frame`.
    fn lower_barrier(&mut self, state: &State, frame: Option<Frame>) {
        let (det, top) = (&state.stacks.det, self.barrier.floor);
        let barrier = frames::from(frame).skip(1).find_map(|frame| {
            let address = Address(frame.address);
            let floor = if det.contains(address) {
                address
            } else {
                address.det_top()
            };
            if floor.0 + SMALLEST_PIECE_BYTES > top.0 {
                return None;
            }
            let depth = frames::traced_call(&state.executable, frame)?.depth;
            Some(Barrier { floor, depth })
        });
        let floor = det.base();
        self.barrier = barrier.unwrap_or(Barrier { floor, depth: 0 });
        self.add(Piece::new(
            self.barrier.floor,
            det.words(self.barrier.floor, top),
        ));
    }
}

/// The checkpoints, oldest first. The first is the start of the run, and is never dropped.
#[derive(Default)]
pub(super) struct History {
    checkpoints: Vec<Checkpoint>,
}

impl History {
    pub(super) fn is_kept(&self) -> bool {
        !self.checkpoints.is_empty()
    }

    /// The number of the event at which the next checkpoint is due, in a run that is to stop at
    /// the event `wanted`. The dearer the last one has turned out, the longer the next waits, but
    /// one comes shortly before that stop, from where the user may well go back.
    pub(super) fn due(&self, state: &State, wanted: u64, limit: usize) -> u64 {
        let Some(last) = self.checkpoints.last() else {
            return u64::MAX;
        };
        let copied_at_once = (last.nondet.words.len() + last.det[0].words.len()) * 8;
        let shortest = EVENTS_BETWEEN.max((copied_at_once / BYTES_PER_EVENT) as u64);
        let updates = state.runtime.updates_since_checkpoint();
        let cost = last.bytes + updates * EVENTS_PER_UPDATE;
        let may_wait = size_of::<[Word; 2]>() * updates < limit / RESERVE_SHARE / 2;
        let longest = shortest.max(if may_wait {
            LONGEST_WAIT.min(cost as u64)
        } else {
            0
        });
        let taken = last.position.events;
        (wanted.saturating_sub(EVENTS_BETWEEN)).clamp(taken + shortest, taken + longest)
    }

    pub(super) fn barrier_depth(&self) -> u64 {
        self.checkpoints.last().map_or(0, |last| last.barrier.depth)
    }

    /// The call in `frame`, which is the barrier, is being left.
    pub(super) fn pass_barrier(&mut self, state: &mut State, frame: Frame, limit: usize) {
        if let Some(last) = self.checkpoints.last_mut() {
            last.lower_barrier(state, Some(frame));
            self.thin(state, limit);
        }
    }

    /// All of the stack is about to be replaced by another thread's.
    pub(super) fn copy_whole_stack(&mut self, state: &State) {
        if let Some(last) = self
            .checkpoints
            .last_mut()
            .filter(|last| last.barrier.depth > 0)
        {
            last.lower_barrier(state, None);
        }
    }

    pub(super) fn take(&mut self, state: &mut State, frame: Option<Frame>, limit: usize) {
        let (position, nondet) = (state.position, &state.stacks.nondet);
        let nondet = Piece::new(
            nondet.base(),
            nondet.words(nondet.base(), position.nondet_top),
        );
        let floor = state.det_top();
        let mut checkpoint = Checkpoint {
            position,
            updates: state.runtime.checkpoint(),
            actions: state.runtime.outside.position(),
            barrier: Barrier { floor, depth: 0 },
            det: Vec::new(),
            bytes: size_of_val(&nondet.words[..]),
            nondet,
        };
        checkpoint.lower_barrier(state, frame);
        self.checkpoints.push(checkpoint);
        self.thin(state, limit);
    }

    fn thin(&mut self, state: &mut State, limit: usize) {
        while let Some(index) = self.surplus(state, limit - limit / RESERVE_SHARE) {
            self.drop_checkpoint(state, index);
        }
    }

    /// A checkpoint that has to go, if there are too many or they are too large.
    fn surplus(&self, state: &State, limit: usize) -> Option<usize> {
        let (count, bytes) = self.size(state);
        let middle = 1..count - 1;
        if bytes > limit && state.runtime.undo_log_bytes() < bytes / 2 {
            return middle.max_by_key(|&index| self.checkpoints[index].bytes);
        }
        if bytes <= limit && count <= MOST_CHECKPOINTS {
            return None;
        }
        // Gaps grow with their distance from the present, so going back n events costs about n.
        let events = |index: usize| self.checkpoints[index].position.events as f64;
        let loss = |index: usize| {
            (events(index + 1) - events(index - 1)) / (events(count - 1) - events(index - 1))
        };
        middle.min_by(|&left, &right| loss(left).total_cmp(&loss(right)))
    }

    fn drop_checkpoint(&mut self, state: &mut State, index: usize) {
        let dropped = self.checkpoints.remove(index);
        state.runtime.forget(dropped.updates);
        let earlier = &mut self.checkpoints[index - 1];
        let floor = earlier.barrier.floor;
        for mut piece in dropped.det.into_iter().filter(|piece| piece.start < floor) {
            piece.words.truncate(piece.words_below(floor).len());
            piece.words.shrink_to_fit();
            earlier.add(piece);
            earlier.barrier = dropped.barrier;
        }
    }

    /// Restores the last checkpoint before `event`, and drops those after it.
    pub(super) fn rewind_before(&mut self, state: &mut State, event: u64) {
        let is_before = |checkpoint: &Checkpoint| checkpoint.position.events < event;
        let kept = self.checkpoints.partition_point(is_before).max(1);
        let later = self.checkpoints.split_off(kept);
        let target = &self.checkpoints[kept - 1];
        for piece in later.iter().rev().flat_map(|checkpoint| &checkpoint.det) {
            let words = piece.words_below(target.barrier.floor);
            state.stacks.det.write(piece.start, words);
        }
        for piece in &target.det {
            state.stacks.det.write(piece.start, &piece.words);
        }
        let nondet = &target.nondet;
        state.stacks.nondet.write(nondet.start, &nondet.words);
        state.position = target.position;
        state.runtime.rewind(target.updates);
        state.runtime.outside.seek(target.actions);
    }

    pub(super) fn clear(&mut self, state: &mut State) {
        for checkpoint in self.checkpoints.drain(..) {
            state.runtime.forget(checkpoint.updates);
        }
    }

    /// The number of checkpoints, and the bytes that they and the undo log take.
    pub(super) fn size(&self, state: &State) -> (usize, usize) {
        let copies: usize = self.checkpoints.iter().map(|each| each.bytes).sum();
        let bytes = copies + state.runtime.undo_log_bytes();
        (self.checkpoints.len(), bytes)
    }

    /// The roots for a collection that is about to happen: the new ones, and the settled ones.
    pub(super) fn roots(&mut self) -> [Vec<&[Word]>; 2] {
        let mut roots = [Vec::new(), Vec::new()];
        for checkpoint in &mut self.checkpoints {
            for piece in checkpoint.det.iter_mut().chain([&mut checkpoint.nondet]) {
                let settled = std::mem::replace(&mut piece.settled, true);
                roots[usize::from(settled)].push(&piece.words[..]);
            }
        }
        roots
    }
}
