//! Tail recursion modulo construction. A procedure that puts the result of its recursive call in a
//! new cell becomes a loop, which builds the cell first and fills the field on its next round.
//!
//! The loop gets, for each such output, the cell whose field awaits it. The procedure itself
//! starts the loop with a cell of its own, and reads the result from that.

use std::rc::Rc;

use super::take_body;
use crate::lower::Lowerer;
use crate::lowered::{
    Call, Callee, CellTag, Goal, GoalKind, Leaf, Model, Operand, Procedure, ProcedureName,
    ProcedureNumber, Site, Var,
};

/// The field in which an output of the recursive call is stored.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Hole {
    tag: CellTag,
    field: u32,
}

/// An output that the loop stores and does not return.
struct Stored {
    position: usize,
    hole: Hole,
    parent: Var,
}

/// A recursive call at the end of a conjunction, followed only by the building of cells.
struct Ending {
    call_index: usize,
    /// For each output, where the call's result goes, unless it is returned as it is.
    holes: Vec<Option<Hole>>,
}

struct Rewriter {
    number: ProcedureNumber,
    helper: ProcedureNumber,
    outputs: Vec<Var>,
    stored: Vec<Stored>,
}

/// Turns the procedure into the start of a loop, and returns that loop.
pub(super) fn split(
    procedure: &mut Procedure,
    number: ProcedureNumber,
    lowerer: &mut Lowerer,
) -> Option<(ProcedureNumber, Procedure)> {
    if procedure.model == Model::Nondet || procedure.trace.is_some() || procedure.outputs.is_empty()
    {
        return None;
    }
    let mut rewriter = Rewriter {
        number,
        helper: number,
        outputs: procedure.outputs.clone(),
        stored: Vec::new(),
    };
    if !rewriter.find_holes(&procedure.body, &mut procedure.variable_count)
        || rewriter.stored.is_empty()
    {
        return None;
    }
    rewriter.helper = lowerer.reserve_number();
    let body = rewriter.rewrite(take_body(procedure));
    let mut helper = Procedure {
        body,
        ..procedure.clone()
    };
    helper
        .inputs
        .extend(rewriter.stored.iter().map(|stored| stored.parent));
    helper.outputs = rewriter.returned(&procedure.outputs);
    procedure.body = rewriter.start(&helper);
    procedure.name = Rc::new(ProcedureName {
        hidden: true,
        ..(*procedure.name).clone()
    });
    Some((rewriter.helper, helper))
}

fn parts(goal: &Goal) -> &[Goal] {
    match &goal.kind {
        GoalKind::Conjunction(parts) => parts,
        _ => std::slice::from_ref(goal),
    }
}

impl Rewriter {
    /// False if an output goes to different fields: then the recursion is over a tree, and shallow.
    fn find_holes(&mut self, goal: &Goal, variable_count: &mut u32) -> bool {
        let parts = parts(goal);
        if let Some(ending) = self.ending(parts) {
            for (position, hole) in ending.holes.into_iter().enumerate() {
                let Some(hole) = hole else { continue };
                match self
                    .stored
                    .iter()
                    .find(|stored| stored.position == position)
                {
                    Some(stored) if stored.hole != hole => return false,
                    Some(_) => {}
                    None => {
                        self.stored.push(Stored {
                            position,
                            hole,
                            parent: Var(*variable_count),
                        });
                        *variable_count += 1;
                    }
                }
            }
            return true;
        }
        let mut agree = true;
        match parts.last().map(|last| (last, &last.kind)) {
            Some((_, GoalKind::IfThenElse(branches))) => {
                agree = branches[1..]
                    .iter()
                    .all(|branch| self.find_holes(branch, variable_count));
            }
            Some((last, GoalKind::Switch(_))) => {
                last.subgoals(|arm| agree &= self.find_holes(arm, variable_count))
            }
            _ => {}
        }
        agree
    }

    fn ending(&self, parts: &[Goal]) -> Option<Ending> {
        let call_index = parts
            .iter()
            .rposition(|part| !matches!(part.kind, GoalKind::Leaf(Leaf::Build { .. })))?;
        let GoalKind::Leaf(Leaf::Call(call)) = &parts[call_index].kind else {
            return None;
        };
        if !matches!(call.callee, Callee::Procedure(callee) if callee == self.number) {
            return None;
        }
        let mut holes = vec![None; self.outputs.len()];
        for part in &parts[call_index + 1..] {
            let GoalKind::Leaf(Leaf::Build { cell, tag, fields }) = &part.kind else {
                return None;
            };
            for (field, value) in (0..).zip(fields) {
                let Some(position) = call
                    .outputs
                    .iter()
                    .position(|&result| value.var() == Some(result))
                else {
                    continue;
                };
                if *cell != self.outputs[position]
                    || holes[position].replace(Hole { tag: *tag, field }).is_some()
                {
                    return None;
                }
            }
        }
        let accounted_for = |position: usize| {
            holes[position].is_some() || call.outputs[position] == self.outputs[position]
        };
        (0..holes.len())
            .all(accounted_for)
            .then_some(Ending { call_index, holes })
    }

    fn returned(&self, outputs: &[Var]) -> Vec<Var> {
        let is_returned = |position: &usize| {
            self.stored
                .iter()
                .all(|stored| stored.position != *position)
        };
        (0..outputs.len())
            .filter(is_returned)
            .map(|position| outputs[position])
            .collect()
    }

    fn fill(&self, stored: &Stored) -> Goal {
        let (Hole { tag, field }, value) = (stored.hole, self.outputs[stored.position].into());
        Goal::leaf(Leaf::Fill {
            cell: stored.parent.into(),
            tag,
            field,
            value,
        })
    }

    fn rewrite(&self, goal: Goal) -> Goal {
        let mut parts = match goal.kind {
            GoalKind::Conjunction(parts) => parts,
            _ => vec![goal],
        };
        if let Some(ending) = self.ending(&parts) {
            return self.next_round(parts, &ending);
        }
        match parts
            .pop()
            .map(|last| (matches!(last.kind, GoalKind::Switch(_)), last))
        {
            Some((true, switch)) => parts.push(switch.rebuild_backwards(|arm| self.rewrite(arm))),
            Some((
                _,
                Goal {
                    kind: GoalKind::IfThenElse(branches),
                    ..
                },
            )) => {
                let [condition, then, otherwise] = *branches;
                parts.push(Goal::if_then_else(
                    condition,
                    self.rewrite(then),
                    self.rewrite(otherwise),
                ));
            }
            last => {
                parts.extend(last.map(|(_, last)| last));
                parts.extend(self.stored.iter().map(|stored| self.fill(stored)));
            }
        }
        Goal::conjunction(parts)
    }

    /// Moves the call after the cells, which are built with holes.
    fn next_round(&self, mut parts: Vec<Goal>, ending: &Ending) -> Goal {
        let mut last = parts.remove(ending.call_index);
        let GoalKind::Leaf(Leaf::Call(call)) = &mut last.kind else {
            unreachable!("an ending has a call")
        };
        for part in &mut parts[ending.call_index..] {
            if let GoalKind::Leaf(Leaf::Build { fields, .. }) = &mut part.kind {
                let is_result = |field: &&mut Operand| {
                    field.var().is_some_and(|var| call.outputs.contains(&var))
                };
                fields
                    .iter_mut()
                    .filter(is_result)
                    .for_each(|field| *field = Operand::NOTHING);
            }
        }
        for stored in &self.stored {
            if ending.holes[stored.position].is_some() {
                parts.push(self.fill(stored));
                call.inputs.push(self.outputs[stored.position].into());
            } else {
                call.inputs.push(stored.parent.into());
            }
        }
        call.callee = Callee::Procedure(self.helper);
        call.outputs = self.returned(&call.outputs);
        parts.push(last);
        Goal::conjunction(parts)
    }

    fn start(&self, helper: &Procedure) -> Goal {
        let call = Call {
            callee: Callee::Procedure(self.helper),
            inputs: helper.inputs.iter().map(|&input| input.into()).collect(),
            outputs: helper.outputs.clone(),
            site: Site {
                line: helper.name.line,
                ..Site::default()
            },
        };
        let builds = self
            .stored
            .iter()
            .map(|&Stored { hole, parent, .. }| Leaf::Build {
                cell: parent,
                tag: hole.tag,
                fields: (0..hole.field)
                    .map(|_| Operand::word(0))
                    .chain([Operand::NOTHING])
                    .collect(),
            });
        let reads = self.stored.iter().map(
            |&Stored {
                 position,
                 hole,
                 parent,
             }| Leaf::Read {
                cell: parent.into(),
                tag: hole.tag,
                fields: vec![(hole.field, self.outputs[position])],
            },
        );
        let call = Goal::leaf_with_model(Leaf::Call(Box::new(call)), helper.model);
        Goal::conjunction(
            builds
                .map(Goal::leaf)
                .chain([call])
                .chain(reads.map(Goal::leaf)),
        )
    }
}
