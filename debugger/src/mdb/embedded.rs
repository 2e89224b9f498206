//! mdb as the console of another front end, which hands it a line at a time.

use vm_machine::outside::{Outside, StandardStreams};

use super::{MdbOptions, Session, completion};
use crate::console::Console;
use crate::engine::Engine;

impl<'p> Session<'p> {
    /// It talks on streams of its own, apart from the program's. Commands that ask questions read
    /// their answers from `streams.input`.
    pub fn embedded(engine: Engine<'p>, streams: StandardStreams) -> Session<'p> {
        let own = Outside::default().console();
        own.redirect(streams);
        Session::new(engine, Console::new(own, false), MdbOptions::default())
    }

    /// Carries out the commands in `text`, and the scripts that they source.
    pub fn execute_text(&mut self, text: &str) {
        let lines = text.trim_end().split('\n').map(String::from);
        self.console.queue_text(lines);
        while self.exit_status.is_none() && self.console.has_queued() {
            if let Some(command) = self.console.read_command("") {
                self.execute(&command);
            }
        }
        self.console.flush();
    }

    /// The words that may follow these, in the frame at this level.
    pub fn completions(&self, before: &[&str], level: usize) -> Vec<String> {
        completion::for_prompt(&self.engine, level)(before)
    }
}
