//! The ways in which an action fails.

use std::io;

/// Why an action gave no value: an `errno`, or one of the negative constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Failure(pub i32);

impl Failure {
    /// The end of a stream, or the absence of what was asked for.
    pub const END: Self = Self(-1);
    /// Standard output or error has no reader.
    pub const CLOSED_PIPE: Self = Self(-2);
    /// The stream is closed, or does not work in this direction.
    pub const BAD_STREAM: Self = Self(libc::EBADF);
    pub const INVALID: Self = Self(libc::EINVAL);
    /// What was to be read would not fit in the heap.
    pub const TOO_LARGE: Self = Self(libc::ENOMEM);

    /// The system's text for the error.
    pub fn message(self) -> String {
        let text = io::Error::from_raw_os_error(self.0).to_string();
        text.split(" (os error").next().unwrap_or("").to_owned()
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self(error.raw_os_error().unwrap_or(match error.kind() {
            io::ErrorKind::InvalidInput => libc::EINVAL,
            io::ErrorKind::BrokenPipe => libc::EPIPE,
            io::ErrorKind::OutOfMemory => libc::ENOMEM,
            _ => libc::EIO,
        }))
    }
}

pub(crate) type Outcome<T> = Result<T, Failure>;
