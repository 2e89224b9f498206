//! The debugger's side of the conversation: prompts, queued command lines and messages.

pub mod entries;
pub mod options;
mod terminal;
pub mod words;

use std::collections::VecDeque;
use std::fmt::Display;

use vm_machine::outside;

use terminal::Terminal;
pub use terminal::{Completions, TextCompletions, Typed};
use words::Ending;

/// Scripts that source each other more deeply than this are taken to be in a loop.
const MAXIMUM_SCRIPT_DEPTH: usize = 100;

/// What a piece of output is, which decides its colour on a terminal.
#[derive(Clone, Copy)]
pub enum Style {
    Entry,
    Success,
    Failure,
    Internal,
    Name,
    Faint,
}

struct QueuedLine {
    text: String,
    /// How many scripts it is inside.
    depth: usize,
}

/// It shares the program's standard streams, so that the output of both stays in order.
pub struct Console {
    streams: outside::Console,
    terminal: Option<Terminal>,
    queue: VecDeque<QueuedLine>,
    /// The depth of the line that was read last.
    depth: usize,
    /// Whether lines that nobody typed are shown after their prompt.
    pub echo: bool,
    is_closed: bool,
}

impl Console {
    /// With `may_edit`, lines are read through a line editor if there is a terminal.
    pub fn new(streams: outside::Console, may_edit: bool) -> Console {
        let terminal = may_edit.then(|| Terminal::open("mdb_history"));
        Console::with_terminal(streams, terminal.flatten())
    }

    /// It has a history of its own.
    pub fn for_repl(streams: outside::Console) -> Console {
        Console::with_terminal(streams, Terminal::open("repl_history"))
    }

    fn with_terminal(streams: outside::Console, terminal: Option<Terminal>) -> Console {
        Console {
            streams,
            terminal,
            queue: VecDeque::new(),
            depth: 0,
            echo: false,
            is_closed: false,
        }
    }

    pub fn is_terminal(&self) -> bool {
        self.terminal.is_some()
    }

    /// Whether nobody reads the output any more.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub fn write(&mut self, text: impl Display) {
        self.is_closed |= self
            .streams
            .write_output(text.to_string().as_bytes())
            .is_err();
    }

    pub fn line(&mut self, text: impl Display) {
        self.write(format_args!("{text}\n"));
    }

    /// Writes a line to standard error.
    pub fn error(&mut self, text: impl Display) {
        let line = self.paint(Style::Failure, text) + "\n";
        self.is_closed |= self.streams.write_error(line.as_bytes()).is_err();
    }

    pub fn flush(&mut self) {
        self.is_closed |= self.streams.flush_output().is_err();
    }

    pub fn paint(&self, style: Style, text: impl Display) -> String {
        if !self.terminal.as_ref().is_some_and(Terminal::has_colour) {
            return text.to_string();
        }
        let code = match style {
            Style::Entry => "36",
            Style::Success => "32",
            Style::Failure => "31",
            Style::Internal => "33",
            Style::Name => "1",
            Style::Faint => "2",
        };
        format!("\x1b[{code}m{text}\x1b[0m")
    }

    /// How many bytes of a goal's answer are worth showing.
    pub fn room_for_value(&self) -> usize {
        if self.is_terminal() { 4000 } else { 64 << 20 }
    }

    /// The columns and rows of the terminal.
    pub fn size(&mut self) -> Option<(usize, usize)> {
        self.terminal.as_mut()?.size()
    }

    /// Sets the words that Tab offers. They are worked out only if there is a terminal.
    pub fn complete_with(&mut self, completions: impl FnOnce() -> Completions) {
        self.complete_text_with(|| terminal::by_words(completions()));
    }

    /// The same, for input that is not made of words between spaces.
    pub fn complete_text_with(&mut self, completions: impl FnOnce() -> TextCompletions) {
        if let Some(terminal) = &mut self.terminal {
            terminal.complete_with(completions());
        }
    }

    /// Makes `lines` the next input. False, with the queue emptied, if scripts nest too deeply.
    pub fn queue_script(&mut self, lines: Vec<String>) -> bool {
        let depth = self.depth + 1;
        if depth > MAXIMUM_SCRIPT_DEPTH {
            self.queue.clear();
            return false;
        }
        for text in lines.into_iter().rev() {
            self.queue.push_front(QueuedLine { text, depth });
        }
        true
    }

    /// Makes `lines` the next input, as if they had been typed.
    pub fn queue_text(&mut self, lines: impl Iterator<Item = String>) {
        self.queue
            .extend(lines.map(|text| QueuedLine { text, depth: 0 }));
    }

    pub fn has_queued(&self) -> bool {
        !self.queue.is_empty()
    }

    /// The next line as it stands, or `None` at the end of the input. A queued line gets no prompt.
    pub fn read_line(&mut self, prompt: &str) -> Option<String> {
        if let Some(queued) = self.queue.pop_front() {
            self.depth = queued.depth;
            return Some(queued.text);
        }
        self.depth = 0;
        self.flush();
        if let Some(terminal) = &mut self.terminal {
            return terminal.read_line(prompt);
        }
        self.write(prompt);
        let line = self.streams.read_line().filter(|_| !self.is_closed)?;
        if self.echo {
            self.line(&line);
        }
        Some(line)
    }

    /// Like `read_line`, but Ctrl-C is an answer.
    pub fn read_typed(&mut self, prompt: &str) -> Typed {
        self.flush();
        match &mut self.terminal {
            Some(terminal) if self.queue.is_empty() => terminal.read_typed(prompt),
            _ => self.read_line(prompt).map_or(Typed::End, Typed::Line),
        }
    }

    /// One key press at a terminal, if it is a character. The prompt is erased afterwards.
    pub fn read_key(&mut self, prompt: &str) -> Option<char> {
        self.flush();
        self.terminal.as_ref()?;
        terminal::read_key(prompt)
    }

    /// The next command: continued past a final backslash or an open quote, and cut at a semicolon.
    pub fn read_command(&mut self, prompt: &str) -> Option<String> {
        let mut command = self.read_line(prompt)?;
        loop {
            match words::ending(&command) {
                Ending::Complete => return Some(command),
                Ending::Semicolon(offset) => {
                    let text = command[offset + 1..].to_owned();
                    self.queue.push_front(QueuedLine {
                        text,
                        depth: self.depth,
                    });
                    command.truncate(offset);
                    return Some(command);
                }
                Ending::Backslash => _ = command.pop(),
                Ending::OpenQuote => {}
            }
            let Some(more) = self.read_line("> ") else {
                return Some(command);
            };
            command = format!("{command} {more}");
        }
    }

    /// Asks a question. An answer that starts with `y`, or the end of the input, means yes.
    pub fn confirm(&mut self, question: &str) -> bool {
        self.read_line(question)
            .is_none_or(|answer| answer.trim_start().starts_with(['y', 'Y']))
    }
}
