//! Builds the values of a claim, from their text, in a program that is to be asked about it.

use vm_compiler::program::Mode;
use vm_grammar::{FileId, Term, read_term};
use vm_machine::bytecode::{ProcedureId, ProcedureLayout, Slot, TypeLayout, VariableLayout};
use vm_machine::types::{TypeConstructorId, TypeId};
use vm_machine::values::{self, Value};

use super::claim::{self, Claim};
use super::reading::{self, Outcome};
use super::renaming::Renaming;
use super::vocabulary::{Names, Purpose, type_named};
use crate::engine::{Engine, closures};

/// The inputs of a procedure, and the claimed outcome as this program would write it.
///
/// Nothing is collected until the machine next runs, and by then the values are its inputs.
pub(super) fn translate(
    engine: &mut Engine,
    renaming: &Renaming,
    claim: &Claim,
    id: ProcedureId,
) -> Option<(Vec<u64>, Outcome<String>)> {
    let layout = engine.executable().procedure(id).clone();
    let slots = reading::descriptor_slots(engine, &layout, id);
    let types = &engine.machine().runtime().types;
    let named = |text: &String| type_named(types, renaming, &parse(text)?);
    let descriptors: Vec<_> = claim
        .reading
        .types
        .iter()
        .map(named)
        .collect::<Option<_>>()?;
    if descriptors.len() != slots.len() {
        return None;
    }
    let mut call = Call {
        modes: closures::modes_of(engine, id).map_or_else(Vec::new, |(modes, _)| modes),
        descriptors: slots.into_iter().zip(descriptors).collect(),
        layout: &layout,
        engine,
        renaming,
    };
    Some((
        call.inputs(&claim.reading.inputs)?,
        call.outcome(&claim.reading.outcome)?,
    ))
}

/// The value of that type which the term denotes. It is only to be looked at.
pub fn build(engine: &mut Engine, term: &Term, descriptor: TypeId) -> Option<Value> {
    build_for(
        engine,
        &Renaming::default(),
        term,
        descriptor,
        Purpose::Showing,
    )
}

struct Call<'c, 'p> {
    engine: &'c mut Engine<'p>,
    renaming: &'c Renaming,
    layout: &'c ProcedureLayout,
    /// Those of the last arguments.
    modes: Vec<Mode>,
    descriptors: Vec<(Slot, TypeId)>,
}

impl<'c> Call<'c, '_> {
    fn argument(&self, position: usize) -> Option<&'c VariableLayout> {
        let mut variables = self.layout.variables.iter();
        variables.find(|variable| variable.head_position == Some(position as u32 + 1))
    }

    fn inputs(&mut self, texts: &[Option<String>]) -> Option<Vec<u64>> {
        let descriptors = self.descriptors.iter();
        let mut words: Vec<u64> = descriptors
            .map(|(_, descriptor)| descriptor.0.into())
            .collect();
        let mut slots = reading::input_slots(self.layout).skip(words.len());
        for (position, text) in texts.iter().enumerate() {
            let Some(text) = text else { continue };
            if self.argument(position)?.slot != slots.next()? {
                return None;
            }
            let mode = self.modes.iter().rev().nth(texts.len() - 1 - position);
            let purpose = Purpose::Passing(mode.map(|mode| mode.initial.clone()));
            words.push(self.value(position, text, purpose)?.word().0);
        }
        slots.next().is_none().then_some(words)
    }

    fn outcome(&mut self, outcome: &Outcome<String>) -> Option<Outcome<String>> {
        Some(match outcome {
            Outcome::Exit(outputs) => Outcome::Exit(self.rewrite(outputs)?),
            Outcome::Fail(solutions) => {
                let solutions = solutions.iter().map(|outputs| self.rewrite(outputs));
                Outcome::Fail(solutions.collect::<Option<_>>()?)
            }
            thrown => thrown.clone(),
        })
    }

    fn rewrite(&mut self, outputs: &[Option<String>]) -> Option<Vec<Option<String>>> {
        let rewritten = outputs.iter().enumerate().map(|(position, text)| {
            let Some(text) = text else { return Some(None) };
            let value = self.value(position, text, Purpose::Showing)?;
            claim::text(self.engine, value).map(Some)
        });
        rewritten.collect()
    }

    fn value(&mut self, position: usize, text: &str, purpose: Purpose) -> Option<Value> {
        let descriptor = self.descriptor(&self.argument(position)?.type_layout)?;
        build_for(
            self.engine,
            self.renaming,
            &parse(text)?,
            descriptor,
            purpose,
        )
    }

    fn descriptor(&self, layout: &TypeLayout) -> Option<TypeId> {
        match layout {
            TypeLayout::Known(descriptor) => Some(TypeId(*descriptor)),
            TypeLayout::InSlot(slot) => {
                Some(self.descriptors.iter().find(|(known, _)| known == slot)?.1)
            }
            TypeLayout::Apply(constructor, arguments) => {
                let arguments = arguments.iter().map(|argument| self.descriptor(argument));
                let arguments: Vec<_> = arguments.collect::<Option<_>>()?;
                let types = &self.engine.machine().runtime().types;
                Some(types.apply(TypeConstructorId(*constructor), &arguments))
            }
        }
    }
}

fn parse(text: &str) -> Option<Term> {
    read_term(text, FileId::default()).ok()
}

fn build_for(
    engine: &mut Engine,
    renaming: &Renaming,
    term: &Term,
    descriptor: TypeId,
    purpose: Purpose,
) -> Option<Value> {
    let names = Names::new(engine, renaming, term, purpose);
    let runtime = engine.process.machine.runtime_mut();
    let word = values::from_typed_term(&mut runtime.heap, &runtime.types, descriptor, term, &names);
    Some(Value::new(word.ok()??, descriptor))
}
