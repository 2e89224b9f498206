//! The modes of a procedure, as its callers see them.

use std::borrow::Cow;
use std::rc::Rc;

use super::insts::{ArgumentMode, ClosureInst, Inst, Insts};
use crate::program::{Determinism, ProcedureId, Program};

#[derive(Clone, Debug)]
pub(super) struct Signature {
    pub modes: Vec<ArgumentMode>,
    /// The declared one, if any.
    pub determinism: Option<Determinism>,
    pub can_succeed: bool,
    pub has_inst_variables: bool,
}

pub(super) fn of(program: &Program, id: ProcedureId) -> Rc<Signature> {
    if let Some(known) = program.checked.signatures.borrow().get(&id) {
        return known.clone();
    }
    let insts = Insts { program };
    let declaration = program.mode_declaration(id);
    let modes = insts.convert_modes(&declaration.arguments, None, &[]);
    let has_variable = |inst| insts.summary(inst).has_variable;
    let signature = Rc::new(Signature {
        has_inst_variables: modes
            .iter()
            .any(|mode| has_variable(mode.initial) || has_variable(mode.last)),
        modes,
        determinism: declaration.determinism,
        can_succeed: declaration.determinism.is_none_or(Determinism::can_succeed),
    });
    program
        .checked
        .signatures
        .borrow_mut()
        .insert(id, signature.clone());
    signature
}

/// Sets the modes of a procedure that declares none.
pub(super) fn infer(
    program: &Program,
    id: ProcedureId,
    modes: Vec<ArgumentMode>,
    can_succeed: bool,
) {
    let signature = Signature {
        modes,
        determinism: None,
        can_succeed,
        has_inst_variables: false,
    };
    let mut signatures = program.checked.signatures.borrow_mut();
    signatures.insert(id, Rc::new(signature));
}

/// The signature with its inst variables replaced by what the arguments give them.
pub(super) fn for_call(
    program: &Program,
    id: ProcedureId,
    arguments: impl Iterator<Item = Inst>,
) -> Rc<Signature> {
    let signature = of(program, id);
    if !signature.has_inst_variables {
        return signature;
    }
    let insts = Insts { program };
    let values =
        insts.solve_variables(arguments.zip(signature.modes.iter().map(|mode| mode.initial)));
    let modes = insts.convert_modes(&program.mode_declaration(id).arguments, Some(&values), &[]);
    Rc::new(Signature {
        modes,
        has_inst_variables: false,
        ..*signature
    })
}

/// The modes of a closure when it is given arguments of these insts.
pub(super) fn of_closure<'c>(
    program: &Program,
    closure: &'c ClosureInst,
    arguments: impl Iterator<Item = Inst>,
) -> Cow<'c, [ArgumentMode]> {
    let Some((id, held)) = &closure.template else {
        return Cow::Borrowed(&closure.modes);
    };
    Cow::Owned(
        for_call(program, *id, held.iter().copied().chain(arguments)).modes[held.len()..].to_vec(),
    )
}

/// Another mode with the same arguments and the given determinism.
pub(crate) fn twin(program: &Program, id: ProcedureId, determinism: Determinism) -> Option<u32> {
    let arguments = &program.mode_declaration(id).arguments;
    let mut modes = program.predicate(id.predicate).modes.iter();
    let position = modes
        .position(|mode| mode.determinism == Some(determinism) && mode.arguments == *arguments);
    position.map(|position| position as u32)
}
