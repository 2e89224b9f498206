//! Records one piece of the tree: a call and its descendants, as deep as the budget allows.
//!
//! Events are counted at each level. When there are too many, the piece is cut to the depth at
//! which half the budget was spent, and deeper events then pass at the machine's full speed.
//! A *spine*, one chain of calls from the root down, is recorded whatever its depth.

use rustc_hash::{FxHashMap, FxHashSet};
use vm_machine::bytecode::Port;
use vm_machine::interpreter::Event;

use super::replay::{Halt, Replay};
use super::{Budget, Call, Node, Step};
use crate::engine::Engine;

struct Recorder {
    calls: FxHashMap<u64, Box<Call>>,
    root_depth: u64,
    /// Calls this many levels below the root get their results recorded, but not their steps.
    levels: usize,
    /// For each level, the call that is running and the event at which it was last entered.
    active: Vec<(u64, u64)>,
    /// The steps kept for the calls of each level.
    counts: Vec<usize>,
    total: usize,
    /// One call for each level, so in rising order.
    spine: Vec<u64>,
    /// How many calls of the spine are running.
    spine_reach: usize,
    spine_children: FxHashSet<u64>,
}

pub fn record(
    replay: &mut Replay,
    root: u64,
    until: u64,
    budget: Budget,
    spine: Vec<u64>,
) -> Result<FxHashMap<u64, Box<Call>>, Halt> {
    let mut event = replay.go_to(root)?;
    let thread = event.thread;
    let mut recorder = Recorder {
        calls: FxHashMap::default(),
        root_depth: event.call.depth,
        levels: budget.depth.clamp(1, u64::from(u32::MAX)) as usize,
        active: Vec::new(),
        counts: Vec::new(),
        total: 0,
        spine,
        spine_reach: 0,
        spine_children: FxHashSet::default(),
    };
    loop {
        // Between an EXIT and a REDO of the root, other calls run. So may other threads.
        if event.thread == thread && (!recorder.active.is_empty() || event.call.event == root) {
            recorder.take(replay.engine, event).ok_or(Halt::Ended)?;
        }
        if recorder.total > budget.events && recorder.levels > 1 {
            recorder.cut(budget.events / 2);
        }
        if event.number >= until {
            return Ok(recorder.finish(until));
        }
        let levels = if recorder.active.is_empty() {
            0
        } else {
            recorder.levels.max(recorder.spine_reach)
        };
        event = replay.advance(until, recorder.root_depth + levels as u64)?;
    }
}

impl Recorder {
    /// `None` if the event does not fit those before it.
    fn take(&mut self, engine: &Engine, event: Event) -> Option<()> {
        let level = event.call.depth.checked_sub(self.root_depth)? as usize;
        let (call, port) = (event.call.event, engine.port());
        if port.is_entry() {
            self.active.truncate(level);
            self.active.push((call, event.number));
        }
        let is_on_spine = self.spine.get(level) == Some(&call);
        if is_on_spine {
            self.spine_reach = level + usize::from(!port.is_final());
        }
        let step = match port {
            Port::Call => {
                self.calls.insert(call, Box::new(new_call(engine, event)));
                Step::Call(call)
            }
            Port::Redo => Step::Redo(call),
            _ if port.is_final() => Step::Result(call, self.add_result(engine, event, level)?),
            _ if level < self.levels || is_on_spine => {
                return self.add_step(level, event.number, Step::Inside(event.label));
            }
            _ => return Some(()),
        };
        level
            .checked_sub(1)
            .map_or(Some(()), |parent| self.add_step(parent, event.number, step))
    }

    fn add_result(&mut self, engine: &Engine, event: Event, level: usize) -> Option<u32> {
        let (call, entered) = *self.active.get(level)?;
        self.active.truncate(level);
        let Call {
            results, thrown_at, ..
        } = &mut **self.calls.get_mut(&call)?;
        *thrown_at = event.exception.map(|_| engine.current_frame().label);
        let node = Node {
            event: event.number,
            port: engine.port(),
            label: event.label,
            procedure: engine.label(event.label).procedure,
            call,
            weight: results.last().map_or(0, |earlier| earlier.weight) + event.number - entered + 1,
            next_action: engine.mark().action,
        };
        // Most calls have one result, for which a growing vector would keep room for four.
        results.reserve_exact(usize::from(results.is_empty()));
        results.push(node);
        Some(results.len() as u32 - 1)
    }

    fn add_step(&mut self, level: usize, event: u64, step: Step) -> Option<()> {
        let (call, _) = *self.active.get(level)?;
        self.calls.get_mut(&call)?.steps.push((event, step));
        if self.spine.get(level) == Some(&call) {
            if let Step::Call(child) = step {
                self.spine_children.insert(child);
            }
            return Some(());
        }
        self.counts.resize(self.counts.len().max(level + 1), 0);
        self.counts[level] += 1;
        self.total += 1;
        Some(())
    }

    fn cut(&mut self, allowance: usize) {
        while self.counts.len() > 1 && self.total > allowance {
            self.total -= self.counts.pop().unwrap_or_default();
        }
        self.levels = self.counts.len();
        let bottom = self.root_depth + self.levels as u64;
        self.calls.retain(|name, call| {
            if call.depth >= bottom && self.spine.binary_search(name).is_err() {
                call.steps = Vec::new();
            }
            call.depth <= bottom || self.spine_children.contains(name)
        });
    }

    fn finish(mut self, until: u64) -> FxHashMap<u64, Box<Call>> {
        let bottom = self.root_depth + self.levels as u64;
        self.calls
            .iter_mut()
            .filter(|(name, call)| call.depth < bottom || self.spine.binary_search(name).is_ok())
            .for_each(|(_, call)| call.recorded_until = until);
        self.calls
    }
}

fn new_call(engine: &Engine, event: Event) -> Call {
    Call {
        depth: event.call.depth,
        label: event.label,
        site: engine.frames().nth(1).map(|caller| caller.label),
        results: Vec::new(),
        thrown_at: None,
        first_action: engine.mark().action,
        steps: Vec::new(),
        recorded_until: 0,
    }
}
