//! The code that compares two values of one union or tuple type, field by field.

use super::emitter::Emitter;
use super::equality::{self, Alternative, EQUAL, Pair};
use crate::lowered::{Case, Goal, Leaf, Operand, Selector, Switch, Test, Union, Var};
use crate::program::Type;

/// The `<` and the `>` of `comparison_result`.
const LESS: Operand = Operand::word(1);
const GREATER: Operand = Operand::word(2);

pub(super) fn compare(
    emitter: &mut Emitter,
    union: Union,
    alternatives: &[Alternative],
    pair: Pair,
) {
    if let [only] = alternatives {
        return fields(emitter, only, pair);
    }
    // Values that share their cells are equal. So two that reach the rest are not the same constant.
    let case = |position: usize| {
        let selector = alternatives[position].selector?;
        let goal = emitter.subgoal(|emitter| match (pair.order, selector) {
            (Some(order), _) => order_from(emitter, union, alternatives, position, pair, order),
            (None, Selector::Cell(tag)) => {
                emitter.leaf(Leaf::Test(Test::Tag(pair.right, union, tag)));
                fields(emitter, &alternatives[position], pair);
            }
            (None, _) => {}
        });
        let selectors = vec![selector];
        (pair.order.is_some() || matches!(selector, Selector::Cell(_)))
            .then_some(Case { selectors, goal })
    };
    let different = Goal::switch(Switch {
        value: pair.left,
        union: Some(union),
        cases: (0..alternatives.len()).filter_map(case).collect(),
        default: pair.order.is_none().then(Goal::fail),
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

/// Orders two distinct values, of which the left has the constructor at this position.
fn order_from(
    emitter: &mut Emitter,
    union: Union,
    alternatives: &[Alternative],
    position: usize,
    pair: Pair,
    order: Var,
) {
    let case = |others: &[Alternative], goal| Case {
        selectors: others.iter().filter_map(|other| other.selector).collect(),
        goal,
    };
    let own = &alternatives[position..=position];
    let mut cases = vec![
        case(&alternatives[..position], Goal::assign(order, GREATER)),
        case(&alternatives[position + 1..], Goal::assign(order, LESS)),
    ];
    if let Some(Selector::Cell(_)) = own[0].selector {
        cases.push(case(
            own,
            emitter.subgoal(|emitter| fields(emitter, &own[0], pair)),
        ));
    }
    cases.retain(|case| !case.selectors.is_empty());
    emitter.emit(Goal::switch(Switch {
        value: pair.right,
        union: Some(union),
        cases,
        default: None,
    }));
}

fn fields(emitter: &mut Emitter, alternative: &Alternative, pair: Pair) {
    let Some(Selector::Cell(tag)) = alternative.selector else {
        return equality::compare(emitter, &alternative.fields[0], pair);
    };
    let mut rest = None;
    for (index, field_type) in alternative.fields.iter().enumerate().rev() {
        rest = Some(emitter.subgoal(|emitter| {
            let [left, right] = [pair.left, pair.right].map(|cell| {
                let field = emitter.new_variable();
                let fields = vec![(index as u32, field)];
                emitter.leaf(Leaf::Read { cell, tag, fields });
                field.into()
            });
            field_then(
                emitter,
                field_type,
                Pair {
                    left,
                    right,
                    ..pair
                },
                rest.take(),
            );
        }));
    }
    emitter.emit(rest.unwrap_or_else(|| equal(pair)));
}

/// Compares one pair of fields, and goes on with the goal for the later ones if they are equal.
fn field_then(emitter: &mut Emitter, field_type: &Type, pair: Pair, rest: Option<Goal>) {
    match (pair.order, rest) {
        (Some(_), Some(rest)) if equality::is_word(emitter.lowerer, field_type) => {
            let unequal = emitter.subgoal(|emitter| equality::compare(emitter, field_type, pair));
            emitter.emit(Goal::if_then_else(
                same(pair.left, pair.right),
                rest,
                unequal,
            ));
        }
        (Some(result), Some(rest)) => {
            let own = emitter.new_variable();
            equality::compare(
                emitter,
                field_type,
                Pair {
                    order: Some(own),
                    ..pair
                },
            );
            let unequal = Goal::assign(result, own);
            emitter.emit(Goal::if_then_else(same(own.into(), EQUAL), rest, unequal));
        }
        (_, rest) => {
            equality::compare(emitter, field_type, pair);
            emitter.emit(Goal::conjunction(rest));
        }
    }
}
