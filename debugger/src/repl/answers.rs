//! Checks a goal or an expression, and shows its solutions.

use std::rc::Rc;

use vm_compiler::link::TraceLevel;
use vm_compiler::prompt::Question;
use vm_grammar::{Symbol, Term};
use vm_machine::interpreter::Stop;
use vm_machine::values;

use super::bindings::{Binding, Query};
use super::meaning::{self, Reading};
use super::workspace::take_errors;
use super::{Outcome, Refusal, Repl};
use crate::console::Style;
use crate::{goal_shape, mdb};

/// The variable for an expression's value. Nobody can type its name.
const VALUE: &str = "the value";
/// How much of a value is shown at a terminal, and elsewhere, in bytes.
const MOST_SHOWN: [usize; 2] = [4000, 64 << 20];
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

fn has_subterm(term: &Term, is_wanted: impl Fn(&str, &[Term]) -> bool) -> bool {
    let mut functors = term.subterms().filter_map(Term::functor);
    functors.any(|(name, arguments)| is_wanted(name, arguments))
}

impl<'p> Repl<'p> {
    pub(super) fn question<'q>(&'q self, goal: &'q Term, reading: Reading) -> Question<'q> {
        let bound = |variable: &'q Term| self.bindings.get(variable.as_variable()?);
        let input = |variable| Some((variable, &bound(variable)?.known));
        let mut outputs = goal_shape::results(goal);
        outputs.retain(|variable| bound(variable).is_none());
        if reading == Reading::Expression {
            outputs.truncate(1);
        }
        Question {
            goal,
            scope: self.workspace.scope(),
            inputs: (goal_shape::variables(goal).into_iter().filter_map(input)).collect(),
            outputs,
            does_io: has_subterm(
                goal,
                |name, arguments| matches!((name, arguments), ("!" | "!." | "!:", [state]) if state.as_variable() == Some(Symbol::new("IO"))),
            ),
            is_impure: has_subterm(goal, |name, _| matches!(name, "impure" | "semipure")),
        }
    }

    pub(super) fn prepare(&mut self, term: &Term) -> Outcome<Asked<'p>> {
        let mut failures = Vec::new();
        for &reading in meaning::readings(self, term) {
            let asked = self.check(term, reading);
            let errors = take_errors(self.program());
            if errors.iter().any(|error| error.span.file != term.span.file) {
                // An error in an inferred mode is reported only once for each compilation.
                self.remove(|_| false)?;
            }
            match asked {
                Some(asked) => return Ok(asked),
                None => failures.push(errors),
            }
        }
        let mut errors = failures.swap_remove(0);
        if let Some(first) = errors.first_mut() {
            first.notes.extend(self.rebound(term).map(still_bound));
            if meaning::is_undeclared_fact(self, term) {
                first
                    .notes
                    .push("to enter it as a fact, add `:- true`, or declare it first".into());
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
        let question = self.question(&goal, reading);
        let binding = |(variable, _): &(&Term, _)| self.bindings.get(variable.as_variable()?);
        let query = Query {
            goal: question.check(self.program())?,
            inputs: (question.inputs.iter().filter_map(binding).cloned()).collect(),
            does_io: question.does_io,
            is_impure: question.is_impure,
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
            let end;
            (self.process, end) = mdb::visit(self.process, self.console.echo);
            self.end_line();
            match end {
                Some(Stop::Succeeded(words)) => {
                    let solution = asked.query.outputs(&mut self.process, &words, 0);
                    self.show_solution(asked, &solution);
                    self.release(solution);
                }
                Some(Stop::Failed) => self.show_failure(asked),
                Some(other) => outcome = Err(self.refusal(other)),
                None => self.is_cut_short = true,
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
        let most = MOST_SHOWN[usize::from(!self.console.is_terminal())];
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
            Some(names) if names.is_empty() && asked.query.does_io => return,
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
