//! The primitives that are instructions: their names in library source and what they compute.

/// How an operation is declared in Mercury, apart from the number of its inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OperationKind {
    /// Det, with one output that depends on the inputs alone.
    Value,
    /// Semidet, with no output.
    Test,
    /// Det, with one output. It reads or writes a mutable object, so it keeps its place.
    Access,
    /// Erroneous.
    Throw,
}

macro_rules! operations {
    ($($(#[$meaning:meta])* $variant:ident = $name:literal, $kind:ident($inputs:literal)
        $(|$left:pat_param, $right:pat_param| $result:expr)?;)*) => {
        /// A primitive that the interpreter carries out itself.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[repr(u8)]
        pub enum Operation {
            $($(#[$meaning])* $variant,)*
        }

        impl Operation {
            pub const ALL: &[Operation] = &[$(Operation::$variant,)*];

            /// The operation that `pragma primitive` calls `name`.
            pub fn named(name: &str) -> Option<Operation> {
                match name {
                    $($name => Some(Operation::$variant),)*
                    _ => None,
                }
            }

            pub fn name(self) -> &'static str {
                match self {
                    $(Operation::$variant => $name,)*
                }
            }

            pub fn kind(self) -> OperationKind {
                match self {
                    $(Operation::$variant => OperationKind::$kind,)*
                }
            }

            pub fn input_count(self) -> usize {
                match self {
                    $(Operation::$variant => $inputs,)*
                }
            }

            /// The result on these words (1 or 0 for a test), or `None` for an operation that
            /// looks at the heap or throws. With one input, `right` is ignored.
            #[inline(always)]
            pub fn evaluate(self, left: u64, right: u64) -> Option<u64> {
                match self {
                    $(Operation::$variant => operations!(@result left right $($left, $right, $result)?),)*
                }
            }
        }
    };
    (@result $first:ident $second:ident) => { None };
    (@result $first:ident $second:ident $left:pat_param, $right:pat_param, $result:expr) => {{
        let ($left, $right) = ($first, $second);
        Some(u64::from($result))
    }};
}

// Every operation is total. Arithmetic wraps, a zero divisor gives 0, and a shift takes its
// amount modulo 64: library code tests for these cases and throws where Mercury does.
operations! {
    /// Addition, subtraction, multiplication, the bit operations and the left shift serve
    /// `uint` and the sized integers too.
    IntAdd = "int.add", Value(2) |a, b| a.wrapping_add(b);
    IntSubtract = "int.subtract", Value(2) |a, b| a.wrapping_sub(b);
    IntMultiply = "int.multiply", Value(2) |a, b| a.wrapping_mul(b);
    /// Truncates towards zero.
    IntQuotient = "int.quotient", Value(2) |a, b| if b == 0 { 0 } else { int(a).wrapping_div(int(b)) as u64 };
    /// Has the sign of the dividend.
    IntRemainder = "int.remainder", Value(2) |a, b| if b == 0 { 0 } else { int(a).wrapping_rem(int(b)) as u64 };
    /// Rounds towards minus infinity.
    IntDiv = "int.div", Value(2) |a, b| floored_quotient(int(a), int(b)) as u64;
    /// Has the sign of the divisor.
    IntMod = "int.mod", Value(2) |a, b| floored_remainder(int(a), int(b)) as u64;
    IntNegate = "int.negate", Value(1) |a, _| a.wrapping_neg();
    IntAnd = "int.and", Value(2) |a, b| a & b;
    IntOr = "int.or", Value(2) |a, b| a | b;
    IntXor = "int.xor", Value(2) |a, b| a ^ b;
    IntComplement = "int.complement", Value(1) |a, _| !a;
    IntShiftLeft = "int.shift_left", Value(2) |a, b| a.wrapping_shl(b as u32);
    /// Copies the sign bit.
    IntShiftRight = "int.shift_right", Value(2) |a, b| int(a).wrapping_shr(b as u32) as u64;
    /// Whether two words are the same, whatever their type.
    IntEqual = "int.equal", Test(2) |a, b| a == b;
    IntLess = "int.less", Test(2) |a, b| int(a) < int(b);
    IntLessOrEqual = "int.less_or_equal", Test(2) |a, b| int(a) <= int(b);
    /// A `comparison_result`.
    IntCompare = "int.compare", Value(2) |a, b| comparison(int(a), int(b));
    IntSignExtend8 = "int.sign_extend8", Value(1) |a, _| a as i8 as u64;
    IntSignExtend16 = "int.sign_extend16", Value(1) |a, _| a as i16 as u64;
    IntSignExtend32 = "int.sign_extend32", Value(1) |a, _| a as i32 as u64;
    IntZeroExtend8 = "int.zero_extend8", Value(1) |a, _| a as u8;
    IntZeroExtend16 = "int.zero_extend16", Value(1) |a, _| a as u16;
    IntZeroExtend32 = "int.zero_extend32", Value(1) |a, _| a as u32;
    IntCountOnes = "int.count_ones", Value(1) |a, _| a.count_ones();
    IntLeadingZeros = "int.leading_zeros", Value(1) |a, _| a.leading_zeros();
    IntTrailingZeros = "int.trailing_zeros", Value(1) |a, _| a.trailing_zeros();
    IntToFloat = "int.to_float", Value(1) |a, _| (int(a) as f64).to_bits();

    UintQuotient = "uint.quotient", Value(2) |a, b| a.checked_div(b).unwrap_or(0);
    UintRemainder = "uint.remainder", Value(2) |a, b| a.checked_rem(b).unwrap_or(0);
    /// Shifts in zeros.
    UintShiftRight = "uint.shift_right", Value(2) |a, b| a.wrapping_shr(b as u32);
    UintLess = "uint.less", Test(2) |a, b| a < b;
    UintLessOrEqual = "uint.less_or_equal", Test(2) |a, b| a <= b;
    /// A `comparison_result`.
    UintCompare = "uint.compare", Value(2) |a, b| comparison(a, b);
    UintToFloat = "uint.to_float", Value(1) |a, _| (a as f64).to_bits();

    FloatAdd = "float.add", Value(2) |a, b| (float(a) + float(b)).to_bits();
    FloatSubtract = "float.subtract", Value(2) |a, b| (float(a) - float(b)).to_bits();
    FloatMultiply = "float.multiply", Value(2) |a, b| (float(a) * float(b)).to_bits();
    /// A zero divisor gives an infinity or NaN.
    FloatDivide = "float.divide", Value(2) |a, b| (float(a) / float(b)).to_bits();
    FloatNegate = "float.negate", Value(1) |a, _| (-float(a)).to_bits();
    FloatAbs = "float.abs", Value(1) |a, _| float(a).abs().to_bits();
    FloatSqrt = "float.sqrt", Value(1) |a, _| float(a).sqrt().to_bits();
    FloatEqual = "float.equal", Test(2) |a, b| float(a) == float(b);
    FloatLess = "float.less", Test(2) |a, b| float(a) < float(b);
    FloatLessOrEqual = "float.less_or_equal", Test(2) |a, b| float(a) <= float(b);
    /// A `comparison_result`, which is `=` when either input is NaN.
    FloatCompare = "float.compare", Value(2) |a, b| comparison(float(a), float(b));
    /// Rounds towards zero, and saturates.
    FloatTruncateToInt = "float.truncate_to_int", Value(1) |a, _| float(a) as i64 as u64;

    /// Whether two strings hold the same bytes.
    StringEqual = "string.equal", Test(2);
    /// `(Array) -> Size`
    ArraySize = "array.size", Access(1);
    /// `(Array, Index) -> Element`. An index out of bounds ends the run with an error.
    ArrayLookup = "array.lookup", Access(2);
    /// `(Array, Index, Element) -> Array`, in place. The index is checked as for a lookup.
    ArraySet = "array.set", Access(3);
    /// Throws a `univ`.
    Throw = "throw", Throw(1);
}

#[inline(always)]
fn int(word: u64) -> i64 {
    word as i64
}

#[inline(always)]
fn float(word: u64) -> f64 {
    f64::from_bits(word)
}

/// The constants of `comparison_result` are `=`, `<` and `>`, in that order.
#[inline(always)]
fn comparison<T: PartialOrd>(left: T, right: T) -> u64 {
    u64::from(left < right) + 2 * u64::from(left > right)
}

#[inline(always)]
fn floored_quotient(dividend: i64, divisor: i64) -> i64 {
    if divisor == 0 {
        return 0;
    }
    let remainder = dividend.wrapping_rem(divisor);
    dividend.wrapping_div(divisor) - i64::from(remainder != 0 && (remainder ^ divisor) < 0)
}

#[inline(always)]
fn floored_remainder(dividend: i64, divisor: i64) -> i64 {
    if divisor == 0 {
        return 0;
    }
    let remainder = dividend.wrapping_rem(divisor);
    if remainder != 0 && (remainder ^ divisor) < 0 {
        remainder + divisor
    } else {
        remainder
    }
}
