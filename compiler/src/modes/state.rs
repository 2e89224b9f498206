//! What is known at one point of a body, and the means to go back to an earlier point.

use vm_grammar::Span;

use super::aliases::{self, Aliases};
use super::descriptors::Descriptors;
use super::failure::{Barrier, Failure, Outcome, Problem};
use super::insts::{Inst, Insts};
use super::notes::Notes;
use crate::goal::{Variable, VariableName, Variables};
use crate::program::Type;

/// A unification that the insts show can never succeed.
#[derive(Clone, Copy)]
pub(super) struct Impossibility {
    pub span: Span,
    pub variable: Variable,
    pub have: Inst,
}

pub(super) struct State<'a> {
    pub insts: Insts<'a>,
    pub variables: Variables,
    pub is_reachable: bool,
    /// The variables of the enclosing `some` goals.
    pub quantified: Vec<Variable>,
    pub notes: Notes,
    pub descriptors: Descriptors,
    pub aliases: Aliases,
    pub impossibilities: Vec<Impossibility>,
    /// Every binding made so far, in any branch or attempt, for messages.
    pub history: Vec<(Variable, Span, Inst)>,
    /// Whether a term may be built with holes when nothing else can run.
    pub allows_holes: bool,
    /// Whether a conjunction got stuck that such a term might have helped.
    pub wants_holes: bool,
    /// The insts of the terms with holes whose unification is under way, from the outside in.
    pub unifying: Vec<Inst>,
    /// How many more goals may be tried before delayed compound goals stop being retried. Retries
    /// multiply with nesting, and this bounds the time that a faulty body can take.
    pub fuel: usize,
    slots: Vec<Slot>,
    trail: Vec<(Variable, Inst)>,
}

#[derive(Clone, Copy)]
struct Slot {
    inst: Inst,
    /// How many of the goals yet to run mention the variable. The caller counts as one.
    uses: u32,
    barrier: Option<(Barrier, Span)>,
}

const FRESH: Slot = Slot {
    inst: Inst::FREE,
    uses: 0,
    barrier: None,
};

#[derive(Clone, Copy)]
pub(super) struct Mark {
    trail: usize,
    pub descriptors: usize,
    pub aliases: usize,
    is_reachable: bool,
}

/// The start of an attempt, which if it fails must leave no findings behind either.
#[derive(Clone, Copy)]
pub(super) struct Attempt {
    pub mark: Mark,
    impossibilities: usize,
}

impl<'a> State<'a> {
    pub fn new(insts: Insts<'a>, variables: Variables) -> Self {
        State {
            insts,
            slots: vec![FRESH; variables.count()],
            fuel: 200_000 + 100 * variables.count(),
            variables,
            is_reachable: true,
            quantified: Vec::new(),
            notes: Notes::default(),
            descriptors: Descriptors::default(),
            aliases: Aliases::default(),
            impossibilities: Vec::new(),
            history: Vec::new(),
            allows_holes: false,
            wants_holes: false,
            unifying: Vec::new(),
            trail: Vec::new(),
        }
    }

    pub fn inst(&self, variable: Variable) -> Inst {
        self.slots[variable.index()].inst
    }

    pub fn insts_of(&self, variables: &[Variable]) -> Vec<Inst> {
        variables
            .iter()
            .map(|&variable| self.inst(variable))
            .collect()
    }

    /// Whether the variable, or some part of it, is free.
    pub fn has_free(&self, variable: Variable) -> bool {
        self.insts.has_free(self.inst(variable))
    }

    pub fn is_free(&self, variable: Variable) -> bool {
        self.inst(variable).is_free()
    }

    pub fn type_of(&self, variable: Variable) -> &Type {
        &self.variables[variable].value_type
    }

    pub fn set(&mut self, variable: Variable, inst: Inst) {
        let old = std::mem::replace(&mut self.slots[variable.index()].inst, inst);
        if old != inst {
            self.trail.push((variable, old));
        }
    }

    pub fn share(&mut self, variable: Variable) {
        self.set(variable, self.inst(variable).shared());
    }

    pub fn share_all(&mut self, variables: &[Variable]) {
        variables.iter().for_each(|&variable| self.share(variable));
    }

    /// Copies the value: it stays unique only if nothing needs the variable afterwards.
    pub fn copy(&mut self, variable: Variable) -> Inst {
        if self.is_live(variable) {
            self.share(variable);
        }
        self.inst(variable)
    }

    /// A new free variable, of the same type as the given one.
    pub fn fresh_like(&mut self, variable: Variable) -> Variable {
        self.fresh(
            self.variables[variable].span,
            self.type_of(variable).clone(),
        )
    }

    pub fn fresh(&mut self, span: Span, value_type: Type) -> Variable {
        self.slots.push(FRESH);
        self.variables
            .add_typed(VariableName::Temporary, span, value_type)
    }

    pub fn mark(&self) -> Mark {
        Mark {
            trail: self.trail.len(),
            descriptors: self.descriptors.mark(),
            aliases: self.aliases.mark(),
            is_reachable: self.is_reachable,
        }
    }

    pub fn undo(&mut self, mark: Mark) {
        for (variable, inst) in self.trail.drain(mark.trail..).rev() {
            self.slots[variable.index()].inst = inst;
        }
        self.descriptors.undo(mark.descriptors);
        self.aliases.undo(mark.aliases);
        self.is_reachable = mark.is_reachable;
    }

    pub fn changed_since(&self, mark: Mark) -> impl Iterator<Item = Variable> {
        self.trail[mark.trail..]
            .iter()
            .map(|&(variable, _)| variable)
    }

    pub fn attempt(&self) -> Attempt {
        Attempt {
            mark: self.mark(),
            impossibilities: self.impossibilities.len(),
        }
    }

    pub fn abandon(&mut self, attempt: Attempt) {
        self.undo(attempt.mark);

        self.impossibilities.truncate(attempt.impossibilities);
    }

    /// Whether anything after the current goal needs the variable.
    pub fn is_live(&self, variable: Variable) -> bool {
        self.slots[variable.index()].uses > 0
    }

    pub fn add_uses(&mut self, variables: &[Variable]) {
        for variable in variables {
            self.slots[variable.index()].uses += 1;
        }
    }

    pub fn remove_uses(&mut self, variables: &[Variable]) {
        for variable in variables {
            self.slots[variable.index()].uses -= 1;
        }
    }

    pub fn keeping_live<T>(
        &mut self,
        variables: &[Variable],
        run: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.add_uses(variables);
        let result = run(self);
        self.remove_uses(variables);
        result
    }

    /// Those of the variables that the goals outside need, and that could be bound further.
    pub fn bindable(&self, variables: &[Variable]) -> Vec<Variable> {
        let is_bindable =
            |&variable: &Variable| self.has_free(variable) && aliases::is_observed(self, variable);
        variables.iter().copied().filter(is_bindable).collect()
    }

    /// Runs the analysis of a goal that must not bind the variables.
    pub fn barring<T>(
        &mut self,
        variables: &[Variable],
        barrier: (Barrier, Span),
        run: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let earlier: Vec<_> = variables
            .iter()
            .map(|variable| self.slots[variable.index()].barrier.replace(barrier))
            .collect();
        let result = run(self);
        for (variable, barrier) in variables.iter().zip(earlier) {
            self.slots[variable.index()].barrier = barrier;
        }
        result
    }

    pub fn check_may_bind(&self, variable: Variable, span: Span) -> Outcome {
        match self.slots[variable.index()].barrier {
            Some((barrier, place)) => Err(Failure::new(
                span,
                variable,
                Problem::Barred(barrier, place),
            )),
            None => Ok(()),
        }
    }

    pub fn bind(&mut self, variable: Variable, inst: Inst, span: Span) -> Outcome {
        self.check_may_bind(variable, span)?;
        self.set(variable, inst);
        self.history.push((variable, span, inst));
        self.is_reachable &= inst != Inst::NOT_REACHED;
        Ok(())
    }
}
