//! Searching, splitting and replacing within strings, all in linear time.

use super::strings::{concatenate, is_whitespace, separated};
use super::{Primitive, utf8};
use crate::heap::{OutOfMemory, Word};
use crate::primitives::signature::List;
use crate::runtime::Runtime;
use memchr::memmem;

pub(super) const PRIMITIVES: &[Primitive] = &[
    pure!("string.search", search),
    pure!(
        "string.search_char",
        |text: &[u8], code: u32, start: usize| {
            search(
                text,
                char::from_u32(code)?.encode_utf8(&mut [0; 4]).as_bytes(),
                start,
            )
        }
    ),
    pure!("string.search_last_char", |text: &[u8], code: u32| {
        memmem::rfind(
            text,
            char::from_u32(code)?.encode_utf8(&mut [0; 4]).as_bytes(),
        )
    }),
    pure!("string.split", split),
    pure!("string.words", words),
    pure!("string.lines", lines),
    pure!("string.replace_all", replace_all),
];

fn search(text: &[u8], pattern: &[u8], start: usize) -> Option<usize> {
    Some(start + memmem::find(text.get(start..)?, pattern)?)
}

/// The pieces around the occurrences of `separator`. An empty one occurs around each character.
fn split<'a>(separator: &[u8], text: &'a [u8]) -> List<&'a [u8]> {
    let occurrences: Vec<usize> = if separator.is_empty() {
        let ends = utf8::characters(text).map(|(end, _)| end);
        std::iter::once(0).chain(ends).collect()
    } else {
        memmem::find_iter(text, separator).collect()
    };
    let mut start = 0;
    let pieces = occurrences.into_iter().chain([text.len()]).map(|end| {
        let piece = &text[start..end];
        start = end + separator.len();
        piece
    });
    List(pieces.collect())
}

fn words(text: &[u8]) -> List<&[u8]> {
    List(
        text.split(is_whitespace)
            .filter(|word| !word.is_empty())
            .collect(),
    )
}

fn lines(text: &[u8]) -> List<&[u8]> {
    let List(mut lines) = split(b"\n", text);
    lines.pop_if(|last| last.is_empty());
    List(lines)
}

fn replace_all(
    runtime: &mut Runtime,
    text: &[u8],
    pattern: &[u8],
    replacement: &[u8],
) -> Result<Word, OutOfMemory> {
    let List(pieces) = split(pattern, text);
    concatenate(runtime, separated(replacement, pieces.iter().copied()))
}
