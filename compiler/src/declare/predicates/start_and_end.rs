//! The predicates that run before and after `main`.

use vm_grammar::items::{ItemKind, Target};

use super::pragmas::is_target;
use crate::declare::Scope;
use crate::declare::modules::contents;
use crate::program::{ModuleId, PredicateId, PredicateKind, Program};

pub(crate) fn initialisers(program: &Program) -> Vec<PredicateId> {
    gather(program, |item| match item {
        ItemKind::Initialise(target) => Some(target),
        _ => None,
    })
}

pub(crate) fn finalisers(program: &Program) -> Vec<PredicateId> {
    gather(program, |item| match item {
        ItemKind::Finalise(target) => Some(target),
        _ => None,
    })
}

fn gather(program: &Program, select: impl Fn(&ItemKind) -> Option<&Target>) -> Vec<PredicateId> {
    let all = (0..program.tables.modules.len() as u32).map(ModuleId);
    let library = all.filter(|id| {
        program.module(*id).is_library && program.tables.modules[id.index()].is_read()
    });
    let modules: Vec<ModuleId> = library
        .chain(program.user_modules().into_iter().rev())
        .chain(program.prompt_modules())
        .collect();
    let mut found = Vec::new();
    for module in modules {
        let contents = contents(program, module);
        let items = contents
            .start_and_end
            .iter()
            .filter_map(|position| contents.all[*position].item(program));
        let mut targets: Vec<&Target> = items.filter_map(|item| select(&item.kind)).collect();
        // The declarations made for mutables come last among the items, but run in their written place.
        targets.sort_by_key(|target| target.name.span);
        found.extend(
            targets
                .into_iter()
                .filter_map(|target| start_or_end_predicate(Scope::body(program, module), target)),
        );
    }
    found
}

pub(crate) fn start_or_end_predicate(scope: Scope, target: &Target) -> Option<PredicateId> {
    let program = scope.program;
    let mut named = program
        .find_predicates(scope.module, &target.name.path)
        .into_iter();
    named.find(|id| {
        program.predicate(*id).kind == PredicateKind::Predicate
            && is_target(program.predicate(*id), target)
    })
}
