//! Turns an ordinary Rust function into a primitive, by the types of its arguments and result.
//!
//! The function may take `&mut Runtime` first. Its other arguments are `Input`s. It returns an
//! `Output`, a tuple of them or `()`; `Option` of those or `bool` if it can fail; and any of these
//! inside a `Result` if it can end the run.

use crate::heap::{Heap, OutOfMemory, Word};
use crate::runtime::{Fault, Runtime};
use crate::types::TypeId;
use std::borrow::Cow;
use std::cmp::Ordering;
use std::marker::PhantomData;

pub(crate) trait Input {
    fn from_word(word: Word) -> Self;
}

pub(crate) trait Output {
    fn into_word(self, heap: &mut Heap) -> Result<Word, OutOfMemory>;
}

/// A value of Mercury's `bool` type. A plain `bool` result means success or failure.
#[derive(Clone, Copy)]
pub(crate) struct YesNo(pub(crate) bool);

/// A list as an argument: an iterator over its elements.
#[derive(Clone)]
pub(crate) struct Items<T>(Word, PhantomData<T>);

/// A list as a result. Its elements are taken one at a time, so the heap's limit bounds the memory.
pub(crate) struct List<Elements>(pub(crate) Elements);

macro_rules! immediate {
    ($($rust:ty: |$word:ident| $decode:expr, |$value:ident| $encode:expr;)*) => {$(
        impl Input for $rust {
            #[inline(always)]
            fn from_word($word: Word) -> Self {
                $decode
            }
        }

        impl Output for $rust {
            #[inline(always)]
            fn into_word(self, _: &mut Heap) -> Result<Word, OutOfMemory> {
                let $value = self;
                Ok($encode)
            }
        }
    )*};
}

/// A cast sign-extends the signed types and zero-extends the others.
macro_rules! integers {
    ($($rust:ty),*) => {
        immediate! { $($rust: |word| word.0 as $rust, |value| Word(value as u64);)* }
    };
}

integers!(i8, i16, i32, i64, u8, u16, u32, usize);

immediate! {
    Word: |word| word, |value| value;
    u64: |word| word.0, |value| Word(value);
    f64: |word| word.float(), |value| Word::from_float(value);
    char: |word| word.char(), |value| Word::from_char(value);
    TypeId: |word| TypeId::from_word(word), |value| value.word();
    YesNo: |word| YesNo(word.0 != 0), |value| Word(u64::from(value.0));
}

/// A `comparison_result`, whose constants are `=`, `<` and `>` in that order.
impl Output for Ordering {
    #[inline(always)]
    fn into_word(self, _: &mut Heap) -> Result<Word, OutOfMemory> {
        Ok(Word(u64::from(self.is_lt()) + 2 * u64::from(self.is_gt())))
    }
}

/// A string or blob, in constant time.
impl Input for &[u8] {
    #[inline(always)]
    fn from_word(word: Word) -> Self {
        word.bytes()
    }
}

/// A string, validated in linear time. Ill-formed sequences become U+FFFD.
impl Input for Cow<'_, str> {
    fn from_word(word: Word) -> Self {
        String::from_utf8_lossy(word.bytes())
    }
}

macro_rules! strings {
    ($($rust:ty),*) => {$(
        impl Output for $rust {
            #[inline]
            fn into_word(self, heap: &mut Heap) -> Result<Word, OutOfMemory> {
                heap.string(self.as_ref())
            }
        }
    )*};
}

strings!(&[u8], Vec<u8>, &str, String);

impl<T> Input for Items<T> {
    fn from_word(word: Word) -> Self {
        Items(word, PhantomData)
    }
}

impl<T: Input> Iterator for Items<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let cell = Some(self.0).filter(|&list| list != Word::NIL)?;
        self.0 = cell.field(1);
        Some(T::from_word(cell.field(0)))
    }
}

impl<Elements: IntoIterator<Item: Output>> Output for List<Elements> {
    fn into_word(self, heap: &mut Heap) -> Result<Word, OutOfMemory> {
        let (mut first, mut last) = (Word::NIL, None);
        for element in self.0 {
            let head = element.into_word(heap)?;
            let cell = heap.cons(head, Word::NIL)?;
            match last.replace(cell) {
                Some(previous) => heap.initialise(previous, 1, cell),
                None => first = cell,
            }
        }
        Ok(first)
    }
}

/// All that a primitive's function returns.
pub(crate) trait Outcome {
    const OUTPUTS: usize;
    const CAN_FAIL: bool = false;
    fn deliver(self, heap: &mut Heap, outputs: &mut [Word]) -> Result<bool, Fault>;
}

impl<T: Output> Outcome for T {
    const OUTPUTS: usize = 1;
    #[inline(always)]
    fn deliver(self, heap: &mut Heap, outputs: &mut [Word]) -> Result<bool, Fault> {
        outputs[0] = self.into_word(heap)?;
        Ok(true)
    }
}

impl Outcome for () {
    const OUTPUTS: usize = 0;
    #[inline(always)]
    fn deliver(self, _: &mut Heap, _: &mut [Word]) -> Result<bool, Fault> {
        Ok(true)
    }
}

impl Outcome for bool {
    const OUTPUTS: usize = 0;
    const CAN_FAIL: bool = true;
    #[inline(always)]
    fn deliver(self, _: &mut Heap, _: &mut [Word]) -> Result<bool, Fault> {
        Ok(self)
    }
}

impl<T: Outcome> Outcome for Option<T> {
    const OUTPUTS: usize = T::OUTPUTS;
    const CAN_FAIL: bool = true;
    #[inline(always)]
    fn deliver(self, heap: &mut Heap, outputs: &mut [Word]) -> Result<bool, Fault> {
        self.map_or(Ok(false), |results| results.deliver(heap, outputs))
    }
}

impl<T: Outcome, E: Into<Fault>> Outcome for Result<T, E> {
    const OUTPUTS: usize = T::OUTPUTS;
    const CAN_FAIL: bool = T::CAN_FAIL;
    #[inline(always)]
    fn deliver(self, heap: &mut Heap, outputs: &mut [Word]) -> Result<bool, Fault> {
        self.map_err(Into::into)?.deliver(heap, outputs)
    }
}

macro_rules! tuples {
    ($(($($name:ident $index:tt),*))*) => {$(
        impl<$($name: Output),*> Outcome for ($($name,)*) {
            const OUTPUTS: usize = [$($index),*].len();
            #[inline(always)]
            fn deliver(self, heap: &mut Heap, outputs: &mut [Word]) -> Result<bool, Fault> {
                $(outputs[$index] = self.$index.into_word(heap)?;)*
                Ok(true)
            }
        }
    )*};
}

tuples! {
    (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) (A 0, B 1, C 2, D 3, E 4)
    (A 0, B 1, C 2, D 3, E 4, F 5) (A 0, B 1, C 2, D 3, E 4, F 5, G 6)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7)
}

/// A function that can be a primitive. `Marker` only keeps the implementations apart.
pub(crate) trait Signature<Marker> {
    const INPUTS: usize;
    type Outcome: Outcome;
    fn call(self, runtime: &mut Runtime, inputs: &[Word]) -> Self::Outcome;
}

macro_rules! signatures {
    ($($count:literal ($($name:ident $index:tt),*))*) => {$(
        impl<Function, R: Outcome, $($name: Input),*> Signature<fn($($name),*)> for Function
        where
            Function: Fn($($name),*) -> R,
        {
            const INPUTS: usize = $count;
            type Outcome = R;
            #[inline(always)]
            fn call(self, _: &mut Runtime, _inputs: &[Word]) -> R {
                self($($name::from_word(_inputs[$index])),*)
            }
        }

        impl<Function, R: Outcome, $($name: Input),*> Signature<(Runtime, fn($($name),*))> for Function
        where
            Function: Fn(&mut Runtime, $($name),*) -> R,
        {
            const INPUTS: usize = $count;
            type Outcome = R;
            #[inline(always)]
            fn call(self, runtime: &mut Runtime, _inputs: &[Word]) -> R {
                self(runtime, $($name::from_word(_inputs[$index])),*)
            }
        }
    )*};
}

signatures! {
    0 () 1 (A 0) 2 (A 0, B 1) 3 (A 0, B 1, C 2) 4 (A 0, B 1, C 2, D 3) 5 (A 0, B 1, C 2, D 3, E 4)
    6 (A 0, B 1, C 2, D 3, E 4, F 5) 7 (A 0, B 1, C 2, D 3, E 4, F 5, G 6)
    8 (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7)
}

#[inline(always)]
pub(crate) fn run<Marker>(
    function: impl Signature<Marker>,
    runtime: &mut Runtime,
    inputs: &[Word],
    outputs: &mut [Word],
) -> Result<bool, Fault> {
    function
        .call(runtime, inputs)
        .deliver(&mut runtime.heap, outputs)
}
