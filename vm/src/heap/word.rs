//! The machine word, and how to read the objects that words point to.
//!
//! Words carry no type. The readers here are private to the crate and rest on one invariant,
//! *words are well typed*: the compiler has checked that a word used as a cell, a string or an
//! array is one, and the collector frees nothing that a root can reach.

/// One value: an immediate, or a pointer whose low three bits name a constructor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Word(pub u64);

/// The bits of a pointer that hold its primary tag.
pub(crate) const TAG_MASK: u64 = 7;

impl Word {
    pub(crate) const ZERO: Word = Word(0);
    /// The empty list. A list cell has tag 0 and the fields head and tail.
    pub(crate) const NIL: Word = Word(0);
    /// What a field holds until it is first filled. The collector watches every field in which it
    /// finds this pattern, so that this filling needs no barrier.
    pub const HOLE: Word = Word(0xFFF7_401E_401E_401E);

    #[inline(always)]
    pub(crate) const fn from_int(value: i64) -> Word {
        Word(value as u64)
    }

    #[inline(always)]
    pub(crate) const fn from_float(value: f64) -> Word {
        Word(value.to_bits())
    }

    #[inline(always)]
    pub(crate) const fn from_char(value: char) -> Word {
        Word(value as u64)
    }

    #[inline(always)]
    pub(crate) const fn int(self) -> i64 {
        self.0 as i64
    }

    #[inline(always)]
    pub const fn float(self) -> f64 {
        f64::from_bits(self.0)
    }

    /// The character, or U+FFFD for a surrogate, which Rust's `char` cannot hold.
    #[inline(always)]
    pub fn char(self) -> char {
        char::from_u32(self.0 as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    #[inline(always)]
    pub(crate) const fn tag(self) -> u8 {
        (self.0 & TAG_MASK) as u8
    }

    #[inline(always)]
    pub(crate) fn from_pointer(cell: *const Word, tag: u8) -> Word {
        Word(cell as u64 + u64::from(tag))
    }

    /// The address of the object's first word.
    #[inline(always)]
    pub(crate) fn pointer(self) -> *mut Word {
        (self.0 & !TAG_MASK) as *mut Word
    }

    /// Word `index` of this cell, counting a secondary tag and descriptors.
    #[inline(always)]
    pub(crate) fn field(self, index: usize) -> Word {
        // SAFETY: words are well typed, so this is a live cell that has such a field.
        unsafe { *self.pointer().add(index) }
    }

    /// Fills the field at this address, if it is still a hole. After backtracking, or going back in
    /// time, it may hold an earlier filling: replacing that is an update like any other.
    #[inline(always)]
    pub(crate) fn try_fill(self, value: Word) -> bool {
        let field = self.0 as *mut Word;
        // SAFETY: words are well typed, so this is the address of a field of a live cell.
        unsafe {
            let is_hole = *field == Word::HOLE;
            if is_hole {
                *field = value;
            }
            is_hole
        }
    }

    /// The length of a string or blob in bytes, or of an array in elements.
    #[inline(always)]
    pub(crate) fn length(self) -> usize {
        self.field(0).0 as usize
    }

    /// The bytes of this string or blob. They must not be kept across a collection or an update.
    #[inline(always)]
    pub(crate) fn bytes<'heap>(self) -> &'heap [u8] {
        // SAFETY: words are well typed, so this is a length followed by that many bytes.
        unsafe { std::slice::from_raw_parts(self.pointer().add(1).cast(), self.length()) }
    }

    /// The elements of this array. They must not be kept across a collection or an update.
    #[inline(always)]
    pub(crate) fn elements<'heap>(self) -> &'heap [Word] {
        // SAFETY: words are well typed, so this is a length followed by that many words.
        unsafe { std::slice::from_raw_parts(self.pointer().add(1), self.length()) }
    }

    /// The elements of this list.
    pub(crate) fn items(self) -> impl Iterator<Item = Word> + Clone {
        let first = Some(self).filter(|&list| list != Word::NIL);
        std::iter::successors(first, |cell| {
            Some(cell.field(1)).filter(|&rest| rest != Word::NIL)
        })
        .map(|cell| cell.field(0))
    }
}

/// Starts to bring this address into the cache.
#[inline(always)]
pub(crate) fn prefetch(_address: *const Word) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch reads nothing and cannot fault, and every x86-64 processor has it.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(_address.cast());
    }
}
