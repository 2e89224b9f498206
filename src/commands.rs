//! Wires each subcommand to the compiler, the machine and the debugger.

use std::io;

use vm_compiler::diagnostics::{Diagnostic, should_colour};
use vm_compiler::program::{ModuleId, Program};
use vm_debugger::MdbOptions;

use crate::adapter;
use crate::arguments::{Check, Command, Debug, Disassemble, Run, Test};
use crate::formats::{self, Format};
use crate::output::{Failure, print, print_error};
use crate::starting::{fingerprint, idle_machine, load, read, start, start_traced};

/// Gives the exit status.
pub fn execute(command: Command) -> Result<i32, Failure> {
    match command {
        Command::Run(arguments) => run(&arguments),
        Command::Check(arguments) => check(&arguments),
        Command::Disasm(arguments) => disassemble(&arguments).map(|()| 0),
        Command::Mdb(arguments) => debug(&arguments),
        Command::Dap => adapter::serve().map(|()| 0),
        Command::Test(arguments) => test(&arguments),
        Command::Aid(aid) => crate::assisting::execute(aid),
        Command::Tool(tool) => crate::measuring::execute(tool),
    }
}

fn run(arguments: &Run) -> Result<i32, Failure> {
    let launch = &arguments.launch;
    let program = load(launch.program(), &launch.sources, arguments.traced)?;
    let mut outside = launch.outside();
    if let Some(path) = &arguments.record {
        let recorded = outside.record_to(path, &fingerprint(program));
        recorded.map_err(|error| {
            Failure::error(format_args!("cannot record to {}: {error}", path.display()))
        })?;
    }
    Ok(start(program, &launch.code, launch.machine(outside, None))?.run())
}

fn debug(arguments: &Debug) -> Result<i32, Failure> {
    let mut options = MdbOptions::default();
    options.classic = arguments.classic;
    options.stable_ids = arguments.stable_ids;
    options.post_mortem = arguments.post_mortem;
    Ok(vm_debugger::mdb(start_traced(arguments)?, options))
}

fn test(arguments: &Test) -> Result<i32, Failure> {
    let program = load(&arguments.program, &arguments.sources, true)?;
    let failed = vm_debugger::run_saved_answers(program, &arguments.answers, &mut io::stdout());
    Ok(i32::from(failed.map_err(Failure::error)? > 0))
}

fn check(arguments: &Check) -> Result<i32, Failure> {
    if let Some(path) = &arguments.program {
        let program = read(path, &arguments.sources, false)?;
        return check_modules(program, &program.user_modules(), arguments.format);
    }
    let program = Program::new(arguments.sources.options(false)).map_err(Failure::error)?;
    let mut names: Vec<&str> = arguments
        .library
        .iter()
        .flatten()
        .map(String::as_str)
        .collect();
    if names.is_empty() {
        names = Vec::from_iter(vm_stdlib::module_names());
    }
    let load = |name| {
        program
            .load_library_module(name)
            .ok_or_else(|| Failure::usage(format_args!("the library has no module `{name}`")))
    };
    check_modules(
        &program,
        &names.into_iter().map(load).collect::<Result<Vec<_>, _>>()?,
        arguments.format,
    )
}

fn disassemble(arguments: &Disassemble) -> Result<(), Failure> {
    let program = load(&arguments.program, &arguments.sources, arguments.traced)?;
    let listing = start(program, &arguments.code, idle_machine())?.disassembly(arguments.library);
    print(&listing)
}

/// Prints all the errors and warnings of these modules, and gives the exit status.
fn check_modules(program: &Program, modules: &[ModuleId], format: Format) -> Result<i32, Failure> {
    vm_compiler::check(program, modules);
    let has_errors = program.error_count() > 0;
    let diagnostics = program.take_diagnostics();
    let print_each = |line: fn(&Program, &Diagnostic) -> String| {
        print(&String::from_iter(
            diagnostics.iter().map(|one| line(program, one)),
        ))
    };
    match format {
        Format::Human => print_error(&program.render(&diagnostics, should_colour())),
        Format::Short => print_each(formats::short)?,
        Format::Json => print_each(formats::json)?,
    }
    Ok(i32::from(has_errors))
}
