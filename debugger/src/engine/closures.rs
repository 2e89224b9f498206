//! The modes and determinism of closures, which their types do not give.

use std::rc::Rc;

use vm_compiler::goal::{Goal, GoalKind, Lambda, Unification, Value as Right, Variable};
use vm_compiler::program::{
    Determinism, HigherOrderInst, Inst, Mode, PredicateId, PredicateKind, Program,
};
use vm_grammar::{QualifiedName, Symbol};
use vm_machine::bytecode::{ProcedureId, ProcedureName};

use super::Engine;

fn find_lambda(goal: &Goal, head: &[Variable], found: &mut Option<(Vec<Mode>, Determinism)>) {
    if let GoalKind::Unify(Unification {
        value: Right::Lambda(lambda),
        ..
    }) = &goal.kind
    {
        let Lambda {
            captured,
            parameters,
            ..
        } = &**lambda;
        if captured.iter().chain(parameters).eq(head) {
            *found = Some((lambda.modes.clone(), lambda.determinism));
        }
    }
    goal.for_each_child(&mut |child| find_lambda(child, head, found));
}

/// The predicate or function behind code without events, unless that is a lambda's.
fn predicate_named(program: &Program, name: &ProcedureName) -> Option<PredicateId> {
    let count = name.arity as usize + usize::from(name.is_function);
    let module = match name.in_library {
        true => {
            program
                .predicate(program.library_predicate(&name.module, &name.name, count)?)
                .module
        }
        false => (program.user_modules().into_iter())
            .find(|&id| program.module(id).name == &*name.module)?,
    };
    let bare = QualifiedName {
        qualifier: Vec::new(),
        name: Symbol::new(&name.name),
    };
    program
        .find_predicates(module, &bare)
        .into_iter()
        .find(|&id| {
            let found = program.predicate(id);
            let is_function = found.kind == PredicateKind::Function;
            (found.module, found.argument_count, is_function) == (module, count, name.is_function)
        })
}

/// The modes of a procedure's arguments, or of a lambda's own parameters, and its determinism.
pub fn modes_of(engine: &Engine, id: ProcedureId) -> Option<(Vec<Mode>, Determinism)> {
    let (program, name) = (engine.program(), &engine.executable().procedure(id).name);
    let predicate = match engine.source(id) {
        Some(source) => source.procedure.predicate,
        None => predicate_named(program, name)?,
    };
    if *program.predicate(predicate).name.as_str() == *name.name {
        let declaration = program.predicate(predicate).modes.get(name.mode as usize)?;
        return Some((declaration.arguments.clone(), declaration.determinism?));
    }
    let (own, mut found) = (engine.source(id)?, None);
    let sources = engine
        .executable()
        .procedures()
        .filter_map(|(id, _)| engine.source(id));
    for source in sources.filter(|source| source.procedure == own.procedure) {
        find_lambda(&source.goal, &own.head, &mut found);
    }
    found
}

/// The inst of a closure of this procedure that takes `arity` more arguments, a result included.
pub fn inst(engine: &Engine, id: ProcedureId, arity: usize) -> Option<Inst> {
    let (mut modes, determinism) = modes_of(engine, id)?;
    let kind = match engine.executable().procedure(id).name.is_function {
        true => PredicateKind::Function,
        false => PredicateKind::Predicate,
    };
    let modes = modes.split_off(modes.len().checked_sub(arity)?);
    Some(Inst::HigherOrder(Rc::new(HigherOrderInst {
        kind,
        modes,
        determinism,
    })))
}

/// Whether this is the inst that every ground function has.
pub fn is_standard_function(inst: &Inst) -> bool {
    let Inst::HigherOrder(inst) = inst else {
        return false;
    };
    (inst.kind, inst.determinism) == (PredicateKind::Function, Determinism::Det)
        && matches!(&inst.modes[..], [inputs @ .., result]
            if *result == Mode::OUT && inputs.iter().all(|mode| *mode == Mode::IN))
}
