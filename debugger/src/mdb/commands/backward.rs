//! The commands that move backward.

use super::forward::CLIQUE_WORDS;
use super::stack::{explain_ancestor, parse_ancestor};
use crate::console::options::{Arguments, Flag};
use crate::engine::frames;
use crate::engine::movement::Progress;
use crate::mdb::command::{Command, Failure, Outcome};
use crate::mdb::{Session, travel};

const RETRY_FLAGS: &[Flag] = &[
    Flag::new('f', "force", "repeat untabled I/O without asking"),
    Flag::new('i', "interactive", "ask before repeating untabled I/O"),
    Flag::new('o', "only-if-safe", "refuse to repeat untabled I/O"),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("retry", "[LEVEL | clentry | clparent]", retry,
        "Goes back to the CALL event of the current call or of an ancestor, named as for `finish`. Arrays, mutables and \
         memo tables are as they were. Tabled I/O is not done again; other I/O is, after a question.")
        .flags(&[RETRY_FLAGS]).completes(CLIQUE_WORDS),
    Command::new("back", "[N]", back, "Goes back N events, or one. No I/O is ever done again."),
    Command::new("reverse_continue", "", reverse_continue,
        "Goes back to the latest earlier event at which a breakpoint stops, or else to the first event."),
];

fn retry(session: &mut Session, arguments: &Arguments) -> Outcome {
    let target = frames::find(&session.engine, parse_ancestor(arguments)?);
    let target = target.map_err(|error| Failure::message(explain_ancestor(error)))?;
    if session.engine.is_retry_unsafe(target.frame) {
        match arguments.last_of("fio") {
            Some('f') => {}
            Some('o') => {
                return Err(Failure::message(
                    "Cannot perform retry: outside the safe region",
                ));
            }
            _ => {
                session
                    .console
                    .line("Retry across I/O operations is not always safe.");
                if !session.console.confirm("Are you sure you want to do it? ") {
                    return Err(Failure::message("Retry aborted."));
                }
            }
        }
    }
    let arrival = session.engine.retry(target.call.event);
    travel::show_arrival(session, arrival);
    Ok(())
}

/// The number of the current event, if there is an earlier one.
fn later_than_first(session: &Session) -> Outcome<u64> {
    match session.engine.event().number {
        1 => Err(Failure::problem("this is the first event")),
        number => Ok(number),
    }
}

fn back(session: &mut Session, arguments: &Arguments) -> Outcome {
    let count = arguments.optional_number()?.unwrap_or(1);
    let arrival = session
        .engine
        .go_to(later_than_first(session)?.saturating_sub(count));
    travel::show_arrival(session, arrival);
    Ok(())
}

fn reverse_continue(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    later_than_first(session)?;
    let progress = session.engine.reverse_continue();
    if matches!(&progress, Progress::Stopped(hit) if hit.is_empty()) {
        session
            .console
            .line("No earlier event stops at a break point.");
    }
    travel::show_progress(session, progress);
    Ok(())
}
