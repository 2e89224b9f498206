//! Rules about subtypes, existential constructors and user-defined equality.

use super::constraints::{determined, variables_of};
use crate::declare::{Scope, constructors_named};
use crate::diagnostics::Diagnostic;
use crate::program::{
    Constraint, Constructor, ConstructorId, Field, Program, Type, TypeBody, TypeDefinition,
    TypeHead, TypeId, TypeVariable,
};

pub(super) fn check(scope: Scope, id: TypeId) {
    let program = scope.program;
    let definition = program.type_definition(id);
    let TypeBody::Union {
        constructors,
        supertype,
    } = &definition.body
    else {
        return;
    };
    if let Some(comparer) = definition.equality.or(definition.comparison) {
        let span = program.predicate(comparer).span;
        if supertype.is_some() {
            let message = "a subtype has the equality and comparison of its base type, \
                           and cannot have its own";
            scope.error(span, message);
        } else if matches!(constructors.as_slice(), [only] if only.fields.is_empty()) {
            scope.error(
                span,
                "a type with only one value cannot have its own equality or comparison",
            );
        }
    }
    let is_faulty = |field: &Field| match field.field_type.head() {
        Some(TypeHead::Named(id)) => matches!(program.type_definition(id).body, TypeBody::Faulty),
        _ => false,
    };
    if constructors
        .iter()
        .flat_map(|constructor| &constructor.fields)
        .any(is_faulty)
    {
        return;
    }
    for constructor in constructors {
        check_existentials(scope, definition, constructor);
    }
    if let Some(supertype) = supertype {
        check_subtype(scope, definition, &program.expand(supertype));
    }
}

fn check_existentials(scope: Scope, owner: &TypeDefinition, constructor: &Constructor) {
    let first = owner.parameters.len();
    let in_fields = variables_of(constructor.fields.iter().map(|field| &field.field_type));
    let known = determined(scope.program, in_fields, &constructor.constraints);
    for (position, name) in constructor.existentials.iter().enumerate() {
        if !known.contains(&TypeVariable((first + position) as u32)) {
            let message = format!(
                "the existential type variable `{name}` is not determined \
                 by this constructor's arguments"
            );
            scope.error(constructor.span, message);
        }
    }
    let constrained = variables_of(
        constructor
            .constraints
            .iter()
            .flat_map(|constraint| &constraint.arguments),
    );
    if let Some(name) = constrained
        .iter()
        .find_map(|variable| owner.parameters.get(variable.index()))
    {
        scope.error(
            constructor.span,
            format!("`{name}` is not existential, so this constructor cannot constrain it"),
        );
    }
}

/// The supertype of a subtype, applied to the same arguments and expanded.
fn supertype_of(program: &Program, subtype: &Type) -> Option<Type> {
    let TypeHead::Named(id) = subtype.head()? else {
        return None;
    };
    match &program.type_definition(id).body {
        TypeBody::Union {
            supertype: Some(supertype),
            ..
        } => Some(program.expand(supertype).substitute(subtype.arguments())),
        _ => None,
    }
}

/// The type, expanded, at the top of its chain of supertypes.
pub(super) fn base_type(program: &Program, written: &Type) -> Type {
    let mut base = program.expand(written);
    while let Some(supertype) = supertype_of(program, &base) {
        base = supertype;
    }
    base
}

/// Both types are expanded.
fn is_subtype(program: &Program, lower: &Type, upper: &Type) -> bool {
    match (lower.head(), upper.head()) {
        (Some(head @ (TypeHead::Named(_) | TypeHead::Tuple)), Some(other)) if head == other => {
            let (these, those) = (lower.arguments(), upper.arguments());
            these.len() == those.len()
                && these
                    .iter()
                    .zip(those)
                    .all(|(lower, upper)| is_subtype(program, lower, upper))
        }
        _ => {
            lower == upper
                || supertype_of(program, lower)
                    .is_some_and(|higher| is_subtype(program, &higher, upper))
        }
    }
}

fn check_subtype(scope: Scope, subtype: &TypeDefinition, supertype: &Type) {
    let program = scope.program;
    let Some(TypeHead::Named(id)) = supertype.head() else {
        return;
    };
    let shown = program.show_type(supertype, &subtype.parameters);

    let mut previous = 0;
    for constructor in subtype.constructors() {
        let described = format!("`{}/{}`", constructor.name, constructor.fields.len());
        let mut named = constructors_named(program, id, constructor.name);
        let found = named.find(|(_, other)| other.fields.len() == constructor.fields.len());
        let Some((ConstructorId { position, .. }, inherited)) = found else {
            let error = Diagnostic::error(
                constructor.span,
                format!("the supertype `{shown}` has no constructor {described}"),
            );
            program.report(error.help("a subtype may leave constructors out, but cannot add any"));
            continue;
        };
        if position < std::mem::replace(&mut previous, position) {
            let message = format!(
                "{described} comes earlier in the supertype `{shown}`, whose order is the one that `compare` uses"
            );
            program.report(Diagnostic::warning(constructor.span, message));
        }
        if let Err(reason) = narrows(program, subtype, constructor, supertype, inherited) {
            let error = Diagnostic::error(
                constructor.span,
                format!("{described} does not fit the supertype's: {reason}"),
            );
            program.report(error.label(inherited.span, "the supertype's constructor"));
        }
    }
}

fn narrows(
    program: &Program,
    subtype: &TypeDefinition,
    lower: &Constructor,
    supertype: &Type,
    upper: &Constructor,
) -> Result<(), String> {
    if lower.existentials.len() != upper.existentials.len() {
        return Err("it must have the same existential type variables".to_owned());
    }
    let names = [subtype.parameters.as_slice(), &lower.existentials].concat();
    let existentials = Type::variables(subtype.parameters.len()..names.len());
    let values: Vec<Type> = supertype
        .arguments()
        .iter()
        .cloned()
        .chain(existentials)
        .collect();
    let inherited = |written: &Type| program.expand(written).substitute(&values);
    let is_inherited = |(lower, upper): (&Constraint, &Constraint)| {
        let arguments = lower.arguments.iter().map(|each| program.expand(each));
        lower.class == upper.class && arguments.eq(upper.arguments.iter().map(inherited))
    };
    if lower.constraints.len() != upper.constraints.len()
        || !lower
            .constraints
            .iter()
            .zip(&upper.constraints)
            .all(is_inherited)
    {
        return Err("it must have the same class constraints, in the same order".to_owned());
    }
    for (lower, upper) in lower.fields.iter().zip(&upper.fields) {
        let wanted = inherited(&upper.field_type);
        if !is_subtype(program, &program.expand(&lower.field_type), &wanted) {
            return Err(format!(
                "`{}` is not a subtype of `{}`",
                program.show_type(&lower.field_type, &names),
                program.show_type(&wanted, &names)
            ));
        }
        if lower.inst != upper.inst {
            return Err(
                "its higher-order arguments must have the same modes and determinism".to_owned(),
            );
        }
    }
    Ok(())
}
