//! Rules that keep instances apart, and true to their classes' functional dependencies.

use rustc_hash::FxHashMap;

use super::constraints::{determined, variables_at};
use crate::declare::define::{Head, head_of};
use crate::declare::{Scope, instances_of};
use crate::diagnostics::Diagnostic;
use crate::program::{ClassId, Instance, InstanceId, Program};

pub(super) fn check(scope: Scope) {
    let program = scope.program;
    let mut classes: Vec<ClassId> = Vec::new();
    for instance in program
        .instances_in(scope.module)
        .into_iter()
        .map(|id| program.instance(id))
    {
        check_types(scope, instance);
        check_coverage(program, instance);
        classes.push(instance.class);
    }
    classes.sort();
    classes.dedup();
    for class in classes {
        check_against_others(scope, class);
    }
}

fn check_types(scope: Scope, instance: &Instance) {
    for argument in instance
        .arguments
        .iter()
        .filter(|argument| scope.program.expand(argument).head().is_none())
    {
        let shown = scope.program.show_type(argument, &instance.variables);
        scope.error(
            instance.span,
            format!("`{shown}` stands for a type variable, so it can have no instance"),
        );
    }
}

fn check_coverage(program: &Program, instance: &Instance) {
    for dependency in &program.class(instance.class).dependencies {
        let known = determined(
            program,
            variables_at(&instance.arguments, &dependency.domain),
            &instance.constraints,
        );
        if let Some(variable) = variables_at(&instance.arguments, &dependency.range)
            .difference(&known)
            .next()
        {
            let name = instance.variables[variable.index()];
            let message = format!(
                "{} breaks a functional dependency of its class: nothing determines `{name}`",
                program.show_instance(instance)
            );
            program.report(
                Diagnostic::error(instance.span, message)
                    .label(program.class(instance.class).span, "the class"),
            );
        }
    }
}

/// Compares the module's instances of the class with each other, with the library's that it
/// sees, and with those of the user's earlier modules.
fn check_against_others(scope: Scope, class: ClassId) {
    let program = scope.program;
    let in_library = scope
        .indirect_views()
        .iter()
        .map(|view| view.module)
        .filter(|module| program.module(*module).is_library);
    let earlier = program
        .user_modules()
        .into_iter()
        .filter(|module| *module < scope.module);
    let modules = in_library
        .filter(|module| *module != scope.module)
        .chain(earlier)
        .chain([scope.module]);
    let instances: Vec<InstanceId> = modules
        .flat_map(|module| instances_of(program, module, class))
        .collect();
    let every: Vec<usize> = (0..program.class(class).parameters.len()).collect();
    let domains = program
        .class(class)
        .dependencies
        .iter()
        .map(|dependency| (&dependency.domain, Some(&dependency.range)));
    for (domain, range) in [(&every, None)].into_iter().chain(domains) {
        let mut seen: FxHashMap<Vec<Head>, &Instance> = FxHashMap::default();
        for instance in instances.iter().map(|id| program.instance(*id)) {
            let first = *seen
                .entry(heads(program, instance, domain))
                .or_insert(instance);
            let fault = match range {
                _ if std::ptr::eq(first, instance) || instance.module != scope.module => continue,
                None => "overlaps another",
                Some(range) if heads(program, first, range) == heads(program, instance, range) => {
                    continue;
                }
                Some(_) => "and another break a functional dependency of their class",
            };
            let error = Diagnostic::error(
                instance.span,
                format!("{} {fault}", program.show_instance(instance)),
            );
            program.report(error.label(first.span, "the other instance"));
        }
    }
}

fn heads(program: &Program, instance: &Instance, positions: &[usize]) -> Vec<Head> {
    let head = |position: &usize| head_of(program, &instance.arguments[*position]);
    positions.iter().map(head).collect()
}
