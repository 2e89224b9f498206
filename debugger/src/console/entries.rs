//! Gathers the lines of the REPL and of `query` into entries: a command, or text that ends in a full stop.

use std::collections::VecDeque;

use vm_grammar::{FileId, Reader};

use super::{Console, Typed};

const CONTINUATION: &str = "|  ";

pub enum Entry {
    /// Without its colon.
    Command(String),
    Text(String),
    Blank,
    Abandoned,
    End,
}

#[derive(Default)]
pub struct Input {
    /// With none, a continued entry has no prompt either.
    prompt: Option<&'static str>,
    /// The rest of a paste of several lines.
    pasted: VecDeque<String>,
    transcript: String,
    lines_read: u32,
    first_line: u32,
}

impl Input {
    pub fn new(prompt: Option<&'static str>) -> Input {
        Input {
            prompt,
            ..Input::default()
        }
    }

    /// Every line that has been read.
    pub fn transcript(&self) -> &str {
        &self.transcript
    }

    /// The number of the line on which the latest entry began.
    pub fn first_line(&self) -> u32 {
        self.first_line
    }

    /// The full stop may be left out before a blank line, and at the end of the input.
    pub fn read(&mut self, console: &mut Console) -> Entry {
        let mut text = String::new();
        self.first_line = self.lines_read + 1;
        loop {
            let prompt = match self.prompt {
                Some(_) if !text.is_empty() => CONTINUATION,
                first => first.unwrap_or_default(),
            };
            let line = match self.read_line(console, prompt) {
                Typed::Line(line) => line,
                Typed::Interrupt => return Entry::Abandoned,
                Typed::End if text.is_empty() => return Entry::End,
                Typed::End => return Entry::Text(stopped(&text).unwrap_or(text)),
            };
            let is_blank = line.trim().is_empty();
            match command(&line) {
                Some(command) if text.is_empty() => return Entry::Command(command.to_owned()),
                _ if is_blank && text.is_empty() => return Entry::Blank,
                _ => {}
            }
            if let Some(whole) = is_blank.then(|| stopped(&text)).flatten() {
                return Entry::Text(whole);
            }
            let is_first = text.is_empty();
            text += &line;
            text.push('\n');
            if (is_first || may_end_entry(&line)) && is_whole(&text) {
                return Entry::Text(text);
            }
        }
    }

    fn read_line(&mut self, console: &mut Console, prompt: &str) -> Typed {
        if self.pasted.is_empty() {
            match console.read_typed(prompt) {
                Typed::Line(text) => self.pasted = text.split('\n').map(String::from).collect(),
                other => return other,
            }
        }
        self.lines_read = self.lines_read.saturating_add(1);
        let line = self.pasted.pop_front().unwrap_or_default();
        self.transcript.extend([&line, "\n"]);
        Typed::Line(line)
    }
}

/// The qualified name or the variable that the text ends with, for Tab to complete.
pub fn name_before_cursor(text: &str) -> &str {
    let is_part = |next: char| next.is_alphanumeric() || matches!(next, '_' | '.');
    &text[text.trim_end_matches(is_part).len()..]
}

fn command(line: &str) -> Option<&str> {
    let rest = line.trim().strip_prefix(':')?;
    (!rest.starts_with('-')).then_some(rest)
}

/// Saves reading a long entry again at each of its lines.
fn may_end_entry(line: &str) -> bool {
    let is_after_stop = |rest: &str| {
        rest.chars()
            .next()
            .is_none_or(|next| next.is_whitespace() || next == '%')
    };
    line.contains("*/") || line.split('.').skip(1).any(is_after_stop)
}

/// Whether more text could change nothing: it ends with a term, a fault, or a comment.
fn is_whole(text: &str) -> bool {
    let last = Reader::new(text, FileId::default()).last();
    !matches!(last, Some(Err(error)) if error.at_end_of_input)
}

/// The text with a full stop, if that is all that it lacks.
fn stopped(text: &str) -> Option<String> {
    let whole = format!("{text}.\n");
    let last = Reader::new(&whole, FileId::default()).last()?;
    last.is_ok().then_some(whole)
}
