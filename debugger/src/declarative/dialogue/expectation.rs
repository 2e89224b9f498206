//! `expect VALUE`: the user gives the right output of a call.

use vm_grammar::{FileId, Term as Source, read_term};
use vm_machine::bytecode::{Model, Port};

use super::replaying;
use crate::declarative::oracle::claim;
use crate::declarative::oracle::reading::input_positions;
use crate::declarative::oracle::translation::build;
use crate::declarative::tree::{Node, Tree};
use crate::engine::variables;
use crate::mdb::Session;
use crate::mdb::command::{Failure, Outcome};
use crate::term::diff;

pub struct Expectation {
    /// The text of each output, by its position.
    pub outputs: Vec<Option<String>>,
    /// The first subterm of the call that differs.
    pub difference: Vec<usize>,
    /// Whether the call can have no other right answer.
    pub is_only_answer: bool,
}

pub fn read(session: &mut Session, tree: &Tree, node: Node, text: &str) -> Outcome<Expectation> {
    if node.port != Port::Exit {
        return Err(Failure::message(
            "This call gave no output to correct: answer `no'.",
        ));
    }
    let written =
        read_term(text.trim().trim_end_matches('.'), FileId::default()).map_err(|error| {
            Failure::message(format_args!("That is not a term: {}.", error.message))
        })?;
    replaying(session, |context| context.replay.go_to(node.event))?;
    let engine = &mut session.engine;
    let mut values = variables::arguments(engine, engine.current_frame());
    values
        .iter_mut()
        .zip(input_positions(tree, engine, node))
        .filter(|(_, is_input)| *is_input)
        .for_each(|(value, _)| *value = None);
    let actual: Vec<_> = values
        .iter()
        .enumerate()
        .filter_map(|(position, value)| Some((position, (*value)?)))
        .collect();

    let (mut outputs, mut difference) = (vec![None; values.len()], None);
    for (&(position, value), source) in actual.iter().zip(split(&written, actual.len())?) {
        let type_name = engine.machine().runtime().types.name(value.descriptor());
        let expected = build(engine, source, value.descriptor());
        let expected = expected.ok_or_else(|| {
            Failure::message(format_args!(
                "Argument {} must be a value of type {type_name}.",
                position + 1
            ))
        })?;
        outputs[position] = claim::text(engine, expected);
        diff::differences(&engine.term(value), &engine.term(expected), |mismatch| {
            difference.get_or_insert_with(|| {
                [position]
                    .into_iter()
                    .chain(mismatch.path.iter().map(|step| step - 1))
                    .collect()
            });
        });
    }
    let difference = difference
        .ok_or_else(|| Failure::message("That is just what the call gave: answer `yes'."))?;
    let layout = engine.executable().procedure(node.procedure);
    let is_only_answer =
        layout.model != Model::Nondet && !layout.name.determinism.starts_with("cc_");
    Ok(Expectation {
        outputs,
        difference,
        is_only_answer,
    })
}

/// One term for each output.
fn split(written: &Source, count: usize) -> Outcome<&[Source]> {
    match (count, written.functor()) {
        (0, _) => Err(Failure::message("This call has no output: answer `no'.")),
        (1, _) => Ok(std::slice::from_ref(written)),
        (_, Some(("{}", parts))) if parts.len() == count => Ok(parts),
        _ => Err(Failure::message(format_args!(
            "This call has {count} outputs: give them all, as in `expect {{A, B}}'."
        ))),
    }
}
