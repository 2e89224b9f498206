//! What is known about variables at one point of a procedure.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_machine::bytecode::Operation;

use crate::lowered::{CellTag, Constant, Operand, ProcedureNumber, Selector, Static, Statics, Var};

#[derive(Clone, Default)]
pub(super) enum Fact {
    #[default]
    Unknown,
    Is(Operand),
    /// A cell. The fields that are `Nothing`, or past the end, are unknown.
    Cell(CellTag, Rc<[Operand]>),
    Closure(ProcedureNumber, Rc<[Operand]>),
    /// The result of comparing two integers, whose order is this operation.
    Comparison(Operation, Operand, Operand),
}

pub(super) type Computation = (Operation, Operand, Operand);

enum Change {
    Replaced(Var, Fact),
    Computed(Computation),
}

/// Facts hold until the end of the branch in which they were learnt.
pub(super) struct Facts {
    current: Vec<Fact>,
    /// The variables that hold the results of operations.
    computed: FxHashMap<Computation, Var>,
    changes: Vec<Change>,
    enabled: bool,
}

impl Facts {
    pub(super) fn new(variable_count: u32, enabled: bool) -> Self {
        Self {
            current: vec![Fact::Unknown; variable_count as usize],
            computed: FxHashMap::default(),
            changes: Vec::new(),
            enabled,
        }
    }

    pub(super) fn variable_count(&self) -> u32 {
        self.current.len() as u32
    }

    pub(super) fn new_variable(&mut self) -> Var {
        self.current.push(Fact::Unknown);
        Var(self.variable_count() - 1)
    }

    pub(super) fn learn(&mut self, var: Var, fact: Fact) {
        if self.enabled {
            let old = std::mem::replace(&mut self.current[var.index()], fact);
            self.changes.push(Change::Replaced(var, old));
        }
    }

    /// The variable that already holds the result. If there is none, `result` will from now on.
    pub(super) fn earlier_result(&mut self, computation: Computation, result: Var) -> Option<Var> {
        let earlier = self.computed.get(&computation).copied();
        if self.enabled && earlier.is_none() {
            self.computed.insert(computation, result);
            self.changes.push(Change::Computed(computation));
        }
        earlier
    }

    /// Notes that a value has passed a test.
    pub(super) fn learn_selected(&mut self, value: Operand, selector: Selector) {
        let Operand::Var(var) = value else { return };
        match selector {
            Selector::Word(word) => self.learn(var, Fact::Is(Operand::word(word))),
            Selector::Cell(tag) => self.learn(var, Fact::Cell(tag, Rc::default())),
            Selector::String(_) => {}
        }
    }

    pub(super) fn mark(&self) -> usize {
        self.changes.len()
    }

    pub(super) fn forget_since(&mut self, mark: usize) {
        for change in self.changes.drain(mark..).rev() {
            match change {
                Change::Replaced(var, old) => self.current[var.index()] = old,
                Change::Computed(computation) => _ = self.computed.remove(&computation),
            }
        }
    }

    /// The constant or the earliest variable that the operand is known to equal.
    pub(super) fn resolve(&self, mut operand: Operand) -> Operand {
        while let Operand::Var(var) = operand
            && let Fact::Is(other) = self.current[var.index()]
        {
            operand = other;
        }
        operand
    }

    /// What is known of a resolved operand, with static data seen as if it had just been built.
    pub(super) fn about(&self, operand: Operand, statics: &Statics) -> Fact {
        let operands =
            |constants: &[Constant]| constants.iter().copied().map(Operand::from).collect();
        match operand {
            Operand::Var(var) => self.current[var.index()].clone(),
            Operand::Constant(Constant::Static(id)) => match statics.get(id) {
                Static::Cell(tag, fields) => Fact::Cell(*tag, operands(fields)),
                Static::Closure(procedure, captured) => {
                    Fact::Closure(*procedure, operands(captured))
                }
                Static::String(_) => Fact::Is(operand),
            },
            Operand::Constant(_) => Fact::Is(operand),
        }
    }

    /// The selector that a resolved operand is known to pass.
    pub(super) fn selector(&self, operand: Operand, statics: &Statics) -> Option<Selector> {
        match operand {
            Operand::Constant(constant) => statics.selector(constant),
            Operand::Var(var) => match self.current[var.index()] {
                Fact::Cell(tag, _) => Some(Selector::Cell(tag)),
                _ => None,
            },
        }
    }
}
