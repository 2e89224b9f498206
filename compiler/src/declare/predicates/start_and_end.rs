//! The predicates that run before and after `main`.

use rustc_hash::FxHashSet;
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
    let library = program.named_modules().filter(|id| {
        program.module(*id).is_library && program.tables.modules[id.index()].is_read()
    });
    let modules: Vec<ModuleId> = library
        .chain(in_order_of_need(program))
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

/// The user's modules, each after those that it sees, as far as circular imports allow: the
/// initial value of a mutable may need the mutables of an imported module.
fn in_order_of_need(program: &Program) -> Vec<ModuleId> {
    let modules = program.user_modules();
    let mut unmet: FxHashSet<ModuleId> = modules.iter().copied().collect();
    let mut order = Vec::new();
    for module in modules {
        visit(program, module, &mut unmet, &mut order);
    }
    order
}

fn visit(
    program: &Program,
    module: ModuleId,
    unmet: &mut FxHashSet<ModuleId>,
    order: &mut Vec<ModuleId>,
) {
    if unmet.remove(&module) {
        for view in Scope::body(program, module).views().iter().rev() {
            visit(program, view.module, unmet, order);
        }
        order.push(module);
    }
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
