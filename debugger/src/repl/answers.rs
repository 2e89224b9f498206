//! Checks a goal or an expression, and shows its solutions.

use std::rc::Rc;

use vm_compiler::link::TraceLevel;
use vm_compiler::program::ModuleId;
use vm_compiler::prompt::Question;
use vm_grammar::{Symbol, Term};
use vm_machine::interpreter::Stop;
use vm_machine::values;

use super::bindings::{Binding, Query};
use super::definitions::is_within;
use super::meaning::{Context, Reading};
use super::{INPUT_NAME, Outcome, Refusal, Repl};
use crate::console::Style;
use crate::mdb;
use crate::prompt::{self, take_errors};

/// The variable for an expression's value. Nobody can type its name.
const VALUE: &str = "the value";
const MORE_PROMPT: &str = "more? (; next, a all, k keep, Enter stop) ";

pub struct Asked<'p> {
    query: Rc<Query<'p>>,
    /// The variables that it binds, or none for an expression.
    names: Option<Vec<Symbol>>,
    /// A bound variable that it seems meant to bind again.
    rebound: Option<Symbol>,
}

pub fn as_goal(expression: &Term) -> Term {
    let value = Term::variable(Symbol::new(VALUE), expression.span);
    Term::compound("=", vec![value, expression.clone()], expression.span)
}

impl<'p> Repl<'p> {
    pub(super) fn question<'q>(
        &'q self,
        goal: &'q Term,
        scope: &'q [ModuleId],
        reading: Reading,
    ) -> Question<'q> {
        let mut question =
            prompt::question(goal, scope, |name| Some(&self.bindings.get(name)?.known));
        if reading == Reading::Expression {
            question.outputs.truncate(1);
        }
        question
    }

    pub(super) fn prepare(&mut self, term: &Term) -> Outcome<Asked<'p>> {
        if let Some(name) = term
            .as_variable()
            .filter(|&name| self.bindings.get(name).is_none())
        {
            return Err(Refusal::message(format_args!(
                "`{name}` is not bound; `:bindings` lists the variables that are."
            )));
        }
        let mut failures = Vec::new();
        for &reading in Context::of(self, term).readings(term) {
            let (asked, errors) = (self.check(term, reading), take_errors(self.program()));
            if let Some(asked) = asked {
                return Ok(asked);
            }
            let in_callees = errors
                .iter()
                .filter(|error| !is_within(error.span, term.span));
            self.workspace.refresh(&Vec::from_iter(in_callees.cloned()));
            failures.push(errors);
        }
        let mut errors = failures.swap_remove(0);
        if let Some(first) = errors.first_mut() {
            first.notes.extend(self.rebound(term).map(still_bound));
            if let Some("halt" | "quit" | "exit" | "help") = term.as_atom() {
                return Err(Refusal::message(
                    "`:quit` leaves, and `:help` lists the commands.",
                ));
            }
            if Context::of(self, term).undeclared_fact(term).is_some() {
                first
                    .notes
                    .push("to enter it as a fact, add `:- true`, declare it first, or go on with a rule for it".into());
            }
        }
        Err(match errors.is_empty() {
            true => Refusal::message("The goal calls something that has errors."),
            false => Refusal::Errors(errors),
        })
    }

    fn check(&self, term: &Term, reading: Reading) -> Option<Asked<'p>> {
        let goal = match reading {
            Reading::Goal => term.clone(),
            Reading::Expression => as_goal(term),
        };
        let scope = self.workspace.scope(term);
        let question = self.question(&goal, &scope, reading);
        let binding = |(variable, _): &(&Term, _)| self.bindings.get(variable.as_variable()?);
        let query = Query {
            goal: question.check(self.program())?,
            inputs: (question.inputs.iter().filter_map(binding).cloned()).collect(),
        };
        let names = question
            .outputs
            .iter()
            .filter_map(|each| each.as_variable());
        Some(Asked {
            query: Rc::new(query),
            names: (reading == Reading::Goal).then(|| names.collect()),
            rebound: self.rebound(term),
        })
    }

    fn rebound(&self, goal: &Term) -> Option<Symbol> {
        let ("=", [left, _]) = goal.functor()? else {
            return None;
        };
        (left.as_variable()).filter(|&name| self.bindings.get(name).is_some())
    }

    /// Shows the solutions. The only one, or the one that the user picks, is kept.
    pub(super) fn answer(&mut self, asked: &Asked<'p>) -> Outcome {
        self.start(&asked.query)?;
        let has_more = asked.query.goal.determinism.can_succeed_again();
        let mut asks = has_more && self.console.is_terminal();
        let (mut count, mut latest) = (0, Vec::new());
        let outcome = loop {
            let words = match self.resume() {
                Stop::Succeeded(words) => words,
                Stop::Failed => {
                    if asks && count > 0 {
                        self.note("no more solutions");
                    }
                    break Ok(count == 1);
                }
                other => break Err(self.refusal(other)),
            };
            self.release(std::mem::take(&mut latest));
            latest = asked.query.outputs(&mut self.process, &words, count);
            self.show_solution(asked, &latest);
            count += 1;
            if !has_more || self.console.is_closed() {
                break Ok(true);
            }
            match asks.then(|| self.console.read_key(MORE_PROMPT)) {
                None | Some(Some(';' | ' ' | 'n' | 'y')) => {}
                Some(Some('a')) => asks = false,
                Some(key) => break Ok(key == Some('k')),
            }
            self.process.machine.ask_for_more();
        };
        match outcome {
            Ok(true) => self.keep(asked, latest),
            _ => self.release(latest),
        }
        if outcome.is_ok() && count == 0 {
            self.show_failure(asked);
        }
        outcome.map(drop)
    }

    /// Runs the goal under mdb, with the user's modules traced.
    pub(super) fn debug(mut self, asked: &Asked<'p>) -> Repl<'p> {
        self.process.linker.set_trace_level(TraceLevel::Deep);
        let mut outcome = self
            .link_for_debugging()
            .and_then(|()| self.start(&asked.query));
        if outcome.is_ok() {
            let typed = mdb::TypedSource {
                name: INPUT_NAME,
                text: self.input.transcript().to_owned(),
            };
            let end;
            (self.process, end) = mdb::visit(self.process, typed, self.console.echo);
            self.end_line();
            match end {
                Some(Stop::Succeeded(words)) => {
                    let solution = asked.query.outputs(&mut self.process, &words, 0);
                    self.show_solution(asked, &solution);
                    self.release(solution);
                }
                Some(Stop::Failed) => self.show_failure(asked),
                Some(other) => outcome = Err(self.refusal(other)),
                None => self.note_cut_short(),
            }
        }
        self.process.linker.set_trace_level(TraceLevel::None);
        self.report(outcome);
        self
    }

    fn keep(&mut self, asked: &Asked, solution: Vec<Binding<'p>>) {
        match &asked.names {
            Some(names) => (names.iter().zip(solution))
                .for_each(|(&name, binding)| self.bindings.insert(name, binding)),
            None => self.release(solution),
        }
    }

    fn release(&mut self, solution: Vec<Binding>) {
        for binding in solution {
            binding.release(&mut self.process);
        }
    }

    pub(super) fn show_value(&self, binding: &Binding) -> String {
        let most = self.console.room_for_value();
        values::write_abridged(&self.process.machine.runtime().types, binding.value, most)
    }

    /// The value and then its type.
    pub(super) fn show_typed(&self, binding: &Binding) -> String {
        let shown = self.program().show_type(&binding.known.value_type, &[]);
        let annotation = self.console.paint(Style::Faint, format_args!(": {shown}"));
        format!("{} {annotation}", self.show_value(binding))
    }

    fn show_solution(&mut self, asked: &Asked, solution: &[Binding]) {
        let equation = |(name, binding)| {
            let name = self.console.paint(Style::Name, name);
            format!("{name} = {}", self.show_value(binding))
        };
        let line = match &asked.names {
            None => self.show_typed(&solution[0]),
            Some(names) if names.is_empty() && asked.query.goal.does_io => return,
            Some(names) if names.is_empty() => self.console.paint(Style::Success, "true"),
            Some(names) => {
                (names.iter().zip(solution).map(equation).collect::<Vec<_>>()).join(", ")
            }
        };
        self.console.line(line);
    }

    fn show_failure(&mut self, asked: &Asked) {
        self.console
            .line(self.console.paint(Style::Failure, "false"));
        if let Some(name) = asked.rebound {
            self.note(still_bound(name));
        }
    }
}

fn still_bound(name: Symbol) -> String {
    format!("{name} is still bound; `:forget {name}` frees it")
}
