//! Writes counts in Mercury's format.

use std::fmt;

use vm_grammar::{push_escaped, quote_string};

use super::{Counts, HEADER, History};

/// The text of a counts file.
impl fmt::Display for Counts {
    fn fmt(&self, file: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(file, "{HEADER}\n{}.", self.history)?;
        let is_one_run = matches!(self.history, History::Run { .. });
        let mut place = (None, None);
        for (name, procedure) in &self.procedures {
            if place.0 != Some(&name.module) {
                writeln!(file, "module {}", quoted(&name.module))?;
            }
            if place != (Some(&name.module), Some(&procedure.file)) {
                writeln!(file, "file {}", quoted(&procedure.file))?;
            }
            place = (Some(&name.module), Some(&procedure.file));
            file.write_str(if name.is_function { "fproc" } else { "pproc" })?;
            if let Some(module) = &name.declared_in {
                write!(file, "decl {}", quoted(module))?;
            }
            let quoted_name = quoted(&name.name);
            writeln!(file, " {quoted_name} {} {}", name.argument_count, name.mode)?;
            for (label, count) in &procedure.labels {
                write!(file, "{label} {}", count.line)?;
                match (is_one_run, count.events) {
                    (true, 0) => writeln!(file)?,
                    (true, events) => writeln!(file, " {events}")?,
                    (false, events) => writeln!(file, " {events} {}", count.runs)?,
                }
            }
        }
        Ok(())
    }
}

impl fmt::Display for History {
    fn fmt(&self, file: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            History::Run {
                is_complete,
                program,
            } => {
                let extent = if *is_complete { "all" } else { "nonzero" };
                let program = quote_string(program);
                write!(
                    file,
                    "single_file(base_count_file_type(user_{extent}, {program}))"
                )
            }
            History::Union(runs, kinds) => {
                let kinds = Vec::from_iter(kinds.iter().map(History::to_string));
                write!(file, "union_file({runs}, [{}])", kinds.join(", "))
            }
            History::Difference(parts) => write!(file, "diff_file({}, {})", parts[0], parts[1]),
        }
    }
}

fn quoted(name: &str) -> String {
    let mut text = String::from("'");
    for character in name.chars() {
        push_escaped(&mut text, character);
    }
    text + "'"
}
