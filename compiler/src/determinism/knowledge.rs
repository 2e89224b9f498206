//! What the enclosing switches and insts say about variables, during switch detection.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::goal::{Functor, Variable};
use crate::modes::Inst;

#[derive(Clone)]
pub(super) struct Facts {
    pub inst: Inst,
    /// The functors of the switch arm that we are in.
    pub functors: Option<Rc<[Functor]>>,
    /// The variables into which a deconstruction that was moved out of a disjunction put its fields.
    pub fields: Option<Rc<[Variable]>>,
}

#[derive(Default)]
pub(super) struct Knowledge {
    facts: FxHashMap<Variable, Facts>,
    trail: Vec<(Variable, Option<Facts>)>,
}

impl Knowledge {
    fn get(&self, variable: Variable) -> Option<&Facts> {
        self.facts.get(&variable)
    }

    pub fn inst(&self, variable: Variable) -> Inst {
        self.get(variable).map_or(Inst::GROUND, |facts| facts.inst)
    }

    pub fn functors(&self, variable: Variable) -> Option<&[Functor]> {
        self.get(variable)?.functors.as_deref()
    }

    pub fn allows(&self, variable: Variable, functor: &Functor) -> bool {
        self.functors(variable)
            .is_none_or(|functors| functors.contains(functor))
    }

    pub fn fields(&self, variable: Variable, functor: &Functor) -> Option<&[Variable]> {
        self.get(variable)?
            .fields
            .as_deref()
            .filter(|_| self.allows(variable, functor))
    }

    /// Whether a field was a hole when it was read, so that it may have been filled since.
    pub fn is_hole(&self, field: Variable) -> bool {
        self.inst(field).is_free()
    }

    pub fn update(&mut self, variable: Variable, change: impl FnOnce(&mut Facts)) {
        let earlier = self.get(variable).cloned();
        let nothing = Facts {
            inst: Inst::GROUND,
            functors: None,
            fields: None,
        };
        change(self.facts.entry(variable).or_insert(nothing));
        self.trail.push((variable, earlier));
    }

    pub fn copy(&mut self, source: Variable, target: Variable) {
        if let Some(known) = self.get(source).cloned() {
            self.update(target, |facts| *facts = known);
        }
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo(&mut self, mark: usize) {
        for (variable, earlier) in self.trail.drain(mark..).rev() {
            match earlier {
                Some(facts) => self.facts.insert(variable, facts),
                None => self.facts.remove(&variable),
            };
        }
    }
}
