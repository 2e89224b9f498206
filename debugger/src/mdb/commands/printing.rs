//! The commands that show values.

use vm_machine::interpreter::Frame;
use vm_machine::values::Value;

use super::{dumping, table_io};
use crate::browser;
use crate::browser::options::{FORMAT_FLAGS, chosen_format};
use crate::browser::settings::{Format, Purpose};
use crate::console::options::{Arguments, Flag};
use crate::engine::variables::{self, LookupError, Selector};
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};
use crate::mdb::subject::{self, Subject};
use crate::term::{diff, path};

const MAXIMUM: &[Flag] = &[Flag::with_value('m', "max", "N", "print at most N of them")];
const START: &[Flag] = &[Flag::with_value('s', "start", "N", "skip the first N")];
const WEB: &[Flag] = &[Flag::new(
    'w',
    "web",
    "write a web page, and open it with `web_browser_cmd`",
)];
const DIFFERENCES: usize = 20;

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("vars", "", vars, "Lists the variables that have a value in the chosen frame, with their numbers. At an EXIT event it lists only the arguments, but `print` still knows the others by name."),
    Command::new("print", "[VARIABLE[PATH] | * | goal | exception | io [N | N-M | * | limits]]", print,
        "Prints a variable, by name or number, or the part of it at a path such as `^2^name`; every variable; the call as \
         it stands, which is the default; what an EXCP event throws; or tabled I/O actions.")
        .flags(&[FORMAT_FLAGS, MAXIMUM]).completes(Operand::Variable),
    Command::new("browse", "[VARIABLE[PATH] | goal | exception | io N]", browse,
        "Opens the term browser, which has a `help` of its own.").flags(&[FORMAT_FLAGS, WEB]).completes(Operand::Variable),
    Command::new("hold", "VARIABLE[PATH] [NAME]", hold,
        "Keeps a value for the rest of the session, as `$NAME`.").completes(Operand::Variable),
    Command::new("held_vars", "", held_vars, "Lists the held values."),
    Command::new("diff", "VARIABLE[PATH] VARIABLE[PATH]", diff,
        "Lists the paths at which two values differ, twenty at a time.").flags(&[START, MAXIMUM]).completes(Operand::Variable),
];

fn vars(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    let visible = variables::visible(
        &session.engine,
        session.frame(),
        session.parameters.print_optionals,
    );
    for (variable, number) in visible.iter().zip(1..) {
        session.console.line(format_args!("{number:9} {variable}"));
    }
    Ok(())
}

/// Prints a value after its title: on the same line if it is flat, and else from the next.
fn print_titled(
    session: &mut Session,
    title: &str,
    value: Value,
    purpose: Purpose,
    format: Option<Format>,
) {
    let format = format.unwrap_or(session.browser.format(purpose));
    let text = browser::show(
        &session.browser,
        &session.engine.term(value),
        purpose,
        Some(format),
    );
    let gap = if format == Format::Flat { "" } else { "\n" };
    session.console.line(format_args!("{title}\t{gap}{text}"));
}

/// Prints every variable of a frame, and says how many there are.
pub fn print_variables(session: &mut Session, frame: Frame, format: Option<Format>) -> usize {
    let visible = variables::visible(&session.engine, frame, session.parameters.print_optionals);
    for variable in &visible {
        print_titled(
            session,
            &format!("{:7}{:23}", "", variable.to_string()),
            variable.value,
            Purpose::PrintAll,
            format,
        );
    }
    visible.len()
}

pub fn print_all(session: &mut Session, format: Option<Format>) -> Outcome {
    match print_variables(session, session.frame(), format) {
        0 => Err(Failure::problem("there are no live variables")),
        _ => Ok(()),
    }
}

pub fn print_selected(
    session: &mut Session,
    selector: &Selector,
    format: Option<Format>,
) -> Result<(), LookupError> {
    let parts = variables::select(
        &session.engine,
        session.frame(),
        selector,
        session.parameters.print_optionals,
    )?;
    for (title, value) in parts {
        print_titled(
            session,
            &format!("{:7}{:23}", "", title + &selector.suffix()),
            value,
            Purpose::Print,
            format,
        );
    }
    Ok(())
}

pub fn print_subject(session: &mut Session, subject: Subject, format: Option<Format>) {
    match subject {
        Subject::Value(value) => print_titled(session, "", value, Purpose::Print, format),
        _ => {
            let text = browser::show(
                &session.browser,
                &subject.term(&session.engine),
                Purpose::Print,
                format,
            );
            session.console.line(text);
        }
    }
}

fn print(session: &mut Session, arguments: &Arguments) -> Outcome {
    let format = chosen_format(arguments);
    match &arguments.words()[..] {
        ["*"] => print_all(session, format),
        ["io" | "action", which @ ..] => {
            table_io::print_actions(session, which, arguments.number('m')?, format)
        }
        words @ ([] | ["goal" | "exception"]) => {
            print_subject(session, Subject::parse(session, words)?, format);
            Ok(())
        }
        [word] => {
            let selector = subject::selector(word)?;
            print_selected(session, &selector, format)
                .map_err(|error| Failure::problem(subject::explain(error, &selector)))
        }
        _ => Err(Failure::Usage),
    }
}

fn browse(session: &mut Session, arguments: &Arguments) -> Outcome {
    let subject = Subject::parse(session, &arguments.words())?;
    if arguments.has('w') {
        return dumping::browse_on_web(session, subject);
    }
    let term = subject.term(&session.engine);
    browser::browse(
        &mut session.console,
        &mut session.browser,
        &term,
        chosen_format(arguments),
        None,
    );
    Ok(())
}

fn hold(session: &mut Session, arguments: &Arguments) -> Outcome {
    let (word, name) = match arguments.words()[..] {
        [word] => (word, word.split(['^', '/']).next().unwrap_or(word)),
        [word, name] if !name.contains(['^', '/']) => (word, name),
        _ => return Err(Failure::Usage),
    };
    let (value, name) = (subject::value(session, word)?, name.trim_start_matches('$'));
    match session.engine.hold(name, value) {
        true => Ok(()),
        false => Err(Failure::message(format_args!(
            "mdb: there is already a held variable ${name}"
        ))),
    }
}

fn held_vars(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    for name in session.engine.held().keys() {
        session.console.line(format_args!("${name}"));
    }
    Ok(())
}

fn diff(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [left, right] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    let (left, right) = (
        subject::value(session, left)?,
        subject::value(session, right)?,
    );
    let skipped: usize = arguments.number('s')?.unwrap_or(0);
    let wanted = arguments.number('m')?.unwrap_or(DIFFERENCES).max(1);
    if left.descriptor() != right.descriptor() {
        session
            .console
            .line("The two values are of different types.");
        return Ok(());
    }
    let (mut total, mut lines) = (0, Vec::new());
    diff::differences(
        &session.engine.term(left),
        &session.engine.term(right),
        |diff::Mismatch { path, left, right }| {
            total += 1;
            if total > skipped && lines.len() < wanted {
                let place = if path.is_empty() {
                    "the root".into()
                } else {
                    path::join(path, "/")
                };
                let [left, right] =
                    [left, right].map(|term| format!("{}/{}", term.name(), term.arity()));
                lines.push(format!("{total}: mismatch at {place}: {left} vs {right}"));
            }
        },
    );
    session.console.line(match (total, lines.len()) {
        (0, _) => "There are no diffs.".into(),
        (1, 0) => "There is only one diff.".into(),
        (_, 0) => format!("There are only {total} diffs."),
        (_, 1) => format!("There are {total} diffs, showing diff {}:", skipped + 1),
        (_, shown) => format!(
            "There are {total} diffs, showing diffs {}-{}:",
            skipped + 1,
            skipped + shown
        ),
    });
    lines.iter().for_each(|line| session.console.line(line));
    Ok(())
}
