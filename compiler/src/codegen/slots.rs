//! Gives each variable a slot, sharing slots between variables that are never live together.

use std::collections::BTreeMap;

use vm_machine::bytecode::Instruction;

use super::draft::{Step, is_variable};
use super::liveness::{Liveness, Moments};
use crate::lowered::Var;

/// How many slots at each end of the frame are tried before it grows.
const SLOTS_TRIED: u32 = 48;
const ALWAYS: Moments = 0..u32::MAX;

pub(super) struct Slots {
    /// None for a variable that no step names.
    pub(super) of_variable: Vec<Option<u32>>,
    /// For each slot, the starts and ends of the ranges in which it is taken.
    taken: Vec<BTreeMap<u32, u32>>,
}

/// What the start of a frame holds.
pub(super) struct FrameStart<'a> {
    pub(super) first_input: u32,
    pub(super) inputs: &'a [Var],
    /// Words after the inputs that hold no variable.
    pub(super) reserved: u32,
}

impl Slots {
    pub(super) fn allocate(steps: &[Step], liveness: &Liveness, start: &FrameStart<'_>) -> Slots {
        let mut slots = Slots {
            of_variable: vec![None; liveness.ranges.len()],
            taken: Vec::new(),
        };
        let ranges = |variable: usize| match liveness.pinned[variable] {
            true => &[ALWAYS][..],
            false => &liveness.ranges[variable],
        };
        let after_inputs = start.first_input + start.inputs.len() as u32;
        for slot in (0..start.first_input).chain(after_inputs..after_inputs + start.reserved) {
            slots.take(slot, &[ALWAYS]);
        }
        for (slot, input) in (start.first_input..).zip(start.inputs) {
            slots.assign(input.index(), slot, ranges(input.index()));
        }
        let (wishes, partners) = preferences(steps, liveness.ranges.len(), start.first_input);
        let mut order: Vec<_> = (0..liveness.ranges.len())
            .filter(|&variable| !ranges(variable).is_empty())
            .collect();
        order.sort_by_key(|&variable| ranges(variable).last().map(|range| range.start));
        for &variable in &order {
            slots.try_slots(variable, ranges(variable), wishes[variable]);
        }
        for variable in order {
            let partners = partners[variable].map(|other| slots.of_variable[other? as usize]);
            let count = slots.count();
            let low = start.first_input..count.min(SLOTS_TRIED);
            let high = count
                .saturating_sub(SLOTS_TRIED)
                .max(SLOTS_TRIED)
                .min(count)..=count;
            let candidates = partners.into_iter().flatten().chain(low).chain(high);
            slots.try_slots(variable, ranges(variable), candidates);
        }
        slots
    }

    pub(super) fn count(&self) -> u32 {
        self.taken.len() as u32
    }

    /// Gives a variable that has no slot the first of the candidates that is free.
    fn try_slots(
        &mut self,
        variable: usize,
        ranges: &[Moments],
        candidates: impl IntoIterator<Item = u32>,
    ) {
        if self.of_variable[variable].is_none()
            && let Some(slot) = candidates
                .into_iter()
                .find(|&slot| self.is_free(slot, ranges))
        {
            self.assign(variable, slot, ranges);
        }
    }

    fn is_free(&self, slot: u32, ranges: &[Moments]) -> bool {
        self.taken.get(slot as usize).is_none_or(|taken| {
            ranges.iter().all(|range| {
                let before = taken.range(..range.end).next_back();
                before.is_none_or(|(_, &end)| end <= range.start)
            })
        })
    }

    fn assign(&mut self, variable: usize, slot: u32, ranges: &[Moments]) {
        self.of_variable[variable] = Some(slot);
        self.take(slot, ranges);
    }

    fn take(&mut self, slot: u32, ranges: &[Moments]) {
        if self.count() <= slot {
            self.taken.resize(slot as usize + 1, BTreeMap::new());
        }
        let ranges = ranges.iter().map(|range| (range.start, range.end));
        self.taken[slot as usize].extend(ranges);
    }
}

/// For each variable, what would save a move: the slot in which a last call wants it, and the
/// variables that it is copied from and to.
fn preferences(
    steps: &[Step],
    variable_count: usize,
    first_input: u32,
) -> (Vec<Option<u32>>, Vec<[Option<u32>; 2]>) {
    let mut wishes = vec![None; variable_count];
    let mut partners = vec![[None; 2]; variable_count];
    for step in steps.iter().rev() {
        match step.instruction {
            Instruction::LastCall { .. } => {
                for (slot, input) in (first_input..).zip(&step.also_reads) {
                    if is_variable(input.0) {
                        wishes[input.0 as usize] = Some(slot);
                    }
                }
            }
            Instruction::Move { to, from } if is_variable(to.0) && is_variable(from.0) => {
                let (to_index, from_index) = (to.0 as usize, from.0 as usize);
                wishes[from_index] = wishes[from_index].or(wishes[to_index]);
                partners[to_index][0] = Some(from.0);
                partners[from_index][1] = Some(to.0);
            }
            _ => {}
        }
    }
    (wishes, partners)
}
