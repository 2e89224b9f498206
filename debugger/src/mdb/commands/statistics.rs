//! The commands that count the program's layouts, events and history.

use std::collections::BTreeMap;

use super::output::write_file;
use crate::console::options::{Arguments, Flag};
use crate::engine::{Engine, procedures};
use crate::mdb::command::{Command, Failure, Operand, Outcome};
use crate::mdb::{Session, travel};

const FILE_FLAG: &[Flag] = &[Flag::with_value('f', "filename", "FILE", "write to a file")];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("stats", "procs | labels | var_names | io_tabling | history", statistics,
        "Counts the layouts of the program, its tabled I/O actions, or the memory that going back takes.")
        .flags(&[FILE_FLAG]).completes(Operand::Words(&["procs", "labels", "var_names", "io_tabling", "history"])),
    Command::new("histogram_all", "FILE", |session, arguments| histogram(session, arguments, 1),
        "Writes how many events so far were at each depth. It counts by running them again."),
    Command::new("histogram_exp", "FILE", |session, arguments| histogram(session, arguments, session.histogram_start),
        "The same, for the events since `clear_histogram`."),
    Command::new("clear_histogram", "", clear_histogram, "Makes `histogram_exp` count from the next event."),
];

/// A line for each kind with its count, and then the total.
fn tally<'k>(kinds: impl Iterator<Item = &'k str>) -> String {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    kinds.for_each(|kind| *counts.entry(kind).or_default() += 1);
    let total = ("all", counts.values().sum());
    counts
        .into_iter()
        .chain([total])
        .map(|(kind, count)| format!("{kind:22} {count:10}\n"))
        .collect()
}

fn statistics_of(engine: &Engine, subject: &str) -> Outcome<String> {
    let traced = procedures::traced(engine.executable());
    let outside = &engine.machine().runtime().outside;
    Ok(match subject {
        "procs" => tally(traced.iter().map(|(_, layout)| layout.name.determinism)),
        "labels" => tally(
            engine
                .executable()
                .labels()
                .filter_map(|(_, label)| Some(label.port?.name())),
        ),
        "io_tabling" => tally(
            engine
                .tabled_actions()
                .filter_map(|action| Some(outside.describe(action)?.name)),
        ),
        "var_names" => {
            let names = || {
                traced
                    .iter()
                    .flat_map(|(_, layout)| &layout.variables)
                    .map(|variable| variable.name.len())
            };
            format!(
                "{} procedures, {} variables, {} bytes of names\n",
                traced.len(),
                names().count(),
                names().sum::<usize>()
            )
        }
        "history" => {
            let (checkpoints, bytes) = engine.machine().history_size();
            format!(
                "{checkpoints} checkpoints and the undo log: {bytes} bytes\n{} I/O actions: {} bytes\n",
                outside.logged(),
                outside.log_size()
            )
        }
        _ => return Err(Failure::Usage),
    })
}

fn statistics(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [subject] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    let text = statistics_of(&session.engine, subject)?;
    match arguments.value('f') {
        Some(path) => write_file(path, &text)?,
        None => session.console.write(text),
    }
    Ok(())
}

fn histogram(session: &mut Session, arguments: &Arguments, first: u64) -> Outcome {
    let [path] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    let counts = match session.engine.depth_histogram(first) {
        Ok(counts) => counts,
        Err(end) => {
            travel::finish_run(session, &end);
            return Ok(());
        }
    };
    let lines: String = counts
        .iter()
        .zip(1..)
        .map(|(count, depth)| format!("depth {depth:4}: {count:10}\n"))
        .collect();
    write_file(path, &lines)
}

fn clear_histogram(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    session.histogram_start = session.engine.event().number + 1;
    Ok(())
}
