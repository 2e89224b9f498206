//! The prompts of a diagnosis, and the commands that look at a question without answering it.

use std::ops::RangeInclusive;

use super::display::{self, Question};
use crate::browser::options::{FORMAT_FLAGS, PURPOSE_FLAGS};
use crate::browser::settings::Purpose;
use crate::browser::{self, Tracked};
use crate::console::options::{Arguments, Flag, number};
use crate::console::words;
use crate::declarative::oracle::claim::Verdict;
use crate::declarative::search::Strategy;
use crate::mdb::command::{Failure, Outcome};
use crate::mdb::{Session, commands, subject};
use crate::term::Term;

pub const HELP: &str = include_str!("help.txt");
const UNKNOWN: &str = "Unknown command, 'h' for help.";
const CONFIRMATION_HELP: &str = "`yes' goes to the bug's event, `no' asks again, \
    `browse' looks at the call, and `quit' stops.";
const WEB_FLAGS: &[Flag] = &[Flag::new('w', "web", "write a web page")];

pub enum Reply {
    Verdict(Verdict),
    Expect(String),
    Track(Tracked),
    Skip,
    Trust {
        whole_module: bool,
    },
    Strategy(Strategy),
    Bisect,
    Undo,
    Info,
    /// Show the question again.
    Repeat,
    /// Something was shown or set, and the question still stands.
    Nothing,
    Procedural,
    Quit,
}

pub fn strategy_named(name: &str) -> Option<Strategy> {
    match name.replace('-', "_").as_str() {
        "top_down" | "td" => Some(Strategy::TopDown),
        "divide_and_query" | "dq" => Some(Strategy::DivideAndQuery),
        "suspicion_divide_and_query" | "sdq" => Some(Strategy::Suspicion),
        _ => None,
    }
}

/// Reads one command. The end of the input quits.
pub fn read(
    session: &mut Session,
    question: &Question,
    prompt: &str,
    default: Option<Verdict>,
) -> Reply {
    let Some(line) = session.console.read_command(prompt) else {
        return Reply::Quit;
    };
    if let Some(("expect" | "e", value)) = line.trim().split_once(char::is_whitespace) {
        return Reply::Expect(value.to_string());
    }
    let reply = match words::split(&line).as_deref() {
        Ok([]) => Ok(default.map_or(Reply::Skip, Reply::Verdict)),
        Ok([name, rest @ ..]) => command(session, question, name, rest),
        Err(_) => Err(Failure::Usage),
    };
    reply.unwrap_or_else(|failure| {
        match failure {
            Failure::Usage => session.console.line(UNKNOWN),
            Failure::Message(message) => session.console.line(message),
        }
        Reply::Nothing
    })
}

fn command(
    session: &mut Session,
    question: &Question,
    name: &str,
    rest: &[String],
) -> Outcome<Reply> {
    let flags: &[&[Flag]] = if matches!(name, "b" | "browse") {
        &[WEB_FLAGS]
    } else {
        &[FORMAT_FLAGS, PURPOSE_FLAGS]
    };
    let is_about_io = rest.first().is_some_and(|word| word == "io");
    let arguments =
        Arguments::parse(flags, &rest[usize::from(is_about_io)..]).map_err(|_| Failure::Usage)?;
    Ok(match (name, &arguments.words()[..]) {
        ("y" | "yes", []) => Reply::Verdict(Verdict::Correct),
        ("n" | "no", []) => Reply::Verdict(Verdict::Erroneous),
        ("i" | "inadmissible", []) => Reply::Verdict(Verdict::Inadmissible),
        ("s" | "skip", []) => Reply::Skip,
        ("t" | "trust", words @ ([] | ["module"])) => Reply::Trust {
            whole_module: !words.is_empty(),
        },
        ("m" | "mode", ["b" | "binary"]) => Reply::Bisect,
        ("m" | "mode", [mode]) => Reply::Strategy(strategy_named(mode).ok_or(Failure::Usage)?),
        ("undo", []) => Reply::Undo,
        ("info", []) => Reply::Info,
        ("pd", []) => Reply::Procedural,
        ("q" | "quit" | "a" | "abort", []) => Reply::Quit,
        ("p" | "print", []) if !is_about_io => Reply::Repeat,
        ("b" | "browse", words) if !is_about_io => {
            browse(session, question, words, arguments.has('w'))?
        }
        _ => look(session, question, name, &arguments, is_about_io).map(|()| Reply::Nothing)?,
    })
}

fn look(
    session: &mut Session,
    question: &Question,
    name: &str,
    arguments: &Arguments,
    is_about_io: bool,
) -> Outcome {
    match (name, &arguments.words()[..]) {
        ("p" | "print", words) if is_about_io => print_actions(session, question, words)?,
        ("p" | "print", [positions]) => {
            for position in range(positions)? {
                display::line(session, "", &argument(question, position)?, Purpose::Print);
            }
        }
        ("b" | "browse", [position]) => {
            let term = subject::action_term(&session.engine, action(question, number(position)?)?);
            match arguments.has('w') {
                true => commands::show_on_web(session, &term)?,
                false => look_through(session, &term),
            }
        }
        ("format", _) => session
            .browser
            .format_command(arguments, &[Purpose::Print])?,
        ("depth" | "size" | "width" | "lines", [value]) => {
            let purpose = if is_about_io {
                Purpose::PrintAll
            } else {
                Purpose::Print
            };
            session
                .browser
                .parameter_command(arguments, &[purpose], name, value)?;
        }
        ("actions", [count]) => session.browser.io_actions = number(count)?,
        ("params", []) => {
            let (table, count) = (session.browser.table(), session.browser.io_actions);
            session.console.line(format_args!(
                "{table}Number of I/O actions printed is: {count}"
            ));
        }
        ("h" | "help" | "?", []) => session.console.write(HELP),
        ("h" | "help" | "?", [topic]) => {
            session.console.write(help_on(topic).ok_or(Failure::Usage)?)
        }
        _ => return Err(Failure::Usage),
    }
    Ok(())
}

/// Browses a term in which nothing can be tracked.
fn look_through(session: &mut Session, term: &Term) {
    browser::browse(&mut session.console, &mut session.browser, term, None, None);
}

/// The entries of the help that are about a command, each with its continuation lines.
fn help_on(topic: &str) -> Option<String> {
    let mut is_wanted = false;
    let lines = HELP.split_inclusive('\n').filter(|line| {
        let names = line.trim_start().split("  ").next().unwrap_or_default();
        if !line.starts_with("   ") {
            is_wanted = line.starts_with(' ') && names.split([',', ' ']).any(|name| name == topic);
        }
        is_wanted
    });
    Some(lines.collect::<String>()).filter(|text| !text.is_empty())
}

/// `N` or `N-M`.
fn range(text: &str) -> Outcome<RangeInclusive<u64>> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    Ok(number(first)?..=number(last)?)
}

fn argument<'a>(question: &Question, position: u64) -> Outcome<Term<'a>> {
    let argument = position
        .checked_sub(1)
        .and_then(|index| question.atom().child(index as usize));
    argument.ok_or_else(|| Failure::message("Invalid argument number"))
}

/// The number of the call's action at this position, which counts from 1.
fn action(question: &Question, position: u64) -> Outcome<u64> {
    let found = position
        .checked_sub(1)
        .and_then(|index| question.actions.clone()?.nth(index as usize));
    found.ok_or_else(|| Failure::message("No such IO action."))
}

fn print_actions(session: &mut Session, question: &Question, words: &[&str]) -> Outcome {
    let count = question
        .actions
        .clone()
        .map_or(0, |actions| actions.end - actions.start);
    let positions = match words {
        ["limits"] if count > 0 => {
            session
                .console
                .line(format_args!("I/O actions 1 to {count} can be printed."));
            return Ok(());
        }
        ["limits"] | [] => {
            let first = question.printed_actions.get() % count.max(1) + 1;
            let more = (session.browser.io_actions as u64).saturating_sub(1);
            first..=first.saturating_add(more).min(count).max(first)
        }
        [positions] => range(positions)?,
        _ => return Err(Failure::Usage),
    };
    for position in positions {
        display::action(session, action(question, position)?);
        question.printed_actions.set(position);
    }
    Ok(())
}

fn browse(
    session: &mut Session,
    question: &Question,
    words: &[&str],
    is_for_web: bool,
) -> Outcome<Reply> {
    let (term, prefix) = match words {
        [] => (question.atom(), Vec::new()),
        [position] => (
            argument(question, number(position)?)?,
            vec![number::<usize>(position)? - 1],
        ),
        _ => return Err(Failure::Usage),
    };
    if is_for_web {
        return commands::show_on_web(session, &term).map(|()| Reply::Nothing);
    }
    let mode = |path: &[usize]| question.mode_of(prefix.iter().chain(path).next().copied());
    let Some(tracked) = browser::browse(
        &mut session.console,
        &mut session.browser,
        &term,
        None,
        Some(&mode),
    ) else {
        return Ok(Reply::Nothing);
    };
    let path = [prefix, tracked.path].concat();
    match question.mode_of(path.first().copied()) {
        "Input" | "Output" => Ok(Reply::Track(Tracked { path, ..tracked })),
        "Unbound" => Err(Failure::message(
            "Cannot track an argument that has no value.",
        )),
        _ => Err(Failure::message(
            "Cannot track the entire atom. Please select a subterm to track.",
        )),
    }
}

/// Whether the user confirms a diagnosis. `None` if they give up.
pub fn confirm_bug(session: &mut Session, guilty: &Question) -> Option<bool> {
    loop {
        match session.console.read_command("Is this a bug? ")?.trim() {
            "y" | "yes" => return Some(true),
            "n" | "no" => return Some(false),
            "a" | "abort" | "q" | "quit" => return None,
            "b" | "browse" => look_through(session, &guilty.atom()),
            "h" | "help" | "?" => session.console.line(CONFIRMATION_HELP),
            _ => session.console.line(UNKNOWN),
        }
    }
}
