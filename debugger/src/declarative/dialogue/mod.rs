//! `dd` at the mdb prompt: its commands, its questions, and what it shows of a bug.

mod account;
mod answering;
mod commands;
mod diagnosis;
mod display;
mod excerpt;
mod expectation;
mod explanation;
mod export;
mod picture;
mod prompt;
mod trusting;
mod zoom;

use super::oracle::Oracle;
use super::search::Context;
use super::tree::replay::{Halt, Replay};
use crate::columns::grouped;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Outcome};
use diagnosis::Diagnosis;
pub use prompt::HELP;

pub const COMMANDS: &[&[Command]] = &[commands::COMMANDS, trusting::COMMANDS];

/// What lasts from one `dd` to the next.
#[derive(Default)]
pub struct State {
    oracle: Oracle,
    /// The diagnosis that `dd --resume` goes on with.
    paused: Option<Diagnosis>,
}

/// Does work that may run the program again. On a terminal, slow work shows its progress.
fn replaying<T>(
    session: &mut Session,
    work: impl FnOnce(&mut Context) -> Result<T, Halt>,
) -> Outcome<T> {
    let (console, mut has_reported) = (&mut session.console, false);
    let mut report = |event: u64, target: u64| {
        if console.is_terminal() {
            let of = if target == u64::MAX {
                String::new()
            } else {
                format!(" of {}", grouped(target))
            };
            console.write(format_args!(
                "\r\x1b[KRunning again: event {}{of}",
                grouped(event)
            ));
            console.flush();
            has_reported = true;
        }
    };
    let replay = &mut Replay::new(&mut session.engine, &mut report);
    let result = work(&mut Context {
        replay,
        oracle: &session.declarative.oracle,
        is_classic: session.is_classic,
    });
    if has_reported {
        session.console.write("\r\x1b[K");
    }
    result.map_err(|halt| match halt {
        Halt::Interrupted => {
            Failure::problem("diagnosis interrupted; `dd --resume' goes on with it")
        }
        Halt::Ended => {
            Failure::problem("diagnosis aborted: the program did not run as it had before")
        }
    })
}
