//! The commands that run scripts and programs, save the settings, and end the session.

use std::path::{Path, PathBuf};
use std::{env, fs, process};

use super::output::{run_program, say, write_file};
use super::{breakpoints, listing, parameters};
use crate::console::options::{Arguments, Flag};
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Outcome, reason};

const SOURCE_FLAGS: &[Flag] = &[Flag::new(
    'i',
    "ignore-errors",
    "say nothing if the file cannot be read",
)];
const QUIT_FLAGS: &[Flag] = &[Flag::new('y', "yes", "do not ask")];

/// A saved file is a script, so it stays readable for as long as its commands keep their meaning.
const SAVE_HEADER: &str = "# mdb settings, version 1. Load them with `source'.";

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("source", "FILE [ARGUMENT...]", source,
        "Runs the commands in a file, with the arguments in place of `$1` to `$9`. Lines that start with `#` are comments.")
        .flags(&[SOURCE_FLAGS]),
    Command::new("save", "FILE", save, "Writes a script that brings back the settings, aliases and breakpoints."),
    Command::new("shell", "COMMAND...", shell, "Has `sh` run a command."),
    Command::new("quit", "", quit, "Ends the debugger and the program. So does the end of the input.").flags(&[QUIT_FLAGS]),
];

/// Puts the arguments in place of `$1` to `$9`. What is put in is not looked at again.
fn substitute(line: &str, arguments: &[&str]) -> String {
    let mut pieces = line.split('$');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.chars().next().and_then(|first| first.to_digit(10)) {
            Some(number @ 1..) => text.extend([
                arguments.get(number as usize - 1).unwrap_or(&""),
                &piece[1..],
            ]),
            _ => text.extend(["$", piece]),
        }
    }
    text
}

fn script_lines(path: &Path, arguments: &[&str]) -> std::io::Result<Vec<String>> {
    let bytes = fs::read(path)?;
    let text = String::from_utf8_lossy(&bytes);
    let lines = text
        .lines()
        .filter(|line| !line.trim_start().starts_with('#') && !line.trim().is_empty());
    Ok(lines.map(|line| substitute(line, arguments)).collect())
}

fn source(session: &mut Session, arguments: &Arguments) -> Outcome {
    let words = arguments.words();
    let (path, rest) = words
        .split_first()
        .filter(|(_, rest)| rest.len() <= 9)
        .ok_or(Failure::Usage)?;
    let lines = match script_lines(Path::new(path), rest) {
        Ok(lines) => lines,
        Err(_) if arguments.has('i') => return Ok(()),
        Err(error) => {
            return Err(Failure::message(format_args!(
                "{path}: {}.",
                reason(&error)
            )));
        }
    };
    match session.console.queue_script(lines) {
        true => Ok(()),
        false => Err(Failure::problem(format_args!(
            "scripts nest too deeply at `{path}'"
        ))),
    }
}

/// Queues `$MERCURY_DEBUGGER_INIT`, then `.mdbrc` of the home and of the current directory.
pub fn source_startup_files(session: &mut Session) {
    let first = env::var_os("MERCURY_DEBUGGER_INIT").map(PathBuf::from);
    let paths = first
        .into_iter()
        .chain(env::home_dir().map(|home| home.join(".mdbrc")))
        .chain([".mdbrc".into()]);
    let mut paths: Vec<PathBuf> = paths.filter_map(|path| path.canonicalize().ok()).collect();
    paths.dedup();
    let mut lines = Vec::new();
    for path in paths {
        match script_lines(&path, &[]) {
            Ok(script) => lines.extend(script),
            Err(error) => {
                session
                    .console
                    .error(format_args!("{}: {}.", path.display(), reason(&error)))
            }
        }
    }
    session.console.queue_script(lines);
}

fn save(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [path] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    let parts = [
        vec![SAVE_HEADER.to_owned()],
        parameters::saved(session),
        listing::saved(session),
        breakpoints::saved(session),
        session.declarative.saved(),
        // Last, so that no alias changes the meaning of a line above.
        session.aliases.saved(),
    ];
    write_file(path, &(parts.concat().join("\n") + "\n"))?;
    say(session, format_args!("Debugger state saved to {path}."))
}

fn shell(session: &mut Session, arguments: &Arguments) -> Outcome {
    match arguments.words().join(" ") {
        line if line.is_empty() => Err(Failure::Usage),
        line => run_program(session, process::Command::new("sh").arg("-c").arg(line)),
    }
}

fn quit(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    if arguments.has('y')
        || session
            .console
            .confirm("mdb: are you sure you want to quit? ")
    {
        session.exit_status = Some(session.program_status);
    }
    Ok(())
}
