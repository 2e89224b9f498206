//! The commands that show the machine's own structures, or say that it has none of the kind.

use std::collections::BTreeMap;

use super::parameters::say;
use super::printing::print_variables;
use super::scripts::write_file;
use super::stack::limit;
use crate::console::options::{Arguments, Flag};
use crate::engine::{Engine, procedures, variables};
use crate::mdb::command::{Command, Failure, Operand, Outcome};
use crate::mdb::{Session, report, travel};

const NONDET_FLAGS: &[Flag] = &[
    Flag::new('d', "detailed", "show the variables of each choice's frame"),
    Flag::with_value('f', "frames", "N", "look at only the top N choices"),
];
const FILE_FLAG: &[Flag] = &[Flag::with_value('f', "filename", "FILE", "write to a file")];
const NO_MINIMAL_MODEL: &str = "Says that this machine has no stacks for minimal model tabling.";

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("nondet_stack", "[LINES]", nondet_stack,
        "Lists the choices that backtracking can resume, newest first, with their fixed slots.").flags(&[NONDET_FLAGS]),
    Command::new("stack_regs", "", stack_registers, "Prints the registers that point into the two stacks."),
    Command::new("all_regs", "", all_registers, "Prints every register, and the slots of the chosen frame."),
    Command::new("debug_vars", "", debug_variables, "Prints the event number, call number and depth."),
    Command::new("var_details", "", variable_details, "Prints the slot, type and machine word of each variable."),
    Command::new("stats", "procs | labels | var_names | io_tabling | history", statistics,
        "Counts the layouts of the program, its tabled I/O actions, or the memory that going back takes.")
        .flags(&[FILE_FLAG]).completes(Operand::Words(&["procs", "labels", "var_names", "io_tabling", "history"])),
    Command::new("histogram_all", "FILE", |session, arguments| histogram(session, arguments, 1),
        "Writes how many events so far were at each depth. It counts by running them again."),
    Command::new("histogram_exp", "FILE", |session, arguments| histogram(session, arguments, session.histogram_start),
        "The same, for the events since `clear_histogram`."),
    Command::new("clear_histogram", "", clear_histogram, "Makes `histogram_exp` count from the next event."),
    Command::new("flag", "[NAME [on | off]]", flag, "Says that this machine has no low-level debugging flags."),
    Command::new("unhide_events", "[on | off]", |_, _| lacks("hidden events"), "Says that this machine hides no events."),
    Command::new("user_event_context", "[none | file | proc | full]", |_, _| lacks("user-defined events"),
        "Says that this machine has no user-defined events."),
    Command::new("trail_details", "", |_, _| lacks("trail"), "Says that this machine has no trail."),
    Command::new("subgoal", "N", |_, _| lacks("subgoal records"), NO_MINIMAL_MODEL),
    Command::new("consumer", "N", |_, _| lacks("consumer records"), NO_MINIMAL_MODEL),
    Command::new("gen_stack", "", |_, _| lacks("generator stack"), NO_MINIMAL_MODEL),
    Command::new("cut_stack", "", |_, _| lacks("cut stack"), NO_MINIMAL_MODEL),
    Command::new("pneg_stack", "", |_, _| lacks("stack of possibly negated contexts"), NO_MINIMAL_MODEL),
    Command::new("mm_stacks", "", |_, _| lacks("stacks for minimal model tabling"), NO_MINIMAL_MODEL),
];

fn lacks(structure: &str) -> Outcome {
    Err(Failure::problem(format_args!(
        "this machine has no {structure}"
    )))
}

fn flag(_: &mut Session, arguments: &Arguments) -> Outcome {
    match arguments.words().first() {
        Some(name) => Err(Failure::message(format_args!(
            "There is no flag named {name}."
        ))),
        None => lacks("low-level debugging flags"),
    }
}

fn nondet_stack(session: &mut Session, arguments: &Arguments) -> Outcome {
    const LINES_OF_A_CHOICE: usize = 6;
    let lines = limit(arguments.optional_number()?, session.parameters.stack_limit);
    let count = limit(arguments.number('f')?, 0).min(lines.div_ceil(LINES_OF_A_CHOICE));
    let choices: Vec<_> = session
        .engine
        .machine()
        .choices()
        .take(count.saturating_add(1))
        .collect();
    for choice in choices.iter().take(count) {
        let (engine, label) = (&session.engine, choice.redofr.label);
        let place = format!(
            "{} ({})",
            engine.procedure_at(label).name,
            report::context(engine, label)
        );
        session
            .console
            .line(format_args!("{:#x}: {place}", choice.address));
        let slots = [
            choice.redoip,
            choice.redofr.address,
            choice.prevfr,
            choice.succip,
            choice.succfr,
        ];
        for (name, value) in ["redoip", "redofr", "prevfr", "succip", "succfr"]
            .into_iter()
            .zip(slots)
        {
            session.console.line(format_args!(" {name}: {value:#x}"));
        }
        if arguments.has('d') {
            print_variables(session, choice.redofr, None);
        }
    }
    match choices.len() {
        0 => say(session, "The nondet stack has no choices."),
        found if found > count => say(session, "<more stack frames snipped>"),
        _ => Ok(()),
    }
}

fn stack_registers(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    let registers = session.engine.machine().registers();
    let stacks = [
        ("sp", "det", registers.det_top, registers.det_base),
        (
            "maxfr",
            "nondet",
            registers.nondet_top,
            registers.nondet_base,
        ),
    ];
    for (name, stack, top, base) in stacks {
        session.console.line(format_args!(
            "{name:6} = {top:#x} ({} bytes of the {stack} stack)",
            top.abs_diff(base)
        ));
    }
    say(
        session,
        format_args!(
            "curfr  = {:#x}\nchoice = {:#x}",
            registers.frame, registers.choice
        ),
    )
}

fn all_registers(session: &mut Session, arguments: &Arguments) -> Outcome {
    stack_registers(session, arguments)?;
    let (machine, frame) = (session.engine.machine(), session.frame());
    session
        .console
        .line(format_args!("ip     = {:#x}", machine.registers().ip));
    for slot in 0..session.engine.procedure_at(frame.label).frame_size {
        session.console.line(format_args!(
            "slot {slot} = {:#x}",
            machine.slot(frame, vm_machine::bytecode::Slot(slot))
        ));
    }
    Ok(())
}

fn debug_variables(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    let event = session.engine.event();
    let (number, call) = (
        session.numbering.event(event.number),
        session.numbering.call(event.call.sequence),
    );
    say(
        session,
        format_args!(
            "trace event {number}, call sequence number {call}, call depth {}",
            event.call.depth
        ),
    )
}

fn variable_details(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    let types = &session.engine.machine().runtime().types;
    for variable in variables::visible(&session.engine, session.frame(), true) {
        let (type_name, word) = (
            types.name(variable.value.descriptor()),
            variable.value.word().0,
        );
        session.console.line(format_args!(
            "{variable}: slot {}, type {type_name}, word {word:#x}",
            variable.slot.0
        ));
    }
    Ok(())
}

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
