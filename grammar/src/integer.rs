//! Integer literals of every size and base.

use std::fmt;

use crate::Symbol;

/// The type that a literal's suffix gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IntegerType {
    Int,
    Int8,
    Int16,
    Int32,
    Int64,
    Uint,
    Uint8,
    Uint16,
    Uint32,
    Uint64,
}

impl IntegerType {
    pub const ALL: [IntegerType; 10] = [
        Self::Int,
        Self::Int8,
        Self::Int16,
        Self::Int32,
        Self::Int64,
        Self::Uint,
        Self::Uint8,
        Self::Uint16,
        Self::Uint32,
        Self::Uint64,
    ];

    /// The type's name, its literals' suffix, and its width in bits.
    fn facts(self) -> (&'static str, &'static str, u32) {
        match self {
            Self::Int => ("int", "", 64),
            Self::Int8 => ("int8", "i8", 8),
            Self::Int16 => ("int16", "i16", 16),
            Self::Int32 => ("int32", "i32", 32),
            Self::Int64 => ("int64", "i64", 64),
            Self::Uint => ("uint", "u", 64),
            Self::Uint8 => ("uint8", "u8", 8),
            Self::Uint16 => ("uint16", "u16", 16),
            Self::Uint32 => ("uint32", "u32", 32),
            Self::Uint64 => ("uint64", "u64", 64),
        }
    }

    pub fn name(self) -> &'static str {
        self.facts().0
    }

    pub fn suffix(self) -> &'static str {
        self.facts().1
    }

    pub fn bits(self) -> u32 {
        self.facts().2
    }

    pub fn is_signed(self) -> bool {
        self <= Self::Int64
    }

    /// The least and the greatest value.
    pub fn range(self) -> (i128, i128) {
        if self.is_signed() {
            let half = 1i128 << (self.bits() - 1);
            (-half, half - 1)
        } else {
            (0, (1i128 << self.bits()) - 1)
        }
    }
}

/// The absolute value of a literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Magnitude {
    Small(u64),
    /// The digits, in the literal's base, of a value past 64 bits.
    Big(Symbol),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct IntegerLiteral {
    pub(crate) negative: bool,
    /// 2, 8, 10 or 16.
    pub(crate) base: u8,
    pub integer_type: IntegerType,
    pub(crate) magnitude: Magnitude,
}

impl IntegerLiteral {
    /// The literal's value, whatever its type, unless that is past 64 bits.
    pub fn value(&self) -> Option<i128> {
        match self.magnitude {
            Magnitude::Small(size) if self.negative => Some(-i128::from(size)),
            Magnitude::Small(size) => Some(i128::from(size)),
            Magnitude::Big(_) => None,
        }
    }

    /// The value as a sign- or zero-extended word, unless it is out of its type's range.
    ///
    /// An `int` that is not decimal may spell out all 64 bits, the sign bit included.
    pub fn to_word(&self) -> Option<u64> {
        let value = self.value()?;
        let (least, greatest) = self.integer_type.range();
        let is_bit_pattern = self.integer_type == IntegerType::Int && self.base != 10 && value > 0;
        (is_bit_pattern || (least..=greatest).contains(&value)).then_some(value as u64)
    }
}

impl From<i64> for IntegerLiteral {
    fn from(value: i64) -> IntegerLiteral {
        IntegerLiteral {
            negative: value < 0,
            base: 10,
            integer_type: IntegerType::Int,
            magnitude: Magnitude::Small(value.unsigned_abs()),
        }
    }
}

impl fmt::Display for IntegerLiteral {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.negative { "-" } else { "" };
        let prefix = match self.base {
            2 => "0b",
            8 => "0o",
            16 => "0x",
            _ => "",
        };
        write!(formatter, "{sign}{prefix}")?;
        match (self.magnitude, self.base) {
            (Magnitude::Big(digits), _) => write!(formatter, "{digits}"),
            (Magnitude::Small(size), 2) => write!(formatter, "{size:b}"),
            (Magnitude::Small(size), 8) => write!(formatter, "{size:o}"),
            (Magnitude::Small(size), 16) => write!(formatter, "{size:x}"),
            (Magnitude::Small(size), _) => write!(formatter, "{size}"),
        }?;
        formatter.write_str(self.integer_type.suffix())
    }
}
