//! Puts the definitions of named insts and modes in place of their names.

use std::rc::Rc;

use crate::program::{BoundFunctor, HigherOrderInst, Inst, Mode, Program};

/// How many parts the inst behind a mode may have. A few lines can define one of any size.
pub(crate) const LARGEST_INST: usize = 100_000;

/// The inst with each parameter replaced by its value.
pub(crate) fn substitute(inst: &Inst, values: &[Inst]) -> Inst {
    let each = |insts: &[Inst]| {
        insts
            .iter()
            .map(|inst| substitute(inst, values))
            .collect::<Vec<_>>()
    };
    match inst {
        _ if values.is_empty() => inst.clone(),
        Inst::Parameter(position) => values[*position as usize].clone(),
        Inst::Defined(id, arguments) => Inst::Defined(*id, each(arguments).into()),
        Inst::Bound(uniqueness, functors) => {
            let functors = functors.iter().map(|functor| BoundFunctor {
                name: functor.name.clone(),
                arguments: each(&functor.arguments),
            });
            Inst::Bound(*uniqueness, functors.collect())
        }
        Inst::HigherOrder(inner) => Inst::HigherOrder(Rc::new(HigherOrderInst {
            modes: inner
                .modes
                .iter()
                .map(|mode| substitute_mode(mode, values))
                .collect(),
            ..**inner
        })),
        Inst::Free | Inst::NotReached | Inst::Ground(_) | Inst::Variable(..) => inst.clone(),
    }
}

pub(super) fn substitute_mode(mode: &Mode, values: &[Inst]) -> Mode {
    Mode {
        initial: substitute(&mode.initial, values),
        last: substitute(&mode.last, values),
    }
}

/// The inst with the names at its top replaced by their definitions.
pub(crate) fn unfold(program: &Program, inst: &Inst) -> Inst {
    let mut inst = inst.clone();
    while let Inst::Defined(id, arguments) = &inst {
        inst = substitute(&program.inst_definition(*id).body, arguments);
    }
    inst
}

/// Takes one from the budget for each part of the inst. `None` if it runs out.
pub(super) fn spend(inst: &Inst, budget: &mut usize) -> Option<()> {
    *budget = budget.checked_sub(1)?;
    let visit = |part| spend(part, budget);
    match inst {
        Inst::Defined(_, arguments) => arguments.iter().try_for_each(visit),
        Inst::Bound(_, functors) => functors
            .iter()
            .flat_map(|functor| &functor.arguments)
            .try_for_each(visit),
        Inst::HigherOrder(inner) => inner
            .modes
            .iter()
            .flat_map(|mode| [&mode.initial, &mode.last])
            .try_for_each(visit),
        Inst::Variable(_, bound) => spend(bound, budget),
        Inst::Free | Inst::NotReached | Inst::Ground(_) | Inst::Parameter(_) => Some(()),
    }
}

/// Whether two lists of modes are the same, once the names at the top of their insts are unfolded.
pub(crate) fn are_same_modes(program: &Program, these: &[Mode], those: &[Mode]) -> bool {
    let is_same =
        |this: &Inst, that: &Inst| this == that || unfold(program, this) == unfold(program, that);
    these.len() == those.len()
        && these.iter().zip(those).all(|(this, that)| {
            is_same(&this.initial, &that.initial) && is_same(&this.last, &that.last)
        })
}
