//! Building cells and taking them apart; arrays, references and globals.

use std::ptr::NonNull;

use crate::bytecode::{In, Out};
use crate::heap::{Word, prefetch};
use crate::interpreter::dispatch::{Cpu, Execute, Flow, Slow, Trap};
use crate::interpreter::encoding::{List, encoded};
use crate::interpreter::stacks::Address;
use crate::interpreter::state::State;

handlers! { cpu;
    Build1 { to, tag, fields } => build(cpu, *to, *tag, 1, |cpu, index| cpu.get(fields[index]));
    Build2 { to, tag, fields } => build(cpu, *to, *tag, 2, |cpu, index| cpu.get(fields[index]));
    Build3 { to, tag, fields } => build(cpu, *to, *tag, 3, |cpu, index| cpu.get(fields[index]));
    Build4 { to, tag, fields } => build(cpu, *to, *tag, 4, |cpu, index| cpu.get(fields[index]));
    Build5 { to, tag, fields } => build(cpu, *to, *tag, 5, |cpu, index| cpu.get(fields[index]));
    BuildWithConstant { to, tag, first, second } =>
        build(cpu, *to, *tag, 2, |cpu, index| if index == 0 { cpu.get(*first) } else { Word(*second) });
    Build { to, tag, fields } => match cpu.state.runtime.heap.try_allocate(fields.items().len()) {
        Some(cell) => finish_building(cpu, *to, *tag, fields, cell),
        None => Flow::slowly::<Self>(),
    };

    Unpack1 { cell, offset, fields } => unpack(cpu, *cell, *offset, fields);
    Unpack2 { cell, offset, fields } => unpack(cpu, *cell, *offset, fields);
    Unpack3 { cell, offset, fields } => unpack(cpu, *cell, *offset, fields);
    Unpack4 { cell, offset, fields } => unpack(cpu, *cell, *offset, fields);
    Fill { cell, offset, value } => {
        match Word(field_address(cpu.get(*cell), *offset) as u64).try_fill(cpu.get(*value)) {
            true => Flow::Onward,
            false => Flow::slowly::<Self>(),
        }
    };

    Size { to, object } => cpu.set(*to, Word(cpu.get(*object).length() as u64));
    ArrayLookup { to, array, index } => {
        match cpu.get(*array).elements().get(cpu.get(*index).0 as usize) {
            Some(&element) => cpu.set(*to, element),
            None => Flow::retry(Trap::BadIndex),
        }
    };
    ArraySet { array, index, value } => {
        let (array, index, value) = (cpu.get(*array), cpu.get(*index), cpu.get(*value));
        match cpu.state.runtime.try_update_element(array, index.int(), value) {
            true => Flow::Onward,
            false => Flow::slowly::<Self>(),
        }
    };
    Update { object, index, value, otherwise } => {
        let (object, value) = (cpu.get(*object), cpu.get(*value));
        let is_done = cpu.state.runtime.try_update(object, *index as usize, value);
        cpu.jump_if(!is_done, *otherwise)
    };
    GlobalGet { to, number, otherwise } => match cpu.state.runtime.global_cell(*number as isize) {
        Some(cell) => cpu.set(*to, cell.field(0)),
        None => cpu.jump_if(true, *otherwise),
    };
    GlobalSet { number, value, otherwise } => {
        let (value, runtime) = (cpu.get(*value), &mut cpu.state.runtime);
        let cell = runtime.global_cell(*number as isize);
        let is_done = cell.is_some_and(|cell| runtime.try_update(cell, 0, value));
        cpu.jump_if(!is_done, *otherwise)
    };
}

impl Execute for Slow<encoded::Build> {
    #[inline(always)]
    fn execute(&self, cpu: &mut Cpu<'_>) -> Flow {
        let encoded::Build { to, tag, fields } = &self.0;
        if cpu.state.runtime.heap.wants_collection() {
            return Flow::retry(Trap::Collect);
        }
        match allocate(cpu.state, fields.items().len()) {
            Some(cell) => finish_building(cpu, *to, *tag, fields, cell.as_ptr()),
            None => Flow::retry(Trap::Fault),
        }
    }
}

impl Execute for Slow<encoded::Fill> {
    #[inline(always)]
    fn execute(&self, cpu: &mut Cpu<'_>) -> Flow {
        let encoded::Fill {
            cell,
            offset,
            value,
        } = self.0;
        let (hole, value) = (field_address(cpu.get(cell), offset), cpu.get(value));
        cpu.state.runtime.update(Word(hole as u64), 0, value);
        Flow::Onward
    }
}

impl Execute for Slow<encoded::ArraySet> {
    #[inline(always)]
    fn execute(&self, cpu: &mut Cpu<'_>) -> Flow {
        let encoded::ArraySet {
            array,
            index,
            value,
        } = self.0;
        let (array, index, value) = (cpu.get(array), cpu.get(index), cpu.get(value));
        match cpu.state.runtime.update_element(array, index.int(), value) {
            true => Flow::Onward,
            false => Flow::retry(Trap::BadIndex),
        }
    }
}

#[inline(always)]
fn finish_building(
    cpu: &mut Cpu<'_>,
    to: Out,
    tag: u32,
    fields: &List<In>,
    cell: *mut Word,
) -> Flow {
    prefetch_ahead(cell);
    super::calls::pass(cpu, fields.items(), Address(cell as usize));
    cpu.set(to, Word(cell as u64 + u64::from(tag)))
}

#[inline(always)]
fn build(
    cpu: &mut Cpu<'_>,
    to: Out,
    tag: u32,
    words: usize,
    field: impl Fn(&Cpu<'_>, usize) -> Word,
) -> Flow {
    let Some(cell) = cpu.state.runtime.heap.try_allocate(words) else {
        cpu.state.wanted_words = words;
        return Flow::retry(Trap::Allocate);
    };
    prefetch_ahead(cell);
    for index in 0..words {
        // SAFETY: the cell is new, and has this many words.
        unsafe { *cell.add(index) = field(cpu, index) };
    }
    cpu.set(to, Word(cell as u64 + u64::from(tag)))
}

/// The young generation is larger than the first cache, and a store that misses it holds up all
/// later stores.
#[inline(always)]
fn prefetch_ahead(cell: *mut Word) {
    prefetch(cell.wrapping_add(64));
}

/// `None` after a fault.
#[inline(never)]
fn allocate(state: &mut State, words: usize) -> Option<NonNull<Word>> {
    let cell = state.runtime.heap.allocate(words);
    NonNull::new(
        cell.map_err(|error| state.fault = Some(error.into()))
            .ok()?,
    )
}

#[inline(always)]
fn field_address(cell: Word, offset: i32) -> *mut Word {
    let address = cell.0.wrapping_add_signed(i64::from(offset));
    debug_assert!(
        cell.0 >> 16 != 0 && address.is_multiple_of(8),
        "not such a cell"
    );
    address as *mut Word
}

#[inline(always)]
fn unpack<const COUNT: usize>(
    cpu: &mut Cpu<'_>,
    cell: In,
    offset: i32,
    fields: &[Out; COUNT],
) -> Flow {
    let first = field_address(cpu.get(cell), offset);
    for (index, &field) in fields.iter().enumerate() {
        // SAFETY: words are well typed, so this is a live cell with such a field.
        cpu.set(field, unsafe { *first.add(index) });
    }
    Flow::Onward
}
