//! Which variables are bound at a point of an ordered body, and so what a goal's outputs are.

use crate::goal::{Body, Goal, Lambda, Variable};
use crate::modes::{Notes, Role, role};
use crate::program::{Mode, Program};

pub(super) struct Bindings<'a> {
    program: &'a Program,
    notes: &'a Notes,
    is_bound: Vec<bool>,
    trail: Vec<Variable>,
}

impl<'a> Bindings<'a> {
    /// The state on entry to a body with these modes.
    pub fn new(program: &'a Program, notes: &'a Notes, body: &Body, modes: &[Mode]) -> Self {
        let is_bound = vec![false; body.variables.count()];
        let mut bindings = Bindings {
            program,
            notes,
            is_bound,
            trail: Vec::new(),
        };
        bindings.bind_inputs(&body.head, modes);
        bindings
    }

    fn bind_inputs(&mut self, parameters: &[Variable], modes: &[Mode]) {
        for (&parameter, mode) in parameters.iter().zip(modes) {
            if role(self.program, mode) != Role::Out {
                self.bind(parameter);
            }
        }
    }

    pub fn enter_lambda(&mut self, lambda: &Lambda) {
        self.bind_inputs(&lambda.parameters, &lambda.modes);
    }

    pub fn bind(&mut self, variable: Variable) {
        if !std::mem::replace(&mut self.is_bound[variable.index()], true) {
            self.trail.push(variable);
        }
    }

    pub fn is_bound(&self, variable: Variable) -> bool {
        self.is_bound[variable.index()]
    }

    /// Moves to the point after the goal.
    pub fn pass(&mut self, goal: &Goal) {
        goal.nonlocals
            .iter()
            .for_each(|&variable| self.bind(variable));
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo(&mut self, mark: usize) {
        for variable in self.trail.drain(mark..) {
            self.is_bound[variable.index()] = false;
        }
    }

    /// The variables that the goal, starting here, binds for others.
    pub fn outputs(&self, goal: &Goal) -> impl Iterator<Item = Variable> {
        goal.nonlocals
            .iter()
            .copied()
            .filter(|variable| !self.is_bound[variable.index()])
    }

    pub fn has_outputs(&self, goal: &Goal) -> bool {
        self.outputs(goal).next().is_some()
            || !self.notes.filled.is_empty()
                && goal
                    .nonlocals
                    .iter()
                    .any(|variable| self.notes.filled.contains(variable))
    }
}
