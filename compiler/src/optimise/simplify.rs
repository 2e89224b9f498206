//! The forward walk that copies a body, while it propagates what it learns and drops the branches
//! that cannot be taken. Inlined bodies go through the same walk.

use std::rc::Rc;

use super::facts::{Fact, Facts};
use super::{Optimiser, comparisons, fold, inline, interest, specialise};
use crate::lower::Lowerer;
use crate::lowered::{
    Call, Callee, Case, Goal, GoalKind, Leaf, Operand, Procedure, ProcedureNumber, Selector, Site,
    Switch, Test, Try, Var,
};

pub(super) struct Simplifier<'a, 'p> {
    pub(super) optimiser: &'a mut Optimiser,
    pub(super) lowerer: &'a mut Lowerer<'p>,
    pub(super) facts: Facts,
    pub(super) is_traced: bool,
    /// How many more leaves inlining may add.
    pub(super) room: usize,
}

/// The body that is being copied.
pub(super) enum Origin<'a> {
    /// The procedure's own, whose variables keep their numbers. `read` says which are read.
    Own { read: &'a [bool] },
    /// The procedure's own, which has been simplified before.
    Again,
    /// A callee's, with what each of its variables has become.
    Inlined {
        callee: &'a Procedure,
        site: &'a Site,
        operands: Vec<Option<Operand>>,
    },
}

pub(super) fn procedure(
    optimiser: &mut Optimiser,
    lowerer: &mut Lowerer,
    number: ProcedureNumber,
) -> Procedure {
    let variant = optimiser.variants.get(number);
    let base = lowerer.procedure(variant.as_ref().map_or(number, |variant| variant.base));
    let mut simplifier = Simplifier::new(optimiser, lowerer, &base);
    let entry = specialise::entry(&mut simplifier, &base, variant.as_deref());
    let read = interest::read_variables(&base, &entry.outputs);
    let body = simplifier.goal(&base.body, &mut Origin::Own { read: &read });
    Procedure {
        name: Rc::clone(&base.name),
        model: base.model,
        inputs: entry.inputs,
        outputs: entry.outputs,
        variable_count: simplifier.facts.variable_count(),
        body: Goal::conjunction(entry.prologue.into_iter().chain([body])),
        trace: base.trace.clone(),
    }
}

pub(super) fn again(optimiser: &mut Optimiser, lowerer: &mut Lowerer, procedure: &mut Procedure) {
    let mut simplifier = Simplifier::new(optimiser, lowerer, procedure);
    procedure.body = simplifier.goal(&procedure.body, &mut Origin::Again);
    procedure.variable_count = simplifier.facts.variable_count();
}

impl<'a, 'p> Simplifier<'a, 'p> {
    fn new(
        optimiser: &'a mut Optimiser,
        lowerer: &'a mut Lowerer<'p>,
        procedure: &Procedure,
    ) -> Self {
        Self {
            facts: Facts::new(procedure.variable_count, optimiser.passes.propagate),
            is_traced: procedure.trace.is_some(),
            room: inline::ROOM,
            optimiser,
            lowerer,
        }
    }

    pub(super) fn goal(&mut self, goal: &Goal, origin: &mut Origin) -> Goal {
        match &goal.kind {
            GoalKind::Leaf(leaf) => self.leaf(leaf, goal, origin),
            GoalKind::Conjunction(parts) => {
                Goal::conjunction(parts.iter().map(|part| self.goal(part, origin)))
            }
            GoalKind::Disjunction(parts) => {
                Goal::disjunction(parts.iter().map(|part| self.branch(part, origin)).collect())
            }
            GoalKind::Switch(switch) => self.switch(switch, origin),
            GoalKind::IfThenElse(parts) => self.if_then_else(parts, origin),
            GoalKind::Commit(inner) => Goal::commit(self.goal(inner, origin)),
            GoalKind::Try(parts) => self.try_catch(parts, origin),
        }
    }

    fn branch(&mut self, goal: &Goal, origin: &mut Origin) -> Goal {
        let mark = self.facts.mark();
        let goal = self.goal(goal, origin);
        self.facts.forget_since(mark);
        goal
    }

    fn if_then_else(
        &mut self,
        [condition, then, otherwise]: &[Goal; 3],
        origin: &mut Origin,
    ) -> Goal {
        let mark = self.facts.mark();
        let condition = self.goal(condition, origin);
        let then = if condition.can_succeed {
            self.goal(then, origin)
        } else {
            Goal::fail()
        };
        if !condition.can_fail {
            return Goal::conjunction([condition, then]);
        }
        self.facts.forget_since(mark);
        // What the only branch that can succeed has learnt still holds afterwards.
        let otherwise = if then.can_succeed {
            self.branch(otherwise, origin)
        } else {
            self.goal(otherwise, origin)
        };
        if condition.is_fail() {
            otherwise
        } else {
            Goal::if_then_else(condition, then, otherwise)
        }
    }

    fn try_catch(&mut self, parts: &Try, origin: &mut Origin) -> Goal {
        let mark = self.facts.mark();
        let condition = self.goal(&parts.condition, origin);
        let then = if condition.can_succeed {
            self.goal(&parts.then, origin)
        } else {
            Goal::fail()
        };
        self.facts.forget_since(mark);
        let otherwise = self.branch(&parts.otherwise, origin);
        let exception = self.output(parts.exception, origin);
        let handler = self.branch(&parts.handler, origin);
        Goal::try_catch(Try {
            condition,
            then,
            otherwise,
            exception,
            handler,
        })
    }

    fn switch(&mut self, switch: &Switch, origin: &mut Origin) -> Goal {
        let value = self.input(switch.value, origin);
        if let Some(known) = self.facts.selector(value, &self.lowerer.statics) {
            return switch
                .arm_for(known)
                .map_or_else(Goal::fail, |goal| self.goal(goal, origin));
        }
        let mut cases = Vec::with_capacity(switch.cases.len());
        for case in &switch.cases {
            let mark = self.facts.mark();
            if let [only] = case.selectors[..] {
                self.facts.learn_selected(value, only);
            }
            cases.push(Case {
                selectors: case.selectors.clone(),
                goal: self.goal(&case.goal, origin),
            });
            self.facts.forget_since(mark);
        }
        let default = switch
            .default
            .as_ref()
            .map(|goal| self.branch(goal, origin));
        let switch = Switch {
            value,
            union: switch.union,
            cases,
            default,
        };
        match self.facts.about(value, &self.lowerer.statics) {
            Fact::Comparison(less, left, right) => {
                comparisons::switch_on_comparison(switch, less, left, right)
            }
            _ => Goal::switch(switch),
        }
    }

    fn leaf(&mut self, leaf: &Leaf, goal: &Goal, origin: &mut Origin) -> Goal {
        // The source of such a copy may be an output that its call no longer returns.
        if let (Leaf::Assign(target, _), Origin::Own { read }) = (leaf, &origin)
            && !read[target.index()]
        {
            return Goal::succeed();
        }
        let mut leaf = leaf.clone();
        let is_cell = matches!(leaf, Leaf::Build { .. });
        leaf.inputs_mut(|operand| {
            let resolved = self.input(*operand, origin);
            // In a cell, `Nothing` is a hole, so an I/O state needs some other word.
            let is_false_hole = is_cell && resolved == Operand::NOTHING && *operand != resolved;
            *operand = if is_false_hole {
                Operand::word(0)
            } else {
                resolved
            };
        });
        leaf.outputs_mut(|var| *var = self.output(*var, origin));
        if let Origin::Inlined {
            callee,
            site: outer,
            ..
        } = origin
        {
            match &mut leaf {
                Leaf::Call(call) => call.site = inline::site_within(&call.site, callee, outer),
                Leaf::Throw(_, site) => *site = inline::site_within(site, callee, outer),
                _ => {}
            }
        }
        match leaf {
            Leaf::Call(call) => self.call(*call, goal, origin),
            Leaf::Test(Test::Tag(value, union, tag)) => {
                self.test(value, Selector::Cell(tag), Test::Tag(value, union, tag))
            }
            leaf => fold::leaf(self, leaf, goal.model()),
        }
    }

    /// The test, or its outcome if that is known.
    pub(super) fn test(&mut self, value: Operand, selector: Selector, test: Test) -> Goal {
        if let Some(known) = self.facts.selector(value, &self.lowerer.statics) {
            return fold::outcome(known == selector);
        }
        self.facts.learn_selected(value, selector);
        Goal::leaf(Leaf::Test(test))
    }

    fn call(&mut self, mut call: Call, goal: &Goal, origin: &Origin) -> Goal {
        let was_direct = matches!(call.callee, Callee::Procedure(_));
        specialise::find_callee(self, &mut call);
        // A call that never returns is rarely made, and a callee's own calls have had their turn.
        if let Callee::Procedure(number) = call.callee
            && (goal.can_succeed || goal.can_fail)
            && (matches!(origin, Origin::Own { .. }) || !was_direct)
        {
            if let Some(test) = specialise::equality_with_constant(self, number, &call) {
                return fold::leaf(self, Leaf::Test(test), goal.model());
            }
            let is_read = |var: Var| match origin {
                Origin::Own { read } => read[var.index()],
                Origin::Again | Origin::Inlined { .. } => true,
            };
            let number = specialise::call(self, number, &mut call, is_read);
            call.callee = Callee::Procedure(number);
            if let Some(body) = inline::call(self, number, &call) {
                return body;
            }
        }
        let kind = GoalKind::Leaf(Leaf::Call(Box::new(call)));
        Goal { kind, ..*goal }
    }

    fn input(&mut self, operand: Operand, origin: &mut Origin) -> Operand {
        let renamed = match operand {
            Operand::Var(var) => self.rename(var, origin),
            constant => constant,
        };
        self.facts.resolve(renamed)
    }

    fn output(&mut self, var: Var, origin: &mut Origin) -> Var {
        self.rename(var, origin)
            .var()
            .expect("only inputs are replaced by constants")
    }

    fn rename(&mut self, var: Var, origin: &mut Origin) -> Operand {
        match origin {
            Origin::Own { .. } | Origin::Again => var.into(),
            Origin::Inlined { operands, .. } => {
                *operands[var.index()].get_or_insert_with(|| self.facts.new_variable().into())
            }
        }
    }

    pub(super) fn assign(&mut self, var: Var, value: impl Into<Operand>) -> Goal {
        let value = self.facts.resolve(value.into());
        self.facts.learn(var, Fact::Is(value));
        Goal::assign(var, value)
    }
}
