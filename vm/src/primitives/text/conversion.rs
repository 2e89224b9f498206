//! Conversions between strings and the built-in numbers.

use super::{Primitive, float_to_string};
use crate::heap::{Heap, OutOfMemory, Word};
use crate::primitives::signature::Output;

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("string.parse_int", parse_int),
    primitive!("string.parse_uint", parse_uint),
    primitive!("string.parse_float", parse_float),
    primitive!("string.from_int", |number: i64| Digits::signed(number, 10)),
    primitive!("string.from_int_in_base", from_int_in_base),
    primitive!("string.from_uint_in_base", from_uint_in_base),
    primitive!("string.from_float", float_to_string),
];

pub(super) fn valid_base(base: i64) -> Option<u32> {
    (2..=36).contains(&base).then_some(base as u32)
}

fn parse_int(base: i64, text: &[u8]) -> Option<i64> {
    i64::from_str_radix(str::from_utf8(text).ok()?, valid_base(base)?).ok()
}

fn parse_uint(base: i64, text: &[u8]) -> Option<u64> {
    let text = str::from_utf8(text)
        .ok()
        .filter(|text| !text.starts_with('+'))?;
    u64::from_str_radix(text, valid_base(base)?).ok()
}

fn parse_float(text: &[u8]) -> Option<f64> {
    str::from_utf8(text).ok()?.parse().ok()
}

/// The library has thrown if the base is not valid, here and below.
fn from_int_in_base(number: i64, base: i64) -> Digits {
    Digits::signed(number, valid_base(base).unwrap_or(10))
}

fn from_uint_in_base(number: u64, base: i64) -> Digits {
    Digits::unsigned(number, valid_base(base).unwrap_or(10))
}

/// A number in a base from 2 to 36, with capital letters, written without allocating.
pub(crate) struct Digits {
    /// Room for 64 binary digits and a sign. The text ends at the end.
    buffer: [u8; 65],
    start: usize,
}

impl Digits {
    #[inline]
    pub fn unsigned(mut number: u64, base: u32) -> Self {
        let mut digits = Self {
            buffer: [0; 65],
            start: 65,
        };
        loop {
            digits.prepend(
                b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[(number % u64::from(base)) as usize],
            );
            number /= u64::from(base);
            if number == 0 {
                return digits;
            }
        }
    }

    #[inline]
    pub fn signed(number: i64, base: u32) -> Self {
        let mut digits = Self::unsigned(number.unsigned_abs(), base);
        if number < 0 {
            digits.prepend(b'-');
        }
        digits
    }

    fn prepend(&mut self, byte: u8) {
        self.start -= 1;
        self.buffer[self.start] = byte;
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(self.as_bytes()).expect("digits are ASCII")
    }
}

impl Output for Digits {
    #[inline]
    fn into_word(self, heap: &mut Heap) -> Result<Word, OutOfMemory> {
        heap.string(self.as_bytes())
    }
}
