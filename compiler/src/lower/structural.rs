//! The code that compares two values of one union or tuple type, field by field.

use super::emitter::Emitter;
use super::equality::{self, Alternative, EQUAL, Pair};
use crate::lowered::{Case, Goal, Leaf, Operand, Selector, Switch, Test, Union, Var};

pub(super) fn compare(
    emitter: &mut Emitter,
    union: Union,
    alternatives: &[Alternative],
    pair: Pair,
) {
    if let [only] = alternatives {
        return fields(emitter, only, pair);
    }
    // Values that share their cells are equal. So two that reach the rest are not both constants.
    let different = emitter.subgoal(|emitter| match pair.order {
        None => same_constructor(emitter, union, alternatives, pair),
        Some(order) => {
            let [left, right] = [pair.left, pair.right]
                .map(|value| rank(emitter, union, alternatives, value).into());
            let then =
                emitter.subgoal(|emitter| same_constructor(emitter, union, alternatives, pair));
            let otherwise = emitter
                .subgoal(|emitter| emitter.operation("int.compare", left, right, Some(order)));
            emitter.emit(Goal::if_then_else(same(left, right), then, otherwise));
        }
    });
    emitter.emit(Goal::if_then_else(
        same(pair.left, pair.right),
        equal(pair),
        different,
    ));
}

fn same(left: Operand, right: Operand) -> Goal {
    Goal::leaf(Leaf::Test(Test::Equal(left, right)))
}

fn equal(pair: Pair) -> Goal {
    pair.order
        .map_or_else(Goal::succeed, |order| Goal::assign(order, EQUAL))
}

/// The position of the value's constructor in its type.
fn rank(emitter: &mut Emitter, union: Union, alternatives: &[Alternative], value: Operand) -> Var {
    let rank = emitter.new_variable();
    let cases = (0..).zip(alternatives).map(|(position, alternative)| Case {
        selectors: alternative.selector.into_iter().collect(),
        goal: Goal::assign(rank, Operand::word(position)),
    });
    emitter.emit(Goal::switch(Switch {
        value,
        union: Some(union),
        cases: cases.collect(),
        default: None,
    }));
    rank
}

/// Compares two cells. For an order, they are known to have the same constructor.
fn same_constructor(emitter: &mut Emitter, union: Union, alternatives: &[Alternative], pair: Pair) {
    let mut cases = Vec::new();
    for alternative in alternatives {
        let Some(Selector::Cell(tag)) = alternative.selector else {
            continue;
        };
        let goal = emitter.subgoal(|emitter| {
            if pair.order.is_none() {
                emitter.leaf(Leaf::Test(Test::Tag(pair.right, union, tag)));
            }
            fields(emitter, alternative, pair);
        });
        cases.push(Case {
            selectors: vec![Selector::Cell(tag)],
            goal,
        });
    }
    let default = pair.order.is_none().then(Goal::fail);
    emitter.emit(Goal::switch(Switch {
        value: pair.left,
        union: Some(union),
        cases,
        default,
    }));
}

fn fields(emitter: &mut Emitter, alternative: &Alternative, pair: Pair) {
    let Some(Selector::Cell(tag)) = alternative.selector else {
        return equality::compare(emitter, &alternative.fields[0], pair);
    };
    let mut rest = None;
    for (index, field_type) in alternative.fields.iter().enumerate().rev() {
        let order = pair.order.map(|order| {
            if rest.is_some() {
                emitter.new_variable()
            } else {
                order
            }
        });
        let this = emitter.subgoal(|emitter| {
            let [left, right] = [pair.left, pair.right].map(|cell| {
                let field = emitter.new_variable();
                emitter.leaf(Leaf::Read {
                    cell,
                    tag,
                    fields: vec![(index as u32, field)],
                });
                field.into()
            });
            equality::compare(emitter, field_type, Pair { left, right, order });
        });
        let after = rest.map(|rest| match order.zip(pair.order) {
            Some((order, result)) => {
                Goal::if_then_else(same(order.into(), EQUAL), rest, Goal::assign(result, order))
            }
            None => rest,
        });
        rest = Some(Goal::conjunction([this].into_iter().chain(after)));
    }
    emitter.emit(rest.unwrap_or_else(|| equal(pair)));
}
