//! Opens a library module through the index that was made when `vm` was built.

use vm_grammar::items::{IndexedItem, Section, read_index, write_index};
use vm_grammar::{FileId, Symbol};

use super::contents::read_item;
use super::{Contents, Provenance};
use crate::program::{ModuleId, Program};

/// A module that is not the embedded one, but comes from `VM_LIBRARY`, is indexed now.
fn indexed_items(name: Symbol) -> impl Iterator<Item = IndexedItem<'static>> {
    let make = || &*write_index(vm_stdlib::source(name.as_str()).unwrap_or_default()).leak();
    read_index(vm_stdlib::index(name.as_str()).unwrap_or_else(make))
}

/// Reads only the items that no name leads to, such as imports.
pub(super) fn open(program: &Program, module: ModuleId) -> Contents {
    let module = program.module(module);
    let mut contents = Contents::default();
    for indexed in indexed_items(module.name) {
        if indexed.names().next().is_some() {
            contents.add_unread(module.span.file, &indexed);
        } else if let Some(item) = read_item(program, module.span.file, indexed.offset) {
            contents.add(indexed.section, item, Provenance::Written);
        }
    }
    contents
}

/// The names in a library module's interface. Its items cannot be read, and it does not become part of the program.
pub(crate) fn index_for_advice(program: &Program, name: Symbol) -> &Contents {
    let interfaces = &program.tables.library_interfaces;
    interfaces.get(&name).unwrap_or_else(|| {
        let mut contents = Contents::default();
        let exported = indexed_items(name).filter(|item| item.section == Section::Interface);
        exported.for_each(|item| contents.add_unread(FileId::default(), &item));
        interfaces.insert(name, Box::new(contents))
    })
}
