//! Loads the user's modules, following their imports, parents and submodules.

use std::path::Path;

use vm_grammar::items::Name;
use vm_grammar::{FileId, Span, Symbol};

use super::outline::{self, Outline};
use super::{
    Contents, LoadError, files, generated, library_module, parent_name, register, registered,
};
use crate::declare::advice::{is_worth_advising, nearest};
use crate::declare::validate::validate;
use crate::diagnostics::Diagnostic;
use crate::program::{ModuleId, Program};

pub(crate) fn load_main(program: &Program, path: &Path) -> Result<ModuleId, LoadError> {
    let file = files::read(program, path)?;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let outlines = outline::read(program, file, Symbol::new(&stem));
    let main = add(program, outlines);
    adopt(program, main, |_| true);
    Ok(main)
}

pub(crate) fn load_whole_library_module(program: &Program, name: &str) -> Option<ModuleId> {
    let module = library_module(program, name)?;
    let record = &program.tables.modules[module.index()];
    if !record.is_read() {
        let outline =
            outline::read(program, record.module.span.file, record.module.name).swap_remove(0);
        record.is_incomplete.set(outline.is_incomplete);
        record
            .contents
            .get_or_init(|| complete(program, module, outline.contents));
    }
    validate(program, module);
    Some(module)
}

/// Validates the modules from `first` on, and makes those that last the user's.
pub(super) fn adopt(program: &Program, first: ModuleId, lasts: impl Fn(ModuleId) -> bool) {
    let added = (first.0..program.tables.modules.len() as u32).map(ModuleId);
    let added: Vec<ModuleId> = added
        .filter(|module| !program.module(*module).is_library)
        .collect();
    let lasting = added.iter().filter(|module| lasts(**module));
    program.tables.user_modules.borrow_mut().extend(lasting);
    added.iter().for_each(|module| validate(program, *module));
}

/// Adds one file's modules. All are registered before any import is followed, so imports may be circular.
fn add(program: &Program, outlines: Vec<Outline>) -> ModuleId {
    let ids = outlines
        .iter()
        .map(|outline| register(program, outline.name, outline.span, false));
    let ids: Vec<ModuleId> = ids.collect();
    for (id, outline) in ids.iter().zip(outlines) {
        let record = &program.tables.modules[id.index()];
        record.is_incomplete.set(outline.is_incomplete);
        let parent = parent_name(outline.name)
            .and_then(|parent| find_or_report(program, *id, parent, outline.span));
        record.parent.set(parent);
        let contents = complete(program, *id, outline.contents);
        record.contents.get_or_init(|| contents);
    }
    ids[0]
}

/// Adds the generated items, and finds the imports and the submodules.
pub(super) fn complete(program: &Program, module: ModuleId, mut contents: Contents) -> Contents {
    generated::add_items(program, module, &mut contents);
    for import in &mut contents.imports {
        let name = Symbol::new(&import.name.path.to_string());
        import.module = match import.is_implicit {
            true => library_module(program, name.as_str()),
            false => find_or_report(program, module, name, import.name.span),
        };
    }
    let parent = program.module(module);
    for (Name { path, span }, _) in contents.submodules.iter().filter(|_| !parent.is_library) {
        find_or_report(
            program,
            module,
            Symbol::new(&format!("{}.{}", parent.name, path.name)),
            *span,
        );
    }
    contents
}

fn find_or_report(
    program: &Program,
    from: ModuleId,
    name: Symbol,
    place: Span,
) -> Option<ModuleId> {
    let errors = program.error_count();
    let found = match program.module(from).is_library {
        true => library_module(program, name.as_str()),
        false => find(program, name, place),
    };
    if found.is_none() {
        program.tables.modules[from.index()].is_incomplete.set(true);
        if program.error_count() == errors {
            program.report(not_found(name, place));
        }
    }
    found
}

/// A user's module hides a library module of the same name.
fn find(program: &Program, name: Symbol, place: Span) -> Option<ModuleId> {
    if !vm_stdlib::is_standard(name.as_str()) && registered(program, name, false).is_none() {
        // A nested module is loaded with its parent.
        parent_name(name).and_then(|parent| find(program, parent, place));
    }
    if let Some(known) = registered(program, name, false) {
        return Some(known);
    }
    let path = match files::named_after(program, name) {
        Some(path) => path,
        None => match library_module(program, name.as_str()) {
            Some(library) => return Some(library),
            None if is_worth_advising(program) => files::declaring(program, name)?,
            None => return None,
        },
    };
    add_file(
        program,
        files::read_for(program, place, &path)?,
        name,
        place,
    )
}

fn add_file(program: &Program, file: FileId, name: Symbol, place: Span) -> Option<ModuleId> {
    let outlines = outline::read(program, file, name);
    let Outline {
        name: declared,
        span,
        ..
    } = outlines[0];
    if declared == name {
        return Some(add(program, outlines));
    }
    // The file only happens to have a library module's name.
    library_module(program, name.as_str()).or_else(|| {
        let error = Diagnostic::error(
            place,
            format!("the file for module `{name}` holds module `{declared}`"),
        );
        program.report(
            error
                .label(span, "declared here")
                .help("a module's file must be named after it"),
        );
        None
    })
}

fn not_found(name: Symbol, place: Span) -> Diagnostic {
    if vm_stdlib::is_standard(name.as_str()) {
        return Diagnostic::error(
            place,
            format!("the standard library module `{name}` is not provided by `vm`"),
        )
        .help(format!(
            "a module of your own in `{name}.m`, beside the program, would be used in its place"
        ));
    }
    let error = Diagnostic::error(place, format!("cannot find the module `{name}`"));
    match nearest(name.as_str(), vm_stdlib::module_names()) {
        Some(suggestion) => error.help(suggestion),
        None => error.help(format!(
            "put `{name}.m` beside the program, or name its directory with `-I`"
        )),
    }
}
