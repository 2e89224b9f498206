//! Diagnostics in the forms that editors parse: one line for each.

use clap::ValueEnum;
use serde_json::{Value as Json, json};
use vm_compiler::diagnostics::{Diagnostic, Location, Severity};
use vm_compiler::program::Program;

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// With excerpts of the source, on standard error
    #[default]
    Human,
    /// `FILE:LINE:COLUMN: error: MESSAGE`, on standard output
    Short,
    /// A JSON object on each line, on standard output
    Json,
}

fn severity(diagnostic: &Diagnostic) -> &'static str {
    match diagnostic.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    }
}

pub fn short(program: &Program, diagnostic: &Diagnostic) -> String {
    let Location { path, start, .. } = program.locate(diagnostic.span);
    let ((line, column), severity) = (start, severity(diagnostic));
    let text = format!("{path}:{line}:{column}: {severity}: {}", diagnostic.message);
    // A name in the message must not start a line of its own, or steer a terminal.
    text.replace(char::is_control, " ") + "\n"
}

fn place(location: &Location) -> Json {
    json!({
        "file": *location.path,
        "line": location.start.0,
        "column": location.start.1,
        "end_line": location.end.0,
        "end_column": location.end.1,
    })
}

pub fn json(program: &Program, diagnostic: &Diagnostic) -> String {
    let placed = |span, message: &str| {
        let mut object = place(&program.locate(span));
        object["message"] = message.into();
        object
    };
    let labels = diagnostic.labels.iter();
    let mut object = placed(diagnostic.span, &diagnostic.message);
    object["severity"] = severity(diagnostic).into();
    object["labels"] = labels.map(|(span, text)| placed(*span, text)).collect();
    object["notes"] = json!(diagnostic.notes);
    object["help"] = json!(diagnostic.help);
    format!("{object}\n")
}
