//! The built-in types without arguments, whose descriptors are known without a table.

use super::{TypeConstructorId, TypeId};
use vm_grammar::IntegerType;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Integer(IntegerType),
    Float,
    Char,
    String,
    /// The type of no value, which stands for a type variable that nothing binds.
    Void,
}

impl Scalar {
    /// Every scalar, in the order of their numbers.
    pub(super) fn all() -> impl Iterator<Item = Scalar> {
        let others = [Scalar::Float, Scalar::Char, Scalar::String, Scalar::Void];
        IntegerType::ALL
            .into_iter()
            .map(Scalar::Integer)
            .chain(others)
    }

    /// Its name in module `builtin`.
    pub(super) fn name(self) -> &'static str {
        match self {
            Scalar::Integer(integer) => integer.name(),
            Scalar::Float => "float",
            Scalar::Char => "character",
            Scalar::String => "string",
            Scalar::Void => "void",
        }
    }

    const fn number(self) -> u32 {
        const INTEGERS: u32 = IntegerType::ALL.len() as u32;
        match self {
            Scalar::Integer(integer) => integer as u32,
            Scalar::Float => INTEGERS,
            Scalar::Char => INTEGERS + 1,
            Scalar::String => INTEGERS + 2,
            Scalar::Void => INTEGERS + 3,
        }
    }

    pub const fn descriptor(self) -> TypeId {
        TypeId(self.number())
    }

    pub const fn constructor(self) -> TypeConstructorId {
        TypeConstructorId(self.number())
    }
}

impl TypeId {
    #[inline(always)]
    pub(crate) const fn is_scalar(self) -> bool {
        self.0 <= Scalar::Void.number()
    }

    #[inline(always)]
    pub(crate) const fn is_signed_integer(self) -> bool {
        self.0 <= IntegerType::Int64 as u32
    }
}

#[cfg(test)]
mod tests {
    use super::Scalar;
    use crate::types::Types;

    #[test]
    fn descriptors_agree_with_the_table() {
        let types = Types::default();
        for scalar in Scalar::all() {
            let descriptor = scalar.descriptor();
            assert_eq!(types.name(descriptor), scalar.name());
            let is_signed = matches!(scalar, Scalar::Integer(integer) if integer.is_signed());
            assert_eq!(descriptor.is_signed_integer(), is_signed);
        }
    }
}
