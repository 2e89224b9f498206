//! The hash tables of tabled evaluation. They live in the heap and change only through the update
//! gate, so going back in time restores them.
//!
//! A table is the cell `[count, slots, hits, reported]`. `slots` is an array, at most half full, of
//! entries and zeros; `hits` counts the look-ups that found an entry; and `reported` is for
//! `table_builtin.statistics`.
//! An entry is `[content, hash, key, key's type, content's type]`. Since the content comes
//! first, library code uses an entry as a reference. It starts as zero.

use super::Primitive;
use crate::heap::{OutOfMemory, Word};
use crate::runtime::Runtime;
use crate::types::TypeId;
use crate::values::{self, Value};

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("table.new", new),
    primitive!("table.global", global),
    primitive!("table.entry", entry),
];

const COUNT: usize = 0;
const SLOTS: usize = 1;
const HITS: usize = 2;
const CONTENT: usize = 0;
const HASH: usize = 1;
const KEY: usize = 2;
const KEY_TYPE: usize = 3;
const CONTENT_TYPE: usize = 4;

fn new(runtime: &mut Runtime) -> Result<Word, OutOfMemory> {
    let slots = runtime.heap.array(4, &[], Word::ZERO)?;
    runtime
        .heap
        .cell(0, &[Word::ZERO, slots, Word::ZERO, Word::ZERO])
}

/// The table in a global, which is made if the global is zero.
fn global(runtime: &mut Runtime, number: i32) -> Result<Word, OutOfMemory> {
    if runtime.global(number as isize) == Word::ZERO {
        let table = new(runtime)?;
        runtime.set_global(number as isize, table)?;
    }
    Ok(runtime.global(number as isize))
}

/// The entry for this key, which is added if there is none. The types are part of the key, because
/// a polymorphic procedure has one table for all of them.
fn entry(
    runtime: &mut Runtime,
    table: Word,
    key_type: TypeId,
    key: Word,
    content_type: Word,
) -> Result<Word, OutOfMemory> {
    let wanted = Value::new(key, key_type);
    let hash = Word(values::hash(&runtime.types, wanted));
    let slots = table.field(SLOTS);
    let index = probe(slots.elements(), hash, |entry| {
        let key = Value::new(entry.field(KEY), TypeId::from_word(entry.field(KEY_TYPE)));
        entry.field(HASH) == hash
            && entry.field(CONTENT_TYPE) == content_type
            && values::compare(&runtime.types, key, wanted).is_eq()
    });
    if slots.elements()[index] != Word::ZERO {
        runtime.update(table, HITS, Word(table.field(HITS).0 + 1));
        return Ok(slots.elements()[index]);
    }
    let entry = runtime
        .heap
        .cell(0, &[Word::ZERO, hash, key, key_type.word(), content_type])?;
    let count = table.field(COUNT).0 + 1;
    runtime.update_element(slots, index as i64, entry);
    runtime.update(table, COUNT, Word(count));
    if count as usize * 2 > slots.length() {
        grow(runtime, table)?;
    }
    Ok(entry)
}

/// The key and the content of each entry. `table` may be zero.
pub(crate) fn contents(table: Word) -> Vec<(Value, Value)> {
    let slots = if table == Word::ZERO {
        &[]
    } else {
        table.field(SLOTS).elements()
    };
    let typed = |entry: Word, index, type_index| {
        Value::new(
            entry.field(index),
            TypeId::from_word(entry.field(type_index)),
        )
    };
    let entries = slots.iter().filter(|&&entry| entry != Word::ZERO);
    entries
        .map(|&entry| {
            (
                typed(entry, KEY, KEY_TYPE),
                typed(entry, CONTENT, CONTENT_TYPE),
            )
        })
        .collect()
}

/// The index of the first slot on the path of `hash` that is empty or has a matching entry.
fn probe(slots: &[Word], hash: Word, matches: impl Fn(Word) -> bool) -> usize {
    let mask = slots.len() - 1;
    let mut index = hash.0 as usize & mask;
    while slots[index] != Word::ZERO && !matches(slots[index]) {
        index = (index + 1) & mask;
    }
    index
}

fn grow(runtime: &mut Runtime, table: Word) -> Result<(), OutOfMemory> {
    let old = table.field(SLOTS);
    let new = runtime.heap.array(old.length() * 2, &[], Word::ZERO)?;
    for &entry in old.elements().iter().filter(|&&entry| entry != Word::ZERO) {
        let index = probe(new.elements(), entry.field(HASH), |_| false);
        runtime.heap.initialise(new, index + 1, entry);
    }
    runtime.update(table, SLOTS, new);
    Ok(())
}
