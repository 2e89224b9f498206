//! The subcommands that help with writing a program: the REPL, documentation, shell completions.

use std::path::PathBuf;

use clap::{Args, CommandFactory, Subcommand};
use clap_complete::Shell;
use vm_compiler::documentation::{self, Manual};
use vm_compiler::program::Program;
use vm_debugger::ReplOptions;
use vm_machine::heap::HeapSettings;
use vm_machine::interpreter::{Limits, Machine};
use vm_machine::outside::Outside;
use vm_machine::runtime::Runtime;

use crate::arguments::{CommandLine, Sources, TESTING, size};
use crate::output::{Failure, print};

#[derive(Subcommand)]
pub enum Aid {
    /// Try goals, expressions and definitions at a prompt
    #[command(after_help = "Example:\n  vm repl prog.m\n  echo 'X = 6 * 7.' | vm repl")]
    Repl(Repl),
    /// Print the declarations and comments of a module, or of one name
    #[command(after_help = "Example:\n  vm doc list.foldl")]
    Doc(Documentation),
    /// Print a script with which a shell completes vm's arguments
    #[command(after_help = "Example:\n  source <(vm completions bash)")]
    Completions { shell: Shell },
}

#[derive(Args)]
pub struct Repl {
    #[command(flatten)]
    sources: Sources,
    /// Show the prompts and the input even when the input is no terminal
    #[arg(long)]
    echo: bool,
    /// The most memory for the two stacks
    #[arg(long, value_name = "SIZE", value_parser = size, default_value = "1G")]
    max_stack: usize,
    /// The most memory for live data
    #[arg(long, value_name = "SIZE", value_parser = size, default_value = "2G")]
    max_heap: usize,
    /// Collect garbage every few allocations
    #[arg(long, help_heading = TESTING)]
    collect_often: bool,
    /// A module to load first: `prog.m`, or `prog`. It needs no `main`
    #[arg(value_name = "PROG")]
    program: Option<PathBuf>,
}

#[derive(Args)]
pub struct Documentation {
    /// Also look for modules in DIR
    #[arg(short = 'I', long = "search-directory", value_name = "DIR")]
    directories: Vec<PathBuf>,
    /// A module, a name in one, a bare name, or a source file. Without it, lists the library
    #[arg(value_name = "MODULE[.NAME]")]
    topic: Option<String>,
}

/// Gives the exit status.
pub fn execute(aid: Aid) -> Result<i32, Failure> {
    match aid {
        Aid::Repl(arguments) => repl(&arguments),
        Aid::Doc(arguments) => print(&document(arguments)?).map(|()| 0),
        Aid::Completions { shell } => print(&completions(shell)).map(|()| 0),
    }
}

fn repl(arguments: &Repl) -> Result<i32, Failure> {
    let mut options = arguments.sources.options(false);
    options.search_directories.push(PathBuf::new());
    let program = Box::leak(Box::new(Program::new(options).map_err(Failure::error)?));
    let heap = HeapSettings {
        limit: arguments.max_heap,
        stress: arguments.collect_often,
    };
    let mut machine = Machine::new(Runtime::new(heap, Outside::new("repl", Vec::new())));
    machine.set_limits(Limits {
        stack: arguments.max_stack,
        ..Limits::default()
    });
    let mut options = ReplOptions::default();
    options.echo = arguments.echo;
    let file = arguments.program.as_deref();
    Ok(vm_debugger::repl(program, file, machine, options))
}

fn document(arguments: Documentation) -> Result<String, Failure> {
    let Some(topic) = &arguments.topic else {
        return Ok(documentation::library_index());
    };
    let manual = Manual {
        directories: [vec![PathBuf::new()], arguments.directories].concat(),
        open: Vec::new(),
    };
    manual.look_up(topic).map_err(Failure::error)
}

/// The generator panics if its writer fails, so it writes to memory.
fn completions(shell: Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut CommandLine::command(), "vm", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}
