//! Builds static data in the machine when code first names it.

use rustc_hash::FxHashMap;
use vm_machine::heap::{Statics as Arena, Word};

use crate::lowered::{Constant, Static, StaticId, Statics};

/// The word of each entry of the pool that has been built.
#[derive(Default)]
pub(super) struct Built(FxHashMap<StaticId, u64>);

impl Built {
    pub(super) fn word(&mut self, constant: Constant, pool: &Statics, arena: &mut Arena) -> u64 {
        // A list literal is a chain as long as itself, so this does not recurse.
        let mut pending = Vec::from_iter(self.missing(constant));
        while let Some(&id) = pending.last() {
            let (header, tag, fields) = match pool.get(id) {
                _ if self.0.contains_key(&id) => {
                    pending.pop();
                    continue;
                }
                Static::String(text) => {
                    self.0.insert(id, arena.string(text.as_bytes()).0);
                    continue;
                }
                Static::Cell(tag, fields) => (tag.secondary, tag.primary, fields),
                Static::Closure(procedure, captured) => (Some(procedure.0), 0, captured),
            };
            let waiting = pending.len();
            pending.extend(fields.iter().filter_map(|&field| self.missing(field)));
            if pending.len() == waiting {
                let fields = fields.iter().map(|&field| self.known(field));
                let words = header.map(u64::from).into_iter().chain(fields);
                let words: Vec<_> = words.map(Word).collect();
                self.0.insert(id, arena.cell(tag, &words).0);
            }
        }
        self.known(constant)
    }

    /// The entry that each built word stands for.
    pub(super) fn by_word(&self) -> FxHashMap<u64, StaticId> {
        self.0.iter().map(|(&id, &word)| (word, id)).collect()
    }

    fn missing(&self, constant: Constant) -> Option<StaticId> {
        match constant {
            Constant::Static(id) if !self.0.contains_key(&id) => Some(id),
            _ => None,
        }
    }

    fn known(&self, constant: Constant) -> u64 {
        match constant {
            Constant::Static(id) => self.0[&id],
            other => other.word().unwrap_or(0),
        }
    }
}
