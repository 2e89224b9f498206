//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Args, Parser, Subcommand};
use vm_compiler::link::TraceLevel;
use vm_compiler::optimise::PASSES;

use crate::formats::Format;

/// A virtual machine and time-travelling debugger for Mercury.
#[derive(Parser)]
#[command(name = "vm", version)]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Command,
}

impl CommandLine {
    /// Exits after wrong usage, or after printing help.
    pub fn read() -> CommandLine {
        CommandLine::try_parse().unwrap_or_else(|mut error| {
            let word = error.get(ContextKind::InvalidSubcommand);
            let source = word
                .map(ToString::to_string)
                .filter(|word| word.ends_with(".m"));
            if let (ErrorKind::InvalidSubcommand, Some(source)) = (error.kind(), source) {
                let tip = format!("to run it, use 'vm run {source}'");
                error.insert(
                    ContextKind::Suggested,
                    ContextValue::StyledStrs(vec![tip.into()]),
                );
            }
            error.exit()
        })
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Run a program
    #[command(after_help = "Example:\n  vm run -I lib prog.m input.txt")]
    Run(Run),
    /// Report a program's errors and warnings, without running it
    #[command(after_help = "Example:\n  vm check prog.m")]
    Check(Check),
    /// Print a program's bytecode
    #[command(after_help = "Example:\n  vm disasm --traced prog.m")]
    Disasm(Disassemble),
    /// Debug a program
    #[command(after_help = "Example:\n  vm mdb --post-mortem prog.m input.txt")]
    Mdb(Debug),
    /// Serve an editor with the Debug Adapter Protocol, on standard input and output
    #[command(
        after_help = "Example:\n  vm dap\n\nThe editor starts this command, and names the program in its launch request."
    )]
    Dap,
    /// Run the answers that `dd --answers FILE` saved, as regression tests
    #[command(after_help = "Example:\n  vm test prog.m prog.answers")]
    Test(Test),
    #[command(flatten)]
    Aid(crate::assisting::Aid),
    #[command(flatten)]
    Tool(crate::measuring::arguments::Tool),
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub launch: Launch,
    /// Save the run's I/O in FILE, for `vm mdb --replay`
    #[arg(long, value_name = "FILE")]
    pub record: Option<PathBuf>,
    /// Run the code that the debugger would run, without stopping
    #[arg(long, help_heading = TESTING)]
    pub traced: bool,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub sources: Sources,
    /// How to print errors and warnings
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
    /// Check these modules of the library instead, or all of them
    #[arg(long, value_name = "MODULE", num_args = 0.., conflicts_with = "program", help_heading = TESTING)]
    pub library: Option<Vec<String>>,
    /// The main module: `prog.m`, or `prog`
    #[arg(value_name = "PROG", required_unless_present = "library")]
    pub program: Option<PathBuf>,
}

#[derive(Args)]
pub struct Disassemble {
    #[command(flatten)]
    pub sources: Sources,
    #[command(flatten)]
    pub code: Code,
    /// Print the code that the debugger runs
    #[arg(long)]
    pub traced: bool,
    /// Also print the library's procedures that the program reaches
    #[arg(long)]
    pub library: bool,
    /// The main module: `prog.m`, or `prog`
    #[arg(value_name = "PROG")]
    pub program: PathBuf,
}

#[derive(Args)]
pub struct Debug {
    #[command(flatten)]
    pub launch: Launch,
    /// Keep mdb's own defaults: I/O tabling waits for `table_io start`, and `goto` does not go back
    #[arg(long)]
    pub classic: bool,
    /// Print event and call numbers as E1, C1... in order of first appearance
    #[arg(long)]
    pub stable_ids: bool,
    /// Run until an exception that nothing catches, and stop where it is thrown
    #[arg(long)]
    pub post_mortem: bool,
    /// Debug the run that `vm run --record FILE` saved, without touching the outside
    #[arg(long, value_name = "FILE", conflicts_with = "classic")]
    pub replay: Option<PathBuf>,
    /// The most memory for going back, such as 1G [default: 256M]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    pub max_history: Option<usize>,
}

#[derive(Args)]
pub struct Test {
    #[command(flatten)]
    pub sources: Sources,
    /// The main module: `prog.m`, or `prog`
    #[arg(value_name = "PROG")]
    pub program: PathBuf,
    /// The saved answers
    #[arg(value_name = "FILE")]
    pub answers: PathBuf,
}

pub const TESTING: &str = "For testing vm itself";

/// How modules are found and checked.
#[derive(Args)]
pub struct Sources {
    /// Also look for imported modules in DIR
    #[arg(short = 'I', long = "search-directory", value_name = "DIR")]
    pub directories: Vec<PathBuf>,
    /// Infer the types, modes and determinism of local predicates that declare none
    #[arg(long)]
    pub infer_all: bool,
    /// Turn on the trace goals with `compile_time(flag("NAME"))`
    #[arg(long = "trace-flag", value_name = "NAME")]
    pub trace_flags: Vec<String>,
}

/// How code is generated.
#[derive(Args)]
pub struct Code {
    /// Which events a module has under the debugger: none, shallow or deep [default: deep]
    #[arg(long = "trace", value_name = "MODULE=LEVEL", value_parser = module_level)]
    pub module_levels: Vec<(String, TraceLevel)>,
    /// Leave out an optimisation
    #[arg(long = "no-optimise", value_name = "PASS", value_parser = passes(), help_heading = TESTING)]
    pub disabled_passes: Vec<String>,
}

/// What `run` and `mdb` have in common.
#[derive(Args)]
pub struct Launch {
    #[command(flatten)]
    pub sources: Sources,
    #[command(flatten)]
    pub code: Code,
    /// The most memory for the two stacks, such as 64M [default: 4G]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    pub max_stack: Option<usize>,
    /// The most memory for live data, such as 500M [default: 4G]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    pub max_heap: Option<usize>,
    /// Collect garbage every few allocations
    #[arg(long, help_heading = TESTING)]
    pub collect_often: bool,
    /// The main module (`prog.m`, or `prog`), and then the program's own arguments
    #[arg(value_names = ["PROG", "ARGS"], required = true, num_args = 1.., trailing_var_arg = true)]
    pub program_and_arguments: Vec<OsString>,
}

fn passes() -> PossibleValuesParser {
    PossibleValuesParser::new(PASSES.iter().copied().chain(["all"]))
}

/// A number of bytes, with an optional binary unit.
pub fn size(text: &str) -> Result<usize, String> {
    let (digits, unit) = text.split_at(
        text.find(|c: char| !c.is_ascii_digit())
            .unwrap_or(text.len()),
    );
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|known| *known == unit.to_uppercase().trim_end_matches('B'));
    let bytes = digits
        .parse::<usize>()
        .ok()
        .zip(power)
        .and_then(|(count, power)| count.checked_mul(1 << (10 * power)));
    bytes
        .filter(|&bytes| bytes > 0)
        .ok_or_else(|| "expected a size such as 800K, 64M or 2G".into())
}

fn module_level(text: &str) -> Result<(String, TraceLevel), String> {
    match text.split_once('=') {
        Some((module, "none")) => Ok((module.into(), TraceLevel::None)),
        Some((module, "shallow")) => Ok((module.into(), TraceLevel::Shallow)),
        Some((module, "deep")) => Ok((module.into(), TraceLevel::Deep)),
        _ => Err("expected MODULE=none, MODULE=shallow or MODULE=deep".into()),
    }
}
