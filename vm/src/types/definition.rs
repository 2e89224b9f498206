//! Type definitions as the compiler exports them. Equivalence types are expanded before that.

use super::{LibraryType, Scalar, TypeConstructorId, TypeId, Union};
use vm_grammar::items::Purity;

/// A type over numbered variables, whose descriptors are known only at run time.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TypePattern {
    Known(TypeId),
    Variable(u32),
    Apply(TypeConstructorId, Vec<TypePattern>),
}

#[derive(Clone, Debug)]
pub struct TypeConstructor {
    /// The full module name, with dots.
    pub module: String,
    pub name: String,
    pub arity: usize,
    pub body: Body,
    /// Whether it has `where equality is` or `where comparison is`.
    pub user_equality: bool,
    pub(crate) library_type: Option<LibraryType>,
}

impl TypeConstructor {
    /// Whether equal values of it can have different representations.
    #[inline]
    pub(crate) fn is_noncanonical(&self) -> bool {
        self.user_equality || matches!(self.body, Body::Closure { .. })
    }

    pub(crate) fn is_function(&self) -> bool {
        matches!(self.body, Body::Closure { is_function, .. } if is_function)
    }
}

#[derive(Clone, Debug)]
pub enum Body {
    Scalar(Scalar),
    Union(Union),
    /// A cell with tag 0 and a field for each argument. The empty tuple is any word.
    Tuple,
    /// A function's result is its last argument type.
    Closure {
        is_function: bool,
        purity: Purity,
    },
    Array,
    /// `type_desc.type_desc`: the word is a `TypeId`.
    Descriptor,
    /// `type_desc.type_ctor_desc`: the word is a `TypeConstructorId`.
    ConstructorDescriptor,
    /// A foreign type, a type of the library that hides its insides, or one not defined yet.
    Opaque,
}

/// What a closure's procedure is called and what it captures, for printing and browsing.
#[derive(Clone, Debug)]
pub struct ClosureLayout {
    pub module: String,
    pub name: String,
    /// The descriptors that the procedure takes, and then all its arguments. A closure holds those
    /// that its type does not list.
    pub captured: Vec<Captured>,
}

#[derive(Clone, Debug)]
pub enum Captured {
    /// The descriptor of this variable of the patterns.
    Descriptor(u32),
    Value(TypePattern),
}
