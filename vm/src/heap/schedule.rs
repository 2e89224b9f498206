//! When to collect, and when to collect everything.
//!
//! The aims are a peak of three times the live data, and time in proportion to allocation.

use super::HeapSettings;

/// The least size of the young generation. While little survives, it stays in the cache.
const YOUNG_BYTES: usize = 1 << 20;
/// While much survives, it may grow to this, plus a share of the live data.
const GROWN_YOUNG_BYTES: usize = 6 << 20;
const YOUNG_BYTES_UNDER_STRESS: usize = 128;
/// The old generation may always grow by this much between full collections.
const OLD_HEADROOM_BYTES: usize = 8 << 20;
/// A traced loop keeps all that its rounds make. So under the debugger, a full collection that
/// frees next to nothing lets the old generation grow eightfold, by at most this much.
const DEBUGGER_HEADROOM_BYTES: usize = 256 << 20;

/// While live data and stacks are below this, a full collection costs about what a young one does.
const TINY_BYTES: usize = 256 << 10;
/// How many full collections come in a row, before young ones get another try.
const FULL_STREAK: u32 = 1024;

/// What a collection found, in bytes.
pub(super) struct Census {
    pub(super) was_full: bool,
    /// Whether the debugger keeps a history.
    pub(super) is_debugged: bool,
    pub(super) roots: usize,
    /// The marked objects.
    pub(super) old: usize,
    /// The blocks that hold them.
    pub(super) occupied: usize,
}

pub(super) struct Schedule {
    settings: HeapSettings,
    pub(super) young_bytes_left: isize,
    pub(super) next_is_full: bool,
    /// By how much the old generation may grow, at least, before the next full collection.
    headroom: usize,
    /// The size of the old generation after the last collection, and after the last full one.
    old: usize,
    live: usize,
    /// What the last young collection added to the old generation.
    promoted: usize,
    streak_left: u32,
    young_collections: u64,
}

impl Schedule {
    pub(super) fn new(settings: HeapSettings) -> Schedule {
        let mut schedule = Schedule {
            settings,
            young_bytes_left: 0,
            next_is_full: false,
            headroom: OLD_HEADROOM_BYTES,
            old: 0,
            live: 0,
            promoted: 0,
            streak_left: 0,
            young_collections: 0,
        };
        schedule.young_bytes_left = schedule.young_size(0, 0) as isize;
        schedule
    }

    pub(super) fn plan_next(&mut self, census: &Census) {
        let survivors = census.old.saturating_sub(self.old);
        let was_in_vain = census.old >= self.old - self.old / 8;
        self.old = census.old;
        if census.was_full {
            let extra = if census.is_debugged && was_in_vain {
                census.old * 7
            } else {
                0
            };
            self.headroom = extra.clamp(OLD_HEADROOM_BYTES, DEBUGGER_HEADROOM_BYTES);
            self.live = census.old;
        } else {
            self.promoted = survivors;
            self.young_collections += 1;
        }
        self.next_is_full = match census.was_full {
            true => self.continues_streak(census),
            false => self.is_full_due(census),
        };
        // Memory is at its peak just before a full collection, which is therefore not put off.
        let survivors = if self.next_is_full { 0 } else { survivors };
        self.young_bytes_left = self.young_size(census.roots, survivors) as isize;
    }

    /// Whether the blocks in use have grown so far that gaps in them are worth filling.
    pub(super) fn is_memory_short(&self, occupied: usize) -> bool {
        self.settings.stress
            || occupied > (self.live * 2 + OLD_HEADROOM_BYTES).min(self.settings.limit)
    }

    /// A full collection is due when the old generation has doubled. It comes sooner if half-empty
    /// blocks or the limit press, but only after enough growth to pay for it.
    fn is_full_due(&self, census: &Census) -> bool {
        let (live, growth) = (self.live, census.old - self.live);
        let is_pressed =
            census.occupied > live * 5 / 2 + 2 * self.headroom || census.old > self.settings.limit;
        let stress_period = 8 + (census.old >> 12) as u64;
        growth > live.max(self.headroom)
            || (is_pressed && growth > live / 4)
            || (self.settings.stress && self.young_collections.is_multiple_of(stress_period))
    }

    /// In a lazy stream or a version array, each cell is updated to point to a newer one. So one dead
    /// old cell keeps all that is allocated after it, until a full collection. Where that shows much to
    /// have been promoted and little to be live, full collections take the place of young ones.
    fn continues_streak(&mut self, census: &Census) -> bool {
        if std::mem::take(&mut self.promoted) > YOUNG_BYTES / 2 {
            self.streak_left = FULL_STREAK;
        }
        let is_cheap = census.old + census.roots < TINY_BYTES && !census.is_debugged;
        self.streak_left = if is_cheap {
            self.streak_left.saturating_sub(1)
        } else {
            0
        };
        self.streak_left > 0
    }

    /// Every collection scans the stacks, so the young generation grows with them.
    fn young_size(&self, roots: usize, survivors: usize) -> usize {
        if self.settings.stress {
            return YOUNG_BYTES_UNDER_STRESS.max(roots / 16);
        }
        let for_survivors = (survivors * 16).min(GROWN_YOUNG_BYTES + self.live / 8);
        YOUNG_BYTES.max(for_survivors.max(roots).min(self.settings.limit / 2))
    }
}
