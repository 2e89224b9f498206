//! Where each variable is live. One pass backwards finds it, because all jumps go forwards.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use vm_machine::bytecode::Opcode;

use super::draft::{Step, is_variable};
use super::tidy::targeted;

/// The work is branches times live variables. Past this, every variable gets a slot of its own.
const MOST_WORK: usize = 8_000_000;

/// Step n reads at the moment 2n, and writes at the moment 2n + 1.
pub(super) type Moments = Range<u32>;

pub(super) struct Liveness {
    /// For each variable, the latest first.
    pub(super) ranges: Vec<SmallVec<[Moments; 2]>>,
    /// The variables that backtracking, a throw or the debugger can come back to at any time.
    pub(super) pinned: Vec<bool>,
    /// The steps whose only effect is on variables that are not live.
    pub(super) useless: Vec<bool>,
    /// The variables that are live now, each with the end of its range.
    live: FxHashMap<u32, u32>,
}

fn only_writes(opcode: Opcode) -> bool {
    use Opcode::*;
    matches!(
        opcode,
        Move | Constant | Compare | Unpack1 | Unpack2 | Unpack3 | Unpack4
    )
}

impl Liveness {
    pub(super) fn of(steps: &mut [Step], pinned: Vec<bool>) -> Liveness {
        let mut liveness = Liveness {
            ranges: vec![SmallVec::new(); pinned.len()],
            pinned,
            useless: vec![false; steps.len()],
            live: FxHashMap::default(),
        };
        let targeted = targeted(steps);
        let mut live_at: Vec<Vec<u32>> = vec![Vec::new(); steps.len()];
        let mut work = 0;
        for (index, step) in steps.iter_mut().enumerate().rev() {
            work += liveness.step_back(index as u32, step, &live_at);
            if targeted[index] {
                live_at[index] = liveness.live.keys().copied().collect();
                work += live_at[index].len();
            }
            if work > MOST_WORK {
                liveness.pinned.fill(true);
                break;
            }
        }
        liveness.end_all(0);
        liveness
    }

    /// Goes from after the step to before it, and says how much work that was.
    fn step_back(&mut self, index: u32, step: &mut Step, live_at: &[Vec<u32>]) -> usize {
        let (opcode, writing, after) = (step.instruction.opcode(), 2 * index + 1, 2 * index + 2);
        let mut work = 0;
        if !opcode.falls_through() {
            self.end_all(after);
        }
        let mut previous = None;
        step.targets(|target| {
            if previous.replace(*target) == Some(*target) {
                return;
            }
            for &variable in &live_at[target.0 as usize] {
                self.live.entry(variable).or_insert(after);
                self.pinned[variable as usize] |= opcode.pushes_choice();
                work += 1;
            }
        });
        let mut is_needed = !only_writes(opcode);
        step.writes(|&mut written| {
            is_needed |= !is_variable(written)
                || self.live.contains_key(&written)
                || self.pinned[written as usize];
        });
        if !is_needed {
            self.useless[index as usize] = true;
            return work;
        }
        step.writes(|&mut written| {
            if is_variable(written) {
                let end = self.live.remove(&written).unwrap_or(after);
                self.ranges[written as usize].push(writing..end);
            }
        });
        if opcode.calls_nondet() {
            let shown = step.also_reads.iter().map(|shown| &shown.0);
            for &variable in self
                .live
                .keys()
                .chain(shown)
                .filter(|&&each| is_variable(each))
            {
                self.pinned[variable as usize] = true;
                work += 1;
            }
        }
        step.reads(|&mut read| {
            if is_variable(read) {
                self.live.entry(read).or_insert(writing);
            }
        });
        work
    }

    fn end_all(&mut self, start: u32) {
        // Taking the map also drops its capacity, which iterating over it would cost each time.
        for (variable, end) in std::mem::take(&mut self.live) {
            self.ranges[variable as usize].push(start..end);
        }
    }
}
