//! The commands that move forward.

use super::absent::lacks;
use super::stack::ancestor;
use crate::console::options::{Arguments, Flag};
use crate::engine::movement::{Destination, Movement, PrintLevel};
use crate::mdb::command::{Command, Failure, Operand, Outcome};
use crate::mdb::{Session, travel};

const FLAGS: &[&[Flag]] = &[&[
    Flag::new('N', "nostrict", "stop at breakpoints on the way"),
    Flag::new('S', "strict", "do not stop at breakpoints"),
    Flag::new('a', "all", "print every event on the way"),
    Flag::new('n', "none", "print no event on the way"),
    Flag::new('s', "some", "print the events that match a breakpoint"),
]];

pub const CLIQUE_WORDS: Operand = Operand::Words(&["clentry", "clparent"]);

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("step", "[N]", step,
        "Goes forward N events, or one. An empty line or a bare number does the same. It stops at breakpoints.").flags(FLAGS),
    Command::new("goto", "EVENT", goto,
        "Goes to the event with this number, later or earlier. Under `--classic` it does not go back.").flags(FLAGS),
    Command::new("next", "[LEVEL]", next,
        "Goes to the next event of the current call, or of the ancestor at LEVEL.").flags(FLAGS),
    Command::new("finish", "[LEVEL | clentry | clparent]", finish,
        "Goes to the EXIT, FAIL or EXCP event of the current call, of the ancestor at LEVEL, of the call that entered \
         the current recursion (`clentry`), or of that call's parent (`clparent`).").flags(FLAGS).completes(CLIQUE_WORDS),
    Command::new("exception", "", exception, "Goes to the next EXCP event.").flags(FLAGS),
    Command::new("return", "", return_, "Goes from an EXIT event to the next event that is not one.").flags(FLAGS),
    Command::new("forward", "", forward, "Goes from a REDO or FAIL event to the next event that is neither.").flags(FLAGS),
    Command::new("mindepth", "DEPTH", minimum_depth, "Goes to the next event that is at least this deep.").flags(FLAGS),
    Command::new("maxdepth", "DEPTH", maximum_depth, "Goes to the next event that is at most this deep.").flags(FLAGS),
    Command::new("continue", "", continue_, "Goes to the next breakpoint, or to the end of the program.").flags(FLAGS),
    Command::new("user", "", |_, _| lacks("user-defined events"), "Says that this machine has no user-defined events.").flags(FLAGS),
];

fn is_strict(arguments: &Arguments, by_default: bool) -> bool {
    arguments
        .last_of("NS")
        .map_or(by_default, |letter| letter == 'S')
}

fn travel_to(
    session: &mut Session,
    arguments: &Arguments,
    destination: Destination,
    is_strict: bool,
) -> Outcome {
    let print_level = match arguments.last_of("ans") {
        Some('a') => PrintLevel::All,
        Some('n') => PrintLevel::None,
        Some(_) => PrintLevel::Some,
        None if destination != Destination::End => session.parameters.print_level,
        None if is_strict => PrintLevel::None,
        None => PrintLevel::Some,
    };
    travel::forward(
        session,
        Movement {
            destination,
            is_strict,
            print_level,
        },
    );
    Ok(())
}

fn no_op() -> Failure {
    Failure::message("This command is a no-op from this port.")
}

/// Moves strictly, unless the current event is already of the wanted kind.
fn travel_unless_there(
    session: &mut Session,
    arguments: &Arguments,
    destination: Destination,
) -> Outcome {
    if destination.is_reached(&session.engine) {
        return Err(no_op());
    }
    travel_to(session, arguments, destination, is_strict(arguments, true))
}

fn step(session: &mut Session, arguments: &Arguments) -> Outcome {
    let count = arguments.optional_number()?.unwrap_or(1);
    let destination = Destination::Event(session.engine.event().number.saturating_add(count));
    travel_to(session, arguments, destination, is_strict(arguments, false))
}

fn goto(session: &mut Session, arguments: &Arguments) -> Outcome {
    let event = arguments.optional_number()?.ok_or(Failure::Usage)?;
    if event > session.engine.event().number {
        return travel_to(
            session,
            arguments,
            Destination::Event(event),
            is_strict(arguments, true),
        );
    }
    if session.is_classic {
        return Err(Failure::message("The debugger cannot go to a past event."));
    }
    if event == 0 {
        return Err(Failure::problem("events are numbered from 1"));
    }
    let arrival = session.engine.go_to(event);
    travel::show_arrival(session, arrival);
    Ok(())
}

fn next(session: &mut Session, arguments: &Arguments) -> Outcome {
    let depth = session
        .engine
        .depth(ancestor(session, arguments)?.call.depth);
    if Destination::Finish(depth).is_reached(&session.engine) {
        return Err(no_op());
    }
    travel_to(
        session,
        arguments,
        Destination::AtMostDepth(depth),
        is_strict(arguments, true),
    )
}

fn finish(session: &mut Session, arguments: &Arguments) -> Outcome {
    let depth = session
        .engine
        .depth(ancestor(session, arguments)?.call.depth);
    travel_unless_there(session, arguments, Destination::Finish(depth))
}

fn exception(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    travel_unless_there(session, arguments, Destination::Exception)
}

fn return_(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    travel_unless_there(session, arguments, Destination::NotExit)
}

fn forward(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    travel_unless_there(session, arguments, Destination::NotBacktracking)
}

fn minimum_depth(session: &mut Session, arguments: &Arguments) -> Outcome {
    let depth = arguments.optional_number()?.ok_or(Failure::Usage)?;
    travel_unless_there(session, arguments, Destination::AtLeastDepth(depth))
}

fn maximum_depth(session: &mut Session, arguments: &Arguments) -> Outcome {
    let depth = arguments.optional_number()?.ok_or(Failure::Usage)?;
    let depth = session.engine.depth(depth);
    travel_unless_there(session, arguments, Destination::AtMostDepth(depth))
}

fn continue_(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    travel_to(
        session,
        arguments,
        Destination::End,
        is_strict(arguments, false),
    )
}
