//! The commands that show source code: once, or in a window that follows each stop.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::{fs, process};

use super::parameters::say;
use super::scripts::run_program;
use crate::console::Style;
use crate::console::options::{Arguments, Flag};
use crate::console::words::quote;
use crate::engine::frames;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Outcome, reason};

const NO_EDITOR: &str = "no effect: no editor is started";
const VIEW_FLAGS: &[Flag] = &[
    Flag::new('c', "close", "close the window"),
    Flag::new('f', "force", "replace the window that is open"),
    Flag::new('2', "split-screen", "also show the caller"),
    Flag::new('v', "verbose", NO_EDITOR),
    Flag::with_value('w', "window-command", "COMMAND", NO_EDITOR),
    Flag::with_value('s', "server-command", "COMMAND", NO_EDITOR),
    Flag::with_value('n', "server-name", "NAME", NO_EDITOR),
    Flag::with_value('t', "timeout", "SECONDS", NO_EDITOR),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("list", "[LINES]", list, "Prints the source around the chosen frame's line, with LINES lines on each side."),
    Command::new("view", "", view,
        "Keeps the source of each stop in a window at the top of the terminal. Without a terminal, each stop is followed by \
         a listing.").flags(&[VIEW_FLAGS]),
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
struct Located {
    path: PathBuf,
    text: Cow<'static, str>,
    line: u32,
}

fn locate(session: &Session, level: usize) -> Outcome<Located> {
    let frame = session
        .engine
        .frames()
        .nth(level)
        .ok_or_else(|| Failure::problem("not that many ancestors"))?;
    let (file, line) = frames::location(&session.engine, frame.label);
    let is_library = session.engine.procedure_at(frame.label).name.in_library;
    if let Some(text) = file
        .strip_suffix(".m")
        .filter(|_| is_library)
        .and_then(vm_stdlib::source)
    {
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

impl Located {
    /// So many lines from `first` on, each with its number.
    fn lines(&self, first: u32, count: u32) -> impl Iterator<Item = (u32, &str)> {
        (1..)
            .zip(self.text.lines())
            .skip(first as usize - 1)
            .take(count as usize)
    }
}

fn print_listing(session: &mut Session, margin: u32) -> Outcome {
    let source = locate(session, session.level)?;
    let line = source.line;
    let (first, last) = (
        line.saturating_sub(margin).max(1),
        line.saturating_add(margin),
    );
    if let Some(program) = session.parameters.list_command.clone() {
        let numbers = [first, last, line].map(|number| number.to_string());
        return run_program(
            session,
            listing_program(&program).arg(&source.path).args(numbers),
        );
    }
    for (number, text) in source.lines(first, last - (first - 1)) {
        let text = if number == line {
            session.console.paint(Style::Name, format_args!("> {text}"))
        } else {
            format!("  {text}")
        };
        session.console.line(text);
    }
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

/// The top rows of the terminal, which are taken out of its scrolling region.
#[derive(Clone, Copy)]
pub struct SourceWindow {
    shows_caller: bool,
}

const SAVE_CURSOR: &str = "\x1b7";
const RESTORE_CURSOR: &str = "\x1b8";
/// A smaller terminal gets listings instead.
const LEAST_ROWS: usize = 12;

impl SourceWindow {
    fn screen(session: &mut Session) -> Option<(usize, usize)> {
        session
            .console
            .size()
            .filter(|&(_, rows)| rows >= LEAST_ROWS)
    }

    /// Shows the chosen frame's source, if the window is open.
    pub fn follow(session: &mut Session) {
        let Some(window) = session.window else { return };
        let Some((columns, rows)) = SourceWindow::screen(session) else {
            let outcome = print_listing(session, session.parameters.list_lines);
            return session.report_failure("view", outcome);
        };
        let panes = if window.shows_caller { 2 } else { 1 };
        let height = rows / 2 / panes;
        let lines =
            (0..panes).flat_map(|pane| pane_lines(session, session.level + pane, columns, height));
        let drawn: String = lines
            .zip(1..)
            .map(|(text, row)| format!("\x1b[{row};1H\x1b[2K{text}"))
            .collect();
        session.console.write(format_args!(
            "{SAVE_CURSOR}\x1b[{};{rows}r{drawn}{RESTORE_CURSOR}",
            height * panes + 1
        ));
    }

    pub fn close(session: &mut Session) {
        if session.window.take().is_some() && session.console.is_terminal() {
            session
                .console
                .write(format_args!("{SAVE_CURSOR}\x1b[r{RESTORE_CURSOR}"));
        }
    }
}

/// Exactly `height` rows: the source around the line of the frame at `level`, and a title.
fn pane_lines(session: &Session, level: usize, columns: usize, height: usize) -> Vec<String> {
    let count = height as u32 - 1;
    let located = locate(session, level).ok();
    let clip = |text: String| {
        text.replace('\t', "    ")
            .chars()
            .filter(|c| !c.is_control())
            .take(columns)
            .collect::<String>()
    };
    let mut rows = Vec::new();
    if let Some(source @ Located { line, .. }) = &located {
        for (number, text) in source.lines(line.saturating_sub(count / 2).max(1), count) {
            let row = clip(format!(
                "{} {number:4}  {text}",
                if number == *line { '>' } else { ' ' }
            ));
            rows.push(if number == *line {
                session.console.paint(Style::Name, row)
            } else {
                row
            });
        }
    }
    rows.resize(height - 1, String::new());
    let title = located.map_or("no source".into(), |Located { path, line, .. }| {
        format!("{}:{line}", path.display())
    });
    rows.push(session.console.paint(
        Style::Faint,
        clip(format!("{:─<columns$}", format!("── {title} "))),
    ));
    rows
}

fn view(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    match (arguments.has('c'), session.window.is_some()) {
        (true, true) => SourceWindow::close(session),
        (true, false) => return Err(Failure::problem("no source window is open")),
        (false, true) if !arguments.has('f') => {
            return Err(Failure::problem(
                "a source window is open (use '-f' to force)",
            ));
        }
        (false, _) => {
            if let Some((_, rows)) = SourceWindow::screen(session) {
                // The conversation goes on below the window.
                session
                    .console
                    .write(format_args!("{}\x1b[{rows};1H", "\n".repeat(rows / 2)));
            }
            session.window = Some(SourceWindow {
                shows_caller: arguments.has('2'),
            });
            SourceWindow::follow(session);
        }
    }
    Ok(())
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
