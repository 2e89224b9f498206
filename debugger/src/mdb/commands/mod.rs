//! The table of commands. Each file holds some rows, and the functions that they name.

mod absent;
mod aliases;
mod ambiguity;
mod backward;
mod breakpoints;
mod catalogue;
mod conditions;
mod declarations;
pub mod dicing;
mod dumping;
mod forward;
mod help;
mod internals;
mod listing;
mod output;
mod parameters;
mod places;
mod printing;
mod queries;
mod scripts;
mod stack;
mod statistics;
mod table_io;
mod tables;
mod window;

pub use aliases::Aliases;
pub use conditions::{PrintItem, condition_text, print_lists};
pub use dumping::show_on_web;
pub use help::{UserTopics, command_reference};
pub use places::Choice;
pub use scripts::source_startup_files;
pub use window::SourceWindow;

use super::command::{Category, Command};

const fn category(
    name: &'static str,
    title: &'static str,
    commands: &'static [&'static [Command]],
) -> Category {
    Category {
        name,
        title,
        commands,
    }
}

pub const CATEGORIES: &[Category] = &[
    category("forward", "Moving forward", &[forward::COMMANDS]),
    category("backward", "Moving backward", &[backward::COMMANDS]),
    category(
        "browsing",
        "Looking around",
        &[
            printing::COMMANDS,
            dumping::COMMANDS,
            stack::COMMANDS,
            listing::COMMANDS,
            window::COMMANDS,
        ],
    ),
    category(
        "breakpoint",
        "Breakpoints",
        &[breakpoints::COMMANDS, conditions::COMMANDS],
    ),
    category("dd", "Declarative debugging", crate::declarative::COMMANDS),
    category("exp", "Trace counts", &[dicing::COMMANDS]),
    category("queries", "Queries", &[queries::COMMANDS]),
    category("table_io", "I/O tabling", &[table_io::COMMANDS]),
    category(
        "parameter",
        "Settings",
        &[parameters::COMMANDS, listing::SETTINGS, aliases::COMMANDS],
    ),
    category(
        "misc",
        "Scripts, help and leaving",
        &[scripts::COMMANDS, help::COMMANDS],
    ),
    category(
        "developer",
        "The program's and the machine's insides",
        &[
            catalogue::COMMANDS,
            declarations::COMMANDS,
            ambiguity::COMMANDS,
            tables::COMMANDS,
            internals::COMMANDS,
            statistics::COMMANDS,
            absent::COMMANDS,
        ],
    ),
];

pub fn all() -> impl Iterator<Item = &'static Command> {
    CATEGORIES.iter().flat_map(Category::all_commands)
}

pub fn find(name: &str) -> Option<&'static Command> {
    all().find(|command| command.name == name)
}

/// The command that was probably meant: a misspelt one, or what other debuggers call so.
pub fn nearest(word: &str) -> Option<&'static str> {
    match word {
        "q" | "exit" => Some("quit"),
        "n" => Some("next"),
        "l" => Some("list"),
        "run" => Some("continue"),
        "bt" | "backtrace" | "where" => Some("stack"),
        _ => {
            let distance = |command: &Command| {
                (
                    strsim::damerau_levenshtein(word, command.name),
                    command.name,
                )
            };
            let (distance, name) = all().map(distance).min()?;
            (distance <= word.len() / 3).then_some(name)
        }
    }
}
