//! Reads the modules of a `stdlib` folder, for the build script and for `VM_LIBRARY`.

use std::collections::BTreeMap;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use crate::template;

/// The source of each module by name: the files of `library/`, and what `templates/` expands to.
pub fn read(root: &Path) -> Result<BTreeMap<String, String>, String> {
    let mut modules = BTreeMap::new();
    for (path, source) in mercury_files(&root.join("library"))? {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        modules.insert(name.into_owned(), source);
    }
    for (path, text) in mercury_files(&root.join("templates"))? {
        let place = path.display();
        for (name, source) in template::expand(&text).map_err(|fault| format!("{place}:{fault}"))? {
            if modules.insert(name.clone(), source).is_some() {
                return Err(format!("{place}: module `{name}` is already defined"));
            }
        }
    }
    Ok(modules)
}

fn mercury_files(folder: &Path) -> Result<Vec<(PathBuf, String)>, String> {
    let describe = |path: &Path, error: io::Error| format!("{}: {error}", path.display());
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).map_err(|error| describe(folder, error))? {
        let path = entry.map_err(|error| describe(folder, error))?.path();
        if path.extension().is_some_and(|extension| extension == "m") {
            let text = fs::read_to_string(&path).map_err(|error| describe(&path, error))?;
            files.push((path, text));
        }
    }
    Ok(files)
}
