//! The arguments and results of actions, and their self-describing bytes in the log.

use super::Handle;
use std::{fmt, io};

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

/// An input of an action. It is logged only to describe the action.
#[derive(Clone, Copy)]
pub(crate) enum Argument<'a> {
    Int(i64),
    Char(char),
    Text(&'a [u8]),
    Stream(Handle),
}

/// An argument or a result of a logged action. It displays as a Mercury term.
#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Int(i64),
    Char(char),
    Text(Vec<u8>),
    /// 0, 1 and 2 are the standard streams; files follow in the order of their opening.
    Stream(i64),
    List(Vec<Datum>),
    /// The end of a stream, or nothing found.
    End,
    /// The system's message.
    Error(String),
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

fn take_tagged(input: &mut &[u8], tag: u8) -> Option<i64> {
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

impl Datum {
    /// Decodes a value, or a list of values. No action has lists within lists.
    pub(super) fn decode(input: &mut &[u8]) -> Option<Self> {
        if *input.first()? != tag::LIST {
            return Self::decode_element(input);
        }
        let length = take_tagged(input, tag::LIST)?;
        let elements = (0..length).map(|_| Self::decode_element(input));
        elements.collect::<Option<_>>().map(Datum::List)
    }

    fn decode_element(input: &mut &[u8]) -> Option<Self> {
        Some(match *input.first()? {
            tag::INT => Datum::Int(Logged::decode(input)?),
            tag::CHAR => Datum::Char(Logged::decode(input)?),
            tag::TEXT => Datum::Text(Logged::decode(input)?),
            tag::STREAM => Datum::Stream(Handle::decode(input)?.0),
            _ => match Outcome::<()>::decode(input)?.err()? {
                Failure::END => Datum::End,
                Failure::CLOSED_PIPE => Datum::Error(Failure(libc::EPIPE).message()),
                failure => Datum::Error(failure.message()),
            },
        })
    }
}

fn write_quoted(out: &mut fmt::Formatter<'_>, text: &[u8], quote: char) -> fmt::Result {
    write!(out, "{quote}")?;
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\n' => out.write_str("\\n")?,
                '\t' => out.write_str("\\t")?,
                _ if character == quote || character == '\\' => write!(out, "\\{character}")?,
                _ if character.is_control() => write!(out, "\\{:03o}\\", u32::from(character))?,
                _ => write!(out, "{character}")?,
            }
        }
        for byte in chunk.invalid() {
            write!(out, "\\{byte:03o}\\")?;
        }
    }
    write!(out, "{quote}")
}

impl fmt::Display for Datum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Datum::Int(number) => write!(out, "{number}"),
            Datum::Char(character) => write_quoted(out, character.to_string().as_bytes(), '\''),
            Datum::Text(text) => write_quoted(out, text, '"'),
            Datum::Stream(0) => out.write_str("stdin"),
            Datum::Stream(1) => out.write_str("stdout"),
            Datum::Stream(2) => out.write_str("stderr"),
            Datum::Stream(handle) => write!(out, "stream({})", handle.wrapping_sub(3)),
            Datum::List(elements) => {
                let elements: Vec<String> = elements.iter().map(Datum::to_string).collect();
                write!(out, "[{}]", elements.join(", "))
            }
            Datum::End => out.write_str("eof"),
            Datum::Error(message) => write!(out, "error({})", Datum::Text(message.clone().into())),
        }
    }
}
