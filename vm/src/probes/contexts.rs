//! The tree of calling contexts, in which recursion makes cliques and no new branches.
//!
//! A call of a procedure that some enclosing clique already has goes to that context, and all
//! cliques in between become part of that one. So one edge leads into each clique, and the cliques
//! form a tree.

use rustc_hash::FxHashMap;

use super::Purpose;
use crate::bytecode::ProcedureId;

/// Past this many edges, a callee joins its caller's clique, so that memory stays bounded.
const MOST_EDGES: u32 = 1 << 20;
/// The context of whatever calls `main`.
const ROOT: usize = 0;

pub(super) struct Context {
    /// None for the root.
    pub(super) procedure: Option<ProcedureId>,
    /// Its first edge.
    pub(super) row: u32,
    /// The context that called it first.
    pub(super) caller: usize,
    /// The context by which its clique is entered.
    pub(super) entry: usize,
    /// In an entry: the other contexts of the clique.
    members: Vec<usize>,
}

pub(super) struct Contexts {
    /// In the order of their rows, so each comes after its caller and its entry.
    pub(super) all: Vec<Context>,
    /// By the entry of a clique, and a procedure: where a recursive call of that goes.
    recurring: FxHashMap<(usize, ProcedureId), usize>,
    most_edges: u32,
}

impl Contexts {
    pub(super) fn new(purpose: Purpose) -> Contexts {
        let root = Context {
            procedure: None,
            row: 0,
            caller: ROOT,
            entry: ROOT,
            members: Vec::new(),
        };
        Contexts {
            all: vec![root],
            recurring: FxHashMap::default(),
            most_edges: match purpose {
                Purpose::Counts => 0,
                Purpose::Profile => MOST_EDGES,
            },
        }
    }

    pub(super) fn with_row(&self, row: u32) -> usize {
        self.all.partition_point(|context| context.row < row)
    }

    /// The row of the callee's context, which is `free_row` if that is new.
    pub(super) fn callee(
        &mut self,
        caller: usize,
        procedure: ProcedureId,
        may_recur: bool,
        free_row: u32,
    ) -> u32 {
        let is_crowded = free_row > self.most_edges;
        let may_recur = may_recur || is_crowded;
        if may_recur && let Some(found) = self.recur(caller, procedure) {
            return self.all[found].row;
        }
        let (new, mut entry) = (self.all.len(), self.all.len());
        if is_crowded {
            entry = self.all[caller].entry;
            self.all[entry].members.push(new);
        }
        self.all.push(Context {
            procedure: Some(procedure),
            row: free_row,
            caller,
            entry,
            members: Vec::new(),
        });
        if may_recur {
            self.recurring.insert((entry, procedure), new);
        }
        free_row
    }

    fn recur(&mut self, caller: usize, procedure: ProcedureId) -> Option<usize> {
        if self.all[caller].procedure == Some(procedure) {
            return Some(caller);
        }
        let (mut entry, mut passed) = (self.all[caller].entry, Vec::new());
        loop {
            if let Some(&found) = self.recurring.get(&(entry, procedure)) {
                for inner in passed {
                    self.merge(inner, entry);
                }
                return Some(found);
            }
            if entry == ROOT {
                return None;
            }
            passed.push(entry);
            entry = self.all[self.all[entry].caller].entry;
        }
    }

    fn merge(&mut self, inner: usize, outer: usize) {
        let mut members = std::mem::take(&mut self.all[inner].members);
        members.push(inner);
        for &member in &members {
            self.all[member].entry = outer;
            if let Some(procedure) = self.all[member].procedure
                && let Some(found) = self.recurring.remove(&(inner, procedure))
            {
                self.recurring.entry((outer, procedure)).or_insert(found);
            }
        }
        self.all[outer].members.extend(members);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Calls each procedure from the one before, with one edge to a row, and gives the contexts.
    fn descend(contexts: &mut Contexts, procedures: &[u32], may_recur: bool) -> Vec<usize> {
        let mut caller = ROOT;
        let step = |&procedure: &u32| {
            let free_row = contexts.all.len() as u32;
            caller = contexts.callee(caller, ProcedureId(procedure), may_recur, free_row) as usize;
            caller
        };
        procedures.iter().map(step).collect()
    }

    fn entries(contexts: &Contexts) -> Vec<usize> {
        contexts.all.iter().map(|context| context.entry).collect()
    }

    #[test]
    fn cycles_that_touch_are_one_clique() {
        let mut contexts = Contexts::new(Purpose::Profile);
        let visited = descend(&mut contexts, &[1, 2, 3, 4, 3, 2, 4, 5], true);
        assert_eq!(visited, [1, 2, 3, 4, 3, 2, 4, 5]);
        assert_eq!(entries(&contexts), [0, 1, 2, 2, 2, 5]);
    }

    #[test]
    fn a_crowded_tree_stops_branching() {
        let mut contexts = Contexts::new(Purpose::Profile);
        contexts.most_edges = 2;
        let visited = descend(&mut contexts, &[7, 7, 8, 9, 8, 9], false);
        assert_eq!(visited, [1, 2, 3, 4, 3, 4]);
        assert_eq!(entries(&contexts), [0, 1, 2, 2, 2]);
    }
}
