//! One contiguous range of addresses that is mapped a step at a time.
//!
//! Nothing is reserved ahead, so the machine starts under a small `ulimit -v`. The range lies far
//! from where the system puts other mappings, which leaves it room to grow in place and makes it
//! rare for an integer to look like a pointer into it.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Candidate places: the first address and the distance between neighbours. The second row is
/// for systems with 39-bit addresses.
const PLACES: [(usize, usize); 2] = [(0x2345 << 32, 1 << 38), (0x11 << 32, 1 << 32)];
const PLACES_IN_A_ROW: usize = 96;

/// A region stops growing while the system could still give this much, and a sixteenth of its size.
/// Rust's own allocations cannot fail gracefully, so they must not be the first to be refused.
const SPARE_BYTES: usize = 16 << 20;

/// Spreads the heaps of one process over the candidate places.
static NEXT_PLACE: AtomicUsize = AtomicUsize::new(0);

#[derive(Default)]
pub(crate) struct Region {
    pub(crate) base: usize,
    pub(crate) bytes: usize,
}

impl Region {
    /// Maps `bytes` more at the end. False if the system refuses.
    pub(crate) fn grow(&mut self, bytes: usize) -> bool {
        if self.bytes == 0 {
            let Some(base) = map_first_step(bytes) else {
                return false;
            };
            self.base = base;
        } else if !has_spare_room(bytes + self.bytes / 16 + SPARE_BYTES)
            || !map_at(self.base + self.bytes, bytes)
        {
            return false;
        }
        self.bytes += bytes;
        true
    }

    /// Asks for the pages of these bytes at once, which is cheaper than a fault for each. Huge pages
    /// are not asked for: under a hypervisor that takes free memory back, they cost more than they save.
    pub(super) fn prepare(&self, _bytes: Range<usize>) {
        #[cfg(target_os = "linux")]
        // SAFETY: this advice changes nothing that any mapping holds, and a refusal does no harm.
        unsafe {
            let start = (self.base + _bytes.start) as *mut libc::c_void;
            libc::madvise(start, _bytes.len(), libc::MADV_POPULATE_WRITE);
        }
    }
}

impl Drop for Region {
    fn drop(&mut self) {
        if self.bytes > 0 {
            // SAFETY: the range is ours, and the heap that pointed into it is being dropped.
            unsafe { libc::munmap(self.base as *mut libc::c_void, self.bytes) };
        }
    }
}

fn map_first_step(bytes: usize) -> Option<usize> {
    PLACES.iter().find_map(|&(first, distance)| {
        (0..PLACES_IN_A_ROW)
            .map(|_| NEXT_PLACE.fetch_add(1, Ordering::Relaxed) % PLACES_IN_A_ROW)
            .map(|place| first + place * distance)
            .find(|&address| map_at(address, bytes))
    })
}

fn map_at(address: usize, bytes: usize) -> bool {
    let mapped = map_near(address, bytes);
    if let Some(elsewhere) = mapped.filter(|&mapped| mapped != address) {
        // SAFETY: this is the mapping just made, and nothing points into it.
        unsafe { libc::munmap(elsewhere as *mut libc::c_void, bytes) };
    }
    mapped == Some(address)
}

fn has_spare_room(bytes: usize) -> bool {
    let trial = map_near(0, bytes);
    if let Some(address) = trial {
        // SAFETY: this is the mapping just made, and nothing points into it.
        unsafe { libc::munmap(address as *mut libc::c_void, bytes) };
    }
    trial.is_some()
}

fn map_near(address: usize, bytes: usize) -> Option<usize> {
    let access = libc::PROT_READ | libc::PROT_WRITE;
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
    // SAFETY: without MAP_FIXED the address is a hint, so no existing mapping is replaced.
    let mapped = unsafe { libc::mmap(address as *mut libc::c_void, bytes, access, flags, -1, 0) };
    (mapped != libc::MAP_FAILED).then_some(mapped as usize)
}
