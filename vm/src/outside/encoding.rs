//! The arguments and results of actions, and their self-describing bytes in the log.

use super::{Failure, Handle, Outcome};

/// An input of an action. It is logged to describe the action, and to check a replay.
#[derive(Clone, Copy)]
pub(crate) enum Argument<'a> {
    Int(i64),
    Char(char),
    Text(&'a [u8]),
    Stream(Handle),
}

/// The first byte of each encoded value.
pub(super) mod tag {
    pub const DONE: u8 = 0;
    pub const INT: u8 = 1;
    pub const CHAR: u8 = 2;
    pub const TEXT: u8 = 3;
    pub const STREAM: u8 = 4;
    pub const LIST: u8 = 5;
    pub const FAILURE: u8 = 6;
}

/// Longer texts are shortened when they are arguments. Results are always whole.
const LONGEST_ARGUMENT: usize = 4096;

/// Appends a number in LEB128 form.
pub(super) fn put_number(out: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

pub(super) fn take_number(input: &mut &[u8]) -> Option<u64> {
    let mut number = 0;
    for shift in (0..64).step_by(7) {
        let byte = *input.split_off_first()?;
        number |= u64::from(byte & 0x7f) << shift;
        if byte < 0x80 {
            return Some(number);
        }
    }
    None
}

/// Appends a tag and a number, with the sign in the lowest bit so that -1 is short.
fn put_tagged(out: &mut Vec<u8>, tag: u8, number: i64) {
    out.push(tag);
    put_number(out, ((number << 1) ^ (number >> 63)) as u64);
}

pub(super) fn take_tagged(input: &mut &[u8], tag: u8) -> Option<i64> {
    if *input.split_off_first()? != tag {
        return None;
    }
    let number = take_number(input)?;
    Some((number >> 1) as i64 ^ -((number & 1) as i64))
}

fn take_text<'a>(input: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = usize::try_from(take_tagged(input, tag::TEXT)?).ok()?;
    input.split_off(..length)
}

/// Steps over one encoded value.
pub(super) fn skip(input: &mut &[u8]) -> Option<()> {
    let mut pending = 1u64;
    while pending > 0 {
        pending -= 1;
        match *input.first()? {
            tag::DONE => *input = &input[1..],
            tag::TEXT => _ = take_text(input)?,
            tag::LIST => {
                let length = u64::try_from(take_tagged(input, tag::LIST)?).ok()?;
                pending = pending.checked_add(length)?;
            }
            tag @ (tag::INT | tag::CHAR | tag::STREAM | tag::FAILURE) => {
                take_tagged(input, tag)?;
            }
            _ => return None,
        }
    }
    Some(())
}

/// Appends the arguments as one list. `resolve` names the stream that "current" stands for.
pub(super) fn put_arguments(
    out: &mut Vec<u8>,
    arguments: &[Argument<'_>],
    resolve: impl Fn(Handle) -> Handle,
) {
    put_tagged(out, tag::LIST, arguments.len() as i64);
    for argument in arguments {
        match *argument {
            Argument::Int(number) => number.encode(out),
            Argument::Char(character) => character.encode(out),
            Argument::Stream(handle) => resolve(handle).encode(out),
            Argument::Text(text) => {
                let kept = &text[..text.len().min(LONGEST_ARGUMENT)];
                let ellipsis: &[u8] = if kept.len() < text.len() { b"..." } else { b"" };
                put_tagged(out, tag::TEXT, (kept.len() + ellipsis.len()) as i64);
                out.extend_from_slice(kept);
                out.extend_from_slice(ellipsis);
            }
        }
    }
}

/// A type of result. Decoding checks the type, so no log can forge a pointer.
pub(crate) trait Logged: Sized {
    fn encode(&self, out: &mut Vec<u8>);
    fn decode(input: &mut &[u8]) -> Option<Self>;
}

impl Logged for () {
    fn encode(&self, out: &mut Vec<u8>) {
        out.push(tag::DONE);
    }
    fn decode(input: &mut &[u8]) -> Option<Self> {
        (*input.split_off_first()? == tag::DONE).then_some(())
    }
}

impl Logged for i64 {
    fn encode(&self, out: &mut Vec<u8>) {
        put_tagged(out, tag::INT, *self);
    }
    fn decode(input: &mut &[u8]) -> Option<Self> {
        take_tagged(input, tag::INT)
    }
}

impl Logged for char {
    fn encode(&self, out: &mut Vec<u8>) {
        put_tagged(out, tag::CHAR, i64::from(u32::from(*self)));
    }
    fn decode(input: &mut &[u8]) -> Option<Self> {
        char::from_u32(take_tagged(input, tag::CHAR)?.try_into().ok()?)
    }
}

impl Logged for Handle {
    fn encode(&self, out: &mut Vec<u8>) {
        put_tagged(out, tag::STREAM, self.0);
    }
    fn decode(input: &mut &[u8]) -> Option<Self> {
        take_tagged(input, tag::STREAM).map(Handle)
    }
}

impl Logged for Vec<u8> {
    fn encode(&self, out: &mut Vec<u8>) {
        put_tagged(out, tag::TEXT, self.len() as i64);
        out.extend_from_slice(self);
    }
    fn decode(input: &mut &[u8]) -> Option<Self> {
        take_text(input).map(<[u8]>::to_vec)
    }
}

impl<T: Logged> Logged for Vec<T> {
    fn encode(&self, out: &mut Vec<u8>) {
        put_tagged(out, tag::LIST, self.len() as i64);
        self.iter().for_each(|element| element.encode(out));
    }
    fn decode(input: &mut &[u8]) -> Option<Self> {
        let length = take_tagged(input, tag::LIST)?;
        (0..length).map(|_| T::decode(input)).collect()
    }
}

impl<const LENGTH: usize> Logged for [i64; LENGTH] {
    fn encode(&self, out: &mut Vec<u8>) {
        self.to_vec().encode(out);
    }
    fn decode(input: &mut &[u8]) -> Option<Self> {
        Vec::<i64>::decode(input)?.try_into().ok()
    }
}

impl<T: Logged> Logged for Outcome<T> {
    fn encode(&self, out: &mut Vec<u8>) {
        match self {
            Ok(value) => value.encode(out),
            Err(failure) => put_tagged(out, tag::FAILURE, i64::from(failure.0)),
        }
    }
    fn decode(input: &mut &[u8]) -> Option<Self> {
        if *input.first()? != tag::FAILURE {
            return T::decode(input).map(Ok);
        }
        let code = take_tagged(input, tag::FAILURE)?.try_into().ok()?;
        Some(Err(Failure(code)))
    }
}
