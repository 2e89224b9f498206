//! Keeps the protocol's streams to the protocol, and turns all other output into events.

use std::fs::File;
use std::io::{self, BufReader, Write};
use std::os::fd::AsFd;
use std::thread;

use nix::unistd::{dup2_stdin, dup2_stdout};

use super::wire::Client;

/// Takes standard input and output for the client. Whatever uses them later, such as a program
/// that opens `/dev/stdout` or the console's `shell`, reads nothing and writes output events.
pub fn claim_standard_streams() -> io::Result<(BufReader<File>, Client)> {
    let input = File::from(io::stdin().as_fd().try_clone_to_owned()?);
    let client = Client::new(File::from(io::stdout().as_fd().try_clone_to_owned()?));
    let (mut stray, pipe) = io::pipe()?;
    dup2_stdin(File::open("/dev/null")?)?;
    dup2_stdout(pipe)?;
    let mut events = OutputEvents::new(&client, "stdout");
    thread::Builder::new().spawn(move || io::copy(&mut stray, &mut events))?;
    Ok((BufReader::new(input), client))
}

/// Sends what is written as `output` events.
pub struct OutputEvents {
    client: Client,
    category: &'static str,
    /// The start of a character whose other bytes are still to come.
    unsent: Vec<u8>,
}

impl OutputEvents {
    pub fn new(client: &Client, category: &'static str) -> OutputEvents {
        OutputEvents {
            client: client.clone(),
            category,
            unsent: Vec::new(),
        }
    }
}

impl Write for OutputEvents {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.unsent.extend_from_slice(bytes);
        let last = self.unsent.utf8_chunks().last();
        let tail = last.map_or(&[][..], |chunk| chunk.invalid());
        let is_cut = str::from_utf8(tail).is_err_and(|error| error.error_len().is_none());
        let whole = self.unsent.len() - if is_cut { tail.len() } else { 0 };
        let text = String::from_utf8_lossy(&self.unsent[..whole]);
        self.client.output(self.category, &text);
        self.unsent.drain(..whole);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
