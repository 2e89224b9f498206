//! Switches and tag tests: a few comparisons, a jump table, a binary search or a hash table.

use std::rc::Rc;

use vm_machine::bytecode::{Arm, In, Instruction, Out, Target};
use vm_machine::types::SHARED_TAG;

use super::draft::Draft;
use super::goals::{Next, branches};
use crate::lowered::{CellTag, Operand, Selector, Static, StaticId, Switch, Union};

/// Up to this many comparisons are quicker than a table.
const MOST_COMPARISONS: usize = 2;
const TAG_COUNT: u32 = 8;

/// Where each value goes.
#[derive(Default)]
struct Routes {
    words: Vec<(u64, Target)>,
    strings: Vec<(StaticId, Target)>,
    cells: Vec<(CellTag, Target)>,
}

pub(super) fn switch<'a>(draft: &mut Draft<'a>, switch: &'a Switch, fail: Target, next: Next<'_>) {
    let arms: Vec<_> = switch.arms().map(|goal| (draft.target(), goal)).collect();
    // Where every value has a case, the widest case needs no test.
    let width = |&index: &usize| {
        let selectors = &switch.cases[index].selectors;
        (
            selectors.len(),
            matches!(selectors[..], [Selector::Cell(_)]),
        )
    };
    let rest = match switch.default {
        Some(_) => Some(switch.cases.len()),
        None => (0..switch.cases.len()).max_by_key(width),
    };
    let Some(rest) = rest else {
        return draft.emit(Instruction::Unreachable {});
    };
    let mut routes = Routes::default();
    for (index, case) in switch
        .cases
        .iter()
        .enumerate()
        .filter(|(index, _)| *index != rest)
    {
        let target = arms[index].0;
        for selector in &case.selectors {
            match *selector {
                Selector::Word(word) => routes.words.push((word, target)),
                Selector::String(text) => routes.strings.push((text, target)),
                Selector::Cell(tag) => routes.cells.push((tag, target)),
            }
        }
    }
    let value = draft.read(switch.value);
    dispatch(draft, value, switch.union, routes, arms[rest].0);
    branches(draft, arms, fail, next);
}

pub(super) fn test_tag(
    draft: &mut Draft<'_>,
    value: Operand,
    union: Union,
    tag: CellTag,
    fail: Target,
) {
    let (value, holds) = (draft.read(value), draft.target());
    let routes = Routes {
        cells: vec![(tag, holds)],
        ..Routes::default()
    };
    on_union(draft, value, union, routes, fail);
    draft.place(holds);
}

fn dispatch(
    draft: &mut Draft<'_>,
    value: In,
    union: Option<Union>,
    routes: Routes,
    default: Target,
) {
    if let Some(&Instruction::Compare { to, left, right }) = draft.previous()
        && to.0 == value.0
    {
        return on_comparison(draft, left, right, &routes.words, default);
    }
    match union {
        Some(union) if !routes.cells.is_empty() => on_union(draft, value, union, routes, default),
        _ if routes.strings.is_empty() => on_words(draft, value, routes.words, default),
        _ => on_strings(draft, value, &routes.strings, default),
    }
}

/// Branches on the ints themselves, which usually leaves their `comparison_result` unused.
#[rustfmt::skip]
fn on_comparison(draft: &mut Draft<'_>, left: In, right: In, words: &[(u64, Target)], default: Target) {
    let route = |result| words.iter().find(|(word, _)| *word == result).map_or(default, |found| found.1);
    let [equal, less, greater] = [0, 1, 2].map(route);
    if less != equal {
        draft.emit(Instruction::JumpIfLess { left, right, target: less });
    }
    if greater != equal {
        draft.emit(Instruction::JumpIfLess { left: right, right: left, target: greater });
    }
    draft.jump(equal);
}

fn compare_words(draft: &mut Draft<'_>, left: In, words: &[(u64, Target)]) {
    for &(right, target) in words {
        draft.emit(Instruction::JumpIfEqualConstant {
            left,
            right,
            target,
        });
    }
}

#[rustfmt::skip]
fn on_words(draft: &mut Draft<'_>, value: In, mut words: Vec<(u64, Target)>, default: Target) {
    if words.len() <= MOST_COMPARISONS {
        compare_words(draft, value, &words);
        return draft.jump(default);
    }
    words.sort_by_key(|&(word, _)| word as i64);
    let lowest = words[0].0;
    let span = words[words.len() - 1].0.wrapping_sub(lowest);
    if span < 128 + 4 * words.len() as u64 {
        let mut targets = vec![Arm(default); span as usize + 1];
        for (word, target) in words {
            targets[word.wrapping_sub(lowest) as usize] = Arm(target);
        }
        return draft.emit(Instruction::SwitchRange { value, lowest, targets, default });
    }
    words.sort_by_key(|&(word, _)| word);
    let (keys, targets) = words.into_iter().unzip();
    draft.emit(Instruction::SwitchSorted { value, keys, targets, default });
}

fn on_strings(draft: &mut Draft<'_>, value: In, strings: &[(StaticId, Target)], default: Target) {
    let text = |&(id, _): &(StaticId, Target)| match draft.statics.get(id) {
        Static::String(text) => text.as_bytes().into(),
        _ => unreachable!("a string selector names a string"),
    };
    draft.emit(Instruction::SwitchString {
        value,
        cases: Rc::new(strings.iter().map(text).zip(0..).collect()),
        targets: strings.iter().map(|&(_, target)| target).collect(),
        default,
    });
}

#[rustfmt::skip]
fn on_union(draft: &mut Draft<'_>, value: In, union: Union, routes: Routes, default: Target) {
    let (mut tags, mut secondaries) = (Vec::new(), Vec::new());
    for (tag, target) in routes.cells {
        match tag.secondary {
            None => tags.push((tag.primary, target)),
            Some(secondary) => secondaries.push((u64::from(secondary), target)),
        }
    }
    let shared = draft.target();
    if !secondaries.is_empty() {
        tags.push((SHARED_TAG, shared));
    }
    let constants = union.constants;
    if routes.words.len() + tags.len() <= MOST_COMPARISONS {
        compare_words(draft, value, &routes.words);
        for (tag, target) in tags {
            draft.emit(jump_if_tag(value, union, tag, target));
        }
        draft.jump(default);
    } else {
        let mut targets = vec![Arm(default); (constants + TAG_COUNT) as usize];
        let cells = tags.into_iter().map(|(tag, target)| (u64::from(constants + u32::from(tag)), target));
        for (index, target) in routes.words.into_iter().chain(cells) {
            targets[index as usize] = Arm(target);
        }
        draft.emit(Instruction::SwitchUnion { value, constants, targets });
    }
    if !secondaries.is_empty() {
        let (secondary, offset) = (draft.temporary(), -i32::from(SHARED_TAG));
        draft.place(shared);
        draft.emit(Instruction::Unpack1 { cell: value, offset, fields: [Out(secondary)] });
        on_words(draft, In(secondary), secondaries, default);
    }
}

#[rustfmt::skip]
fn jump_if_tag(value: In, union: Union, tag: u8, target: Target) -> Instruction {
    match (union.cells, union.constants) {
        (1, 0) => Instruction::Jump { target },
        (1, 1) => Instruction::JumpIfNotEqualConstant { left: value, right: 0, target },
        (1, constants) => Instruction::JumpIfNotBelowConstant { left: value, right: constants.into(), target },
        (_, constants) => Instruction::JumpIfTag { value, constants, tag: tag.into(), target },
    }
}
