//! Type definitions.

use rustc_hash::FxHashMap;
use vm_grammar::items::{ConstructorItem, ItemKind, Name, Section, TypeItem, TypeItemBody};
use vm_grammar::{QualifiedName, Span, Symbol, Term};

use super::comparison::comparer;
use super::{never_defined, only_variables};
use crate::declare::modules::contents;
use crate::declare::resolve::{constraints, inst_of_type};
use crate::declare::table::Slot;
use crate::declare::{Namespace, Scope, all, resolve_type};
use crate::diagnostics::Diagnostic;
use crate::program::{
    Constructor, ConstructorId, Field, Origin, Program, Type, TypeBody, TypeDefinition, TypeHead,
    TypeId,
};

/// How many type constructors an equivalence may stand for. A few lines can define one of any size.
const LARGEST_EXPANSION: usize = 100_000;

pub(crate) fn type_definition(program: &Program, id: TypeId) -> &TypeDefinition {
    let slot = program.tables.types.slot(id.0);
    slot.value(program, || {
        let found = slot.definition_or_declaration(program);
        let Some((scope, ItemKind::Type(item))) = found.map(|(scope, item)| (scope, &item.kind))
        else {
            unreachable!("a type's slot is made from a type item");
        };
        let comparer = |callee: &Option<Term>, origin| {
            callee
                .as_ref()
                .map(|callee| comparer(scope, id, item, callee, origin))
        };
        let body = body(scope, slot, item).unwrap_or(TypeBody::Faulty);
        if let TypeBody::Union { constructors, .. } = &body {
            let mut index = program.tables.constructors.borrow_mut();
            for (position, constructor) in constructors.iter().enumerate() {
                index
                    .entry((id, constructor.name))
                    .or_default()
                    .push(position as u32);
            }
        }
        if matches!(
            (&item.body, &body),
            (TypeItemBody::Union { .. }, TypeBody::Faulty)
        ) {
            scope.record().has_lost_constructors.set(true);
        }
        let inst = match (&item.body, &body) {
            (TypeItemBody::Equivalence(term), TypeBody::Equivalence(meaning)) => {
                inst_of_type(scope, term, meaning)
            }
            _ => None,
        };
        TypeDefinition {
            module: slot.module,
            name: slot.name,
            span: item.name.span,
            parameters: item.parameters.clone(),
            body,
            inst,
            equality: comparer(&item.comparison.equality, Origin::Equality(id)),
            comparison: comparer(&item.comparison.ordering, Origin::Comparison(id)),
        }
    })
}

/// The type's constructors of that name, each with its definition.
pub(crate) fn constructors_named(
    program: &Program,
    owner: TypeId,
    name: Symbol,
) -> impl Iterator<Item = (ConstructorId, &Constructor)> {
    let constructors = type_definition(program, owner).constructors();
    let positions = program
        .tables
        .constructors
        .borrow()
        .get(&(owner, name))
        .cloned()
        .unwrap_or_default();
    positions.into_iter().map(move |position| {
        (
            ConstructorId { owner, position },
            &constructors[position as usize],
        )
    })
}

/// The types whose definitions the scope sees, that have a constructor or a field of this name.
pub(crate) fn types_with(scope: Scope, namespace: Namespace, name: &QualifiedName) -> Vec<TypeId> {
    let program = scope.program;
    let mut found = Vec::new();
    for view in scope.views_for(name) {
        for (home, item) in Scope::items(program, view.module, namespace, name.name) {
            if let ItemKind::Type(item) = &item.kind
                && (view.is_whole || home.section == Section::Interface)
                && let Some(id) = program.tables.types.exact(
                    program,
                    view.module,
                    item.name.path.name,
                    item.parameters.len(),
                )
                && !found.contains(&TypeId(id))
            {
                found.push(TypeId(id));
            }
        }
    }
    found
}

fn body(scope: Scope, slot: &Slot<TypeDefinition>, item: &TypeItem) -> Option<TypeBody> {
    let program = scope.program;
    match &item.body {
        TypeItemBody::Foreign => Some(TypeBody::Opaque),
        TypeItemBody::Abstract if program.module(slot.module).is_library => Some(TypeBody::Opaque),
        TypeItemBody::Abstract if contents(program, slot.module).may_have_lost(slot.name) => None,
        TypeItemBody::Abstract => {
            scope.refuse(never_defined(slot.span, &slot.describe(), "`--->` or `==`"))
        }
        TypeItemBody::Equivalence(term) => equivalence(scope, slot, item, term),
        TypeItemBody::Union {
            constructors,
            supertype,
        } => {
            let made = all(constructors
                .iter()
                .map(|written| constructor(scope, item, written)));
            check_distinct(scope, constructors);
            let supertype = match supertype {
                Some(term) => Some(acyclic_supertype(scope, item, term)?),
                None => None,
            };
            Some(TypeBody::Union {
                constructors: made?,
                supertype,
            })
        }
    }
}

fn equivalence(
    scope: Scope,
    slot: &Slot<TypeDefinition>,
    item: &TypeItem,
    term: &Term,
) -> Option<TypeBody> {
    let meaning = closed_type(scope, item, term)?;
    let mut budget = LARGEST_EXPANSION;
    match expanded_size(scope.program, &meaning, &vec![1; slot.arity], &mut budget) {
        Ok(_) => Some(TypeBody::Equivalence(meaning)),
        Err(Endless::Large) => {
            let message = format!("{} expands to too large a type", slot.describe());
            scope.fail(term.span, message)
        }
        Err(Endless::Circular) => {
            let message = format!(
                "{} is equivalent to a type that contains it",
                slot.describe()
            );
            let help = "only a type with constructors (`--->`) may be recursive";
            scope.refuse(Diagnostic::error(item.name.span, message).help(help))
        }
    }
}

/// A type whose variables are all parameters of the definition.
fn closed_type(scope: Scope, item: &TypeItem, term: &Term) -> Option<Type> {
    let resolved = resolve_type(scope, term, &mut item.parameters.clone())?;
    only_variables(scope, [term], &item.parameters, &item.name).map(|()| resolved)
}

enum Endless {
    Circular,
    Large,
}

/// Whether the type is defined with `==`, which can be told while it is being defined.
pub(crate) fn is_equivalence(program: &Program, id: TypeId) -> bool {
    let items = program.tables.types.slot(id.0).items(program);
    items.iter().any(|(_, item)| match &item.kind {
        ItemKind::Type(item) => matches!(item.body, TypeItemBody::Equivalence(_)),
        _ => false,
    })
}

/// The size of the type's expansion, given those of its variables. Each step costs one of the `budget`.
fn expanded_size(
    program: &Program,
    measured: &Type,
    variables: &[usize],
    budget: &mut usize,
) -> Result<usize, Endless> {
    *budget = budget.checked_sub(1).ok_or(Endless::Large)?;
    let (head, arguments) = match measured {
        Type::Variable(variable) => return Ok(variables[variable.index()]),
        Type::Applied(head, arguments) => (*head, arguments),
    };
    let sizes = arguments
        .iter()
        .map(|argument| expanded_size(program, argument, variables, budget));
    let sizes = sizes.collect::<Result<Vec<_>, _>>()?;
    if let TypeHead::Named(id) = head
        && is_equivalence(program, id)
    {
        if program.tables.types.slot(id.0).is_open.get() {
            return Err(Endless::Circular);
        }
        if let TypeBody::Equivalence(meaning) = &type_definition(program, id).body {
            return expanded_size(program, meaning, &sizes, budget);
        }
    }
    Some(1 + sizes.iter().sum::<usize>())
        .filter(|size| *size <= LARGEST_EXPANSION)
        .ok_or(Endless::Large)
}

/// The supertype, if its chain of supertypes ends in a discriminated union.
fn acyclic_supertype(scope: Scope, item: &TypeItem, term: &Term) -> Option<Type> {
    let supertype = closed_type(scope, item, term)?;
    let mut meaning = supertype.clone();
    while let Some(TypeHead::Named(id)) = meaning.head() {
        if scope.program.tables.types.slot(id.0).is_open.get() {
            return scope.fail(
                term.span,
                format!("`{}` is its own supertype", item.name.path),
            );
        }
        match &type_definition(scope.program, id).body {
            TypeBody::Equivalence(next) => meaning = next.substitute(meaning.arguments()),
            TypeBody::Union { .. } if is_defined_in_sight(scope, id) => {
                return Some(supertype);
            }
            TypeBody::Faulty => return None,
            _ => break,
        }
    }
    scope.fail(
        term.span,
        "a supertype must be a type whose constructors are visible here",
    )
}

/// An interface does not see the definitions in its own module's implementation.
fn is_defined_in_sight(scope: Scope, id: TypeId) -> bool {
    let slot = scope.program.tables.types.slot(id.0);
    let is_exporting = scope.section == Section::Interface && slot.module == scope.module;
    slot.is_transparent || scope.sees_body(slot) && !is_exporting
}

fn constructor(scope: Scope, owner: &TypeItem, item: &ConstructorItem) -> Option<Constructor> {
    if let Some(clash) = item
        .existentials
        .iter()
        .find(|variable| owner.parameters.contains(variable))
    {
        let error = Diagnostic::error(
            item.name.span,
            format!("`{clash}` is both existential and a parameter of the type"),
        );
        return scope.refuse(error.help("give the existential variable another name"));
    }
    let allowed = [owner.parameters.as_slice(), &item.existentials].concat();
    let fields = item.fields.iter().map(|(name, term)| {
        let resolved = resolve_type(scope, term, &mut allowed.clone());
        let resolved =
            resolved.filter(|_| only_variables(scope, [term], &allowed, &owner.name).is_some());
        Field {
            name: name.as_ref().map(|name| name.path.name),
            inst: resolved
                .as_ref()
                .and_then(|resolved| inst_of_type(scope, term, resolved)),
            field_type: resolved.unwrap_or_else(|| faulty_type(scope, term.span)),
        }
    });
    let fields = fields.collect();
    let constraints = constraints(scope, &item.constraints, &mut allowed.clone())?;
    only_variables(scope, &item.constraints, &allowed, &owner.name)?;
    Some(Constructor {
        name: item.name.path.name,
        span: item.name.span,
        existentials: item.existentials.clone(),
        constraints,
        fields,
    })
}

/// Stands for the type of a field that had an error, so that the constructors can still be used.
fn faulty_type(scope: Scope, span: Span) -> Type {
    let definition = TypeDefinition {
        module: scope.module,
        name: Symbol::new("_"),
        span,
        parameters: Vec::new(),
        body: TypeBody::Faulty,
        inst: None,
        equality: None,
        comparison: None,
    };
    Type::constant(TypeHead::Named(TypeId(
        scope
            .program
            .tables
            .types
            .add_nameless(scope.module, span, definition),
    )))
}

fn check_distinct(scope: Scope, constructors: &[ConstructorItem]) {
    let mut seen: FxHashMap<(Symbol, Option<usize>), Span> = FxHashMap::default();
    let mut check = |name: &Name, arity: Option<usize>| {
        let first = *seen.entry((name.path.name, arity)).or_insert(name.span);
        if first != name.span {
            let what = match arity {
                Some(arity) => format!("constructor `{}/{arity}`", name.path.name),
                None => format!("field `{}`", name.path.name),
            };
            let error = Diagnostic::error(name.span, format!("this type has the {what} twice"));
            scope.program.report(error.label(first, "the first one"));
        }
    };
    for constructor in constructors {
        check(&constructor.name, Some(constructor.fields.len()));
        constructor
            .fields
            .iter()
            .filter_map(|(name, _)| name.as_ref())
            .for_each(|name| check(name, None));
    }
}
