//! Proves type class constraints, and learns types from their functional dependencies.

use smallvec::{SmallVec, smallvec};
use vm_grammar::Span;

use super::candidates::Candidate;
use super::solver::{Slot, Solver};
use crate::program::{ClassId, Constraint, InstanceId, ModuleId, Program};

/// Instances normally shrink a constraint. This stops those that do not.
const DEEPEST_PROOF: usize = 200;
/// How many distinct facts one proof, or the superclasses of one fact, may come to.
const MOST_FACTS: usize = 1000;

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

#[derive(Default)]
struct Proof {
    /// One that is met again needs no second proof, even inside its own.
    met: Vec<Fact>,
    remaining: Vec<Fact>,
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
        let mut implied = self.with_superclasses(fact);
        self.assumptions.append(&mut implied);
    }

    /// The fact, and once each all that its superclasses imply at any remove.
    fn with_superclasses(&mut self, fact: Fact) -> Vec<Fact> {
        let mut facts = vec![fact];
        let mut next = 0;
        while next < facts.len() && facts.len() < MOST_FACTS {
            for superclass in self.superclasses(&facts[next]) {
                if !is_among(self.solver, &superclass, &facts) {
                    facts.push(superclass);
                }
            }
            next += 1;
        }
        facts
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
        for index in 0..self.obligations.len() {
            let obligation = self.obligations[index].clone();
            let mut proof = Proof::default();
            self.reduce(&obligation.fact, 0, &mut proof);
            let remaining = proof.remaining.into_iter();
            unproved.extend(remaining.map(|fact| Obligation { fact, ..obligation }));
        }
        unproved
    }

    fn reduce(&mut self, fact: &Fact, depth: usize, proof: &mut Proof) {
        self.improve_from_known(fact);
        if is_among(self.solver, fact, self.assumptions) || is_among(self.solver, fact, &proof.met)
        {
            return;
        }
        proof.met.push(fact.clone());
        let positions: Vec<_> = (0..fact.arguments.len()).collect();
        let mut instances = self
            .program
            .find_instances(self.module, fact.class)
            .into_iter();
        let found = instances.find_map(|id| Some((id, self.match_instance(id, fact, &positions)?)));
        let Some((id, types)) =
            found.filter(|_| depth < DEEPEST_PROOF && proof.met.len() < MOST_FACTS)
        else {
            return proof.remaining.push(fact.clone());
        };
        for premise in self.facts(&self.program.instance(id).constraints, &types) {
            self.reduce(&premise, depth + 1, proof);
        }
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
        let mut facts: Vec<Fact> = Vec::new();
        for obligation in self.unproved() {
            for fact in self.with_superclasses(obligation.fact) {
                facts
                    .iter()
                    .for_each(|earlier| self.improve_from(&fact, earlier));
                if !is_among(self.solver, &fact, &facts) {
                    facts.push(fact);
                }
            }
        }
    }

    /// Whether the class, or any superclass of it, has a functional dependency.
    fn has_dependencies(&self, class: ClassId) -> bool {
        let mut classes: SmallVec<[ClassId; 8]> = smallvec![class];
        let mut next = 0;
        while let Some(&id) = classes.get(next) {
            let class = self.program.class(id);
            if !class.dependencies.is_empty() {
                return true;
            }
            for superclass in &class.superclasses {
                if !classes.contains(&superclass.class) {
                    classes.push(superclass.class);
                }
            }
            next += 1;
        }
        false
    }

    fn improve_from_known(&mut self, fact: &Fact) {
        if self.has_dependencies(fact.class) {
            for implied in self.with_superclasses(fact.clone()) {
                self.apply_dependencies(&implied);
            }
        }
    }

    /// Where a dependency's domain agrees with an assumption or an instance, so must its range.
    fn apply_dependencies(&mut self, fact: &Fact) {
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

pub(super) fn is_among(solver: &mut Solver, fact: &Fact, known: &[Fact]) -> bool {
    known
        .iter()
        .filter(|other| other.class == fact.class)
        .any(|other| {
            let mut pairs = other.arguments.iter().zip(&fact.arguments);
            pairs.all(|(&left, &right)| solver.are_equal(left, right))
        })
}
