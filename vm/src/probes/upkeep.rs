//! What the machine's loop does for the probes, because it is rare: making edges and room, and
//! following a switch of threads.

use std::sync::atomic::Ordering::Relaxed;

use super::{Edge, Probes};
use crate::bytecode::ProcedureId;
use crate::heap::{OutOfMemory, Word};

impl Probes {
    /// Does the slow work that a probe has left: making an edge, or room for more calls.
    pub(crate) fn serve(&mut self) -> Result<(), OutOfMemory> {
        if let Some((site, callee)) = self.unlinked.take() {
            self.link(site, callee);
        }
        let fits_in_mark = self.pending.len() < 1 << 31;
        let has_room = fits_in_mark && self.pending.try_reserve(2).is_ok();
        has_room.then_some(()).ok_or(OutOfMemory)
    }

    fn link(&mut self, site: u32, arrived: Option<ProcedureId>) {
        let row = self.row();
        let contexts = self.contexts.as_mut().expect("probes are described");
        let caller = contexts.with_row(row);
        let named = || {
            let sites = &self.procedures[&contexts.all[caller].procedure?].sites;
            sites[site as usize - 1].callee
        };
        let callee = arrived.or_else(named).expect("the site names its callee");
        let described = &self.procedures[&callee];
        // `list.map` inside `list.map` is no recursion. A real cycle has some other member.
        let may_recur = arrived.is_some() || !described.is_opaque;
        let free_row = self.edges.len() as u32;
        let target = contexts.callee(caller, callee, may_recur, free_row);
        if target == free_row {
            let length = self.edges.len() + 1 + described.sites.len();
            self.edges.resize(length, Edge::default());
        }
        let mut index = (row + site) as usize;
        if self.edges[index].callee != 0 {
            let next = self.edges[index].next;
            self.edges[index].next = self.edges.len() as u32;
            index = self.edges.len();
            self.edges.push(Edge {
                next,
                ..Edge::default()
            });
        }
        (self.edges[index].callee, self.edges[index].target) = (callee.0 + 1, target);
    }

    /// Puts a thread's calls aside, and goes to the root context, where every thread starts.
    pub(crate) fn suspend_thread(&mut self, holder: Word) {
        if !self.pending.is_empty() {
            let calls = (self.row(), std::mem::take(&mut self.pending));
            self.waiting.insert(holder.0, calls);
            self.row.store(0, Relaxed);
        }
    }

    pub(crate) fn resume_thread(&mut self, holder: Word) {
        if let Some((row, pending)) = self.waiting.remove(&holder.0) {
            self.pending = pending;
            self.row.store(row, Relaxed);
        }
    }
}
