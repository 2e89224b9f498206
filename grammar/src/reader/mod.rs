//! Tokens to terms: the one reader of source files, `io.read` and the debugger.

mod faults;
mod operand;
mod piece;
mod precedence;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    brackets,
    "/reader/brackets.rs"
);

use lalrpop_util::ParseError;
use logos::{Lexer, Logos};

use crate::lexer::{Token, is_full_stop};
use crate::{FileId, Span, SyntaxError, Term};
use faults::{NO_CUT, lexical_error, too_deep, unbalanced};
use precedence::Parser;

/// How deep a term may be. The right spines of lists, conjunctions and disjunctions do not count.
pub const NESTING_LIMIT: u32 = 10_000;

/// Enough for most terms, so that their tokens are seldom moved.
const USUAL_TOKENS: usize = 64;

/// A `#123` line: the line after the one at `offset` is numbered `line`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineDirective {
    pub offset: u32,
    pub line: u32,
}

/// Yields each term of a text, or its first fault. After a fault it resumes at the next full stop.
///
/// Brackets are read by recursion: a text nested to the limit needs a few tens of megabytes of stack.
pub struct Reader<'text> {
    lexer: Lexer<'text, Token>,
    file: FileId,
    needs_full_stop: bool,
    line_directives: Vec<LineDirective>,
}

/// The tokens of one term.
struct Sentence {
    tokens: Vec<(Span, Token, Span)>,
    full_stop: Option<Span>,
    fault: Option<SyntaxError>,
}

impl<'text> Reader<'text> {
    pub fn new(text: &'text str, file: FileId) -> Reader<'text> {
        Reader {
            lexer: Token::lexer(text),
            file,
            needs_full_stop: true,
            line_directives: Vec::new(),
        }
    }

    /// Skips to a byte offset, which must be on a character boundary at or after [`Reader::offset`].
    pub fn starting_at(mut self, offset: usize) -> Reader<'text> {
        self.lexer.bump(offset - self.offset());
        self
    }

    /// How many bytes have been read: after a term, up to and including its full stop.
    pub fn offset(&self) -> usize {
        self.lexer.span().end
    }

    /// The directives met so far, in order.
    pub fn line_directives(&self) -> &[LineDirective] {
        &self.line_directives
    }

    fn span(&self) -> Span {
        let range = self.lexer.span();
        Span {
            file: self.file,
            start: range.start as u32,
            end: range.end as u32,
        }
    }

    fn sentence(&mut self) -> Sentence {
        let mut sentence = Sentence {
            tokens: Vec::with_capacity(USUAL_TOKENS),
            full_stop: None,
            fault: None,
        };
        let mut depth = 0u32;
        while let Some(token) = self.lexer.next() {
            let span = self.span();
            match token {
                Ok(Token::Name(_)) if is_full_stop(&self.lexer) => {
                    sentence.full_stop = Some(span);
                    break;
                }
                Ok(Token::Name(_))
                    if self.lexer.slice() == "!." && self.lexer.remainder().starts_with('\n') =>
                {
                    let cut = SyntaxError::new(span, "expected a term, found the operator `!`")
                        .with_help(NO_CUT);
                    sentence.fault.get_or_insert(cut);
                    break;
                }
                Ok(Token::LineDirective(line)) => self.line_directives.push(LineDirective {
                    offset: span.start,
                    line,
                }),
                _ if sentence.fault.is_some() => {}
                Err(error) => sentence.fault = Some(lexical_error(error, self.lexer.slice(), span)),
                Ok(token) => {
                    depth = depth.saturating_add_signed(nesting_change(&token));
                    sentence.fault = (depth > NESTING_LIMIT).then(|| too_deep(span));
                    sentence.tokens.push((span, token, span));
                }
            }
        }
        sentence
    }

    fn term(&self, sentence: Sentence) -> Result<Term, SyntaxError> {
        if let Some(fault) = sentence.fault {
            return Err(fault);
        }
        let text = self.lexer.source();
        let last = sentence
            .tokens
            .last()
            .map_or(self.span(), |(span, ..)| *span);
        let end = sentence.full_stop.unwrap_or(Span {
            start: last.end,
            ..last
        });
        let tokens = sentence.tokens.iter().cloned();
        let pieces = brackets::PiecesParser::new()
            .parse(tokens)
            .map_err(|error| match error {
                ParseError::UnrecognizedToken { token, .. } | ParseError::ExtraToken { token } => {
                    unbalanced(text, &sentence.tokens, token.0)
                }
                _ => unbalanced(text, &sentence.tokens, end),
            });
        let term = pieces.and_then(|pieces| Parser::new(text, &pieces, end).whole());
        match term {
            _ if sentence.full_stop.is_some() => term,
            Ok(_) if !self.needs_full_stop => term,
            Ok(_) => Err(SyntaxError {
                at_end_of_input: true,
                ..SyntaxError::new(last, "expected an operator, or `.'")
                    .with_help("the text ends here, and every item must end with a full stop")
            }),
            Err(error) => Err(SyntaxError {
                at_end_of_input: true,
                ..error
            }),
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Term, SyntaxError>;

    fn next(&mut self) -> Option<Self::Item> {
        let sentence = self.sentence();
        let is_blank =
            sentence.tokens.is_empty() && sentence.full_stop.is_none() && sentence.fault.is_none();
        (!is_blank).then(|| self.term(sentence))
    }
}

/// Reads a text that is exactly one term, with or without a full stop.
pub fn read_term(text: &str, file: FileId) -> Result<Term, SyntaxError> {
    let mut reader = Reader::new(text, file);
    reader.needs_full_stop = false;
    let Some(first) = reader.next() else {
        return Err(SyntaxError {
            at_end_of_input: true,
            ..SyntaxError::new(reader.span(), "expected a term")
        });
    };
    let term = first?;
    match reader.next() {
        None => Ok(term),
        Some(extra) => {
            let span = extra.map_or_else(|error| error.span, |term| term.span);
            Err(SyntaxError::new(
                span,
                "expected nothing after the full stop",
            ))
        }
    }
}

fn nesting_change(token: &Token) -> i32 {
    match token {
        Token::Open | Token::OpenList | Token::OpenCurly => 1,
        Token::Close | Token::CloseList | Token::CloseCurly => -1,
        _ => 0,
    }
}
