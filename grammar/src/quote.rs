//! Writes names, strings and characters so that they read back.

use std::borrow::Cow;

use crate::lexer::is_word_character;

/// The letter after a backslash, and the character that it stands for.
pub(crate) const ESCAPES: [(char, char); 11] = [
    ('a', '\x07'),
    ('b', '\x08'),
    ('e', '\x1b'),
    ('f', '\x0c'),
    ('n', '\n'),
    ('r', '\r'),
    ('t', '\t'),
    ('v', '\x0b'),
    ('\\', '\\'),
    ('\'', '\''),
    ('"', '"'),
];

fn is_graphic_character(character: char) -> bool {
    "!&*+-:<=>?@^~\\#$./".contains(character)
}

/// Whether the name, unquoted, reads as one graphic token.
pub fn is_graphic_name(name: &str) -> bool {
    name.chars().all(is_graphic_character)
        && !matches!(name, "" | ".")
        && !name.starts_with('#')
        && !name.starts_with("/*")
}

/// Appends the character as it is written between quotes of either kind.
pub fn push_escaped(text: &mut String, character: char) {
    if let Some((letter, _)) = ESCAPES.iter().find(|(_, meaning)| *meaning == character) {
        text.extend(['\\', *letter]);
    } else if character.is_control() {
        text.push_str(&format!("\\{:03o}\\", u32::from(character)));
    } else {
        text.push(character);
    }
}

fn between(quote: char, characters: impl IntoIterator<Item = char>) -> String {
    let mut text = String::from(quote);
    for character in characters {
        push_escaped(&mut text, character);
    }
    text.push(quote);
    text
}

pub fn quote_string(text: &str) -> String {
    between('"', text.chars())
}

pub fn quote_char(character: char) -> String {
    between('\'', [character])
}

/// The name, in quotes if it needs them.
pub fn quote_atom(name: &str) -> Cow<'_, str> {
    if is_graphic_name(name) {
        return name.into();
    }
    quote_atom_beside_graphic(name)
}

/// Like [`quote_atom`], for a place where a graphic token may touch the name.
pub fn quote_atom_beside_graphic(name: &str) -> Cow<'_, str> {
    let is_word = name.starts_with(|first: char| first.is_ascii_lowercase())
        && name.chars().all(is_word_character);
    if is_word || matches!(name, ";" | "[]" | "{}") {
        return name.into();
    }
    between('\'', name.chars()).into()
}
