//! Searching, splitting and replacing within strings, all in linear time.

use super::strings::{concatenate, is_whitespace, separated};
use super::{Primitive, utf8};
use crate::heap::{OutOfMemory, Word};
use crate::primitives::signature::List;
use crate::runtime::Runtime;
use memchr::memmem;

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("string.search", search),
    primitive!("string.search_char", search_char),
    primitive!("string.search_last_char", search_last_char),
    primitive!("string.split", split),
    primitive!("string.words", words),
    primitive!("string.lines", lines),
    primitive!("string.replace_all", replace_all),
];

fn search(text: &[u8], pattern: &[u8], start: usize) -> Option<usize> {
    Some(start + memmem::find(text.get(start..)?, pattern)?)
}

fn search_char(text: &[u8], code: u32, start: usize) -> Option<usize> {
    let buffer = &mut [0; 4];
    search(
        text,
        char::from_u32(code)?.encode_utf8(buffer).as_bytes(),
        start,
    )
}

fn search_last_char(text: &[u8], code: u32) -> Option<usize> {
    let buffer = &mut [0; 4];
    memmem::rfind(text, char::from_u32(code)?.encode_utf8(buffer).as_bytes())
}

/// The pieces around the occurrences of a separator. An empty one occurs around each character.
#[derive(Clone)]
struct Pieces<'a> {
    separator: memmem::Finder<'a>,
    /// What follows the latest occurrence. `None` after the last piece.
    rest: Option<&'a [u8]>,
    is_first: bool,
}

impl<'a> Iterator for Pieces<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let (rest, length) = (self.rest?, self.separator.needle().len());
        let is_first = std::mem::take(&mut self.is_first);
        let end = match length {
            0 if !is_first => utf8::next(rest, 0).map(|(end, _)| end),
            _ => self.separator.find(rest),
        };
        self.rest = end.map(|end| &rest[end + length..]);
        Some(&rest[..end.unwrap_or(rest.len())])
    }
}

fn split<'a>(separator: &'a [u8], text: &'a [u8]) -> List<Pieces<'a>> {
    List(Pieces {
        separator: memmem::Finder::new(separator),
        rest: Some(text),
        is_first: true,
    })
}

fn words(text: &[u8]) -> List<impl Iterator<Item = &[u8]>> {
    List(text.split(is_whitespace).filter(|word| !word.is_empty()))
}

fn lines(text: &[u8]) -> List<Pieces<'_>> {
    let List(mut lines) = split(b"\n", text.strip_suffix(b"\n").unwrap_or(text));
    lines.rest.take_if(|_| text.is_empty());
    List(lines)
}

fn replace_all(
    runtime: &mut Runtime,
    text: &[u8],
    pattern: &[u8],
    replacement: &[u8],
) -> Result<Word, OutOfMemory> {
    let List(pieces) = split(pattern, text);
    concatenate(runtime, separated(replacement, pieces))
}

#[cfg(test)]
mod tests {
    #[test]
    fn pieces_are_those_of_the_standard_library() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut string = |longest| -> String {
            let length = random.usize(..=longest);
            (0..length)
                .map(|_| ['a', 'é', '\n'][random.usize(..3)])
                .collect()
        };
        for _ in 0..2000 {
            let (separator, text) = (string(2), string(6));
            let pieces = super::split(separator.as_bytes(), text.as_bytes()).0;
            assert!(
                pieces.eq(text.split(&separator).map(str::as_bytes)),
                "{text:?} at {separator:?}"
            );
            let lines = super::lines(text.as_bytes()).0;
            assert!(lines.eq(text.lines().map(str::as_bytes)), "{text:?}");
        }
    }
}
