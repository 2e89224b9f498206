//! Runs lowered procedures in the plainest way, with a continuation for each success.

use std::ops::ControlFlow::{self, Break, Continue};

use vm_machine::bytecode::{Operation, OperationKind};

use crate::lowered::{Call, Callee, Goal, GoalKind, Leaf, Operand, Procedure, Selector, Test};

const MOST_GOALS: usize = 3000;

#[derive(Debug, PartialEq)]
pub(super) enum Escape {
    /// To the commit with this number.
    Cut(usize),
    Thrown(u64),
    TooLong,
}

/// `Continue` asks for the next solution.
type Search = ControlFlow<Escape>;
type Frame = [u64];
type Then<'a, 'b> = &'a mut dyn FnMut(&mut Reference<'b>, &mut Frame) -> Search;

pub(super) struct Reference<'a> {
    pub(super) program: &'a [Procedure],
    /// The values that each internal event shows.
    pub(super) events: Vec<Vec<u64>>,
    pub(super) cells: Vec<Vec<u64>>,
    pub(super) goals_run: usize,
}

fn value(frame: &Frame, operand: Operand) -> u64 {
    match operand {
        Operand::Var(var) => frame[var.index()],
        Operand::Constant(constant) => constant.word().unwrap(),
    }
}

fn values(frame: &Frame, operands: &[Operand]) -> Vec<u64> {
    operands.iter().map(|&each| value(frame, each)).collect()
}

impl<'a> Reference<'a> {
    /// Gives `then` the outputs of each solution.
    pub(super) fn procedure(
        &mut self,
        number: usize,
        inputs: &[u64],
        then: Then<'_, 'a>,
    ) -> Search {
        let procedure = &self.program[number];
        let mut frame = vec![0; procedure.variable_count as usize];
        frame[..inputs.len()].copy_from_slice(inputs);
        self.goal(&procedure.body, &mut frame, &mut |this, frame| {
            let outputs = procedure.outputs.iter().map(|var| frame[var.index()]);
            then(this, &mut outputs.collect::<Vec<_>>())
        })
    }

    fn once(&mut self, goal: &Goal, frame: &mut Frame) -> ControlFlow<Escape, bool> {
        let mark = self.goals_run + 1;
        match self.goal(goal, frame, &mut |_, _| Break(Escape::Cut(mark))) {
            Continue(()) => Continue(false),
            Break(escape) if escape == Escape::Cut(mark) => Continue(true),
            Break(escape) => Break(escape),
        }
    }

    fn all(&mut self, goals: &[Goal], frame: &mut Frame, then: Then<'_, 'a>) -> Search {
        match goals.split_first() {
            None => then(self, frame),
            Some((first, rest)) => {
                self.goal(first, frame, &mut |this, frame| this.all(rest, frame, then))
            }
        }
    }

    fn goal(&mut self, goal: &Goal, frame: &mut Frame, then: Then<'_, 'a>) -> Search {
        self.goals_run += 1;
        match &goal.kind {
            _ if self.goals_run > MOST_GOALS => Break(Escape::TooLong),
            GoalKind::Leaf(Leaf::Call(call)) => self.call(call, frame, then),
            GoalKind::Leaf(Leaf::Throw(exception, _)) => {
                Break(Escape::Thrown(value(frame, *exception)))
            }
            GoalKind::Leaf(leaf) if self.leaf(leaf, frame) => then(self, frame),
            GoalKind::Leaf(_) => Continue(()),
            GoalKind::Conjunction(parts) => self.all(parts, frame, then),
            GoalKind::Disjunction(parts) => parts
                .iter()
                .try_for_each(|part| self.goal(part, frame, then)),
            GoalKind::Switch(switch) => {
                let selector = Selector::Word(value(frame, switch.value));
                let case = switch
                    .cases
                    .iter()
                    .find(|case| case.selectors.contains(&selector));
                self.goal(
                    case.map(|case| &case.goal)
                        .or(switch.default.as_ref())
                        .unwrap(),
                    frame,
                    then,
                )
            }
            GoalKind::IfThenElse(parts) => {
                let mut succeeded = false;
                self.goal(&parts[0], frame, &mut |this, frame| {
                    succeeded = true;
                    this.goal(&parts[1], frame, then)
                })?;
                if succeeded {
                    Continue(())
                } else {
                    self.goal(&parts[2], frame, then)
                }
            }
            GoalKind::Commit(inner) => {
                if self.once(inner, frame)? {
                    then(self, frame)
                } else {
                    Continue(())
                }
            }
            GoalKind::Try(parts) => match self.once(&parts.condition, frame) {
                Continue(true) => self.goal(&parts.then, frame, then),
                Continue(false) => self.goal(&parts.otherwise, frame, then),
                Break(Escape::Thrown(exception)) => {
                    frame[parts.exception.index()] = exception;
                    self.goal(&parts.handler, frame, then)
                }
                Break(escape) => Break(escape),
            },
        }
    }

    fn call(&mut self, call: &Call, frame: &mut Frame, then: Then<'_, 'a>) -> Search {
        let mut words = match call.callee {
            Callee::Procedure(number) => vec![u64::from(number.0)],
            Callee::Closure(closure) => self.cells[value(frame, closure) as usize].clone(),
            Callee::Method { .. } => unreachable!("no method is generated"),
        };
        words.extend(values(frame, &call.inputs));
        self.procedure(words[0] as usize, &words[1..], &mut |this, outputs| {
            for (var, output) in call.outputs.iter().zip(outputs) {
                frame[var.index()] = *output;
            }
            then(this, frame)
        })
    }

    fn leaf(&mut self, leaf: &Leaf, frame: &mut Frame) -> bool {
        match leaf {
            Leaf::Assign(var, operand) => frame[var.index()] = value(frame, *operand),
            Leaf::Test(Test::Equal(left, right)) => {
                return value(frame, *left) == value(frame, *right);
            }
            Leaf::Build { cell, fields, .. } => {
                frame[cell.index()] = self.cells.len() as u64;
                self.cells.push(values(frame, fields));
            }
            Leaf::Closure {
                closure,
                procedure,
                captured,
            } => {
                frame[closure.index()] = self.cells.len() as u64;
                self.cells
                    .push([vec![u64::from(procedure.0)], values(frame, captured)].concat());
            }
            Leaf::Read { cell, fields, .. } => {
                for &(field, var) in fields {
                    frame[var.index()] = self.cells[value(frame, *cell) as usize][field as usize];
                }
            }
            Leaf::Primitive {
                name,
                inputs,
                outputs,
                ..
            } => {
                let (operation, inputs) = (Operation::named(name).unwrap(), values(frame, inputs));
                let result = operation.evaluate(inputs[0], inputs[1]).unwrap();
                if operation.kind() == OperationKind::Test {
                    return result == 1;
                }
                frame[outputs[0].index()] = result;
            }
            Leaf::Event(_, site) => {
                let shown = site.visible.as_deref().unwrap().iter();
                self.events
                    .push(shown.map(|&var| frame[var as usize]).collect());
            }
            other => unreachable!("{other:?} is not generated"),
        }
        true
    }
}
