//! The REPL: goals, expressions and definitions, compiled into one live program as they are typed.

mod answers;
mod bindings;
mod clauses;
mod commands;
mod completion;
mod defining;
mod definitions;
mod meaning;
mod running;
mod workspace;

use std::fmt::Display;
use std::path::Path;
use std::sync::atomic::Ordering;

use rustc_hash::FxHashSet;
use signal_hook::consts::SIGINT;
use vm_compiler::diagnostics::{Diagnostic, should_colour};
use vm_compiler::link::LinkOptions;
use vm_compiler::program::{PredicateId, Program};
use vm_grammar::{FileId, Reader, Term};
use vm_machine::interpreter::Machine;
use vm_machine::outside;

use crate::Process;
use crate::console::entries::{Entry, Input};
use crate::console::{Console, Style};
use answers::Asked;
use bindings::Bindings;
use clauses::OpenPredicate;
use definitions::Definition;
use meaning::{Context, Meaning};
use workspace::Workspace;

const BANNER: &str = "Mercury REPL. End a goal, an expression or a definition with a full stop. \
                      `:help` says more.";
/// What messages call the typed text.
const INPUT_NAME: &str = "input";

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct ReplOptions {
    /// Show prompts, and the lines that follow them, even without a terminal.
    pub echo: bool,
}

/// Why an entry did nothing.
enum Refusal {
    Errors(Vec<Diagnostic>),
    Message(String),
}

impl Refusal {
    fn message(text: impl Display) -> Refusal {
        Refusal::Message(text.to_string())
    }
}

type Outcome<T = ()> = Result<T, Refusal>;

struct Repl<'p> {
    process: Process<'p>,
    console: Console,
    input: Input,
    workspace: Workspace<'p>,
    bindings: Bindings<'p>,
    open: Option<OpenPredicate>,
    /// The latest entries, if they were refused as goals but could be facts of a new predicate.
    possible_facts: Vec<Definition>,
    /// The initialisers that have run.
    initialised: FxHashSet<PredicateId>,
    /// The goal that `:mdb` has asked to debug.
    to_debug: Option<Asked<'p>>,
    /// Whether the latest run ended with neither a solution nor failure.
    is_cut_short: bool,
    is_over: bool,
}

/// Answers standard input until it ends, with `file` loaded first. Gives the exit status.
pub fn repl(program: &Program, file: Option<&Path>, machine: Machine, options: ReplOptions) -> i32 {
    let mut repl = Repl::new(program, machine, options);
    if repl.console.is_terminal() {
        repl.console.line(BANNER);
    }
    if let Some(file) = file {
        let outcome = repl.load(file);
        repl.report(outcome);
    }
    while !repl.is_over {
        repl.take_entry();
        if let Some(asked) = repl.to_debug.take() {
            repl = repl.debug(&asked);
        }
    }
    repl.close_predicate();
    repl.finalise();
    match repl.process.machine.runtime_mut().outside.flush() {
        Ok(()) => 0,
        Err(error) => {
            repl.console.error(format_args!("vm: {error}"));
            1
        }
    }
}

impl<'p> Repl<'p> {
    fn new(program: &'p Program, mut machine: Machine, options: ReplOptions) -> Repl<'p> {
        machine.executable_mut().make_interruptible();
        let mut console = Console::for_repl(machine.runtime().outside.console());
        console.echo = options.echo;
        if let Err(error) = signal_hook::flag::register(SIGINT, machine.interrupt_flag()) {
            console.error(format_args!("vm: Ctrl-C will end the REPL: {error}"));
        }
        Repl {
            process: Process::idle(program, LinkOptions::default(), machine),
            input: Input::new((console.is_terminal() || console.echo).then_some("?- ")),
            console,
            workspace: Workspace::new(program),
            bindings: Bindings::default(),
            open: None,
            possible_facts: Vec::new(),
            initialised: FxHashSet::default(),
            to_debug: None,
            is_cut_short: false,
            is_over: false,
        }
    }

    fn program(&self) -> &'p Program {
        self.process.program
    }

    fn streams(&self) -> outside::Console {
        self.process.machine.runtime().outside.console()
    }

    fn end_line(&self) {
        // The next write finds out if nobody reads the output.
        let _ = self.streams().end_line();
    }

    fn take_entry(&mut self) {
        self.console
            .complete_text_with(|| completion::for_prompt(&self.workspace, &self.bindings));
        let entry = self.input.read(&mut self.console);
        self.end_line();
        self.take_interrupt();
        match entry {
            Entry::End => self.is_over = true,
            Entry::Blank => self.open.iter_mut().for_each(|open| open.is_table = false),
            Entry::Abandoned => {}
            Entry::Command(line) => {
                self.close_predicate();
                self.possible_facts.clear();
                let outcome = commands::execute(self, &line);
                self.report(outcome);
            }
            Entry::Text(text) => self.take_text(&text),
        }
    }

    /// Whether the user has interrupted since this was last asked.
    fn take_interrupt(&self) -> bool {
        let flag = self.process.machine.interrupt_flag();
        flag.swap(false, Ordering::Relaxed)
    }

    /// Makes the text the program's, so that messages can show it.
    fn keep_text(&self, text: &str) -> (FileId, &'p str) {
        self.program()
            .add_input(INPUT_NAME, text, self.input.first_line())
    }

    /// Types that follow each other in one entry are defined together, so they can be mutually recursive.
    fn take_text(&mut self, text: &str) {
        let (file, text) = self.keep_text(text);
        let mut types = Vec::new();
        for term in Reader::new(text, file) {
            let term = term.map_err(|error| Refusal::Errors(vec![error.into()]));
            let outcome = term.and_then(|term| self.take_term(&term, &mut types));
            self.report(outcome);
        }
        self.define_together(&mut types);
    }

    fn take_term(&mut self, term: &Term, types: &mut Vec<Definition>) -> Outcome {
        let mut possible_facts = std::mem::take(&mut self.possible_facts);
        let declared = definitions::declared_by(term)?;
        if declared
            .first()
            .is_some_and(|first| first.subject.is_lasting())
        {
            types.extend(declared);
            return Ok(());
        }
        self.define_together(types);
        self.import_qualifiers(term)?;
        if !declared.is_empty() {
            return self.declare(declared);
        }
        match Context::of(self, term).meaning(term)? {
            Meaning::Clause(clause) => self.add_clause_after(possible_facts, *clause),
            Meaning::Query(query) => {
                self.close_predicate();
                if let Some(fact) = Context::of(self, term).undeclared_fact(term) {
                    possible_facts.push(fact);
                    self.possible_facts = possible_facts;
                }
                let asked = self.prepare(query)?;
                self.answer(&asked)
            }
        }
    }

    fn report(&mut self, outcome: Outcome) {
        match outcome {
            Ok(()) => {}
            Err(Refusal::Errors(errors)) => self.show_diagnostics(&errors),
            Err(Refusal::Message(message)) => self.console.error(message),
        }
    }

    fn show_diagnostics(&mut self, diagnostics: &[Diagnostic]) {
        let text = self.program().render(diagnostics, should_colour());
        // With standard error gone, there is nobody to tell.
        let _ = self.streams().write_error(text.as_bytes());
    }

    /// Says what has happened, as a comment.
    fn note(&mut self, text: impl Display) {
        let line = self.console.paint(Style::Faint, format_args!("% {text}"));
        self.console.line(line);
    }
}
