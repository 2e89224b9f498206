//! The patterns that breakpoint conditions match against terms.

use std::fmt;

use super::{Shape, Term, literal};

/// Deeper patterns are refused, so that matching may recurse.
const MAXIMUM_DEPTH: usize = 5_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Pattern {
    Anything,
    /// A number or a string, as its source text.
    Literal(String),
    Compound(String, Vec<Pattern>),
}

/// Where a pattern's text is wrong, in bytes from its start.
#[derive(Debug, PartialEq, Eq)]
pub enum SyntaxError {
    /// The bracket or quote here is never closed.
    Unmatched(usize),
    Unexpected(usize),
    /// More text follows a whole pattern.
    Trailing,
}

impl Pattern {
    pub fn parse(text: &str) -> Result<Pattern, SyntaxError> {
        let mut reader = Reader { text, at: 0 };
        let pattern = reader.pattern(0, None)?;
        match reader.peek() {
            None => Ok(pattern),
            Some(_) => Err(SyntaxError::Trailing),
        }
    }

    pub fn matches(&self, term: &Term) -> bool {
        match self {
            Pattern::Anything => true,
            Pattern::Literal(text) => {
                term.shape() == Shape::Literal && literal::is_same(&term.name(), text)
            }
            Pattern::Compound(name, arguments) => {
                let is_named = match term.shape() {
                    // A character is written like a quoted name.
                    Shape::Literal => literal::is_same(&term.name(), &format!("'{name}'")),
                    _ => term.name() == *name,
                };
                is_named
                    && term.arity() == arguments.len()
                    && arguments
                        .iter()
                        .zip(term.arguments())
                        .all(|(p, term)| p.matches(&term))
            }
        }
    }

    fn list_cell(&self) -> Option<(&Pattern, &Pattern)> {
        match self {
            Pattern::Compound(name, cell) if name == "[|]" && cell.len() == 2 => {
                Some((&cell[0], &cell[1]))
            }
            _ => None,
        }
    }
}

fn empty_list() -> Pattern {
    Pattern::Compound("[]".into(), Vec::new())
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

impl fmt::Display for Pattern {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some((head, mut rest)) = self.list_cell() {
            write!(out, "[{head}")?;
            while let Some((head, tail)) = rest.list_cell() {
                write!(out, ", {head}")?;
                rest = tail;
            }
            return if *rest == empty_list() {
                out.write_str("]")
            } else {
                write!(out, " | {rest}]")
            };
        }
        match self {
            Pattern::Anything => out.write_str("_"),
            Pattern::Literal(text) => out.write_str(text),
            Pattern::Compound(name, arguments) => {
                let is_plain =
                    name.starts_with(char::is_lowercase) && name.chars().all(is_name_character);
                let quote = if is_plain || name == "[]" { "" } else { "'" };
                write!(out, "{quote}{name}{quote}")?;
                if !arguments.is_empty() {
                    write!(out, "({})", super::path::join(arguments, ", "))?;
                }
                Ok(())
            }
        }
    }
}

struct Reader<'t> {
    text: &'t str,
    at: usize,
}

impl<'t> Reader<'t> {
    fn peek(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.text[self.at..].chars().next()
    }

    fn take_while(&mut self, mut wanted: impl FnMut(char) -> bool) -> &'t str {
        let rest = &self.text[self.at..];
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    fn accept(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        self.at += usize::from(found);
        found
    }

    /// The fault at this point, inside the bracket at `opening`.
    fn error(&mut self, opening: Option<usize>) -> SyntaxError {
        match (self.peek(), opening) {
            (None, Some(opening)) => SyntaxError::Unmatched(opening),
            _ => SyntaxError::Unexpected(self.at),
        }
    }

    fn close(&mut self, bracket: char, opening: usize) -> Result<(), SyntaxError> {
        if self.accept(bracket) {
            Ok(())
        } else {
            Err(self.error(Some(opening)))
        }
    }

    fn pattern(&mut self, depth: usize, opening: Option<usize>) -> Result<Pattern, SyntaxError> {
        let first = self.peek().filter(|_| depth < MAXIMUM_DEPTH);
        let start = self.at;
        match first {
            Some('[') => self.list(depth),
            Some('{') => {
                self.at += 1;
                let fields = self.sequence(depth, start)?;
                self.close('}', start)?;
                Ok(Pattern::Compound("{}".into(), fields))
            }
            Some('"') => Ok(Pattern::Literal(format!("\"{}\"", self.quoted('"')?))),
            Some('\'') => {
                let name = self.quoted('\'')?;
                self.compound(name, depth)
            }
            Some('_') => {
                self.take_while(is_name_character);
                Ok(Pattern::Anything)
            }
            Some('-' | '0'..='9') => {
                let number = self.take_while(|c| is_name_character(c) || "+-.".contains(c));
                Ok(Pattern::Literal(number.to_owned()))
            }
            Some(first) if first.is_lowercase() => {
                let name = self.take_while(is_name_character);
                self.compound(name, depth)
            }
            _ => Err(self.error(opening)),
        }
    }

    fn quoted(&mut self, quote: char) -> Result<&'t str, SyntaxError> {
        let start = self.at;
        self.at += 1;
        let mut is_escaped = false;
        let contents = self.take_while(|c| {
            let is_inside = is_escaped || c != quote;
            is_escaped = !is_escaped && c == '\\';
            is_inside
        });
        self.close(quote, start)?;
        Ok(contents)
    }

    fn compound(&mut self, name: &str, depth: usize) -> Result<Pattern, SyntaxError> {
        let mut arguments = Vec::new();
        if self.accept('(') {
            let opening = self.at - 1;
            arguments = self.sequence(depth, opening)?;
            self.close(')', opening)?;
        }
        Ok(Pattern::Compound(name.to_owned(), arguments))
    }

    /// Reads patterns between commas. Each counts as one level deeper, as it is in a list.
    fn sequence(&mut self, depth: usize, opening: usize) -> Result<Vec<Pattern>, SyntaxError> {
        let mut patterns = vec![self.pattern(depth + 1, Some(opening))?];
        while self.accept(',') {
            patterns.push(self.pattern(depth + 1 + patterns.len(), Some(opening))?);
        }
        Ok(patterns)
    }

    fn list(&mut self, depth: usize) -> Result<Pattern, SyntaxError> {
        let opening = self.at;
        self.at += 1;
        if self.accept(']') {
            return Ok(empty_list());
        }
        let elements = self.sequence(depth, opening)?;
        let tail = match self.accept('|') {
            true => self.pattern(depth + elements.len(), Some(opening))?,
            false => empty_list(),
        };
        self.close(']', opening)?;
        let cell = |tail, head| Pattern::Compound("[|]".into(), vec![head, tail]);
        Ok(elements.into_iter().rev().fold(tail, cell))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prints_what_it_reads() {
        for text in ["[1, -2 | _]", r#""a\"b""#, "f(\"a b\", '+'(1.5, []))"] {
            assert_eq!(Pattern::parse(text).unwrap().to_string(), text);
        }
    }

    #[test]
    fn points_at_the_fault() {
        assert_eq!(Pattern::parse("g([x, y"), Err(SyntaxError::Unmatched(2)));
        assert_eq!(Pattern::parse("g(x]"), Err(SyntaxError::Unexpected(3)));
        assert_eq!(Pattern::parse("x y"), Err(SyntaxError::Trailing));
        // A test's own thread has a far smaller stack than the command's.
        let roomy = std::thread::Builder::new().stack_size(64 << 20);
        let too_deep = roomy.spawn(|| Pattern::parse(&"[1,".repeat(10_000)).is_err());
        assert!(too_deep.unwrap().join().unwrap());
    }
}
