//! Definitions of types, insts and modes.

use super::shapes::{
    Name, Parsed, conjuncts, expected, name_and_arity, name_with_parameters, named, plain_name,
    variable_list,
};
use crate::{Symbol, SyntaxError, Term};

#[derive(Clone, Debug)]
pub struct TypeItem {
    pub name: Name,
    pub parameters: Vec<Symbol>,
    pub body: TypeItemBody,
    pub comparison: UserComparison,
}

#[derive(Clone, Debug)]
pub enum TypeItemBody {
    Abstract,
    Union {
        constructors: Vec<ConstructorItem>,
        supertype: Option<Term>,
    },
    Equivalence(Term),
    /// From `pragma foreign_type`.
    Foreign,
}

/// The predicates that a type's `where` part names.
#[derive(Clone, Debug, Default)]
pub struct UserComparison {
    pub equality: Option<Term>,
    pub ordering: Option<Term>,
}

#[derive(Clone, Debug)]
pub struct ConstructorItem {
    pub name: Name,
    pub existentials: Vec<Symbol>,
    pub constraints: Vec<Term>,
    /// Each argument's name, if it has one, and its type.
    pub fields: Vec<(Option<Name>, Term)>,
}

/// The definition of an inst or of a mode.
#[derive(Clone, Debug)]
pub struct AliasItem {
    pub name: Name,
    pub parameters: Vec<Symbol>,
    /// The type constructor after `for`, with its arity.
    pub for_type: Option<(Name, usize)>,
    pub body: Term,
}

pub(super) fn type_item(term: &Term) -> Parsed<TypeItem> {
    let (head, body, attributes) = match term.functor() {
        Some(("--->", [head, body])) => {
            let (head, supertype) = head.split("=<");
            let (body, attributes) = body.split("where");
            let constructors = body.operands(";").into_iter().map(constructor);
            let body = TypeItemBody::Union {
                constructors: constructors.collect::<Parsed<_>>()?,
                supertype: supertype.cloned(),
            };
            (head, body, attributes)
        }
        Some(("==", [head, body])) => (head, TypeItemBody::Equivalence(body.clone()), None),
        Some((arrow @ ("=" | "->" | ";" | "=<" | "where"), [left, _]))
            if left.as_variable().is_none() =>
        {
            return Err(SyntaxError::new(
                term.name_span(),
                format!("a type cannot be defined with `{arrow}` alone"),
            )
            .with_help(
                "write `:- type t ---> a ; b.` for a new type, or `:- type t == u.` for a new name",
            ));
        }
        _ => (term, TypeItemBody::Abstract, None),
    };
    let (name, parameters) = name_with_parameters(head, "the name of a type")?;
    Ok(TypeItem {
        name,
        parameters,
        body,
        comparison: user_comparison(attributes)?,
    })
}

pub(super) fn user_comparison(attributes: Option<&Term>) -> Parsed<UserComparison> {
    let mut comparison = UserComparison::default();
    for attribute in attributes.iter().flat_map(|term| term.operands(",")) {
        let (word, value) = attribute.split("is");
        let (slot, predicate) = match (word.as_atom(), value) {
            (Some("equality"), Some(predicate)) => (&mut comparison.equality, predicate),
            (Some("comparison"), Some(predicate)) => (&mut comparison.ordering, predicate),
            (Some("direct_arg"), Some(_)) => continue,
            _ => {
                return Err(expected(
                    "`equality is ...` or `comparison is ...`",
                    attribute,
                ));
            }
        };
        plain_name(predicate, "the name of a predicate")?;
        if slot.replace(predicate.clone()).is_some() {
            return Err(SyntaxError::new(
                word.span,
                format!("`{word}` is given twice"),
            ));
        }
    }
    Ok(comparison)
}

fn constructor(term: &Term) -> Parsed<ConstructorItem> {
    let (existentials, term) = match term.functor() {
        Some(("some", [variables, inner])) => (variable_list(variables)?, inner),
        _ => (Vec::new(), term),
    };
    let (term, constraints) = term.split("=>");
    let term = match term.functor() {
        Some(("{}", [quoted])) => quoted,
        _ => term,
    };
    let (name, arguments) = named(term, "the name of a constructor")?;
    let fields = arguments.iter().map(|argument| match argument.split("::") {
        (name, Some(field_type)) => Ok((
            Some(plain_name(name, "the name of a field")?),
            field_type.clone(),
        )),
        (field_type, None) => Ok((None, field_type.clone())),
    });
    Ok(ConstructorItem {
        name,
        existentials,
        constraints: constraints.map(conjuncts).unwrap_or_default(),
        fields: fields.collect::<Parsed<_>>()?,
    })
}

pub(super) fn inst_definition(term: &Term) -> Parsed<AliasItem> {
    let (head, body) = match term.functor() {
        Some(("==", [head, body])) => (head, body.clone()),
        Some(("--->", [head, body])) => {
            (head, Term::compound("bound", vec![body.clone()], body.span))
        }
        Some(("is", [_, _])) => {
            let error = SyntaxError::new(
                term.name_span(),
                "a higher-order inst needs parentheses here",
            );
            return Err(error.with_help("write `:- inst name == (pred(...) is det).`"));
        }
        _ => return Err(expected("an inst definition, with `==` or `--->`", term)),
    };
    let (head, for_type) = head.split("for");
    let (name, parameters) = name_with_parameters(head, "the name of an inst")?;
    Ok(AliasItem {
        name,
        parameters,
        for_type: for_type.map(name_and_arity).transpose()?,
        body,
    })
}

pub(super) fn mode_definition(term: &Term) -> Parsed<AliasItem> {
    let (head, body) = term.split("==");
    let (name, parameters) = name_with_parameters(head, "the name of a mode")?;
    Ok(AliasItem {
        name,
        parameters,
        for_type: None,
        body: body.unwrap_or(term).clone(),
    })
}
