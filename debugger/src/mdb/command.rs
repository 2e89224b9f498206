//! What a command is: one row of the table that drives parsing, help, completion and the manual.

use std::fmt::Display;

use super::Session;
use crate::console::options::{Arguments, Flag, UsageError};

/// Why a command did nothing.
pub enum Failure {
    /// Its words have none of its forms.
    Usage,
    /// This goes to standard error as it is.
    Message(String),
}

pub type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    pub fn message(text: impl Display) -> Failure {
        Failure::Message(text.to_string())
    }

    /// A message in mdb's usual form, `mdb: ... .`
    pub fn problem(text: impl Display) -> Failure {
        Failure::Message(format!("mdb: {text}."))
    }

    pub fn cannot_write(path: &str, error: &std::io::Error) -> Failure {
        Failure::problem(format_args!("error writing to `{path}': {}", reason(error)))
    }

    pub fn cannot_open(path: &str, error: &std::io::Error) -> Failure {
        Failure::problem(format_args!("error opening `{path}': {}", reason(error)))
    }
}

/// The system's own words for an error.
pub fn reason(error: &std::io::Error) -> String {
    error
        .to_string()
        .split(" (os error")
        .next()
        .unwrap_or_default()
        .to_owned()
}

/// Worded as the compiler words it for a source file.
pub fn cannot_read(path: &std::path::Path, error: &std::io::Error) -> String {
    let reason = match error.kind() {
        std::io::ErrorKind::NotFound => "there is no such file".to_owned(),
        std::io::ErrorKind::IsADirectory => "it is a directory".to_owned(),
        _ => reason(error),
    };
    format!("cannot read {}: {reason}", path.display())
}

impl From<UsageError> for Failure {
    fn from(_: UsageError) -> Failure {
        Failure::Usage
    }
}

/// What Tab offers after a command.
#[derive(Clone, Copy)]
pub enum Operand {
    Words(&'static [&'static str]),
    Procedure,
    Variable,
    Module,
    Command,
}

pub struct Command {
    pub name: &'static str,
    /// What follows the options, such as `[N]`.
    pub usage: &'static str,
    pub help: &'static str,
    pub flags: &'static [&'static [Flag]],
    pub operand: Operand,
    pub run: fn(&mut Session, &Arguments) -> Outcome,
}

impl Command {
    pub const fn new(
        name: &'static str,
        usage: &'static str,
        run: fn(&mut Session, &Arguments) -> Outcome,
        help: &'static str,
    ) -> Command {
        Command {
            name,
            usage,
            help,
            flags: &[],
            operand: Operand::Words(&[]),
            run,
        }
    }

    pub const fn flags(self, flags: &'static [&'static [Flag]]) -> Command {
        Command { flags, ..self }
    }

    pub const fn completes(self, operand: Operand) -> Command {
        Command { operand, ..self }
    }

    pub fn all_flags(&self) -> impl Iterator<Item = &'static Flag> + use<> {
        self.flags.iter().copied().flatten()
    }

    /// The command with its options and operands, such as `up [-d] [N]`.
    pub fn synopsis(&self) -> String {
        let switches: String = self
            .all_flags()
            .filter(|flag| flag.value.is_none())
            .map(|flag| flag.letter)
            .collect();
        let switches = (!switches.is_empty()).then(|| format!("[-{switches}]"));
        let valued = self
            .all_flags()
            .filter_map(|flag| Some(format!("[-{} {}]", flag.letter, flag.value?)));
        let parts: Vec<String> = switches
            .into_iter()
            .chain(valued)
            .chain([self.usage.to_owned()])
            .collect();
        format!("{} {}", self.name, parts.join(" "))
            .trim_end()
            .to_owned()
    }
}

/// A heading of `help`, with its commands.
pub struct Category {
    pub name: &'static str,
    pub title: &'static str,
    pub commands: &'static [&'static [Command]],
}

impl Category {
    pub fn all_commands(&self) -> impl Iterator<Item = &'static Command> + use<> {
        self.commands.iter().copied().flatten()
    }
}
