//! Indexes into the program's tables.

macro_rules! identifiers {
    ($($name:ident),*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

identifiers!(
    ModuleId,
    TypeId,
    InstId,
    PredicateId,
    ClassId,
    InstanceId,
    TypeVariable,
    InstVariable
);

/// One mode of a predicate or function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ProcedureId {
    pub predicate: PredicateId,
    /// An index into the predicate's `modes`.
    pub mode: u32,
}

/// One constructor of a discriminated union. A subtype has constructors of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ConstructorId {
    pub(crate) owner: TypeId,
    /// Its place in the type's declaration.
    pub(crate) position: u32,
}

/// One named argument of a constructor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FieldId {
    pub(crate) constructor: ConstructorId,
    pub(crate) position: u32,
}
