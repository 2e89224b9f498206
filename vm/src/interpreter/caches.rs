//! Caches that save handlers a search of the type table or a method table.

use crate::heap::Word;
use crate::types::TypeId;

const TYPES_KEPT: usize = 256;

/// A type constructor and two arguments.
pub(super) type TypeKey = [u32; 3];

/// Recently made descriptors. Each key has one place, and evicts what was there.
pub(super) struct MadeTypes([(TypeKey, TypeId); TYPES_KEPT]);

impl Default for MadeTypes {
    fn default() -> MadeTypes {
        MadeTypes([([u32::MAX; 3], TypeId(0)); TYPES_KEPT])
    }
}

impl MadeTypes {
    #[inline(always)]
    fn place([constructor, first, second]: TypeKey) -> usize {
        (constructor as usize * 37 + first as usize + second as usize * 9) % TYPES_KEPT
    }

    #[inline(always)]
    pub(super) fn get(&self, key: TypeKey) -> Option<Word> {
        let ([constructor, first, second], descriptor) = self.0[Self::place(key)];
        (constructor == key[0] && first == key[1] && second == key[2]).then_some(descriptor.word())
    }

    pub(super) fn insert(&mut self, key: TypeKey, descriptor: TypeId) {
        self.0[Self::place(key)] = (key, descriptor);
    }
}

/// For each method table with one key, and each descriptor: 1 + the procedure, if it is known.
#[derive(Default)]
pub(super) struct Methods(Vec<Vec<u32>>);

impl Methods {
    #[inline(always)]
    pub(super) fn cached(&self, table: u32, descriptor: Word) -> Option<u32> {
        let procedures = self.0.get(table as usize)?;
        procedures.get(descriptor.0 as usize)?.checked_sub(1)
    }

    pub(super) fn insert(&mut self, table: u32, descriptor: TypeId, procedure: u32) {
        let procedures = element(&mut self.0, table as usize);
        *element(procedures, descriptor.0 as usize) = procedure + 1;
    }
}

fn element<T: Default>(items: &mut Vec<T>, index: usize) -> &mut T {
    if items.len() <= index {
        items.resize_with(index + 1, T::default);
    }
    &mut items[index]
}
