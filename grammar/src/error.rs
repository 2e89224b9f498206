//! Faults in source text.

use std::fmt;

use crate::Span;

/// Text that is not a term, or a term that is not an item.
#[derive(Clone, Debug, PartialEq)]
pub struct SyntaxError {
    pub span: Span,
    /// What is wrong: no capital at the start, no full stop at the end.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    /// Whether the text ended before the term did, so that more text might complete it.
    pub at_end_of_input: bool,
}

impl SyntaxError {
    pub(crate) fn new(span: Span, message: impl Into<String>) -> SyntaxError {
        SyntaxError {
            span,
            message: message.into(),
            help: None,
            at_end_of_input: false,
        }
    }

    pub(crate) fn with_help(self, help: impl Into<String>) -> SyntaxError {
        SyntaxError {
            help: Some(help.into()),
            ..self
        }
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for SyntaxError {}
