//! The text of every file that has been read, and the places in it.

use std::borrow::Cow;
use std::cell::RefCell;
use std::ops::Range;
use std::path::Path;
use std::rc::Rc;

use elsa::FrozenVec;
use vm_grammar::{FileId, LineDirective, Span};

/// Lines are counted in blocks of this many bytes, which is much faster than listing their starts.
const BLOCK: usize = 1024;

#[derive(Default)]
pub(crate) struct Sources {
    files: FrozenVec<Box<SourceFile>>,
}

pub(crate) struct SourceFile {
    pub path: Rc<str>,
    pub text: Cow<'static, str>,
    /// For each of the first blocks of the text, how many lines end in it or before it.
    line_ends: RefCell<Vec<u32>>,
    pub line_directives: RefCell<Vec<LineDirective>>,
    /// The offset of each `pragma source_file`, and the name that it gives.
    pub renamings: RefCell<Vec<(u32, Rc<str>)>>,
}

impl Sources {
    pub fn add(&self, path: &str, text: Cow<'static, str>) -> FileId {
        self.files.push(Box::new(SourceFile {
            path: path.into(),
            text,
            line_ends: RefCell::default(),
            line_directives: RefCell::default(),
            renamings: RefCell::default(),
        }));
        FileId(self.files.len() as u32 - 1)
    }

    pub fn file(&self, id: FileId) -> &SourceFile {
        &self.files[id.0 as usize]
    }

    /// Empty for a span that is in no file.
    pub fn text(&self, span: Span) -> &str {
        let file = self.files.get(span.file.0 as usize);
        file.and_then(|file| file.text.get(span.start as usize..span.end as usize))
            .unwrap_or_default()
    }

    /// The path and the line at which the span starts, as directives in the file would have them.
    pub fn place(&self, span: Span) -> (Rc<str>, u32) {
        match self.files.get(span.file.0 as usize) {
            Some(file) => (file.path_at(span.start), file.line_at(span.start)),
            None => (Rc::default(), 0),
        }
    }

    /// The same, without the file's directory.
    pub fn bare_place(&self, span: Span) -> (Rc<str>, u32) {
        let (path, line) = self.place(span);
        let name = Path::new(&*path).file_name().and_then(|name| name.to_str());
        let name = name.filter(|name| name.len() < path.len()).map(Rc::from);
        (name.unwrap_or(path), line)
    }

    /// The line on which the span starts, without its line end, and the span's part of it.
    pub fn line_around(&self, span: Span) -> Option<(&str, Range<usize>)> {
        let file = self.files.get(span.file.0 as usize)?;
        let start = memchr::memrchr(b'\n', file.before(span.start)).map_or(0, |end| end + 1);
        let line = file.text[start..].lines().next().unwrap_or_default();
        let column =
            |offset: u32| line.floor_char_boundary((offset as usize).saturating_sub(start));
        Some((line, column(span.start)..column(span.end.max(span.start))))
    }
}

impl SourceFile {
    fn before(&self, offset: u32) -> &[u8] {
        &self.text.as_bytes()[..self.text.len().min(offset as usize)]
    }

    /// How many lines end before the offset.
    fn line_index(&self, offset: u32) -> u32 {
        let count = |bytes: &[u8]| memchr::memchr_iter(b'\n', bytes).count() as u32;
        let (blocks, rest) = self.before(offset).as_chunks::<BLOCK>();
        let mut line_ends = self.line_ends.borrow_mut();
        let mut lines = line_ends.last().copied().unwrap_or(0);
        for block in blocks.iter().skip(line_ends.len()) {
            lines += count(block);
            line_ends.push(lines);
        }
        line_ends[..blocks.len()].last().unwrap_or(&0) + count(rest)
    }

    fn line_at(&self, offset: u32) -> u32 {
        let index = self.line_index(offset);
        let directives = self.line_directives.borrow();
        let is_above = |directive: &LineDirective| self.line_index(directive.offset) < index;
        match directives[..directives.partition_point(is_above)].last() {
            Some(directive) => {
                let between = index - self.line_index(directive.offset) - 1;
                directive.line.saturating_add(between)
            }
            None => index + 1,
        }
    }

    fn path_at(&self, offset: u32) -> Rc<str> {
        let renamings = self.renamings.borrow();
        let earlier = &renamings[..renamings.partition_point(|(start, _)| *start <= offset)];
        earlier.last().map_or(&self.path, |(_, name)| name).clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_offset_has_its_line_in_whatever_order_they_are_asked_for() {
        let text: String = (0..120).map(|length| "x".repeat(length) + "\n").collect();
        let sources = Sources::default();
        let file = sources.file(sources.add("lines.m", text.clone().into()));
        let mut offsets: Vec<usize> = (0..=text.len()).collect();
        fastrand::Rng::with_seed(1).shuffle(&mut offsets);
        for offset in offsets {
            let line = text[..offset].matches('\n').count() as u32 + 1;
            assert_eq!(file.line_at(offset as u32), line);
        }
    }
}
