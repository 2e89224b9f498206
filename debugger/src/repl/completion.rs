//! What Tab offers at the REPL's prompt.

use std::fs;
use std::path::Path;
use std::rc::Rc;

use vm_compiler::program::{ModuleId, Program};
use vm_grammar::items::Index;

use super::bindings::Bindings;
use super::commands::{self, COMMANDS};
use super::workspace::Workspace;
use crate::console::TextCompletions;
use crate::console::entries::name_before_cursor;

pub fn for_prompt(workspace: &Workspace, bindings: &Bindings) -> TextCompletions {
    let program = workspace.program;
    let mut own: Vec<String> = bindings.iter().map(|(name, _)| name.to_owned()).collect();
    let visible = program
        .visible_modules(workspace.imports_module())
        .into_iter();
    let (library, others): (Vec<_>, _) = visible.partition(|&id| program.module(id).is_library);
    let whole = workspace.open_modules().map(|id| (id, true));
    for (id, is_whole) in whole.chain(others.into_iter().map(|id| (id, false))) {
        for name in own_names(program, id, is_whole) {
            own.extend([
                name.to_owned(),
                format!("{}.{name}", program.module(id).name),
            ]);
        }
    }
    let name = |id| program.module(id).name.as_str();
    let mut imported: Vec<_> = library.into_iter().map(name).collect();
    imported.retain(|module| vm_stdlib::is_standard(module));
    Rc::new(move |before| complete(before, &own, &imported))
}

fn own_names(program: &Program, module: ModuleId, is_whole: bool) -> Vec<&'static str> {
    let predicates = program.predicates_of(module).into_iter();
    let predicates = predicates.map(|id| program.predicate(id));
    let predicates = predicates.filter(|predicate| is_whole || predicate.is_exported);
    let mut names: Vec<_> = predicates.map(|each| each.name.as_str()).collect();
    for id in program.types_in(module) {
        let definition = program.type_definition(id);
        names.push(definition.name.as_str());
        names.extend(
            definition
                .constructors()
                .iter()
                .map(|each| each.name.as_str()),
        );
    }
    names
}

fn library_names(module: &str) -> impl Iterator<Item = &'static str> + use<> {
    let index = vm_stdlib::index(module).map(Index::new);
    index.unwrap_or_default().exported_names()
}

/// The length of the word before the cursor, and the words that could stand there.
fn complete(before: &str, own: &[String], imported: &[&str]) -> (usize, Vec<String>) {
    if let Some(line) = before.trim_start().strip_prefix(':') {
        match line.split_once(' ') {
            None => {
                return (
                    line.len(),
                    (COMMANDS.iter().map(|each| each.name.into())).collect(),
                );
            }
            Some((word, path)) if commands::find(word).is_some_and(|each| each.name == "load") => {
                return (path.trim_start().len(), source_files(path.trim_start()));
            }
            Some(_) => {}
        }
    }
    let word = name_before_cursor(before);
    let modules = vm_stdlib::module_names().filter(|module| vm_stdlib::is_standard(module));
    let mut words: Vec<String> = modules.map(String::from).collect();
    words.extend_from_slice(own);
    match word.rsplit_once('.') {
        Some((module, _)) => {
            words.extend(library_names(module).map(|name| format!("{module}.{name}")))
        }
        None => words.extend(
            imported
                .iter()
                .flat_map(|module| library_names(module))
                .map(String::from),
        ),
    }
    (word.len(), words)
}

/// The source files and the folders beside a partly typed path.
fn source_files(partial: &str) -> Vec<String> {
    let folder = &partial[..partial.rfind('/').map_or(0, |slash| slash + 1)];
    let entries = fs::read_dir(Path::new(".").join(folder))
        .into_iter()
        .flatten();
    let offer = |entry: fs::DirEntry| {
        let name = entry.file_name().into_string().ok()?;
        match entry.path().is_dir() {
            true => Some(format!("{folder}{name}/")),
            false => name.ends_with(".m").then(|| format!("{folder}{name}")),
        }
    };
    entries.flatten().filter_map(offer).collect()
}

#[cfg(test)]
mod tests {
    use super::complete;

    #[test]
    fn offers_depend_on_what_stands_before_the_cursor() {
        let offers = |before: &str, word: &str| {
            let (length, words) = complete(before, &["Total".to_owned()], &["list"]);
            word.starts_with(&before[before.len() - length..]) && words.contains(&word.to_owned())
        };
        assert!(
            offers("X = (rev", "reverse") && offers("1+To", "Total") && offers(":re", "reload")
        );
        assert!(
            offers("f(map.from_a", "map.from_assoc_list") && !offers(":load Car", "Cargo.toml")
        );
        assert!(offers(":load sr", "src/") && !offers("from_a", "from_assoc_list"));
    }
}
