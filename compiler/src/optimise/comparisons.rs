//! Tests the integers themselves, in place of the `comparison_result` of comparing them.

use vm_machine::bytecode::Operation;

use crate::lowered::{Goal, Leaf, Model, Operand, Selector, Switch, Test};

/// The test that comparing two integers gives this result: `=`, `<` or `>`, counted from 0.
pub(super) fn comparison_test(result: u64, less: Operation, left: Operand, right: Operand) -> Goal {
    let inputs = match result {
        0 => return Goal::leaf(Leaf::Test(Test::Equal(left, right))),
        1 => vec![left, right],
        _ => vec![right, left],
    };
    let leaf = Leaf::Primitive {
        name: less.name().into(),
        inputs,
        outputs: Vec::new(),
        pure: true,
    };
    Goal::leaf_with_model(leaf, Model::Semidet)
}

/// Turns a switch on the result of a comparison into tests of what was compared.
pub(super) fn switch_on_comparison(
    mut switch: Switch,
    less: Operation,
    left: Operand,
    right: Operand,
) -> Goal {
    // A search meets `=` least often, and a case with two results is best left for the last.
    let rank = |selectors: &[Selector]| (selectors.len(), selectors == [Selector::Word(0)]);
    switch.cases.sort_by_key(|case| rank(&case.selectors));
    let last = switch.default.or_else(|| Some(switch.cases.pop()?.goal));
    switch
        .cases
        .into_iter()
        .rfold(last.unwrap_or_else(Goal::fail), |rest, case| {
            let condition = case
                .selectors
                .iter()
                .fold(Goal::fail(), |others, selector| match selector {
                    Selector::Word(result) => Goal::if_then_else(
                        comparison_test(*result, less, left, right),
                        Goal::succeed(),
                        others,
                    ),
                    _ => others,
                });
            Goal::if_then_else(condition, case.goal, rest)
        })
}
