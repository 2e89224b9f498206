//! Indexes a library module without reading most of it.
//!
//! Every item of the library starts in column 0, and nothing else does but comments,
//! closing brackets and `where`. Most items
//! show at a glance which predicate they are about. Only the others are read now.

use vm_grammar::items::{Item, ItemKind, Section};
use vm_grammar::{FileId, Reader, Symbol, SyntaxError};

use super::{Contents, Provenance};
use crate::program::{ModuleId, Program};

pub(super) fn scan(program: &Program, module: ModuleId) -> Contents {
    let module = program.module(module);
    let text = vm_stdlib::source(module.name.as_str()).unwrap_or_default();
    index(text, module.span.file, |error| program.report(error.into()))
}

/// The index of a library module's interface. The module does not become part of the program.
pub(crate) fn index_for_advice(program: &Program, name: Symbol) -> &Contents {
    let interfaces = &program.tables.library_interfaces;
    interfaces.get(&name).unwrap_or_else(|| {
        let text = vm_stdlib::source(name.as_str()).unwrap_or_default();
        let interface = text
            .split_once("\n:- implementation.")
            .map_or(text, |(interface, _)| interface);
        interfaces.insert(name, Box::new(index(interface, FileId::default(), drop)))
    })
}

fn index(text: &'static str, file: FileId, mut report: impl FnMut(SyntaxError)) -> Contents {
    let mut contents = Contents::default();
    let mut section = Section::Interface;
    for offset in item_starts(text) {
        if let Some(name) = predicate_name(&text[offset..]) {
            contents.add_unread(section, name, (file, offset as u32));
            continue;
        }
        let term = Reader::new(text, file).starting_at(offset).next();
        match term.map(|term| Item::from_term(&term?)) {
            Some(Ok(Item {
                kind: ItemKind::Section(next),
                ..
            })) => section = next,
            Some(Ok(item)) => contents.add(section, item, Provenance::Written),
            Some(Err(error)) => report(error),
            None => {}
        }
    }
    contents
}

pub(super) fn item_starts(text: &str) -> impl Iterator<Item = usize> {
    let line_starts = [0]
        .into_iter()
        .chain(text.match_indices('\n').map(|(offset, _)| offset + 1));
    line_starts.filter(|offset| {
        let line = &text.as_bytes()[*offset..];
        !matches!(line, [] | [b' ' | b'\t'..=b'\r' | b'%' | b')' | b']', ..])
            && !line.starts_with(b"where ")
    })
}

/// The plain word that the text starts with, and the rest.
pub(super) fn word(text: &str) -> Option<(&str, &str)> {
    let length = text
        .bytes()
        .take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_')
        .count();
    let (word, rest) = text.split_at(length);
    (word.starts_with(|first: char| first.is_ascii_lowercase()) && !word.contains("__"))
        .then_some((word, rest))
}

/// The predicate or function that the item at the start of the text is about, if that is plain to see.
pub(super) fn predicate_name(text: &str) -> Option<&str> {
    let Some(declaration) = text.strip_prefix(":- ") else {
        return head_name(text);
    };
    match word(declaration)? {
        ("pred" | "func" | "mode", rest) => head_name(rest.strip_prefix(' ')?),
        ("pragma", rest) => {
            let (pragma, rest) = word(rest.strip_prefix(' ')?)?;
            let target = rest
                .strip_prefix("(pred(")
                .or(rest.strip_prefix("(func("))?;
            let (name, rest) = word(target)?;
            (matches!(
                pragma,
                "primitive" | "inline" | "no_inline" | "obsolete" | "promise_pure"
            ) && rest.starts_with('/'))
            .then_some(name)
        }
        _ => None,
    }
}

/// The name at the start of a head, unless it may be the operand of an operator.
fn head_name(text: &str) -> Option<&str> {
    let (name, rest) = word(text)?;
    let rest = after_arguments(rest)?;
    let follows = |start: &&str| {
        rest.trim_ascii_start()
            .strip_prefix(start)
            .is_some_and(|after| after.starts_with([' ', '\n']))
    };
    [".", ":-", "=", "is", "-->", "<="]
        .iter()
        .any(follows)
        .then_some(name)
}

/// The text after an argument list, if it starts with one. Gives up where a bracket might be quoted.
fn after_arguments(text: &str) -> Option<&str> {
    if !text.starts_with('(') {
        return Some(text);
    }
    let mut depth = 0;
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            b'(' => depth += 1,
            b')' if depth == 1 => return Some(&text[offset + 1..]),
            b')' => depth -= 1,
            b'"' | b'\'' | b'%' | b'/' => break,
            _ => {}
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::super::contents::declared_names;
    use super::*;

    #[test]
    fn the_scan_finds_the_items_and_names_that_the_reader_does() {
        for module in vm_stdlib::module_names() {
            let text = vm_stdlib::source(module).unwrap();
            let terms: Vec<_> = Reader::new(text, FileId(0)).map(Result::unwrap).collect();
            let starts: Vec<usize> = item_starts(text).collect();
            assert_eq!(starts.len(), terms.len(), "items of {module}");
            for (start, term) in starts.into_iter().zip(terms) {
                if let Some(guess) = predicate_name(&text[start..]) {
                    let mut names = Vec::new();
                    let item = Item::from_term(&term).unwrap();
                    declared_names(&item.kind, &mut |_, name| {
                        names.push(name.path.name.as_str())
                    });
                    assert_eq!(names, [guess], "in {module}");
                }
            }
        }
    }
}
