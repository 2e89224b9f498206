//! The counts of a run that has stopped, as plain data.

use std::ops::AddAssign;
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::{Edge, Pending, Probes, Samples};
use crate::bytecode::ProcedureId;
use crate::interpreter::Stop;

/// How often calls were entered and left in each way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ports {
    pub calls: u64,
    pub exits: u64,
    pub fails: u64,
    pub redos: u64,
    pub exceptions: u64,
}

impl AddAssign for Ports {
    fn add_assign(&mut self, other: Ports) {
        self.calls += other.calls;
        self.exits += other.exits;
        self.fails += other.fails;
        self.redos += other.redos;
        self.exceptions += other.exceptions;
    }
}

/// Contexts are named by their index. The first is the root, and each comes after its caller.
pub struct ContextReport {
    /// None for the root, which calls `main`.
    pub procedure: Option<ProcedureId>,
    /// The context that called it first.
    pub caller: usize,
    /// The context by which its clique is entered.
    pub entry: usize,
    /// Its own, without those of its callees.
    pub words: u64,
    pub time: Duration,
    pub calls: Vec<CallReport>,
}

/// The calls of one callee from one site in one context.
pub struct CallReport {
    /// An index into the procedure's sites. None inside an opaque procedure.
    pub site: Option<usize>,
    pub callee: usize,
    pub ports: Ports,
}

impl Probes {
    /// The calls that have not ended were left by the exception, if one stopped the run.
    pub fn report(&self, stop: &Stop, samples: &Samples) -> Vec<ContextReport> {
        let Some(contexts) = &self.contexts else {
            return Vec::new();
        };
        let running = calls_by_edge(&self.pending);
        let waiting = calls_by_edge(self.waiting.values().flat_map(|(_, pending)| pending));
        let was_thrown = matches!(stop, Stop::Uncaught { .. });
        let call = |site: u32, index: u32| {
            let edge = &self.edges[index as usize];
            let [running, waiting] =
                [&running, &waiting].map(|calls| *calls.get(&index).unwrap_or(&0));
            (edge.calls > 0).then(|| CallReport {
                site: (site as usize).checked_sub(1),
                callee: contexts.with_row(edge.target),
                ports: ports(
                    edge,
                    running + waiting,
                    if was_thrown { running } else { 0 },
                ),
            })
        };
        let reports = contexts.all.iter().map(|context| {
            let sites = (context.procedure).map_or(0, |id| self.procedures[&id].sites.len());
            let calls = (0..=sites as u32).flat_map(|site| {
                let edges = self.edges_from(context.row + site);
                edges.filter_map(move |index| call(site, index))
            });
            ContextReport {
                procedure: context.procedure,
                caller: context.caller,
                entry: context.entry,
                words: self.edges[context.row as usize].words,
                time: samples.0.get(&context.row).copied().unwrap_or_default(),
                calls: calls.collect(),
            }
        });
        reports.collect()
    }

    /// The edges of one site, which has one for each callee.
    fn edges_from(&self, first: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(first), |&index| {
            Some(self.edges[index as usize].next).filter(|&next| next != 0)
        })
    }
}

fn calls_by_edge<'p>(pending: impl IntoIterator<Item = &'p Pending>) -> FxHashMap<u32, u64> {
    let mut calls = FxHashMap::default();
    for entry in pending {
        *calls.entry(entry.edge).or_default() += entry.count();
    }
    calls
}

/// `thrown` is a part of `unfinished`.
fn ports(edge: &Edge, unfinished: u64, thrown: u64) -> Ports {
    Ports {
        calls: edge.calls,
        exits: edge.calls + edge.redos - edge.fails - edge.exceptions - unfinished,
        fails: edge.fails,
        redos: edge.redos,
        exceptions: edge.exceptions + thrown,
    }
}
