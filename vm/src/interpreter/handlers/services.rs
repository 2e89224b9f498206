//! Instructions that ask the runtime: primitives, type descriptors and methods.

use smallvec::SmallVec;

use crate::bytecode::{In, Out};
use crate::heap::Word;
use crate::interpreter::caches::TypeKey;
use crate::interpreter::dispatch::{Cpu, Execute, Flow, Slow, Trap, keep_as_written};
use crate::interpreter::encoding::{List, encoded};
use crate::interpreter::stacks::Address;
use crate::interpreter::state::State;
use crate::primitives::Run;
use crate::types::{TypeConstructorId, TypeId};

handlers! { cpu;
    Primitive { primitive, inputs, outputs, on_failure } => {
        if cpu.state.runtime.heap.wants_collection() {
            return Flow::retry(Trap::Collect);
        }
        let arguments = Address(cpu.state.primitive_inputs.as_mut_ptr() as usize);
        super::calls::pass(cpu, inputs.items(), arguments);
        match run_primitive(cpu.state, *primitive) {
            Some(true) => {
                for (&slot, &value) in outputs.items().iter().zip(&cpu.state.primitive_outputs) {
                    keep_as_written();
                    cpu.frame.set(slot.0 as usize, value);
                }
                Flow::Onward
            }
            Some(false) => cpu.jump(*on_failure),
            None => Flow::retry(Trap::Fault),
        }
    };
    ShortPrimitive { primitive, inputs, output, on_failure } => {
        if cpu.state.runtime.heap.wants_collection() {
            return Flow::retry(Trap::Collect);
        }
        let inputs = [cpu.get(inputs[0]), cpu.get(inputs[1]), cpu.get(inputs[2])];
        cpu.state.primitive_inputs[..3].copy_from_slice(&inputs);
        match run_primitive(cpu.state, *primitive) {
            Some(true) => cpu.set(*output, cpu.state.primitive_outputs[0]),
            Some(false) => cpu.jump(*on_failure),
            None => Flow::retry(Trap::Fault),
        }
    };
    MakeType { to, constructor, arguments } => {
        let key = type_key(cpu.frame, *constructor, arguments);
        match key.and_then(|key| cpu.state.made_types.get(key)) {
            Some(descriptor) => cpu.set(*to, descriptor),
            None => Flow::slowly::<Self>(),
        }
    };
    TypeArgument { to, descriptor, index } => {
        let arguments = cpu.state.runtime.types.arguments(TypeId::from_word(cpu.get(*descriptor)));
        cpu.set(*to, arguments[*index as usize].word())
    };
    FindMethod { to, table, keys } => {
        let cached = match keys.items() {
            [key] => cpu.state.methods.cached(*table, cpu.get(*key)),
            _ => None,
        };
        match cached {
            Some(procedure) => set_closure(cpu, *to, procedure),
            None => Flow::slowly::<Self>(),
        }
    };
}

impl Execute for Slow<encoded::MakeType> {
    #[inline(always)]
    fn execute(&self, cpu: &mut Cpu<'_>) -> Flow {
        let descriptor = make_type(cpu.state, cpu.frame, self.0.constructor, &self.0.arguments);
        cpu.set(self.0.to, descriptor)
    }
}

impl Execute for Slow<encoded::FindMethod> {
    #[inline(always)]
    fn execute(&self, cpu: &mut Cpu<'_>) -> Flow {
        match find_method(cpu.state, cpu.frame, self.0.table, &self.0.keys) {
            Some(procedure) => set_closure(cpu, self.0.to, procedure),
            None => Flow::retry(Trap::Fault),
        }
    }
}

#[inline(always)]
fn set_closure(cpu: &mut Cpu<'_>, to: Out, procedure: u32) -> Flow {
    let entry = cpu
        .state
        .code
        .entries
        .as_ptr()
        .wrapping_add(procedure as usize);
    cpu.set(to, Word(entry as u64))
}

/// Whether it succeeded, or `None` after a fault.
#[inline(never)]
fn run_primitive(state: &mut State, run: Run) -> Option<bool> {
    let (inputs, outputs) = (&state.primitive_inputs, &mut state.primitive_outputs);
    let outcome = run(&mut state.runtime, inputs, outputs);
    outcome.map_err(|fault| state.fault = Some(fault)).ok()
}

fn descriptors(frame: Address, slots: &List<In>) -> SmallVec<[TypeId; 4]> {
    let descriptor = |slot: &In| TypeId::from_word(frame.get(slot.0 as usize));
    slots.items().iter().map(descriptor).collect()
}

/// Only types of one or two arguments are cached.
#[inline(always)]
fn type_key(frame: Address, constructor: u32, arguments: &List<In>) -> Option<TypeKey> {
    let descriptor = |slot: &In| frame.get(slot.0 as usize).0 as u32;
    match arguments.items() {
        [only] => Some([constructor, descriptor(only), 0]),
        [first, second] => Some([constructor, descriptor(first), descriptor(second)]),
        _ => None,
    }
}

#[inline(never)]
fn make_type(state: &mut State, frame: Address, constructor: u32, arguments: &List<In>) -> Word {
    let types = &state.runtime.types;
    let descriptor = types.apply(
        TypeConstructorId(constructor),
        &descriptors(frame, arguments),
    );
    if let Some(key) = type_key(frame, constructor, arguments) {
        state.made_types.insert(key, descriptor);
    }
    descriptor.word()
}

/// `None` after a fault.
#[inline(never)]
fn find_method(state: &mut State, frame: Address, table: u32, keys: &List<In>) -> Option<u32> {
    let found = state.find_method(table, &descriptors(frame, keys));
    found.map_err(|fault| state.fault = Some(fault)).ok()
}
