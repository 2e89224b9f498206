//! Building initialised objects: cells, lists, arrays, strings and blobs.

use super::{Heap, OutOfMemory, Word};

impl Heap {
    /// The words of the objects made here since the last time, for the profiler.
    #[inline(always)]
    pub(crate) fn take_words_requested(&mut self) -> u64 {
        std::mem::take(&mut self.words_requested)
    }

    #[inline]
    fn request(&mut self, words: usize) -> Result<*mut Word, OutOfMemory> {
        let object = self.allocate(words)?;
        self.words_requested += words as u64;
        Ok(object)
    }

    /// A cell with these fields; also a tuple or a closure, with tag 0.
    #[inline]
    pub(crate) fn cell(&mut self, tag: u8, fields: &[Word]) -> Result<Word, OutOfMemory> {
        let cell = self.request(fields.len())?;
        // SAFETY: the cell is new and has room for the fields.
        unsafe { cell.copy_from_nonoverlapping(fields.as_ptr(), fields.len()) };
        Ok(Word::from_pointer(cell, tag))
    }

    /// A new object with the tag and the first `words` words of `object`.
    pub(crate) fn duplicate(&mut self, object: Word, words: usize) -> Result<Word, OutOfMemory> {
        let cell = self.request(words)?;
        // SAFETY: words are well typed, so the object is that long; the cell is new and as long.
        unsafe { cell.copy_from_nonoverlapping(object.pointer(), words) };
        Ok(Word::from_pointer(cell, object.tag()))
    }

    /// Sets a word of an object that the running primitive has just made. No checkpoint and no
    /// collection has seen the object, so this needs neither the undo log nor the barrier.
    #[inline]
    pub(crate) fn initialise(&mut self, object: Word, index: usize, value: Word) {
        // SAFETY: the caller allocated the object, with room for that word.
        unsafe { *object.pointer().add(index) = value };
    }

    #[inline]
    pub(crate) fn cons(&mut self, head: Word, tail: Word) -> Result<Word, OutOfMemory> {
        self.cell(0, &[head, tail])
    }

    #[cfg(test)]
    pub(crate) fn list(
        &mut self,
        items: impl DoubleEndedIterator<Item = Word>,
    ) -> Result<Word, OutOfMemory> {
        items
            .rev()
            .try_fold(Word::NIL, |tail, head| self.cons(head, tail))
    }

    /// An array of `length` elements: those of `prefix` that fit, and then copies of `filler`.
    pub(crate) fn array(
        &mut self,
        length: usize,
        prefix: &[Word],
        filler: Word,
    ) -> Result<Word, OutOfMemory> {
        let array = self.request(length.saturating_add(1))?;
        // SAFETY: the object is new, mapped, and has room for the length and the elements.
        let words = unsafe { std::slice::from_raw_parts_mut(array, length + 1) };
        words[0] = Word(length as u64);
        let (copied, filled) = words[1..].split_at_mut(prefix.len().min(length));
        copied.copy_from_slice(&prefix[..copied.len()]);
        filled.fill(filler);
        Ok(Word::from_pointer(array, 0))
    }

    /// A string or blob with these bytes.
    #[inline]
    pub(crate) fn string(&mut self, bytes: &[u8]) -> Result<Word, OutOfMemory> {
        self.blob(bytes.len(), |target| target.copy_from_slice(bytes))
    }

    /// A string or blob of `length` bytes, all of which `fill` must write.
    #[inline]
    pub(crate) fn blob(
        &mut self,
        length: usize,
        fill: impl FnOnce(&mut [u8]),
    ) -> Result<Word, OutOfMemory> {
        let words = length.div_ceil(8) + 1;
        let blob = self.allocate_in_any_class(words, false)?;
        self.words_requested += words as u64;
        // SAFETY: the object is new, mapped, and has room for the length and the bytes.
        fill(unsafe {
            *blob = Word(length as u64);
            std::slice::from_raw_parts_mut(blob.add(1).cast(), length)
        });
        Ok(Word::from_pointer(blob, 0))
    }
}
