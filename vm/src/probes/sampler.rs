//! A thread that looks at which context is running, and shares out the processor time among those
//! that it sees. A program that waits uses none, so waiting costs nothing in a profile.

use std::collections::VecDeque;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::Probes;

const PERIOD: Duration = Duration::from_millis(1);
/// Some systems advance the clock only every 10 ms. A step is shared among the samples since the
/// last one, but not among older ones than these, which were taken while the program waited.
const MOST_SAMPLES_IN_A_STEP: usize = 10;
/// The clocks of the process and of this thread are read at different moments.
const SMALLEST_STEP: Duration = Duration::from_micros(100);

/// Processor time by the row of a context.
#[derive(Default)]
pub struct Samples(pub(super) FxHashMap<u32, Duration>);

pub struct Sampler {
    /// Dropping it ends the thread.
    running: Sender<()>,
    thread: JoinHandle<Samples>,
}

impl Sampler {
    pub fn start(probes: &Probes) -> io::Result<Sampler> {
        let (row, (running, stopped)) = (Arc::clone(&probes.row), channel());
        let builder = thread::Builder::new().stack_size(128 << 10);
        let thread = builder.spawn(move || sample(&row, &stopped))?;
        Ok(Sampler { running, thread })
    }

    pub fn finish(self) -> Samples {
        drop(self.running);
        self.thread.join().unwrap_or_default()
    }
}

fn sample(row: &AtomicU32, stopped: &Receiver<()>) -> Samples {
    let (mut samples, mut seen) = (Samples::default(), VecDeque::new());
    let mut shared_out = time_of_other_threads();
    while stopped.recv_timeout(PERIOD) == Err(RecvTimeoutError::Timeout) {
        if seen.len() == MOST_SAMPLES_IN_A_STEP {
            seen.pop_front();
        }
        seen.push_back(row.load(Relaxed));
        let step = time_of_other_threads().saturating_sub(shared_out);
        if step >= SMALLEST_STEP {
            shared_out += step;
            let share = step / seen.len() as u32;
            for row in seen.drain(..) {
                *samples.0.entry(row).or_default() += share;
            }
        }
    }
    samples
}

fn time_of_other_threads() -> Duration {
    let all = read_clock(libc::CLOCK_PROCESS_CPUTIME_ID);
    all.saturating_sub(read_clock(libc::CLOCK_THREAD_CPUTIME_ID))
}

fn read_clock(clock: libc::clockid_t) -> Duration {
    let mut time = libc::timespec {
        tv_sec: 0,
        tv_nsec: 0,
    };
    // SAFETY: the call writes only to `time`, and leaves it at zero if it fails.
    unsafe { libc::clock_gettime(clock, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}
