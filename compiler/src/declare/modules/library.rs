//! Opens a library module through the index that was made when `vm` was built.

use vm_grammar::items::{Index, Namespace, write_index};
use vm_grammar::{FileId, Symbol};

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

/// Reads only the items that no name leads to, such as imports.
pub(super) fn open(program: &Program, module: ModuleId) -> Contents {
    let record = &program.tables.modules[module.index()];
    let (index, file) = (index_of(record), record.module.span.file);
    let mut contents = Contents::indexed(index, file);
    for indexed in index.items_to_read_at_once() {
        if let Some(item) = read_item(program, file, indexed.offset) {
            contents.add(indexed.section, item, Provenance::Written);
        }
    }
    contents
}

/// Whether the module has items under the name. A library module is opened only if its index cannot tell.
pub(crate) fn has(program: &Program, module: ModuleId, namespace: Namespace, name: Symbol) -> bool {
    let record = &program.tables.modules[module.index()];
    if record.module.is_library && !record.is_read() && !index_of(record).is_partial() {
        let mut items = index_of(record).items(namespace, name.as_str());
        return items.next().is_some();
    }
    super::contents(program, module).has(namespace, name)
}

/// The names in a library module. Its items cannot be read, and it does not become part of the program.
pub(crate) fn index_for_advice(program: &Program, name: Symbol) -> &Contents {
    let interfaces = &program.tables.library_interfaces;
    interfaces.get(&name).unwrap_or_else(|| {
        let contents = Contents::indexed(index_named(name), FileId::default());
        interfaces.insert(name, Box::new(contents))
    })
}
