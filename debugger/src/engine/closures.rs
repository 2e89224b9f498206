//! The modes and determinism of closures, which their types do not give.

use std::rc::Rc;

use vm_compiler::goal::{Goal, GoalKind, Lambda, Unification, Value as Right, Variable};
use vm_compiler::program::{Determinism, HigherOrderInst, Inst, Mode, PredicateKind, Uniqueness};
use vm_machine::bytecode::ProcedureId;
use vm_machine::values::{Value, View};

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

/// The modes of a procedure's arguments, or of a lambda's own parameters, and its determinism.
pub fn modes_of(engine: &Engine, id: ProcedureId) -> Option<(Vec<Mode>, Determinism)> {
    let (program, name) = (engine.program(), &engine.executable().procedure(id).name);
    let argument_count = name.arity as usize + usize::from(name.is_function);
    let predicate = match engine.source(id) {
        Some(source) => source.procedure.predicate,
        None => program.library_predicate(&name.module, &name.name, argument_count)?,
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

/// The source text of a value's inst: `ground`, but for a closure whose modes are known.
pub fn inst_text(engine: &Engine, value: Value) -> String {
    let types = &engine.machine().runtime().types;
    let View::Closure { procedure, .. } = value.view(types) else {
        return "ground".into();
    };
    let arity = types.arguments(value.descriptor()).len();
    let known = inst(engine, ProcedureId(procedure), arity).and_then(|inst| spell(&inst));
    known.unwrap_or_else(|| "ground".into())
}

/// `None` if it names constructors, whose modules the text might not see.
fn spell(inst: &Inst) -> Option<String> {
    let inst = match inst {
        Inst::Free => return Some("free".into()),
        Inst::Ground(Uniqueness::Shared) => return Some("ground".into()),
        Inst::Ground(Uniqueness::Unique) => return Some("unique".into()),
        Inst::Ground(Uniqueness::Clobbered) => return Some("clobbered".into()),
        Inst::HigherOrder(inst) => inst,
        _ => return None,
    };
    let mode = |mode: &Mode| {
        Some(format!(
            "({} >> {})",
            spell(&mode.initial)?,
            spell(&mode.last)?
        ))
    };
    let mut modes: Vec<String> = inst.modes.iter().map(mode).collect::<Option<_>>()?;
    let (keyword, result) = match inst.kind {
        PredicateKind::Function => ("func", format!(" = {}", modes.pop()?)),
        PredicateKind::Predicate => ("pred", String::new()),
    };
    let head = match modes.is_empty() {
        true => format!("({keyword})"),
        false => format!("{keyword}({})", modes.join(", ")),
    };
    Some(format!("({head}{result} is {})", inst.determinism.name()))
}
