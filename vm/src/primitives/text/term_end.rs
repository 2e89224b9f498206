//! Finds the full stop that ends a term, looking at no more than one byte beyond it, so that
//! `io.read` neither waits for input that it does not need nor consumes any.

use super::Primitive;
use super::strings::is_whitespace;

pub(super) const PRIMITIVES: &[Primitive] = &[primitive!("string.term_end", term_end)];

/// Where the term that starts at `start` ends, if the text ends at `limit`.
fn term_end(text: &[u8], start: usize, limit: usize) -> usize {
    let rest = text[..limit.min(text.len())].get(start..).unwrap_or(&[]);
    start + term_length(|offset| rest.get(offset).copied())
}

fn is_graphic(byte: u8) -> bool {
    b"!#$&*+-./:<=>?@^~\\".contains(&byte)
}

fn is_name_part(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

struct Scanner<Peek> {
    peek: Peek,
    offset: usize,
}

impl<Peek: FnMut(usize) -> Option<u8>> Scanner<Peek> {
    fn take_if(&mut self, wanted: impl Fn(u8) -> bool) -> Option<u8> {
        let byte = (self.peek)(self.offset).filter(|&byte| wanted(byte))?;
        self.offset += 1;
        Some(byte)
    }

    fn take(&mut self) -> Option<u8> {
        self.take_if(|_| true)
    }

    fn skip(&mut self, wanted: u8) -> bool {
        self.take_if(|byte| byte == wanted).is_some()
    }

    fn skip_while(&mut self, wanted: impl Fn(u8) -> bool) {
        while self.take_if(&wanted).is_some() {}
    }

    fn skip_quoted(&mut self, quote: u8) -> Option<()> {
        loop {
            match self.take()? {
                // A numeric escape has a backslash at its end too.
                b'\\' if matches!(self.take()?, b'x' | b'0'..=b'7') => {
                    self.skip_while(|byte| byte.is_ascii_hexdigit());
                    self.skip(b'\\');
                }
                byte if byte == quote => return Some(()),
                _ => {}
            }
        }
    }

    /// Stops after the full stop, or with `None` at the end of the input.
    fn skip_term(&mut self) -> Option<()> {
        let ends_term = |byte| byte == b'%' || is_whitespace(&byte);
        loop {
            match self.take()? {
                b'.' if (self.peek)(self.offset).is_none_or(ends_term) => return Some(()),
                b'%' => self.skip_while(|byte| byte != b'\n'),
                b'/' if self.skip(b'*') => while !(self.take()? == b'*' && self.skip(b'/')) {},
                quote @ (b'"' | b'\'') => self.skip_quoted(quote)?,
                b'0' if self.skip(b'\'') => _ = self.take()?,
                byte if is_name_part(byte) => self.skip_while(is_name_part),
                byte if is_graphic(byte) => self.skip_while(is_graphic),
                _ => {}
            }
        }
    }
}

/// The length of the first term with its full stop, or of the whole input if it has none.
/// `peek` gives the byte at an offset.
pub(crate) fn term_length(peek: impl FnMut(usize) -> Option<u8>) -> usize {
    let mut scanner = Scanner { peek, offset: 0 };
    scanner.skip_term();
    scanner.offset
}
