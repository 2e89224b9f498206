//! Terms to items: the declarations and clauses of a module.
//!
//! Only an item's outer shape is read here. Its types, insts, modes and goals stay terms,
//! since what they mean depends on the names in scope.

mod advice;
mod classes;
mod index;
mod mutables;
mod names;
mod pragmas;
mod predicates;
mod shapes;
mod signatures;
mod tabling;
mod target;
mod types;

pub use classes::{ClassItem, InstanceItem, MethodDefinition};
pub use index::{Index, IndexedItem, write_index};
pub use mutables::MutableItem;
pub use names::{Namespace, declared_names};
pub use pragmas::{Effect, Pragma};
pub use predicates::{ClauseItem, Head, PredicateKind, Purity};
pub use shapes::Name;
pub use signatures::{ModeItem, SignatureItem};
pub use tabling::{TableKey, TableKeys, TablingMethod};
pub use target::{Selector, Target};
pub use types::{AliasItem, ConstructorItem, TypeItem, TypeItemBody, UserComparison};

use crate::{Span, SyntaxError, Term};
use shapes::{Parsed, expected, plain_name};
use target::target_by_arity;

#[derive(Clone, Debug)]
pub struct Item {
    pub span: Span,
    pub kind: ItemKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    Interface,
    Implementation,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ItemKind {
    Module(Name),
    EndModule(Name),
    Section(Section),
    Import(Vec<Name>),
    Use(Vec<Name>),
    Include(Vec<Name>),
    Type(TypeItem),
    InstDefinition(AliasItem),
    ModeDefinition(AliasItem),
    Signature(SignatureItem),
    Mode(ModeItem),
    Clause(ClauseItem),
    Class(ClassItem),
    Instance(InstanceItem),
    Pragma(Pragma),
    Mutable(MutableItem),
    Initialise(Target),
    Finalise(Target),
    /// The goal that a `promise` declaration says is true.
    Promise(Term),
}

impl Item {
    pub fn from_term(term: &Term) -> Result<Item, SyntaxError> {
        let kind = match term.functor() {
            Some((":-", [declaration])) => declaration_kind(declaration)?,
            Some(("?-", [_])) => {
                let error = SyntaxError::new(term.name_span(), "a source file cannot hold a query");
                return Err(error.with_help("a program starts at its predicate `main/2`"));
            }
            _ => ItemKind::Clause(predicates::clause(term)?),
        };
        Ok(Item {
            span: term.span,
            kind,
        })
    }
}

fn declaration_kind(term: &Term) -> Parsed<ItemKind> {
    let functor = term
        .functor()
        .ok_or_else(|| expected("a declaration", term))?;
    Ok(match functor {
        ("module", [name]) => ItemKind::Module(plain_name(name, "a module name")?),
        ("end_module", [name]) => ItemKind::EndModule(plain_name(name, "a module name")?),
        ("interface", []) => ItemKind::Section(Section::Interface),
        ("implementation", []) => ItemKind::Section(Section::Implementation),
        ("import_module", [names]) => ItemKind::Import(module_names(names)?),
        ("use_module", [names]) => ItemKind::Use(module_names(names)?),
        ("include_module", [names]) => ItemKind::Include(module_names(names)?),
        ("type", [definition]) => ItemKind::Type(types::type_item(definition)?),
        ("solver", [_]) => {
            return Err(SyntaxError::new(
                term.name_span(),
                "solver types are not supported",
            ));
        }
        ("inst", [definition]) => ItemKind::InstDefinition(types::inst_definition(definition)?),
        ("mode", [definition]) if matches!(definition.functor(), Some(("==", [_, _]))) => {
            ItemKind::ModeDefinition(types::mode_definition(definition)?)
        }
        ("typeclass", [class]) => ItemKind::Class(classes::class(class)?),
        ("instance", [instance]) => ItemKind::Instance(classes::instance(instance)?),
        ("pragma", [pragma]) => pragmas::pragma(pragma)?,
        ("external", [target]) => ItemKind::Pragma(Pragma::Predicate {
            name: "external_pred",
            target: target_by_arity(target)?,
            effect: Effect::Foreign,
        }),
        ("mutable", arguments) => ItemKind::Mutable(mutables::mutable(term, arguments)?),
        ("initialise" | "initialize", [target]) => ItemKind::Initialise(target_by_arity(target)?),
        ("finalise" | "finalize", [target]) => ItemKind::Finalise(target_by_arity(target)?),
        _ => match promise(term) {
            Some(goal) => ItemKind::Promise(goal),
            None => signatures::declaration(term)?,
        },
    })
}

fn module_names(names: &Term) -> Parsed<Vec<Name>> {
    let names = names.operands(",").into_iter();
    names
        .map(|name| plain_name(name, "a module name"))
        .collect()
}

fn promise(term: &Term) -> Option<Term> {
    match term.functor()? {
        (
            "promise" | "promise_exclusive" | "promise_exhaustive" | "promise_exclusive_exhaustive",
            [goal],
        ) => Some(goal.clone()),
        ("all", [_, inner]) => promise(inner),
        _ => None,
    }
}
