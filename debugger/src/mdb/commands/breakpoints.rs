//! The commands that set, list and remove breakpoints.

use super::conditions::{self, PrintItem, condition_text};
use super::places::{self, labels_at, port_and_path};
use crate::console::options::{Arguments, Flag, number};
use crate::console::words::quote;
use crate::engine::Engine;
use crate::engine::breakpoints::{Breakpoint, Place, Scope};
use crate::engine::procedures::Specification;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};

const IGNORE_FLAGS: &[Flag] = &[
    Flag::with_value(
        'E',
        "ignore-entry",
        "N",
        "pass it until N of its CALL events have gone by",
    ),
    Flag::with_value(
        'I',
        "ignore-interface",
        "N",
        "pass it until N of its interface events have gone by",
    ),
];
const BREAK_FLAGS: &[Flag] = &[
    Flag::new('A', "select-all", "take every procedure that matches"),
    Flag::new('O', "select-one", "refuse if several match"),
    Flag::new('P', "print", "only print the event"),
    Flag::new('S', "stop", "stop at the event"),
    Flag::new('a', "all", "on all the procedure's events"),
    Flag::new('e', "entry", "on its CALL event"),
    Flag::new(
        'i',
        "interface",
        "on its CALL, EXIT, REDO, FAIL and EXCP events",
    ),
    Flag::new(
        'n',
        "no-warn",
        "say nothing if a variable to print has no value",
    ),
    Flag::with_value(
        'p',
        "print-list",
        "WHAT",
        "print this there, as `break_print` does",
    ),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("break", "PROCEDURE [PORT] | [FILE:]LINE | here | info", break_,
        "Sets a breakpoint on a procedure (`[pred*|func*][module.]name[/arity][-mode]`), on one of its ports, on the events \
         and traced calls of a source line, or on the current event's place. `info` lists the breakpoints.")
        .flags(&[BREAK_FLAGS, IGNORE_FLAGS]).completes(Operand::Procedure),
    Command::new("ignore", "[NUMBER]", ignore,
        "Passes a breakpoint, by default the latest, for one call or for as long as the options say.").flags(&[IGNORE_FLAGS]),
    Command::new("enable", "[NUMBER | *]", enable, "Turns on a breakpoint: this one, all of them, or the latest."),
    Command::new("disable", "[NUMBER | *]", disable, "Turns off a breakpoint: this one, all of them, or the latest."),
    Command::new("delete", "[NUMBER | *]", delete, "Removes a breakpoint: this one, all of them, or the latest."),
];

fn describe(engine: &Engine, number: usize, breakpoint: &Breakpoint, exists: bool) -> String {
    let state = match (exists, breakpoint.is_enabled) {
        (true, true) => '+',
        (true, false) => '-',
        (false, true) => 'E',
        (false, false) => 'D',
    };
    let (kind, place) = match &breakpoint.place {
        Place::Procedure(procedure, scope) => (
            scope.name(),
            engine.executable().procedure(*procedure).name.to_string(),
        ),
        Place::Label(label) => (
            "specific",
            format!(
                "{} {}",
                engine.procedure_at(*label).name,
                port_and_path(engine, *label)
            ),
        ),
        Place::Line { file, line } => ("linenumber", format!("{file}:{line}")),
    };
    let mut text = format!(
        "{number:2}: {state} {:5} {kind:9} {place}",
        if breakpoint.stops { "stop" } else { "print" }
    );
    let counted = if breakpoint.ignore.1 == Scope::Entry {
        "call"
    } else {
        "interface"
    };
    match breakpoint.ignore.0 {
        0 => {}
        1 => text += &format!("\n{:12}(ignore next {counted} event)", ""),
        count => text += &format!("\n{:12}(ignore next {count} {counted} events)", ""),
    }
    if let Some(condition) = &breakpoint.condition {
        text += &format!(
            "\n{:12}{}{}",
            "",
            conditions::condition_flags(condition),
            condition_text(condition)
        );
    }
    text
}

pub fn show(session: &mut Session, number: usize, with_print_list: bool) {
    if let Some(breakpoint) = session.engine.breakpoints().get(number) {
        session
            .console
            .line(describe(&session.engine, number, breakpoint, true));
    }
    if let Some(items) = session
        .print_lists
        .get(&number)
        .filter(|items| with_print_list && !items.is_empty())
    {
        session.console.line(format_args!(
            "{:12}{}",
            "",
            crate::term::path::join(items, ", ")
        ));
    }
}

fn ignore_count(arguments: &Arguments) -> Outcome<Option<(u64, Scope)>> {
    let Some(letter) = arguments.last_of("EI") else {
        return Ok(None);
    };
    let scope = if letter == 'E' {
        Scope::Entry
    } else {
        Scope::Interface
    };
    Ok(arguments.number(letter)?.map(|count| (count, scope)))
}

fn break_(session: &mut Session, arguments: &Arguments) -> Outcome {
    if arguments.words() == ["info"] {
        return list(session);
    }
    let ignore = ignore_count(arguments)?.unwrap_or((0, Scope::Entry));
    let items = arguments
        .values('p')
        .map(|word| PrintItem::parse(word, None, !arguments.has('n')));
    let items = items.collect::<Outcome<Vec<_>>>()?;
    for place in places::parse(session, arguments)? {
        if let Place::Label(label) = place
            && ignore.0 > 0
            && !session
                .engine
                .label(label)
                .port
                .is_some_and(|port| ignore.1.includes(port))
        {
            return Err(Failure::message(
                "That breakpoint would never become enabled.",
            ));
        }
        let breakpoint = Breakpoint {
            stops: arguments.last_of("PS") != Some('P'),
            ignore,
            ..Breakpoint::at(place)
        };
        let number = session
            .engine
            .edit_breakpoints(|breakpoints| breakpoints.add(breakpoint));
        session.print_lists.insert(number, items.clone());
        session.latest_breakpoint = Some(number);
        show(session, number, true);
    }
    Ok(())
}

fn list(session: &mut Session) -> Outcome {
    let numbers = all_numbers(session);
    if numbers.is_empty() {
        session.console.line("There are no break points.");
    }
    numbers
        .into_iter()
        .for_each(|number| show(session, number, true));
    Ok(())
}

fn all_numbers(session: &Session) -> Vec<usize> {
    session
        .engine
        .breakpoints()
        .iter()
        .map(|(number, _)| number)
        .collect()
}

/// The breakpoint with this number, or else the latest.
pub fn existing(session: &Session, number: Option<usize>) -> Outcome<usize> {
    let number = number
        .or(session.latest_breakpoint)
        .ok_or_else(|| Failure::problem("there is no most recent break point"))?;
    match session.engine.breakpoints().get(number) {
        Some(_) => Ok(number),
        None => Err(Failure::problem(format_args!(
            "break point #{number} does not exist"
        ))),
    }
}

fn selected(session: &Session, arguments: &Arguments) -> Outcome<Vec<usize>> {
    match arguments.words()[..] {
        ["*"] => Some(all_numbers(session))
            .filter(|all| !all.is_empty())
            .ok_or(Failure::message("There are no break points.")),
        [word] => Ok(vec![existing(session, Some(number(word)?))?]),
        [] => Ok(vec![existing(session, None)?]),
        _ => Err(Failure::Usage),
    }
}

pub fn change(session: &mut Session, number: usize, edit: impl FnOnce(&mut Breakpoint)) {
    session
        .engine
        .edit_breakpoints(|breakpoints| breakpoints.get_mut(number).map(edit));
    show(session, number, false);
}

fn ignore(session: &mut Session, arguments: &Arguments) -> Outcome {
    let count = ignore_count(arguments)?.unwrap_or((1, Scope::Entry));
    for number in selected(session, arguments)? {
        change(session, number, |breakpoint| breakpoint.ignore = count);
    }
    Ok(())
}

fn set_enabled(session: &mut Session, arguments: &Arguments, is_enabled: bool) -> Outcome {
    for number in selected(session, arguments)? {
        change(session, number, |breakpoint| {
            breakpoint.is_enabled = is_enabled
        });
    }
    Ok(())
}

fn enable(session: &mut Session, arguments: &Arguments) -> Outcome {
    set_enabled(session, arguments, true)
}

fn disable(session: &mut Session, arguments: &Arguments) -> Outcome {
    set_enabled(session, arguments, false)
}

fn delete(session: &mut Session, arguments: &Arguments) -> Outcome {
    for number in selected(session, arguments)? {
        session
            .latest_breakpoint
            .take_if(|latest| *latest == number);
        session.print_lists.remove(&number);
        if let Some(removed) = session
            .engine
            .edit_breakpoints(|breakpoints| breakpoints.remove(number))
        {
            session
                .console
                .line(describe(&session.engine, number, &removed, false));
        }
    }
    Ok(())
}

/// The commands that set the breakpoints up again.
pub fn saved(session: &Session) -> Vec<String> {
    let engine = &session.engine;
    let exact = |procedure| {
        quote(&Specification::exact_text(
            &engine.executable().procedure(procedure).name,
        ))
    };
    let mut lines = Vec::new();
    for (number, breakpoint) in engine.breakpoints().iter() {
        let mut command = String::from(if breakpoint.stops {
            "break"
        } else {
            "break -P"
        });
        if let (count @ 1.., scope) = breakpoint.ignore {
            command += &format!(" -{}{count}", if scope == Scope::Entry { 'E' } else { 'I' });
        }
        lines.push(match &breakpoint.place {
            Place::Procedure(procedure, scope) => {
                format!("{command} --{} {}", scope.name(), exact(*procedure))
            }
            Place::Line { file, line } => format!("{command} {}", quote(&format!("{file}:{line}"))),
            Place::Label(id) => {
                let label = engine.label(*id);
                let port = label.port.map_or("", |port| port.name());
                let siblings = labels_at(engine, label.procedure, port);
                // Where the port is ambiguous, the next line answers the question.
                let index = siblings
                    .iter()
                    .position(|sibling| sibling == id)
                    .filter(|_| siblings.len() > 1);
                format!(
                    "{command} {} {port}{}",
                    exact(label.procedure),
                    index.map(|index| format!("\n{index}")).unwrap_or_default()
                )
            }
        });
        lines.extend(conditions::saved(
            breakpoint,
            session.print_lists.get(&number).map_or(&[], Vec::as_slice),
        ));
        lines.extend((!breakpoint.is_enabled).then(|| "disable".to_owned()));
    }
    lines
}
