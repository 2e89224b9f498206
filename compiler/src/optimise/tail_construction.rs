//! Tail recursion modulo construction. A procedure that puts the result of its recursive call in a
//! new cell becomes a loop, which builds the cell first and fills the field on its next round.
//!
//! The loop gets, for each such output, the cell whose field awaits it. The procedure itself makes
//! the first round, and returns the first cell.

use super::take_body;
use crate::lower::Lowerer;
use crate::lowered::{
    Callee, CellTag, Goal, GoalKind, Leaf, Model, Operand, Procedure, ProcedureNumber, Var,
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

impl Stored {
    /// The goals that build a parent with nothing but the hole, and that read `output` from it.
    fn catcher(&self, output: Var) -> [Goal; 2] {
        let (cell, Hole { tag, field }) = (self.parent, self.hole);
        let mut fields = vec![Operand::word(0); field as usize];
        fields.push(Operand::NOTHING);
        let read = Leaf::Read {
            cell: cell.into(),
            tag,
            fields: vec![(field, output)],
        };
        [Leaf::Build { cell, tag, fields }, read].map(Goal::leaf)
    }
}

/// A recursive call at the end of a conjunction, followed only by the building of cells.
struct Ending {
    call_index: usize,
    /// For each output, where the call's result goes, unless it is returned as it is.
    holes: Vec<Option<Hole>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Round {
    First,
    Later,
}

struct Rewriter {
    number: ProcedureNumber,
    helper: ProcedureNumber,
    outputs: Vec<Var>,
    stored: Vec<Stored>,
}

/// Turns the procedure into the first round of a loop, and returns that loop.
pub(super) fn split(
    procedure: &mut Procedure,
    number: ProcedureNumber,
    lowerer: &mut Lowerer,
) -> Option<(ProcedureNumber, Procedure)> {
    if procedure.model == Model::Nondet || procedure.trace.is_some() {
        return None;
    }
    let mut rewriter = Rewriter {
        number,
        helper: number,
        outputs: procedure.outputs.clone(),
        stored: Vec::new(),
    };
    rewriter.stored = rewriter.find_stored(procedure)?;
    if rewriter.stored.is_empty() {
        return None;
    }
    procedure.variable_count += rewriter.stored.len() as u32;
    rewriter.helper = lowerer.reserve_number();
    let body = take_body(procedure);
    let mut helper = Procedure {
        body: rewriter.rewrite(body.clone(), Round::Later),
        ..procedure.clone()
    };
    helper
        .inputs
        .extend(rewriter.stored.iter().map(|stored| stored.parent));
    helper.outputs = rewriter.returned(&procedure.outputs);
    procedure.body = rewriter.rewrite(body, Round::First);
    Some((rewriter.helper, helper))
}

impl Rewriter {
    fn is_recursive_call(&self, leaf: &Leaf) -> bool {
        matches!(leaf, Leaf::Call(call) if matches!(call.callee, Callee::Procedure(callee) if callee == self.number))
    }

    /// None if the recursion cannot be a loop.
    fn find_stored(&self, procedure: &Procedure) -> Option<Vec<Stored>> {
        let (mut endings, mut recursive_calls) = (Vec::new(), 0);
        self.find_endings(&procedure.body, &mut endings);
        procedure
            .body
            .leaves(&mut |leaf| recursive_calls += usize::from(self.is_recursive_call(leaf)));
        // Any other recursion is over a tree. That is shallow, and holes would stay open for long.
        if recursive_calls != endings.len() {
            return None;
        }
        let mut stored = Vec::new();
        for position in 0..procedure.outputs.len() {
            let mut holes = endings.iter().filter_map(|ending| ending.holes[position]);
            let Some(hole) = holes.next() else { continue };
            if holes.any(|other| other != hole) {
                return None;
            }
            let parent = Var(procedure.variable_count + stored.len() as u32);
            stored.push(Stored {
                position,
                hole,
                parent,
            });
        }
        Some(stored)
    }

    fn find_endings(&self, goal: &Goal, endings: &mut Vec<Ending>) {
        endings.extend(self.ending(goal.conjuncts()));
        for branch in goal.last_branches() {
            self.find_endings(branch, endings);
        }
    }

    fn ending(&self, parts: &[Goal]) -> Option<Ending> {
        let call_index = parts
            .iter()
            .rposition(|part| !matches!(part.kind, GoalKind::Leaf(Leaf::Build { .. })))?;
        let call = match &parts[call_index].kind {
            GoalKind::Leaf(leaf @ Leaf::Call(call)) if self.is_recursive_call(leaf) => call,
            _ => return None,
        };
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

    fn rewrite(&self, goal: Goal, round: Round) -> Goal {
        match self.ending(goal.conjuncts()) {
            Some(ending) if round == Round::Later || ending.holes.iter().any(Option::is_some) => {
                self.next_round(goal.into_conjuncts(), &ending, round)
            }
            _ if !goal.last_branches().is_empty() => {
                goal.rebuild_last_branches(|branch| self.rewrite(branch, round))
            }
            _ if round == Round::First => goal,
            _ => Goal::conjunction(
                [goal]
                    .into_iter()
                    .chain(self.stored.iter().map(|stored| self.fill(stored))),
            ),
        }
    }

    /// Moves the call after the cells, which are built with holes.
    fn next_round(&self, mut parts: Vec<Goal>, ending: &Ending, round: Round) -> Goal {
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
        let mut afterwards = Vec::new();
        for stored in &self.stored {
            let (position, parent) = (stored.position, stored.parent);
            let (output, has_cell) = (self.outputs[position], ending.holes[position].is_some());
            call.inputs
                .push(if has_cell { output } else { parent }.into());
            match (round, has_cell) {
                (Round::Later, true) => parts.push(self.fill(stored)),
                // This output has no cell yet, so the loop gets one that serves only to catch it.
                (Round::First, false) => {
                    let [build, read] = stored.catcher(output);
                    parts.push(build);
                    afterwards.push(read);
                }
                _ => {}
            }
        }
        call.callee = Callee::Procedure(self.helper);
        call.outputs = self.returned(&call.outputs);
        Goal::conjunction(parts.into_iter().chain([last]).chain(afterwards))
    }
}
