//! The functors of a type, and the names that insts know them by.

use rustc_hash::FxHashSet;
use vm_grammar::{IntegerType, Symbol};

use super::declared::Arguments;
use super::insts::{Inst, Insts, Shape};
use super::matching::MOST_STEPS;
use crate::goal::Functor;
use crate::program::{
    Constructor, ConstructorId, FunctorName, Program, Type, TypeBody, TypeHead, TypeId,
};

/// The two zeros are equal, so as a pattern each is the positive one.
pub(super) fn pattern_bits(bits: u64) -> u64 {
    (f64::from_bits(bits) + 0.0).to_bits()
}

pub(crate) fn name_of(program: &Program, functor: &Functor) -> FunctorName {
    match functor {
        Functor::Constructor(id) => FunctorName::Name(program.constructor(*id).name),
        Functor::Tuple => FunctorName::Name(Symbol::new("{}")),
        Functor::Integer(_, value) => FunctorName::Integer(*value),
        Functor::Float(bits) => FunctorName::Float(pattern_bits(*bits)),
        Functor::Character(character) => {
            FunctorName::Name(Symbol::new(character.encode_utf8(&mut [0; 4])))
        }
        Functor::String(text) => FunctorName::String(text.clone()),
    }
}

fn union_of<'a>(program: &'a Program, of: &Type) -> Option<(TypeId, &'a [Constructor])> {
    let TypeHead::Named(id) = of.head()? else {
        return None;
    };
    match &program.type_definition(id).body {
        TypeBody::Union { constructors, .. } => Some((id, constructors)),
        _ => None,
    }
}

/// The least and greatest values of an integer type small enough for a switch to cover.
fn small_range(integer: IntegerType) -> Option<(i64, i64)> {
    match integer {
        IntegerType::Int8 => Some((i8::MIN.into(), i8::MAX.into())),
        IntegerType::Uint8 => Some((0, u8::MAX.into())),
        IntegerType::Int16 => Some((i16::MIN.into(), i16::MAX.into())),
        IntegerType::Uint16 => Some((0, u16::MAX.into())),
        _ => None,
    }
}

/// How many functors the type has, if they can be listed.
pub(crate) fn count_in(program: &Program, of: &Type) -> Option<usize> {
    match of.head()? {
        TypeHead::Tuple => Some(1),
        TypeHead::Integer(integer) => {
            small_range(integer).map(|(low, high)| (high - low + 1) as usize)
        }
        _ => union_of(program, of).map(|(_, constructors)| constructors.len()),
    }
}

pub(crate) fn all_in(program: &Program, of: &Type) -> Option<Vec<Functor>> {
    match of.head()? {
        TypeHead::Tuple => Some(vec![Functor::Tuple]),
        TypeHead::Integer(integer) => small_range(integer).map(|(low, high)| {
            (low..=high)
                .map(|value| Functor::Integer(integer, value as u64))
                .collect()
        }),
        _ => union_of(program, of).map(|(owner, constructors)| {
            let id = |position| Functor::Constructor(ConstructorId { owner, position });
            (0..constructors.len() as u32).map(id).collect()
        }),
    }
}

/// The functor of the type that has this name and arity.
pub(super) fn find_in(
    program: &Program,
    of: &Type,
    name: &FunctorName,
    arity: usize,
) -> Option<Functor> {
    match (of.head()?, name) {
        (TypeHead::Integer(integer), FunctorName::Integer(value)) => {
            Some(Functor::Integer(integer, *value))
        }
        (TypeHead::Float, FunctorName::Float(bits)) => Some(Functor::Float(*bits)),
        (TypeHead::String, FunctorName::String(text)) => Some(Functor::String(text.clone())),
        (TypeHead::Character, FunctorName::Name(name)) => {
            name.as_str().parse().ok().map(Functor::Character)
        }
        (TypeHead::Tuple, _) => (arity == of.arguments().len()).then_some(Functor::Tuple),
        (_, FunctorName::Name(name)) => {
            let (owner, constructors) = union_of(program, of)?;
            let fits = |constructor: &Constructor| {
                constructor.name == *name && constructor.fields.len() == arity
            };
            let position = constructors.iter().position(fits)? as u32;
            Some(Functor::Constructor(ConstructorId { owner, position }))
        }
        _ => None,
    }
}

/// Whether the type defines its own equality or comparison, so that a value has many forms.
pub(crate) fn has_own_equality(program: &Program, of: &Type) -> bool {
    let Some(TypeHead::Named(id)) = of.head() else {
        return false;
    };
    let definition = program.type_definition(id);
    definition.equality.is_some() || definition.comparison.is_some()
}

pub(crate) fn is_existential(program: &Program, functor: &Functor) -> bool {
    matches!(functor, Functor::Constructor(id) if !program.constructor(*id).existentials.is_empty())
}

pub(crate) fn arity_of(program: &Program, of: &Type, functor: &Functor) -> usize {
    match functor {
        Functor::Constructor(id) => program.constructor(*id).fields.len(),
        Functor::Tuple => of.arguments().len(),
        _ => 0,
    }
}

/// The types of the functor's arguments. An existential type variable is given as `void`.
pub(crate) fn argument_types(program: &Program, of: &Type, functor: &Functor) -> Vec<Type> {
    match functor {
        Functor::Constructor(id) => {
            let constructor = program.constructor(*id);
            let mut values = of.arguments().to_vec();
            values.extend(
                constructor
                    .existentials
                    .iter()
                    .map(|_| Type::constant(TypeHead::Void)),
            );
            let fields = constructor.fields.iter();
            fields
                .map(|field| program.expand(&field.field_type).substitute(&values))
                .collect()
        }
        Functor::Tuple => of.arguments().to_vec(),
        _ => Vec::new(),
    }
}

impl Insts<'_> {
    /// The functors that a value of this inst and type can have, if they can be listed.
    pub fn possible_functors(self, inst: Inst, of: &Type) -> Option<Vec<Functor>> {
        match self.view(inst).shape {
            Shape::Bound(cases) => Some(
                cases
                    .iter()
                    .filter_map(|case| find_in(self.program, of, &case.name, case.arguments.len()))
                    .collect(),
            ),
            _ => all_in(self.program, of),
        }
    }

    /// Whether a value of this inst and type has only one possible functor.
    pub fn has_one_functor(self, inst: Inst, of: &Type) -> bool {
        count_in(self.program, of) == Some(1) || matches!(self.view(inst).shape, Shape::Bound([_]))
    }

    /// Whether a small term is the only value of this inst and type.
    pub(super) fn has_one_value(self, inst: Inst, of: &Type) -> bool {
        const MOST_FUNCTORS: usize = 100;
        if !self.has_one_functor(inst, of) {
            return false;
        }
        let mut pending = vec![(inst, of.clone())];
        for _ in 0..MOST_FUNCTORS {
            let Some((inst, of)) = pending.pop() else {
                return true;
            };
            let possible = self
                .has_one_functor(inst, &of)
                .then(|| self.possible_functors(inst, &of));
            let Some([functor]) = possible.as_ref().and_then(Option::as_deref) else {
                return false;
            };
            let types = argument_types(self.program, &of, functor);
            pending.extend(
                self.arguments(inst, functor, types.len())
                    .unwrap_or_default()
                    .into_iter()
                    .zip(types),
            );
        }
        false
    }

    /// Whether the inst may name functors of a type that has its own equality.
    pub(super) fn reaches_own_equality(self, inst: Inst, of: &Type) -> bool {
        if inst.is_plain() {
            return false;
        }
        let (mut seen, mut pending) = (FxHashSet::default(), vec![(inst, of.clone())]);
        while let Some((inst, of)) = pending.pop() {
            let Shape::Bound(cases) = self.view(inst).shape else {
                continue;
            };
            if has_own_equality(self.program, &of) || seen.len() > MOST_STEPS {
                return true;
            }
            for case in cases.iter().filter(|case| !case.arguments.is_empty()) {
                let Some(functor) = find_in(self.program, &of, &case.name, case.arguments.len())
                else {
                    continue;
                };
                let parts =
                    case.arguments
                        .iter()
                        .copied()
                        .zip(argument_types(self.program, &of, &functor));
                pending
                    .extend(parts.filter(|part| !part.0.is_plain() && seen.insert(part.clone())));
            }
        }
        false
    }

    /// The inst that a combined higher-order type and inst gives to a field.
    pub(super) fn field_inst(self, functor: &Functor, position: usize) -> Option<Inst> {
        let Functor::Constructor(id) = functor else {
            return None;
        };
        let declared = self
            .program
            .constructor(*id)
            .fields
            .get(position)?
            .inst
            .as_ref()?;
        Some(self.convert(declared, Arguments::default()))
    }

    /// The inst of a value that has turned out to have the functor, with these arguments.
    pub(super) fn narrowed(self, inst: Inst, functor: &Functor, arguments: Vec<Inst>) -> Inst {
        let view = self.view(inst);
        let narrowed = self.functor(view.uniqueness, name_of(self.program, functor), arguments);
        self.with_variable(view.variable, narrowed)
    }

    /// The insts of the arguments of a value that turns out to have the functor, if it can.
    pub fn arguments(self, inst: Inst, functor: &Functor, arity: usize) -> Option<Vec<Inst>> {
        let mut arguments = self
            .view(inst)
            .arguments(&name_of(self.program, functor), arity)?;
        for (position, argument) in arguments.iter_mut().enumerate() {
            if let Some(declared) = self.field_inst(functor, position)
                && matches!(self.view(*argument).shape, Shape::Ground)
            {
                *argument = declared;
            }
        }
        Some(arguments)
    }
}
