//! Types, and the definitions of type constructors.

use std::ops::Range;
use std::rc::Rc;

use vm_grammar::{IntegerType, Span, Symbol};

use super::{Constraint, Inst, ModuleId, PredicateId, Purity, TypeId, TypeVariable};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// An index into the variables of the declaration or body that the type stands in.
    Variable(TypeVariable),
    Applied(TypeHead, Rc<[Type]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypeHead {
    Integer(IntegerType),
    Float,
    Character,
    String,
    /// The type with no values, which a type variable that nothing binds is given.
    Void,
    Tuple,
    Predicate(Purity),
    /// The last argument is the result.
    Function(Purity),
    Named(TypeId),
}

impl Type {
    pub fn constant(head: TypeHead) -> Self {
        Self::Applied(head, Rc::default())
    }

    /// The variables with these numbers.
    pub(crate) fn variables(numbers: Range<usize>) -> impl Iterator<Item = Type> {
        numbers.map(|number| Self::Variable(TypeVariable(number as u32)))
    }

    pub fn head(&self) -> Option<TypeHead> {
        match self {
            Self::Variable(_) => None,
            Self::Applied(head, _) => Some(*head),
        }
    }

    pub fn arguments(&self) -> &[Type] {
        match self {
            Self::Variable(_) => &[],
            Self::Applied(_, arguments) => arguments,
        }
    }

    /// Replaces variable `n` by `values[n]`.
    pub fn substitute(&self, values: &[Type]) -> Type {
        match self {
            Self::Variable(variable) => values[variable.index()].clone(),
            Self::Applied(_, arguments) if arguments.is_empty() => self.clone(),
            Self::Applied(head, arguments) => Self::Applied(
                *head,
                arguments
                    .iter()
                    .map(|argument| argument.substitute(values))
                    .collect(),
            ),
        }
    }

    pub fn for_each_variable(&self, visit: &mut impl FnMut(TypeVariable)) {
        match self {
            Self::Variable(variable) => visit(*variable),
            Self::Applied(_, arguments) => arguments
                .iter()
                .for_each(|argument| argument.for_each_variable(visit)),
        }
    }
}

/// Types in declarations are kept as written: equivalences are not expanded.
#[derive(Debug)]
pub struct TypeDefinition {
    pub module: ModuleId,
    pub name: Symbol,
    pub(crate) span: Span,
    pub parameters: Vec<Symbol>,
    pub body: TypeBody,
    /// For a name of a higher-order type with modes, the inst that its values have.
    pub(crate) inst: Option<Inst>,
    /// `where equality is ...`: a predicate `(T::in, T::in) is semidet` that calls the user's.
    /// Its type variables are the type's parameters.
    pub equality: Option<PredicateId>,
    /// `where comparison is ...`: likewise, `(comparison_result::uo, T::in, T::in) is det`.
    pub(crate) comparison: Option<PredicateId>,
}

impl TypeDefinition {
    /// Empty unless it is a discriminated union.
    pub fn constructors(&self) -> &[Constructor] {
        match &self.body {
            TypeBody::Union { constructors, .. } => constructors,
            _ => &[],
        }
    }
}

#[derive(Debug)]
pub enum TypeBody {
    Union {
        constructors: Vec<Constructor>,
        /// The type after `=<`, for a subtype.
        supertype: Option<Type>,
    },
    Equivalence(Type),
    /// A foreign type, or a library type that the machine implements (`array`, `io.state`).
    Opaque,
    /// Its definition had an error, which has been reported.
    Faulty,
}

/// Its type variables are the type's parameters, then its own existential ones.
#[derive(Debug)]
pub struct Constructor {
    pub name: Symbol,
    pub(crate) span: Span,
    pub existentials: Vec<Symbol>,
    pub(crate) constraints: Vec<Constraint>,
    pub fields: Vec<Field>,
}

#[derive(Debug)]
pub struct Field {
    pub(crate) name: Option<Symbol>,
    pub field_type: Type,
    /// The inst of a combined higher-order type and inst.
    pub(crate) inst: Option<Inst>,
}
