//! Gate 1: the one place where a program meets streams, files, the clock and the environment.
//!
//! The [`World`] is reachable only from inside [`Outside::act`], and is never rolled back. With a
//! log, an action is done once; whenever the program passes it again, the log gives its result.

mod action;
mod console;
mod description;
mod encoding;
mod failure;
mod log;
mod reader;
mod recording;
mod replay;
mod stream;
mod world;

pub use console::{Console, StandardStreams};
pub use description::{ActionDescription, Datum};
pub use recording::RecordingError;

pub(crate) use action::Action;
pub(crate) use encoding::{Argument, Logged};
pub(crate) use failure::{Failure, Outcome};
pub(crate) use reader::Reader;
pub(crate) use world::{Handle, OpenMode, World};

use log::Log;
use recording::Recorder;
use replay::Replay;
use std::path::Path;
use std::{fmt, fs, io};

/// Why the outside ends a run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Halt {
    /// Nobody reads standard output or error any more. The run ends without a message.
    ClosedPipe,
    /// A replayed run needs an action that its recording does not have.
    RecordingEnded,
    /// The program asks for something else than it did when this action was logged.
    Diverged { action: u64 },
    /// The same, of a recording. If the two kinds are one, the arguments differ.
    NotAsRecorded {
        action: u64,
        asked: &'static str,
        recorded: &'static str,
    },
    /// The recording file could not be written, for this reason.
    CannotRecord(String),
}

impl fmt::Display for Halt {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Halt::ClosedPipe => write!(out, "the program's output is closed"),
            Halt::RecordingEnded => write!(out, "the recording ends here"),
            Halt::Diverged { action } => {
                write!(
                    out,
                    "the run differs from its record at I/O action {action}"
                )
            }
            Halt::NotAsRecorded {
                action,
                asked,
                recorded,
            } => {
                write!(
                    out,
                    "the run differs from its recording at I/O action {action}: "
                )?;
                match asked == recorded {
                    true => write!(out, "it gives `{asked}` other arguments"),
                    false => write!(out, "it asks for `{asked}` in place of `{recorded}`"),
                }
            }
            Halt::CannotRecord(cause) => write!(out, "cannot write the recording: {cause}"),
        }
    }
}

/// Everything outside the machine, and the log of the program's dealings with it.
///
/// Actions are numbered from 0. Dropping the value flushes every stream.
pub struct Outside {
    world: World,
    /// Absent in plain runs.
    log: Option<Log>,
    /// While set, actions are done but neither numbered nor logged.
    bypassed: bool,
    recorder: Option<Recorder>,
    /// Present if the log came from a file.
    replay: Option<Replay>,
    /// The bytes of the latest new action. It is kept only for its capacity.
    encoded: Vec<u8>,
}

impl Default for Outside {
    fn default() -> Self {
        Self::new("", Vec::new())
    }
}

impl Outside {
    /// The outside of a program invoked as `name`, on the process's own standard streams.
    /// The arguments are bytes, as `OsString::into_encoded_bytes` gives them.
    pub fn new(name: &str, arguments: Vec<Vec<u8>>) -> Self {
        Self {
            world: World::new(name, arguments),
            log: None,
            bypassed: false,
            recorder: None,
            replay: None,
            encoded: Vec::new(),
        }
    }

    /// A handle on the standard streams, for a front end's own commands and messages.
    pub fn console(&self) -> Console {
        self.world.console().clone()
    }

    /// Logs every action from now on. Call it before the program starts.
    pub(crate) fn start_logging(&mut self) {
        self.log.get_or_insert_default();
    }

    /// Drops the log, when nothing will go back any more.
    pub fn stop_logging(&mut self) {
        self.log = None;
    }

    /// Saves every action from now on in a file, for a run that never goes back. The fingerprint
    /// identifies the program. An existing file is replaced only if it is empty or a recording.
    pub fn record_to(&mut self, path: &Path, fingerprint: &[u8]) -> io::Result<()> {
        self.recorder = Some(Recorder::create(path, fingerprint)?);
        Ok(())
    }

    /// Takes every action from a recording of the program with this fingerprint. Nothing is done
    /// again, but what went to standard output and error is shown, once.
    pub fn replay_from(&mut self, path: &Path, fingerprint: &[u8]) -> Result<(), RecordingError> {
        let file = io::BufReader::new(fs::File::open(path)?);
        let (log, replay) = recording::load(file, fingerprint)?;
        (self.log, self.replay) = (Some(log), Some(replay));
        // A query may open files, and the program's writes must not reach them.
        self.world.skip_recorded_handles();
        Ok(())
    }

    /// The number of the next action: what a checkpoint keeps. Always 0 without a log.
    pub fn position(&self) -> u64 {
        self.log.as_ref().map_or(0, Log::position)
    }

    /// How many actions the log holds. Those from [`Self::position`] on will be replayed.
    pub fn logged(&self) -> u64 {
        self.log.as_ref().map_or(0, Log::length)
    }

    /// Makes `position`, at most [`Self::logged`], the number of the next action.
    pub(crate) fn seek(&mut self, position: u64) {
        if let Some(log) = &mut self.log {
            log.seek(position);
        }
    }

    /// Forgets the actions from the current position on, so that they happen again.
    /// Those of a recording cannot, and stay.
    pub fn cut(&mut self) {
        if let (Some(log), None) = (&mut self.log, &self.replay) {
            log.cut();
        }
    }

    /// Lets a query do I/O of its own, which is no part of the program's history.
    pub(crate) fn set_bypassed(&mut self, bypassed: bool) {
        self.bypassed = bypassed;
    }

    /// A logged action with its arguments and results. The oldest actions of a very long run
    /// can still be replayed, but no longer described.
    pub fn describe(&self, action: u64) -> Option<ActionDescription> {
        self.log.as_ref()?.describe(action)
    }

    /// The bytes of memory that the log takes.
    pub fn log_size(&self) -> usize {
        self.log.as_ref().map_or(0, Log::size)
    }

    /// What the program last gave to `io.set_exit_status`, or 0.
    pub fn exit_status(&self) -> i32 {
        self.world.exit_status as i32
    }

    /// Writes out every buffer, as each exit must. The error names the stream that lost output;
    /// a closed pipe is not an error.
    pub fn flush(&mut self) -> io::Result<()> {
        self.world.flush_all()
    }

    /// The gate: does `perform` and logs its outcome, or takes the outcome from the log.
    #[inline]
    pub(crate) fn act<T: Logged>(
        &mut self,
        action: Action,
        arguments: &[Argument<'_>],
        perform: impl FnOnce(&mut World) -> Outcome<T>,
    ) -> Result<Outcome<T>, Halt> {
        if (self.log.is_none() && self.recorder.is_none()) || self.bypassed {
            return unless_closed(perform(&mut self.world));
        }
        let is_new_in_replay = |replay: &Replay| replay.is_new(self.position());
        if self.replay.as_ref().is_some_and(is_new_in_replay) {
            let outcome = self.replay_first_time(action, arguments)?;
            if outcome.is_ok() && action.is_shown_in_replay() {
                // The recorded outcome stands. This fails for a file, which the replay never opened.
                let _ = unless_closed(perform(&mut self.world))?;
            }
            return Ok(outcome);
        }
        if let Some(log) = &mut self.log
            && log.position() < log.length()
        {
            return log.replay(action);
        }
        self.encode_request(action, arguments);
        let outcome = perform(&mut self.world);
        outcome.encode(&mut self.encoded);
        self.complete()?;
        unless_closed(outcome)
    }

    fn replay_first_time<T: Logged>(
        &mut self,
        action: Action,
        arguments: &[Argument<'_>],
    ) -> Result<Outcome<T>, Halt> {
        self.encode_request(action, arguments);
        let (Some(log), Some(replay)) = (&mut self.log, &mut self.replay) else {
            return Err(Halt::RecordingEnded);
        };
        replay.check(action, &self.encoded)?;
        let outcome = log.replay(action);
        replay.reach(log.position());
        outcome
    }

    /// This must come before the action, which may change which streams are current.
    fn encode_request(&mut self, action: Action, arguments: &[Argument<'_>]) {
        self.encoded.clear();
        self.encoded.push(action as u8);
        encoding::put_arguments(&mut self.encoded, arguments, |handle| {
            self.world.resolve(handle)
        });
    }

    fn complete(&mut self) -> Result<(), Halt> {
        if let Some(log) = &mut self.log {
            log.append(&self.encoded);
        }
        let saved = self
            .recorder
            .as_mut()
            .map_or(Ok(()), |file| file.append(&self.encoded));
        saved.map_err(|error| Halt::CannotRecord(error.to_string()))
    }
}

#[inline]
fn unless_closed<T>(outcome: Outcome<T>) -> Result<Outcome<T>, Halt> {
    match outcome {
        Err(Failure::CLOSED_PIPE) => Err(Halt::ClosedPipe),
        outcome => Ok(outcome),
    }
}

#[cfg(test)]
mod tests;
