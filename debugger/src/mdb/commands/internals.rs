//! The commands that show the machine's own structures.

use super::output::say;
use super::printing::print_variables;
use super::stack::limit;
use crate::console::options::{Arguments, Flag};
use crate::engine::variables;
use crate::mdb::command::{Command, Outcome};
use crate::mdb::{Session, report};

const NONDET_FLAGS: &[Flag] = &[
    Flag::new('d', "detailed", "show the variables of each choice's frame"),
    Flag::with_value('f', "frames", "N", "look at only the top N choices"),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("nondet_stack", "[LINES]", nondet_stack,
        "Lists the choices that backtracking can resume, newest first, with their fixed slots.").flags(&[NONDET_FLAGS]),
    Command::new("stack_regs", "", stack_registers, "Prints the registers that point into the two stacks."),
    Command::new("all_regs", "", all_registers, "Prints every register, and the slots of the chosen frame."),
    Command::new("debug_vars", "", debug_variables, "Prints the event number, call number and depth."),
    Command::new("var_details", "", variable_details, "Prints the slot, type and machine word of each variable."),
];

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
