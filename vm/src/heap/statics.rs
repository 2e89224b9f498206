//! Constant data: string literals and ground terms.
//!
//! It lies outside the collected heap, so it costs the collector nothing. In return it is never
//! updated, and it points only to other constant data.

use super::Word;

const CHUNK_WORDS: usize = 2048;

/// An arena whose objects stay where they are until it is dropped, even if it is moved.
#[derive(Default)]
pub struct Statics {
    chunks: Vec<Vec<Word>>,
}

impl Statics {
    /// A cell, tuple or closure. Each field is an immediate or an object of this arena.
    pub fn cell(&mut self, tag: u8, fields: &[Word]) -> Word {
        Word::from_pointer(self.store(fields.len(), fields.iter().copied()), tag)
    }

    pub fn string(&mut self, bytes: &[u8]) -> Word {
        let packed = bytes.chunks(8).map(|chunk| {
            let mut group = [0; 8];
            group[..chunk.len()].copy_from_slice(chunk);
            Word(u64::from_ne_bytes(group))
        });
        let words = std::iter::once(Word(bytes.len() as u64)).chain(packed);
        Word::from_pointer(self.store(bytes.len().div_ceil(8) + 1, words), 0)
    }

    fn store(&mut self, count: usize, words: impl Iterator<Item = Word>) -> *const Word {
        // A chunk never grows past its capacity, because that would move it.
        if self
            .chunks
            .last()
            .is_none_or(|chunk| chunk.capacity() - chunk.len() < count)
        {
            self.chunks.push(Vec::with_capacity(count.max(CHUNK_WORDS)));
        }
        let last = self.chunks.len() - 1;
        let chunk = &mut self.chunks[last];
        let start = chunk.len();
        chunk.extend(words);
        chunk.as_ptr().wrapping_add(start)
    }
}
