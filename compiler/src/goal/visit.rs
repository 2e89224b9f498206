//! Walks over the parts of a goal.

use super::{Goal, GoalKind, Scope, Unification, Value, Variable};

/// Defines each walk twice, for shared and for mutable goals, so that the two cannot differ.
macro_rules! walks {
    ($visibility:vis $children:ident, $variables:ident $(, $mutable:tt)?) => {
        impl Goal {
            /// Visits the goals directly inside this one, a lambda's body included.
            $visibility fn $children<'a>(
                &'a $($mutable)? self,
                visit: &mut impl FnMut(&'a $($mutable)? Goal),
            ) {
                match &$($mutable)? self.kind {
                    GoalKind::Conjunction(goals) | GoalKind::Disjunction(goals) => {
                        for goal in goals {
                            visit(goal);
                        }
                    }
                    GoalKind::Switch(switch) => {
                        for arm in &$($mutable)? switch.arms {
                            visit(&$($mutable)? arm.goal);
                        }
                    }
                    GoalKind::IfThenElse(branches) => {
                        visit(&$($mutable)? branches.condition);
                        visit(&$($mutable)? branches.then);
                        visit(&$($mutable)? branches.otherwise);
                    }
                    GoalKind::Try(branches) => {
                        visit(&$($mutable)? branches.condition);
                        visit(&$($mutable)? branches.then);
                        if let Some(otherwise) = &$($mutable)? branches.otherwise {
                            visit(otherwise);
                        }
                        visit(&$($mutable)? branches.handler);
                    }
                    GoalKind::Negation(goal) | GoalKind::Scope(_, goal) => visit(goal),
                    GoalKind::Unify(Unification { value: Value::Lambda(lambda), .. }) => {
                        visit(&$($mutable)? lambda.goal);
                    }
                    _ => {}
                }
            }

            /// Visits the variables that this goal itself mentions, and not those of its children.
            $visibility fn $variables(
                &$($mutable)? self,
                visit: &mut impl FnMut(&$($mutable)? Variable),
            ) {
                let mut visit_all = |variables: &$($mutable)? [Variable]| {
                    for variable in variables {
                        visit(variable);
                    }
                };
                let (single, list) = match &$($mutable)? self.kind {
                    GoalKind::Unify(Unification { variable, value, .. }) => {
                        visit_all(walks!(@slice variable $($mutable)?));
                        match value {
                            Value::Variable(other) | Value::Coerce(other) => (Some(other), None),
                            Value::Functor { arguments, .. }
                            | Value::Named { arguments, .. } => (None, Some(arguments)),
                            Value::Closure(call) => (None, Some(&$($mutable)? call.arguments)),
                            Value::Lambda(lambda) => (None, Some(&$($mutable)? lambda.parameters)),
                        }
                    }
                    GoalKind::Call(call) => (None, Some(&$($mutable)? call.arguments)),
                    GoalKind::ClosureCall(call) => {
                        (Some(&$($mutable)? call.closure), Some(&$($mutable)? call.arguments))
                    }
                    GoalKind::NamedCall { arguments, .. } => (None, Some(arguments)),
                    GoalKind::Switch(switch) => (Some(&$($mutable)? switch.variable), None),
                    GoalKind::Try(branches) => (Some(&$($mutable)? branches.exception), None),
                    GoalKind::HasType(variable, _)
                    | GoalKind::Scope(
                        Scope::RequireCompleteSwitch(variable)
                        | Scope::RequireSwitchArms(variable, _),
                        _,
                    ) => (Some(variable), None),
                    GoalKind::Scope(
                        Scope::PromiseEquivalentSolutions(variables)
                        | Scope::PromiseEquivalentSolutionSets(variables)
                        | Scope::Arbitrary(variables),
                        _,
                    ) => (None, Some(variables)),
                    _ => (None, None),
                };
                if let Some(variable) = single {
                    visit_all(walks!(@slice variable $($mutable)?));
                }
                if let Some(variables) = list {
                    visit_all(variables);
                }
            }
        }
    };
    (@slice $variable:ident) => { std::slice::from_ref($variable) };
    (@slice $variable:ident mut) => { std::slice::from_mut($variable) };
}

walks!(pub for_each_child, for_each_own_variable);
walks!(pub(crate) for_each_child_mut, for_each_own_variable_mut, mut);

impl Goal {
    /// Visits this goal, and then all those inside it.
    pub(crate) fn for_each_goal<'a>(&'a self, visit: &mut impl FnMut(&'a Goal)) {
        visit(self);
        self.for_each_child(&mut |child| child.for_each_goal(visit));
    }

    /// Visits every occurrence of a variable, at any depth.
    pub fn for_each_variable(&self, visit: &mut impl FnMut(&Variable)) {
        self.for_each_own_variable(visit);
        self.for_each_child(&mut |child| child.for_each_variable(visit));
    }

    pub(crate) fn for_each_variable_mut(&mut self, visit: &mut impl FnMut(&mut Variable)) {
        self.for_each_own_variable_mut(visit);
        self.for_each_child_mut(&mut |child| child.for_each_variable_mut(visit));
    }
}
