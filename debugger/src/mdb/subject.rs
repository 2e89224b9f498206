//! What `print`, `browse` and `dump` are about: a variable, the goal, the exception or an action.

use vm_machine::interpreter::Frame;
use vm_machine::values::Value;

use super::Session;
use super::command::{Failure, Outcome};
use crate::console::options::number;
use crate::engine::Engine;
use crate::engine::variables::{self, LookupError, Selector};
use crate::term::{Shape, Term};

/// It does not borrow the engine, as the term that it stands for does.
#[derive(Clone, Copy)]
pub enum Subject {
    Value(Value),
    Goal(Frame),
    Action(u64),
}

impl Subject {
    pub fn parse(session: &Session, words: &[&str]) -> Outcome<Subject> {
        match *words {
            [] | ["goal"] => Ok(Subject::Goal(session.frame())),
            ["exception"] => {
                let exception = variables::exception(&session.engine);
                exception
                    .map(Subject::Value)
                    .ok_or_else(|| Failure::problem("command only available from EXCP ports"))
            }
            ["io" | "action", action] => Subject::action(&session.engine, number(action)?),
            [word] => value(session, word).map(Subject::Value),
            _ => Err(Failure::Usage),
        }
    }

    pub fn action(engine: &Engine, action: u64) -> Outcome<Subject> {
        match engine.tabled_actions().contains(&action) {
            true => Ok(Subject::Action(action)),
            false => Err(Failure::problem("I/O action number not in range")),
        }
    }

    pub fn term<'e>(self, engine: &'e Engine) -> Term<'e> {
        match self {
            Subject::Value(value) => engine.term(value),
            Subject::Goal(frame) => variables::goal(engine, frame),
            Subject::Action(action) => action_term(engine, action),
        }
    }
}

/// A logged I/O action, as a call.
pub fn action_term<'a>(engine: &Engine, action: u64) -> Term<'a> {
    let Some(description) = engine.machine().runtime().outside.describe(action) else {
        return Term::synthetic(
            Shape::Opaque,
            "<<an action too old to describe>>",
            Vec::new(),
        );
    };
    let arguments = description
        .arguments
        .iter()
        .map(|datum| Term::synthetic(Shape::Opaque, datum.to_string(), Vec::new()));
    Term::call(description.name, arguments.collect(), false)
}

pub fn selector(word: &str) -> Outcome<Selector> {
    Selector::parse(word).ok_or_else(|| Failure::problem("bad component selector"))
}

/// The one value that `word` selects in the chosen frame.
pub fn value(session: &Session, word: &str) -> Outcome<Value> {
    let selector = selector(word)?;
    variables::select_one(
        &session.engine,
        session.frame(),
        &selector,
        session.parameters.print_optionals,
    )
    .map_err(|error| {
        Failure::problem(match error {
            LookupError::NoPath(taken) => {
                format!("there is no path {}", split_path(&selector, taken).1)
            }
            _ => explain(error, &selector),
        })
    })
}

/// The text of the first `taken` steps with their separators, and the rest.
fn split_path(selector: &Selector, taken: usize) -> (&str, &str) {
    let length = selector
        .path_text
        .split_inclusive(['^', '/'])
        .take(taken)
        .map(str::len)
        .sum();
    selector.path_text.split_at(length)
}

pub fn explain(error: LookupError, selector: &Selector) -> String {
    match error {
        LookupError::NoVariable => "there is no such variable".into(),
        LookupError::NoHeldVariable => "no such held variable".into(),
        LookupError::NumberTooLarge => "there aren't that many variables".into(),
        LookupError::NotUnique => "variable name is not unique".into(),
        LookupError::NoPath(taken) => {
            let (good, bad) = split_path(selector, taken);
            let at = if good.is_empty() {
                String::new()
            } else {
                format!("at {good} ")
            };
            format!(
                "{at}the path {bad} does not exist in variable {}",
                selector.variable
            )
        }
    }
}

/// Like `explain`, where the user has not just typed the variable's name.
pub fn explain_naming(error: LookupError, selector: &Selector) -> String {
    match error {
        LookupError::NoVariable => format!("there is no variable named {}", selector.variable),
        _ => explain(error, selector),
    }
}
