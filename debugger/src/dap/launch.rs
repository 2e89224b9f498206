//! The `launch` request: compiles a program, and connects its streams to the client.

use std::fs::File;
use std::io::{self, Read};

use serde_json::Value as Json;
use vm_machine::outside::StandardStreams;

use super::fields::Fields;
use super::streams::OutputEvents;
use super::wire::{Client, Reply};
use crate::Process;
use crate::mdb::command::cannot_read;

/// Prepares the run that `vm mdb` would debug, given the words that follow `mdb`.
/// An error is the text that the command would print.
pub type Launcher<'p> = dyn Fn(&[&str]) -> Result<Process<'p>, String>;

/// How a launch wants the run to begin and end.
#[derive(Clone, Copy)]
pub struct Manner {
    pub stops_on_entry: bool,
    pub stops_at_end: bool,
    /// Whether breakpoints are left out.
    pub only_runs: bool,
}

impl Manner {
    pub fn read(arguments: &Json) -> Reply<Manner> {
        let only_runs: bool = arguments.or_default("noDebug")?;
        Ok(Manner {
            stops_on_entry: arguments.or_default("stopOnEntry")? && !only_runs,
            stops_at_end: arguments.or_default("stopAtEnd")? && !only_runs,
            only_runs,
        })
    }
}

pub fn prepare<'p>(
    launcher: &Launcher<'p>,
    client: &Client,
    arguments: &Json,
) -> Reply<Process<'p>> {
    let mut words: Vec<&str> = arguments.list("options")?;
    words.extend(["--", arguments.required("program")?]);
    words.extend(arguments.list::<&str>("args")?);
    if let Some(folder) = arguments.optional::<&str>("cwd")? {
        std::env::set_current_dir(folder)
            .map_err(|error| format!("cannot enter {folder}: {error}"))?;
    }
    let input: Box<dyn Read> = match arguments.optional::<&str>("stdin")? {
        Some(path) => {
            Box::new(File::open(path).map_err(|error| cannot_read(path.as_ref(), &error))?)
        }
        None => Box::new(io::empty()),
    };
    let process = launcher(&words).map_err(|text| {
        // A client shows the reason in a small box, so the whole text goes to its console.
        client.output("stderr", &text);
        text.lines().next().unwrap_or_default().to_owned()
    })?;
    let console = process.machine.runtime().outside.console();
    console.redirect(StandardStreams {
        input,
        output: Box::new(OutputEvents::new(client, "stdout")),
        errors: Box::new(OutputEvents::new(client, "stderr")),
    });
    Ok(process)
}
