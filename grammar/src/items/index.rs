//! The names in items, and an index of them by which a module can be read piecemeal.
//!
//! An index is text, so that a build script can embed it. Each item has a line of fields between
//! tabs: a letter for its section with its offset, then a digit for each namespace with the name in it.
//! The format is private to one build.

use std::fmt::Write;

use super::{Effect, Item, ItemKind, Name, Pragma, Section, TypeItemBody};
use crate::{FileId, Reader};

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
    const ALL: [Namespace; 8] = [
        Self::Type,
        Self::Inst,
        Self::Mode,
        Self::Class,
        Self::Instance,
        Self::Predicate,
        Self::Constructor,
        Self::Field,
    ];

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

/// The index of a source text that holds one module.
pub fn write_index(text: &str) -> String {
    let mut index = String::new();
    let mut section = 'i';
    let mut reader = Reader::new(text, FileId::default());
    let mut start = 0;
    while let Some(term) = reader.next() {
        let item = term.and_then(|term| Item::from_term(&term));
        match item.as_ref().map(|item| &item.kind) {
            Ok(ItemKind::Section(Section::Interface)) => section = 'i',
            Ok(ItemKind::Section(Section::Implementation)) => section = 'p',
            kind => {
                _ = writeln!(
                    index,
                    "{section}{start}{}",
                    kind.map(name_fields).unwrap_or_default()
                )
            }
        }
        start = reader.offset();
    }
    index
}

/// Empty for an item that must be read with its module.
fn name_fields(kind: &ItemKind) -> String {
    // A tabling pragma may declare more predicates than it names.
    let mut can_wait = !matches!(
        kind,
        ItemKind::Pragma(Pragma::Predicate {
            effect: Effect::Tabled { .. },
            ..
        })
    );
    let mut fields = String::new();
    declared_names(kind, &mut |namespace, name| {
        can_wait &= !name.path.name.as_str().contains(['\t', '\n']);
        _ = write!(fields, "\t{}{}", namespace as u8, name.path.name);
    });
    if can_wait { fields } else { String::new() }
}

/// One item of an index.
pub struct IndexedItem<'index> {
    pub section: Section,
    /// Where a reader should start, to read it.
    pub offset: u32,
    fields: &'index str,
}

impl<'index> IndexedItem<'index> {
    /// The names that it is looked up by. An item with none must be read with its module.
    pub fn names(&self) -> impl Iterator<Item = (Namespace, &'index str)> + use<'index> {
        split(self.fields, b'\t').filter_map(|field| {
            let position = field.bytes().next()?.checked_sub(b'0')?;
            Some((*Namespace::ALL.get(usize::from(position))?, &field[1..]))
        })
    }
}

/// The items in a text that [`write_index`] gave.
pub fn read_index(index: &str) -> impl Iterator<Item = IndexedItem<'_>> {
    split(index, b'\n').filter_map(|line| {
        let (place, fields) = split_first(line, b'\t');
        Some(IndexedItem {
            section: if place.starts_with('i') {
                Section::Interface
            } else {
                Section::Implementation
            },
            offset: place.get(1..)?.parse().ok()?,
            fields,
        })
    })
}

/// On fields this short, a plain loop takes a fraction of the time of `str::split_once`.
fn split_first(text: &str, separator: u8) -> (&str, &str) {
    match text.bytes().position(|byte| byte == separator) {
        Some(at) => (&text[..at], &text[at + 1..]),
        None => (text, ""),
    }
}

fn split(mut rest: &str, separator: u8) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let field;
        (field, rest) = split_first(Some(rest).filter(|rest| !rest.is_empty())?, separator);
        Some(field)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_index_leads_to_each_item_by_its_names() {
        let text = ":- interface. :- type t ---> c(f :: int). :- implementation. :- use_module io. (X ^ f := _) = X. p(.";
        let index = write_index(text);
        let describe = |item: IndexedItem| {
            let term = Reader::new(text, FileId(0))
                .starting_at(item.offset as usize)
                .next()
                .unwrap();
            format!(
                "{:?} {:?} {}",
                item.section,
                item.names().collect::<Vec<_>>(),
                term.is_ok()
            )
        };
        let expected = [
            r#"Interface [(Type, "t"), (Constructor, "c"), (Field, "f")] true"#,
            "Implementation [] true",
            r#"Implementation [(Predicate, "f :=")] true"#,
            "Implementation [] false",
        ];
        assert_eq!(
            read_index(&index).map(describe).collect::<Vec<_>>(),
            expected
        );
    }
}
