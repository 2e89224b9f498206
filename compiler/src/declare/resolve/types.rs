//! Terms to types and class constraints.

use std::rc::Rc;

use vm_grammar::{IntegerType, QualifiedName, Symbol, Term};

use super::{
    HigherOrder, InstReader, determinism, each_nested, expected, higher_order, named, number,
};
use crate::declare::define::is_equivalence;
use crate::declare::{Scope, all};
use crate::program::{
    ClassId, Constraint, HigherOrderInst, Inst, PredicateKind, Type, TypeHead, TypeId, TypeVariable,
};

/// Reads a type, appending new variable names.
pub(crate) fn resolve_type(scope: Scope, term: &Term, variables: &mut Vec<Symbol>) -> Option<Type> {
    if let Some(name) = term.as_variable() {
        return Some(Type::Variable(TypeVariable(number(variables, name))));
    }
    if let Some(shape) = higher_order(term) {
        let arguments = match shape.determinism {
            Some(_) => combined(scope, &shape)?.0,
            None => shape.arguments.clone(),
        };
        return applied(scope, head_of(&shape), arguments, variables);
    }
    let (name, arguments) = named(scope, term, "a type")?;
    let head = match (name.path.name.as_str(), arguments) {
        ("{}", _) => TypeHead::Tuple,
        ("func", _) => {
            return scope.refuse(
                expected("a function type with a result", term).help("write `func(...) = Type`"),
            );
        }
        ("::", [_, _]) => return scope.refuse(expected("a type without a mode", term)),
        ("[|]", [element, _]) if scope.program.tables.types.visible(scope, &name).is_empty() => {
            let help = format!(
                "the type of a list is written `list({})`",
                element.abbreviated()
            );
            return scope.refuse(expected("a type", term).help(help));
        }
        ("void", []) if scope.program.tables.types.visible(scope, &name).is_empty() => {
            TypeHead::Void
        }
        _ => match builtin_type(&name.path, arguments.len()) {
            Some(head) => head,
            None => TypeHead::Named(TypeId(scope.program.tables.types.find(
                scope,
                &name,
                arguments.len(),
            )?)),
        },
    };
    applied(scope, head, arguments, variables)
}

pub(crate) fn builtin_type(name: &QualifiedName, arity: usize) -> Option<TypeHead> {
    if arity > 0 || name.qualifier.iter().any(|module| *module != "builtin") {
        return None;
    }
    match name.name.as_str() {
        "float" => Some(TypeHead::Float),
        "character" => Some(TypeHead::Character),
        "string" => Some(TypeHead::String),
        name => IntegerType::ALL
            .into_iter()
            .find(|integer| integer.name() == name)
            .map(TypeHead::Integer),
    }
}

fn head_of(shape: &HigherOrder) -> TypeHead {
    match shape.kind {
        PredicateKind::Predicate => TypeHead::Predicate(shape.purity),
        PredicateKind::Function => TypeHead::Function(shape.purity),
    }
}

fn applied<'t>(
    scope: Scope,
    head: TypeHead,
    arguments: impl IntoIterator<Item = &'t Term>,
    variables: &mut Vec<Symbol>,
) -> Option<Type> {
    let arguments = each_nested(scope, arguments, |argument| {
        resolve_type(scope, argument, variables)
    })?;
    Some(Type::Applied(head, arguments.into()))
}

/// Takes `pred(int::in) is det` apart, into the types of its arguments and its inst.
fn combined<'t>(scope: Scope, shape: &HigherOrder<'t>) -> Option<(Vec<&'t Term>, Inst)> {
    let pairs = all(shape
        .arguments
        .iter()
        .map(|argument| match argument.functor() {
            Some(("::", [argument_type, mode])) => Some((argument_type, mode)),
            _ => scope.refuse(expected("a type with its mode, as in `int::in`", argument)),
        }))?;
    let mut reader = InstReader::for_definition(scope, &[]);
    let inst = HigherOrderInst {
        kind: shape.kind,
        modes: all(pairs.iter().map(|pair| reader.mode(pair.1)))?,
        determinism: determinism(scope, shape.determinism?)?,
    };
    Some((
        pairs.iter().map(|pair| pair.0).collect(),
        Inst::HigherOrder(Rc::new(inst)),
    ))
}

/// The inst that comes with a higher-order type that has modes, or with a name for one.
/// `resolved` is what the term means.
pub(crate) fn inst_of_type(scope: Scope, term: &Term, resolved: &Type) -> Option<Inst> {
    match resolved.head()? {
        TypeHead::Named(id)
            if is_equivalence(scope.program, id)
                && !scope.program.tables.types.slot(id.0).is_open.get() =>
        {
            scope.program.type_definition(id).inst.clone()
        }
        _ => combined(
            scope,
            &higher_order(term).filter(|shape| shape.determinism.is_some())?,
        )
        .map(|(_, inst)| inst),
    }
}

pub(crate) fn constraints(
    scope: Scope,
    terms: &[Term],
    variables: &mut Vec<Symbol>,
) -> Option<Vec<Constraint>> {
    all(terms.iter().map(|term| {
        let (name, arguments) = named(scope, term, "a class constraint")?;
        let class = ClassId(
            scope
                .program
                .tables
                .classes
                .find(scope, &name, arguments.len())?,
        );
        let arguments = all(arguments
            .iter()
            .map(|argument| resolve_type(scope, argument, variables)))?;
        Some(Constraint { class, arguments })
    }))
}
