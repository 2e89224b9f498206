//! A checked program, linked into a machine of its own: what every way of running starts from.

use std::fmt::Display;
use std::path::Path;

use vm_compiler::link::{LinkError, LinkOptions, Linker, TraceLevel};
use vm_compiler::program::Program;
use vm_compiler::prompt;
use vm_machine::interpreter::{Machine, Stop, Watch};

/// The exit status after an uncaught exception or a fault.
const FAILURE: i32 = 1;

pub struct Process<'p> {
    pub(crate) program: &'p Program,
    pub(crate) linker: Linker<'p>,
    pub(crate) machine: Machine,
}

impl<'p> Process<'p> {
    /// Links what `main` reaches, and prepares its call.
    pub fn start(
        program: &'p Program,
        options: LinkOptions,
        machine: Machine,
    ) -> Result<Self, LinkError> {
        let mut process = Process::idle(program, options, machine);
        let entry = process.linker.main(&mut process.machine)?;
        process.machine.start(entry, &[]);
        Ok(process)
    }

    /// One with no code yet. The goals that a user types into it have no events.
    pub(crate) fn idle(program: &'p Program, mut options: LinkOptions, machine: Machine) -> Self {
        let typed = (prompt::GOAL_MODULE.into(), TraceLevel::None);
        options.module_levels.push(typed);
        Process {
            program,
            linker: Linker::new(program, options),
            machine,
        }
    }

    /// The bytecode of the program's own modules, and of the library if asked, as text.
    pub fn disassembly(&self, with_library: bool) -> String {
        self.linker.disassemble(&self.machine, with_library)
    }

    /// Runs the program to its end, and gives its exit status.
    pub fn run(mut self) -> i32 {
        let stop = self.machine.resume(&Watch::NOTHING);
        self.conclude(&stop, true)
    }

    /// The files of the program's own modules.
    pub(crate) fn source_paths(&self) -> Vec<&'p Path> {
        self.program
            .user_modules()
            .into_iter()
            .map(|module| Path::new(self.program.module_source(module).0))
            .collect()
    }

    /// Tells the user what there is to tell about the end of a run, and gives the exit status.
    pub(crate) fn conclude(&mut self, stop: &Stop, with_stack_dump: bool) -> i32 {
        let status = match stop {
            Stop::Event(_) | Stop::Succeeded(_) => self.machine.runtime().outside.exit_status(),
            Stop::Halted(status) => *status,
            Stop::Failed => self.complain("vm: main failed"),
            Stop::Fault(reason) => self.complain(format_args!("vm: {reason}")),
            Stop::Uncaught { exception, .. } => {
                let dump = with_stack_dump.then(|| self.machine.stack_dump());
                self.report_exception(*exception);
                if let Some(dump) = dump {
                    self.complain(format_args!("Stack dump follows:\n{}", dump.trim_end()));
                }
                FAILURE
            }
        };
        match self.machine.runtime_mut().outside.flush() {
            Ok(()) => status,
            Err(error) => self.complain(format_args!("vm: {error}")),
        }
    }

    /// The library words the report, since it knows its own exceptions.
    fn report_exception(&mut self, exception: u64) {
        match self.linker.exception_reporter(&mut self.machine) {
            Ok(reporter) => _ = self.machine.call(reporter, &[exception]),
            Err(error) => {
                _ = self.complain(format_args!(
                    "Uncaught Mercury exception, which cannot be shown: {error}"
                ))
            }
        }
    }

    fn complain(&self, message: impl Display) -> i32 {
        // With standard error gone, the exit status is all that can be said.
        let _ = self
            .machine
            .runtime()
            .outside
            .console()
            .write_error(format!("{message}\n").as_bytes());
        FAILURE
    }
}
