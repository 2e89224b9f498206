//! The term browser: shows terms within limits, and lets the user walk about in one.

pub mod formats;
pub mod options;
mod route;
pub mod settings;

use std::rc::Rc;

use crate::console::options::{Arguments, Flag, UsageError, number};
use crate::console::{Console, words};
use crate::term::{Term, path};
use options::{FORMAT_FLAGS, PURPOSE_FLAGS, chosen_format};
use route::{Position, Route};
use settings::{Format, Purpose, Settings};

const HELP: &str = include_str!("help.txt");
/// What Tab offers.
const COMMAND_NAMES: &str = "ls print cd cdr pwd track mark mode addr format depth size width lines num_io_actions params help quit";
const TRACK_FLAGS: &[Flag] = &[Flag::new('a', "accurate", "follow the data flow exactly")];

/// The text of `term`, in `format` or else in the default format of `purpose`.
pub fn show(settings: &Settings, term: &Term, purpose: Purpose, format: Option<Format>) -> String {
    let format = format.unwrap_or(settings.format(purpose));
    formats::render(term, format, settings.limits(purpose, format))
}

/// The subterm that the user chose with `track` or `mark`.
#[derive(Debug, PartialEq, Eq)]
pub struct Tracked {
    /// The index of each step from the root, counted from 0. A function's result comes last.
    pub path: Vec<usize>,
    /// The command was `mark`, which also says that the call is wrong.
    pub is_marked_wrong: bool,
    pub is_accurate: bool,
}

/// Answers the `mode` command for the subterm at a path: `Input`, `Output` and so on.
pub type Modes<'m> = &'m dyn Fn(&[usize]) -> &'static str;

/// Lets the user browse `term` until they quit or choose a subterm. `modes` is given by
/// the declarative debugger; without it, nothing can be tracked.
pub fn browse(
    console: &mut Console,
    settings: &mut Settings,
    term: &Term,
    format: Option<Format>,
    modes: Option<Modes>,
) -> Option<Tracked> {
    let mut browser = Browser {
        settings,
        position: Position::root(term),
        format,
        modes,
    };
    console.complete_with(|| {
        Rc::new(|before| match before {
            [] => COMMAND_NAMES.split(' ').map(String::from).collect(),
            _ => Vec::new(),
        })
    });
    while let Some(line) = console.read_command("browser> ") {
        match browser.execute(&line) {
            Ok(Reply::Nothing) => {}
            Ok(Reply::Text(text)) => console.line(text),
            Ok(Reply::Leave(tracked)) => return tracked,
            Err(Refusal::Message(message)) => console.error(message),
            Err(Refusal::Syntax) => {
                console.error("Error: unknown command or syntax error.\nType \"help\" for help.");
            }
        }
    }
    None
}

struct Browser<'b, 'a> {
    settings: &'b mut Settings,
    position: Position<'a>,
    /// The format that `browse` was given, until a `format` command replaces it.
    format: Option<Format>,
    modes: Option<Modes<'b>>,
}

enum Reply {
    Nothing,
    Text(String),
    Leave(Option<Tracked>),
}

enum Refusal {
    Syntax,
    Message(String),
}

impl From<UsageError> for Refusal {
    fn from(_: UsageError) -> Refusal {
        Refusal::Syntax
    }
}

impl<'a> Browser<'_, 'a> {
    fn execute(&mut self, line: &str) -> Result<Reply, Refusal> {
        let line = line.trim_start();
        let line = match (line.strip_prefix('^'), line.strip_prefix('<')) {
            (Some(path), _) => format!("cd {path}"),
            (_, Some(depth)) => format!("depth {depth}"),
            _ => line.to_owned(),
        };
        let words = words::split(&line).map_err(|_| UsageError)?;
        let Some((name, rest)) = words.split_first() else {
            return Ok(Reply::Nothing);
        };
        let flags: &[&[Flag]] = match name.as_str() {
            "track" | "t" | "mark" | "m" => &[TRACK_FLAGS],
            _ => &[FORMAT_FLAGS, PURPOSE_FLAGS],
        };
        self.command(
            name,
            &Arguments::parse(flags, rest).map_err(|_| UsageError)?,
        )
    }

    fn command(&mut self, name: &str, arguments: &Arguments) -> Result<Reply, Refusal> {
        let words = arguments.words();
        match (name, &words[..]) {
            ("cd", []) => {
                self.position = self
                    .position
                    .after(&Route::ROOT, 1)
                    .map_err(Refusal::Message)?
            }
            ("cd", route) => self.position = self.reach(route, 1)?,
            ("cdr", [times, route @ ..]) => self.position = self.reach(route, number(times)?)?,
            ("format", _) => {
                self.settings
                    .format_command(arguments, &[Purpose::Browse])?;
                self.format = None;
            }
            ("depth" | "size" | "width" | "lines", [value]) => {
                self.settings
                    .parameter_command(arguments, &[Purpose::Browse], name, value)?;
            }
            ("num_io_actions", [count]) => self.settings.io_actions = number(count)?,
            ("track" | "t" | "mark" | "m", route)
                if let (Some(_), Ok(position)) = (self.modes, self.reach(route, 1)) =>
            {
                let path = position.indexes();
                let (is_marked_wrong, is_accurate) = (name.starts_with('m'), arguments.has('a'));
                return Ok(Reply::Leave(Some(Tracked {
                    path,
                    is_marked_wrong,
                    is_accurate,
                })));
            }
            ("track" | "t" | "mark" | "m", _) => {
                return Err(Refusal::Message("error: cannot track subterm".into()));
            }
            ("quit" | "q", []) => return Ok(Reply::Leave(None)),
            _ => return self.report(name, arguments).map(Reply::Text),
        }
        Ok(Reply::Nothing)
    }

    /// The commands that change nothing.
    fn report(&self, name: &str, arguments: &Arguments) -> Result<String, Refusal> {
        let here = || format!("/{}", path::join(&self.position.steps, "/"));
        Ok(match (name, &arguments.words()[..]) {
            ("ls" | "print" | "p" | "display" | "d" | "write" | "w", route) => {
                let format = chosen_format(arguments).or(self.format);
                show(
                    self.settings,
                    self.reach(route, 1)?.term(),
                    Purpose::Browse,
                    format,
                )
            }
            ("addr" | "memory_addr", route) => match self.reach(route, 1)?.term().value() {
                Some(value) => format!("addr = {:x}", value.word().0),
                None => "synthetic terms have no addresses".into(),
            },
            ("mode", route) => match self.modes {
                Some(modes) => modes(&self.reach(route, 1)?.indexes()).into(),
                None => "Mode information not available.".into(),
            },
            ("pwd", []) => here(),
            ("params", []) => format!(
                "{}Current path is: {}\nNumber of I/O actions printed is: {}",
                self.settings.table(),
                here(),
                self.settings.io_actions
            ),
            ("help" | "h" | "?", []) => HELP.trim_end().into(),
            _ => return Err(Refusal::Syntax),
        })
    }

    fn reach(&self, route: &[&str], times: usize) -> Result<Position<'a>, Refusal> {
        self.position
            .after(&Route::parse(route).ok_or(UsageError)?, times)
            .map_err(Refusal::Message)
    }
}
