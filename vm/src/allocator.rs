//! The command's allocator for Rust's own data: a free list for each size of small block.
//!
//! The compiler makes and drops small blocks all the time, and the system's allocator took a quarter
//! of start-up. The general-purpose replacements reserve a gigabyte of addresses, which a program
//! needs for itself under `ulimit -v`. Large blocks still come from the system, and go back to it.
//! A small block stays with its size for good, and with the thread that last freed it.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{self, null_mut};

/// Every block's size and address are multiples of this.
const GRAIN: usize = 16;
/// Up to here there is a size for each number of grains, and beyond it for each power of two.
const LARGEST_EXACT: usize = 512;
const LARGEST: usize = 16 << 10;
const LISTS: usize = LARGEST_EXACT / GRAIN + (LARGEST / LARGEST_EXACT).ilog2() as usize;
const CHUNK_BYTES: usize = 256 << 10;

pub struct Allocator;

struct Pool {
    /// The first word of a free block points to the next one of its size.
    free: [Cell<*mut u8>; LISTS],
    /// The start and the length of what has not been handed out of the newest chunk.
    fresh: Cell<(*mut u8, usize)>,
}

thread_local! {
    // It needs neither making nor dropping, so using it never allocates and never fails.
    static POOL: Pool = const {
        Pool {
            free: [const { Cell::new(null_mut()) }; LISTS],
            fresh: Cell::new((null_mut(), 0)),
        }
    };
}

/// The free list that serves a layout, and the size of its blocks. `None` if the system serves it.
#[inline]
fn class_of(layout: Layout) -> Option<(usize, usize)> {
    match layout.size() {
        _ if layout.align() > GRAIN => None,
        size @ 1..=LARGEST_EXACT => Some(((size - 1) / GRAIN, size.next_multiple_of(GRAIN))),
        size @ 1..=LARGEST => {
            let size = size.next_power_of_two();
            Some((LISTS - 1 - (LARGEST / size).ilog2() as usize, size))
        }
        _ => None,
    }
}

impl Pool {
    /// A block that has never been used, or null.
    #[inline]
    fn carve(&self, size: usize) -> *mut u8 {
        let (mut block, mut length) = self.fresh.get();
        if length < size {
            (block, length) = (new_chunk(), CHUNK_BYTES);
        }
        if !block.is_null() {
            self.fresh.set((block.wrapping_add(size), length - size));
        }
        block
    }
}

/// What the system gave. Unless the caller can do without, Rust answers a refusal by aborting, so
/// from the first refusal on an abort is an error exit.
#[inline]
fn granted(block: *mut u8) -> *mut u8 {
    extern "C" fn give_up(_: i32) {
        const MESSAGE: &str = "vm: out of memory: the system gives no more.\n";
        // SAFETY: a signal handler may call both, and the message is as long as it is said to be.
        unsafe {
            libc::write(libc::STDERR_FILENO, MESSAGE.as_ptr().cast(), MESSAGE.len());
            libc::_exit(1)
        }
    }
    if block.is_null() {
        // SAFETY: the handler has the type that is expected, and touches no data of the program.
        unsafe { libc::signal(libc::SIGABRT, give_up as *const () as libc::sighandler_t) };
    }
    block
}

/// Null if the system refuses.
#[cold]
fn new_chunk() -> *mut u8 {
    // Getting all the pages at once is several times cheaper than a fault for each.
    #[cfg(target_os = "linux")]
    const AT_ONCE: i32 = libc::MAP_POPULATE;
    #[cfg(not(target_os = "linux"))]
    const AT_ONCE: i32 = 0;
    let access = libc::PROT_READ | libc::PROT_WRITE;
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | AT_ONCE;
    // SAFETY: a new anonymous mapping, at an address that the system chooses, touches nothing else.
    match unsafe { libc::mmap(null_mut(), CHUNK_BYTES, access, flags, -1, 0) } {
        libc::MAP_FAILED => granted(null_mut()),
        chunk => chunk.cast(),
    }
}

// SAFETY: a layout always has the same class, whose blocks are large and aligned enough for it. Chunks
// are never unmapped, and each block is either in use or on one free list, which only one thread sees.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Some((list, size)) = class_of(layout) else {
            // SAFETY: the caller's promises are passed on.
            return granted(unsafe { System.alloc(layout) });
        };
        POOL.with(|pool| {
            let block = pool.free[list].get();
            if block.is_null() {
                return pool.carve(size);
            }
            // SAFETY: `dealloc` wrote this word, and nobody has had the block since.
            pool.free[list].set(unsafe { block.cast::<*mut u8>().read() });
            block
        })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let Some((list, _)) = class_of(layout) else {
            // SAFETY: a block with this layout came from the system.
            return unsafe { System.dealloc(block, layout) };
        };
        let next = POOL.with(|pool| pool.free[list].replace(block));
        // SAFETY: the caller gives up the block, which is at least an aligned grain.
        unsafe { block.cast::<*mut u8>().write(next) }
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are passed on, and only the new block is written.
        unsafe {
            if class_of(layout).is_none() {
                return granted(System.alloc_zeroed(layout));
            }
            let block = self.alloc(layout);
            if !block.is_null() {
                block.write_bytes(0, layout.size());
            }
            block
        }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, old: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller promises that the size makes a valid layout, and that the block has the old
        // one. So the system is given only its own blocks, and the copy fits both, which are distinct.
        unsafe {
            let new = Layout::from_size_align_unchecked(size, old.align());
            match (class_of(old), class_of(new)) {
                (None, None) => granted(System.realloc(block, old, size)),
                (from, to) if from == to => block,
                _ => {
                    let moved = self.alloc(new);
                    if !moved.is_null() {
                        ptr::copy_nonoverlapping(block, moved, old.size().min(size));
                        self.dealloc(block, old);
                    }
                    moved
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_are_aligned_and_keep_their_bytes() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut blocks: Vec<(*mut u8, Layout, u8)> = Vec::new();
        for _ in 0..5000 {
            let (bits, mut fill) = (random.u32(1..17), random.u8(..));
            let size = random.usize(1..1 << bits);
            let mut layout = Layout::from_size_align(size, 1 << random.u32(..7)).unwrap();
            // SAFETY: each block is used within its layout, which is kept beside it, until it is freed.
            unsafe {
                let holds = |block, length, byte| {
                    std::slice::from_raw_parts::<u8>(block, length) == vec![byte; length]
                };
                let block = if blocks.len() < 200 {
                    let block = Allocator.alloc_zeroed(layout);
                    assert!(holds(block, size, 0));
                    block
                } else {
                    let (block, old, byte) = blocks.swap_remove(random.usize(..200));
                    assert!(holds(block, old.size(), byte));
                    if random.bool() {
                        Allocator.dealloc(block, old);
                        continue;
                    }
                    (layout, fill) = (Layout::from_size_align(size, old.align()).unwrap(), byte);
                    let block = Allocator.realloc(block, old, size);
                    assert!(holds(block, old.size().min(size), byte));
                    block
                };
                assert!(block.addr().is_multiple_of(layout.align()));
                block.write_bytes(fill, size);
                blocks.push((block, layout, fill));
            }
        }
    }
}
