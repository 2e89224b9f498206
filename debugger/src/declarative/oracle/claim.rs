//! A question as text, which means the same in another run or another version of the program.

use std::fmt;

use vm_machine::bytecode::ProcedureName;
use vm_machine::values::{self, Value};

use super::reading::{self, Outcome, Reading};
use crate::declarative::tree::replay::{Halt, Replay};
use crate::declarative::tree::{Node, Tree};
use crate::engine::{Engine, procedures};

/// A call that did more I/O than this is not written out.
const MOST_ACTIONS: u64 = 10_000;
const LONGEST_LINE: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Correct,
    Erroneous,
    Inadmissible,
}

impl Verdict {
    pub const ALL: [Verdict; 3] = [Verdict::Correct, Verdict::Erroneous, Verdict::Inadmissible];

    /// What the user types for it.
    pub fn word(self) -> &'static str {
        match self {
            Verdict::Correct => "yes",
            Verdict::Erroneous => "no",
            Verdict::Inadmissible => "inadmissible",
        }
    }

    pub fn correct_if(is_correct: bool) -> Verdict {
        if is_correct {
            Verdict::Correct
        } else {
            Verdict::Erroneous
        }
    }
}

/// A predicate or function, in all its modes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name {
    pub is_function: bool,
    pub module: String,
    pub name: String,
    pub arity: u32,
}

impl Name {
    pub fn of(name: &ProcedureName) -> Name {
        Name {
            is_function: name.is_function,
            module: name.module.to_string(),
            name: name.name.to_string(),
            arity: name.arity,
        }
    }

    pub fn short_kind(&self) -> &'static str {
        if self.is_function { "func" } else { "pred" }
    }

    pub fn kind(&self) -> &'static str {
        if self.is_function {
            "function"
        } else {
            "predicate"
        }
    }
}

/// Shows `module.name/arity`.
impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}.{}/{}", self.module, self.name, self.arity)
    }
}

#[derive(Clone, Debug)]
pub struct Claim {
    pub name: Name,
    pub mode: u32,
    pub reading: Reading<String>,
    /// `None` if the procedure does no I/O.
    pub actions: Option<Vec<String>>,
}

/// What makes two claims the same question. An answer is valid or not whatever its mode.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key {
    name: Name,
    types: Vec<String>,
    arguments: Vec<Option<String>>,
    outcome: Option<Outcome<String>>,
    actions: Option<Vec<String>>,
}

/// `None` if the value is too large, or if no text could tell it from another.
pub fn text(engine: &Engine, value: Value) -> Option<String> {
    let types = &engine.machine().runtime().types;
    let survey = reading::survey(types, value);
    (!survey.is_too_large && !survey.has_reference).then(|| values::write_typed(types, value))
}

impl Claim {
    /// `None` if a part of it cannot be written, or is too old to remember.
    pub fn of(tree: &Tree, replay: &mut Replay, node: Node) -> Result<Option<Claim>, Halt> {
        let mut is_whole = true;
        let reading = reading::read(tree, replay, node, &mut |engine, value| {
            let text = text(engine, value);
            is_whole &= text.is_some();
            text.unwrap_or_default()
        })?;
        let engine = &*replay.engine;
        let actions = match procedures::does_io(engine, node.procedure) {
            true => action_texts(engine, tree.actions(node)).map(Some),
            false => Some(None),
        };
        let name = node.name(engine);
        Ok(actions.filter(|_| is_whole).map(|actions| Claim {
            name: Name::of(name),
            mode: name.mode,
            reading,
            actions,
        }))
    }

    pub fn key(&self) -> Key {
        let (arguments, outcome) = match &self.reading.outcome {
            Outcome::Exit(outputs) => (
                self.reading
                    .with(outputs)
                    .map(Option::<&String>::cloned)
                    .collect(),
                None,
            ),
            other => (self.reading.inputs.clone(), Some(other.clone())),
        };
        Key {
            name: self.name.clone(),
            types: self.reading.types.clone(),
            arguments,
            outcome,
            actions: self.actions.clone(),
        }
    }

    /// The claim on one line, cut short if need be.
    pub fn summary(&self) -> String {
        let Claim { name, reading, .. } = self;
        let (outputs, ending) = match &reading.outcome {
            Outcome::Exit(outputs) => (&outputs[..], String::new()),
            Outcome::Fail(solutions) => (
                &[][..],
                match solutions.len() {
                    0 => " fails".to_string(),
                    1 => " has 1 solution".to_string(),
                    count => format!(" has {count} solutions"),
                },
            ),
            Outcome::Throw(thrown) => (
                &[][..],
                format!(" throws {}", thrown.as_deref().unwrap_or("_")),
            ),
        };
        let arguments = reading.with(outputs);
        let mut arguments = Vec::from_iter(arguments.map(|text| text.map_or("_", String::as_str)));
        let result = arguments.pop_if(|_| name.is_function);
        let mut text = name.name.clone();
        if !arguments.is_empty() {
            text += &format!("({})", arguments.join(", "));
        }
        text.extend(result.map(|result| format!(" = {result}")));
        text += &ending;
        if text.len() > LONGEST_LINE {
            format!("{}...", &text[..text.floor_char_boundary(LONGEST_LINE)])
        } else {
            text
        }
    }

    /// The same for every outcome of the call.
    pub fn call_key(&self) -> Key {
        Key {
            name: self.name.clone(),
            types: self.reading.types.clone(),
            arguments: self.reading.inputs.clone(),
            outcome: None,
            actions: None,
        }
    }
}

fn action_texts(engine: &Engine, actions: std::ops::Range<u64>) -> Option<Vec<String>> {
    if actions.end - actions.start > MOST_ACTIONS {
        return None;
    }
    let text = |action| {
        let description = engine.machine().runtime().outside.describe(action)?;
        let arguments: Vec<_> = description
            .arguments
            .iter()
            .map(ToString::to_string)
            .collect();
        Some(format!("{}({})", description.name, arguments.join(", ")))
    };
    actions.map(text).collect()
}
