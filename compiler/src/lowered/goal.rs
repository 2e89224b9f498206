//! Structured goals, with constructors that work out how each can end.

use serde::{Deserialize, Serialize};

use super::{Leaf, Model, Operand, Selector, Union, Var};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Goal {
    pub kind: GoalKind,
    /// Whether it can fail before its first solution.
    pub can_fail: bool,
    pub can_succeed: bool,
    /// Whether it pushes choices that it does not cut.
    pub nondet: bool,
}

/// A negation is an if-then-else, and so is a disjunction that needs only one solution.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum GoalKind {
    Leaf(Leaf),
    /// Succeeds if empty. No part is a conjunction, and only the last may be unable to succeed.
    Conjunction(Vec<Goal>),
    /// Fails if empty. Otherwise it has at least two parts, and is nondet.
    Disjunction(Vec<Goal>),
    Switch(Box<Switch>),
    /// Condition, then, else. The condition may be nondet, and what it binds may be read later.
    IfThenElse(Box<[Goal; 3]>),
    /// The first solution of a nondet goal.
    Commit(Box<Goal>),
    Try(Box<Try>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Switch {
    pub value: Operand,
    /// The value's union; none for numbers, characters and strings.
    pub union: Option<Union>,
    pub cases: Vec<Case>,
    /// For values that no case selects. None if there can be no such value.
    pub default: Option<Goal>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Case {
    pub selectors: Vec<Selector>,
    pub goal: Goal,
}

/// Runs `condition`, which is not nondet, then one of the other goals, outside the handler's reach.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Try {
    pub condition: Goal,
    pub then: Goal,
    pub otherwise: Goal,
    /// Bound to the thrown `univ` in `handler`.
    pub exception: Var,
    pub handler: Goal,
}

impl Switch {
    pub fn arms(&self) -> impl Iterator<Item = &Goal> {
        self.cases
            .iter()
            .map(|case| &case.goal)
            .chain(&self.default)
    }

    /// The goal for a value that passes this selector.
    pub fn arm_for(&self, known: Selector) -> Option<&Goal> {
        let case = self
            .cases
            .iter()
            .find(|case| case.selectors.contains(&known));
        case.map(|case| &case.goal).or(self.default.as_ref())
    }
}

/// Defines the walk over subgoals once, for shared and for mutable goals.
macro_rules! subgoals {
    ($(#[$meaning:meta])* $name:ident $(, $mutable:tt)?) => {
        $(#[$meaning])*
        pub fn $name<'a>(&'a $($mutable)? self, mut visit: impl FnMut(&'a $($mutable)? Goal)) {
            match &$($mutable)? self.kind {
                GoalKind::Leaf(_) => {}
                GoalKind::Conjunction(goals) | GoalKind::Disjunction(goals) => {
                    goals.into_iter().for_each(visit)
                }
                GoalKind::Switch(switch) => {
                    let Switch { cases, default, .. } = &$($mutable)? **switch;
                    let arms = cases.into_iter().map(|case| &$($mutable)? case.goal);
                    arms.chain(default).for_each(visit)
                }
                GoalKind::IfThenElse(goals) => (&$($mutable)? **goals).into_iter().for_each(visit),
                GoalKind::Commit(goal) => visit(goal),
                GoalKind::Try(parts) => {
                    let Try { condition, then, otherwise, handler, .. } = &$($mutable)? **parts;
                    [condition, then, otherwise, handler].into_iter().for_each(visit)
                }
            }
        }
    };
}

impl Goal {
    pub fn model(&self) -> Model {
        match (self.nondet, self.can_fail) {
            (true, _) => Model::Nondet,
            (false, true) => Model::Semidet,
            (false, false) => Model::Det,
        }
    }

    pub fn succeed() -> Goal {
        Goal::conjunction(Vec::new())
    }

    pub fn fail() -> Goal {
        let kind = GoalKind::Disjunction(Vec::new());
        Goal {
            kind,
            can_fail: true,
            can_succeed: false,
            nondet: false,
        }
    }

    pub fn is_succeed(&self) -> bool {
        matches!(&self.kind, GoalKind::Conjunction(goals) if goals.is_empty())
    }

    pub fn is_fail(&self) -> bool {
        matches!(&self.kind, GoalKind::Disjunction(goals) if goals.is_empty())
    }

    /// A leaf whose behaviour follows from its kind: a test can fail, and a throw cannot succeed.
    pub fn leaf(leaf: Leaf) -> Goal {
        let can_fail = matches!(leaf, Leaf::Test(_));
        let can_succeed = !matches!(leaf, Leaf::Throw(..));
        Goal {
            kind: GoalKind::Leaf(leaf),
            can_fail,
            can_succeed,
            nondet: false,
        }
    }

    /// A call or a primitive.
    pub fn leaf_with_model(leaf: Leaf, model: Model) -> Goal {
        Goal {
            can_fail: model != Model::Det,
            nondet: model == Model::Nondet,
            ..Goal::leaf(leaf)
        }
    }

    pub fn assign(var: Var, value: impl Into<Operand>) -> Goal {
        Goal::leaf(Leaf::Assign(var, value.into()))
    }

    pub fn conjunction(parts: impl IntoIterator<Item = Goal>) -> Goal {
        let mut goals = Vec::new();
        let (mut can_fail, mut can_succeed, mut nondet) = (false, true, false);
        for part in parts {
            can_fail |= part.can_fail;
            can_succeed &= part.can_succeed;
            nondet |= part.nondet;
            match part.kind {
                GoalKind::Conjunction(inner) if goals.is_empty() => goals = inner,
                GoalKind::Conjunction(inner) => goals.extend(inner),
                _ => goals.push(part),
            }
            if !can_succeed {
                break;
            }
        }
        if goals.len() == 1 {
            return goals.remove(0);
        }
        Goal {
            kind: GoalKind::Conjunction(goals),
            can_fail,
            can_succeed,
            nondet,
        }
    }

    /// All solutions of each part in turn.
    pub fn disjunction(mut parts: Vec<Goal>) -> Goal {
        parts.retain(|part| !part.is_fail());
        if parts.len() <= 1 {
            return parts.pop().unwrap_or_else(Goal::fail);
        }
        Goal {
            can_fail: parts.iter().all(|part| part.can_fail),
            can_succeed: parts.iter().any(|part| part.can_succeed),
            nondet: true,
            kind: GoalKind::Disjunction(parts),
        }
    }

    pub fn switch(switch: Switch) -> Goal {
        let can_fail = switch.arms().any(|arm| arm.can_fail);
        let can_succeed = switch.arms().any(|arm| arm.can_succeed);
        let nondet = switch.arms().any(|arm| arm.nondet);
        Goal {
            can_fail,
            can_succeed,
            nondet,
            kind: GoalKind::Switch(Box::new(switch)),
        }
    }

    pub fn if_then_else(condition: Goal, then: Goal, otherwise: Goal) -> Goal {
        if !condition.can_fail || otherwise.is_fail() {
            return Goal::conjunction([condition, then]);
        }
        let then = if condition.can_succeed {
            then
        } else {
            Goal::fail()
        };
        let condition = if condition.can_succeed {
            condition
        } else {
            Goal::commit(condition)
        };
        Goal {
            can_fail: (condition.can_succeed && then.can_fail) || otherwise.can_fail,
            can_succeed: then.can_succeed || otherwise.can_succeed,
            nondet: condition.nondet || then.nondet || otherwise.nondet,
            kind: GoalKind::IfThenElse(Box::new([condition, then, otherwise])),
        }
    }

    pub fn commit(goal: Goal) -> Goal {
        if !goal.nondet {
            return goal;
        }
        Goal {
            can_fail: goal.can_fail,
            can_succeed: goal.can_succeed,
            nondet: false,
            kind: GoalKind::Commit(Box::new(goal)),
        }
    }

    pub fn try_catch(mut parts: Try) -> Goal {
        parts.condition = Goal::commit(parts.condition);
        let (succeeds, fails) = (parts.condition.can_succeed, parts.condition.can_fail);
        if !succeeds {
            parts.then = Goal::fail();
        }
        if !fails {
            parts.otherwise = Goal::fail();
        }
        let arms = [
            (succeeds, &parts.then),
            (fails, &parts.otherwise),
            (true, &parts.handler),
        ];
        let any = |test: fn(&Goal) -> bool| arms.iter().any(|&(reached, arm)| reached && test(arm));
        Goal {
            can_fail: any(|arm| arm.can_fail),
            can_succeed: any(|arm| arm.can_succeed),
            nondet: any(|arm| arm.nondet),
            kind: GoalKind::Try(Box::new(parts)),
        }
    }

    subgoals!(
        /// Visits the direct subgoals, in the order of the text.
        subgoals
    );

    subgoals!(
        /// The same, for a change that leaves how each can end as it is.
        subgoals_mut,
        mut
    );

    /// Replaces the direct subgoals, the last in the text first.
    pub fn rebuild_backwards(self, mut change: impl FnMut(Goal) -> Goal) -> Goal {
        let mut change_all = |goals: Vec<Goal>| {
            let mut changed: Vec<Goal> = goals.into_iter().rev().map(&mut change).collect();
            changed.reverse();
            changed
        };
        match self.kind {
            GoalKind::Leaf(_) => self,
            GoalKind::Conjunction(parts) => Goal::conjunction(change_all(parts)),
            GoalKind::Disjunction(parts) => Goal::disjunction(change_all(parts)),
            GoalKind::Switch(mut switch) => {
                let cases = switch.cases.iter_mut().map(|case| &mut case.goal);
                for arm in cases.chain(&mut switch.default).rev() {
                    *arm = change(std::mem::replace(arm, Goal::succeed()));
                }
                Goal::switch(*switch)
            }
            GoalKind::IfThenElse(parts) => {
                let [condition, then, otherwise] = *parts;
                let (otherwise, then) = (change(otherwise), change(then));
                Goal::if_then_else(change(condition), then, otherwise)
            }
            GoalKind::Commit(inner) => Goal::commit(change(*inner)),
            GoalKind::Try(parts) => Goal::try_catch(Try {
                handler: change(parts.handler),
                exception: parts.exception,
                otherwise: change(parts.otherwise),
                then: change(parts.then),
                condition: change(parts.condition),
            }),
        }
    }

    /// The parts of a conjunction, or else the goal alone.
    pub fn conjuncts(&self) -> &[Goal] {
        match &self.kind {
            GoalKind::Conjunction(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn into_conjuncts(self) -> Vec<Goal> {
        match self.kind {
            GoalKind::Conjunction(parts) => parts,
            _ => vec![self],
        }
    }

    /// The branches of the switch or if-then-else that the goal ends with, if it does.
    pub fn last_branches(&self) -> Vec<&Goal> {
        match self.conjuncts().last().map(|last| &last.kind) {
            Some(GoalKind::IfThenElse(parts)) => parts[1..].iter().collect(),
            Some(GoalKind::Switch(switch)) => switch.arms().collect(),
            _ => Vec::new(),
        }
    }

    /// Replaces those branches, the last in the text first.
    pub fn rebuild_last_branches(self, mut change: impl FnMut(Goal) -> Goal) -> Goal {
        let mut parts = self.into_conjuncts();
        let last = parts.pop().map(|last| match last.kind {
            GoalKind::IfThenElse(branches) => {
                let [condition, then, otherwise] = *branches;
                let otherwise = change(otherwise);
                Goal::if_then_else(condition, change(then), otherwise)
            }
            GoalKind::Switch(_) => last.rebuild_backwards(change),
            _ => last,
        });
        Goal::conjunction(parts.into_iter().chain(last))
    }

    /// Visits every leaf, in the order of the text.
    pub fn leaves<'a>(&'a self, visit: &mut impl FnMut(&'a Leaf)) {
        match &self.kind {
            GoalKind::Leaf(leaf) => visit(leaf),
            _ => self.subgoals(|goal| goal.leaves(visit)),
        }
    }
}
