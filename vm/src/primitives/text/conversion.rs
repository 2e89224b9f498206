//! Conversions between strings and the built-in numbers.

use super::{Primitive, float_to_string};
use crate::heap::{OutOfMemory, Word};
use crate::runtime::Runtime;

pub(super) const PRIMITIVES: &[Primitive] = &[
    pure!("string.parse_int", |base: i64, text: &[u8]| {
        i64::from_str_radix(str::from_utf8(text).ok()?, valid_base(base)?).ok()
    }),
    pure!("string.parse_uint", |base: i64, text: &[u8]| {
        let text = str::from_utf8(text)
            .ok()
            .filter(|text| !text.starts_with('+'))?;
        u64::from_str_radix(text, valid_base(base)?).ok()
    }),
    pure!("string.parse_float", |text: &[u8]| str::from_utf8(text)
        .ok()?
        .parse::<f64>()
        .ok()),
    pure!("string.from_int", |runtime: &mut Runtime, number: i64| {
        runtime.heap.string(Digits::signed(number, 10).as_bytes())
    }),
    pure!(
        "string.from_int_in_base",
        |runtime: &mut Runtime, number: i64, base: i64| {
            store(runtime, base, |base| Digits::signed(number, base))
        }
    ),
    pure!(
        "string.from_uint_in_base",
        |runtime: &mut Runtime, number: u64, base: i64| {
            store(runtime, base, |base| Digits::unsigned(number, base))
        }
    ),
    pure!("string.from_float", float_to_string),
];

pub(super) fn valid_base(base: i64) -> Option<u32> {
    (2..=36).contains(&base).then_some(base as u32)
}

fn store(
    runtime: &mut Runtime,
    base: i64,
    digits: impl FnOnce(u32) -> Digits,
) -> Result<Word, OutOfMemory> {
    let digits = digits(valid_base(base).unwrap_or(10));
    runtime.heap.string(digits.as_bytes())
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
}
