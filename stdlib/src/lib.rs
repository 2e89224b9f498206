//! The standard library, embedded as Mercury source.
//!
//! When the environment variable `VM_LIBRARY` names a folder like this crate's, the sources come
//! from there instead, so that work on the library needs no rebuild.

#![forbid(unsafe_code)]

mod folder;
mod template;

use std::path::Path;
use std::sync::LazyLock;

/// Names and sources of modules, sorted by name.
type Modules = &'static [(&'static str, &'static str)];

static EMBEDDED: Modules = include!(concat!(env!("OUT_DIR"), "/modules.rs"));

/// One for each embedded module, in the same order.
static INDEXES: &[&[u8]] = include!(concat!(env!("OUT_DIR"), "/indexes.rs"));

static MODULES: LazyLock<Result<Modules, String>> =
    LazyLock::new(
        || match std::env::var_os("VM_LIBRARY").filter(|root| !root.is_empty()) {
            Some(root) => load(Path::new(&root)).map_err(|fault| format!("VM_LIBRARY: {fault}")),
            None => Ok(EMBEDDED),
        },
    );

/// Reads a library that then lives as long as the process, like the embedded one.
fn load(root: &Path) -> Result<Modules, String> {
    let modules = folder::read(root)?.into_iter();
    let leaked = modules.map(|(name, source)| (&*name.leak(), &*source.leak()));
    Ok(leaked.collect::<Vec<_>>().leak())
}

fn modules() -> Modules {
    MODULES.as_deref().unwrap_or_default()
}

/// Why the folder that `VM_LIBRARY` names could not be read. There are then no modules.
pub fn load_error() -> Option<&'static str> {
    MODULES.as_ref().err().map(String::as_str)
}

/// False if `VM_LIBRARY` gives the sources.
pub fn is_embedded() -> bool {
    std::ptr::eq(modules(), EMBEDDED)
}

/// The source of a provided module, such as `list` or `string.builder`.
pub fn source(module_name: &str) -> Option<&'static str> {
    let modules = modules();
    let index = modules.binary_search_by_key(&module_name, |&(name, _)| name);
    index.ok().map(|index| modules[index].1)
}

/// The index of a module's items that `vm_grammar::items::write_index` made at build time.
/// There is none if `VM_LIBRARY` gives the module another source.
pub fn index(module_name: &str) -> Option<&'static [u8]> {
    let position = EMBEDDED
        .binary_search_by_key(&module_name, |&(name, _)| name)
        .ok()?;
    let (embedded, current) = (EMBEDDED[position].1, source(module_name)?);
    (std::ptr::eq(embedded, current) || embedded == current).then_some(INDEXES[position])
}

/// The names of the provided modules, in order.
pub fn module_names() -> impl Iterator<Item = &'static str> {
    modules().iter().map(|&(name, _)| name)
}

/// Whether Mercury's standard library has a module of this name, provided here or not.
pub fn is_standard(module_name: &str) -> bool {
    include_str!("standard_modules.txt")
        .lines()
        .any(|name| name == module_name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_module_is_found_under_the_name_it_declares() {
        assert!(module_names().any(|name| name == "unit"));
        for name in module_names() {
            let declaration = format!(":- module {name}.");
            assert!(source(name).unwrap().contains(&declaration), "{name}");
            assert!(index(name).is_some_and(|index| !index.is_empty()), "{name}");
        }
        assert_eq!(source("no_such_module"), None);
    }

    #[test]
    fn the_folder_reads_as_what_is_embedded() {
        assert!(load(Path::new(env!("CARGO_MANIFEST_DIR"))) == Ok(EMBEDDED));
        assert!(load(Path::new("no_such_folder")).is_err());
    }

    #[test]
    fn standard_names_match_whole() {
        assert!(is_standard("thread.mvar"));
        assert!(!is_standard("mvar"));
    }
}
