//! A growable set of small numbers: mark bits, free blocks, remembered and logged places.

#[derive(Default)]
pub(crate) struct Bits {
    groups: Vec<u64>,
}

impl Bits {
    /// Makes room for the numbers below `count`. False if there is no memory for that.
    pub(crate) fn try_cover(&mut self, count: usize) -> bool {
        let wanted = count.div_ceil(64).max(self.groups.len());
        let granted = self.groups.try_reserve(wanted - self.groups.len()).is_ok();
        if granted {
            self.groups.resize(wanted, 0);
        }
        granted
    }

    #[inline(always)]
    pub(crate) fn contains(&self, index: usize) -> bool {
        self.groups
            .get(index / 64)
            .is_some_and(|group| group & (1 << (index % 64)) != 0)
    }

    /// Adds `index`, and says whether it is new.
    #[inline(always)]
    pub(crate) fn insert(&mut self, index: usize) -> bool {
        let bit = 1 << (index % 64);
        match self.groups.get_mut(index / 64) {
            Some(group) if *group & bit != 0 => return false,
            Some(group) => *group |= bit,
            None => self.grow_to_hold(index),
        }
        true
    }

    #[cold]
    fn grow_to_hold(&mut self, index: usize) {
        self.groups.resize(index / 64, 0);
        self.groups.push(1 << (index % 64));
    }

    #[inline]
    pub(crate) fn remove(&mut self, index: usize) {
        if let Some(group) = self.groups.get_mut(index / 64) {
            *group &= !(1 << (index % 64));
        }
    }

    pub(crate) fn clear(&mut self) {
        self.groups.fill(0);
    }

    /// The least member in `from..end`, or else `end`.
    #[inline]
    pub(crate) fn next_member(&self, from: usize, end: usize) -> usize {
        self.next_differing(0, from, end)
    }

    /// The least number in `from..end` that is not a member, or else `end`.
    pub(crate) fn next_gap(&self, from: usize, end: usize) -> usize {
        self.next_differing(u64::MAX, from, end)
    }

    /// The first of `from`, `from + step`... that is not a member, or one that is `end` or more.
    /// `steps` has bit n set for each multiple n of `step`.
    #[inline]
    pub(super) fn next_gap_by_steps(
        &self,
        mut from: usize,
        end: usize,
        step: usize,
        steps: u64,
    ) -> usize {
        while from < end {
            let group = self.groups.get(from / 64).copied().unwrap_or(0);
            let candidates = steps << (from % 64);
            let gaps = candidates & !group;
            if gaps != 0 {
                return from / 64 * 64 + gaps.trailing_zeros() as usize;
            }
            from = from / 64 * 64 + candidates.ilog2() as usize + step;
        }
        from
    }

    #[inline]
    fn next_differing(&self, background: u64, mut from: usize, end: usize) -> usize {
        while from < end {
            let group = self.groups.get(from / 64).copied().unwrap_or(0);
            let ahead = (group ^ background) >> (from % 64);
            if ahead != 0 {
                return end.min(from + ahead.trailing_zeros() as usize);
            }
            from = (from / 64 + 1) * 64;
        }
        end
    }
}
