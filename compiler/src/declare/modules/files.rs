//! Finds source files, and reads them into the program.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::{fmt, fs};

use vm_grammar::items::{Item, ItemKind};
use vm_grammar::{EncodingFault, FileId, Reader, Span, Symbol, decode_source};

use crate::diagnostics::Diagnostic;
use crate::program::Program;

/// The size of the largest source file, in bytes. Decoded, it is still within a span's reach.
const LARGEST_FILE: u64 = 256 << 20;

/// Why there is no program at all.
#[derive(Debug)]
pub struct LoadError(pub(crate) String);

impl fmt::Display for LoadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for LoadError {}

/// The file that a program's name stands for. `prog` means `prog.m`, even beside an executable `prog`.
pub(crate) fn main_file(path: &Path) -> PathBuf {
    let extended = path.with_added_extension("m");
    if !has_source_name(path) && (extended.is_file() || !path.exists()) {
        extended
    } else {
        path.to_owned()
    }
}

fn has_source_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "m")
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    fs::File::open(path)?
        .take(LARGEST_FILE + 1)
        .read_to_end(&mut bytes)?;
    if bytes.len() as u64 > LARGEST_FILE {
        return Err(io::Error::other(format!(
            "it is larger than {} MiB",
            LARGEST_FILE >> 20
        )));
    }
    Ok(bytes)
}

pub(super) fn read(program: &Program, path: &Path) -> Result<FileId, LoadError> {
    let failure = |reason: &str| LoadError(format!("cannot read {}: {reason}", path.display()));
    let bytes = read_bytes(path).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => failure("there is no such file"),
        io::ErrorKind::IsADirectory => failure("it is a directory"),
        _ => failure(&error.to_string()),
    })?;
    let decoded = decode_source(&bytes);
    if let Some((EncodingFault::Binary, _)) = decoded.fault {
        return Err(failure(
            "it holds null bytes, so it is not text, or is UTF-16 without a byte-order mark",
        ));
    }
    let file = program
        .sources
        .add(&path.to_string_lossy(), decoded.text.into());
    if let Some((fault, offset)) = decoded.fault {
        let (start, end) = (offset as u32, offset as u32);
        let span = Span { file, start, end };
        let diagnostic = match fault {
            EncodingFault::Damaged(encoding) => Diagnostic::error(
                span,
                format!("this file is marked as {encoding}, but is not"),
            ),
            _ => Diagnostic::warning(
                span,
                "this file is not UTF-8, so it was read as Windows-1252",
            ),
        };
        program.report(diagnostic.help("save it as UTF-8"));
    }
    Ok(file)
}

/// Reads a file, reporting any failure at the place that asks for it.
pub(super) fn read_for(program: &Program, place: Span, path: &Path) -> Option<FileId> {
    read(program, path)
        .map_err(|error| program.report(Diagnostic::error(place, error.0)))
        .ok()
}

/// Reads the file that `place` names, relative to the file that `place` is in.
pub(crate) fn read_beside(program: &Program, place: Span, path: &str) -> Option<FileId> {
    let beside = Path::new(&*program.sources.file(place.file).path).with_file_name("");
    read_for(program, place, &beside.join(path))
}

/// `a.b.m` in the first directory that has it.
pub(super) fn named_after(program: &Program, module: Symbol) -> Option<PathBuf> {
    let directories = program.search_directories().into_iter();
    directories
        .map(|directory| directory.join(format!("{module}.m")))
        .find(|path| path.is_file())
}

/// A source file of any name, in one of the directories, that starts by declaring the module.
pub(super) fn declaring(program: &Program, module: Symbol) -> Option<PathBuf> {
    program.search_directories().iter().find_map(|directory| {
        let entries = fs::read_dir(Path::new(".").join(directory)).ok()?;
        let mut paths: Vec<PathBuf> = entries
            .flatten()
            .map(|entry| directory.join(entry.file_name()))
            .collect();
        paths.sort();
        paths
            .into_iter()
            .find(|path| declared_module(path).is_some_and(|name| module == name.as_str()))
    })
}

/// The text of a `.m` file that is not to become part of the program, if it can be read.
pub(crate) fn source_text(path: &Path) -> Option<String> {
    let bytes = (has_source_name(path) && path.is_file()).then(|| read_bytes(path).ok())??;
    Some(decode_source(&bytes).text)
}

fn declared_module(path: &Path) -> Option<String> {
    let text = source_text(path)?;
    let first = Reader::new(&text, FileId::default()).next()?.ok()?;
    match Item::from_term(&first).ok()?.kind {
        ItemKind::Module(name) => Some(name.path.to_string()),
        _ => None,
    }
}
