//! What the probe instructions count, for `vm mtc` and `vm profile`.
//!
//! A *context* is a procedure as reached by one chain of calls. It owns a row of *edges*: one for
//! calls that the library makes on its behalf, then one for each call site. An edge counts entries
//! and every way of leaving but success, so a successful return counts nothing: exits are what
//! remains of the entries.
//!
//! The calls that have not ended are on a stack of their own. A last call is never seen to return:
//! it ends with the call beneath it, and those of one edge share an entry. So loops take no space.

mod contexts;
mod description;
mod input;
mod report;
mod sampler;
mod upkeep;

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use rustc_hash::FxHashMap;

use crate::bytecode::ProcedureId;
use crate::heap::Word;
use contexts::Contexts;
pub use description::{ProbedEvent, ProbedProcedure, ProbedSite, Purpose};
pub use input::InterruptibleInput;
pub use report::{CallReport, ContextReport, Ports};
pub use sampler::{Sampler, Samples};

#[derive(Clone, Copy, Default)]
struct Edge {
    calls: u64,
    /// The row of the callee's context, or 0 until the first call.
    target: u32,
    /// 1 + the callee, or 0 until the first call.
    callee: u32,
    /// The edge for another callee of the same site, or 0.
    next: u32,
    /// In the first edge of a row: the site of the latest call of a closure or a method.
    announced: u32,
    /// In the first edge of a row: the words that the context has allocated.
    words: u64,
    fails: u64,
    redos: u64,
    exceptions: u64,
}

/// One ordinary call if `last_calls` is 0, or else so many last calls.
#[derive(Clone, Copy)]
struct Pending {
    edge: u32,
    last_calls: u64,
}

impl Pending {
    fn count(self) -> u64 {
        self.last_calls.max(1)
    }
}

/// The counts of one run. A method that gives an `Option` has done nothing if that is `None`, and
/// will succeed after `serve`.
#[derive(Default)]
pub struct Probes {
    /// The row of the running context. Only the sampler reads it from another thread.
    row: Arc<AtomicU32>,
    edges: Vec<Edge>,
    pending: Vec<Pending>,
    counters: Vec<u64>,
    /// The row and the pending calls of each suspended thread, by the reference that holds it.
    waiting: FxHashMap<u64, (u32, Vec<Pending>)>,
    /// A site of the running context that has no edge yet, with the callee if the site names none.
    unlinked: Option<(u32, Option<ProcedureId>)>,
    procedures: FxHashMap<ProcedureId, ProbedProcedure>,
    /// None if no code has probes.
    contexts: Option<Contexts>,
}

impl Probes {
    /// A procedure must be described before its probes run.
    pub fn describe(&mut self, purpose: Purpose, described: Vec<(ProcedureId, ProbedProcedure)>) {
        if self.contexts.is_none() {
            self.contexts = Some(Contexts::new(purpose));
            self.edges.push(Edge::default());
        }
        let events = described.iter().flat_map(|(_, each)| &each.events);
        let needed = events.map(|event| event.counter as usize + 1).max();
        let length = self.counters.len().max(needed.unwrap_or(0));
        self.counters.resize(length, 0);
        self.procedures.extend(described);
    }

    pub fn procedures(&self) -> &FxHashMap<ProcedureId, ProbedProcedure> {
        &self.procedures
    }

    pub fn count_of(&self, event: &ProbedEvent) -> u64 {
        self.counters[event.counter as usize]
    }

    pub(crate) fn are_on(&self) -> bool {
        self.contexts.is_some()
    }

    #[inline(always)]
    fn row(&self) -> u32 {
        self.row.load(Relaxed)
    }

    #[inline(always)]
    fn edge(&mut self, index: u32) -> &mut Edge {
        debug_assert!((index as usize) < self.edges.len());
        // SAFETY: an index is a row plus a site of that row's procedure, or comes from an edge.
        // The compiler's probes keep the running context's procedure the one whose code runs.
        unsafe { self.edges.get_unchecked_mut(index as usize) }
    }

    #[inline(always)]
    pub(crate) fn count(&mut self, counter: u32) {
        debug_assert!((counter as usize) < self.counters.len());
        // SAFETY: `describe` made room for the counters of all code that can run.
        unsafe { *self.counters.get_unchecked_mut(counter as usize) += 1 };
    }

    #[inline(always)]
    pub(crate) fn add_words(&mut self, words: u64) {
        self.edge(self.row()).words += words;
    }

    /// The running context and the number of pending entries, to come back to.
    #[inline(always)]
    pub(crate) fn mark(&self) -> Word {
        Word(u64::from(self.row()) << 32 | self.pending.len() as u64)
    }

    /// The edge of a site that names its callee.
    #[inline(always)]
    fn linked(&mut self, site: u32) -> Option<u32> {
        let index = self.row() + site;
        if self.edge(index).target == 0 {
            self.unlinked = Some((site, None));
            return None;
        }
        Some(index)
    }

    #[inline(always)]
    fn push(&mut self, edge: u32, last_calls: u64) -> Option<()> {
        let has_room = self.pending.len() != self.pending.capacity();
        has_room.then(|| self.pending.push(Pending { edge, last_calls }))
    }

    #[inline(always)]
    fn cross(&mut self, index: u32) {
        let edge = self.edge(index);
        edge.calls += 1;
        let target = edge.target;
        self.row.store(target, Relaxed);
    }

    #[inline(always)]
    fn enter_by(&mut self, edge: u32) -> Option<Word> {
        let mark = self.mark();
        self.push(edge, 0)?;
        self.cross(edge);
        Some(mark)
    }

    #[inline(always)]
    pub(crate) fn enter(&mut self, site: u32) -> Option<Word> {
        let edge = self.linked(site)?;
        self.enter_by(edge)
    }

    #[inline(always)]
    pub(crate) fn enter_last(&mut self, site: u32) -> Option<()> {
        let edge = self.linked(site)?;
        let mut newest_first = self.pending.iter_mut().rev();
        match newest_first.find(|entry| entry.edge == edge || entry.last_calls == 0) {
            Some(entry) if entry.edge == edge => entry.last_calls += 1,
            _ => self.push(edge, 1)?,
        }
        self.cross(edge);
        Some(())
    }

    #[inline(always)]
    pub(crate) fn announce(&mut self, site: u32) {
        self.edge(self.row()).announced = site;
    }

    /// Enters a procedure by the site that was announced.
    #[inline(always)]
    pub(crate) fn arrive(&mut self, callee: u32) -> Option<Word> {
        let site = self.edge(self.row()).announced;
        let mut index = self.row() + site;
        while self.edge(index).callee != callee + 1 {
            index = self.edge(index).next;
            if index == 0 {
                self.unlinked = Some((site, Some(ProcedureId(callee))));
                return None;
            }
        }
        self.enter_by(index)
    }

    #[inline(always)]
    pub(crate) fn exit(&mut self, mark: Word) {
        self.pending.truncate(height(mark));
        self.row.store((mark.0 >> 32) as u32, Relaxed);
    }

    #[inline(always)]
    fn abandon(&mut self, mark: Word, counter: impl Fn(&mut Edge) -> &mut u64) {
        while self.pending.len() > height(mark)
            && let Some(entry) = self.pending.pop()
        {
            *counter(self.edge(entry.edge)) += entry.count();
        }
        self.exit(mark);
    }

    #[inline(always)]
    pub(crate) fn fail(&mut self, mark: Word) {
        self.abandon(mark, |edge| &mut edge.fails);
    }

    #[inline(always)]
    pub(crate) fn unwind(&mut self, mark: Word) {
        self.abandon(mark, |edge| &mut edge.exceptions);
    }

    /// Exits from a nondet call, and gives what `redo` needs. A nondet procedure makes last calls
    /// from one site at most, and only of itself, so the call has at most two entries.
    #[inline(always)]
    pub(crate) fn suspend(&mut self, mark: Word) -> [Word; 2] {
        let entries = self.pending.get(height(mark)..).unwrap_or_default();
        debug_assert!(matches!(entries.len(), 1 | 2));
        let first = entries.first().map_or(0, |entry| entry.edge);
        let (last, last_calls) = entries
            .last()
            .map_or((0, 0), |entry| (entry.edge, entry.last_calls));
        self.exit(mark);
        let edges = u64::from(last) << 32 | u64::from(first);
        [Word(edges), Word(last_calls)]
    }

    #[inline(always)]
    pub(crate) fn redo(&mut self, edges: Word, last_calls: Word) -> Option<()> {
        let (first, last) = (edges.0 as u32, (edges.0 >> 32) as u32);
        if self.pending.capacity() - self.pending.len() < 2 {
            return None;
        }
        self.push(first, 0)?;
        if last_calls.0 > 0 {
            self.push(last, last_calls.0)?;
            self.edge(last).redos += last_calls.0;
        }
        let edge = self.edge(first);
        edge.redos += 1;
        let target = edge.target;
        self.row.store(target, Relaxed);
        Some(())
    }
}

#[inline(always)]
fn height(mark: Word) -> usize {
    mark.0 as u32 as usize
}
