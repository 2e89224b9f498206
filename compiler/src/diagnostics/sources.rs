//! The text of every file that has been read, and the places in it.

use std::borrow::Cow;
use std::cell::{OnceCell, RefCell};
use std::ops::Range;
use std::path::Path;
use std::rc::Rc;

use elsa::FrozenVec;
use vm_grammar::{FileId, LineDirective, Span};

#[derive(Default)]
pub(crate) struct Sources {
    files: FrozenVec<Box<SourceFile>>,
}

pub(crate) struct SourceFile {
    pub path: Rc<str>,
    pub text: Cow<'static, str>,
    line_starts: OnceCell<Vec<u32>>,
    pub line_directives: RefCell<Vec<LineDirective>>,
    /// The offset of each `pragma source_file`, and the name that it gives.
    pub renamings: RefCell<Vec<(u32, Rc<str>)>>,
}

impl Sources {
    pub fn add(&self, path: &str, text: Cow<'static, str>) -> FileId {
        self.files.push(Box::new(SourceFile {
            path: path.into(),
            text,
            line_starts: OnceCell::new(),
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

    /// The line on which the span starts, without its line end.
    pub fn line_around(&self, span: Span) -> Option<(&str, Range<usize>)> {
        let file = self.files.get(span.file.0 as usize)?;
        let start = file.line_starts()[file.line_index(span.start)] as usize;
        let line = file.text[start..].lines().next().unwrap_or_default();
        let column =
            |offset: u32| line.floor_char_boundary((offset as usize).saturating_sub(start));
        Some((line, column(span.start)..column(span.end.max(span.start))))
    }
}

impl SourceFile {
    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let after_ends =
                memchr::memchr_iter(b'\n', self.text.as_bytes()).map(|offset| offset as u32 + 1);
            [0].into_iter().chain(after_ends).collect()
        })
    }

    fn line_index(&self, offset: u32) -> usize {
        self.line_starts().partition_point(|start| *start <= offset) - 1
    }

    fn line_at(&self, offset: u32) -> u32 {
        let index = self.line_index(offset);
        let directives = self.line_directives.borrow();
        let line_start = self.line_starts()[index];
        match directives[..directives.partition_point(|directive| directive.offset < line_start)]
            .last()
        {
            Some(directive) => directive
                .line
                .saturating_add((index - self.line_index(directive.offset) - 1) as u32),
            None => index as u32 + 1,
        }
    }

    fn path_at(&self, offset: u32) -> Rc<str> {
        let renamings = self.renamings.borrow();
        let earlier = &renamings[..renamings.partition_point(|(start, _)| *start <= offset)];
        earlier.last().map_or(&self.path, |(_, name)| name).clone()
    }
}
