//! From a path to a program that is checked, linked and ready to run.

use std::collections::BTreeSet;
use std::path::Path;

use vm_compiler::diagnostics::should_colour;
use vm_compiler::link::LinkOptions;
use vm_compiler::program::Program;
use vm_debugger::Process;
use vm_machine::heap::HeapSettings;
use vm_machine::interpreter::Machine;
use vm_machine::outside::Outside;
use vm_machine::runtime::Runtime;

use crate::arguments::{Code, Debug, Sources};
use crate::output::Failure;

/// For a program that is about to run, whose output is not to be mixed with warnings.
pub fn load(path: &Path, sources: &Sources, traced: bool) -> Result<&'static Program, Failure> {
    let program = read(path, sources, traced)?;
    vm_compiler::check(program, &program.user_modules());
    refuse_errors(program)?;
    Ok(program)
}

/// The program lives as long as the process, which saves the time to free it.
pub fn read(path: &Path, sources: &Sources, traced: bool) -> Result<&'static Program, Failure> {
    let program = Program::load(path, sources.options(traced)).map_err(Failure::error)?;
    Ok(Box::leak(Box::new(program)))
}

/// Takes the diagnostics so far, and fails with them if any is an error.
fn refuse_errors(program: &Program) -> Result<(), Failure> {
    let has_errors = program.error_count() > 0;
    let diagnostics = program.take_diagnostics();
    match has_errors {
        true => Err(Failure::rendered(
            program.render(&diagnostics, should_colour()),
        )),
        false => Ok(()),
    }
}

pub fn start<'p>(
    program: &'p Program,
    code: &Code,
    machine: Machine,
) -> Result<Process<'p>, Failure> {
    start_with(program, code.link_options(program)?, machine)
}

pub fn start_with(
    program: &Program,
    options: LinkOptions,
    machine: Machine,
) -> Result<Process<'_>, Failure> {
    let started = Process::start(program, options, machine);
    // The library is checked as it is reached, so linking can find errors too.
    refuse_errors(program)?;
    started.map_err(Failure::error)
}

pub fn start_traced(arguments: &Debug) -> Result<Process<'static>, Failure> {
    let launch = &arguments.launch;
    let program = load(launch.program(), &launch.sources, true)?;
    let mut outside = launch.outside();
    if let Some(path) = &arguments.replay {
        let replayed = outside.replay_from(path, &fingerprint(program));
        replayed.map_err(|error| {
            Failure::error(format_args!("cannot replay {}: {error}", path.display()))
        })?;
    }
    start(
        program,
        &launch.code,
        launch.machine(outside, arguments.max_history),
    )
}

/// For code that is only looked at.
pub fn idle_machine() -> Machine {
    Machine::new(Runtime::new(HeapSettings::default(), Outside::default()))
}

/// Identifies the program in a recording, so its form must never change: a line for each of
/// its own modules and trace flags, in order.
pub fn fingerprint(program: &Program) -> Vec<u8> {
    let modules = program.user_modules().into_iter().map(|module| {
        let (name, (_, text)) = (program.module(module).name, program.module_source(module));
        let checksum = crc32fast::hash(text.as_bytes());
        format!("module {name} {} {checksum:08x}\n", text.len())
    });
    let flags = program.options.trace_flags.iter();
    let flags = flags.map(|flag| format!("flag {flag}\n"));
    let lines: BTreeSet<String> = modules.chain(flags).collect();
    lines.into_iter().collect::<String>().into_bytes()
}
