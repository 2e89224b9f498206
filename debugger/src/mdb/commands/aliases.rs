//! Aliases, and the shorthands that turn a line's words into a command.

use std::collections::BTreeMap;

use crate::console::options::Arguments;
use crate::console::words::quote;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("alias", "[NAME [COMMAND WORD...]]", alias,
        "Makes NAME stand for a command, or shows aliases. The alias `EMPTY` is run for an empty line, and `NUMBER` is put \
         before a bare number.").completes(Operand::Command),
    Command::new("unalias", "NAME", unalias, "Removes an alias."),
];

pub const STANDARD: [(&str, &str); 18] = [
    ("s", "step"),
    ("g", "goto"),
    ("f", "finish"),
    ("r", "retry"),
    ("v", "vars"),
    ("p", "print"),
    ("P", "print *"),
    ("d", "stack"),
    ("c", "continue"),
    ("rc", "reverse_continue"),
    ("b", "break"),
    ("h", "help"),
    ("?", "help"),
    ("e", "exception"),
    ("excp", "exception"),
    ("!", "shell"),
    ("EMPTY", "step"),
    ("NUMBER", "step"),
];

pub struct Aliases(BTreeMap<String, Vec<String>>);

impl Default for Aliases {
    fn default() -> Aliases {
        let entry = |(name, words): (&str, &str)| {
            (
                name.to_owned(),
                words.split(' ').map(String::from).collect(),
            )
        };
        Aliases(STANDARD.map(entry).into())
    }
}

impl Aliases {
    /// Reads `3 step` and `3step` as `step 3`, and then replaces the first word if it is an alias.
    pub fn expand(&self, mut words: Vec<String>) -> Vec<String> {
        let Some(first) = words.first_mut() else {
            return self.0.get("EMPTY").cloned().unwrap_or_default();
        };
        let digits = first.len() - first.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        if digits > 0 {
            let name = first.split_off(digits);
            if !name.is_empty() {
                words.insert(1, name);
            }
            if words.len() == 1 {
                return self
                    .0
                    .get("NUMBER")
                    .into_iter()
                    .flatten()
                    .cloned()
                    .chain(words)
                    .collect();
            }
            words.rotate_left(1);
        }
        if let Some(expansion) = self.0.get(&words[0]) {
            words.splice(0..1, expansion.iter().cloned());
        }
        words
    }

    /// The commands that turn the standard aliases into these.
    pub fn saved(&self) -> Vec<String> {
        let standard = Aliases::default().0;
        let removed = standard
            .keys()
            .filter(|name| !self.0.contains_key(*name))
            .map(|name| format!("unalias {name}"));
        let added = self
            .0
            .iter()
            .filter(|&(name, words)| standard.get(name) != Some(words))
            .map(|(name, words)| {
                let words: Vec<String> = words.iter().map(|word| quote(word)).collect();
                format!("alias {} {}", quote(name), words.join(" "))
            });
        removed.chain(added).collect()
    }
}

fn alias(session: &mut Session, arguments: &Arguments) -> Outcome {
    let words = arguments.words();
    let aliases = &mut session.aliases.0;
    match words[..] {
        [name] if !aliases.contains_key(name) => {
            return Err(Failure::message("There is no such alias."));
        }
        [] | [_] => {}
        [_, command, ..] if super::find(command).is_none() => {
            return Err(Failure::message(format_args!(
                "`{command}' is not a valid command."
            )));
        }
        [name, ..] => {
            _ = aliases.insert(
                name.to_owned(),
                words[1..].iter().map(|&word| word.to_owned()).collect(),
            )
        }
    }
    for (name, expansion) in aliases
        .iter()
        .filter(|(name, _)| words.first().is_none_or(|wanted| wanted == name))
    {
        session
            .console
            .line(format_args!("{name:6} =>    {}", expansion.join(" ")));
    }
    Ok(())
}

fn unalias(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [name] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    let missing = || {
        Failure::message(format_args!(
            "Alias `{name}' cannot be removed, since it does not exist."
        ))
    };
    session.aliases.0.remove(name).ok_or_else(missing)?;
    session
        .console
        .line(format_args!("Alias `{name}' removed."));
    Ok(())
}
