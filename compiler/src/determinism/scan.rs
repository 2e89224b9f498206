//! Finds the functor tests with which a disjunct starts.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use vm_grammar::Term;

use super::knowledge::Knowledge;
use crate::goal::{Flow, Functor, Goal, GoalKind, IfThenElse, Scope, Unification, Value, Variable};
use crate::modes::show::clause_at;
use crate::program::{Clause, Purity};

/// The disjunct can only succeed if the variable, which is bound before it, has one of the functors.
pub(super) struct Test<'g> {
    pub variable: Variable,
    /// Each with the unification that tests for it.
    pub functors: SmallVec<[(&'g Functor, &'g Goal); 1]>,
}

impl Test<'_> {
    pub fn can_pass(&self, knowledge: &Knowledge) -> bool {
        self.functors
            .iter()
            .any(|(functor, _)| knowledge.allows(self.variable, functor))
    }
}

pub(super) struct Scanner<'a> {
    knowledge: &'a Knowledge,
    clauses: &'a [Clause],
    /// For each variable that the disjunct has bound so far: the outer variable that it equals, if any.
    sources: FxHashMap<Variable, Option<Variable>>,
    bound: Vec<Variable>,
    /// How many goals it has looked at.
    pub steps: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(knowledge: &'a Knowledge, clauses: &'a [Clause]) -> Self {
        Scanner {
            knowledge,
            clauses,
            sources: FxHashMap::default(),
            bound: Vec::new(),
            steps: 0,
        }
    }

    pub fn tests<'g>(&mut self, disjunct: &'g Goal) -> Vec<Test<'g>> {
        let mut tests = Vec::new();
        self.scan(disjunct, &mut tests);
        for variable in self.bound.drain(..) {
            self.sources.remove(&variable);
        }
        tests.sort_by_key(|test| test.variable);
        tests.dedup_by_key(|test| test.variable);
        tests
    }

    fn source(&self, variable: Variable) -> Option<Variable> {
        self.sources
            .get(&variable)
            .copied()
            .unwrap_or(Some(variable))
    }

    fn bind(&mut self, variable: Variable, source: Option<Variable>) {
        self.sources.insert(variable, source);
        self.bound.push(variable);
    }

    /// Returns whether the goal is all unifications, so that the search may go on past it.
    fn scan<'g>(&mut self, goal: &'g Goal, tests: &mut Vec<Test<'g>>) -> bool {
        self.steps += 1;
        match &goal.kind {
            GoalKind::Unify(unification) => {
                self.scan_unification(goal, unification, tests);
                true
            }
            GoalKind::Conjunction(goals) => goals.iter().all(|goal| self.scan(goal, tests)),
            GoalKind::Disjunction(goals) => self.scan_disjunction(goals, tests),
            GoalKind::IfThenElse(branches) if goal.purity == Purity::Pure => {
                self.scan_branches(branches, tests);
                false
            }
            GoalKind::Scope(
                Scope::Trace { .. } | Scope::PromiseEquivalentSolutions(_) | Scope::Arbitrary(_),
                _,
            ) => false,
            GoalKind::Scope(_, inner) => self.scan(inner, tests),
            GoalKind::Call(call) if goal.purity == Purity::Pure && self.is_in_a_head(goal) => {
                // Only a function can be called there, and its result comes last.
                call.arguments
                    .last()
                    .into_iter()
                    .for_each(|&result| self.bind(result, None));
                true
            }
            _ => false,
        }
    }

    /// An expression in a clause's head does not come "before" the head's other arguments.
    fn is_in_a_head(&self, goal: &Goal) -> bool {
        let span = goal.span;
        let holds =
            |argument: &Term| argument.span.start <= span.start && span.end <= argument.span.end;
        clause_at(self.clauses, span).is_some_and(|clause| clause.arguments.iter().any(holds))
    }

    fn scan_unification<'g>(
        &mut self,
        goal: &'g Goal,
        unification: &'g Unification,
        tests: &mut Vec<Test<'g>>,
    ) {
        match (unification.flow, &unification.value) {
            (Flow::Bind, Value::Variable(other)) => {
                self.bind(unification.variable, self.source(*other))
            }
            (Flow::Bind, _) => self.bind(unification.variable, None),
            (
                Flow::Match { .. },
                Value::Functor {
                    functor, arguments, ..
                },
            ) => {
                let source = self.source(unification.variable);
                let fields = source.and_then(|source| self.knowledge.fields(source, functor));
                for (position, &argument) in arguments.iter().enumerate() {
                    let field = fields.map(|fields| fields[position]);
                    self.bind(
                        argument,
                        field.filter(|&field| !self.knowledge.is_hole(field)),
                    );
                }
                tests.extend(source.map(|variable| Test {
                    variable,
                    functors: [(functor, goal)].into(),
                }));
            }
            _ => {}
        }
    }

    /// An if-then-else tests a variable if both its branches start by testing for one functor.
    fn scan_branches<'g>(&mut self, branches: &'g IfThenElse, tests: &mut Vec<Test<'g>>) {
        let (mut first, mut second) = (Vec::new(), Vec::new());
        self.scan(&branches.then, &mut first);
        self.scan(&branches.otherwise, &mut second);
        let key = |test: &Test<'g>| match test.functors[..] {
            [(functor, _)] => Some((test.variable, functor)),
            _ => None,
        };
        first.retain(|test| {
            key(test).is_some() && second.iter().any(|other| key(other) == key(test))
        });
        tests.append(&mut first);
    }

    /// A nested disjunction tests the variables that all its own disjuncts test.
    fn scan_disjunction<'g>(&mut self, goals: &'g [Goal], tests: &mut Vec<Test<'g>>) -> bool {
        let bound_before = self.bound.len();
        let mut common: Option<Vec<Test>> = None;
        let mut ruled_out = None;
        let mut goes_on = !goals.is_empty();
        for goal in goals {
            let mut own = Vec::new();
            let is_all_unifications = self.scan(goal, &mut own);
            // In an arm of a switch, the disjuncts for other arms are as good as gone.
            if let Some(position) = own.iter().position(|test| !test.can_pass(self.knowledge)) {
                ruled_out = Some(own.swap_remove(position));
                continue;
            }
            goes_on &= is_all_unifications;
            let Some(common) = &mut common else {
                common = Some(own);
                continue;
            };
            common.retain_mut(|test| {
                let same = own.iter().find(|other| other.variable == test.variable);
                same.map(|same| test.functors.extend_from_slice(&same.functors))
                    .is_some()
            });
        }
        for variable in &self.bound[bound_before..] {
            self.sources.insert(*variable, None);
        }
        tests.extend(common.unwrap_or_else(|| Vec::from_iter(ruled_out)));
        goes_on
    }
}
