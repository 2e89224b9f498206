//! The command that prints the call table of a tabled procedure.

use vm_compiler::program::Tabling;
use vm_machine::bytecode::Model;
use vm_machine::values::{CallStatus, TabledCall, Value, View, tabled_calls};

use super::output::say;
use super::places::Choice;
use crate::browser::{self, settings::Purpose};
use crate::console::options::Arguments;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("table", "PROCEDURE [INPUT...]", table,
        "Prints the calls and answers in a procedure's table, or only those that begin with these inputs.")
        .completes(Operand::Procedure),
];

fn text_of(session: &Session, value: Value) -> String {
    match value.view(&session.engine.machine().runtime().types) {
        View::Float(float) => format!("{float:.6}"),
        _ => browser::show(
            &session.browser,
            &session.engine.term(value),
            Purpose::Print,
            None,
        ),
    }
}

fn tuple(session: &Session, values: &[Value]) -> String {
    format!(
        "<{}>",
        values
            .iter()
            .map(|&value| text_of(session, value))
            .collect::<Vec<_>>()
            .join(", ")
    )
}

fn describe(session: &Session, call: &TabledCall, model: Model) -> String {
    let status = match call.status {
        CallStatus::Inactive => "inactive",
        CallStatus::Active if model == Model::Nondet => "active",
        CallStatus::Active => "working",
        CallStatus::Succeeded => "succeeded",
        CallStatus::Failed => "failed",
        CallStatus::Incomplete => "incomplete",
        CallStatus::Complete => "complete",
    };
    let answers = call
        .answers
        .iter()
        .zip(1..)
        .map(|(answer, number)| match model {
            Model::Nondet => format!("\nanswer #{number}: {}", tuple(session, answer)),
            _ => format!(" {}", tuple(session, answer)),
        });
    format!(
        "{}: {status}{}",
        tuple(session, &call.inputs),
        answers.collect::<String>()
    )
}

/// Keeps the calls whose input at `index` is written `word`, and fails if there are none.
fn narrow(session: &Session, calls: &mut Vec<TabledCall>, index: usize, word: &str) -> Outcome {
    if let Some(call) = calls.iter().find(|call| call.inputs.len() <= index) {
        return Err(Failure::message(format_args!(
            "There are only {} input arguments.",
            call.inputs.len()
        )));
    }
    let mut wanted = word.to_owned();
    calls.retain(|call| {
        match (
            call.inputs[index].view(&session.engine.machine().runtime().types),
            word.parse::<f64>(),
        ) {
            (View::String(bytes), _) if bytes == word.as_bytes() => true,
            (View::Float(float), Ok(given)) => {
                wanted = format!("{given:.6}");
                float == given
            }
            _ => text_of(session, call.inputs[index]) == word,
        }
    });
    match calls.is_empty() {
        true => Err(Failure::message(format_args!(
            "call table does not contain {wanted} in argument position {}.",
            index + 1
        ))),
        false => Ok(()),
    }
}

fn table(session: &mut Session, arguments: &Arguments) -> Outcome {
    let words = arguments.words();
    let (specification, inputs) = words.split_first().ok_or(Failure::Usage)?;
    let question = "Which procedure's table do you want to print";
    let choice = Choice {
        kind: "procedure",
        question,
        allows_all: false,
        option: None,
    };
    let procedure = choice.procedures(session, specification)?[0];
    let layout = session.engine.executable().procedure(procedure);
    let (name, model) = (layout.name.clone(), layout.model);
    let declared = session
        .engine
        .source(procedure)
        .map(|source| source.procedure);
    let table = declared.and_then(|declared| session.engine.process.linker.table_of(declared));
    let (tabling, global) =
        table.ok_or_else(|| Failure::message(format_args!("{name} isn't tabled.")))?;

    let mut calls = tabled_calls(session.engine.machine().runtime(), global as isize);
    for (index, word) in inputs.iter().enumerate() {
        narrow(session, &mut calls, index, word)?;
    }
    let lines: String = calls
        .iter()
        .map(|call| describe(session, call, model) + "\n")
        .collect();
    if !inputs.is_empty() && calls.iter().all(|call| call.inputs.len() == inputs.len()) {
        return say(session, lines.trim_end());
    }
    let kind = match tabling {
        Tabling::Memo => "memo",
        Tabling::LoopCheck => "loopcheck",
        Tabling::MinimalModel => "minimal model",
    };
    let entries = if calls.len() == 1 { "entry" } else { "entries" };
    say(
        session,
        format_args!(
            "{kind} table for {name}:\n{lines}end of table ({} {entries})",
            calls.len()
        ),
    )
}
