//! Line editing on a terminal: history and completion.

use std::env;
use std::io::{IsTerminal, stdin, stdout};
use std::path::PathBuf;
use std::rc::Rc;

use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Context, Editor};

/// Gives the words that may follow the whole words before the cursor.
pub type Completions = Rc<dyn Fn(&[&str]) -> Vec<String>>;

struct Helper(Completions);

impl Completer for Helper {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let command = line[..cursor].rsplit(';').next().unwrap_or_default();
        let (before, partial) = command.rsplit_once(' ').unwrap_or(("", command));
        let before: Vec<&str> = before.split_whitespace().collect();
        let mut words = self.0(&before);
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
    pub fn open() -> Option<Terminal> {
        if !stdin().is_terminal() || !stdout().is_terminal() {
            return None;
        }
        // The program's output may stop in the middle of a line, which the prompt must not erase.
        let config = Config::builder()
            .completion_type(CompletionType::List)
            .check_cursor_position(true);
        let mut editor = Editor::with_config(config.auto_add_history(true).build()).ok()?;
        let history_file = history_file();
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

    pub fn complete_with(&mut self, completions: Completions) {
        self.editor.set_helper(Some(Helper(completions)));
    }

    /// Ctrl-C abandons the line and asks again; an empty answer would be a command.
    pub fn read_line(&mut self, prompt: &str) -> Option<String> {
        loop {
            match self.editor.readline(prompt) {
                Ok(line) => return Some(line),
                Err(ReadlineError::Interrupted) => {}
                Err(ReadlineError::Io(error))
                    if error.kind() == std::io::ErrorKind::InvalidData => {}
                Err(_) => return None,
            }
        }
    }
}

impl Drop for Terminal {
    /// A history that cannot be saved is no reason to trouble the user on the way out.
    fn drop(&mut self) {
        if let Some(file) = &self.history_file {
            let _ = file.parent().map(std::fs::create_dir_all);
            let _ = self.editor.save_history(file);
        }
    }
}

fn history_file() -> Option<PathBuf> {
    let state = env::var_os("XDG_STATE_HOME").map(PathBuf::from);
    let state = state.or_else(|| Some(env::home_dir()?.join(".local/state")))?;
    Some(state.join("mercury-vm/mdb_history"))
}
