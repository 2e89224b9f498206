//! Finds the mode of a goal that was typed at a prompt.

use super::declared::{Arguments, Substitution};
use super::insts::{Inst, Insts};
use super::procedure::{Results, analyse};
use super::signatures;
use crate::diagnostics::Diagnostic;
use crate::program::{self, Mode, ModeDeclaration, PredicateId, ProcedureId, Program, Uniqueness};

/// Gives the goal's predicate its one mode, and returns the insts of its outputs. They are kept
/// exact, so that a later goal can call the closures in them. `None` after reporting an error.
///
/// The arguments are the inputs, the outputs, and then perhaps the two I/O states.
pub(crate) fn infer_goal_mode(
    program: &Program,
    predicate: PredicateId,
    inputs: &[Inst],
    output_count: usize,
) -> Option<Vec<Inst>> {
    let owner = program.predicate(predicate);
    let outputs = inputs.len()..inputs.len() + output_count;
    let mut declared = [vec![Mode::IN; inputs.len()], vec![Mode::OUT; output_count]].concat();
    if owner.argument_count > declared.len() {
        let [unique, clobbered] =
            [Uniqueness::Unique, Uniqueness::Clobbered].map(program::Inst::Ground);
        let pairs = [(unique.clone(), clobbered), (program::Inst::Free, unique)];
        declared.extend(pairs.map(|(initial, last)| Mode { initial, last }));
    }
    let insts = Insts { program };
    let mut modes = insts.convert_modes(&declared, None, &[]);
    for (mode, &inst) in modes.iter_mut().zip(inputs) {
        (mode.initial, mode.last) = (inst, inst);
    }
    owner.modes.push(Box::new(ModeDeclaration {
        span: owner.span,
        arguments: declared,
        determinism: None,
    }));

    let id = ProcedureId { predicate, mode: 0 };
    let body = super::typed_body(program, id)?;
    let analysis = analyse(program, id, body, &modes, Results::Unknown);
    let report =
        |errors: Vec<Diagnostic>| errors.into_iter().for_each(|error| program.report(error));
    let endings = analysis.map_err(report).ok()?.endings;
    for position in outputs.clone().filter(|_| !endings.is_empty()) {
        let last = insts.either(endings.iter().map(|ending| ending[position]).collect());
        if insts.summary(last).has_free {
            program.report(unbound(program, predicate, position));
            return None;
        }
        if !insts.is_clobbered(last) {
            modes[position].last = last.shared();
        }
    }
    let results = modes[outputs].iter().map(|mode| mode.last).collect();
    signatures::infer(program, id, modes, true);
    super::checked(program, id).map(|_| results)
}

/// An inst variable in it stands for its bound, since no declaration is there to give it a value.
pub(crate) fn inst_of_input(program: &Program, inst: &program::Inst) -> Inst {
    let given = Arguments {
        parameters: &[],
        variables: Some(&Substitution::default()),
    };
    Insts { program }.convert(inst, given)
}

fn unbound(program: &Program, predicate: PredicateId, position: usize) -> Diagnostic {
    let place = program.clauses(predicate)[0].arguments[position].span;
    let message = format!("`{}` is not fully bound", program.source_text(place));
    Diagnostic::error(place, message)
        .help("a variable whose value is not wanted needs a name that starts with `_`")
}
