//! Guesses what text with a syntax error was meant to declare or define, so that the lack of it
//! is not reported too.

use vm_grammar::Symbol;
use vm_grammar::items::Section;

use super::outline::Outline;

/// How much of an unreadable item is searched for its name.
const LONGEST_GUESS: usize = 200;

impl Outline {
    /// A missing full stop or quote can swallow several items. Any line that is not indented may start one.
    pub(super) fn note_lost_items(&mut self, skipped: &str) {
        let is_code = |line: &&str| !matches!(line.trim_start().chars().next(), None | Some('%'));
        for (position, line) in skipped.lines().filter(is_code).enumerate() {
            if position == 0 || !line.starts_with([' ', '\t', ')', ']']) {
                self.note_lost_item(line.trim_start());
            }
        }
    }

    /// Guesses at an item that could not be read, from its first line.
    fn note_lost_item(&mut self, text: &str) {
        let declaration = text.strip_prefix(":-").map(str::trim_start);
        let mut head = match declaration.map(word) {
            None => text,
            Some(Some(("interface", _))) => return self.section = Some(Section::Interface),
            Some(Some(("implementation", _))) => {
                return self.section = Some(Section::Implementation);
            }
            Some(Some((
                "pred" | "func" | "mode" | "type" | "inst" | "typeclass" | "instance",
                rest,
            ))) => rest.trim_start(),
            Some(_) => "",
        };
        self.is_incomplete |= declaration.is_some_and(|text| !text.starts_with("pragma"));
        while let Some(unqualified) = word(head)
            .and_then(|(_, rest)| rest.strip_prefix('.'))
            .filter(|rest| word(rest).is_some())
        {
            head = unqualified;
        }
        let mut letters = head.chars();
        let first = letters.next().map(|letter| letter.to_ascii_lowercase());
        let uncapitalised: String = first
            .into_iter()
            .chain(letters.take(LONGEST_GUESS))
            .collect();
        self.contents.has_nameless_fault |= word(head).is_none();
        self.contents
            .broken_names
            .extend(word(&uncapitalised).map(|(name, _)| Symbol::new(name)));
    }
}

/// The plain word that the text starts with, and the rest.
fn word(text: &str) -> Option<(&str, &str)> {
    let length = text
        .bytes()
        .take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_')
        .count();
    let (word, rest) = text.split_at(length);
    (word.starts_with(|first: char| first.is_ascii_lowercase()) && !word.contains("__"))
        .then_some((word, rest))
}
