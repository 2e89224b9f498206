//! Proves type class constraints, and learns types from their functional dependencies.

use vm_grammar::Span;

use super::candidates::Candidate;
use super::solver::{Slot, Solver};
use crate::program::{ClassId, Constraint, InstanceId, ModuleId, Program};

/// Instances normally shrink a constraint. This stops those that do not.
const DEEPEST_PROOF: usize = 200;

/// That some types are in a class.
#[derive(Clone)]
pub(super) struct Fact {
    pub class: ClassId,
    pub arguments: Vec<Slot>,
}

#[derive(Clone)]
pub(super) struct Obligation {
    pub fact: Fact,
    pub span: Span,
    /// What demands it. `None` if a declaration does.
    pub source: Option<Candidate>,
}

#[derive(Default)]
pub(super) struct Constraints {
    pub obligations: Vec<Obligation>,
    /// Closed under superclasses.
    pub assumptions: Vec<Fact>,
}

pub(super) struct Prover<'s, 'a> {
    program: &'a Program,
    module: ModuleId,
    solver: &'s mut Solver<'a>,
    obligations: &'s mut Vec<Obligation>,
    assumptions: &'s mut Vec<Fact>,
}

impl<'s, 'a> Prover<'s, 'a> {
    pub fn new(solver: &'s mut Solver<'a>, constraints: &'s mut Constraints) -> Self {
        let Constraints {
            obligations,
            assumptions,
        } = constraints;
        Self {
            program: solver.program,
            module: solver.module,
            solver,
            obligations,
            assumptions,
        }
    }

    pub fn require(&mut self, obligation: Obligation) {
        self.obligations.push(obligation);
    }

    pub fn assume(&mut self, fact: Fact) {
        self.assumptions.push(fact.clone());
        for superclass in self.superclasses(&fact) {
            self.assume(superclass);
        }
    }

    pub fn superclasses(&mut self, fact: &Fact) -> Vec<Fact> {
        self.facts(
            &self.program.class(fact.class).superclasses,
            &fact.arguments,
        )
    }

    /// What remains of the obligations after using every assumption and instance that applies.
    /// It always starts from the obligations as stated, since types may have become known.
    pub fn unproved(&mut self) -> Vec<Obligation> {
        let mut unproved = Vec::new();
        for obligation in self.obligations.clone() {
            let mut remaining = Vec::new();
            self.reduce(&obligation.fact, &mut Vec::new(), &mut remaining);
            unproved.extend(
                remaining
                    .into_iter()
                    .map(|fact| Obligation { fact, ..obligation }),
            );
        }
        unproved
    }

    fn reduce(&mut self, fact: &Fact, ancestors: &mut Vec<Fact>, remaining: &mut Vec<Fact>) {
        self.improve_from_known(fact);
        let is_assumed = (0..self.assumptions.len()).any(|index| {
            self.assumptions[index].class == fact.class
                && self.is_same_fact(&self.assumptions[index].clone(), fact)
        });
        if is_assumed
            || ancestors
                .iter()
                .any(|ancestor| self.is_same_fact(ancestor, fact))
        {
            return;
        }
        let positions: Vec<_> = (0..fact.arguments.len()).collect();
        let instances = self.program.find_instances(self.module, fact.class);
        let found = instances
            .into_iter()
            .find_map(|id| Some((id, self.match_instance(id, fact, &positions)?)));
        let Some((id, types)) = found.filter(|_| ancestors.len() < DEEPEST_PROOF) else {
            return remaining.push(fact.clone());
        };
        ancestors.push(fact.clone());
        for premise in self.facts(&self.program.instance(id).constraints, &types) {
            self.reduce(&premise, ancestors, remaining);
        }
        ancestors.pop();
    }

    pub fn is_same_fact(&mut self, left: &Fact, right: &Fact) -> bool {
        left.class == right.class
            && left
                .arguments
                .iter()
                .zip(&right.arguments)
                .all(|(&left, &right)| self.solver.are_equal(left, right))
    }

    /// The instance's type variables, if it covers the fact's arguments at those positions.
    fn match_instance(
        &mut self,
        id: InstanceId,
        fact: &Fact,
        positions: &[usize],
    ) -> Option<Vec<Slot>> {
        let instance = self.program.instance(id);
        let mark = self.solver.mark();
        let types = self.solver.unknowns(instance.variables.len());
        let unifies = positions.iter().all(|&position| {
            let pattern = self.solver.import(&instance.arguments[position], &types);
            self.solver.unify(pattern, fact.arguments[position])
        });
        if unifies && !self.solver.has_learnt_since(mark) {
            return Some(types);
        }
        self.solver.undo(mark);
        None
    }

    pub fn improve_obligations(&mut self) {
        let is_dependent = |obligation: &Obligation| self.has_dependencies(obligation.fact.class);
        if !self.obligations.iter().any(is_dependent) {
            return;
        }
        let mut facts: Vec<_> = self
            .unproved()
            .into_iter()
            .map(|obligation| obligation.fact)
            .collect();
        let mut index = 0;
        while let Some(fact) = facts.get(index).cloned() {
            facts[..index]
                .iter()
                .for_each(|earlier| self.improve_from(&fact, earlier));
            facts.extend(self.superclasses(&fact));
            index += 1;
        }
    }

    fn has_dependencies(&self, class: ClassId) -> bool {
        let class = self.program.class(class);
        !class.dependencies.is_empty()
            || class
                .superclasses
                .iter()
                .any(|superclass| self.has_dependencies(superclass.class))
    }

    /// Where a dependency's domain agrees with an assumption or an instance, so must its range.
    fn improve_from_known(&mut self, fact: &Fact) {
        if !self.has_dependencies(fact.class) {
            return;
        }
        self.assumptions
            .clone()
            .iter()
            .for_each(|assumption| self.improve_from(fact, assumption));
        for dependency in &self.program.class(fact.class).dependencies {
            for id in self.program.find_instances(self.module, fact.class) {
                let Some(types) = self.match_instance(id, fact, &dependency.domain) else {
                    continue;
                };
                for &position in &dependency.range {
                    let determined = self
                        .solver
                        .import(&self.program.instance(id).arguments[position], &types);
                    self.solver.unify(determined, fact.arguments[position]);
                }
            }
        }
        self.superclasses(fact)
            .iter()
            .for_each(|superclass| self.improve_from_known(superclass));
    }

    fn improve_from(&mut self, fact: &Fact, other: &Fact) {
        if fact.class != other.class {
            return;
        }
        for dependency in &self.program.class(fact.class).dependencies {
            if dependency.domain.iter().all(|&position| {
                self.solver
                    .are_equal(fact.arguments[position], other.arguments[position])
            }) {
                for &position in &dependency.range {
                    self.solver
                        .unify(fact.arguments[position], other.arguments[position]);
                }
            }
        }
    }

    pub fn obligations_hold(&mut self) -> bool {
        self.unproved().is_empty()
    }

    pub fn show(&self, fact: &Fact) -> String {
        let arguments: Vec<_> = fact
            .arguments
            .iter()
            .map(|&argument| self.solver.show(argument))
            .collect();
        format!(
            "{}({})",
            self.program.class(fact.class).name,
            arguments.join(", ")
        )
    }

    pub fn facts(&mut self, constraints: &[Constraint], types: &[Slot]) -> Vec<Fact> {
        let fact = |constraint: &Constraint| Fact {
            class: constraint.class,
            arguments: self.solver.import_all(&constraint.arguments, types),
        };
        constraints.iter().map(fact).collect()
    }
}
