//! A buffer of input that takes any amount back, and the ways to read from it.

use super::{Failure, Outcome};
use std::io::{self, Read};

const BLOCK: usize = 64 << 10;

/// Bytes read from a source but not yet consumed: `bytes[start..end]`.
#[derive(Default)]
pub(super) struct InputBuffer {
    bytes: Vec<u8>,
    start: usize,
    end: usize,
}

impl InputBuffer {
    pub fn pending(&self) -> &[u8] {
        &self.bytes[self.start..self.end]
    }

    pub fn clear(&mut self) {
        self.start = self.end;
    }

    pub fn put_back(&mut self, bytes: &[u8]) {
        if self.start < bytes.len() {
            // Room in proportion to the contents keeps repeated putting back linear.
            let room = bytes.len() + self.pending().len();
            self.bytes.splice(0..0, std::iter::repeat_n(0, room));
            self.start += room;
            self.end += room;
        }
        self.start -= bytes.len();
        self.bytes[self.start..][..bytes.len()].copy_from_slice(bytes);
    }
}

/// A buffer joined to its source for the length of one action.
pub(crate) struct Reader<'a> {
    buffer: &'a mut InputBuffer,
    source: &'a mut dyn Read,
}

impl<'a> Reader<'a> {
    pub(super) fn new(buffer: &'a mut InputBuffer, source: &'a mut dyn Read) -> Self {
        Self { buffer, source }
    }

    /// Adds to the pending bytes. False at the end of the source.
    fn fill(&mut self) -> io::Result<bool> {
        let InputBuffer { bytes, start, end } = self.buffer;
        if *start > 0 {
            bytes.copy_within(*start..*end, 0);
            *end -= std::mem::take(start);
        }
        if bytes.len() < *end + BLOCK {
            bytes.try_reserve(*end + BLOCK - bytes.len())?;
            bytes.resize(*end + BLOCK, 0);
        }
        loop {
            match self.source.read(&mut bytes[*end..]) {
                Ok(count) => {
                    *end += count;
                    return Ok(count > 0);
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
    }

    /// The byte `offset` places ahead, without consuming anything.
    #[inline]
    pub fn peek(&mut self, offset: usize) -> io::Result<Option<u8>> {
        while self.buffer.pending().len() <= offset {
            if !self.fill()? {
                return Ok(None);
            }
        }
        Ok(Some(self.buffer.pending()[offset]))
    }

    /// Consumes `count` bytes, or all that remain if they are fewer.
    pub fn take(&mut self, count: usize) -> Outcome<Vec<u8>> {
        if count > 0 {
            self.peek(count - 1)?;
        }
        Ok(self.take_pending(count))
    }

    fn take_pending(&mut self, count: usize) -> Vec<u8> {
        let pending = self.buffer.pending();
        let count = count.min(pending.len());
        if count > BLOCK && count == self.buffer.end {
            // A whole file is handed over, not copied.
            let mut taken = std::mem::take(self.buffer).bytes;
            taken.truncate(count);
            return taken;
        }
        let taken = pending[..count].to_vec();
        self.buffer.start += taken.len();
        taken
    }

    pub fn byte(&mut self) -> Outcome<u8> {
        let byte = self.peek(0)?.ok_or(Failure::END)?;
        self.buffer.start += 1;
        Ok(byte)
    }

    /// Decodes one UTF-8 sequence. An ill-formed one is consumed and reported as `EILSEQ`.
    #[inline(always)]
    pub fn character(&mut self) -> Outcome<char> {
        match self.buffer.pending() {
            &[byte, ..] if byte.is_ascii() => {
                self.buffer.start += 1;
                Ok(byte.into())
            }
            _ => self.any_character(),
        }
    }

    #[inline(never)]
    fn any_character(&mut self) -> Outcome<char> {
        let ill_formed = Failure(libc::EILSEQ);
        let first = self.byte()?;
        let length = match first.leading_ones() {
            0 => return Ok(char::from(first)),
            length @ 2..=4 => length as usize,
            _ => return Err(ill_formed),
        };
        let mut sequence = [first; 4];
        for place in &mut sequence[1..length] {
            let next = self.peek(0)?.filter(|byte| byte & 0xc0 == 0x80);
            *place = next.ok_or(ill_formed)?;
            self.buffer.start += 1;
        }
        let text = str::from_utf8(&sequence[..length]).map_err(|_| ill_formed)?;
        text.chars().next().ok_or(ill_formed)
    }

    /// All that is left. A source may be endless, so more than `limit` bytes is an error.
    pub fn rest(&mut self, limit: usize) -> Outcome<Vec<u8>> {
        match self.peek(limit)? {
            Some(_) => Err(Failure::TOO_LARGE),
            None => Ok(self.take_pending(limit)),
        }
    }

    /// The next line, with its newline if it has one. One far beyond `limit` bytes is an error.
    pub fn line(&mut self, limit: usize) -> Outcome<Vec<u8>> {
        let mut searched = 0;
        loop {
            let pending = self.buffer.pending();
            if let Some(index) = memchr::memchr(b'\n', &pending[searched..]) {
                return Ok(self.take_pending(searched + index + 1));
            }
            searched = pending.len();
            if searched > limit {
                return Err(Failure::TOO_LARGE);
            }
            if !self.fill()? {
                let last = self.take_pending(searched);
                return (searched > 0).then_some(last).ok_or(Failure::END);
            }
        }
    }

    pub fn put_back(&mut self, bytes: &[u8]) {
        self.buffer.put_back(bytes);
    }
}
