//! The command line of the tools that count and profile.

use std::path::PathBuf;

use clap::{Args, Subcommand, ValueEnum};

use crate::arguments::{Launch, Sources};

#[derive(Subcommand)]
#[command(rename_all = "snake_case")]
pub enum Tool {
    /// Run a program, and show where its time and memory went
    #[command(after_help = "Example:\n  vm profile --html profile.html prog.m input.txt")]
    Profile(Profile),
    /// Run a program, and count how often each of its events happens
    #[command(after_help = "Example:\n  vm mtc -o pass1 prog.m input.txt")]
    Mtc(Count),
    /// Add up trace counts
    #[command(after_help = "Example:\n  vm mtc_union -o passes pass1 pass2 pass3")]
    MtcUnion(Union),
    /// Subtract trace counts from others
    #[command(after_help = "Example:\n  vm mtc_diff -o extra fail pass1")]
    MtcDiff(Difference),
    /// Show trace counts
    #[command(after_help = "Example:\n  vm mslice -l 10 pass1")]
    Mslice(Slice),
    /// Compare the trace counts of passing and failing runs, to find suspicious code
    #[command(after_help = "Example:\n  vm mdice -l 10 passes fails")]
    Mdice(Dice),
    /// List the code that never ran
    #[command(after_help = "Example:\n  vm mcov -d --lcov coverage.info pass1 pass2")]
    Mcov(Coverage),
}

#[derive(Args)]
pub struct Profile {
    /// Write a page with a flame graph, callers, callees and the source
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
    /// Write folded stacks, which other flame graph tools read
    #[arg(long, value_name = "FILE")]
    pub folded: Option<PathBuf>,
    /// What the table is sorted by, and what the folded stacks count
    #[arg(long, value_name = "WHAT", default_value = "time")]
    pub measure: Measure,
    /// Show the N costliest procedures
    #[arg(short, long, value_name = "N", default_value_t = 15)]
    pub limit: usize,
    #[command(flatten)]
    pub launch: Launch,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Measure {
    Time,
    Words,
    Calls,
}

#[derive(Args)]
pub struct Count {
    /// Write the counts to FILE [default: .mercury_trace_counts.PROG.NUMBER]
    #[arg(short, long, value_name = "FILE")]
    pub output_file: Option<PathBuf>,
    /// Also list the events that never happened
    #[arg(short, long)]
    pub coverage_test: bool,
    /// Write to the first free one of FILE, FILE.1, FILE.2...
    #[arg(short, long, value_name = "FILE", conflicts_with = "output_file")]
    pub summary_file: Option<PathBuf>,
    /// After writing FILE.N, replace all those files by their union in FILE
    #[arg(
        long,
        value_name = "N",
        default_value_t = 20,
        requires = "summary_file"
    )]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    pub summary_count: u32,
    #[command(flatten)]
    pub launch: Launch,
}

#[derive(Args)]
pub struct Inputs {
    /// Name each file as it is read
    #[arg(short, long)]
    pub verbose: bool,
    /// Trace counts files, or files that list such files
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Union {
    /// Write the union to FILE
    #[arg(short, long, visible_alias = "out", value_name = "FILE")]
    pub output_file: PathBuf,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Difference {
    /// Write the difference to FILE
    #[arg(short, long, visible_alias = "out", value_name = "FILE")]
    pub output_file: PathBuf,
    /// The counts to subtract from
    pub first: PathBuf,
    /// The counts to subtract
    pub second: PathBuf,
}

#[derive(Args)]
pub struct Slice {
    /// Sort by count (c) and number of runs (t); a capital letter sorts downwards
    #[arg(short, long, value_name = "LETTERS", default_value = "C")]
    pub sort: String,
    #[command(flatten)]
    pub rows: Rows,
    /// A trace counts file, or a file that lists such files
    pub file: PathBuf,
}

#[derive(Args)]
pub struct Dice {
    /// Sort by pass (p), fail (f), their difference (d) and suspicion (s); a capital letter sorts downwards
    #[arg(short, long, value_name = "LETTERS", default_value = "S")]
    pub sort: String,
    /// How suspicion is worked out
    #[arg(long, default_value = "ratio")]
    pub formula: Formula,
    #[command(flatten)]
    pub rows: Rows,
    /// The trace counts of passing runs, or a file that lists such files
    pub pass: PathBuf,
    /// The same for failing runs
    pub fail: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Formula {
    /// Fail / (Pass + Fail)
    Ratio,
    /// By the numbers of runs that have the event, however often
    Ochiai,
}

#[derive(Args)]
pub struct Rows {
    /// Show only the first N rows
    #[arg(short, long, visible_alias = "top", value_name = "N")]
    pub limit: Option<usize>,
    /// Show only this module and its submodules
    #[arg(short, long)]
    pub module: Option<String>,
    /// Cut procedures' names to N characters; 0 is no limit
    #[arg(short = 'n', long, value_name = "N", default_value_t = 0)]
    pub max_name_column_width: usize,
    /// The same for ports and paths
    #[arg(short = 'p', long, value_name = "N", default_value_t = 0)]
    pub max_path_column_width: usize,
    /// The same for files and lines
    #[arg(short = 'f', long, value_name = "N", default_value_t = 0)]
    pub max_file_column_width: usize,
}

#[derive(Args)]
pub struct Coverage {
    /// List every event that never happened, not just whole procedures
    #[arg(short, long)]
    pub detailed: bool,
    /// Only this module and its submodules; may be repeated
    #[arg(short, long = "module", value_name = "MODULE")]
    pub modules: Vec<String>,
    /// Write the list to FILE
    #[arg(short, long, value_name = "FILE")]
    pub output_file: Option<PathBuf>,
    /// Also write the coverage in the format that `genhtml` reads
    #[arg(long, value_name = "FILE")]
    pub lcov: Option<PathBuf>,
    #[command(flatten)]
    pub inputs: Inputs,
    #[command(flatten, next_help_heading = "For finding the program again")]
    pub sources: Sources,
}
