//! One open stream: a standard stream or a file, with its buffer and line number.

use super::console::{Console, noting_closed_pipe};
use super::reader::{InputBuffer, Reader};
use super::{Failure, Outcome};
use std::fs::File;
use std::io::{BufWriter, Seek, SeekFrom, Write};

pub(super) enum Device {
    StandardInput(Console),
    StandardOutput(Console),
    StandardError(Console),
    Input(File, InputBuffer),
    Output(BufWriter<File>),
}

pub(crate) struct Stream {
    device: Device,
    pub name: Vec<u8>,
    pub line: i64,
}

#[inline(always)]
fn newlines(bytes: &[u8]) -> i64 {
    bytes.iter().filter(|&&byte| byte == b'\n').count() as i64
}

impl Stream {
    pub(super) fn new(device: Device, name: &[u8]) -> Self {
        Self {
            device,
            name: name.to_vec(),
            line: 1,
        }
    }

    #[inline(always)]
    pub fn write(&mut self, bytes: &[u8]) -> Outcome<()> {
        self.line = self.line.wrapping_add(newlines(bytes));
        match &mut self.device {
            Device::StandardOutput(console) => {
                console.write_output(bytes).map_err(noting_closed_pipe)
            }
            Device::StandardError(console) => {
                console.write_error(bytes).map_err(noting_closed_pipe)
            }
            Device::Output(file) => Ok(file.write_all(bytes)?),
            Device::StandardInput(_) | Device::Input(..) => Err(Failure::BAD_STREAM),
        }
    }

    pub fn flush(&mut self) -> Outcome<()> {
        match &mut self.device {
            Device::StandardOutput(console) => console.flush_output().map_err(noting_closed_pipe),
            Device::Output(file) => Ok(file.flush()?),
            _ => Ok(()),
        }
    }

    #[inline(always)]
    fn read<T>(&mut self, read: impl FnOnce(&mut Reader) -> Outcome<T>) -> Outcome<T> {
        match &mut self.device {
            Device::StandardInput(console) => console.read(read),
            Device::Input(file, buffer) => read(&mut Reader::new(buffer, file)),
            _ => Err(Failure::BAD_STREAM),
        }
    }

    pub fn read_byte(&mut self) -> Outcome<u8> {
        self.read(|reader| reader.byte())
    }

    #[inline]
    pub fn read_character(&mut self) -> Outcome<char> {
        let character = self.read(|reader| reader.character())?;
        self.line = self.line.wrapping_add(i64::from(character == '\n'));
        Ok(character)
    }

    /// Reads whatever `read` takes, and counts its lines.
    pub fn read_text(
        &mut self,
        read: impl FnOnce(&mut Reader) -> Outcome<Vec<u8>>,
    ) -> Outcome<Vec<u8>> {
        let text = self.read(read)?;
        self.line = self.line.wrapping_add(newlines(&text));
        Ok(text)
    }

    pub fn put_back(&mut self, bytes: &[u8]) -> Outcome<()> {
        self.line = self.line.wrapping_sub(newlines(bytes));
        self.read(|reader| {
            reader.put_back(bytes);
            Ok(())
        })
    }

    /// Moves within a file, and gives the new offset.
    pub fn seek(&mut self, target: SeekFrom) -> Outcome<u64> {
        match &mut self.device {
            Device::Output(file) => Ok(file.seek(target)?),
            Device::Input(file, buffer) => {
                let ahead = buffer.pending().len() as i64;
                let offset = file.seek(match target {
                    SeekFrom::Current(distance) => {
                        SeekFrom::Current(distance.saturating_sub(ahead))
                    }
                    absolute => absolute,
                })?;
                buffer.clear();
                Ok(offset)
            }
            _ => Err(Failure(libc::ESPIPE)),
        }
    }

    /// The offset within a file. Unlike a seek, asking keeps what was put back.
    pub fn offset(&mut self) -> Outcome<u64> {
        match &mut self.device {
            Device::Input(file, buffer) => {
                let ahead = buffer.pending().len() as u64;
                Ok(file.stream_position()?.saturating_sub(ahead))
            }
            _ => self.seek(SeekFrom::Current(0)),
        }
    }
}
