//! A logged action as a debugger shows it.

use super::encoding::{tag, take_tagged};
use super::{Failure, Handle, Logged, Outcome};
use std::fmt;

/// A logged action. It displays as a goal: `read_char(stdin, 'a')`.
#[derive(Clone, Debug, PartialEq)]
pub struct ActionDescription {
    pub name: &'static str,
    /// The inputs, then the result if there is one.
    pub arguments: Vec<Datum>,
}

impl fmt::Display for ActionDescription {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name)?;
        if self.arguments.is_empty() {
            return Ok(());
        }
        let arguments: Vec<String> = self.arguments.iter().map(Datum::to_string).collect();
        write!(out, "({})", arguments.join(", "))
    }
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
