//! The commands about tabled I/O actions.

use std::ops::Range;

use super::printing::print_subject;
use crate::browser::settings::Format;
use crate::console::options::{Arguments, number};
use crate::engine::history::IoTabling;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};
use crate::mdb::subject::Subject;

const ACTIONS_AT_A_TIME: u64 = 20;
const ACTIONS_AT_MOST: u64 = 500;

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("table_io", "[start | stop | stats]", table_io,
        "Says whether I/O is being tabled, starts or stops that, or gives its counters. `retry` does not repeat tabled \
         I/O. Tabling is on from the first event, except under `--classic`; once stopped, it cannot start again.")
        .completes(Operand::Words(&["start", "stop", "stats"])),
];

fn table_io(session: &mut Session, arguments: &Arguments) -> Outcome {
    use IoTabling::{NotStarted, Started, Stopped};
    let engine = &mut session.engine;
    let reply = match (&arguments.words()[..], engine.io_tabling) {
        (["stats"], _) => return statistics(session),
        (["start" | "begin"], NotStarted) => {
            engine.io_tabling = Started {
                from: engine.mark(),
            };
            "started"
        }
        (["stop" | "end"], Started { from }) => {
            engine.io_tabling = Stopped {
                from,
                to: engine.mark(),
            };
            "stopped"
        }
        // Every program here is prepared for tabling, which is all that this asks for.
        (["allow"], _) => return Ok(()),
        ([] | ["stop" | "end"], NotStarted) => "has not yet started",
        ([], Started { .. }) => "has started",
        ([], Stopped { .. }) => "has stopped",
        (["start" | "begin"], Started { .. }) => "has already started",
        (["start" | "begin" | "stop" | "end"], Stopped { .. }) => "has already stopped",
        _ => return Err(Failure::Usage),
    };
    session.console.line(format_args!("I/O tabling {reply}."));
    Ok(())
}

fn statistics(session: &mut Session) -> Outcome {
    let (phase, start, end) = match session.engine.io_tabling {
        IoTabling::NotStarted => (1, 0, 0),
        IoTabling::Started { from } => (2, from.action, u64::MAX),
        IoTabling::Stopped { from, to } => (3, from.action, to.action),
    };
    let outside = &session.engine.machine().runtime().outside;
    let (counter, highest) = (outside.position(), outside.logged());
    session.console.line(format_args!(
        "phase = {phase}\ncounter = {counter}\nhwm = {highest}\nstart = {start}\nend = {end}"
    ));
    Ok(())
}

/// Does `print io`, followed by the words `which`.
pub fn print_actions(
    session: &mut Session,
    which: &[&str],
    maximum: Option<u64>,
    format: Option<Format>,
) -> Outcome {
    let tabled = session.engine.tabled_actions();
    if session.engine.io_tabling == IoTabling::NotStarted {
        return Err(Failure::problem("I/O tabling has not yet started"));
    }
    if tabled.is_empty() {
        return Err(Failure::problem("There are no tabled I/O actions yet"));
    }
    let from = |first: u64, count: u64| {
        first
            ..first
                .saturating_add(maximum.unwrap_or(count))
                .min(tabled.end)
    };
    let wanted = match *which {
        [] => from(
            session
                .next_action
                .filter(|next| tabled.contains(next))
                .unwrap_or(tabled.start),
            ACTIONS_AT_A_TIME,
        ),
        ["*"] => from(tabled.start, ACTIONS_AT_MOST),
        ["limits"] => {
            session.console.line(format_args!(
                "I/O tabling has recorded actions {} to {}.",
                tabled.start,
                tabled.end - 1
            ));
            return Ok(());
        }
        [word] => parse_range(word)?,
        _ => return Err(Failure::Usage),
    };
    print_range(session, wanted.clone(), format)?;
    match (which, wanted.end < tabled.end) {
        ([] | ["*"], true) => session.console.line(format_args!(
            "there are more actions, up to action {}",
            tabled.end - 1
        )),
        ([], false) => session.console.line("there are no more actions (yet)"),
        _ => {}
    }
    Ok(())
}

fn print_range(session: &mut Session, actions: Range<u64>, format: Option<Format>) -> Outcome {
    session.next_action = None;
    for action in actions.clone() {
        let subject = Subject::action(&session.engine, action)?;
        session.console.write(format_args!("action {action}: "));
        print_subject(session, subject, format);
    }
    session.next_action = Some(actions.end);
    Ok(())
}

fn parse_range(word: &str) -> Outcome<Range<u64>> {
    let (first, last) = word.split_once('-').unwrap_or((word, word));
    let (first, last): (u64, u64) = (number(first)?, number(last)?);
    Ok(first.min(last)..first.max(last).saturating_add(1))
}
