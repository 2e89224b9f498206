//! Lowers compound goals, and places mdb's internal events in them.

use std::fmt;

use super::branches::{Bindings, Branches};
use super::source::Translator;
use super::unify;
use crate::goal::{self, Functor, GoalKind, Scope};
use crate::lowered::{Case, Goal, Leaf, Port, Switch, Try};
use crate::program::TypeHead;

pub(super) fn lower(translator: &mut Translator, goal: &goal::Goal) {
    let mark = translator.emitter.mark();
    match &goal.kind {
        GoalKind::Conjunction(parts) => {
            for (index, part) in parts.iter().enumerate() {
                step(translator, format_args!("c{};", index + 1), |translator| {
                    lower(translator, part)
                });
            }
        }
        GoalKind::Disjunction(parts) => disjunction(translator, goal, parts),
        GoalKind::Switch(parts) => switch(translator, goal, parts),
        GoalKind::IfThenElse(parts) => if_then_else(translator, goal, parts),
        GoalKind::Negation(inner) => negation(translator, goal, inner),
        GoalKind::Scope(Scope::Trace { enabled: false }, _) => {}
        GoalKind::Scope(scope, inner) => {
            let name = if matches!(scope, Scope::Commit) {
                "q!;"
            } else {
                "q;"
            };
            step(translator, format_args!("{name}"), |translator| {
                lower(translator, inner)
            });
        }
        GoalKind::Try(parts) => try_catch(translator, goal, parts),
        GoalKind::Unify(unification) => unify::lower(translator, goal, unification),
        GoalKind::Call(call) => translator.call(goal, call),
        GoalKind::ClosureCall(call) => translator.closure_call(goal, call),
        GoalKind::NamedCall { .. } | GoalKind::HasType(..) => {
            unreachable!("type checking removes these")
        }
    }
    translator.show_bound();
    let is_commit = matches!(goal.kind, GoalKind::Scope(Scope::Commit, _));
    if is_commit || !goal.determinism.can_succeed_again() {
        translator.emitter.commit_since(mark);
    }
    if !goal.determinism.can_succeed() {
        translator.emitter.emit(Goal::fail());
    }
}

/// Runs `inside` one step further along the goal path.
fn step<T>(
    translator: &mut Translator,
    name: fmt::Arguments,
    inside: impl FnOnce(&mut Translator) -> T,
) -> T {
    let length = translator
        .tracer
        .as_mut()
        .map(|tracer| tracer.extend_path(name));
    let result = inside(translator);
    if let Some((tracer, length)) = translator.tracer.as_mut().zip(length) {
        tracer.shorten_path(length);
    }
    result
}

fn event(translator: &mut Translator, port: Port, place: &goal::Goal) -> Goal {
    if !translator
        .tracer
        .as_ref()
        .is_some_and(|tracer| tracer.is_deep)
    {
        return Goal::succeed();
    }
    translator.locate(place);
    Goal::leaf(Leaf::Event(port, translator.emitter.site.clone()))
}

/// A part of a compound goal, which starts with an event.
fn branch(
    translator: &mut Translator,
    name: fmt::Arguments,
    port: Option<Port>,
    goal: &goal::Goal,
) -> Goal {
    step(translator, name, |translator| {
        let mark = translator.emitter.mark();
        if let Some(port) = port {
            let event = event(translator, port, goal);
            translator.emitter.emit(event);
        }
        lower(translator, goal);
        translator.emitter.take_since(mark)
    })
}

fn disjunction(translator: &mut Translator, whole: &goal::Goal, parts: &[goal::Goal]) {
    let mut branches = Branches::start(translator);
    let mut lowered = Vec::with_capacity(parts.len());
    for (index, part) in parts.iter().enumerate() {
        let port = if index == 0 {
            Port::FirstDisjunct
        } else {
            Port::LaterDisjunct
        };
        lowered.push(branch(
            translator,
            format_args!("d{};", index + 1),
            Some(port),
            part,
        ));
        branches.end_one(translator, lowered[index].can_succeed);
    }
    let lowered = if whole.determinism.can_succeed_again() {
        Goal::disjunction(lowered)
    } else {
        first_success(lowered)
    };
    branches.join(translator, whole, lowered);
}

/// Tries each goal until one succeeds. The tree is balanced, since there may be thousands.
fn first_success(mut goals: Vec<Goal>) -> Goal {
    if goals.len() <= 1 {
        return goals.pop().map_or_else(Goal::fail, Goal::commit);
    }
    let later = goals.split_off(goals.len() / 2);
    Goal::if_then_else(first_success(goals), Goal::succeed(), first_success(later))
}

fn switch(translator: &mut Translator, whole: &goal::Goal, switch: &goal::Switch) {
    let mut branches = Branches::start(translator);
    let (value, switched) = (
        translator.operand(switch.variable),
        translator.type_of(switch.variable),
    );
    let functor_count = match switched.head() {
        Some(TypeHead::Named(id)) => translator
            .emitter
            .lowerer
            .program
            .type_definition(id)
            .constructors()
            .len()
            .to_string(),
        Some(TypeHead::Tuple) => "1".into(),
        _ => "na".into(),
    };

    let (mut cases, mut union) = (Vec::with_capacity(switch.arms.len()), None);
    let mut default = switch.can_fail.then(Goal::fail);
    for (index, arm) in switch.arms.iter().enumerate() {
        let goal = branch(
            translator,
            format_args!("s{}-{functor_count};", index + 1),
            Some(Port::Switch),
            &arm.goal,
        );
        branches.end_one(translator, goal.can_succeed);
        let select = |functor: &Functor| {
            let selector;
            (selector, union) = translator.emitter.lowerer.selector(functor, 0);
            selector.filter(|_| *functor != Functor::Tuple)
        };
        match arm.functors.iter().map(select).collect() {
            Some(selectors) => cases.push(Case { selectors, goal }),
            None => default = Some(goal),
        }
    }
    let lowered = match default {
        default if cases.is_empty() => default.unwrap_or_else(Goal::fail),
        default => Goal::switch(Switch {
            value,
            union,
            cases,
            default,
        }),
    };
    branches.join(translator, whole, lowered);
}

fn if_then_else(translator: &mut Translator, whole: &goal::Goal, parts: &goal::IfThenElse) {
    let mut branches = Branches::start(translator);
    let mut condition = branch(
        translator,
        format_args!("?;"),
        Some(Port::Condition),
        &parts.condition,
    );
    let then = branch(
        translator,
        format_args!("t;"),
        Some(Port::Then),
        &parts.then,
    );
    branches.end_one(translator, condition.can_succeed && then.can_succeed);
    let otherwise = branch(
        translator,
        format_args!("e;"),
        Some(Port::Else),
        &parts.otherwise,
    );
    branches.end_one(translator, condition.can_fail && otherwise.can_succeed);
    if !whole.determinism.can_succeed_again() && !then.can_fail {
        condition = Goal::commit(condition);
    }
    branches.join(
        translator,
        whole,
        Goal::if_then_else(condition, then, otherwise),
    );
}

fn negation(translator: &mut Translator, whole: &goal::Goal, inner: &goal::Goal) {
    let before = Bindings::current(translator);

    let condition = branch(
        translator,
        format_args!("~;"),
        Some(Port::NegationEnter),
        inner,
    );
    before.restore(translator);
    let [failure, success] = [Port::NegationFailure, Port::NegationSuccess].map(|port| {
        step(translator, format_args!("~;"), |translator| {
            event(translator, port, whole)
        })
    });
    let failure = Goal::conjunction([failure, Goal::fail()]);
    translator.emitter.emit(Goal::if_then_else(
        Goal::commit(condition),
        failure,
        success,
    ));
}

fn try_catch(translator: &mut Translator, whole: &goal::Goal, parts: &goal::Try) {
    let mut branches = Branches::start(translator);
    let condition = branch(
        translator,
        format_args!("r;?;"),
        Some(Port::Condition),
        &parts.condition,
    );
    let then = branch(
        translator,
        format_args!("r;t;"),
        Some(Port::Then),
        &parts.then,
    );
    branches.end_one(translator, condition.can_succeed && then.can_succeed);
    let otherwise = match &parts.otherwise {
        Some(otherwise) => branch(
            translator,
            format_args!("r;e;"),
            Some(Port::Else),
            otherwise,
        ),
        None => Goal::fail(),
    };
    branches.end_one(translator, condition.can_fail && otherwise.can_succeed);
    let exception = translator.bind(parts.exception);
    translator.show_bound();
    let handler = branch(
        translator,
        format_args!("r;d2;"),
        Some(Port::LaterDisjunct),
        &parts.handler,
    );
    branches.end_one(translator, handler.can_succeed);
    branches.join(
        translator,
        whole,
        Goal::try_catch(Try {
            condition,
            then,
            otherwise,
            exception,
            handler,
        }),
    );
}
