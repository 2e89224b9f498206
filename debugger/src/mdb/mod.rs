//! The mdb front end: reads commands, and has the engine carry them out.

pub mod command;
pub mod commands;
mod completion;
mod embedded;
pub mod parameters;
pub mod report;
pub mod subject;
pub mod travel;

use rustc_hash::FxHashMap;
use signal_hook::consts::SIGINT;
use vm_machine::interpreter::{Frame, Stop};

use crate::Process;
use crate::browser::settings::Settings;
use crate::console::options::Arguments;
use crate::console::{Console, words};
use crate::declarative;
use crate::engine::history::IoTabling;
use crate::engine::{Engine, NotStarted};
use command::{Failure, Outcome};
pub use commands::command_reference;
use commands::{Aliases, PrintItem, SourceWindow, UserTopics};
use parameters::Parameters;
use report::Numbering;

const BANNER: &str =
    "Mercury debugger. `help' lists the commands; an empty line steps, and `back' steps back.";
/// The exit status of a process that SIGINT ended.
const INTERRUPTED: i32 = 130;

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct MdbOptions {
    /// Keep mdb's own defaults, and add no questions or lines.
    pub classic: bool,
    /// Print event and call numbers as `E1` and `C1`, in order of first appearance.
    pub stable_ids: bool,
    /// Begin at the throw of an exception that nothing catches.
    pub post_mortem: bool,
}

pub struct Session<'p> {
    pub engine: Engine<'p>,
    pub console: Console,
    pub browser: Settings,
    pub declarative: declarative::State,
    pub parameters: Parameters,
    pub is_classic: bool,
    pub numbering: Numbering,
    /// The level of the frame whose variables the commands see.
    pub level: usize,
    /// Set when the session is over.
    pub exit_status: Option<i32>,
    /// What `quit` exits with: 0, unless the program has reached its end with another status.
    program_status: i32,
    aliases: Aliases,
    /// What to print at each breakpoint, by its number.
    print_lists: FxHashMap<usize, Vec<PrintItem>>,
    latest_breakpoint: Option<usize>,
    is_registered: bool,
    /// Where a bare `print io` goes on.
    next_action: Option<u64>,
    /// The first event that `histogram_exp` counts.
    histogram_start: u64,
    topics: UserTopics,
    window: Option<SourceWindow>,
    /// Present if it debugs one goal of the REPL, which shows the answer itself.
    typed_source: Option<TypedSource>,
    answer: Option<Stop>,
}

/// All that has been typed at the REPL, under the name that its events give as their file.
pub struct TypedSource {
    pub name: &'static str,
    pub text: String,
}

/// Debugs a traced program, with commands from standard input. Gives the exit status.
pub fn mdb(process: Process, options: MdbOptions) -> i32 {
    let mut console = Console::new(process.machine.runtime().outside.console(), true);
    let io_tabling = if options.classic {
        IoTabling::NotStarted
    } else {
        IoTabling::ALWAYS
    };
    match Engine::start(process, io_tabling) {
        Ok(engine) => {
            let mut session = Session::new(engine, console, options);
            session.catch_interrupts();
            session.run(options)
        }
        Err(NotStarted::Ended(mut process, stop)) => {
            let status = process.conclude(&stop, true);
            console.error("mdb: the program ended without any event.");
            status
        }
        Err(NotStarted::Link(error)) => {
            console.error(format_args!("vm: {error}"));
            1
        }
    }
}

/// Debugs the goal that the REPL has started, and gives the process back, with the goal's end
/// unless that has been reported or was not reached.
pub fn visit(process: Process, typed: TypedSource, echo: bool) -> (Process, Option<Stop>) {
    let mut console = Console::new(process.machine.runtime().outside.console(), true);
    console.echo = echo;
    let (mut process, end) = match Engine::start(process, IoTabling::ALWAYS) {
        Ok(engine) => {
            let mut session = Session::new(engine, console, MdbOptions::default());
            session.typed_source = Some(typed);
            session.run(MdbOptions::default());
            (session.engine.into_process(), session.answer)
        }
        Err(NotStarted::Ended(process, stop)) => {
            console.error("mdb: the goal calls nothing of yours, and the library has no events.");
            (*process, Some(stop))
        }
        Err(NotStarted::Link(_)) => unreachable!("the REPL has linked the user's procedures"),
    };
    process.machine.runtime_mut().outside.stop_logging();
    (process, end)
}

impl<'p> Session<'p> {
    fn new(engine: Engine<'p>, mut console: Console, options: MdbOptions) -> Session<'p> {
        Session {
            parameters: Parameters::new(console.size().map(|(_, rows)| rows)),
            engine,
            console,
            browser: Settings::default(),
            declarative: declarative::State::default(),
            is_classic: options.classic,
            numbering: Numbering::new(options.stable_ids),
            level: 0,
            exit_status: None,
            program_status: 0,
            aliases: Aliases::default(),
            print_lists: FxHashMap::default(),
            latest_breakpoint: None,
            is_registered: false,
            next_action: None,
            histogram_start: 1,
            topics: UserTopics::default(),
            window: None,
            typed_source: None,
            answer: None,
        }
    }

    fn run(&mut self, options: MdbOptions) -> i32 {
        if self.console.is_terminal() && !self.is_classic {
            self.console.line(BANNER);
        }
        match options.post_mortem {
            true => travel::post_mortem(self),
            false => travel::show_stop(self),
        }
        commands::source_startup_files(self);
        while self.exit_status.is_none() {
            self.console
                .complete_with(|| completion::for_prompt(&self.engine, self.level));
            let line = self.console.read_command("mdb> ");
            self.engine.take_interrupt();
            match line {
                Some(line) => self.execute(&line),
                None => self.execute_words(&["quit".into()]),
            }
        }
        SourceWindow::close(self);
        self.console.flush();
        self.exit_status.unwrap_or_default()
    }

    /// Ctrl-C stops at the next event. If none comes, a second Ctrl-C ends the process.
    fn catch_interrupts(&mut self) {
        let flag = self.engine.machine().interrupt_flag();
        let caught =
            signal_hook::flag::register_conditional_shutdown(SIGINT, INTERRUPTED, flag.clone())
                .and_then(|_| signal_hook::flag::register(SIGINT, flag));
        if let Err(error) = caught {
            self.console
                .error(format_args!("mdb: Ctrl-C will end the debugger: {error}."));
        }
    }

    fn execute(&mut self, line: &str) {
        match words::split(line) {
            Ok(words) => self.execute_words(&self.aliases.expand(words)),
            Err(fault) => self.console.error(format_args!("{fault}.")),
        }
    }

    fn execute_words(&mut self, words: &[String]) {
        let Some((name, rest)) = words.split_first() else {
            return;
        };
        let Some(command) = commands::find(name) else {
            return self.report_unknown(name);
        };
        let outcome = match Arguments::parse(command.flags, rest) {
            Ok(arguments) => (command.run)(self, &arguments),
            Err(fault) => {
                self.console.error(format_args!("{name}: {fault}"));
                Err(Failure::Usage)
            }
        };
        self.report_failure(name, outcome);
    }

    fn report_failure(&mut self, name: &str, outcome: Outcome) {
        match outcome {
            Ok(()) => {}
            Err(Failure::Message(message)) => self.console.error(message),
            Err(Failure::Usage) => {
                self.console.error(format_args!(
                    "mdb: {name}: usage error -- type `help {name}' for help."
                ));
            }
        }
    }

    fn report_unknown(&mut self, name: &str) {
        self.console.error(format_args!(
            "Unknown command `{name}'. Give the command `help' for help."
        ));
        if let Some(nearest) = commands::nearest(name).filter(|_| self.console.is_terminal()) {
            self.console.line(format_args!("Did you mean `{nearest}'?"));
        }
    }

    /// The frame that `up`, `down` and `level` have chosen.
    pub fn frame(&self) -> Frame {
        self.engine
            .frames()
            .nth(self.level)
            .unwrap_or_else(|| self.engine.current_frame())
    }
}
