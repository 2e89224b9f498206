//! The recording file: a log of actions that outlives its run. `docs/recording.md` gives the format.

use super::action;
use super::encoding::{put_number, take_number};
use super::log::Log;
use super::replay::Replay;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::{error, fmt};

const MAGIC: &[u8] = b"mercury-vm recording\n";
const VERSION: u32 = 1;

/// The contents of the last record of a run that came to its end. No action starts with this.
const LAST_RECORD: &[u8] = &[0xff];

/// Why a recording cannot be replayed.
#[derive(Debug)]
#[non_exhaustive]
pub enum RecordingError {
    Unreadable(io::Error),
    NotARecording,
    UnknownVersion(u32),
    /// An intact record has an action of this kind, which a later release must have added.
    UnknownAction(u8),
    OtherProgram,
    /// The record that starts at this offset of the file is not as it was written.
    Damaged {
        offset: u64,
    },
}

impl fmt::Display for RecordingError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unreadable(error) if error.kind() == io::ErrorKind::NotFound => {
                write!(out, "there is no such file")
            }
            Self::Unreadable(error) => write!(out, "it cannot be read: {error}"),
            Self::NotARecording => write!(out, "it is not a recording, or its start is damaged"),
            Self::UnknownVersion(version) => write!(
                out,
                "it has format version {version}, and this vm reads version {VERSION}: \
                 it is from a later release, or damaged"
            ),
            Self::UnknownAction(kind) => write!(
                out,
                "it has an I/O action of kind {kind}, which this vm does not know: \
                 it is from a later release"
            ),
            Self::OtherProgram => write!(
                out,
                "it is a recording of a different program, or of another version of this one"
            ),
            Self::Damaged { offset } => {
                write!(
                    out,
                    "it is damaged: the record at byte {offset} fails its check"
                )
            }
        }
    }
}

impl error::Error for RecordingError {}

impl From<io::Error> for RecordingError {
    fn from(error: io::Error) -> Self {
        Self::Unreadable(error)
    }
}

/// Guards a record's length, so that a damaged length is not taken for a cut in the file.
fn length_check(encoded: &[u8]) -> u8 {
    !encoded.iter().fold(0, |check, byte| check ^ byte)
}

/// Each checksum continues the one before it, so that no record can be lost or moved unnoticed.
fn chain(previous: u32, contents: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new_with_initial(previous);
    hasher.update(contents);
    hasher.finalize()
}

/// Writes each record to the file at once: a process that is killed loses no finished action.
pub(super) struct Recorder {
    file: File,
    checksum: u32,
    /// The next write. It is kept only for its capacity.
    frame: Vec<u8>,
    /// After a failed write, the file ends in part of a record, and nothing may follow that.
    failed: bool,
}

impl Recorder {
    pub fn create(path: &Path, fingerprint: &[u8]) -> io::Result<Self> {
        refuse_other_file(path)?;
        let mut file = File::create(path)?;
        file.write_all(&[MAGIC, &VERSION.to_le_bytes()].concat())?;
        let mut recorder = Self {
            file,
            checksum: 0,
            frame: Vec::new(),
            failed: false,
        };
        recorder.append(fingerprint)?;
        Ok(recorder)
    }

    pub fn append(&mut self, contents: &[u8]) -> io::Result<()> {
        self.checksum = chain(self.checksum, contents);
        self.frame.clear();
        put_number(&mut self.frame, contents.len() as u64);
        self.frame.push(length_check(&self.frame));
        self.frame.extend_from_slice(contents);
        self.frame.extend_from_slice(&self.checksum.to_le_bytes());
        self.file
            .write_all(&self.frame)
            .inspect_err(|_| self.failed = true)
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        // A recording replays without its last record, so a failure here loses nothing.
        if !self.failed {
            let _ = self.append(LAST_RECORD);
        }
    }
}

/// A slip such as `--record prog.m prog.m` must not destroy a file.
fn refuse_other_file(path: &Path) -> io::Result<()> {
    if !path.is_file() {
        return Ok(());
    }
    let start = read_up_to(&mut File::open(path)?, MAGIC.len() as u64)?;
    if start.is_empty() || start == MAGIC {
        return Ok(());
    }
    Err(io::Error::other("the file exists and is not a recording"))
}

fn read_up_to(source: &mut impl Read, count: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(count).read_to_end(&mut bytes)?;
    Ok(bytes)
}

struct Records<Source> {
    source: Source,
    checksum: u32,
    /// Where the record that was asked for last starts, and where the next one does.
    start: u64,
    end: u64,
}

impl<Source: Read> Records<Source> {
    fn damaged(&self) -> RecordingError {
        RecordingError::Damaged { offset: self.start }
    }

    /// `None` if the file ends first.
    fn take(&mut self, count: u64) -> io::Result<Option<Vec<u8>>> {
        let bytes = read_up_to(&mut self.source, count)?;
        self.end += bytes.len() as u64;
        Ok((bytes.len() as u64 == count).then_some(bytes))
    }

    fn length(&mut self) -> Result<Option<u64>, RecordingError> {
        let mut header = Vec::new();
        // The header is whole once the byte before its last one ends a number.
        while !matches!(header[..], [.., 0..0x80, _]) {
            match self.take(1)? {
                _ if header.len() > 10 => return Err(self.damaged()),
                Some(byte) => header.extend(byte),
                None => return Ok(None),
            }
        }
        let (number, check) = header.split_at(header.len() - 1);
        let length = take_number(&mut &*number).filter(|_| check == [length_check(number)]);
        length.map(Some).ok_or_else(|| self.damaged())
    }

    /// The contents of the next record. `None` if the file ends before it or within it.
    fn next(&mut self) -> Result<Option<Vec<u8>>, RecordingError> {
        self.start = self.end;
        let Some(length) = self.length()? else {
            return Ok(None);
        };
        let (Some(contents), Some(checksum)) = (self.take(length)?, self.take(4)?) else {
            return Ok(None);
        };
        self.checksum = chain(self.checksum, &contents);
        if checksum != self.checksum.to_le_bytes() {
            return Err(self.damaged());
        }
        Ok(Some(contents))
    }
}

/// Checks the whole file, and gives its whole actions.
pub(super) fn load(source: impl Read, fingerprint: &[u8]) -> Result<(Log, Replay), RecordingError> {
    let mut records = Records {
        source,
        checksum: 0,
        start: 0,
        end: 0,
    };
    if records.take(MAGIC.len() as u64)?.as_deref() != Some(MAGIC) {
        return Err(RecordingError::NotARecording);
    }
    let version = records.take(4)?.and_then(|bytes| bytes.try_into().ok());
    match u32::from_le_bytes(version.ok_or(RecordingError::NotARecording)?) {
        VERSION => {}
        other => return Err(RecordingError::UnknownVersion(other)),
    }
    if records.next()?.ok_or_else(|| records.damaged())? != fingerprint {
        return Err(RecordingError::OtherProgram);
    }
    let (mut log, mut replay) = (Log::default(), Replay::default());
    while let Some(contents) = records.next()? {
        let intact = match &contents[..] {
            LAST_RECORD => records.take(1)?.is_none(),
            &[kind, ..] if action::name_of(kind).is_none() => {
                return Err(RecordingError::UnknownAction(kind));
            }
            action => log
                .append(action)
                .map(|request| replay.expect(request))
                .is_some(),
        };
        if !intact {
            return Err(records.damaged());
        }
    }
    log.seek(0);
    Ok((log, replay))
}

#[cfg(test)]
mod tests;
