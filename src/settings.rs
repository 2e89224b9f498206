//! Turns arguments into the settings of the compiler and the machine.

use std::path::Path;

use vm_compiler::link::{LinkOptions, TraceLevel};
use vm_compiler::optimise::PASSES;
use vm_compiler::program::{Options, Program};
use vm_machine::heap::HeapSettings;
use vm_machine::interpreter::{Limits, Machine};
use vm_machine::outside::Outside;
use vm_machine::runtime::Runtime;

use crate::arguments::{Code, Launch, Sources};
use crate::output::Failure;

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
        let mut options = LinkOptions {
            disabled_passes,
            ..LinkOptions::default()
        };
        if program.options.traced {
            (options.trace, options.module_levels) = (TraceLevel::Deep, self.module_levels.clone());
        }
        Ok(options)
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
