//! The state behind the gate: open streams, current streams, arguments and environment.

use super::console::{Console, noting_closed_pipe};
use super::stream::{Device, Stream};
use super::{Failure, Outcome};
use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, BufWriter};
use std::os::unix::ffi::{OsStrExt, OsStringExt};

/// Names a stream. 0, 1 and 2 are the standard streams, and files count on from 3 without reuse.
/// -1 to -4 stand for the current text input, text output, binary input and binary output.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Handle(pub i64);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OpenMode {
    Read,
    Write,
    Append,
}

pub(crate) struct World {
    console: Console,
    streams: BTreeMap<Handle, Stream>,
    next_handle: i64,
    current: [Handle; 4],
    /// A copy of the process's environment, made on first use. The original never changes.
    environment: Option<BTreeMap<Vec<u8>, Vec<u8>>>,
    pub program_name: Vec<u8>,
    pub arguments: Vec<Vec<u8>>,
    pub exit_status: i64,
}

/// Which of the current streams a handle stands for, if any.
fn current_index(handle: Handle) -> Option<usize> {
    (-4..0).contains(&handle.0).then_some(!handle.0 as usize)
}

impl World {
    pub(super) fn new(program_name: &str, arguments: Vec<Vec<u8>>) -> Self {
        let console = Console::new();
        let standard = [
            Stream::new(Device::StandardInput(console.clone()), b"<standard input>"),
            Stream::new(
                Device::StandardOutput(console.clone()),
                b"<standard output>",
            ),
            Stream::new(Device::StandardError(console.clone()), b"<standard error>"),
        ];
        Self {
            console,
            streams: (0..).map(Handle).zip(standard).collect(),
            next_handle: 3,
            current: [0, 1, 0, 1].map(Handle),
            environment: None,
            program_name: program_name.into(),
            arguments,
            exit_status: 0,
        }
    }

    pub fn console(&self) -> &Console {
        &self.console
    }

    pub fn flush_console(&self) -> Outcome<()> {
        self.console.flush_output().map_err(noting_closed_pipe)
    }

    #[inline]
    pub fn resolve(&self, handle: Handle) -> Handle {
        current_index(handle).map_or(handle, |index| self.current[index])
    }

    /// Makes `role`, a negative handle, stand for `handle`.
    pub fn set_current(&mut self, role: Handle, handle: Handle) -> Outcome<()> {
        self.current[current_index(role).ok_or(Failure::INVALID)?] = self.resolve(handle);
        Ok(())
    }

    #[inline]
    pub fn stream(&mut self, handle: Handle) -> Outcome<&mut Stream> {
        let handle = self.resolve(handle);
        self.streams.get_mut(&handle).ok_or(Failure::BAD_STREAM)
    }

    pub fn open(&mut self, name: &[u8], mode: OpenMode) -> Outcome<Handle> {
        let path = OsStr::from_bytes(name);
        let device = if mode == OpenMode::Read {
            let file = File::open(path)?;
            if file.metadata()?.is_dir() {
                return Err(Failure(libc::EISDIR));
            }
            Device::Input(file, Default::default())
        } else {
            let append = mode == OpenMode::Append;
            let mut options = File::options();
            options.write(true).create(true);
            let file = options.append(append).truncate(!append).open(path)?;
            Device::Output(BufWriter::new(file))
        };
        let handle = Handle(self.next_handle);
        self.next_handle += 1;
        self.streams.insert(handle, Stream::new(device, name));
        Ok(handle)
    }

    /// Keeps the files that are opened from now on apart from those of any recording.
    pub(super) fn skip_recorded_handles(&mut self) {
        self.next_handle = 1 << 48;
    }

    pub fn close(&mut self, handle: Handle) -> Outcome<()> {
        let stream = self.streams.remove(&self.resolve(handle));
        stream.ok_or(Failure::BAD_STREAM)?.flush()
    }

    pub fn environment(&mut self) -> &mut BTreeMap<Vec<u8>, Vec<u8>> {
        self.environment.get_or_insert_with(|| {
            std::env::vars_os()
                .map(|(name, value)| (name.into_vec(), value.into_vec()))
                .collect()
        })
    }

    /// Flushes every stream, even after one fails, and reports the first failure.
    pub fn flush_all(&mut self) -> io::Result<()> {
        let mut result = Ok(());
        for stream in self.streams.values_mut() {
            if let Err(failure) = stream.flush()
                && failure != Failure::CLOSED_PIPE
            {
                let name = String::from_utf8_lossy(&stream.name);
                let message = format!("cannot write {name}: {}", failure.message());
                result = result.and(Err(io::Error::other(message)));
            }
        }
        result
    }
}

impl Drop for World {
    fn drop(&mut self) {
        // A front end's handle may outlive the world, and with it the buffer of standard output.
        let _ = self.console.flush_output();
    }
}
