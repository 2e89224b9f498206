//! Switch detection: turns disjunctions into switches, from the outside in.
//!
//! An arm is just its disjuncts, visited with the knowledge of which functors the variable has.
//! That knowledge is what then removes the tests from them, and prunes nested disjunctions.

use std::rc::Rc;

use vm_grammar::{Span, Symbol};

use super::candidates::{Disjuncts, Plan, Planner};
use super::knowledge::Knowledge;
use super::scan::{Scanner, Test};
use crate::goal::{
    Arm, Flow, Functor, Goal, GoalKind, Scope, Switch, Unification, Value, Variable, VariableName,
    Variables, flatten_conjunction,
};
use crate::modes::{Insts, Note, Notes, Ordered};
use crate::program::{Clause, PredicateId, Program, Type, TypeVariable};

pub(super) fn detect(program: &Program, predicate: PredicateId, ordered: &mut Ordered) {
    let mut detector = Detector {
        fuel: 2_000_000 + 20 * ordered.body.variables.count(),
        program,
        clauses: program.clauses(predicate),
        variables: &mut ordered.body.variables,
        type_variables: &mut ordered.body.type_variables,
        notes: &mut ordered.notes,
        knowledge: Knowledge::default(),
    };
    detector.visit(&mut ordered.body.goal, None);
}

struct Detector<'a> {
    program: &'a Program,
    clauses: &'a [Clause],
    variables: &'a mut Variables,
    type_variables: &'a mut Vec<Symbol>,
    notes: &'a mut Notes,
    knowledge: Knowledge,
    /// How many more goals may be looked at before disjunctions are left as they are. Copying
    /// disjuncts into arms can multiply a body's size, and hoisting looks at them again and again.
    fuel: usize,
}

impl Detector<'_> {
    fn visit(&mut self, goal: &mut Goal, required: Option<Variable>) {
        self.fuel = self.fuel.saturating_sub(1);
        match &mut goal.kind {
            GoalKind::Conjunction(goals) => {
                goals.iter_mut().for_each(|goal| self.visit(goal, None));
                flatten_conjunction(goal);
            }
            GoalKind::Disjunction(goals) if !goals.is_empty() => {
                let (disjuncts, mark) = (std::mem::take(goals), self.knowledge.mark());
                if let Some(Note::Entry(insts)) = self.notes.of(goal) {
                    for &(variable, inst) in insts {
                        self.knowledge.update(variable, |facts| facts.inst = inst);
                    }
                }
                *goal = self.disjunction(disjuncts, goal.span, required);
                self.knowledge.undo(mark);
            }
            GoalKind::Scope(
                Scope::RequireCompleteSwitch(variable) | Scope::RequireSwitchArms(variable, _),
                inner,
            ) => {
                self.visit(inner, Some(*variable));
            }
            GoalKind::Scope(_, inner) => self.visit(inner, required),
            GoalKind::Unify(Unification {
                variable,
                value: Value::Variable(source),
                flow: Flow::Bind,
            }) => {
                self.knowledge.copy(*source, *variable);
            }
            GoalKind::Unify(Unification {
                flow: Flow::Match { .. },
                ..
            }) => self.deconstruction(goal),
            _ => goal.for_each_child_mut(&mut |child| self.branch(child)),
        }
    }

    fn branch(&mut self, goal: &mut Goal) {
        let mark = self.knowledge.mark();
        self.visit(goal, None);
        self.knowledge.undo(mark);
    }

    /// Spares a deconstruction the work that a switch or a hoisted deconstruction has done.
    fn deconstruction(&mut self, goal: &mut Goal) {
        let GoalKind::Unify(Unification {
            variable,
            value:
                Value::Functor {
                    functor,
                    arguments,
                    existential_types,
                    ..
                },
            flow,
        }) = &mut goal.kind
        else {
            return;
        };
        match self.knowledge.functors(*variable) {
            Some(known) if !known.contains(functor) => {
                return goal.kind = GoalKind::Disjunction(Vec::new());
            }
            Some([_]) => *flow = Flow::Match { can_fail: false },
            _ => return,
        }
        let fields = self
            .knowledge
            .fields(*variable, functor)
            .unwrap_or_default();
        let mut pairs: Vec<_> = fields
            .iter()
            .copied()
            .zip(arguments.iter().copied())
            .collect();
        pairs.retain(|&(field, _)| !self.knowledge.is_hole(field));
        for &(field, argument) in &pairs {
            self.knowledge.copy(field, argument);
        }
        // The types that an existential constructor holds must be unpacked in each disjunct.
        if pairs.len() == arguments.len() && existential_types.is_empty() {
            let assign = |(field, argument)| {
                Goal::with_flow(argument, Value::Variable(field), Flow::Bind, goal.span)
            };
            goal.kind = GoalKind::Conjunction(pairs.into_iter().map(assign).collect());
        }
    }

    fn disjunction(
        &mut self,
        mut disjuncts: Vec<Goal>,
        span: Span,
        required: Option<Variable>,
    ) -> Goal {
        if let [only] = &mut disjuncts[..] {
            self.visit(only, required);
            return only.take();
        }
        match self.plan(&disjuncts, required) {
            Plan::Prune { can_pass } => {
                let mut can_pass = can_pass.into_iter();
                disjuncts.retain(|_| can_pass.next() == Some(true));
                self.disjunction(disjuncts, span, required)
            }
            Plan::Leave => {
                disjuncts
                    .iter_mut()
                    .for_each(|disjunct| self.branch(disjunct));
                Goal::with_purity_of_parts(GoalKind::Disjunction(disjuncts), span)
            }
            Plan::Hoist {
                variable,
                example,
                can_fail,
            } => {
                let common = self.hoist(variable, *example, can_fail);
                let rest = self.disjunction(disjuncts, span, required);
                let mut goal = Goal::conjunction(vec![common, rest], span);
                flatten_conjunction(&mut goal);
                goal
            }
            Plan::Switch {
                variable,
                arms,
                missing,
            } => {
                let (arms, others) = self.arms(variable, arms, disjuncts);
                let switch = self.switch(variable, arms, missing, span);
                self.with_others(switch, others, span)
            }
        }
    }

    fn plan(&mut self, disjuncts: &[Goal], required: Option<Variable>) -> Plan {
        let mut scanner = Scanner::new(&self.knowledge, self.clauses);
        let tests: Vec<_> = disjuncts.iter().map(|goal| scanner.tests(goal)).collect();
        self.fuel = self.fuel.saturating_sub(scanner.steps);
        let can_pass = |own: &Vec<Test>| own.iter().all(|test| test.can_pass(&self.knowledge));
        if !tests.iter().all(can_pass) {
            return Plan::Prune {
                can_pass: tests.iter().map(can_pass).collect(),
            };
        }
        if self.fuel == 0 {
            return Plan::Leave;
        }
        let planner = Planner {
            program: self.program,
            variables: self.variables,
            knowledge: &self.knowledge,
            required,
        };
        planner.plan(&tests).unwrap_or(Plan::Leave)
    }

    /// Makes the deconstruction that all the disjuncts share, with variables of its own.
    fn hoist(&mut self, variable: Variable, mut common: Goal, can_fail: bool) -> Goal {
        let GoalKind::Unify(unification) = &mut common.kind else {
            return common;
        };
        (unification.variable, unification.flow) = (variable, Flow::Match { can_fail });
        let Value::Functor {
            functor,
            arguments,
            existential_types,
            ..
        } = &mut unification.value
        else {
            return common;
        };
        for existential in existential_types {
            *existential = Type::Variable(TypeVariable(self.type_variables.len() as u32));
            self.type_variables.push(Symbol::new("T"));
        }
        let insts = Insts {
            program: self.program,
        }
        .arguments(self.knowledge.inst(variable), functor, arguments.len());
        for (position, argument) in arguments.iter_mut().enumerate() {
            let original = self.variables[*argument].clone();
            *argument = self.variables.add_typed(
                VariableName::Temporary,
                original.span,
                original.value_type,
            );
            if let Some(insts) = &insts {
                self.knowledge
                    .update(*argument, |facts| facts.inst = insts[position]);
            }
        }
        self.knowledge.update(variable, |facts| {
            facts.functors = Some(Rc::new([functor.clone()]));
            facts.fields = Some(arguments[..].into());
        });
        common
    }

    /// Deals the disjuncts out to the arms, and gives back those that belong to none.
    fn arms(
        &mut self,
        variable: Variable,
        plan: Vec<(Vec<Functor>, Disjuncts)>,
        mut disjuncts: Vec<Goal>,
    ) -> (Vec<Arm>, Vec<Goal>) {
        let mut takers = vec![0; disjuncts.len()];
        plan.iter()
            .flat_map(|(_, own)| own)
            .for_each(|&index| takers[index] += 1);
        let is_left: Vec<bool> = takers.iter().map(|&count| count == 0).collect();
        let mut arms = Vec::with_capacity(plan.len());
        for (functors, indexes) in plan {
            let own = indexes.iter().map(|&index| {
                takers[index] -= 1;
                if takers[index] == 0 {
                    disjuncts[index].take()
                } else {
                    disjuncts[index].clone()
                }
            });
            let own: Vec<Goal> = own.collect();
            let (mark, span) = (self.knowledge.mark(), own[0].span);
            self.knowledge
                .update(variable, |facts| facts.functors = Some(functors[..].into()));
            arms.push(Arm {
                functors,
                goal: self.disjunction(own, span, None),
            });
            self.knowledge.undo(mark);
        }
        let others = disjuncts
            .into_iter()
            .zip(is_left)
            .filter(|(_, is_left)| *is_left);
        (arms, others.map(|(disjunct, _)| disjunct).collect())
    }

    fn switch(
        &mut self,
        variable: Variable,
        mut arms: Vec<Arm>,
        missing: Option<Vec<Functor>>,
        span: Span,
    ) -> Goal {
        // A switch goes by the bits of a float, and the two zeros differ in those.
        if let Some(arm) = arms
            .iter_mut()
            .find(|arm| arm.functors.contains(&Functor::Float(0)))
        {
            arm.functors.push(Functor::Float((-0.0f64).to_bits()));
        }
        let can_fail = missing.as_ref().is_none_or(|missing| !missing.is_empty());
        let note = missing
            .filter(|_| can_fail)
            .map(|missing| self.notes.add(Note::Missing(missing)));
        Goal {
            note,
            ..Goal::with_purity_of_parts(
                GoalKind::Switch(Switch {
                    variable,
                    can_fail,
                    arms,
                }),
                span,
            )
        }
    }

    /// The switch is tried first, and then the disjuncts that are not part of it.
    fn with_others(&mut self, switch: Goal, others: Vec<Goal>, span: Span) -> Goal {
        if others.is_empty() {
            return switch;
        }
        let mark = self.knowledge.mark();
        let rest = self.disjunction(others, span, None);
        self.knowledge.undo(mark);
        let mut disjuncts = vec![switch];
        match rest.kind {
            GoalKind::Disjunction(goals) => disjuncts.extend(goals),
            _ => disjuncts.push(rest),
        }
        Goal::with_purity_of_parts(GoalKind::Disjunction(disjuncts), span)
    }
}
