//! Terms to items: the declarations and clauses of a module.
//!
//! Only an item's outer shape is read here. Its types, insts, modes and goals stay terms,
//! since what they mean depends on the names in scope.

mod advice;
mod classes;
mod index;
mod names;
mod pragmas;
mod predicates;
mod shapes;
mod types;

pub use classes::{ClassItem, InstanceItem, MethodDefinition};
pub use index::{Index, IndexedItem, write_index};
pub use names::{Namespace, declared_names};
pub use pragmas::{Effect, Pragma, Selector, TableKey, TableKeys, TablingMethod, Target};
pub use predicates::{ClauseItem, Head, ModeItem, PredicateKind, Purity, SignatureItem};
pub use shapes::Name;
pub use types::{AliasItem, ConstructorItem, TypeItem, TypeItemBody, UserComparison};

use crate::{Span, SyntaxError, Term};
use shapes::{Parsed, expected, list, plain_name};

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

#[derive(Clone, Debug)]
pub struct MutableItem {
    pub name: Name,
    pub value_type: Term,
    pub initial_value: Term,
    pub inst: Term,
    pub is_trailed: bool,
    pub is_constant: bool,
    pub is_attached_to_io: bool,
    pub is_thread_local: bool,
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
    let module_names = |names: &Term| -> Parsed<Vec<Name>> {
        names
            .operands(",")
            .into_iter()
            .map(|name| plain_name(name, "a module name"))
            .collect()
    };
    Ok(
        match term
            .functor()
            .ok_or_else(|| expected("a declaration", term))?
        {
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
                target: pragmas::target_by_arity(target)?,
                effect: Effect::Foreign,
            }),
            ("mutable", arguments) => ItemKind::Mutable(mutable(term, arguments)?),
            ("initialise" | "initialize", [target]) => {
                ItemKind::Initialise(pragmas::target_by_arity(target)?)
            }
            ("finalise" | "finalize", [target]) => {
                ItemKind::Finalise(pragmas::target_by_arity(target)?)
            }
            _ => match promise(term) {
                Some(goal) => ItemKind::Promise(goal),
                None => predicates::declaration(term)?,
            },
        },
    )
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

fn mutable(term: &Term, arguments: &[Term]) -> Parsed<MutableItem> {
    let [name, value_type, initial_value, inst, attributes] = arguments else {
        return Err(SyntaxError::new(
            term.name_span(),
            "a `mutable` declaration takes five arguments",
        )
        .with_help("write `:- mutable(name, type, initial_value, inst, [attribute, ...]).`"));
    };
    let (mut words, mut languages) = (Vec::new(), Vec::new());
    for attribute in list(attributes, "a list of attributes")? {
        match attribute.functor() {
            Some(("foreign_name", [language, _])) if languages.contains(&language) => {
                return Err(SyntaxError::new(
                    attribute.span,
                    "the mutable already has a name in this language",
                ));
            }
            Some(("foreign_name", [language, _])) => languages.push(language),
            Some((
                word @ ("trailed" | "untrailed" | "constant" | "attach_to_io_state"
                | "thread_local"),
                [],
            )) => {
                words.push(word);
            }
            _ => {
                let known = "`trailed`, `untrailed`, `constant`, `attach_to_io_state`, `thread_local` or `foreign_name(...)`";
                return Err(expected(known, attribute));
            }
        }
    }
    let has = |word| words.contains(&word);
    let conflicts = [
        ("trailed", "untrailed"),
        ("trailed", "constant"),
        ("trailed", "thread_local"),
        ("constant", "attach_to_io_state"),
        ("constant", "thread_local"),
    ];
    if let Some((one, other)) = conflicts
        .into_iter()
        .find(|(one, other)| has(one) && has(other))
    {
        let message = format!("a mutable cannot be both `{one}` and `{other}`");
        return Err(SyntaxError::new(attributes.span, message));
    }
    Ok(MutableItem {
        name: plain_name(name, "the name of a mutable")?,
        value_type: value_type.clone(),
        initial_value: initial_value.clone(),
        inst: inst.clone(),
        is_trailed: !(has("untrailed") || has("constant") || has("thread_local")),
        is_constant: has("constant"),
        is_thread_local: has("thread_local"),
        is_attached_to_io: has("attach_to_io_state"),
    })
}
