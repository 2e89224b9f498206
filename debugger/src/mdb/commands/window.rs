//! `view`: a window of source code that follows each stop.

use super::listing::{Located, locate, print_listing};
use crate::console::Style;
use crate::console::options::{Arguments, Flag};
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Outcome};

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
    Command::new("view", "", view,
        "Keeps the source of each stop in a window at the top of the terminal. Without a terminal, each stop is followed by \
         a listing.").flags(&[VIEW_FLAGS]),
];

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
