//! Carries out a movement, and tells the user about the events on the way and where it ends.

use vm_machine::interpreter::{Event, Stop};

use super::commands::{self, SourceWindow};
use super::{Session, report, subject};
use crate::browser::settings::Purpose;
use crate::engine::breakpoints::Hit;
use crate::engine::movement::{Destination, Movement, PrintLevel, Progress};
use crate::engine::variables;

/// Prints the event at which the user gets control.
pub fn show_stop(session: &mut Session) {
    session.level = 0;
    report::event(session);
    SourceWindow::follow(session);
}

/// Shows the outcome of `Engine::go_to` or `Engine::retry`.
pub fn show_arrival(session: &mut Session, arrival: Result<Event, Stop>) {
    match arrival {
        Ok(_) => show_stop(session),
        Err(end) => finish_run(session, &end),
    }
}

pub fn forward(session: &mut Session, mut movement: Movement) {
    let mut lines = 0;
    loop {
        let progress = session.engine.advance(movement);
        let Progress::Passing(hit) = &progress else {
            return show_progress(session, progress);
        };
        lines += 1;
        if session.parameters.scroll && lines >= session.parameters.scroll_size {
            lines = 1;
            if !ask_for_more(session, &mut movement) {
                return show_progress(session, Progress::Stopped(Hit::default()));
            }
        }
        show_faults(session, hit);
        report::event(session);
        commands::print_lists(session, hit);
        if session.console.is_closed() {
            return;
        }
    }
}

pub fn show_progress(session: &mut Session, progress: Progress) {
    match progress {
        Progress::Passing(hit) | Progress::Stopped(hit) => {
            show_faults(session, &hit);
            show_stop(session);
            commands::print_lists(session, &hit);
        }
        Progress::Interrupted => {
            session.console.error("\nmdb: got interrupt signal");
            show_stop(session);
        }
        Progress::Ended(end) => finish_run(session, &end),
    }
}

/// False if the user wants to stop here.
fn ask_for_more(session: &mut Session, movement: &mut Movement) -> bool {
    while let Some(answer) = session.console.read_line("--more-- ") {
        movement.print_level = match answer.trim_start().chars().next() {
            None => movement.print_level,
            Some('a') => PrintLevel::All,
            Some('s') => PrintLevel::Some,
            Some('n') => PrintLevel::None,
            Some('q') => return false,
            Some(_) => {
                session.console.error("unknown command, try again");
                continue;
            }
        };
        break;
    }
    true
}

fn show_faults(session: &mut Session, hit: &Hit) {
    for &(number, error) in &hit.faults {
        if let Some(condition) = session
            .engine
            .breakpoints()
            .get(number)
            .and_then(|found| found.condition.as_ref())
        {
            let text = commands::condition_text(condition);
            let reason = subject::explain_naming(error, &condition.subject);
            session.console.error(format_args!(
                "mdb: couldn't evaluate break point condition\n{text}\nThe error is: {reason}."
            ));
        }
    }
}

/// Reports the end of the program. The session ends with it, unless someone may want to go
/// back: a user at a terminal, or anyone whose run was cut short.
pub fn finish_run(session: &mut Session, end: &Stop) {
    if session.typed_source.is_some() && matches!(end, Stop::Succeeded(_) | Stop::Failed) {
        (session.answer, session.exit_status) = (Some(end.clone()), Some(0));
        return;
    }
    let last = session.engine.machine().event_count();
    let status = session.engine.process.conclude(end, false);
    if let Stop::Uncaught { last_event, .. } = *end {
        let (last, before) = (
            session.numbering.event(last),
            session.numbering.event(last_event),
        );
        session
            .console
            .error(format_args!("Last trace event was event #{last}."));
        session.console.error(format_args!(
            "Last trace event before the unhandled exception was event #{before}."
        ));
    }
    session.program_status = status;
    let stays =
        !session.is_classic && (session.console.is_terminal() || matches!(end, Stop::Fault(_)));
    if stays && session.engine.go_to(last).is_ok() {
        session.console.line(format_args!(
            "The program has ended with exit status {status}. Its last event was:"
        ));
        show_stop(session);
    } else {
        session.exit_status = Some(status);
    }
}

/// Runs to the throw of an exception that nothing catches, and shows what was thrown.
pub fn post_mortem(session: &mut Session) {
    let progress = session
        .engine
        .advance(Movement::direct(Destination::UncaughtException));
    let has_thrown = matches!(progress, Progress::Stopped(_));
    show_progress(session, progress);
    if let Some(exception) = variables::exception(&session.engine).filter(|_| has_thrown) {
        let text = crate::browser::show(
            &session.browser,
            &session.engine.term(exception),
            Purpose::Browse,
            None,
        );
        session
            .console
            .line(format_args!("Nothing catches this exception: {text}"));
    }
}
