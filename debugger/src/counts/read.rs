//! Reads counts files, and lists of them.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use vm_grammar::{FileId, Term, TermKind, decode_source, read_term};

use super::label::{Label, Name};
use super::{Count, Counts, HEADER, History, Origin, UNKNOWN_RUNS};
use crate::mdb::command::reason;

/// Whatever has longer lines is some other kind of file.
const LONGEST_LINE: u64 = 16 << 20;

/// The union of the files, or the one file as it is.
pub(super) fn files(
    paths: &[impl AsRef<Path>],
    progress: &mut dyn FnMut(&Path),
) -> Result<Counts, String> {
    let mut sum: Option<Counts> = None;
    let mut add = |path: &Path, lines: Lines| {
        progress(path);
        let counts = parse(lines)?;
        sum = Some(match sum.take() {
            Some(earlier) => earlier.plus(counts)?,
            None => counts,
        });
        Ok(())
    };
    for path in paths.iter().map(AsRef::as_ref) {
        let mut lines = Lines::open(path)?;
        match lines.next()? {
            Some(first) if first == HEADER => add(path, lines)?,
            first => list(path, first, lines, &mut add)?,
        }
    }
    sum.ok_or_else(|| "no trace counts file was named".into())
}

fn list(
    path: &Path,
    mut line: Option<String>,
    mut lines: Lines,
    add: &mut dyn FnMut(&Path, Lines) -> Result<(), String>,
) -> Result<(), String> {
    let mut is_list = false;
    while let Some(entry) = line {
        if !entry.trim().is_empty() {
            let entry = listed_file(path, entry.trim());
            if !is_list && !entry.is_file() {
                break;
            }
            is_list = true;
            let mut listed = Lines::open(&entry).map_err(|error| lines.error(error))?;
            if listed.next()?.as_deref() != Some(HEADER) {
                return Err(listed.error(format_args!("expected `{HEADER}'")));
            }
            add(&entry, listed)?;
        }
        line = lines.next()?;
    }
    let problem = format!("expected `{HEADER}', or the name of such a file");
    is_list.then_some(()).ok_or_else(|| lines.error(problem))
}

/// A name is relative to the current directory, or failing that to the list's.
fn listed_file(list: &Path, entry: &str) -> PathBuf {
    let beside = list.with_file_name(entry);
    match Path::new(entry).exists() || !beside.exists() {
        true => entry.into(),
        false => beside,
    }
}

/// A file with a byte-order mark, as some editors save it, is decoded whole.
fn as_utf8(file: File) -> io::Result<Box<dyn BufRead>> {
    let mut reader = BufReader::new(file);
    if !matches!(
        reader.fill_buf()?,
        [0xef, 0xbb, 0xbf, ..] | [0xff, 0xfe, ..] | [0xfe, 0xff, ..]
    ) {
        return Ok(Box::new(reader));
    }
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes)?;
    let decoded = decode_source(&bytes);
    match decoded.fault {
        None => Ok(Box::new(Cursor::new(decoded.text))),
        Some(_) => Err(io::Error::other("this is not text")),
    }
}

struct Lines {
    reader: Box<dyn BufRead>,
    /// Of the line that was read last.
    origin: Origin,
    is_ended: bool,
}

impl Lines {
    fn open(path: &Path) -> Result<Lines, String> {
        let file: Rc<str> = path.to_string_lossy().into();
        let opened = File::open(path);
        let opened = opened.map_err(|error| format!("cannot open `{file}': {}", reason(&error)))?;
        let reader = as_utf8(opened).map_err(|error| format!("{file}:1: {}", reason(&error)))?;
        Ok(Lines {
            reader,
            origin: Origin { file, line: 0 },
            is_ended: true,
        })
    }

    fn next(&mut self) -> Result<Option<String>, String> {
        let mut bytes = Vec::new();
        self.origin.line += 1;
        let read = (self.reader.by_ref().take(LONGEST_LINE)).read_until(b'\n', &mut bytes);
        if read.map_err(|error| self.error(reason(&error)))? == 0 {
            return Ok(None);
        }
        self.is_ended = bytes.ends_with(b"\n");
        let text = std::str::from_utf8(&bytes).map_err(|_| self.error("this is not text"))?;
        Ok(Some(text.trim_end().to_owned()))
    }

    /// A line without its end may have lost digits of a count.
    fn next_whole(&mut self) -> Result<Option<String>, String> {
        match self.next()? {
            Some(_) if !self.is_ended => Err(self.error("the file ends in the middle of a line")),
            line => Ok(line),
        }
    }

    fn error(&self, problem: impl std::fmt::Display) -> String {
        format!("{}: {problem}", self.origin)
    }
}

/// Reads what follows the first line.
fn parse(mut lines: Lines) -> Result<Counts, String> {
    let term = (lines.next_whole()?).and_then(|line| read_term(&line, FileId(0)).ok());
    let history = term.as_ref().and_then(history);
    let expected = "expected `single_file(...).', `union_file(...).' or `diff_file(...).'";
    let mut parser = Parser {
        counts: Counts {
            history: history.ok_or_else(|| lines.error(expected))?,
            procedures: BTreeMap::new(),
            origin: lines.origin.clone(),
        },
        module: None,
        file: None,
        procedure: None,
    };
    while let Some(line) = lines.next_whole()? {
        let parsed = parser.line(&line, &lines.origin);
        parsed.map_err(|problem| lines.error(problem))?;
    }
    Ok(parser.counts)
}

fn history(term: &Term) -> Option<History> {
    Some(match term.functor()? {
        ("single_file", [base]) => {
            let ("base_count_file_type", [extent, program]) = base.functor()? else {
                return None;
            };
            History::Run {
                is_complete: match extent.as_atom()? {
                    "user_all" => true,
                    "user_nonzero" => false,
                    _ => return None,
                },
                program: program.as_string()?.to_owned(),
            }
        }
        ("union_file", [runs, kinds]) => {
            let TermKind::Integer(runs) = &runs.kind else {
                return None;
            };
            let runs = i64::try_from(runs.value()?)
                .ok()
                .filter(|&runs| runs >= 0)?;
            let kinds = kinds.list_elements()?.into_iter().map(history);
            History::Union(runs, kinds.collect::<Option<_>>()?)
        }
        ("diff_file", [left, right]) => {
            History::Difference(Box::new([history(left)?, history(right)?]))
        }
        _ => return None,
    })
}

struct Parser {
    counts: Counts,
    module: Option<Rc<str>>,
    file: Option<Rc<str>>,
    procedure: Option<Name>,
}

impl Parser {
    fn line(&mut self, line: &str, origin: &Origin) -> Result<(), &'static str> {
        let words = words(line);
        match words[..] {
            [] => {}
            ["module", name] => (self.module, self.procedure) = (Some(atom(name)?), None),
            ["file", name] => (self.file, self.procedure) = (Some(atom(name)?), None),
            [kind @ ("pproc" | "fproc"), ref rest @ ..] => self.heading(kind, None, rest)?,
            [kind @ ("pprocdecl" | "fprocdecl"), module, ref rest @ ..] => {
                self.heading(kind, Some(atom(module)?), rest)?;
            }
            _ => self.count(&words, origin)?,
        }
        Ok(())
    }

    fn heading(
        &mut self,
        kind: &str,
        declared_in: Option<Rc<str>>,
        words: &[&str],
    ) -> Result<(), &'static str> {
        let expected = "expected a procedure's name, arity and mode number";
        let &[name, argument_count, mode] = words else {
            return Err(expected);
        };
        let module = self.module.clone();
        self.procedure = Some(Name {
            module: module.ok_or("a procedure comes before any module")?,
            is_function: kind.starts_with('f'),
            name: atom(name)?,
            argument_count: argument_count.parse().map_err(|_| expected)?,
            mode: mode.parse().map_err(|_| expected)?,
            declared_in,
        });
        Ok(())
    }

    fn count(&mut self, mut words: &[&str], origin: &Origin) -> Result<(), &'static str> {
        let label = Label::parse(&mut words);
        let label = label.ok_or("expected a module, a file, a procedure or an event")?;
        let expected = "expected an event's line, count and number of runs";
        let numbers: Result<Vec<i64>, _> = words.iter().map(|word| word.parse()).collect();
        let (line, events, runs) = match numbers.map_err(|_| expected)?[..] {
            [line] => (line, 0, 0),
            [line, events] => (line, events, i64::from(events != 0)),
            [line, events, runs] => (line, events, runs),
            _ => return Err(expected),
        };
        match self.counts.history {
            History::Run { .. } if events < 0 || runs < 0 => return Err("a count is negative"),
            _ if runs < UNKNOWN_RUNS => return Err("the number of runs is negative"),
            History::Run { .. } if runs > 1 => return Err("the file is of one run, not of more"),
            _ => {}
        }
        let count = Count {
            line: line.try_into().map_err(|_| expected)?,
            events,
            runs,
            origin: origin.clone(),
        };
        let name = self.procedure.clone();
        let name = name.ok_or("an event comes before any procedure")?;
        let file = self.file.as_ref().ok_or("an event comes before any file")?;
        match self
            .counts
            .procedure(name, file)
            .labels
            .insert(label, count)
        {
            Some(_) => Err("the procedure has this event twice"),
            None => Ok(()),
        }
    }
}

/// Splits at the spaces that are not between quotes.
fn words(line: &str) -> Vec<&str> {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let mut previous = ' ';
    let is_gap = |character: char| {
        // The backslash that ends `\033\` escapes nothing.
        let ends_number = is_escaped && previous.is_ascii_hexdigit() && character == '\\';
        match character {
            _ if is_escaped && previous == '\\' => {
                is_escaped = matches!(character, '0'..='7' | 'x')
            }
            _ if is_escaped => is_escaped = !ends_number && character.is_ascii_hexdigit(),
            '\\' => is_escaped = is_quoted,
            '\'' => is_quoted = !is_quoted,
            _ => {}
        }
        previous = character;
        character.is_ascii_whitespace() && !is_quoted
    };
    line.split(is_gap).filter(|word| !word.is_empty()).collect()
}

fn atom(word: &str) -> Result<Rc<str>, &'static str> {
    if !word.starts_with('\'') {
        return Ok(word.into());
    }
    let term = read_term(&format!("({word})"), FileId(0)).ok();
    let name = term.and_then(|term| term.as_atom());
    name.map(Rc::from).ok_or("a quoted name is damaged")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_quoted_names() {
        let line = r"pprocdecl 'a b' 'it\'s \\ \033\' '\\' + 2";
        let names = words(line).into_iter().map(|word| atom(word).unwrap());
        let expected = ["pprocdecl", "a b", "it's \\ \x1b", "\\", "+", "2"];
        assert_eq!(Vec::from_iter(names), expected.map(Rc::from));
    }
}
