//! What the reader says of bad characters, unbalanced brackets and terms that are too deep.

use super::{NESTING_LIMIT, nesting_change};
use crate::lexer::{LexicalError, Token};
use crate::{Span, SyntaxError};

pub(super) const NO_CUT: &str = "Mercury has no cut; use an if-then-else";

/// `found` is the text at `span`, which is no token.
pub(super) fn lexical_error(error: LexicalError, found: &str, span: Span) -> SyntaxError {
    match error {
        LexicalError::Malformed(message) => SyntaxError::new(span, message),
        LexicalError::Unterminated(what) => {
            let opening = Span {
                end: span.start + 1,
                ..span
            };
            SyntaxError {
                at_end_of_input: true,
                ..SyntaxError::new(opening, format!("unterminated {what}"))
            }
        }
        LexicalError::IllegalCharacter => {
            let character = found.chars().next().unwrap_or_default();
            let (shown, code) = (character.escape_debug(), u32::from(character));
            let help = match character {
                _ if character.is_whitespace() => {
                    "this only looks like a space; replace it with an ordinary one"
                }
                _ => {
                    "outside strings, quoted names and comments, Mercury is written in printable ASCII"
                }
            };
            SyntaxError::new(
                span,
                format!("unexpected character `{shown}` (U+{code:04X})"),
            )
            .with_help(help)
        }
    }
}

pub(super) fn too_deep(span: Span) -> SyntaxError {
    SyntaxError::new(
        span,
        format!("this term is nested more than {NESTING_LIMIT} deep"),
    )
    .with_help("build it in several steps")
}

pub(super) fn source_of(text: &str, span: Span) -> &str {
    &text[span.start as usize..span.end as usize]
}

/// Explains why the brackets stop making sense at `stop`.
pub(super) fn unbalanced(text: &str, tokens: &[(Span, Token, Span)], stop: Span) -> SyntaxError {
    let mut open = Vec::new();
    for (span, token, _) in tokens
        .iter()
        .take_while(|(span, ..)| span.start < stop.start)
    {
        match nesting_change(token) {
            1 => open.push(*span),
            -1 => drop(open.pop()),
            _ => {}
        }
    }
    let found = source_of(text, stop);
    let Some(opening) = open.pop() else {
        return SyntaxError::new(stop, format!("this `{found}` closes nothing"));
    };
    let bracket = source_of(text, opening);
    let wanted = match bracket {
        "(" => ')',
        "[" => ']',
        _ => '}',
    };
    let found = if found.is_empty() {
        "the end of the text".to_owned()
    } else {
        format!("`{found}`")
    };
    let place = match source_of(text, opening.to(stop)).matches('\n').count() {
        0 => "on this line".to_owned(),
        1 => "on the line above".to_owned(),
        lines => format!("{lines} lines above"),
    };
    SyntaxError::new(stop, format!("expected `{wanted}`, found {found}"))
        .with_help(format!("the `{bracket}` {place} is still open"))
}
