//! Types to descriptors, and the export of their definitions to the machine's type table.

use rustc_hash::FxHashMap;
use vm_machine::types::{self as table, Scalar, TypeConstructorId, TypePattern};

use super::{Lowerer, layout};
use crate::program::{Constructor, Type, TypeBody, TypeHead, TypeId, TypeVariable};

/// The most constructors in a type that gets code of its own.
const SMALL_TYPE: usize = 24;

/// The type constructors that code has named, and all that their definitions name.
#[derive(Default)]
pub(super) struct Exported {
    constructors: FxHashMap<(TypeHead, usize), TypeConstructorId>,
    heads: FxHashMap<TypeConstructorId, TypeHead>,
    /// The named ones, in the order of their export.
    pub(super) named: Vec<TypeId>,
    /// How many of those have been defined, or are being defined.
    defined: usize,
}

impl Exported {
    pub(super) fn head(&self, constructor: TypeConstructorId) -> Option<TypeHead> {
        self.heads.get(&constructor).copied()
    }

    pub(super) fn find(&self, applied: &Type) -> Option<u32> {
        Some(
            self.constructors
                .get(&(applied.head()?, applied.arguments().len()))?
                .0,
        )
    }
}

impl Lowerer<'_> {
    /// The descriptor of a type. Any variable in it is taken as `void`.
    pub(crate) fn descriptor(&mut self, ground: &Type) -> u32 {
        let pattern = self.pattern(ground, &mut |_| None);
        self.types
            .instantiate(&pattern, &|_| Scalar::Void.descriptor())
            .0
    }

    /// The type as a pattern, where `variable` numbers the variables that are not `void`.
    pub(super) fn pattern(
        &mut self,
        source: &Type,
        variable: &mut impl FnMut(TypeVariable) -> Option<u32>,
    ) -> TypePattern {
        let pattern = self.declared_pattern(source, variable);
        while let Some(&next) = self.descriptors.named.get(self.descriptors.defined) {
            self.descriptors.defined += 1;
            self.define(next);
        }
        pattern
    }

    pub(crate) fn apply_type(&self, constructor: u32, arguments: &[u32]) -> u32 {
        let arguments: Vec<_> = arguments.iter().copied().map(table::TypeId).collect();
        self.types
            .apply(TypeConstructorId(constructor), &arguments)
            .0
    }

    pub(crate) fn type_argument(&self, descriptor: u32, index: u32) -> Option<u32> {
        Some(
            self.types
                .arguments(table::TypeId(descriptor))
                .get(index as usize)?
                .0,
        )
    }

    pub(crate) fn is_small_type(&self, descriptor: u32) -> bool {
        let mut pending = vec![table::TypeId(descriptor)];
        for _ in 0..=SMALL_TYPE {
            let Some(next) = pending.pop() else {
                return true;
            };
            pending.extend(self.types.arguments(next));
        }
        false
    }

    /// The type that a descriptor made by the compiler stands for.
    pub(crate) fn described_type(&self, descriptor: u32) -> Type {
        let descriptor = table::TypeId(descriptor);
        let head = self.descriptors.head(self.types.constructor_of(descriptor));
        let arguments = self
            .types
            .arguments(descriptor)
            .iter()
            .map(|argument| self.described_type(argument.0));
        Type::Applied(head.unwrap_or(TypeHead::Void), arguments.collect())
    }

    fn declared_pattern(
        &mut self,
        source: &Type,
        variable: &mut impl FnMut(TypeVariable) -> Option<u32>,
    ) -> TypePattern {
        let (head, arguments) = match source {
            Type::Variable(number) => {
                return variable(*number).map_or(
                    TypePattern::Known(Scalar::Void.descriptor()),
                    TypePattern::Variable,
                );
            }
            Type::Applied(head, arguments) => (*head, arguments),
        };
        let constructor = self.declare(head, arguments.len());
        let patterns: Vec<_> = arguments
            .iter()
            .map(|argument| self.declared_pattern(argument, variable))
            .collect();
        let known = |pattern: &TypePattern| match pattern {
            TypePattern::Known(descriptor) => Some(*descriptor),
            _ => None,
        };
        match patterns.iter().map(known).collect::<Option<Vec<_>>>() {
            Some(arguments) => TypePattern::Known(self.types.apply(constructor, &arguments)),
            None => TypePattern::Apply(constructor, patterns),
        }
    }

    fn declare(&mut self, head: TypeHead, arity: usize) -> TypeConstructorId {
        if let Some(&constructor) = self.descriptors.constructors.get(&(head, arity)) {
            return constructor;
        }
        let constructor = match head {
            TypeHead::Integer(integer) => Scalar::Integer(integer).constructor(),
            TypeHead::Float => Scalar::Float.constructor(),
            TypeHead::Character => Scalar::Char.constructor(),
            TypeHead::String => Scalar::String.constructor(),
            TypeHead::Void => Scalar::Void.constructor(),
            TypeHead::Tuple => self.types.tuple(arity),
            TypeHead::Predicate(purity) => self.types.closure(false, purity, arity),
            TypeHead::Function(purity) => self.types.closure(true, purity, arity),
            TypeHead::Named(id) => {
                let definition = self.program.type_definition(id);
                self.descriptors.named.push(id);
                let module = self.program.module(definition.module).name.as_str();
                let name = definition.name.as_str();
                // A type that hides the library's, or replaces another at a prompt, has its name.
                let namesake = self.types.find(module, name, arity);
                if namesake.is_some_and(|known| self.descriptors.head(known).is_some()) {
                    self.types.free_name(module, name, arity);
                }
                let is_library = self.program.module(definition.module).is_library;
                self.types.declare(module, name, arity, is_library)
            }
        };
        self.descriptors
            .constructors
            .insert((head, arity), constructor);
        self.descriptors.heads.insert(constructor, head);
        constructor
    }

    fn define(&mut self, id: TypeId) {
        let program = self.program;
        let definition = program.type_definition(id);
        let layout = self.layout(id);
        let base = program.type_definition(layout.base);
        let user_equality = base.equality.is_some() || base.comparison.is_some();
        let union = match &definition.body {
            TypeBody::Union { constructors, .. } => {
                let exported = constructors
                    .iter()
                    .map(|constructor| self.exported_constructor(constructor));
                let ranked = layout.ranks.iter().copied().zip(exported).collect();
                let mut union = table::Union::subtype(&layout::shapes(base), ranked);
                for (index, constructor) in constructors.iter().enumerate() {
                    if constructor.fields.iter().any(|field| field.inst.is_some()) {
                        union.note_inst_constraint(index);
                    }
                }
                union
            }
            _ if user_equality => table::Union::new(Vec::new()),
            _ => return,
        };
        let constructor = self.declare(TypeHead::Named(id), definition.parameters.len());
        self.types.define(constructor, union, user_equality);
    }

    fn exported_constructor(&mut self, constructor: &Constructor) -> table::Constructor {
        let fields = constructor.fields.iter().map(|field| table::Field {
            name: field.name.map(|name| name.to_string()),
            pattern: self
                .declared_pattern(&self.program.expand(&field.field_type), &mut |variable| {
                    Some(variable.0)
                }),
        });
        table::Constructor {
            name: constructor.name.to_string(),
            existentials: constructor.existentials.len(),
            fields: fields.collect(),
        }
    }
}

/// Whether `actual` is an instance of `pattern`. What the pattern's variables stand for is noted.
pub(crate) fn match_type(
    pattern: &Type,
    actual: &Type,
    found: &mut impl FnMut(TypeVariable, &Type),
) -> bool {
    if let Type::Variable(variable) = pattern {
        found(*variable, actual);
        return true;
    }
    pattern.head() == actual.head()
        && pattern.arguments().len() == actual.arguments().len()
        && pattern
            .arguments()
            .iter()
            .zip(actual.arguments())
            .all(|(pattern, actual)| match_type(pattern, actual, found))
}

/// The first type variables, in order.
pub(super) fn type_variables(count: usize) -> impl Iterator<Item = Type> {
    (0..count as u32).map(|number| Type::Variable(TypeVariable(number)))
}
