//! Integer and float literals.

use logos::Lexer;

use super::{LexicalError, Number, Token, is_word_character};
use crate::{IntegerLiteral, IntegerType, Magnitude, Symbol};

/// Reads the number whose first digit the lexer has just matched.
pub(super) fn scan(lexer: &mut Lexer<Token>) -> Result<Number, LexicalError> {
    let mut scanner = Scanner {
        text: &lexer.source()[lexer.span().start..],
        at: 0,
    };
    let number = scanner.number();
    lexer.bump(scanner.at.saturating_sub(1));
    number
}

struct Scanner<'text> {
    text: &'text str,
    at: usize,
}

impl<'text> Scanner<'text> {
    fn rest(&self) -> &'text str {
        &self.text[self.at..]
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'text str {
        let rest = self.rest();
        let length = rest.find(|next| !wanted(next)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn take(&mut self, wanted: &[char]) -> bool {
        let found = self.rest().starts_with(wanted);
        self.at += usize::from(found);
        found
    }

    /// Digits and the underscores among them.
    fn digits(&mut self, base: u8) -> &'text str {
        self.take_while(|next| next == '_' || next.is_digit(base.into()))
    }

    fn number(&mut self) -> Result<Number, LexicalError> {
        match self.text.as_bytes() {
            [b'0', b'\'', ..] => self.character_code(),
            [b'0', b'b', ..] => self.with_radix(2, "a", "binary"),
            [b'0', b'o', ..] => self.with_radix(8, "an", "octal"),
            [b'0', b'x', ..] => self.with_radix(16, "a", "hexadecimal"),
            _ => self.decimal(),
        }
    }

    fn character_code(&mut self) -> Result<Number, LexicalError> {
        self.at = 2;
        let next = self.rest().chars().next();
        let character = next.ok_or(LexicalError::Unterminated("character code literal"))?;
        self.at += character.len_utf8();
        Ok(Number::Integer(i64::from(u32::from(character)).into()))
    }

    fn with_radix(&mut self, base: u8, article: &str, name: &str) -> Result<Number, LexicalError> {
        self.at = 2;
        let digits = self.digits(base);
        let prefix = &self.text[..2];
        let fault = if digits.bytes().all(|digit| digit == b'_') {
            format!("{prefix} is not followed by {name} digits")
        } else if digits.ends_with('_') && !self.rest().starts_with(['i', 'u']) {
            format!("{article} {name} literal cannot end with an underscore")
        } else {
            return self.integer(digits, base);
        };
        Err(LexicalError::Malformed(fault))
    }

    fn decimal(&mut self) -> Result<Number, LexicalError> {
        let digits = self.digits(10);
        let dangling = digits.ends_with('_');
        match self.rest().as_bytes() {
            [b'.', ..] if dangling => Err(
                "an underscore should separate two digits; it should not appear just before a decimal point".into(),
            ),
            [b'.', b'_', ..] => Err("underscore following decimal point".into()),
            [b'.', b'0'..=b'9', ..] | [b'e' | b'E', ..] => self.float(),
            [b'i' | b'u', ..] => self.integer(digits, 10),
            _ if dangling => Err("a decimal literal cannot end with an underscore".into()),
            _ => self.integer(digits, 10),
        }
    }

    /// Reads what follows the whole part of a float.
    fn float(&mut self) -> Result<Number, LexicalError> {
        let dangling = self.take(&['.']) && self.digits(10).ends_with('_');
        if self.take(&['e', 'E']) {
            self.take(&['+', '-']);
            let exponent = self.digits(10);
            if exponent.is_empty() || exponent.starts_with('_') || exponent.ends_with('_') {
                return Err("unterminated exponent in float literal".into());
            }
        } else if dangling {
            return Err("fractional part of float terminated by underscore".into());
        }
        let value = self.text[..self.at].replace('_', "").parse();
        value
            .map(Number::Float)
            .map_err(|_| "invalid float literal".into())
    }

    fn integer(&mut self, digits: &str, base: u8) -> Result<Number, LexicalError> {
        let digits = digits.replace('_', "");
        let magnitude = match u64::from_str_radix(&digits, base.into()) {
            Ok(size) => Magnitude::Small(size),
            Err(_) => Magnitude::Big(Symbol::new(digits.trim_start_matches('0'))),
        };
        Ok(Number::Integer(IntegerLiteral {
            negative: false,
            base,
            integer_type: self.suffix()?,
            magnitude,
        }))
    }

    fn suffix(&mut self) -> Result<IntegerType, LexicalError> {
        if !self.rest().starts_with(['i', 'u']) {
            return Ok(IntegerType::Int);
        }
        let suffix = self.take_while(is_word_character);
        let wanted = if suffix == "i" { "" } else { suffix };
        let found = IntegerType::ALL
            .into_iter()
            .find(|candidate| candidate.suffix() == wanted);
        found.ok_or_else(|| {
            LexicalError::Malformed(format!(
                "`{suffix}` is not an integer suffix; use `i` or `u`, alone or with 8, 16, 32 or 64"
            ))
        })
    }
}
