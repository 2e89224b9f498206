//! Which modules a module may import, and which submodules it has.

use vm_grammar::items::{Name, Section};

use crate::declare::Scope;
use crate::declare::modules::contents;
use crate::diagnostics::Diagnostic;
use crate::program::{ModuleId, Program};

pub(super) fn check(scope: Scope) {
    check_imports(scope);
    check_submodules(scope);
    check_included(scope);
}

fn check_imports(scope: Scope) {
    let program = scope.program;
    let own = contents(program, scope.module);
    let written: Vec<_> = own
        .imports
        .iter()
        .filter(|import| !import.is_implicit)
        .collect();
    for (position, import) in written.iter().enumerate() {
        let Some(module) = import.module else {
            continue;
        };
        let name = &import.name;
        let mut earlier = written[..position]
            .iter()
            .filter(|other| other.module == import.module);
        if module == scope.module {
            program.report(Diagnostic::warning(
                name.span,
                format!("the module `{}` imports itself", name.path),
            ));
        } else if let Some(first) = earlier.find(|other| {
            other.section <= import.section && other.needs_qualifier <= import.needs_qualifier
        }) {
            let warning =
                Diagnostic::warning(name.span, format!("`{}` is already imported", name.path));
            program.report(warning.label(first.name.span, "the first import"));
        }
        check_reachable(scope, module, name);
    }
}

fn check_submodules(scope: Scope) {
    let program = scope.program;
    let own = contents(program, scope.module);
    for (position, (name, _)) in own.submodules.iter().enumerate() {
        scope.check_defined_name(name);
        if let Some((first, _)) = own.submodules[..position]
            .iter()
            .find(|(other, _)| other.path.name == name.path.name)
        {
            let error = Diagnostic::error(
                name.span,
                format!("the submodule `{}` is declared twice", name.path.name),
            );
            program.report(error.label(first.span, "the first declaration"));
        }
    }
}

fn check_included(scope: Scope) {
    let program = scope.program;
    if let Some((parent, None)) = inclusion(program, scope.module) {
        let (module, parent) = (program.module(scope.module), program.module(parent).name);
        let error = Diagnostic::error(
            module.span,
            format!(
                "`{parent}` does not declare the submodule `{}`",
                module.name
            ),
        );
        program.report(error.help(format!(
            "add `:- include_module {}.` to `{parent}`",
            module.name
        )));
    }
}

/// A submodule's parent, and the section in which the parent declares it.
fn inclusion(program: &Program, module: ModuleId) -> Option<(ModuleId, Option<Section>)> {
    let parent = program.tables.modules[module.index()].parent.get()?;
    let (_, bare) = program.module(module).name.as_str().rsplit_once('.')?;
    let declared = contents(program, parent)
        .submodules
        .iter()
        .find(|(name, _)| name.path.name == bare);
    let is_open = program
        .module(module)
        .is_library
        .then_some(Section::Interface);
    Some((parent, declared.map(|(_, section)| *section).or(is_open)))
}

fn check_reachable(scope: Scope, imported: ModuleId, name: &Name) {
    let program = scope.program;
    let Some((parent, section)) = inclusion(program, imported) else {
        return;
    };
    let parent_name = program.module(parent).name;
    match scope.views().iter().find(|view| view.module == parent) {
        None => program.report(
            Diagnostic::error(
                name.span,
                format!("`{}` is imported without its parent", name.path),
            )
            .help(format!("add `:- import_module {parent_name}.`")),
        ),
        Some(view) if !view.is_whole && section == Some(Section::Implementation) => program.report(
            Diagnostic::error(
                name.span,
                format!("`{}` is private to `{parent_name}`", name.path),
            )
            .help(format!(
                "to export it, declare it in the interface of `{parent_name}`"
            )),
        ),
        Some(_) => {}
    }
}
