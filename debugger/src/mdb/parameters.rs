//! The settings that decide how mdb moves and what it prints.

use crate::engine::breakpoints::Scope;
use crate::engine::movement::PrintLevel;

/// Where the file and line stand in the report of an event or a level.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ContextPlace {
    Nowhere,
    Before,
    After,
    PreviousLine,
    NextLine,
}

pub struct Parameters {
    pub print_level: PrintLevel,
    pub scope: Scope,
    pub context: ContextPlace,
    pub goal_paths: bool,
    /// Whether a screenful of passing events is followed by `--more--`.
    pub scroll: bool,
    pub scroll_size: usize,
    /// In lines; 0 is no limit.
    pub stack_limit: usize,
    pub print_optionals: bool,
    pub list_lines: u32,
    pub list_path: Vec<String>,
    pub list_command: Option<String>,
    /// The files of passing and of failing runs.
    pub trace_counts: [Option<String>; 2],
}

impl Parameters {
    /// Scrolling is on if there is a terminal, whose height `rows` is.
    pub fn new(rows: Option<usize>) -> Parameters {
        let from_environment = std::env::var("LINES")
            .ok()
            .and_then(|lines| lines.parse().ok());
        Parameters {
            print_level: PrintLevel::Some,
            scope: Scope::Interface,
            context: ContextPlace::After,
            goal_paths: true,
            scroll: rows.is_some(),
            scroll_size: rows.or(from_environment).unwrap_or(24),
            stack_limit: 100,
            print_optionals: false,
            list_lines: 2,
            list_path: Vec::new(),
            list_command: None,
            trace_counts: [None, None],
        }
    }
}
