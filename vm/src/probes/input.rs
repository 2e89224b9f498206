//! Standard input for a run that must end in good order when it is interrupted.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

const PATIENCE_MILLISECONDS: i32 = 50;

/// Once the flag is set, a read ends the run as a closed pipe does. The signal itself may go
/// to another thread, so it would not end the wait.
pub struct InterruptibleInput(pub Arc<AtomicBool>);

impl Read for InterruptibleInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut input = libc::pollfd {
            fd: libc::STDIN_FILENO,
            events: libc::POLLIN,
            revents: 0,
        };
        while !self.0.load(Relaxed) {
            // SAFETY: the call is given one record, which lives through it.
            match unsafe { libc::poll(&mut input, 1, PATIENCE_MILLISECONDS) } {
                0 => {}
                // After a signal the caller tries again, and so the flag is looked at.
                ..0 => return Err(io::Error::last_os_error()),
                // The console asks for whole blocks, so Rust's own buffer keeps nothing back.
                _ => return io::stdin().read(buffer),
            }
        }
        Err(io::Error::from_raw_os_error(libc::EPIPE))
    }
}
