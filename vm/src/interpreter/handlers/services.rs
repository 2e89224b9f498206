//! Instructions that ask the runtime: primitives, type descriptors and methods.

use smallvec::SmallVec;

use crate::bytecode::In;
use crate::heap::Word;
use crate::interpreter::dispatch::{Flow, Trap, keep_as_written};
use crate::interpreter::encoding::List;
use crate::interpreter::stacks::Address;
use crate::interpreter::state::State;
use crate::primitives::Run;
use crate::runtime::Fault;
use crate::types::{TypeConstructorId, TypeId};

handlers! { cpu;
    Primitive { primitive, inputs, outputs, on_failure } => {
        if cpu.state.runtime.heap.wants_collection() {
            return Flow::Retry(Trap::Collect);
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
            None => Flow::Retry(Trap::Fault),
        }
    };
    MakeType { to, constructor, arguments } => {
        let descriptor = make_type(cpu.state, cpu.frame, *constructor, arguments);
        cpu.set(*to, descriptor)
    };
    TypeArgument { to, descriptor, index } => {
        let argument = type_argument(cpu.state, cpu.get(*descriptor), *index);
        cpu.set(*to, argument)
    };
    FindMethod { to, table, keys } => {
        let cached = match keys.items() {
            [key] => cached_method(cpu.state, *table, cpu.get(*key)),
            _ => None,
        };
        let Some(procedure) = cached.or_else(|| find_method(cpu.state, cpu.frame, *table, keys))
        else {
            return Flow::Retry(Trap::Fault);
        };
        let entry = cpu.state.code.entries.as_ptr().wrapping_add(procedure as usize);
        cpu.set(*to, Word(entry as u64))
    };
}

/// Whether it succeeded, or `None` after a fault.
#[inline(never)]
fn run_primitive(state: &mut State, run: Run) -> Option<bool> {
    let (inputs, outputs) = (&state.primitive_inputs, &mut state.primitive_outputs);
    let outcome = run(&mut state.runtime, inputs, outputs);
    outcome.map_err(|fault| state.fault = Some(fault)).ok()
}

fn descriptors(frame: Address, slots: &List<In>) -> impl Iterator<Item = TypeId> {
    let slots = slots.items().iter();
    slots.map(move |slot| TypeId::from_word(frame.get(slot.0 as usize)))
}

#[inline(never)]
fn make_type(state: &State, frame: Address, constructor: u32, arguments: &List<In>) -> Word {
    let arguments: SmallVec<[TypeId; 4]> = descriptors(frame, arguments).collect();
    let types = &state.runtime.types;
    types
        .apply(TypeConstructorId(constructor), &arguments)
        .word()
}

#[inline(never)]
fn type_argument(state: &State, descriptor: Word, index: u32) -> Word {
    state.runtime.types.arguments(TypeId::from_word(descriptor))[index as usize].word()
}

#[inline(always)]
fn cached_method(state: &State, table: u32, descriptor: Word) -> Option<u32> {
    let cache = state.method_cache.get(table as usize)?;
    cache.get(descriptor.0 as usize)?.checked_sub(1)
}

/// A procedure that has an entry, or `None` after a fault.
#[inline(never)]
fn find_method(state: &mut State, frame: Address, table: u32, keys: &List<In>) -> Option<u32> {
    let types = &state.runtime.types;
    let constructors = descriptors(frame, keys).map(|key| types.constructor_of(key).0);
    let constructors: SmallVec<[u32; 4]> = constructors.collect();
    let found = state.executable.method(table, &constructors);
    let Some(procedure) = found.filter(|id| (id.0 as usize) < state.code.entries.len()) else {
        let name = |key| types.definition(key).name.as_str();
        let names: Vec<_> = descriptors(frame, keys).map(name).collect();
        let message = format!("a method has no instance for `{}`", names.join(", "));
        state.fault = Some(Fault::Error(message));
        return None;
    };
    if let [key] = keys.items() {
        let cache = element(&mut state.method_cache, table as usize);
        *element(cache, frame.get(key.0 as usize).0 as usize) = procedure.0 + 1;
    }
    Some(procedure.0)
}

fn element<T: Default>(items: &mut Vec<T>, index: usize) -> &mut T {
    if items.len() <= index {
        items.resize_with(index + 1, T::default);
    }
    &mut items[index]
}
