//! Wires each subcommand to the compiler, the machine and the debugger.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use vm_compiler::diagnostics::{Diagnostic, should_colour};
use vm_compiler::link::{LinkOptions, TraceLevel};
use vm_compiler::optimise::PASSES;
use vm_compiler::program::{ModuleId, Options, Program};
use vm_debugger::{MdbOptions, Process};
use vm_machine::heap::HeapSettings;
use vm_machine::interpreter::{Limits, Machine};
use vm_machine::outside::Outside;
use vm_machine::runtime::Runtime;

use crate::adapter;
use crate::arguments::{Check, Code, Command, Debug, Disassemble, Launch, Run, Sources, Test};
use crate::formats::{self, Format};

/// Why a command could not do its work.
pub struct Failure {
    /// Whole lines, for standard error.
    text: String,
    status: i32,
}

impl Failure {
    pub fn error(message: impl Display) -> Failure {
        Failure {
            text: format!("vm: {message}\n"),
            status: 1,
        }
    }

    fn usage(message: impl Display) -> Failure {
        Failure {
            status: 2,
            ..Failure::error(message)
        }
    }

    pub fn text(self) -> String {
        self.text
    }

    /// Prints the text, and gives the exit status.
    pub fn report(self) -> i32 {
        print_error(&self.text);
        self.status
    }
}

/// With standard error gone, the exit status is all that can be said.
pub fn print_error(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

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
    let machine = Machine::new(Runtime::new(HeapSettings::default(), Outside::default()));
    let listing = start(program, &arguments.code, machine)?.disassembly(arguments.library);
    print(&listing)
}

/// Prints on standard output, whose reader may have had enough.
pub fn print(text: &str) -> Result<(), Failure> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::error(error)),
        _ => Ok(()),
    }
}

/// For a program that is about to run, whose output is not to be mixed with warnings.
pub fn load(path: &Path, sources: &Sources, traced: bool) -> Result<&'static Program, Failure> {
    let program = read(path, sources, traced)?;
    vm_compiler::check(program, &program.user_modules());
    refuse_errors(program)?;
    Ok(program)
}

/// The program lives as long as the process, which saves the time to free it.
fn read(path: &Path, sources: &Sources, traced: bool) -> Result<&'static Program, Failure> {
    let program = Program::load(path, sources.options(traced)).map_err(Failure::error)?;
    Ok(Box::leak(Box::new(program)))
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

/// Takes the diagnostics so far, and fails with them if any is an error.
fn refuse_errors(program: &Program) -> Result<(), Failure> {
    let has_errors = program.error_count() > 0;
    let diagnostics = program.take_diagnostics();
    match has_errors {
        true => Err(Failure {
            text: program.render(&diagnostics, should_colour()),
            status: 1,
        }),
        false => Ok(()),
    }
}

fn start<'p>(program: &'p Program, code: &Code, machine: Machine) -> Result<Process<'p>, Failure> {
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

/// Identifies the program in a recording, so its form must never change: a line for each of
/// its own modules and trace flags, in order.
fn fingerprint(program: &Program) -> Vec<u8> {
    let modules = program.user_modules().into_iter().map(|module| {
        let (name, (_, text)) = (program.module(module).name, program.module_source(module));
        format!(
            "module {name} {} {:08x}
",
            text.len(),
            crc32fast::hash(text.as_bytes())
        )
    });
    let flags = program.options.trace_flags.iter().map(|flag| {
        format!(
            "flag {flag}
"
        )
    });
    let lines: BTreeSet<String> = modules.chain(flags).collect();
    lines.into_iter().collect::<String>().into_bytes()
}

impl Sources {
    pub fn options(&self, traced: bool) -> Options {
        Options {
            search_directories: self.directories.clone(),
            infer_all: self.infer_all,
            trace_flags: self.trace_flags.clone(),
            traced,
            precompiled_library: include_bytes!(concat!(env!("OUT_DIR"), "/library")),
        }
    }
}

impl Code {
    pub fn link_options(&self, program: &Program) -> Result<LinkOptions, Failure> {
        let is_own = |name: &str| {
            program
                .user_modules()
                .iter()
                .any(|&module| program.module(module).name.as_str() == name)
        };
        if let Some((name, _)) = self.module_levels.iter().find(|(name, _)| !is_own(name)) {
            return Err(Failure::usage(format_args!(
                "--trace: the program has no module `{name}` of its own"
            )));
        }
        let is_disabled = |pass: &&str| {
            self.disabled_passes
                .iter()
                .any(|name| name == "all" || name == pass)
        };
        let disabled_passes = PASSES
            .iter()
            .copied()
            .filter(is_disabled)
            .map(String::from)
            .collect();
        Ok(match program.options.traced {
            true => LinkOptions {
                trace: TraceLevel::Deep,
                module_levels: self.module_levels.clone(),
                disabled_passes,
                probes: None,
            },
            false => LinkOptions {
                trace: TraceLevel::None,
                module_levels: Vec::new(),
                disabled_passes,
                probes: None,
            },
        })
    }
}

impl Launch {
    pub fn program(&self) -> &Path {
        Path::new(&self.program_and_arguments[0])
    }

    pub fn outside(&self) -> Outside {
        let path = self.program().to_string_lossy();
        let arguments = self.program_and_arguments[1..]
            .iter()
            .map(|argument| argument.as_encoded_bytes().to_vec());
        Outside::new(
            path.strip_suffix(".m").unwrap_or(&path),
            arguments.collect(),
        )
    }

    pub fn machine(&self, outside: Outside, history: Option<usize>) -> Machine {
        let heap = HeapSettings {
            limit: self.max_heap.unwrap_or(HeapSettings::default().limit),
            stress: self.collect_often,
        };
        let mut machine = Machine::new(Runtime::new(heap, outside));
        let usual = Limits::default();
        machine.set_limits(Limits {
            stack: self.max_stack.unwrap_or(usual.stack),
            history: history.unwrap_or(usual.history),
        });
        machine
    }
}
