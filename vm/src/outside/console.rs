//! The three standard streams, which a program shares with its front end.
//!
//! Only standard output is buffered. It is flushed before anything goes to standard error and
//! before standard input is asked for more, so all three appear in their true order.

use super::reader::{InputBuffer, Reader};
use super::{Failure, Outcome};
use std::cell::RefCell;
use std::io::{self, IsTerminal, Read, Write};
use std::rc::Rc;

const OUTPUT_BUFFER: usize = 32 << 10;
const LONGEST_COMMAND: usize = 64 << 20;

/// What a front end puts in place of the process's standard streams.
pub struct StandardStreams {
    pub input: Box<dyn Read>,
    pub output: Box<dyn Write>,
    pub errors: Box<dyn Write>,
}

struct State {
    streams: StandardStreams,
    unread: InputBuffer,
    unwritten: Vec<u8>,
    /// Whether a person is watching, so that each line must appear at once.
    line_buffered: bool,
    redirected: bool,
    is_mid_line: bool,
}

fn drain(unwritten: &mut Vec<u8>, output: &mut dyn Write) -> io::Result<()> {
    if unwritten.is_empty() {
        return Ok(());
    }
    let result = output.write_all(unwritten).and_then(|()| output.flush());
    unwritten.clear();
    result
}

impl State {
    #[inline(never)]
    fn flush(&mut self) -> io::Result<()> {
        drain(&mut self.unwritten, &mut self.streams.output)
    }
}

impl Drop for State {
    fn drop(&mut self) {
        // Whoever wants to hear of a failure flushes first.
        let _ = self.flush();
    }
}

/// Standard input, which shows any prompt before it waits.
struct Prompting<'a> {
    streams: &'a mut StandardStreams,
    unwritten: &'a mut Vec<u8>,
}

impl Read for Prompting<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        drain(self.unwritten, &mut self.streams.output)?;
        self.streams.input.read(buffer)
    }
}

/// A shared handle on the standard streams. As a [`Write`] it is standard output, through the
/// program's own buffer. Nothing done through it is an I/O action.
#[derive(Clone)]
pub struct Console(Rc<RefCell<State>>);

impl Console {
    pub(super) fn new() -> Self {
        Self(Rc::new(RefCell::new(State {
            streams: StandardStreams {
                input: Box::new(io::stdin()),
                output: Box::new(io::stdout()),
                errors: Box::new(io::stderr()),
            },
            unread: InputBuffer::default(),
            unwritten: Vec::new(),
            line_buffered: io::stdout().is_terminal(),
            redirected: false,
            is_mid_line: false,
        })))
    }

    /// Replaces the standard streams, for the program and for the commands that it runs.
    /// Output is then passed on line by line.
    pub fn redirect(&self, streams: StandardStreams) {
        let mut state = self.0.borrow_mut();
        state.streams = streams;
        state.line_buffered = true;
        state.redirected = true;
    }

    /// Reads standard input in another way, which commands that the program runs do not share.
    pub fn replace_input(&self, input: Box<dyn Read>) {
        self.0.borrow_mut().streams.input = input;
    }

    pub(crate) fn is_redirected(&self) -> bool {
        self.0.borrow().redirected
    }

    /// The next line of standard input, without its ending, from the buffer that the program
    /// also reads. `None` at the end of the input, or if it cannot be read.
    pub fn read_line(&self) -> Option<String> {
        let line = self.read(|reader| reader.line(LONGEST_COMMAND)).ok()?;
        let line = line.strip_suffix(b"\n").unwrap_or(&line);
        let line = line.strip_suffix(b"\r").unwrap_or(line);
        Some(String::from_utf8_lossy(line).into_owned())
    }

    #[inline(always)]
    pub(super) fn read<T>(&self, read: impl FnOnce(&mut Reader) -> Outcome<T>) -> Outcome<T> {
        let state = &mut *self.0.borrow_mut();
        let mut source = Prompting {
            streams: &mut state.streams,
            unwritten: &mut state.unwritten,
        };
        read(&mut Reader::new(&mut state.unread, &mut source)).map_err(noting_closed_pipe)
    }

    /// Writes to standard output.
    #[inline(always)]
    pub fn write_output(&self, bytes: &[u8]) -> io::Result<()> {
        let mut state = self.0.borrow_mut();
        state.unwritten.extend_from_slice(bytes);
        if let Some(&last) = bytes.last() {
            state.is_mid_line = last != b'\n';
        }
        let ends_line = state.line_buffered && bytes.contains(&b'\n');
        if ends_line || state.unwritten.len() >= OUTPUT_BUFFER {
            return state.flush();
        }
        Ok(())
    }

    /// Ends the line of standard output, if one has been begun.
    pub fn end_line(&self) -> io::Result<()> {
        let is_mid_line = self.0.borrow().is_mid_line;
        self.write_output(if is_mid_line { b"\n" } else { b"" })
    }

    /// Writes to standard error, after all that was written to standard output.
    pub fn write_error(&self, bytes: &[u8]) -> io::Result<()> {
        let mut state = self.0.borrow_mut();
        let flushed = state.flush();
        state.streams.errors.write_all(bytes)?;
        state.streams.errors.flush().and(flushed)
    }

    /// Writes out what standard output holds. Do so before printing by any other way.
    pub fn flush_output(&self) -> io::Result<()> {
        self.0.borrow_mut().flush()
    }
}

impl Write for Console {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_output(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.flush_output()
    }
}

/// On a standard stream, a broken pipe ends the run, as its signal would end a C program.
pub(super) fn noting_closed_pipe(failure: impl Into<Failure>) -> Failure {
    match failure.into() {
        Failure(libc::EPIPE) => Failure::CLOSED_PIPE,
        failure => failure,
    }
}
