//! Follows a subterm through a library call, such as `map`, `try` or `append`.
//!
//! The library has no events, so the data flow is not known. The subterm is taken to come from
//! the first place that had an equal one. A wrong guess only costs a question.

use std::collections::VecDeque;

use vm_machine::types::Types;
use vm_machine::values::{self, Value};

use super::tracking::Subterm;
use super::{Context, Search, SuspectId};
use crate::declarative::oracle::reading::{arguments_here, input_positions};
use crate::declarative::tree::replay::Halt;
use crate::engine::variables;

/// How much of a call's arguments is searched.
const MOST_NODES: usize = 1000;
/// How many of the holder's own latest calls are searched.
const MOST_CALLS: usize = 32;

/// The inputs or the outputs of a call.
#[derive(Clone, Copy)]
struct Place {
    suspect: SuspectId,
    is_input: bool,
}

impl Search {
    /// `holder` made the library call. What that gave comes from a callback, and what it passed
    /// to a callback may also come from the holder's own inputs. If it `is_passed_on`, it may
    /// come from anything that the holder had.
    pub(super) fn through_library(
        &self,
        context: &mut Context,
        holder: SuspectId,
        subterm: &Subterm,
        is_passed_on: bool,
    ) -> Result<Option<Subterm>, Halt> {
        let (engine, before) = (&*context.replay.engine, self.node(subterm.suspect).event);
        let is_callback = |child: SuspectId| {
            let site = self.tree.call(self.node(child).call).site;
            site.is_some_and(|site| engine.label(site).procedure != self.node(holder).procedure)
        };
        let was_passed = subterm.suspect != holder && is_callback(subterm.suspect);
        let earlier = self
            .known_children(holder)
            .iter()
            .filter(|&&child| self.node(child).event < before && is_callback(child));
        let mut places = Vec::from_iter(was_passed.then_some(Place {
            suspect: holder,
            is_input: true,
        }));
        places.extend(earlier.map(|&suspect| Place {
            suspect,
            is_input: false,
        }));
        if is_passed_on {
            let children = self.known_children(holder).iter().rev().copied();
            let own =
                children.filter(|&child| self.node(child).event < before && !is_callback(child));
            let outputs = own.take(MOST_CALLS).map(|suspect| (suspect, false));
            let sources = outputs.chain([(holder, true)]);
            places.extend(sources.map(|(suspect, is_input)| Place { suspect, is_input }));
        }
        if places.is_empty() {
            return Ok(None);
        }
        context.replay.go_to(before)?;
        let engine = &mut *context.replay.engine;
        let whole = variables::goal(engine, engine.current_frame());
        let part = subterm
            .path
            .iter()
            .try_fold(whole, |term, &index| term.child(index));
        let Some(wanted) = part.and_then(|term| term.value()) else {
            return Ok(None);
        };
        let pin = engine.process.machine.runtime_mut().pin(wanted.word());
        let found = self.first_with(context, &places, wanted);
        context
            .replay
            .engine
            .process
            .machine
            .runtime_mut()
            .unpin(pin);
        found
    }

    fn first_with(
        &self,
        context: &mut Context,
        places: &[Place],
        wanted: Value,
    ) -> Result<Option<Subterm>, Halt> {
        for &Place { suspect, is_input } in places {
            let node = self.node(suspect);
            context
                .replay
                .go_to(if is_input { node.call } else { node.event })?;
            let engine = &*context.replay.engine;
            let positions = input_positions(&self.tree, engine, node);
            let arguments = arguments_here(engine, &positions, is_input, &mut |_, value| value);
            if let Some(path) = find(&engine.machine().runtime().types, &arguments, wanted) {
                return Ok(Some(Subterm { suspect, path }));
            }
        }
        Ok(None)
    }
}

/// The shortest path to an equal value.
fn find(types: &Types, arguments: &[Option<Value>], wanted: Value) -> Option<Vec<usize>> {
    let roots = arguments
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
        let parts = value.arguments(types);
        queue.extend(
            parts
                .iter()
                .take(room)
                .enumerate()
                .map(|(index, part)| ([&path[..], &[index]].concat(), part)),
        );
    }
    None
}
