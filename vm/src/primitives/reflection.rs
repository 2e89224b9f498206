//! Primitives behind `type_desc`, `construct` and `deconstruct`.
//!
//! A constructor is named by its *ordinal*, its position in its type's declaration.

use super::Primitive;
use super::signature::{Items, List};
use crate::heap::{Heap, OutOfMemory, Word};
use crate::runtime::{Fault, Runtime};
use crate::types::{Body, Constructor, LibraryType, TypeConstructorId, TypeId, Types, Union};
use crate::values::{self, Value, View};

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("type.name", type_name),
    primitive!("type.constructor", type_constructor),
    primitive!("type.arguments", type_arguments),
    primitive!("type.constructor_name", constructor_name),
    primitive!("type.make", make_type),
    primitive!("type.has_user_equality", has_user_equality),
    primitive!("type.canonical_functor", canonical_functor),
    primitive!("type.functor_count", functor_count),
    primitive!("type.functor_ordinal", functor_ordinal),
    primitive!("type.functor_number", functor_number),
    primitive!("type.functor", functor_of_type),
    primitive!("value.construct", construct),
    primitive!("value.construct_tuple", construct_tuple),
    primitive!("value.functor", functor),
    primitive!("value.ordinal", ordinal),
    primitive!("value.argument", argument),
    primitive!("value.arguments", arguments),
    primitive!("value.field_index", field_index),
];

/// Mercury numbers the existential variables of a constructor from here.
const FIRST_EXISTENTIAL: usize = 513;

fn type_name(runtime: &mut Runtime, descriptor: TypeId) -> Result<String, OutOfMemory> {
    let most_bytes = runtime.heap.settings().limit;
    runtime
        .types
        .whole_name(descriptor, most_bytes)
        .ok_or(OutOfMemory)
}

fn type_constructor(runtime: &mut Runtime, descriptor: TypeId) -> u32 {
    runtime.types.constructor_of(descriptor).0
}

fn type_arguments(runtime: &mut Runtime, descriptor: TypeId) -> List<Vec<TypeId>> {
    List(runtime.types.arguments(descriptor).to_vec())
}

fn constructor_name(runtime: &mut Runtime, id: u32) -> (String, String, usize) {
    let constructor = runtime.types.constructor(TypeConstructorId(id));
    (
        constructor.module.clone(),
        constructor.name.clone(),
        constructor.arity,
    )
}

fn make_type(runtime: &mut Runtime, id: u32, arguments: Items<TypeId>) -> Option<TypeId> {
    let (types, id) = (&runtime.types, TypeConstructorId(id));
    let arguments: Vec<TypeId> = arguments.collect();
    (arguments.len() == types.constructor(id).arity).then(|| types.apply(id, &arguments))
}

fn has_user_equality(runtime: &mut Runtime, descriptor: TypeId) -> bool {
    runtime.types.definition(descriptor).user_equality
}

/// Fails for a canonical type.
fn canonical_functor(runtime: &mut Runtime, descriptor: TypeId) -> Option<String> {
    let types = &runtime.types;
    types
        .definition(descriptor)
        .is_noncanonical()
        .then(|| values::canonical_functor(types, descriptor))
}

/// To reflection, a tuple type is a union with one constructor.
fn union_of(types: &mut Types, descriptor: TypeId) -> Option<&Union> {
    let id = types.constructor_of(descriptor);
    if let Body::Tuple = types.constructor(id).body {
        return Some(types.tuple_as_union(id));
    }
    match &types.constructor(id).body {
        Body::Union(union) => Some(union),
        _ => None,
    }
}

fn functor_count(runtime: &mut Runtime, descriptor: TypeId) -> Option<usize> {
    let union = union_of(&mut runtime.types, descriptor)?;
    Some(union.constructors().len())
}

/// A constructor's *number* is its position in alphabetical order.
fn functor_ordinal(runtime: &mut Runtime, descriptor: TypeId, number: usize) -> Option<usize> {
    let union = union_of(&mut runtime.types, descriptor)?;
    union.alphabetical().get(number).copied()
}

fn functor_number(runtime: &mut Runtime, descriptor: TypeId, ordinal: usize) -> Option<usize> {
    union_of(&mut runtime.types, descriptor)?.alphabetical_position(ordinal)
}

type Functor = (String, List<Vec<TypeId>>, List<Vec<String>>);

/// The name, the argument types and the field names (empty where there is none). An existential
/// variable appears as a type without a module, whose name is the variable's number.
fn functor_of_type(runtime: &mut Runtime, descriptor: TypeId, ordinal: usize) -> Option<Functor> {
    let types = &mut runtime.types;
    let Constructor {
        name,
        existentials,
        fields,
    } = union_of(types, descriptor)?
        .constructors()
        .get(ordinal)?
        .clone();
    let mut variables = types.arguments(descriptor).to_vec();
    for number in FIRST_EXISTENTIAL..FIRST_EXISTENTIAL + existentials {
        let variable = types.declare("", &number.to_string(), 0, false);
        variables.push(types.apply(variable, &[]));
    }
    let variable = |number: u32| variables[number as usize];
    let field_types = fields
        .iter()
        .map(|field| types.instantiate(&field.pattern, &variable))
        .collect();
    let field_names = fields
        .into_iter()
        .map(|field| field.name.unwrap_or_default())
        .collect();
    Some((name, List(field_types), List(field_names)))
}

fn univ(heap: &mut Heap, value: Value) -> Result<Word, OutOfMemory> {
    heap.cell(0, &[value.descriptor().word(), value.word()])
}

fn contents(univs: Items<Word>) -> (Vec<TypeId>, Vec<Word>) {
    univs
        .map(Value::inside_univ)
        .map(|value| (value.descriptor(), value.word()))
        .unzip()
}

/// Fails unless the arguments have the right types, and the constructor no existential ones.
fn construct(
    runtime: &mut Runtime,
    descriptor: TypeId,
    ordinal: usize,
    univs: Items<Word>,
) -> Result<Option<Word>, Fault> {
    let Runtime { heap, types, .. } = runtime;
    let (given_types, words) = contents(univs);
    let definition = types.definition(descriptor);
    let word = match &definition.body {
        _ if definition
            .library_type
            .is_some_and(LibraryType::holds_raw_bytes) =>
        {
            return Ok(None);
        }
        Body::Tuple if given_types == types.arguments(descriptor) => heap.cell(0, &words)?,
        Body::Union(union) if union.has_inst_constraint(ordinal) => {
            let name = types.name(descriptor);
            return Err(Fault::Error(format!(
                "`construct` cannot check the higher-order insts in a value of type `{name}`"
            )));
        }
        Body::Union(union)
            if union
                .constructors()
                .get(ordinal)
                .is_some_and(|constructor| constructor.existentials == 0)
                && given_types == types.field_types(descriptor, union, ordinal) =>
        {
            values::construct(heap, union.representation(ordinal), &words)?
        }
        _ => return Ok(None),
    };
    Ok(Some(univ(heap, Value::new(word, descriptor))?))
}

fn construct_tuple(runtime: &mut Runtime, univs: Items<Word>) -> Result<Word, OutOfMemory> {
    let (types, words) = contents(univs);
    let constructor = runtime.types.tuple(types.len());
    let tuple = Value::new(
        runtime.heap.cell(0, &words)?,
        runtime.types.apply(constructor, &types),
    );
    univ(&mut runtime.heap, tuple)
}

fn functor(
    runtime: &mut Runtime,
    descriptor: TypeId,
    word: Word,
) -> Result<(Word, usize), OutOfMemory> {
    let value = Value::new(word, descriptor);
    let name = runtime
        .heap
        .string(value.functor(&runtime.types).as_bytes())?;
    Ok((name, value.arguments(&runtime.types).len()))
}

fn ordinal(runtime: &mut Runtime, descriptor: TypeId, word: Word) -> Option<usize> {
    match Value::new(word, descriptor).view(&runtime.types) {
        View::Constructor { index, .. } => Some(index),
        View::Tuple(_) => Some(0),
        _ => None,
    }
}

fn argument(
    runtime: &mut Runtime,
    descriptor: TypeId,
    word: Word,
    index: usize,
) -> Result<Option<Word>, OutOfMemory> {
    let argument = Value::new(word, descriptor)
        .arguments(&runtime.types)
        .get(index);
    argument
        .map(|value| univ(&mut runtime.heap, value))
        .transpose()
}

fn arguments(runtime: &mut Runtime, descriptor: TypeId, word: Word) -> Result<Word, OutOfMemory> {
    let Runtime { heap, types, .. } = runtime;
    Value::new(word, descriptor)
        .arguments(types)
        .iter()
        .rev()
        .try_fold(Word::NIL, |tail, value| {
            let head = univ(heap, value)?;
            heap.cons(head, tail)
        })
}

fn field_index(
    runtime: &mut Runtime,
    descriptor: TypeId,
    word: Word,
    name: &[u8],
) -> Option<usize> {
    Value::new(word, descriptor).field_index(&runtime.types, str::from_utf8(name).ok()?)
}
