//! Existential types: a goal that needs a type's descriptor waits for the goal that supplies it.
//!
//! Values usually impose that order themselves, but an `unused` argument, as of `type_of`, does not.
//! A type that a branch binds is known after it only if no other branch can succeed.

use rustc_hash::FxHashSet;

use crate::goal::{Call, Goal, GoalKind, Unification, Value};
use crate::program::{Program, Type, TypeVariable};

#[derive(Default)]
pub(super) struct Descriptors {
    /// The type variables that some goal of the body is yet to bind.
    awaited: FxHashSet<TypeVariable>,
    /// Those bound so far, in order.
    supplied: Vec<TypeVariable>,
}

/// Visits the types that an atomic goal names, saying of each whether it is an existential one
/// that comes from the callee or from the term.
fn for_each_type(program: &Program, goal: &Goal, visit: &mut impl FnMut(&Type, bool)) {
    let mut visit_call = |call: &Call| {
        let signature = program.predicate(call.predicate).signature.get();
        let existentials = signature.map_or(&[][..], |signature| &signature.existentials);
        for (position, given) in call.types.iter().enumerate() {
            visit(given, existentials.contains(&TypeVariable(position as u32)));
        }
    };
    match &goal.kind {
        GoalKind::Call(call)
        | GoalKind::Unify(Unification {
            value: Value::Closure(call),
            ..
        }) => visit_call(call),
        GoalKind::Unify(Unification {
            value:
                Value::Functor {
                    existential_types,
                    is_new,
                    ..
                },
            ..
        }) => {
            existential_types
                .iter()
                .for_each(|given| visit(given, !is_new));
        }
        _ => {}
    }
}

impl Descriptors {
    pub fn expect_those_of(&mut self, program: &Program, goal: &Goal) {
        for_each_type(program, goal, &mut |given, is_bound| {
            if let (Type::Variable(variable), true) = (given, is_bound) {
                self.awaited.insert(*variable);
            }
        });
        goal.for_each_child(&mut |child| self.expect_those_of(program, child));
    }

    /// Whether the type's descriptor can be made at this point.
    pub fn knows(&self, wanted: &Type) -> bool {
        let mut is_known = true;
        if !self.awaited.is_empty() {
            wanted.for_each_variable(&mut |variable| is_known &= !self.awaited.contains(&variable));
        }
        is_known
    }

    pub fn are_ready_for(&self, program: &Program, goal: &Goal) -> bool {
        let mut are_ready = true;
        if !self.awaited.is_empty() {
            for_each_type(program, goal, &mut |given, is_bound| {
                are_ready &= is_bound || self.knows(given)
            });
        }
        are_ready
    }

    /// Moves to the point after the goal. Making a closure does not call it, and so binds no type.
    pub fn pass(&mut self, program: &Program, goal: &Goal) {
        if self.awaited.is_empty()
            || matches!(
                goal.kind,
                GoalKind::Unify(Unification {
                    value: Value::Closure(_),
                    ..
                })
            )
        {
            return;
        }
        for_each_type(program, goal, &mut |given, is_bound| {
            if let (Type::Variable(variable), true) = (given, is_bound) {
                self.supply(*variable);
            }
        });
    }

    pub fn supply(&mut self, variable: TypeVariable) {
        if self.awaited.remove(&variable) {
            self.supplied.push(variable);
        }
    }

    pub fn supplied_since(&self, mark: usize) -> &[TypeVariable] {
        &self.supplied[mark..]
    }

    pub fn mark(&self) -> usize {
        self.supplied.len()
    }

    pub fn undo(&mut self, mark: usize) {
        if mark < self.supplied.len() {
            self.awaited.extend(self.supplied.drain(mark..));
        }
    }
}
