//! The tree of calls, built a piece at a time by running parts of the program again.
//!
//! It holds event numbers and no values. Values are read by going to an event, so a piece is
//! small, and an array shows the contents that it had then.

pub mod contour;
pub mod dead_end;
mod recorder;
pub mod replay;
pub mod route;

use std::ops::Range;

use rustc_hash::FxHashMap;
use vm_machine::bytecode::{LabelId, Port, ProcedureId};

use crate::engine::Engine;
use contour::Contour;
use replay::{Halt, Replay};

/// An EXIT, FAIL or EXCP event: a result that can be asked about.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub event: u64,
    pub port: Port,
    pub label: LabelId,
    pub procedure: ProcedureId,
    /// The CALL event, which also names the call.
    pub call: u64,
    /// The events inside the call so far, its descendants' included.
    pub weight: u64,
    /// The number of the next I/O action.
    pub next_action: u64,
}

/// An event of a call's own body, or an interface event of one of its children.
#[derive(Clone, Copy)]
pub enum Step {
    Inside(LabelId),
    Call(u64),
    Redo(u64),
    /// The call, and the index among its results.
    Result(u64, u32),
}

pub struct Call {
    pub depth: u64,
    pub label: LabelId,
    /// Where the caller made the call. That may be in the library, which has no events.
    pub site: Option<LabelId>,
    pub results: Vec<Node>,
    /// The call or throw in its body by which an exception left it.
    pub thrown_at: Option<LabelId>,
    first_action: u64,
    /// With the number of each event.
    steps: Vec<(u64, Step)>,
    /// The steps are whole up to this event. It is 0 at the bottom of a piece.
    recorded_until: u64,
}

/// How much of the run to record at a time.
#[derive(Clone, Copy)]
pub struct Budget {
    /// A piece is made shallower until it has no more events than this, or just one level.
    pub events: usize,
    /// The depth that a piece starts with.
    pub depth: u64,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            events: 200_000,
            depth: u64::from(u32::MAX),
        }
    }
}

/// Whether the procedure is the equality or the comparison of a type.
pub fn is_generated(engine: &Engine, procedure: ProcedureId) -> bool {
    let name = &engine.executable().procedure(procedure).name.name;
    name.starts_with("__Unify__") || name.starts_with("__Compare__")
}

/// The node's call and its descendants that are running halfway through it. Every call that holds
/// half of its events is among them, so one piece reaches them all, however deep they are.
fn calls_at_middle(replay: &mut Replay, node: Node) -> Result<Vec<u64>, Halt> {
    replay.go_to(node.call.midpoint(node.event))?;
    let machine = replay.engine.machine();
    let active = machine
        .frames()
        .filter_map(|frame| machine.traced_call(frame));
    let mut calls: Vec<_> = active
        .map(|call| call.event)
        .take_while(|&call| call >= node.call)
        .collect();
    calls.reverse();
    Ok(if calls.first() == Some(&node.call) {
        calls
    } else {
        Vec::new()
    })
}

#[derive(Default)]
pub struct Tree {
    calls: FxHashMap<u64, Call>,
    pub budget: Budget,
    /// Whether the search is on its way to the calls that hold half of the events.
    pub seeks_middle: bool,
}

impl Tree {
    /// The node of the event at which the engine stands, which must be a final one.
    pub fn node_here(&mut self, replay: &mut Replay) -> Result<Node, Halt> {
        let event = replay.engine.event();
        self.record(replay, event.call.event, event.number, Vec::new())?;
        self.results_of(event.call.event, event.number)
            .last()
            .copied()
            .ok_or(Halt::Ended)
    }

    pub fn call(&self, call: u64) -> &Call {
        &self.calls[&call]
    }

    /// The call's results up to an event.
    pub fn results_of(&self, call: u64, until: u64) -> &[Node] {
        let results = &self.call(call).results;
        &results[..results.partition_point(|result| result.event <= until)]
    }

    pub fn actions(&self, node: Node) -> Range<u64> {
        self.call(node.call).first_action..node.next_action
    }

    /// Makes sure that the steps which led to the node are known.
    fn expand(&mut self, replay: &mut Replay, node: Node) -> Result<(), Halt> {
        if self.call(node.call).recorded_until < node.event {
            let is_large = self.seeks_middle && node.weight > self.budget.events as u64;
            let spine = if is_large {
                calls_at_middle(replay, node)?
            } else {
                Vec::new()
            };
            self.record(replay, node.call, node.event, spine)?;
        }
        Ok(())
    }

    /// The results that the node's depends on.
    pub fn children(&mut self, replay: &mut Replay, node: Node) -> Result<Vec<Node>, Halt> {
        self.select(replay, node, |contour, port| contour.into_children(port))
    }

    /// The answers that the node's own goals gave on the way to it.
    pub fn answers(&mut self, replay: &mut Replay, node: Node) -> Result<Vec<Node>, Halt> {
        self.select(replay, node, |contour, _| contour.answers().collect())
    }

    /// The user did not write the calls that the compiler generated, so theirs take their place.
    fn select(
        &mut self,
        replay: &mut Replay,
        node: Node,
        pick: fn(Contour, Port) -> Vec<Node>,
    ) -> Result<Vec<Node>, Halt> {
        let (mut selected, mut pending) = (Vec::new(), vec![node]);
        while let Some(next) = pending.pop() {
            if next.event == node.event || is_generated(replay.engine, next.procedure) {
                self.expand(replay, next)?;
                pending.extend(
                    pick(
                        Contour::before(self, replay.engine, next.call, next.event),
                        next.port,
                    )
                    .into_iter()
                    .rev(),
                );
            } else {
                selected.push(next);
            }
        }
        Ok(selected)
    }

    /// The steps of an expanded call before an event.
    pub fn steps(&self, call: u64, before: u64) -> &[(u64, Step)] {
        let steps = &self.call(call).steps;
        &steps[..steps.partition_point(|(event, _)| *event < before)]
    }

    /// The next result of the node's caller. The run may have to go on beyond where it has been.
    pub fn parent(&mut self, replay: &mut Replay, node: Node) -> Result<Option<Node>, Halt> {
        replay.go_to(node.event)?;
        let machine = replay.engine.machine();
        let Some(parent) = machine
            .frames()
            .skip(1)
            .find_map(|frame| machine.traced_call(frame))
        else {
            return Ok(None);
        };
        while replay.advance(u64::MAX, parent.depth)?.call != parent
            || !replay.engine.port().is_final()
        {}
        self.node_here(replay).map(Some)
    }

    fn record(
        &mut self,
        replay: &mut Replay,
        call: u64,
        until: u64,
        spine: Vec<u64>,
    ) -> Result<(), Halt> {
        for (name, mut new) in recorder::record(replay, call, until, self.budget, spine)? {
            // An earlier piece may have seen more of the same call.
            if let Some(old) = self.calls.remove(&name) {
                if old.results.len() > new.results.len() {
                    (new.results, new.thrown_at) = (old.results, old.thrown_at);
                }
                if old.recorded_until > new.recorded_until {
                    (new.steps, new.recorded_until) = (old.steps, old.recorded_until);
                }
            }
            self.calls.insert(name, new);
        }
        Ok(())
    }
}
