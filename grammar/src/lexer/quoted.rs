//! Strings and quoted names, with their escapes.

use std::str::Chars;

use logos::Lexer;

use super::{LexicalError, Token};
use crate::quote::ESCAPES;

/// Reads up to the closing quote. It goes on past a bad escape, so that the
/// rest of the literal is not taken for program text.
pub(super) fn scan(lexer: &mut Lexer<Token>, quote: char) -> Result<String, LexicalError> {
    let mut rest = lexer.remainder().chars();
    let mut text = String::new();
    let mut fault = None;
    loop {
        match rest.next() {
            None => {
                let what = if quote == '"' {
                    "string"
                } else {
                    "quoted name"
                };
                fault.get_or_insert(LexicalError::Unterminated(what));
                break;
            }
            Some(next) if next == quote && !take(&mut rest, quote) => break,
            Some('\\') => match escape(&mut rest) {
                Ok(character) => text.extend(character),
                Err(error) => fault = fault.or(Some(error)),
            },
            Some(next) => text.push(next),
        }
    }
    lexer.bump(lexer.remainder().len() - rest.as_str().len());
    if fault.is_none() && text.contains('\0') {
        return Err("the null character is not allowed in strings and names".into());
    }
    fault.map_or(Ok(text), Err)
}

fn take(rest: &mut Chars, wanted: char) -> bool {
    rest.as_str().starts_with(wanted) && rest.next().is_some()
}

/// The character that the text after a backslash stands for; none for an escaped line end.
fn escape(rest: &mut Chars) -> Result<Option<char>, LexicalError> {
    if rest.as_str().starts_with(|next: char| next.is_digit(8)) {
        return closed_code(rest, 8, "octal").map(Some);
    }
    match rest.next() {
        None | Some('\n') => Ok(None),
        Some('\r') if take(rest, '\n') => Ok(None),
        Some('x') => closed_code(rest, 16, "hexadecimal").map(Some),
        Some('u') => fixed_code(rest, 4).map(Some),
        Some('U') => fixed_code(rest, 8).map(Some),
        Some(letter) => match ESCAPES.iter().find(|(name, _)| *name == letter) {
            Some((_, meaning)) => Ok(Some(*meaning)),
            None => Err(LexicalError::Malformed(format!(
                "`\\{}` is not an escape; a backslash is written `\\\\`",
                letter.escape_debug()
            ))),
        },
    }
}

fn take_digits<'text>(rest: &mut Chars<'text>, base: u32, most: usize) -> &'text str {
    let text = rest.as_str();
    let count = text
        .chars()
        .take(most)
        .take_while(|next| next.is_digit(base))
        .count();
    *rest = text[count..].chars();
    &text[..count]
}

fn closed_code(rest: &mut Chars, base: u32, name: &str) -> Result<char, LexicalError> {
    let digits = take_digits(rest, base, usize::MAX);
    if !take(rest, '\\') || digits.is_empty() {
        return Err(LexicalError::Malformed(format!(
            "unterminated {name} escape; its digits must be followed by a backslash"
        )));
    }
    character(digits, base)
}

fn fixed_code(rest: &mut Chars, length: usize) -> Result<char, LexicalError> {
    let digits = take_digits(rest, 16, length);
    if digits.len() < length {
        return Err(LexicalError::Malformed(format!(
            "this Unicode escape needs {length} hexadecimal digits"
        )));
    }
    character(digits, 16)
}

fn character(digits: &str, base: u32) -> Result<char, LexicalError> {
    let code = u32::from_str_radix(digits, base).ok();
    code.and_then(char::from_u32)
        .ok_or_else(|| "invalid Unicode character code".into())
}
