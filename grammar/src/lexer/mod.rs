//! Text to tokens.

mod number;
mod quoted;

use std::rc::Rc;

use logos::{FilterResult, Lexer, Logos};

use crate::{IntegerLiteral, Symbol};

/// Why some text is no token.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum LexicalError {
    #[default]
    IllegalCharacter,
    /// The text ends inside this kind of thing.
    Unterminated(&'static str),
    Malformed(String),
}

impl From<&str> for LexicalError {
    fn from(message: &str) -> LexicalError {
        LexicalError::Malformed(message.to_owned())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Number {
    Integer(IntegerLiteral),
    Float(f64),
}

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(error = LexicalError)]
#[logos(skip r"[ \t\n\x0B\x0C\r]+")]
#[logos(skip(r"%[^\n]*", allow_greedy = true))]
pub(crate) enum Token {
    #[regex(r"[a-z][a-zA-Z0-9_]*|;", symbol)]
    #[regex(r"[!&*+\-:<=>?@^~\\$./][!&*+\-:<=>?@^~\\#$./]*", graphic)]
    #[token("'", |lexer| quoted::scan(lexer, '\'').map(|text| Symbol::new(&text)))]
    Name(Symbol),
    #[regex(r"[A-Z_][a-zA-Z0-9_]*", symbol)]
    Variable(Symbol),
    #[regex(r"[0-9]", number::scan)]
    Number(Number),
    #[token("\"", |lexer| quoted::scan(lexer, '"').map(Rc::from))]
    String(Rc<str>),
    #[regex(r"\$[a-z][a-zA-Z0-9_]*", |lexer| Symbol::new(&lexer.slice()[1..]))]
    Implementation(Symbol),
    /// `#` and the number of the next line.
    #[token("#", line_directive)]
    LineDirective(u32),
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("[")]
    OpenList,
    #[token("]")]
    CloseList,
    #[token("{")]
    OpenCurly,
    #[token("}")]
    CloseCurly,
    #[token("`")]
    Backquote,
    #[token("|")]
    Bar,
    #[token(",")]
    Comma,
}

fn symbol(lexer: &mut Lexer<Token>) -> Symbol {
    Symbol::new(lexer.slice())
}

/// Whether the token just read is a `.` before white space, a comment or the end of the text.
pub(crate) fn is_full_stop(lexer: &Lexer<Token>) -> bool {
    lexer.slice() == "."
        && matches!(
            lexer.remainder().bytes().next(),
            None | Some(b' ' | b'\t'..=b'\r' | b'%')
        )
}

pub(crate) fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// A run of graphic characters is a name, unless it opens a comment.
fn graphic(lexer: &mut Lexer<Token>) -> FilterResult<Symbol, LexicalError> {
    if lexer.slice().starts_with("/*") {
        return skip_block_comment(lexer);
    }
    if matches!(lexer.slice(), "<<" | ">>")
        && let Some(after) = lexer.remainder().strip_prefix('u')
        && !after.starts_with(is_word_character)
    {
        lexer.bump(1);
    }
    FilterResult::Emit(symbol(lexer))
}

fn skip_block_comment(lexer: &mut Lexer<Token>) -> FilterResult<Symbol, LexicalError> {
    let inside = lexer.span().start + 2;
    let source = lexer.source();
    let Some(length) = source[inside..].find("*/") else {
        lexer.bump(lexer.remainder().len());
        return FilterResult::Error(LexicalError::Unterminated("`/*` comment"));
    };
    // The comment may end inside the run of graphic characters, as in `/**/-`.
    *lexer = Token::lexer(source);
    lexer.bump(inside + length + 2);
    FilterResult::Skip
}

fn line_directive(lexer: &mut Lexer<Token>) -> Result<u32, LexicalError> {
    let rest = lexer.remainder();
    let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
    let ends_line = rest[digits..].starts_with('\n') || rest[digits..].starts_with("\r\n");
    match rest[..digits].parse() {
        Ok(line) if line > 0 && ends_line => {
            lexer.bump(digits);
            Ok(line)
        }
        _ => Err("`#` must be followed by a line number and the end of the line; comments start with `%`".into()),
    }
}
