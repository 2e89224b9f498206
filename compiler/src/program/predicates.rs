//! Predicates, functions, type classes and instances as they are declared.

use std::cell::OnceCell;

use elsa::FrozenVec;
pub use vm_grammar::items::{PredicateKind, Purity, TableKey, TablingMethod as Tabling};
use vm_grammar::{Span, Symbol, Term};

use super::{
    ClassId, Determinism, InstanceId, Mode, ModuleId, PredicateId, Program, Type, TypeId,
    TypeVariable,
};

/// A predicate or a function. A function's result is its last argument everywhere.
pub struct Predicate {
    /// The module whose implementation section its clauses see.
    pub module: ModuleId,
    pub name: Symbol,
    pub kind: PredicateKind,
    /// The number of arguments, a function's result included.
    pub argument_count: usize,
    /// Its declaration, or its first clause if it has none.
    pub(crate) span: Span,
    pub origin: Origin,
    pub is_exported: bool,
    pub(crate) purity: Purity,
    /// Empty until type inference fills it, if there is no declaration. It stays empty if
    /// the declaration had an error, and then `is_faulty` is set.
    pub signature: OnceCell<Signature>,
    /// A function with no mode declaration has its default mode here. Inference appends.
    pub modes: FrozenVec<Box<ModeDeclaration>>,
    /// An error in its declarations or clauses has been reported: say no more about it.
    pub(crate) is_faulty: bool,
    pub(crate) pragmas: Pragmas,
}

impl Predicate {
    /// A pure, written and private one, of which nothing more is known yet.
    pub(crate) fn new(
        module: ModuleId,
        name: Symbol,
        kind: PredicateKind,
        argument_count: usize,
        span: Span,
    ) -> Predicate {
        Predicate {
            module,
            name,
            kind,
            argument_count,
            span,
            origin: Origin::Written,
            is_exported: false,
            purity: Purity::Pure,
            signature: OnceCell::new(),
            modes: FrozenVec::new(),
            is_faulty: false,
            pragmas: Pragmas::default(),
        }
    }

    /// For messages: ``predicate `append/3` `` or ``function `length/1` ``.
    pub(crate) fn describe(&self) -> String {
        Program::show_callable(self.kind, self.name, self.argument_count)
    }

    /// The field that it would select or update, if it has the name and arity for that.
    pub(crate) fn accessed_field(&self) -> Option<Symbol> {
        match (
            self.kind,
            self.name.as_str().strip_suffix(" :="),
            self.argument_count,
        ) {
            (PredicateKind::Function, None, 2) => Some(self.name),
            (PredicateKind::Function, Some(field), 3) => Some(Symbol::new(field)),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Written,
    /// A class's method, which has no clauses. Its first type variables are the class's
    /// parameters, and its first constraint is the class itself.
    Method(ClassId),
    /// Its first type variables are the instance's, and the method's own follow in order.
    /// Its constraints include the instance's. It has the method's modes.
    InstanceMethod {
        instance: InstanceId,
        method: PredicateId,
    },
    /// A field access function that was declared with no clauses. In the clause made for it,
    /// the name means the field and not this function.
    FieldAccess,
    /// A mutable's access or initialisation predicate.
    Mutable,
    /// The wrapper around a type's user-defined equality.
    Equality(TypeId),
    /// The wrapper around a type's user-defined comparison.
    Comparison(TypeId),
    /// A `promise` declaration, which is only type checked.
    Promise,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Signature {
    pub variables: Vec<Symbol>,
    /// Those of the variables that the callee binds.
    pub existentials: Vec<TypeVariable>,
    pub arguments: Vec<Type>,
    /// What the caller must prove (`<=`).
    pub constraints: Vec<Constraint>,
    /// What the callee must prove (`=>`).
    pub(crate) existential_constraints: Vec<Constraint>,
}

#[derive(Debug)]
pub struct ModeDeclaration {
    pub(crate) span: Span,
    pub arguments: Vec<Mode>,
    /// `None` if it is to be inferred.
    pub determinism: Option<Determinism>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Pragmas {
    /// `promise_pure` or `promise_semipure`.
    pub(crate) promised_purity: Option<Purity>,
    pub(crate) promises_equivalent_clauses: bool,
    pub(crate) has_no_determinism_warning: bool,
    /// `inline` or `no_inline`.
    pub(crate) inline: Option<bool>,
    /// The names that `pragma obsolete` suggests instead.
    pub(crate) obsolete: Option<Vec<String>>,
    /// The same from `pragma obsolete_proc`, for single modes.
    pub(crate) obsolete_modes: Vec<(u32, Vec<String>)>,
    /// From `pragma format_call`: the positions of each format string and of its values.
    pub(crate) format_arguments: Vec<(usize, usize)>,
    /// The machine's primitive that implements it.
    pub(crate) primitive: Option<Symbol>,
    /// The modes that have foreign or external code. One with no clauses cannot be run.
    pub(crate) foreign_modes: Vec<u32>,
    /// How it is tabled, in one mode or in all.
    pub(crate) tabling: Vec<(Option<u32>, Tabling)>,
    /// For each of those tablings, how each argument is looked up.
    pub(crate) table_keys: Vec<(Option<u32>, Vec<TableKey>)>,
}

/// A clause as it was written, matched to its predicate.
#[derive(Clone, Debug)]
pub struct Clause {
    /// The head.
    pub span: Span,
    /// With any `::Mode` removed, and a function's result last. `!X` is still one term, and a
    /// grammar rule's two hidden arguments are missing.
    pub arguments: Vec<Term>,
    pub body: Option<Term>,
    /// Written with `-->`.
    pub(crate) is_grammar_rule: bool,
    /// The one mode that it is for, if its head names one.
    pub mode: Option<u32>,
    /// Made by the compiler, so that its calls carry no purity markers and it earns no warnings.
    pub is_generated: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Constraint {
    pub class: ClassId,
    pub arguments: Vec<Type>,
}

#[derive(Debug)]
pub struct Class {
    pub module: ModuleId,
    pub name: Symbol,
    pub span: Span,
    pub parameters: Vec<Symbol>,
    /// Never circular: a cycle is reported and cut.
    pub(crate) superclasses: Vec<Constraint>,
    pub(crate) dependencies: Vec<FunctionalDependency>,
    pub methods: Vec<PredicateId>,
}

/// Positions among the class's parameters.
#[derive(Debug)]
pub(crate) struct FunctionalDependency {
    pub(crate) domain: Vec<usize>,
    pub(crate) range: Vec<usize>,
}

/// An abstract instance declaration and its definition are one instance.
#[derive(Clone, Debug)]
pub struct Instance {
    pub module: ModuleId,
    pub(crate) class: ClassId,
    pub(crate) span: Span,
    pub(crate) variables: Vec<Symbol>,
    pub arguments: Vec<Type>,
    pub(crate) constraints: Vec<Constraint>,
    /// In the order of the class's methods. `pred(m/2) is p` becomes a clause that calls `p`.
    pub(crate) methods: Vec<Option<PredicateId>>,
}
