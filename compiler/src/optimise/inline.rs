//! Replaces calls of small procedures by their bodies.

use std::rc::Rc;

use super::simplify::{Origin, Simplifier};
use crate::lowered::{
    Call, Callee, Goal, GoalKind, InlinedFrame, Leaf, Procedure, ProcedureNumber, Site,
};

/// How many leaves inlining may add to one procedure, apart from bodies no larger than a call.
pub(super) const ROOM: usize = 1500;
const SIZE_OF_CALL: usize = 3;
const SMALL: usize = 16;
/// The limit for a lambda, which usually has one caller, and under `pragma inline`.
const INVITED: usize = 100;

pub(super) fn call(
    simplifier: &mut Simplifier,
    number: ProcedureNumber,
    call: &Call,
) -> Option<Goal> {
    let base = simplifier
        .optimiser
        .variants
        .get(number)
        .map_or(number, |variant| variant.base);
    let invited = simplifier.lowerer.inlining_wish(base);
    if !simplifier.optimiser.passes.inline
        || invited == Some(false)
        || simplifier.lowerer.is_traced(base)
    {
        return None;
    }
    let callee = simplifier.optimiser.callee(simplifier.lowerer, number)?;
    let limit = if invited == Some(true) {
        INVITED
    } else {
        SMALL
    };
    let mut measure = Measure {
        number,
        size: 0,
        limit: limit.min(simplifier.room).max(SIZE_OF_CALL),
        calls: false,
    };
    measure.goal(&callee.body)?;
    // The debugger shows the frame of whatever can call traced code.
    let hides_frame = !callee.name.hidden && (measure.calls || !callee.name.in_library);
    if hides_frame && simplifier.is_traced {
        return None;
    }
    simplifier.room = simplifier
        .room
        .saturating_sub(measure.size.saturating_sub(SIZE_OF_CALL));
    let mut operands = vec![None; callee.variable_count as usize];
    for (parameter, argument) in callee.inputs.iter().zip(&call.inputs) {
        operands[parameter.index()] = Some(*argument);
    }
    for (parameter, argument) in callee.outputs.iter().zip(&call.outputs) {
        operands[parameter.index()] = Some((*argument).into());
    }
    Some(simplifier.goal(
        &callee.body,
        &mut Origin::Inlined {
            callee: &callee,
            site: &call.site,
            operands,
        },
    ))
}

struct Measure {
    number: ProcedureNumber,
    size: usize,
    limit: usize,
    /// Whether it has a call that can return.
    calls: bool,
}

impl Measure {
    /// Gives up on a body that is too large, is recursive, or catches exceptions.
    fn goal(&mut self, goal: &Goal) -> Option<()> {
        match &goal.kind {
            GoalKind::Try(_) => return None,
            GoalKind::Leaf(Leaf::Call(call)) => {
                if matches!(call.callee, Callee::Procedure(number) if number == self.number) {
                    return None;
                }
                self.calls |= goal.can_succeed;
                self.size += SIZE_OF_CALL;
            }
            GoalKind::Conjunction(_) | GoalKind::IfThenElse(_) => {}
            _ => self.size += 1,
        }
        let mut fits = self.size <= self.limit;
        goal.subgoals(|part| fits = fits && self.goal(part).is_some());
        fits.then_some(())
    }
}

/// What a site of `callee` becomes when the call at `outer` is inlined.
pub(super) fn site_within(site: &Site, callee: &Procedure, outer: &Site) -> Site {
    let is_traced = outer.path.is_some();
    if is_traced || (callee.name.hidden && site.inlined.is_none()) {
        return outer.clone();
    }
    let call = InlinedFrame {
        callee: Rc::clone(&callee.name),
        line: outer.line,
        outer: outer.inlined.clone(),
    };
    Site {
        line: site.line,
        inlined: Some(append(site.inlined.as_deref(), call)),
        ..outer.clone()
    }
}

fn append(frames: Option<&InlinedFrame>, outermost: InlinedFrame) -> Rc<InlinedFrame> {
    Rc::new(match frames {
        None => outermost,
        Some(frame) => InlinedFrame {
            callee: Rc::clone(&frame.callee),
            line: frame.line,
            outer: Some(append(frame.outer.as_deref(), outermost)),
        },
    })
}
