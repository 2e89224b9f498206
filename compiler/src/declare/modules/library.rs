//! Opens a library module through the index that was made when `vm` was built.

use vm_grammar::items::{Index, Name, Namespace, Section, write_index};
use vm_grammar::{FileId, QualifiedName, Span, Symbol};

use super::contents::read_item;
use super::{Contents, ModuleRecord, Provenance};
use crate::program::{ModuleId, Program};

/// A module that is not the embedded one, but comes from `VM_LIBRARY`, is indexed now.
fn index_named(name: Symbol) -> Index<'static> {
    let make = || &*write_index(vm_stdlib::source(name.as_str()).unwrap_or_default()).leak();
    Index::new(vm_stdlib::index(name.as_str()).unwrap_or_else(make))
}

fn index_of(record: &ModuleRecord) -> Index<'static> {
    *record.index.get_or_init(|| index_named(record.module.name))
}

/// Reads only the items that no name leads to, such as mutables.
pub(super) fn open(program: &Program, module: ModuleId) -> Contents {
    let record = &program.tables.modules[module.index()];
    let (index, file) = (index_of(record), record.module.span.file);
    let mut contents = Contents::indexed(index, file);
    for (item, name, needs_qualifier) in index.imports() {
        let (start, end) = (item.offset, item.offset);
        let name = Name {
            path: QualifiedName::from_dotted(name),
            span: Span { file, start, end },
        };
        contents.add_import(item.section, name, needs_qualifier, false);
    }
    for indexed in index.items_to_read_at_once() {
        if let Some(item) = read_item(program, file, indexed.offset) {
            contents.add(indexed.section, item, Provenance::Written);
        }
    }
    contents
}

/// The index of a library module that has not been opened, if it has all the names of the namespace.
fn whole_index(record: &ModuleRecord, namespace: Namespace) -> Option<Index<'static>> {
    let index = (record.module.is_library && !record.is_read()).then(|| index_of(record))?;
    let is_whole =
        namespace != Namespace::Predicate || index.items_to_read_at_once().next().is_none();
    is_whole.then_some(index)
}

/// Whether the module has items under the name. A library module is opened only if its index cannot tell.
pub(crate) fn has(program: &Program, module: ModuleId, namespace: Namespace, name: Symbol) -> bool {
    match whole_index(&program.tables.modules[module.index()], namespace) {
        Some(index) => index.items(namespace, name.as_str()).next().is_some(),
        None => super::contents(program, module).has(namespace, name),
    }
}

/// False only if the module exports no such predicate. The library exports no generated ones.
pub(crate) fn may_export_predicate(program: &Program, module: ModuleId, name: Symbol) -> bool {
    let record = &program.tables.modules[module.index()];
    !record.module.is_library
        || index_of(record)
            .items(Namespace::Predicate, name.as_str())
            .any(|item| item.section == Section::Interface)
}

/// The names in a library module. Its items cannot be read, and it does not become part of the program.
pub(crate) fn index_for_advice(program: &Program, name: Symbol) -> &Contents {
    let interfaces = &program.tables.library_interfaces;
    interfaces.get(&name).unwrap_or_else(|| {
        let contents = Contents::indexed(index_named(name), FileId::default());
        interfaces.insert(name, Box::new(contents))
    })
}
