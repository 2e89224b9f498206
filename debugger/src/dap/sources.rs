//! Source files, lines and columns, as the client names them.

use std::path::{self, Path, PathBuf};

use serde_json::{Value as Json, json};
use vm_machine::bytecode::LabelId;

use super::fields::Fields;
use super::wire::Reply;
use crate::engine::{Engine, frames};

/// The numbers that the client gives to the first line and the first column.
#[derive(Clone, Copy)]
pub struct Origin {
    pub line: u32,
    pub column: u32,
}

impl Origin {
    pub const USUAL: Origin = Origin { line: 1, column: 1 };

    pub fn of_client(arguments: &Json) -> Reply<Origin> {
        if arguments.optional("pathFormat")? == Some("uri") {
            return Err("sources are named by paths here, not by URIs".into());
        }
        let first = |name| Reply::Ok(u32::from(arguments.optional(name)? != Some(false)));
        Ok(Origin {
            line: first("linesStartAt1")?,
            column: first("columnsStartAt1")?,
        })
    }

    pub fn line_from_client(self, line: usize) -> u32 {
        (line as u32).saturating_add(1 - self.line)
    }

    pub fn line_for_client(self, line: u32) -> u32 {
        line.saturating_sub(1 - self.line)
    }

    /// An object with the source, line and column of a label, as stack frames have them.
    pub fn locate(self, engine: &Engine, label: LabelId) -> Json {
        let (file, line) = frames::location(engine, label);
        let source = match engine.procedure_at(label).name.in_library {
            true => library_source(&file),
            false => own_path(engine, &file)
                .map(|path| json!({"name": *file, "path": path.to_string_lossy()})),
        };
        match source {
            Some(source) => {
                json!({"source": source, "line": self.line_for_client(line), "column": self.column})
            }
            None => json!({"line": 0, "column": 0}),
        }
    }
}

/// Labels know a file only by its bare name. One that `pragma source_file` gave is looked for
/// beside the program's modules.
fn own_path(engine: &Engine, file: &str) -> Option<PathBuf> {
    let paths = engine.process.source_paths();
    let module = paths.iter().find(|path| path.ends_with(file));
    let mut beside = paths.iter().map(|path| path.with_file_name(file));
    let found = match module {
        Some(path) => path.to_path_buf(),
        None => beside.find(|path| path.is_file())?,
    };
    path::absolute(found).ok()
}

/// The name by which labels know this file, if it is one of the program's own.
pub fn own_name<'f>(engine: &Engine, path: &'f str) -> Option<&'f str> {
    let name = Path::new(path).file_name()?.to_str()?;
    let own = own_path(engine, name)?.canonicalize().ok()?;
    (Path::new(path).canonicalize().ok()? == own).then_some(name)
}

/// The library has no files. A reference to one of its modules is its position, counted from 1.
fn library_source(file: &str) -> Option<Json> {
    let module = file.strip_suffix(".m")?;
    let index = vm_stdlib::module_names().position(|name| name == module)?;
    Some(json!({
        "name": file,
        "sourceReference": index + 1,
        "origin": "standard library",
        "presentationHint": "deemphasize",
    }))
}

pub fn source(arguments: &Json) -> Reply {
    let inner = arguments["source"].optional("sourceReference")?;
    let reference: usize = inner.map_or_else(|| arguments.required("sourceReference"), Ok)?;
    let module = (reference.checked_sub(1)).and_then(|index| vm_stdlib::module_names().nth(index));
    let text = module.and_then(vm_stdlib::source);
    Ok(json!({"content": text.ok_or("there is no such source")?}))
}
