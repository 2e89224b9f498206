//! Opening, reading, writing and positioning streams.

use super::{Answer, Primitive, Status, act, ask};
use crate::heap::Word;
use crate::outside::Argument::{Char, Int, Stream, Text};
use crate::outside::{Action, Argument, Failure, Handle, OpenMode, Outcome, Reader};
use crate::primitives::signature::Input;
use crate::primitives::text::{Digits, term_length};
use crate::runtime::Runtime;
use std::io::SeekFrom;

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("io.write_string", write_string),
    primitive!("io.write_char", write_char),
    primitive!("io.write_int", write_int),
    primitive!("io.write_bytes", write_bytes),
    primitive!("io.flush", flush),
    primitive!("io.read_char", read_char),
    primitive!("io.read_byte", read_byte),
    primitive!("io.read_line", read_line),
    primitive!("io.read_bytes", read_bytes),
    primitive!("io.read_rest", read_rest),
    primitive!("io.read_term", read_term),
    primitive!("io.put_back_char", put_back_char),
    primitive!("io.put_back_byte", put_back_byte),
    primitive!("io.open", open),
    primitive!("io.close", close),
    primitive!("io.seek", seek),
    primitive!("io.offset", offset),
    primitive!("io.current_stream", current_stream),
    primitive!("io.set_current_stream", set_current_stream),
    primitive!("io.stream_name", stream_name),
    primitive!("io.line_number", line_number),
    primitive!("io.set_line_number", set_line_number),
];

impl Input for Handle {
    fn from_word(word: Word) -> Self {
        Handle(word.int())
    }
}

#[inline]
fn write(
    runtime: &mut Runtime,
    action: Action,
    stream: Handle,
    shown: Argument,
    bytes: &[u8],
) -> Status {
    act(runtime, action, &[Stream(stream), shown], |world| {
        world.stream(stream)?.write(bytes)
    })
}

fn write_string(runtime: &mut Runtime, stream: Handle, text: &[u8]) -> Status {
    write(runtime, Action::WriteString, stream, Text(text), text)
}

fn write_char(runtime: &mut Runtime, stream: Handle, character: char) -> Status {
    let arguments = [Stream(stream), Char(character)];
    act(runtime, Action::WriteChar, &arguments, |world| {
        let stream = world.stream(stream)?;
        // With its length known, writing the usual character needs no loop and no call.
        match character.is_ascii() {
            true => stream.write(&[character as u8]),
            false => stream.write(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    })
}

fn write_int(runtime: &mut Runtime, stream: Handle, number: i64) -> Status {
    let digits = Digits::signed(number, 10);
    write(
        runtime,
        Action::WriteInt,
        stream,
        Int(number),
        digits.as_bytes(),
    )
}

/// Writes the low `count` bytes of `bits`, the least significant first.
fn write_bytes(runtime: &mut Runtime, stream: Handle, bits: u64, count: usize) -> Status {
    let bytes = &bits.to_le_bytes()[..count.min(8)];
    write(runtime, Action::WriteBytes, stream, Text(bytes), bytes)
}

fn flush(runtime: &mut Runtime, stream: Handle) -> Status {
    act(runtime, Action::Flush, &[Stream(stream)], |world| {
        world.stream(stream)?.flush()
    })
}

fn read_char(runtime: &mut Runtime, stream: Handle) -> Answer<char> {
    ask(runtime, Action::ReadChar, &[Stream(stream)], |world| {
        world.stream(stream)?.read_character()
    })
}

fn read_byte(runtime: &mut Runtime, stream: Handle) -> Answer<i64> {
    ask(runtime, Action::ReadByte, &[Stream(stream)], |world| {
        world.stream(stream)?.read_byte().map(i64::from)
    })
}

fn read_line(runtime: &mut Runtime, stream: Handle) -> Answer<Vec<u8>> {
    let limit = runtime.heap.settings().limit;
    ask(runtime, Action::ReadLine, &[Stream(stream)], |world| {
        world.stream(stream)?.read_text(|reader| reader.line(limit))
    })
}

/// Gives fewer than `count` bytes only at the end of the stream. The library asks for no more than
/// it already has room for.
fn read_bytes(runtime: &mut Runtime, stream: Handle, count: usize) -> Answer<Vec<u8>> {
    let arguments = [Stream(stream), Int(count as i64)];
    ask(runtime, Action::ReadBytes, &arguments, |world| {
        world.stream(stream)?.read_text(|reader| reader.take(count))
    })
}

fn read_rest(runtime: &mut Runtime, stream: Handle) -> Answer<Vec<u8>> {
    let limit = runtime.heap.settings().limit;
    ask(runtime, Action::ReadRest, &[Stream(stream)], |world| {
        world.stream(stream)?.read_text(|reader| reader.rest(limit))
    })
}

/// The text up to and including the next full stop, or all that is left.
fn read_term(runtime: &mut Runtime, stream: Handle) -> Answer<Vec<u8>> {
    let limit = runtime.heap.settings().limit;
    ask(runtime, Action::ReadTerm, &[Stream(stream)], |world| {
        world
            .stream(stream)?
            .read_text(|reader| take_term(reader, limit))
    })
}

/// A source may be endless, so a term of more than `limit` bytes is an error.
fn take_term(reader: &mut Reader, limit: usize) -> Outcome<Vec<u8>> {
    let mut failure = None;
    let length = term_length(|offset| {
        let byte = match offset <= limit {
            true => reader.peek(offset).map_err(Failure::from),
            false => Err(Failure::TOO_LARGE),
        };
        byte.map_err(|cause| failure = Some(cause)).ok()?
    });
    failure.map_or_else(|| reader.take(length), Err)
}

fn put_back_char(runtime: &mut Runtime, stream: Handle, character: char) -> Status {
    let arguments = [Stream(stream), Char(character)];
    act(runtime, Action::PutBack, &arguments, |world| {
        world
            .stream(stream)?
            .put_back(character.encode_utf8(&mut [0; 4]).as_bytes())
    })
}

fn put_back_byte(runtime: &mut Runtime, stream: Handle, byte: u8) -> Status {
    let arguments = [Stream(stream), Int(byte.into())];
    act(runtime, Action::PutBack, &arguments, |world| {
        world.stream(stream)?.put_back(&[byte])
    })
}

/// `mode` is a constant of `io.stream_mode`.
fn open(runtime: &mut Runtime, name: &[u8], mode: i64) -> Answer<i64> {
    let (mode, letter) = match mode {
        0 => (OpenMode::Read, b"r"),
        1 => (OpenMode::Write, b"w"),
        _ => (OpenMode::Append, b"a"),
    };
    let arguments = [Text(name), Text(letter)];
    let (status, handle) = ask(runtime, Action::Open, &arguments, |world| {
        world.open(name, mode)
    })?;
    Ok((status, handle.0))
}

fn close(runtime: &mut Runtime, stream: Handle) -> Status {
    act(runtime, Action::Close, &[Stream(stream)], |world| {
        world.close(stream)
    })
}

/// `whence` is a constant of `io.whence`.
fn seek(runtime: &mut Runtime, stream: Handle, whence: i64, distance: i64) -> Status {
    let arguments = [Stream(stream), Int(whence), Int(distance)];
    act(runtime, Action::Seek, &arguments, |world| {
        let target = match whence {
            0 => SeekFrom::Start(distance.try_into().map_err(|_| Failure::INVALID)?),
            1 => SeekFrom::Current(distance),
            _ => SeekFrom::End(distance),
        };
        world.stream(stream)?.seek(target).map(drop)
    })
}

fn offset(runtime: &mut Runtime, stream: Handle) -> Answer<i64> {
    ask(runtime, Action::Offset, &[Stream(stream)], |world| {
        Ok(world.stream(stream)?.offset()? as i64)
    })
}

fn current_stream(runtime: &mut Runtime, role: Handle) -> Answer<i64> {
    let (status, handle) = ask(runtime, Action::CurrentStream, &[], |world| {
        Ok(world.resolve(role))
    })?;
    Ok((status, handle.0))
}

fn set_current_stream(runtime: &mut Runtime, role: Handle, stream: Handle) -> Status {
    let arguments = [Stream(stream)];
    act(runtime, Action::SetCurrentStream, &arguments, |world| {
        world.set_current(role, stream)
    })
}

fn stream_name(runtime: &mut Runtime, stream: Handle) -> Answer<Vec<u8>> {
    ask(runtime, Action::StreamName, &[Stream(stream)], |world| {
        Ok(world.stream(stream)?.name.clone())
    })
}

fn line_number(runtime: &mut Runtime, stream: Handle) -> Answer<i64> {
    ask(runtime, Action::LineNumber, &[Stream(stream)], |world| {
        Ok(world.stream(stream)?.line)
    })
}

fn set_line_number(runtime: &mut Runtime, stream: Handle, line: i64) -> Status {
    let arguments = [Stream(stream), Int(line)];
    act(runtime, Action::SetLineNumber, &arguments, |world| {
        world.stream(stream)?.line = line;
        Ok(())
    })
}
