//! Follows a subterm into a library call, such as `map` or `try`, that called the user's code.
//!
//! The library has no events, so the data flow is not known. The subterm is taken to come from
//! the first callback that gave an equal one. A wrong guess only costs a question.

use std::collections::VecDeque;

use vm_machine::types::Types;
use vm_machine::values::{self, Value};

use super::tracking::Subterm;
use super::{Context, Search, SuspectId};
use crate::declarative::oracle::reading::{input_positions, outputs_here};
use crate::declarative::tree::replay::Halt;
use crate::engine::variables;

/// How much of each output is searched.
const MOST_NODES: usize = 1000;

impl Search {
    /// `holder` made the library call, and `subterm` is a later place of what it gave.
    pub(super) fn callback_source(
        &mut self,
        context: &mut Context,
        holder: SuspectId,
        subterm: &Subterm,
    ) -> Result<Option<Subterm>, Halt> {
        let (engine, before) = (&*context.replay.engine, self.node(subterm.suspect).event);
        let is_callback = |&child: &SuspectId| {
            let (node, site) = (self.node(child), self.tree.call(self.node(child).call).site);
            node.event < before
                && site
                    .is_some_and(|site| engine.label(site).procedure != self.node(holder).procedure)
        };
        let callbacks: Vec<_> = self
            .known_children(holder)
            .iter()
            .copied()
            .filter(is_callback)
            .collect();
        if callbacks.is_empty() {
            return Ok(None);
        }
        context.replay.go_to(before)?;
        let engine = &mut *context.replay.engine;
        let whole = variables::goal(engine, engine.current_frame());
        let Some(wanted) = subterm
            .path
            .iter()
            .try_fold(whole, |term, &index| term.child(index))
            .and_then(|term| term.value())
        else {
            return Ok(None);
        };
        let pin = engine.process.machine.runtime_mut().pin(wanted.word());
        let found = self.first_giver(context, &callbacks, wanted);
        context
            .replay
            .engine
            .process
            .machine
            .runtime_mut()
            .unpin(pin);
        found
    }

    fn first_giver(
        &self,
        context: &mut Context,
        callbacks: &[SuspectId],
        wanted: Value,
    ) -> Result<Option<Subterm>, Halt> {
        for &suspect in callbacks {
            context.replay.go_to(self.node(suspect).event)?;
            let engine = &*context.replay.engine;
            let is_input = input_positions(&self.tree, engine, self.node(suspect));
            let outputs = outputs_here(engine, &is_input, &mut |_, value| value);
            if let Some(path) = find(&engine.machine().runtime().types, &outputs, wanted) {
                return Ok(Some(Subterm { suspect, path }));
            }
        }
        Ok(None)
    }
}

/// The shortest path to an equal value.
fn find(types: &Types, outputs: &[Option<Value>], wanted: Value) -> Option<Vec<usize>> {
    let roots = outputs
        .iter()
        .enumerate()
        .filter_map(|(position, value)| Some((vec![position], (*value)?)));
    let mut queue: VecDeque<_> = roots.collect();
    for _ in 0..MOST_NODES {
        let (path, value) = queue.pop_front()?;
        if value.descriptor() == wanted.descriptor()
            && values::compare(types, value, wanted).is_eq()
        {
            return Some(path);
        }
        let room = MOST_NODES.saturating_sub(queue.len());
        let arguments = value.arguments(types);
        queue.extend(
            arguments
                .iter()
                .take(room)
                .enumerate()
                .map(|(index, argument)| ([&path[..], &[index]].concat(), argument)),
        );
    }
    None
}
