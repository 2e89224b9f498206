//! The types that each meaning of a name demands.

use super::candidates::Candidate;
use super::checker::Checker;
use super::classes::Fact;
use super::inference;
use super::solver::Slot;
use crate::program::{ConstructorId, FieldId, PredicateId, PredicateKind, Purity, TypeHead};

/// One meaning of a name, with new unknowns for its type variables.
#[derive(Default)]
pub(super) struct Shape {
    /// One for each type variable of the declaration. For an update, the old record's and then
    /// the new record's.
    pub types: Vec<Slot>,
    /// What the arguments must be, and then an expression's value.
    pub expected: Vec<Slot>,
    pub required: Vec<Fact>,
    pub provided: Vec<Fact>,
}

pub(super) fn higher_order_head(kind: PredicateKind, purity: Purity) -> TypeHead {
    match kind {
        PredicateKind::Predicate => TypeHead::Predicate(purity),
        PredicateKind::Function => TypeHead::Function(purity),
    }
}

impl Checker<'_> {
    /// `count` is the number of arguments written. `None` if the declaration has an error.
    pub fn shape(&mut self, candidate: Candidate, count: usize) -> Option<Shape> {
        Some(match candidate {
            Candidate::Call(id) => self.call_shape(id)?,
            Candidate::Closure(id) => {
                let (predicate, mut shape) = (self.program.predicate(id), self.call_shape(id)?);
                let rest = shape.expected.split_off(count);
                shape.expected.push(
                    self.solver
                        .applied(higher_order_head(predicate.kind, predicate.purity), &rest),
                );
                shape
            }
            Candidate::Constructor { id, is_new } => self.constructor_shape(id, is_new),
            Candidate::Select(field) => {
                let shape = self.constructor_shape(field.constructor, false);
                Shape {
                    expected: vec![
                        shape.expected[shape.expected.len() - 1],
                        shape.expected[field.position as usize],
                    ],
                    ..shape
                }
            }
            Candidate::Update(field) => self.update_shape(field),
            Candidate::Character(_) => Shape {
                expected: vec![self.solver.applied(TypeHead::Character, &[])],
                ..Shape::default()
            },
            Candidate::Tuple => {
                let mut expected = self.solver.unknowns(count);
                expected.push(self.solver.applied(TypeHead::Tuple, &expected));
                Shape {
                    expected,
                    ..Shape::default()
                }
            }
        })
    }

    fn call_shape(&mut self, id: PredicateId) -> Option<Shape> {
        let signature = inference::signature(self.program, id)?;
        let mut types = self.solver.unknowns(signature.variables.len());
        for variable in &signature.existentials {
            types[variable.index()] = self.solver.rigid(signature.variables[variable.index()]);
        }
        Some(Shape {
            expected: self.solver.import_all(&signature.arguments, &types),
            required: self.prover().facts(&signature.constraints, &types),
            provided: self
                .prover()
                .facts(&signature.existential_constraints, &types),
            types,
        })
    }

    fn constructor_shape(&mut self, id: ConstructorId, is_new: bool) -> Shape {
        let mut types = self
            .solver
            .unknowns(self.program.type_definition(id.owner).parameters.len());
        for &name in &self.program.constructor(id).existentials {
            types.push(if is_new {
                self.solver.unknown()
            } else {
                self.solver.rigid(name)
            });
        }
        self.constructor_shape_with(id, is_new, types)
    }

    fn constructor_shape_with(
        &mut self,
        id: ConstructorId,
        is_new: bool,
        types: Vec<Slot>,
    ) -> Shape {
        let constructor = self.program.constructor(id);
        let mut expected: Vec<_> = constructor
            .fields
            .iter()
            .map(|field| self.solver.import(&field.field_type, &types))
            .collect();
        let parameters = &types[..types.len() - constructor.existentials.len()];
        expected.push(self.solver.applied(TypeHead::Named(id.owner), parameters));
        let facts = self.prover().facts(&constructor.constraints, &types);
        let (required, provided) = if is_new {
            (facts, Vec::new())
        } else {
            (Vec::new(), facts)
        };
        Shape {
            types,
            expected,
            required,
            provided,
        }
    }

    /// A type variable that only the updated field has may change with it.
    fn update_shape(&mut self, field: FieldId) -> Shape {
        let position = field.position as usize;
        let old = self.constructor_shape(field.constructor, false);
        let mut types = old.types.clone();
        let fields = &self.program.constructor(field.constructor).fields;
        fields[position]
            .field_type
            .for_each_variable(&mut |variable| types[variable.index()] = self.solver.unknown());
        let others = fields
            .iter()
            .enumerate()
            .filter(|(index, _)| *index != position);
        for other in others.map(|(_, other)| &other.field_type) {
            other.for_each_variable(&mut |variable| {
                types[variable.index()] = old.types[variable.index()]
            });
        }
        let new = self.constructor_shape_with(field.constructor, true, types);
        Shape {
            expected: vec![
                old.expected[fields.len()],
                new.expected[position],
                new.expected[fields.len()],
            ],
            types: [old.types, new.types].concat(),
            required: new.required,
            provided: old.provided,
        }
    }
}
