//! Line editing on a terminal: history and completion.

use std::env;
use std::io::{IsTerminal, Write, stdin, stdout};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};

use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{
    Cmd, CompletionType, ConditionalEventHandler, Config, Context, DefaultEditor, Editor, Event,
    EventContext, EventHandler, KeyCode, KeyEvent, Modifiers, RepeatCount,
};

const ERASE_LINE_ABOVE: &[u8] = b"\x1b[A\x1b[2K";

/// Gives the words that may follow the whole words before the cursor.
pub type Completions = Rc<dyn Fn(&[&str]) -> Vec<String>>;

/// Given the text before the cursor: how much of it is the word to complete, and the words to offer.
pub type TextCompletions = Rc<dyn Fn(&str) -> (usize, Vec<String>)>;

pub fn by_words(completions: Completions) -> TextCompletions {
    Rc::new(move |line| {
        let command = line.rsplit(';').next().unwrap_or_default();
        let (before, partial) = command.rsplit_once(' ').unwrap_or(("", command));
        let before: Vec<&str> = before.split_whitespace().collect();
        (partial.len(), completions(&before))
    })
}

pub enum Typed {
    Line(String),
    Interrupt,
    End,
}

struct Helper(TextCompletions);

impl Completer for Helper {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let (length, mut words) = self.0(&line[..cursor]);
        let partial = &line[cursor - length..cursor];
        words.retain(|word| word.starts_with(partial));
        words.sort();
        words.dedup();
        Ok((cursor - partial.len(), words))
    }
}

impl rustyline::hint::Hinter for Helper {
    type Hint = String;
}
impl rustyline::highlight::Highlighter for Helper {}
impl rustyline::validate::Validator for Helper {}
impl rustyline::Helper for Helper {}

pub struct Terminal {
    editor: Editor<Helper, FileHistory>,
    history_file: Option<PathBuf>,
    has_colour: bool,
}

impl Terminal {
    /// `None` unless both standard input and standard output are a terminal.
    pub fn open(history: &str) -> Option<Terminal> {
        if !stdin().is_terminal() || !stdout().is_terminal() {
            return None;
        }
        // The program's output may stop in the middle of a line, which the prompt must not erase.
        let config = Config::builder()
            .completion_type(CompletionType::List)
            .check_cursor_position(true);
        let mut editor = Editor::with_config(config.auto_add_history(true).build()).ok()?;
        let history_file = history_file(history);
        if let Some(file) = &history_file {
            // There is none on the first run.
            let _ = editor.load_history(file);
        }
        let has_colour = env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
            && env::var_os("TERM").is_some_and(|name| name != "dumb");
        Some(Terminal {
            editor,
            history_file,
            has_colour,
        })
    }

    pub fn has_colour(&self) -> bool {
        self.has_colour
    }

    pub fn size(&mut self) -> Option<(usize, usize)> {
        self.editor
            .dimensions()
            .map(|(columns, rows)| (columns.into(), rows.into()))
    }

    pub fn complete_with(&mut self, completions: TextCompletions) {
        self.editor.set_helper(Some(Helper(completions)));
    }

    /// Ctrl-C abandons the line and asks again; an empty answer would be a command.
    pub fn read_line(&mut self, prompt: &str) -> Option<String> {
        loop {
            match self.read_typed(prompt) {
                Typed::Line(line) => return Some(line),
                Typed::Interrupt => {}
                Typed::End => return None,
            }
        }
    }

    /// Bytes that are no text abandon the line, as Ctrl-C does.
    pub fn read_typed(&mut self, prompt: &str) -> Typed {
        match self.editor.readline(prompt) {
            Ok(line) => Typed::Line(line),
            Err(ReadlineError::Interrupted) => Typed::Interrupt,
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                Typed::Interrupt
            }
            Err(_) => Typed::End,
        }
    }
}

/// Ends the line at any key, and keeps the key's character.
struct FirstKey(Arc<OnceLock<char>>);

impl ConditionalEventHandler for FirstKey {
    fn handle(&self, event: &Event, _: RepeatCount, _: bool, _: &EventContext) -> Option<Cmd> {
        if let Some(KeyEvent(KeyCode::Char(key), Modifiers::NONE)) = event.get(0) {
            self.0.get_or_init(|| *key);
        }
        Some(Cmd::AcceptLine)
    }
}

/// Waits for one key, and then erases the prompt. `None` for a key that is no character.
pub fn read_key(prompt: &str) -> Option<char> {
    let (mut editor, key) = (DefaultEditor::new().ok()?, Arc::new(OnceLock::new()));
    let handler = EventHandler::Conditional(Box::new(FirstKey(Arc::clone(&key))));
    editor.bind_sequence(Event::Any, handler);
    // A terminal that cannot be edited on gives a whole line.
    let line = editor.readline(prompt).ok()?;
    if line.is_empty() {
        stdout()
            .write_all(ERASE_LINE_ABOVE)
            .and_then(|()| stdout().flush())
            .ok()?;
    }
    key.get().copied().or(line.chars().next())
}

impl Drop for Terminal {
    /// A history that cannot be saved is no reason to trouble the user on the way out.
    fn drop(&mut self) {
        if let Some(file) = &self.history_file {
            let _ = file.parent().map(std::fs::create_dir_all);
            // Another session may have saved its own lines since this one began.
            let _ = self.editor.append_history(file);
        }
    }
}

fn history_file(name: &str) -> Option<PathBuf> {
    let state = env::var_os("XDG_STATE_HOME").map(PathBuf::from);
    let state = state.or_else(|| Some(env::home_dir()?.join(".local/state")))?;
    Some(state.join("mercury-vm").join(name))
}
