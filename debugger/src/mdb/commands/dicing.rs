//! The commands that read the trace counts of passing and failing runs.

use std::path::Path;

use super::output::{say, write_file};
use crate::console::options::{Arguments, Flag};
use crate::counts::{Counts, Formula, View};
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Outcome};

#[rustfmt::skip]
pub const COUNTS_FLAGS: &[Flag] = &[
    Flag::with_value('p', "pass-trace-counts", "FILE", "the trace counts of passing runs"),
    Flag::with_value('f', "fail-trace-counts", "FILE", "the trace counts of failing runs"),
];

#[rustfmt::skip]
const DICE_FLAGS: &[Flag] = &[
    Flag::with_value('s', "sort", "LETTERS", "by pass, fail, difference or suspicion: `pfds`, or capitals to descend"),
    Flag::with_value('n', "top", "N", "only the first N rows"),
    Flag::with_value('m', "module", "MODULE", "only this module and its submodules"),
    Flag::with_value('o', "output-to-file", "FILE", "write the table to a file"),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("dice", "", dice,
        "Compares how often each event ran in passing and in failing runs, whose counts `vm mtc` has written.")
        .flags(&[COUNTS_FLAGS, DICE_FLAGS]),
    Command::new("pass_trace_counts", "[FILE]", |session, arguments| name_file(session, arguments, Side::Passing),
        "Shows or sets the trace counts of passing runs, for `dice` and `dd -s sdq`."),
    Command::new("fail_trace_counts", "[FILE]", |session, arguments| name_file(session, arguments, Side::Failing),
        "Shows or sets the trace counts of failing runs, for `dice` and `dd -s sdq`."),
];

#[derive(Clone, Copy)]
enum Side {
    Passing,
    Failing,
}

impl Side {
    /// Its adjective, its option and its command.
    fn words(self) -> (&'static str, char, &'static str) {
        match self {
            Side::Passing => ("passing", 'p', "pass_trace_counts"),
            Side::Failing => ("failing", 'f', "fail_trace_counts"),
        }
    }
}

fn name_file(session: &mut Session, arguments: &Arguments, side: Side) -> Outcome {
    let file = &mut session.parameters.trace_counts[side as usize];
    let state = match (&arguments.words()[..], &*file) {
        ([name], _) => {
            *file = Some(name.to_string());
            return Ok(());
        }
        ([], Some(name)) => format!("is {name}"),
        ([], None) => "has not been set.".into(),
        _ => return Err(Failure::Usage),
    };
    let adjective = side.words().0;
    say(
        session,
        format_args!("The {adjective} tests trace counts file {state}"),
    )
}

/// The commands that restore the two settings.
pub fn saved(session: &Session) -> impl Iterator<Item = String> {
    let sides = [Side::Passing, Side::Failing].into_iter();
    sides.filter_map(|side| {
        let file = session.parameters.trace_counts[side as usize].as_ref()?;
        let file = crate::console::words::quote(file);
        Some(format!("{} {file}", side.words().2))
    })
}

/// The passing and the failing counts that the options name, or else the settings.
pub fn read_counts(session: &Session, arguments: &Arguments) -> Outcome<[Counts; 2]> {
    let read = |side: Side| {
        let (adjective, letter, command) = side.words();
        let set = session.parameters.trace_counts[side as usize].as_deref();
        let file = arguments.value(letter).or(set).ok_or_else(|| {
            Failure::message(format_args!(
                "mdb: No {adjective} trace counts file specified.\n\
                 mdb: Specify one with the -{letter} option or using the `{command}' command."
            ))
        })?;
        let (counts, engine) = (Counts::read(Path::new(file)), &session.engine);
        let counts = counts.map_err(Failure::problem)?;
        let checked = counts.expect_program(engine.program(), engine.executable());
        checked.map(|()| counts).map_err(Failure::problem)
    };
    Ok([read(Side::Passing)?, read(Side::Failing)?])
}

fn dice(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    let view = View {
        sort: arguments.value('s').unwrap_or_default().to_owned(),
        limit: arguments.number('n')?,
        module: arguments.value('m').map(String::from),
        ..View::default()
    };
    let [passing, failing] = read_counts(session, arguments)?;
    let table = Counts::dice(&passing, &failing, Formula::Ratio, &view);
    let table = table.map_err(Failure::problem)?;
    match arguments.value('o') {
        Some(path) => write_file(path, &table),
        None => say(session, table.trim_end()),
    }
}
