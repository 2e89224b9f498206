//! The variables of a frame, and the selectors by which users name them and their parts.

use std::fmt;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_machine::bytecode::{Port, Slot, TypeLayout};
use vm_machine::heap::Word;
use vm_machine::interpreter::Frame;
use vm_machine::types::{Body, TypeId};
use vm_machine::values::Value;

use super::Engine;
use crate::term::Term;
use crate::term::path::{self, Step};

/// The compiler's names for the variables that hold type descriptors begin so.
const DESCRIPTOR_PREFIX: &str = "TypeInfo_";

/// A variable that has a value.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Rc<str>,
    /// Counted from 1.
    pub head_position: Option<u32>,
    /// Its number in the checked body.
    pub number: u32,
    /// Tells it from the other visible variables of its name, if there are any.
    pub namesake: Option<usize>,
    pub slot: Slot,
    pub value: Value,
}

/// Shows `List (arg 1)`.
impl fmt::Display for Variable {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.name)?;
        if let Some(tag) = self.namesake {
            write!(out, "({tag})")?;
        }
        match self.head_position {
            Some(position) if !self.name.starts_with("HeadVar__") => {
                write!(out, " (arg {position})")
            }
            _ => Ok(()),
        }
    }
}

/// Every variable that has a value in the frame, in no particular order.
pub fn bound(engine: &Engine, frame: Frame) -> Vec<Variable> {
    let (machine, procedure) = (engine.machine(), engine.procedure_at(frame.label));
    let live = engine
        .label(frame.label)
        .variables
        .as_deref()
        .unwrap_or_default();
    let read = |&index: &u32| {
        let layout = &procedure.variables[index as usize];
        let word = Word(machine.slot(frame, layout.slot));
        Variable {
            name: layout.name.clone(),
            head_position: layout.head_position,
            number: layout.source_number,
            namesake: None,
            slot: layout.slot,
            value: Value::new(
                word,
                TypeId(machine.type_in_frame(frame, &layout.type_layout)),
            ),
        }
    };
    live.iter().map(read).collect()
}

/// Whether the type is declared with a single constant, so that its value says nothing.
fn is_dummy(engine: &Engine, frame: Frame, variable: &Variable) -> bool {
    let mut layouts = engine.procedure_at(frame.label).variables.iter();
    let is_polymorphic = layouts.any(|layout| {
        layout.source_number == variable.number
            && matches!(layout.type_layout, TypeLayout::InSlot(_))
    });
    let definition = engine
        .machine()
        .runtime()
        .types
        .definition(variable.value.descriptor());
    match &definition.body {
        _ if definition.module == "io" && definition.name == "state" => true,
        Body::Union(union) => {
            !is_polymorphic && matches!(union.constructors(), [only] if only.fields.is_empty())
        }
        _ => false,
    }
}

/// The variables that are listed and numbered. As in mdb, an interface event lists only arguments.
pub fn visible(engine: &Engine, frame: Frame, with_descriptors: bool) -> Vec<Variable> {
    let mut variables = nameable(engine, frame, with_descriptors);
    if engine
        .label(frame.label)
        .port
        .is_some_and(Port::is_interface)
    {
        variables.retain(|variable| {
            variable.head_position.is_some() || variable.name.starts_with(DESCRIPTOR_PREFIX)
        });
    }
    tag_namesakes(&mut variables);
    variables
}

/// The variables that a user may name: arguments first, then by name, with `X2` before `X10`
/// before `X`.
pub fn nameable(engine: &Engine, frame: Frame, with_descriptors: bool) -> Vec<Variable> {
    let mut variables = bound(engine, frame);
    variables.retain(|variable| {
        (with_descriptors || !variable.name.starts_with(DESCRIPTOR_PREFIX))
            && !is_dummy(engine, frame, variable)
    });
    variables.sort_by_cached_key(|variable| {
        let stem = variable.name.trim_end_matches(|c: char| c.is_ascii_digit());
        let suffix = variable.name[stem.len()..].parse().unwrap_or(u64::MAX);
        (
            variable.head_position.unwrap_or(u32::MAX),
            stem.to_owned(),
            suffix,
            variable.number,
        )
    });
    tag_namesakes(&mut variables);
    variables
}

/// Variables of one name are numbered from the last to the first, as mdb shows them.
fn tag_namesakes(variables: &mut [Variable]) {
    let mut counts: FxHashMap<Rc<str>, usize> = FxHashMap::default();
    for variable in variables.iter_mut().rev() {
        let count = counts.entry(variable.name.clone()).or_default();
        *count += 1;
        variable.namesake = Some(*count);
    }
    for variable in variables
        .iter_mut()
        .filter(|variable| counts[&variable.name] == 1)
    {
        variable.namesake = None;
    }
}

/// The arguments of the frame's call, with a function's result last. Unbound ones are `None`.
pub fn arguments(engine: &Engine, frame: Frame) -> Vec<Option<Value>> {
    let name = &engine.procedure_at(frame.label).name;
    let variables = bound(engine, frame);
    let argument = |position| {
        variables
            .iter()
            .find(|variable| variable.head_position == Some(position))
    };
    (1..=name.arity + u32::from(name.is_function))
        .map(|position| Some(argument(position)?.value))
        .collect()
}

/// The frame's call, as far as it is instantiated.
pub fn goal<'e>(engine: &'e Engine, frame: Frame) -> Term<'e> {
    let name = &engine.procedure_at(frame.label).name;
    let term = |value: Option<Value>| value.map_or_else(Term::unbound, |value| engine.term(value));
    Term::call(
        &*name.name,
        arguments(engine, frame).into_iter().map(term).collect(),
        name.is_function,
    )
}

/// What is being thrown, at an EXCP event.
pub fn exception(engine: &Engine) -> Option<Value> {
    thrown(engine, engine.event().exception?)
}

/// The value inside an exception as the machine passes it, which is a `univ`.
pub fn thrown(engine: &Engine, exception: u64) -> Option<Value> {
    Value::new(Word(exception), engine.univ?).univ_content(&engine.machine().runtime().types)
}

/// A variable and a path in it: `Name^2`, `3/field` or `$held`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selector {
    /// A name, a number from the list of visible variables, or `$` and a held name.
    pub variable: String,
    pub steps: Vec<Step>,
    /// The path as it was written, without its first separator.
    pub path_text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LookupError {
    NoVariable,
    NoHeldVariable,
    NumberTooLarge,
    NotUnique,
    /// Only so many steps of the path exist.
    NoPath(usize),
}

impl Selector {
    /// `None` if the path is malformed.
    pub fn parse(text: &str) -> Option<Selector> {
        let (variable, path_text, steps) = match text.split_once(['^', '/']) {
            Some((variable, path_text)) => (variable, path_text, path::parse(path_text)?),
            None => (text, "", Vec::new()),
        };
        Some(Selector {
            variable: variable.to_owned(),
            steps,
            path_text: path_text.to_owned(),
        })
    }

    /// The path as it is shown after a name.
    pub fn suffix(&self) -> String {
        match &self.path_text {
            text if text.is_empty() => String::new(),
            text if text.contains('/') && !text.contains('^') => format!("/{text}"),
            text => format!("^{text}"),
        }
    }

    fn roots(
        &self,
        engine: &Engine,
        frame: Frame,
        with_descriptors: bool,
    ) -> Result<Vec<(String, Value)>, LookupError> {
        if let Some(name) = self.variable.strip_prefix('$') {
            let value = engine.held().get(name).ok_or(LookupError::NoHeldVariable)?;
            return Ok(vec![(name.to_owned(), *value)]);
        }
        let titled = |variable: &Variable| (variable.to_string(), variable.value);
        match self.variable.parse::<usize>() {
            Ok(0) => Err(LookupError::NoVariable),
            Ok(number) => Ok(vec![titled(
                visible(engine, frame, with_descriptors)
                    .get(number - 1)
                    .ok_or(LookupError::NumberTooLarge)?,
            )]),
            Err(_) => Ok(nameable(engine, frame, with_descriptors)
                .iter()
                .filter(|variable| *variable.name == self.variable)
                .map(titled)
                .collect()),
        }
    }
}

impl fmt::Display for Selector {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", self.variable, self.suffix())
    }
}

/// The selected part of each variable that the selector names, with that variable's title.
pub fn select(
    engine: &Engine,
    frame: Frame,
    selector: &Selector,
    with_descriptors: bool,
) -> Result<Vec<(String, Value)>, LookupError> {
    let mut error = LookupError::NoVariable;
    let mut parts = Vec::new();
    for (title, root) in selector.roots(engine, frame, with_descriptors)? {
        match path::follow(&engine.term(root), &selector.steps) {
            Ok((part, _)) => match part.value() {
                Some(value) => parts.push((title, value)),
                // The last step leads to a field that has yet to be filled.
                None => error = LookupError::NoPath(selector.steps.len().saturating_sub(1)),
            },
            Err(taken) => error = LookupError::NoPath(taken),
        }
    }
    if parts.is_empty() {
        Err(error)
    } else {
        Ok(parts)
    }
}

pub fn select_one(
    engine: &Engine,
    frame: Frame,
    selector: &Selector,
    with_descriptors: bool,
) -> Result<Value, LookupError> {
    match select(engine, frame, selector, with_descriptors)?[..] {
        [(_, value)] => Ok(value),
        _ => Err(LookupError::NotUnique),
    }
}
