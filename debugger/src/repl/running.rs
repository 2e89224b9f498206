//! Links goals into the machine and runs them, with what must run before and after.

use std::io;

use rustc_hash::FxHashSet;
use vm_compiler::program::{PredicateId, ProcedureId};
use vm_machine::heap::Word;
use vm_machine::interpreter::{Stop, Watch};
use vm_machine::probes::InterruptibleInput;
use vm_machine::{bytecode, values};

use super::bindings::Query;
use super::{Outcome, Refusal, Repl};
use crate::prompt::take_errors;

impl Repl<'_> {
    /// Prepares the call, which `resume` then runs.
    pub(super) fn start(&mut self, query: &Query) -> Outcome {
        self.abandon_threads()?;
        // What the goal reaches may have initialisers.
        self.link(query.goal.procedure)?;
        let program = self.program();
        let pending = |done: &FxHashSet<_>| {
            let mut all = program.initialisers().into_iter();
            all.find(|id| !done.contains(id))
        };
        while let Some(initialiser) = pending(&self.initialised) {
            self.initialised.insert(initialiser);
            self.run_alone(initialiser)?;
        }
        query
            .start(&mut self.process)
            .map_err(|stop| self.refusal(stop))
    }

    /// Runs the finalisers, if any goal has run.
    pub(super) fn finalise(&mut self) {
        let executable = self.process.machine.executable();
        if executable.procedures().next().is_some() {
            let mut finalisers = self.program().finalisers().into_iter();
            let outcome = (self.abandon_threads())
                .and_then(|()| finalisers.try_for_each(|each| self.run_alone(each)));
            self.report(outcome);
        }
    }

    /// A run that was cut short may have left the scheduler in the middle of another thread.
    fn abandon_threads(&mut self) -> Outcome {
        let program = self.program();
        let is_schedulers = |&id: &PredicateId| {
            let module = program.module(program.predicate(id).module);
            module.is_library && module.name == "thread"
        };
        if !std::mem::take(&mut self.is_cut_short) || !self.initialised.iter().any(is_schedulers) {
            return Ok(());
        }
        let abandon = program.library_predicate("thread", "abandon_others", 2);
        abandon.map_or(Ok(()), |abandon| self.run_alone(abandon))
    }

    fn link(&mut self, id: ProcedureId) -> Outcome<bytecode::ProcedureId> {
        let linked = (self.process.linker).procedure(&mut self.process.machine, id);
        let errors = take_errors(self.program());
        linked.map_err(|error| match errors.is_empty() {
            true => Refusal::message(format_args!("Cannot run the goal: {error}.")),
            false => Refusal::Errors(errors),
        })
    }

    /// For a predicate with no arguments, or only the I/O states.
    fn run_alone(&mut self, predicate: PredicateId) -> Outcome {
        let code = self.link(ProcedureId { predicate, mode: 0 })?;
        let inputs = vec![0; self.program().predicate(predicate).argument_count / 2];
        self.process.machine.start(code, &inputs);
        match self.resume() {
            Stop::Succeeded(_) => Ok(()),
            other => Err(self.refusal(other)),
        }
    }

    pub(super) fn resume(&mut self) -> Stop {
        // An interrupt ends a goal's wait for input, but not the prompt's or the debugger's.
        let input = InterruptibleInput(self.process.machine.interrupt_flag());
        self.streams().replace_input(Box::new(input));
        let stop = self.process.machine.resume(&Watch::NOTHING);
        self.streams().replace_input(Box::new(io::stdin()));
        self.end_line();
        self.console.flush();
        // Files that the goal wrote can be read at once.
        match self.process.machine.runtime_mut().outside.flush() {
            Err(error) if matches!(stop, Stop::Succeeded(_)) => Stop::Fault(error.to_string()),
            _ => stop,
        }
    }

    pub(super) fn note_cut_short(&mut self) {
        self.is_cut_short = true;
        self.workspace.renew_tables();
    }

    /// The words for a run that gave no answer.
    pub(super) fn refusal(&mut self, stop: Stop) -> Refusal {
        self.note_cut_short();
        let types = &self.process.machine.runtime().types;
        match stop {
            Stop::Uncaught { exception, .. } => {
                Refusal::message(values::uncaught_report(types, Word(exception)).trim_end())
            }
            _ if self.take_interrupt() => {
                // A terminal has echoed `^C`.
                let start = if self.console.is_terminal() { "\n" } else { "" };
                Refusal::message(format_args!("{start}Interrupted."))
            }
            Stop::Halted(_) => {
                self.is_over = true;
                Refusal::Errors(Vec::new())
            }
            Stop::Fault(reason) => Refusal::message(format_args!("vm: {reason}")),
            _ => Refusal::message("A bound variable has no value at the type that is wanted."),
        }
    }

    pub(super) fn link_for_debugging(&mut self) -> Outcome {
        let (program, process) = (self.process.program, &mut self.process);
        (process.linker.user_procedures(&mut process.machine)).map_err(Refusal::message)?;
        let is_replaced = |id: &_| {
            let source = process.linker.source(*id);
            source.is_some_and(|source| {
                program.is_retired(program.predicate(source.procedure.predicate).module)
            })
        };
        let all = process.machine.executable().procedures().map(|(id, _)| id);
        for id in all.filter(is_replaced).collect::<Vec<_>>() {
            process.machine.executable_mut().retire(id);
        }
        Ok(())
    }
}
