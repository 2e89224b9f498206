//! Finds out what a procedure does with each input, which decides what is worth specialising on.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::MOST_IN_PROGRESS;
use crate::lower::Lowerer;
use crate::lowered::{
    Callee, Goal, GoalKind, Leaf, Operand, Procedure, ProcedureNumber, Test, Var,
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Interest {
    Unused,
    Read,
    /// If it is a closure, it is called. If it is a descriptor, it chooses code or makes another.
    Decisive,
}

/// The interest of each procedure in its inputs; none while that is being worked out.
#[derive(Default)]
pub(super) struct Interests {
    known: FxHashMap<ProcedureNumber, Option<Rc<[Interest]>>>,
    depth: usize,
}

impl Interests {
    /// `None` means that every input must be taken as decisive.
    pub(super) fn of(
        &mut self,
        lowerer: &mut Lowerer,
        number: ProcedureNumber,
    ) -> Option<Rc<[Interest]>> {
        if let Some(known) = self.known.get(&number) {
            return known.clone();
        }
        if lowerer.is_generic_comparison(number) || self.depth >= MOST_IN_PROGRESS {
            return None;
        }
        self.known.insert(number, None);
        self.depth += 1;
        let procedure = lowerer.procedure(number);
        let result = if procedure.trace.is_some() {
            vec![Interest::Read; procedure.inputs.len()].into()
        } else {
            Analysis::new(&procedure, &procedure.outputs).solve(self, lowerer, number)
        };
        self.depth -= 1;
        self.known.insert(number, Some(Rc::clone(&result)));
        Some(result)
    }
}

/// Which variables matter if the caller wants only these outputs.
pub(super) fn read_variables(procedure: &Procedure, outputs: &[Var]) -> Vec<bool> {
    if procedure.trace.is_some() {
        return vec![true; procedure.variable_count as usize];
    }
    let mut analysis = Analysis::new(procedure, outputs);
    while let Some((leaf, _)) = analysis.leaves.pop() {
        analysis.local_leaf(leaf);
    }
    analysis
        .levels
        .iter()
        .map(|&level| level != Interest::Unused)
        .collect()
}

struct Analysis<'a> {
    procedure: &'a Procedure,
    /// In the order of the text, each with whether it can return.
    leaves: Vec<(&'a Leaf, bool)>,
    levels: Vec<Interest>,
}

impl<'a> Analysis<'a> {
    fn new(procedure: &'a Procedure, outputs: &[Var]) -> Self {
        let levels = vec![Interest::Unused; procedure.variable_count as usize];
        let mut analysis = Self {
            procedure,
            leaves: Vec::new(),
            levels,
        };
        for &output in outputs {
            analysis.raise(output.into(), Interest::Read);
        }
        analysis.collect(&procedure.body);
        analysis
    }

    fn collect(&mut self, goal: &'a Goal) {
        match &goal.kind {
            GoalKind::Leaf(leaf) => self.leaves.push((leaf, goal.can_succeed || goal.can_fail)),
            GoalKind::Switch(switch) => self.raise(switch.value, Interest::Read),
            _ => {}
        }
        goal.subgoals(|part| self.collect(part));
    }

    fn raise(&mut self, operand: Operand, level: Interest) {
        if let Operand::Var(var) = operand {
            self.levels[var.index()] = self.levels[var.index()].max(level);
        }
    }

    fn inputs(&self) -> Rc<[Interest]> {
        self.procedure
            .inputs
            .iter()
            .map(|input| self.levels[input.index()])
            .collect()
    }

    /// Repeats the backward walk until recursive calls add nothing.
    fn solve(
        mut self,
        interests: &mut Interests,
        lowerer: &mut Lowerer,
        number: ProcedureNumber,
    ) -> Rc<[Interest]> {
        let leaves = std::mem::take(&mut self.leaves);
        loop {
            let (assumed, mut is_recursive) = (self.inputs(), false);
            for &(leaf, returns) in leaves.iter().rev() {
                let Some((callee, passed)) = self.passed_on(leaf).filter(|_| returns) else {
                    self.local_leaf(leaf);
                    continue;
                };
                is_recursive |= callee == number;
                let levels = if callee == number {
                    Some(Rc::clone(&assumed))
                } else {
                    interests.of(lowerer, callee)
                };
                for (index, &operand) in passed.iter().enumerate() {
                    let level = levels
                        .as_ref()
                        .and_then(|levels| levels.get(index).copied());
                    self.raise(operand, level.unwrap_or(Interest::Decisive));
                }
            }
            if !is_recursive || assumed == self.inputs() {
                return self.inputs();
            }
        }
    }

    /// The known procedure, if any, to which the leaf gives its operands.
    fn passed_on(&self, leaf: &'a Leaf) -> Option<(ProcedureNumber, &'a [Operand])> {
        match leaf {
            Leaf::Call(call) => match call.callee {
                Callee::Procedure(callee) => Some((callee, &call.inputs)),
                _ => None,
            },
            // A closure that is merely stored may be printed, with all that it holds.
            Leaf::Closure {
                closure,
                procedure,
                captured,
            } if self.levels[closure.index()] == Interest::Decisive => Some((*procedure, captured)),
            _ => None,
        }
    }

    fn local_leaf(&mut self, leaf: &Leaf) {
        let level = match leaf {
            Leaf::Assign(result, _) => self.levels[result.index()],
            Leaf::MakeType {
                descriptor: result, ..
            }
            | Leaf::TypeArgument {
                argument: result, ..
            } => match self.levels[result.index()] {
                Interest::Unused => Interest::Unused,
                _ => Interest::Decisive,
            },
            Leaf::Test(Test::Equal(..)) => Interest::Decisive,
            Leaf::Call(call) if matches!(call.callee, Callee::Method { .. }) => Interest::Decisive,
            Leaf::Call(call) => {
                if let Callee::Closure(closure) = call.callee {
                    self.raise(closure, Interest::Decisive);
                }
                Interest::Read
            }
            _ => Interest::Read,
        };
        leaf.inputs(|operand| self.raise(operand, level));
    }
}
