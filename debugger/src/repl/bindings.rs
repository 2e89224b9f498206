//! The values that earlier goals gave to variables, and the running of a goal among them.
//!
//! A value such as `[]` or `func(X) = X` has a type with variables, which each later goal may
//! fill in its own way. But a closure holds the descriptors of its types, so one word cannot
//! serve for all. The goal that made the value, which is pure, is run again at the wanted types.

use std::collections::BTreeMap;
use std::rc::Rc;

use vm_compiler::program::{Program, Type, TypeHead};
use vm_compiler::prompt::{Goal, Known, instantiation};
use vm_grammar::Symbol;
use vm_machine::heap::Word;
use vm_machine::interpreter::{Stop, Watch};
use vm_machine::runtime::Pin;
use vm_machine::values::Value;

use crate::{Process, prompt};

pub struct Binding<'p> {
    pub known: Known,
    /// Its type has `void` for each variable.
    pub value: Value,
    pin: Pin,
    /// Present if its type has variables.
    origin: Option<Origin<'p>>,
}

struct Origin<'p> {
    query: Rc<Query<'p>>,
    /// How many solutions came before.
    solution: usize,
    output: usize,
}

/// A checked goal, with the values of its inputs.
pub struct Query<'p> {
    pub goal: Goal<'p>,
    pub inputs: Vec<Rc<Binding<'p>>>,
}

#[derive(Default)]
pub struct Bindings<'p>(BTreeMap<&'static str, Rc<Binding<'p>>>);

impl<'p> Bindings<'p> {
    pub fn get(&self, name: Symbol) -> Option<&Rc<Binding<'p>>> {
        self.0.get(name.as_str())
    }

    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &Binding<'p>)> {
        self.0.iter().map(|(name, binding)| (*name, &**binding))
    }

    pub fn insert(&mut self, name: Symbol, binding: Binding<'p>) {
        self.0.insert(name.as_str(), Rc::new(binding));
    }

    /// Frees the variables that `is_unwanted` picks, and gives their names.
    pub fn forget(
        &mut self,
        process: &mut Process,
        is_unwanted: impl Fn(&str, &Binding) -> bool,
    ) -> Vec<&'static str> {
        let unwanted = self
            .0
            .extract_if(.., |name, binding| is_unwanted(name, binding));
        let release = |(name, binding)| {
            // One that is shared is an input of some other binding's origin.
            Rc::into_inner(binding).inspect(|binding: &Binding| binding.release(process));
            name
        };
        unwanted.map(release).collect()
    }

    pub fn drop_outdated(&mut self, process: &mut Process) -> Vec<&'static str> {
        let program = process.program;
        self.forget(process, |_, binding| {
            is_outdated(program, &binding.known.value_type)
        })
    }
}

fn is_outdated(program: &Program, of: &Type) -> bool {
    matches!(of.head(), Some(TypeHead::Named(id)) if program.is_retired(program.type_definition(id).module))
        || of.arguments().iter().any(|each| is_outdated(program, each))
}

impl Binding<'_> {
    /// Lets the collector have its value.
    pub fn release(&self, process: &mut Process) {
        process.machine.runtime_mut().unpin(self.pin);
    }

    fn word_at(&self, process: &mut Process, wanted: &Type) -> Result<u64, Stop> {
        let Some(origin) = &self.origin else {
            return Ok(self.value.word().0);
        };
        let (query, general) = (&origin.query, &self.known.value_type);
        let count = query.goal.signature.variables.len();
        let types = instantiation(process.program, general, wanted, count);
        if types == prompt::void_types(&query.goal) {
            return Ok(self.value.word().0);
        }
        query.start_at(process, &types)?;
        let mut stop = process.machine.resume(&Watch::NOTHING);
        for _ in 0..origin.solution {
            process.machine.ask_for_more();
            stop = process.machine.resume(&Watch::NOTHING);
        }
        match stop {
            Stop::Succeeded(words) => Ok(words[origin.output]),
            other => Err(other),
        }
    }
}

impl<'p> Query<'p> {
    /// Prepares its call, which the machine's `resume` then runs.
    pub fn start(&self, process: &mut Process) -> Result<(), Stop> {
        self.start_at(process, &prompt::void_types(&self.goal))
    }

    fn start_at(&self, process: &mut Process, types: &[Type]) -> Result<(), Stop> {
        let (signature, mut words, mut pins) = (self.goal.signature, Vec::new(), Vec::new());
        let gathered =
            (self.inputs.iter().zip(&signature.arguments)).try_for_each(|(input, of)| {
                let word = input.word_at(process, &of.substitute(types))?;
                pins.push(process.machine.runtime_mut().pin(Word(word)));
                words.push(word);
                Ok(())
            });
        for pin in pins {
            process.machine.runtime_mut().unpin(pin);
        }
        gathered?;
        let linked = prompt::link(process, &self.goal, types, words);
        let (code, words) = linked.map_err(|error| Stop::Fault(error.to_string()))?;
        process.machine.start(code, &words);
        Ok(())
    }

    /// The values in a solution, kept from the collector until they are released.
    pub fn outputs(
        self: &Rc<Self>,
        process: &mut Process,
        words: &[u64],
        solution: usize,
    ) -> Vec<Binding<'p>> {
        let goal = &self.goal;
        let is_repeatable =
            !goal.does_io && !goal.is_impure && goal.signature.existentials.is_empty();
        let values = prompt::outputs(&mut process.linker, &mut process.machine, goal, words);
        let binding = |(output, (value, ground)): (usize, (Value, Type))| {
            let mut known = goal.outputs[output].clone();
            if !is_repeatable {
                known.value_type = ground.clone();
            }
            Binding {
                value,
                pin: process.machine.runtime_mut().pin(value.word()),
                origin: (known.value_type != ground).then(|| Origin {
                    query: Rc::clone(self),
                    solution,
                    output,
                }),
                known,
            }
        };
        values.into_iter().enumerate().map(binding).collect()
    }
}
