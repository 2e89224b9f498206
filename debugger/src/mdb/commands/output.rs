//! The ways in which a command ends: with a line, a file, or another program's output.

use std::path::Path;
use std::process;

use crate::OutputFile;
use crate::mdb::Session;
use crate::mdb::command::{Failure, Outcome, reason};

pub fn say(session: &mut Session, text: impl std::fmt::Display) -> Outcome {
    session.console.line(text);
    Ok(())
}

/// If it fails, a file that was there stays as it was.
pub fn write_file(path: &str, text: &str) -> Outcome {
    let file =
        OutputFile::open(Path::new(path)).map_err(|error| Failure::cannot_open(path, &error))?;
    file.put(text)
        .map_err(|error| Failure::cannot_write(path, &error))
}

/// Runs another program on the debugger's streams. It reads no piped commands.
pub fn run_program(session: &mut Session, command: &mut process::Command) -> Outcome {
    session.console.flush();
    if !session.console.is_terminal() {
        command.stdin(process::Stdio::null());
    }
    let name = command.get_program().display().to_string();
    let status = command
        .status()
        .map_err(|error| Failure::message(format_args!("mdb: {name}: {}", reason(&error))));
    status.map(|_| ())
}
