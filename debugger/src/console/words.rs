//! Splits command lines into commands and words, by mdb's quoting rules.

/// How a character takes part in a command line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// Unquoted, so that it may separate words or commands.
    Bare,
    /// Part of a word, whatever it is.
    Quoted,
    /// A quote or backslash that is not itself part of the word.
    Syntax,
}

/// The quoting that is in force between two characters.
#[derive(Default)]
struct Quoting {
    quote: Option<char>,
    is_escaped: bool,
}

impl Quoting {
    /// Single quotes only group. Double quotes group and stay, since they make a string.
    fn advance(&mut self, character: char) -> Role {
        if std::mem::take(&mut self.is_escaped) {
            return Role::Quoted;
        }
        match (character, self.quote) {
            ('\\', _) => self.is_escaped = true,
            ('\'' | '"', None) => self.quote = Some(character),
            (_, Some(quote)) if quote == character => self.quote = None,
            (_, Some(_)) => return Role::Quoted,
            (_, None) => return Role::Bare,
        }
        if character == '"' {
            Role::Quoted
        } else {
            Role::Syntax
        }
    }
}

/// How far a line gets through a command.
#[derive(Debug, PartialEq, Eq)]
pub enum Ending {
    Complete,
    /// The first command ends at the semicolon at this offset.
    Semicolon(usize),
    Backslash,
    OpenQuote,
}

pub fn ending(line: &str) -> Ending {
    let mut quoting = Quoting::default();
    for (offset, character) in line.char_indices() {
        if quoting.advance(character) == Role::Bare && character == ';' {
            return Ending::Semicolon(offset);
        }
    }
    match quoting {
        Quoting {
            is_escaped: true, ..
        } => Ending::Backslash,
        Quoting { quote: Some(_), .. } => Ending::OpenQuote,
        _ => Ending::Complete,
    }
}

pub fn split(command: &str) -> Result<Vec<String>, &'static str> {
    let mut quoting = Quoting::default();
    let mut words = Vec::new();
    let mut word: Option<String> = None;
    for character in command.chars() {
        match quoting.advance(character) {
            Role::Bare if character.is_whitespace() => words.extend(word.take()),
            Role::Syntax => _ = word.get_or_insert_default(),
            _ => word.get_or_insert_default().push(character),
        }
    }
    words.extend(word);
    match quoting {
        Quoting {
            is_escaped: true, ..
        } => Err("bad backslash"),
        Quoting {
            quote: Some('"'), ..
        } => Err("unmatched double quote"),
        Quoting { quote: Some(_), .. } => Err("unmatched single quote"),
        _ => Ok(words),
    }
}

/// The text that `split` reads as exactly this word.
pub fn quote(word: &str) -> String {
    let is_special = |c: char| c.is_whitespace() || ";\\'\"".contains(c);
    if !word.is_empty() && !word.contains(is_special) {
        return word.to_owned();
    }
    format!("'{}'", word.replace('\\', "\\\\").replace('\'', "\\'"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_group_and_backslashes_escape() {
        assert_eq!(
            split(r#"a 'b c'  d\ e "f g" ''"#).unwrap(),
            ["a", "b c", "d e", "\"f g\"", ""]
        );
        assert_eq!(split("a 'b"), Err("unmatched single quote"));
        assert_eq!(ending("a ';' ; b"), Ending::Semicolon(6));
    }

    #[test]
    fn a_quoted_word_reads_back() {
        for word in ["", "plain", "it's; \"odd\" \\"] {
            assert_eq!(split(&quote(word)).unwrap(), [word]);
        }
    }
}
