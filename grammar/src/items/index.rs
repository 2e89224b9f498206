//! An index of a module's items by name, so that the module can be read piecemeal.
//!
//! An index is plain bytes, which a build script can embed and which are searched where they lie:
//! the number of records, the records in the order of their hashes, and then their names.
//! The format is private to one build.

use super::{
    Effect, Item, ItemKind, Name, Namespace, Pragma, PredicateKind, Section, declared_names,
};
use crate::{FileId, Reader, Symbol};

/// The hash, the item's offset, the name's offset, the name's length, then the bytes below.
type Record = [u8; 18];
const SHELF: usize = 14;
const IS_EXPORTED: usize = 15;
/// 0 if the item is no clause, 1 for a predicate's, and 2 for a function's.
const CLAUSE_KIND: usize = 16;
const ARGUMENT_COUNT: usize = 17;

/// Beside the namespaces' shelves, these three are each listed whole, so a name is no part of the hash.
const IMPORTED: u8 = u8::MAX - 2;
const USED: u8 = u8::MAX - 1;
const READ_AT_ONCE: u8 = u8::MAX;

#[derive(Clone, Copy, Default)]
pub struct Index<'index> {
    records: &'index [Record],
    names: &'index [u8],
}

/// One item of an index.
#[derive(Clone, Copy)]
pub struct IndexedItem {
    pub section: Section,
    /// Where a reader should start, to read it.
    pub offset: u32,
    /// If it is a clause, the kind of its predicate and the number of arguments.
    pub clause_of: Option<(PredicateKind, usize)>,
}

impl<'index> Index<'index> {
    /// Takes the bytes that [`write_index`] gave.
    pub fn new(bytes: &'index [u8]) -> Self {
        let length = number_at(bytes, 0) as usize * size_of::<Record>();
        let (records, names) = bytes[size_of::<u32>()..].split_at(length);
        let records = records.as_chunks().0;
        Index { records, names }
    }

    /// In the order of the text.
    pub fn items(self, namespace: Namespace, name: &str) -> impl Iterator<Item = IndexedItem> {
        self.near(namespace as u8, name)
            .filter(move |record| self.name_of(record) == name.as_bytes())
            .map(item_of)
    }

    /// The items that no name leads to, such as mutables. They may stand for more predicates.
    pub fn items_to_read_at_once(self) -> impl Iterator<Item = IndexedItem> {
        self.near(READ_AT_ONCE, "").map(item_of)
    }

    /// Each module that is imported, with whether its names need a qualifier.
    pub fn imports(self) -> impl Iterator<Item = (IndexedItem, &'index str, bool)> {
        let records = self.near(IMPORTED, "").chain(self.near(USED, ""));
        records.filter_map(move |record| {
            let name = str::from_utf8(self.name_of(record)).ok()?;
            Some((item_of(record), name, record[SHELF] == USED))
        })
    }

    /// Each name once, in the order of their first items.
    pub fn names(self, namespace: Namespace) -> impl Iterator<Item = &'index str> {
        let shelf = self.records.iter();
        let mut shelf: Vec<_> = shelf
            .filter(|record| record[SHELF] == namespace as u8)
            .collect();
        shelf.dedup_by_key(|record| self.name_of(record));
        shelf.sort_by_key(|record| item_of(record).offset);
        shelf
            .into_iter()
            .filter_map(move |record| str::from_utf8(self.name_of(record)).ok())
    }

    /// The names in the interface, of every kind, in no order and some of them repeated.
    pub fn exported_names(self) -> impl Iterator<Item = &'index str> {
        let records = self.records.iter();
        records
            .filter(|record| record[SHELF] < IMPORTED && record[IS_EXPORTED] != 0)
            .filter_map(move |record| str::from_utf8(self.name_of(record)).ok())
    }

    /// The records on the shelf that have the hash of the name.
    fn near(self, shelf: u8, name: &str) -> impl Iterator<Item = &'index Record> {
        let wanted = hash(shelf, name);
        let first = self
            .records
            .partition_point(|record| number_at(record, 0) < wanted);
        self.records[first..]
            .iter()
            .take_while(move |record| number_at(*record, 0) == wanted)
            .filter(move |record| record[SHELF] == shelf)
    }

    fn name_of(self, record: &Record) -> &'index [u8] {
        let length = u16::from_le_bytes([record[12], record[13]]);
        &self.names[number_at(record, 8) as usize..][..length.into()]
    }
}

fn number_at(bytes: &[u8], at: usize) -> u32 {
    u32::from_le_bytes([bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]])
}

fn item_of(record: &Record) -> IndexedItem {
    let kinds = [
        None,
        Some(PredicateKind::Predicate),
        Some(PredicateKind::Function),
    ];
    IndexedItem {
        section: match record[IS_EXPORTED] {
            0 => Section::Implementation,
            _ => Section::Interface,
        },
        offset: number_at(record, 4),
        clause_of: kinds[usize::from(record[CLAUSE_KIND])]
            .map(|kind| (kind, record[ARGUMENT_COUNT].into())),
    }
}

/// FNV-1a, which is the same on the machine that builds `vm` and on the one that runs it.
fn hash(shelf: u8, name: &str) -> u32 {
    let name = if shelf < IMPORTED { name } else { "" };
    name.bytes().chain([shelf]).fold(0x811c_9dc5, |hash, byte| {
        (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)
    })
}

/// The index of a source text that holds one module.
pub fn write_index(text: &str) -> Vec<u8> {
    let mut filings = Vec::new();
    let mut section = Section::Interface;
    let mut reader = Reader::new(text, FileId::default());
    let mut start = 0;
    while let Some(term) = reader.next() {
        let item = term.and_then(|term| Item::from_term(&term)).ok();
        let kind = item.as_ref().map(|item| &item.kind);
        if let Some(ItemKind::Section(next)) = kind {
            section = *next;
        }
        let offset = (text.len() - without_leading_comments(&text[start..]).len()) as u32;
        let [clause_kind, argument_count] = kind.and_then(clause_bytes).unwrap_or_default();
        let is_exported = u8::from(section == Section::Interface);
        for (shelf, name) in kind.map_or_else(|| vec![(READ_AT_ONCE, "")], shelves) {
            let bytes = [shelf, is_exported, clause_kind, argument_count];
            filings.push((hash(shelf, name), name, offset, bytes));
        }
        start = reader.offset();
    }
    filings.sort_unstable();
    filings.dedup();
    let (mut index, mut names) = ((filings.len() as u32).to_le_bytes().to_vec(), Vec::new());
    for (hash, name, offset, bytes) in filings {
        if !names.ends_with(name.as_bytes()) {
            names.extend(name.bytes());
        }
        let name_offset = (names.len() - name.len()) as u32;
        index.extend([hash, offset, name_offset].map(u32::to_le_bytes).concat());
        index.extend((name.len() as u16).to_le_bytes());
        index.extend(bytes);
    }
    [index, names].concat()
}

fn without_leading_comments(mut text: &str) -> &str {
    while let Some(comment) = text.trim_ascii_start().strip_prefix('%') {
        text = comment.split_once('\n').map_or("", |(_, rest)| rest);
    }
    text
}

fn clause_bytes(kind: &ItemKind) -> Option<[u8; 2]> {
    let ItemKind::Clause(clause) = kind else {
        return None;
    };
    let is_function = clause.head.kind == PredicateKind::Function;
    let count = u8::try_from(clause.argument_count()).ok()?;
    Some([1 + u8::from(is_function), count])
}

/// Where an item is filed, and under which names.
fn shelves(kind: &ItemKind) -> Vec<(u8, &'static str)> {
    let mut shelves = Vec::new();
    match kind {
        ItemKind::Section(_) | ItemKind::Module(_) | ItemKind::EndModule(_) => return shelves,
        ItemKind::Import(names) | ItemKind::Use(names) => {
            let is_used = matches!(kind, ItemKind::Use(_));
            let shelf = if is_used { USED } else { IMPORTED };
            let dotted = |name: &Name| Symbol::new(&name.path.to_string()).as_str();
            shelves.extend(names.iter().map(|name| (shelf, dotted(name))));
        }
        // A tabling pragma may declare more predicates than it names.
        ItemKind::Pragma(Pragma::Predicate {
            effect: Effect::Tabled { .. },
            ..
        }) => {}
        _ => declared_names(kind, &mut |namespace, name| {
            shelves.push((namespace as u8, name.path.name.as_str()))
        }),
    }
    if shelves.is_empty() {
        shelves.push((READ_AT_ONCE, ""));
    }
    shelves
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = ":- interface. :- type t ---> c(f :: int). :- implementation. \
        :- use_module io. % A remark.\n(X ^ f := _) = X. p(!IO). b. p(!IO).";

    fn read(item: IndexedItem) -> (Section, &'static str, Option<(PredicateKind, usize)>) {
        let mut reader = Reader::new(TEXT, FileId(0)).starting_at(item.offset as usize);
        assert!(reader.next().unwrap().is_ok());
        let text = TEXT[item.offset as usize..reader.offset()].trim();
        (item.section, text, item.clause_of)
    }

    #[test]
    fn an_index_leads_to_each_item_by_its_names() {
        let bytes = write_index(TEXT);
        let index = Index::new(&bytes);
        let find = |namespace, name| index.items(namespace, name).map(read).collect::<Vec<_>>();
        let definition = [(Section::Interface, ":- type t ---> c(f :: int).", None)];
        assert_eq!(find(Namespace::Type, "t"), definition);
        assert_eq!(find(Namespace::Field, "f"), definition);
        assert_eq!(find(Namespace::Type, "f"), []);
        let (hidden, update) = (Section::Implementation, Some((PredicateKind::Function, 3)));
        assert_eq!(
            find(Namespace::Predicate, "f :="),
            [(hidden, "(X ^ f := _) = X.", update)]
        );
        assert_eq!(
            find(Namespace::Predicate, "p"),
            [(hidden, "p(!IO).", Some((PredicateKind::Predicate, 2))); 2]
        );
        let imports = index
            .imports()
            .map(|(item, name, is_used)| (item.section, name, is_used));
        assert_eq!(imports.collect::<Vec<_>>(), [(hidden, "io", true)]);
        let mut exported: Vec<_> = index.exported_names().collect();
        exported.sort_unstable();
        assert_eq!(exported, ["c", "f", "t"]);
        let names: Vec<_> = index.names(Namespace::Predicate).collect();
        assert_eq!(names, ["f :=", "p", "b"]);
        assert_eq!(index.items_to_read_at_once().count(), 0);
    }

    #[test]
    fn mutables_and_faulty_items_are_read_at_once() {
        for text in [":- mutable(m, int, 0, ground, [untrailed]).", "p(."] {
            let bytes = write_index(text);
            assert_eq!(Index::new(&bytes).items_to_read_at_once().count(), 1);
        }
    }
}
