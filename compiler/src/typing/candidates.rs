//! What a name may mean, and the types that each meaning demands.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_grammar::{QualifiedName, Symbol};

use super::checker::Checker;
use super::classes::Fact;
use super::inference;
use super::solver::Slot;
use crate::program::{
    ConstructorId, FieldId, ModuleId, Origin, PredicateId, PredicateKind, Program, Purity, TypeHead,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Candidate {
    Call(PredicateId),
    Closure(PredicateId),
    Constructor { id: ConstructorId, is_new: bool },
    Select(FieldId),
    Update(FieldId),
    Character(char),
    Tuple,
}

/// A name with its number of arguments, as a goal or as an expression.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Use {
    pub name: QualifiedName,
    pub argument_count: usize,
    pub is_expression: bool,
}

#[derive(Default)]
pub(super) struct Cache(RefCell<FxHashMap<(ModuleId, Use), Candidates>>);

type Candidates = Rc<[Candidate]>;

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

/// The name with a prefix or suffix of its last part removed.
fn trimmed(name: &QualifiedName, rest: Option<&str>) -> Option<QualifiedName> {
    rest.map(|rest| QualifiedName {
        qualifier: name.qualifier.clone(),
        name: Symbol::new(rest),
    })
}

/// The field that `'name :='` updates.
pub(super) fn updated_field(name: &QualifiedName) -> Option<QualifiedName> {
    trimmed(name, name.name.as_str().strip_suffix(" :="))
}

/// The constructor that `'new name'` builds.
pub(super) fn new_constructor(name: &QualifiedName) -> Option<QualifiedName> {
    trimmed(name, name.name.as_str().strip_prefix("new "))
}

fn predicate_candidates(program: &Program, module: ModuleId, used: &Use) -> Vec<Candidate> {
    let candidate = |id: PredicateId| {
        let predicate = program.predicate(id);
        let missing = predicate.argument_count.checked_sub(used.argument_count)?;
        match (predicate.kind, used.is_expression, missing) {
            (PredicateKind::Predicate, false, 0) | (PredicateKind::Function, true, 1) => {
                Some(Candidate::Call(id))
            }
            (PredicateKind::Predicate, true, _) | (PredicateKind::Function, true, 2..) => {
                Some(Candidate::Closure(id))
            }
            _ => None,
        }
    };
    program
        .find_predicates(module, &used.name)
        .into_iter()
        .filter_map(candidate)
        .collect()
}

fn data_candidates(program: &Program, module: ModuleId, used: &Use) -> Vec<Candidate> {
    let Use {
        name,
        argument_count,
        ..
    } = used;
    let mut candidates = Vec::new();
    let mut characters = name.name.as_str().chars();
    match (characters.next(), characters.next()) {
        _ if !name.qualifier.is_empty() => {}
        (Some(character), None) if *argument_count == 0 => {
            candidates.push(Candidate::Character(character))
        }
        _ if name.name.as_str() == "{}" => candidates.push(Candidate::Tuple),
        _ => {}
    }
    for (name, is_new) in [(Some(name.clone()), false), (new_constructor(name), true)] {
        let found = name
            .map(|name| program.find_constructors(module, &name))
            .unwrap_or_default();
        let fits = |&id: &ConstructorId| {
            let constructor = program.constructor(id);
            constructor.fields.len() == *argument_count
                && !(is_new && constructor.existentials.is_empty())
        };
        candidates.extend(
            found
                .into_iter()
                .filter(fits)
                .map(|id| Candidate::Constructor { id, is_new }),
        );
    }
    match (argument_count, updated_field(name)) {
        (1, None) => candidates.extend(
            program
                .find_fields(module, name)
                .into_iter()
                .map(Candidate::Select),
        ),
        (2, Some(field)) => candidates.extend(
            program
                .find_fields(module, &field)
                .into_iter()
                .map(Candidate::Update),
        ),
        _ => {}
    }
    candidates
}

/// Whether the function was declared to stand for the access to this field.
fn replaces_access(program: &Program, function: Candidate, access: Candidate) -> bool {
    let (Candidate::Call(id), Candidate::Select(field) | Candidate::Update(field)) =
        (function, access)
    else {
        return false;
    };
    let (function, owner) = (program.predicate(id), field.constructor.owner);
    let record = function
        .signature
        .get()
        .and_then(|signature| program.expand(&signature.arguments[0]).head());
    function.module == program.type_definition(owner).module
        && record == Some(TypeHead::Named(owner))
}

fn find(program: &Program, module: ModuleId, used: &Use) -> Rc<[Candidate]> {
    let mut candidates = predicate_candidates(program, module, used);
    let mut data = if used.is_expression {
        data_candidates(program, module, used)
    } else {
        Vec::new()
    };
    data.retain(|&access| {
        !candidates
            .iter()
            .any(|&function| replaces_access(program, function, access))
    });
    candidates.append(&mut data);
    candidates.into()
}

impl Checker<'_> {
    pub fn candidates(&self, used: &Use) -> Rc<[Candidate]> {
        if self.program.predicate(self.predicate).origin == Origin::FieldAccess {
            return data_candidates(self.program, self.module, used).into();
        }
        let (cache, key) = (
            &self.program.typed.candidates.0,
            (self.module, used.clone()),
        );
        if let Some(found) = cache.borrow().get(&key) {
            return found.clone();
        }
        let found = find(self.program, self.module, used);
        cache.borrow_mut().insert(key, found.clone());
        found
    }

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
