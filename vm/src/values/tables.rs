//! The contents of a tabled procedure's table, for the debugger.

use super::compare::compare_appearances;
use super::{Value, View};
use crate::primitives::table_contents;
use crate::runtime::Runtime;
use crate::types::Types;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallStatus {
    /// Not running, and nothing is known.
    Inactive,
    Active,
    Succeeded,
    Failed,
    /// It may have more answers than it has given.
    Incomplete,
    Complete,
}

pub struct TabledCall {
    pub inputs: Vec<Value>,
    pub status: CallStatus,
    /// The outputs of each known answer.
    pub answers: Vec<Vec<Value>>,
}

/// The calls in the table that a global holds, in the order of their inputs.
pub fn tabled_calls(runtime: &Runtime, global: isize) -> Vec<TabledCall> {
    let types = &runtime.types;
    let mut entries = table_contents(runtime.global(global));
    entries.sort_by(|left, right| compare_appearances(types, left.0, right.0));
    let call = |(key, content)| {
        let (status, answers) = decode(types, content);
        let answers = answers
            .into_iter()
            .map(|answer| components(types, answer))
            .collect();
        TabledCall {
            inputs: components(types, key),
            status,
            answers,
        }
    };
    entries.into_iter().map(call).collect()
}

/// Reads the constructors that module `table_builtin` keeps in entries.
fn decode(types: &Types, content: Value) -> (CallStatus, Vec<Value>) {
    let arguments: Vec<Value> = content.arguments(types).iter().collect();
    match (&*content.functor(types), &arguments[..]) {
        ("active" | "searching", _) => (CallStatus::Active, Vec::new()),
        ("no_answer", _) => (CallStatus::Failed, Vec::new()),
        ("answer", _) => (CallStatus::Succeeded, arguments),
        ("suspended", &[first]) => (CallStatus::Incomplete, chain(types, first)),
        ("exhausted", &[first]) => (CallStatus::Complete, chain(types, first)),
        ("subgoal", &[progress, answers]) => {
            let status = match &*dereference(types, progress).functor(types) {
                "complete" => CallStatus::Complete,
                "open" => CallStatus::Active,
                _ => CallStatus::Incomplete,
            };
            let first = answers.arguments(types).get(1);
            (
                status,
                first.map_or_else(Vec::new, |first| chain(types, first)),
            )
        }
        _ => (CallStatus::Inactive, Vec::new()),
    }
}

fn dereference(types: &Types, reference: Value) -> Value {
    Value::new(
        reference.word.field(0),
        types.arguments(reference.descriptor)[0],
    )
}

fn chain(types: &Types, mut link: Value) -> Vec<Value> {
    let mut answers = Vec::new();
    loop {
        let fields = dereference(types, link).arguments(types);
        let (Some(answer), Some(next)) = (fields.get(0), fields.get(1)) else {
            return answers;
        };
        answers.push(answer);
        link = next;
    }
}

fn components(types: &Types, tuple: Value) -> Vec<Value> {
    match tuple.view(types) {
        View::Tuple(components) => components.iter().collect(),
        _ => vec![tuple],
    }
}
