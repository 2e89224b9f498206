//! The names under which items are looked up.

use super::{ItemKind, Name, Pragma, TypeItemBody};

/// The kinds of name under which an item is looked up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Namespace {
    Type,
    Inst,
    Mode,
    Class,
    /// Instances, under the name of their class.
    Instance,
    /// All about predicates and functions, with the classes that have them as methods.
    Predicate,
    /// Types, under the names of their constructors.
    Constructor,
    /// Types, under the names of their fields.
    Field,
}

impl Namespace {
    pub fn noun(self) -> &'static str {
        match self {
            Self::Type => "type",
            Self::Inst => "inst",
            Self::Mode => "mode",
            Self::Class => "type class",
            Self::Instance => "instance",
            Self::Predicate => "predicate",
            Self::Constructor => "constructor",
            Self::Field => "field",
        }
    }
}

/// Visits each name that the item declares or defines, or is filed under.
pub fn declared_names(kind: &ItemKind, visit: &mut impl FnMut(Namespace, &Name)) {
    match kind {
        ItemKind::Type(item) => {
            visit(Namespace::Type, &item.name);
            let TypeItemBody::Union { constructors, .. } = &item.body else {
                return;
            };
            for constructor in constructors {
                visit(Namespace::Constructor, &constructor.name);
                let names = constructor
                    .fields
                    .iter()
                    .filter_map(|(name, _)| name.as_ref());
                names.for_each(|name| visit(Namespace::Field, name));
            }
        }
        ItemKind::InstDefinition(item) => visit(Namespace::Inst, &item.name),
        ItemKind::ModeDefinition(item) => visit(Namespace::Mode, &item.name),
        ItemKind::Signature(item) => visit(Namespace::Predicate, &item.head.name),
        ItemKind::Mode(item) => visit(Namespace::Predicate, &item.head.name),
        ItemKind::Clause(item) => visit(Namespace::Predicate, &item.head.name),
        ItemKind::Pragma(Pragma::Predicate { target, .. }) => {
            visit(Namespace::Predicate, &target.name)
        }
        ItemKind::Instance(item) => visit(Namespace::Instance, &item.class),
        ItemKind::Class(item) => {
            visit(Namespace::Class, &item.name);
            item.methods
                .iter()
                .flatten()
                .for_each(|method| declared_names(&method.kind, visit));
        }
        _ => {}
    }
}
