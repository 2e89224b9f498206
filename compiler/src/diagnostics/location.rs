//! The place of a span in lines and columns, for programs that read diagnostics.

use std::rc::Rc;

use vm_grammar::Span;

use crate::program::Program;

/// Lines and columns count from 1, and columns count characters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    pub path: Rc<str>,
    /// The line and column of the first character.
    pub start: (u32, usize),
    /// The line and column just past the last character.
    pub end: (u32, usize),
}

impl Program {
    /// Where the span is, as directives in its file would have it.
    pub fn locate(&self, span: Span) -> Location {
        let position = |offset: u32| {
            let (start, end) = (offset, offset);
            let point = Span { start, end, ..span };
            let (line, marked) = self.sources.line_around(point).unwrap_or_default();
            let column = line[..marked.start].chars().count() + 1;
            (self.sources.place(point).1, column)
        };
        Location {
            path: self.sources.place(span).0,
            start: position(span.start),
            end: position(span.end.max(span.start)),
        }
    }
}
