//! Reads the arguments of a node, by going to the events at which they had their values.

use vm_machine::bytecode::{Port, ProcedureId, ProcedureLayout, Slot};
use vm_machine::types::{TypeId, Types};
use vm_machine::values::{Value, View};

use crate::declarative::tree::replay::{Halt, Replay};
use crate::declarative::tree::{Node, Tree};
use crate::engine::{Engine, procedures, variables};

/// A term with more nodes than this, counting shared ones each time, is not written out.
const LARGEST_TERM: usize = 4_000_000;

/// A call and what became of it, with each value as a `T`.
#[derive(Clone, Debug)]
pub struct Reading<T> {
    /// The types of the procedure's type variables.
    pub types: Vec<String>,
    /// One for each argument. Outputs and the I/O state have none.
    pub inputs: Vec<Option<T>>,
    pub outcome: Outcome<T>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Outcome<T> {
    /// One for each argument. Inputs and the I/O state have none.
    Exit(Vec<Option<T>>),
    /// The outputs of each earlier answer.
    Fail(Vec<Vec<Option<T>>>),
    Throw(Option<T>),
}

impl<T> Reading<T> {
    /// The inputs together with one answer's outputs.
    pub fn with<'r>(&'r self, outputs: &'r [Option<T>]) -> impl Iterator<Item = Option<&'r T>> {
        let output = |position| outputs.get(position).and_then(Option::as_ref);
        self.inputs
            .iter()
            .enumerate()
            .map(move |(position, input)| input.as_ref().or(output(position)))
    }
}

#[derive(Default)]
pub struct Survey {
    pub is_too_large: bool,
    /// Whether it has a part that the program can update in place.
    pub is_mutable: bool,
    /// Whether it refers to a mutable cell, whose contents its text would not show.
    pub has_reference: bool,
}

pub fn survey(types: &Types, value: Value) -> Survey {
    let (mut pending, mut size, mut survey) = (vec![value], 0, Survey::default());
    while let Some(value) = pending.pop().filter(|_| !survey.is_too_large) {
        let (view, before) = (value.view(types), pending.len());
        survey.is_mutable |= matches!(view, View::Array(_) | View::Opaque);
        survey.has_reference |=
            matches!(view, View::Opaque) && types.definition(value.descriptor()).name == "ref";
        match value.version_elements(types) {
            Some(elements) => pending.extend(elements),
            None => pending.extend(value.arguments(types).iter().take(LARGEST_TERM + 1)),
        }
        size += pending.len() - before;
        survey.is_too_large = size > LARGEST_TERM;
    }
    survey
}

/// The slots of a traced procedure's inputs, in order.
pub fn input_slots(layout: &ProcedureLayout) -> impl Iterator<Item = Slot> + use<> {
    let end = layout.trace_slots.map_or(0, |slot| slot.0);
    (end.saturating_sub(layout.input_count)..end).map(Slot)
}

/// Which arguments the call was given.
pub fn input_positions(tree: &Tree, engine: &Engine, node: Node) -> Vec<bool> {
    let (label, layout) = (
        engine.label(tree.call(node.call).label),
        engine.executable().procedure(node.procedure),
    );
    let live = label.variables.as_deref().unwrap_or_default();
    let is_input = |position| {
        live.iter()
            .any(|&index| layout.variables[index as usize].head_position == Some(position))
    };
    (1..=layout.name.arity + u32::from(layout.name.is_function))
        .map(is_input)
        .collect()
}

/// The slots that hold type descriptors come before the first argument's.
pub fn descriptor_slots(engine: &Engine, layout: &ProcedureLayout, id: ProcedureId) -> Vec<Slot> {
    let is_argument = |slot: Slot| {
        layout
            .variables
            .iter()
            .any(|variable| variable.slot == slot && variable.head_position.is_some())
    };
    match procedures::does_io(engine, id) {
        true => Vec::new(),
        false => input_slots(layout)
            .take_while(|&slot| !is_argument(slot))
            .collect(),
    }
}

/// Turns a value into something that lasts when the machine moves on.
pub type Keep<'k, T> = &'k mut dyn FnMut(&Engine, Value) -> T;

/// The inputs if `wanted`, and else the outputs.
pub fn arguments_here<T>(
    engine: &Engine,
    is_input: &[bool],
    wanted: bool,
    keep: Keep<T>,
) -> Vec<Option<T>> {
    let values = variables::arguments(engine, engine.current_frame())
        .into_iter()
        .zip(is_input);
    values
        .map(|(value, &is_input)| {
            value
                .filter(|_| is_input == wanted)
                .map(|value| keep(engine, value))
        })
        .collect()
}

pub fn outputs_here<T>(engine: &Engine, is_input: &[bool], keep: Keep<T>) -> Vec<Option<T>> {
    arguments_here(engine, is_input, false, keep)
}

/// Going back to the CALL costs a run of the whole call. That is spared if the inputs are all
/// still there, and cannot have changed.
fn inputs_last(engine: &Engine, is_input: &[bool]) -> bool {
    let types = &engine.machine().runtime().types;
    let values = variables::arguments(engine, engine.current_frame());
    let lasts = |value: Option<Value>| value.is_some_and(|value| !survey(types, value).is_mutable);
    values
        .into_iter()
        .zip(is_input)
        .all(|(value, &is_input)| !is_input || lasts(value))
}

pub fn read<T>(
    tree: &Tree,
    replay: &mut Replay,
    node: Node,
    keep: Keep<T>,
) -> Result<Reading<T>, Halt> {
    let is_input = input_positions(tree, replay.engine, node);
    let mut solutions = Vec::new();
    if node.port == Port::Fail {
        for answer in tree.results_of(node.call, node.event - 1) {
            replay.go_to(answer.event)?;
            solutions.push(outputs_here(replay.engine, &is_input, keep));
        }
    }
    if replay.go_to(node.event)?.label != node.label {
        return Err(Halt::Ended);
    }
    let outcome = match node.port {
        Port::Exit => Outcome::Exit(outputs_here(replay.engine, &is_input, keep)),
        Port::Fail => Outcome::Fail(solutions),
        _ => Outcome::Throw(
            variables::exception(replay.engine).map(|thrown| keep(replay.engine, thrown)),
        ),
    };
    let slots = descriptor_slots(
        replay.engine,
        replay.engine.executable().procedure(node.procedure),
        node.procedure,
    );
    if !slots.is_empty() || !inputs_last(replay.engine, &is_input) {
        replay.go_to(node.call)?;
    }
    let (engine, machine) = (&*replay.engine, replay.engine.machine());
    let type_name = |slot| {
        machine
            .runtime()
            .types
            .name(TypeId(machine.slot(engine.current_frame(), slot) as u32))
    };
    let types = slots.into_iter().map(type_name).collect();
    Ok(Reading {
        types,
        inputs: arguments_here(engine, &is_input, true, keep),
        outcome,
    })
}
