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
use vm_machine::bytecode::{LabelId, Port, ProcedureId, ProcedureName};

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

impl Node {
    pub fn name<'e>(self, engine: &'e Engine) -> &'e ProcedureName {
        &engine.executable().procedure(self.procedure).name
    }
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

pub struct Tree {
    /// Boxed, since a table has room for up to twice its entries, and two are held in a merge.
    calls: FxHashMap<u64, Box<Call>>,
    pub budget: Budget,
}

impl Tree {
    pub fn new(budget: Budget) -> Tree {
        let calls = FxHashMap::default();
        Tree { calls, budget }
    }

    /// The node of the event at which the engine stands, which must be a final one.
    pub fn node_here(&mut self, replay: &mut Replay) -> Result<Node, Halt> {
        self.record_here(replay, self.budget)
    }

    /// The same, recording nothing under its children.
    pub fn lone_node_here(&mut self, replay: &mut Replay) -> Result<Node, Halt> {
        self.record_here(
            replay,
            Budget {
                depth: 1,
                ..self.budget
            },
        )
    }

    fn record_here(&mut self, replay: &mut Replay, budget: Budget) -> Result<Node, Halt> {
        let event = replay.engine.event();
        let (call, end) = (event.call.event, event.number);
        self.merge(recorder::record(replay, call, end, budget, Vec::new())?);
        let results = self.results_of(call, end);
        results.last().copied().ok_or(Halt::Ended)
    }

    pub fn call(&self, call: u64) -> &Call {
        &self.calls[&call]
    }

    /// The call's results up to an event.
    pub fn results_of(&self, call: u64, until: u64) -> &[Node] {
        let results = &self.call(call).results;
        &results[..results.partition_point(|result| result.event <= until)]
    }

    /// The events from each entry of the node's call to the result that followed, up to the node.
    /// It leaves out the first `skipped` of those stretches.
    pub fn stretches(&self, node: Node, skipped: usize) -> impl Iterator<Item = Range<u64>> {
        let results = self.results_of(node.call, node.event);
        (skipped..results.len()).map(|index| {
            let earlier = results[..index].last().map_or(0, |result| result.weight);
            let end = results[index].event + 1;
            end - (results[index].weight - earlier)..end
        })
    }

    pub fn actions(&self, node: Node) -> Range<u64> {
        self.call(node.call).first_action..node.next_action
    }

    fn is_expanded(&self, node: Node) -> bool {
        self.call(node.call).recorded_until >= node.event
    }

    /// Whether the node has yet to be expanded, and one piece cannot hold all that is under it.
    pub fn needs_many_pieces(&self, node: Node) -> bool {
        !self.is_expanded(node) && node.weight > self.budget.events as u64
    }

    /// Makes sure that the steps which led to the node are known. If that takes a new piece, it has
    /// those of the `spine` too: a chain of calls from the node's own down.
    pub fn expand_along(
        &mut self,
        replay: &mut Replay,
        node: Node,
        spine: Vec<u64>,
    ) -> Result<(), Halt> {
        if !self.is_expanded(node) {
            self.merge(recorder::record(
                replay,
                node.call,
                node.event,
                self.budget,
                spine,
            )?);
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
                self.expand_along(replay, next, Vec::new())?;
                let contour = Contour::before(self, replay.engine, next.call, next.event);
                pending.extend(pick(contour, next.port).into_iter().rev());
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

    fn merge(&mut self, piece: FxHashMap<u64, Box<Call>>) {
        for (name, mut new) in piece {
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
    }
}
