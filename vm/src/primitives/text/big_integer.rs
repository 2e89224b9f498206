//! The arithmetic of the `integer` type, whose three forms `integer.m` describes.

use super::Primitive;
use super::conversion::valid_base;
use crate::heap::{Heap, OutOfMemory, Word};
use crate::primitives::signature::{Input, Output};
use crate::runtime::Runtime;
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer as _;
use num_traits::{Pow, Signed, ToPrimitive, Zero};

/// An operation with a quick way for small numbers, which gives `None` if the result is not small.
macro_rules! arithmetic {
    ($name:literal, $small:expr, $big:expr) => {
        primitive!($name, |left: Integer, right: Integer| left
            .combine(right, $small, $big))
    };
}

/// The library has tested the divisor; as in the instructions, zero would give zero.
macro_rules! division {
    ($name:literal, $operation:path) => {
        arithmetic!(
            $name,
            |a, b| (b != 0 && a != i64::MIN).then(|| $operation(&a, &b)),
            |a, b| if b.is_zero() { b } else { $operation(&a, &b) }
        )
    };
}

pub(super) const PRIMITIVES: &[Primitive] = {
    use std::ops::{Div, Rem};
    &[
        arithmetic!("integer.add", i64::checked_add, |a, b| a + b),
        arithmetic!("integer.subtract", i64::checked_sub, |a, b| a - b),
        primitive!("integer.multiply", multiply),
        arithmetic!("integer.and", |a, b| Some(a & b), |a, b| a & b),
        arithmetic!("integer.or", |a, b| Some(a | b), |a, b| a | b),
        arithmetic!("integer.xor", |a, b| Some(a ^ b), |a, b| a ^ b),
        arithmetic!(
            "integer.gcd",
            |a, b| a.unsigned_abs().gcd(&b.unsigned_abs()).try_into().ok(),
            greatest_common_divisor
        ),
        division!("integer.quotient", Div::div),
        division!("integer.remainder", Rem::rem),
        division!("integer.div", num_integer::Integer::div_floor),
        division!("integer.mod", num_integer::Integer::mod_floor),
        primitive!("integer.less", less),
        primitive!("integer.pow", power),
        primitive!("integer.shift_left", shift_left),
        primitive!("integer.to_float", to_float),
        primitive!("integer.to_uint", |number: Integer| number.big().to_u64()),
        primitive!("integer.from_uint", from_uint),
        primitive!("integer.to_string", to_string),
        primitive!("integer.parse", parse),
    ]
};

/// The primary tags of the constructors.
const NEGATIVE: u8 = 0;
const SMALL: u8 = 1;
const POSITIVE: u8 = 2;

pub(crate) enum Integer {
    Small(i64),
    /// Any number. One that fits is stored as small.
    Big(BigInt),
}

impl Input for Integer {
    #[inline]
    fn from_word(word: Word) -> Self {
        let (sign, flip) = match word.tag() {
            SMALL => return Integer::Small(word.field(0).int()),
            NEGATIVE => (Sign::Minus, u32::MAX),
            _ => (Sign::Plus, 0),
        };
        let (digits, _) = word.field(1).bytes().as_chunks();
        let digits = digits
            .iter()
            .rev()
            .map(|&digit| u32::from_be_bytes(digit) ^ flip);
        Integer::Big(BigInt::from_biguint(sign, BigUint::new(digits.collect())))
    }
}

impl Output for Integer {
    #[inline]
    fn into_word(self, heap: &mut Heap) -> Result<Word, OutOfMemory> {
        match self {
            Integer::Small(number) => heap.cell(SMALL, &[Word::from_int(number)]),
            Integer::Big(number) => match number.to_i64() {
                Some(number) => heap.cell(SMALL, &[Word::from_int(number)]),
                None => store_big(&number, heap),
            },
        }
    }
}

fn store_big(number: &BigInt, heap: &mut Heap) -> Result<Word, OutOfMemory> {
    let digits = number.iter_u64_digits();
    let length = digits.len() * 8;
    let (tag, flip, signed_length) = if number.is_negative() {
        (NEGATIVE, u64::MAX, -(length as i64))
    } else {
        (POSITIVE, 0, length as i64)
    };
    let magnitude = heap.blob(length, |target| {
        let places = target.as_chunks_mut().0.iter_mut().rev();
        places
            .zip(digits)
            .for_each(|(place, digit)| *place = (digit ^ flip).to_be_bytes());
    })?;
    heap.cell(tag, &[Word::from_int(signed_length), magnitude])
}

impl Integer {
    /// The bytes of an `integer.integer` as they lie. A small one has none.
    pub(crate) fn magnitude_bytes<'heap>(word: Word) -> &'heap [u8] {
        match word.tag() {
            SMALL => &[],
            _ => word.field(1).bytes(),
        }
    }

    pub(crate) fn big(self) -> BigInt {
        match self {
            Integer::Small(number) => number.into(),
            Integer::Big(number) => number,
        }
    }

    #[inline]
    fn combine(
        self,
        other: Self,
        small: impl FnOnce(i64, i64) -> Option<i64>,
        big: impl FnOnce(BigInt, BigInt) -> BigInt,
    ) -> Self {
        if let (&Integer::Small(left), &Integer::Small(right)) = (&self, &other)
            && let Some(result) = small(left, right)
        {
            return Integer::Small(result);
        }
        Integer::Big(big(self.big(), other.big()))
    }
}

/// The forms are made to be compared as they lie.
fn less(left: Word, right: Word) -> bool {
    let key = |word: Word| {
        (
            word.tag(),
            word.field(0).int(),
            Integer::magnitude_bytes(word),
        )
    };
    key(left) < key(right)
}

/// The crate's binary method takes a step for each bit of the larger number, so that a large number
/// and a small one would take quadratic time. Division first makes their sizes alike.
fn greatest_common_divisor(mut larger: BigInt, mut smaller: BigInt) -> BigInt {
    while !smaller.is_zero() {
        let remainder = larger % &smaller;
        (larger, smaller) = (smaller, remainder);
        if larger.bits() - smaller.bits() < 64 {
            break;
        }
    }
    larger.gcd(&smaller)
}

/// Refuses work that needs this much memory before any time is spent on it. The work happens
/// outside the heap, where a refusal by the system would abort the process, so the system is asked too.
#[inline]
fn check_bytes(runtime: &Runtime, bytes: u64) -> Result<(), OutOfMemory> {
    let bytes = bytes as usize;
    if bytes < 1 << 20 {
        return Ok(());
    }
    runtime.heap.check_room(bytes)?;
    let mut trial = Vec::<u8>::new();
    let outcome = trial.try_reserve_exact(bytes);
    // An allocation that nothing uses could be optimised away.
    std::hint::black_box(trial);
    outcome.map_err(|_| OutOfMemory)
}

/// For a result of this size, whose making needs a few copies.
#[inline]
fn check_bits(runtime: &Runtime, bits: u64) -> Result<(), OutOfMemory> {
    check_bytes(runtime, bits / 2)
}

fn multiply(runtime: &mut Runtime, left: Word, right: Word) -> Result<Integer, OutOfMemory> {
    let bytes = Integer::magnitude_bytes(left).len() + Integer::magnitude_bytes(right).len();
    check_bits(runtime, 8 * bytes as u64)?;
    let (left, right) = (Integer::from_word(left), Integer::from_word(right));
    Ok(left.combine(right, i64::checked_mul, |a, b| a * b))
}

fn power(runtime: &mut Runtime, base: Integer, exponent: Integer) -> Result<Integer, OutOfMemory> {
    let (base, exponent) = (base.big(), exponent.big());
    if base.bits() > 1 {
        let exponent = exponent.to_u64().ok_or(OutOfMemory)?;
        check_bits(runtime, base.bits().saturating_mul(exponent))?;
    }
    Ok(Integer::Big(Pow::pow(base, exponent.magnitude())))
}

/// A negative distance shifts right.
fn shift_left(
    runtime: &mut Runtime,
    number: Integer,
    distance: i64,
) -> Result<Integer, OutOfMemory> {
    let (number, places) = (number.big(), distance.unsigned_abs());
    if distance < 0 || number.is_zero() {
        return Ok(Integer::Big(number >> places));
    }
    check_bits(runtime, places)?;
    Ok(Integer::Big(number << places))
}

fn to_float(number: Integer) -> f64 {
    number.big().to_f64().unwrap_or(f64::NAN)
}

fn from_uint(number: u64) -> Integer {
    Integer::Big(number.into())
}

fn to_string(runtime: &mut Runtime, number: Integer, base: i64) -> Result<String, OutOfMemory> {
    let (number, base) = (number.big(), valid_base(base).unwrap_or(10));
    let most_digits = number.bits() / u64::from(base.ilog2());
    check_bytes(runtime, most_digits)?;
    let mut text = number.to_str_radix(base);
    text.make_ascii_uppercase();
    Ok(text)
}

fn parse(base: i64, text: &[u8]) -> Option<Integer> {
    let (sign, digits) = match text {
        [b'-', digits @ ..] => (Sign::Minus, digits),
        [b'+', digits @ ..] | digits => (Sign::Plus, digits),
    };
    // The parser below would also take a second sign, and underscores.
    digits.iter().all(u8::is_ascii_alphanumeric).then_some(())?;
    let magnitude = BigUint::parse_bytes(digits, valid_base(base)?)?;
    Some(Integer::Big(BigInt::from_biguint(sign, magnitude)))
}

/// The decimal digits of an `integer.integer`.
pub(super) fn integer_to_string(integer: Word) -> String {
    Integer::from_word(integer).big().to_string()
}
