//! `list`, and the settings that say where it finds source code.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::{fs, process};

use super::output::{run_program, say};
use crate::console::Style;
use crate::console::options::Arguments;
use crate::console::words::quote;
use crate::engine::frames;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Outcome, reason};

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("list", "[LINES]", list, "Prints the source around the chosen frame's line, with LINES lines on each side."),
];

#[rustfmt::skip]
pub const SETTINGS: &[Command] = &[
    Command::new("list_context_lines", "[LINES]", context_lines, "How many lines `list` shows on each side."),
    Command::new("list_path", "[DIRECTORY...]", list_path,
        "Where `list` looks for source files, before the places that the program was loaded from."),
    Command::new("push_list_dir", "DIRECTORY...", push_directories, "Adds directories to the front of that path."),
    Command::new("pop_list_dir", "", pop_directory, "Removes the first directory of that path."),
    Command::new("list_cmd", "[PROGRAM | none]", list_command,
        "A program that prints listings. It is given the file, the first line, the last line and the line to mark."),
];

/// The source file of a frame, and the line that the frame is on.
pub struct Located<'s> {
    pub path: PathBuf,
    text: Cow<'s, str>,
    pub line: u32,
}

pub fn locate<'s>(session: &'s Session, level: usize) -> Outcome<Located<'s>> {
    let frame = session
        .engine
        .frames()
        .nth(level)
        .ok_or_else(|| Failure::problem("not that many ancestors"))?;
    let (file, line) = frames::location(&session.engine, frame.label);
    let is_library = session.engine.procedure_at(frame.label).name.in_library;
    let held = match &session.typed_source {
        Some(typed) if *file == *typed.name => Some(&*typed.text),
        _ => (file.strip_suffix(".m").filter(|_| is_library)).and_then(vm_stdlib::source),
    };
    if let Some(text) = held {
        return Ok(Located {
            path: PathBuf::from(&*file),
            text: text.into(),
            line,
        });
    }
    let listed = session.parameters.list_path.iter().map(Path::new);
    let loaded = session
        .engine
        .process
        .source_paths()
        .into_iter()
        .filter_map(Path::parent);
    let found = listed
        .chain(loaded)
        .map(|directory| directory.join(&*file))
        .find(|path| path.is_file());
    let path =
        found.ok_or_else(|| Failure::message(format_args!("mdb: cannot find file {file}")))?;
    let cannot_open = |error| {
        Failure::message(format_args!(
            "mdb: cannot open file {file}: {}",
            reason(&error)
        ))
    };
    let text = String::from_utf8_lossy(&fs::read(&path).map_err(cannot_open)?)
        .into_owned()
        .into();
    Ok(Located { path, text, line })
}

impl Located<'_> {
    /// So many lines from `first` on, each with its number.
    pub fn lines(&self, first: u32, count: u32) -> impl Iterator<Item = (u32, &str)> {
        (1..)
            .zip(self.text.lines())
            .skip(first as usize - 1)
            .take(count as usize)
    }
}

pub fn print_listing(session: &mut Session, margin: u32) -> Outcome {
    let source = locate(session, session.level)?;
    let line = source.line;
    let (first, last) = (
        line.saturating_sub(margin).max(1),
        line.saturating_add(margin),
    );
    if let Some(program) = &session.parameters.list_command {
        let mut command = listing_program(program);
        command
            .arg(&source.path)
            .args([first, last, line].map(|number| number.to_string()));
        return run_program(session, &mut command);
    }
    let marked = |(number, text)| match number == line {
        true => session.console.paint(Style::Name, format_args!("> {text}")) + "\n",
        false => format!("  {text}\n"),
    };
    let listing: String = source
        .lines(first, last - (first - 1))
        .map(marked)
        .collect();
    session.console.write(listing);
    Ok(())
}

/// A script need not be marked executable: the interpreter on its `#!` line runs it.
fn listing_program(program: &str) -> process::Command {
    let script = program
        .contains('/')
        .then(|| fs::read_to_string(program).ok())
        .flatten()
        .unwrap_or_default();
    let first_line = script
        .lines()
        .next()
        .and_then(|line| line.strip_prefix("#!"));
    let mut words = first_line
        .unwrap_or_default()
        .split_whitespace()
        .chain([program]);
    let mut command = process::Command::new(words.next().unwrap_or(program));
    command.args(words);
    command
}

fn list(session: &mut Session, arguments: &Arguments) -> Outcome {
    print_listing(
        session,
        arguments
            .optional_number()?
            .unwrap_or(session.parameters.list_lines),
    )
}

fn context_lines(session: &mut Session, arguments: &Arguments) -> Outcome {
    let Some(lines) = arguments.optional_number()? else {
        return say(
            session,
            format!(
                "Printing {} lines around each context listing",
                session.parameters.list_lines
            ),
        );
    };
    session.parameters.list_lines = lines;
    Ok(())
}

fn list_path(session: &mut Session, arguments: &Arguments) -> Outcome {
    match (
        arguments.words().is_empty(),
        session.parameters.list_path.join(" "),
    ) {
        (true, path) if path.is_empty() => say(session, "Context search path is empty"),
        (true, path) => say(session, format_args!("Context search path: {path}")),
        (false, _) => {
            session.parameters.list_path.clear();
            push_directories(session, arguments)
        }
    }
}

fn push_directories(session: &mut Session, arguments: &Arguments) -> Outcome {
    let words = Some(arguments.words())
        .filter(|words| !words.is_empty())
        .ok_or(Failure::Usage)?;
    session
        .parameters
        .list_path
        .splice(0..0, words.into_iter().map(String::from));
    Ok(())
}

fn pop_directory(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    let path = &mut session.parameters.list_path;
    path.drain(..path.len().min(1));
    Ok(())
}

fn list_command(session: &mut Session, arguments: &Arguments) -> Outcome {
    session.parameters.list_command = match (
        &arguments.words()[..],
        session.parameters.list_command.clone(),
    ) {
        ([], Some(program)) => {
            return say(
                session,
                format_args!("The external listing command is {program}"),
            );
        }
        ([], None) => return say(session, "No external listing command has been set."),
        (["none"], _) => None,
        ([program], _) => Some((*program).to_owned()),
        _ => return Err(Failure::Usage),
    };
    Ok(())
}

/// The commands that bring back these settings.
pub fn saved(session: &Session) -> Vec<String> {
    let parameters = &session.parameters;
    let mut lines = vec![format!("list_context_lines {}", parameters.list_lines)];
    let path: Vec<String> = parameters
        .list_path
        .iter()
        .map(|directory| quote(directory))
        .collect();
    lines.extend((!path.is_empty()).then(|| format!("list_path {}", path.join(" "))));
    lines.extend(
        parameters
            .list_command
            .iter()
            .map(|program| format!("list_cmd {}", quote(program))),
    );
    lines
}
