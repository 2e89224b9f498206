//! The search for a bug: a wrong result that depends on no wrong result.
//!
//! The suspects only grow. All that answers change is in `Findings`, which `undo` puts back.

mod flow;
mod halving;
mod library;
mod scale;
mod strategies;
mod suspects;
pub mod suspicion;
pub mod tracking;

use rustc_hash::FxHashMap;

use super::oracle::Oracle;
use super::oracle::claim::{Claim, Name, Verdict};
use super::tree::replay::{Halt, Replay};
use super::tree::{Node, Tree};
use strategies::Bisection;
use suspects::Suspect;
use suspicion::Suspicion;
use tracking::{Origin, Subterm};

/// Looking a call up among the answers means running it again. One step of the search spends at
/// most so many events on calls that it may never ask about.
const LOOKAHEAD_EVENTS: u64 = 30_000_000;
/// The most that going back to a call usually costs, in events.
const REWIND_EVENTS: u64 = 1 << 17;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SuspectId(usize);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Unknown,
    /// With a number that is lowest for the one skipped longest ago.
    Skipped(usize),
    Trusted,
    Judged(Verdict),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    TopDown,
    DivideAndQuery,
    /// The same, weighing only the events that just the failing tests have.
    Suspicion,
}

/// Why a question was chosen.
#[derive(Clone)]
pub enum Reason {
    Start,
    TopDown,
    Skipped,
    Revision,
    Binary {
        length: usize,
        above: usize,
    },
    Halving {
        total: u64,
        chosen: u64,
        by: Strategy,
    },
    Tracked(Origin),
}

#[derive(Clone)]
pub enum Next {
    Ask(SuspectId, Reason),
    Bug {
        suspect: SuspectId,
        inadmissible: Option<SuspectId>,
    },
    /// Nothing under the topmost suspect is wrong.
    Exhausted,
}

#[derive(Clone)]
pub struct Findings {
    statuses: FxHashMap<SuspectId, Status>,
    topmost: SuspectId,
    /// The suspects found erroneous, the latest last. The bug is under that one.
    erroneous: Vec<SuspectId>,
    skips: usize,
    pub strategy: Strategy,
    bisection: Option<Bisection>,
    /// A subterm to follow before anything else is asked.
    tracked: Option<Subterm>,
}

pub struct Search {
    pub tree: Tree,
    suspects: Vec<Suspect>,
    /// The suspects that were reached by a leap, and whose callers are not suspects yet.
    distant: Vec<SuspectId>,
    pub findings: Findings,
    lookahead: u64,
    /// None until trace counts have been given.
    pub suspicion: Option<Suspicion>,
}

/// What a step of the search works with.
pub struct Context<'c, 'r, 'p> {
    pub replay: &'c mut Replay<'r, 'p>,
    pub oracle: &'c Oracle,
    /// mdb stops tracking at any library call that ran no closure of the user's.
    pub is_classic: bool,
}

impl Search {
    pub const START: SuspectId = SuspectId(0);

    pub fn new(tree: Tree, node: Node) -> Search {
        let findings = Findings {
            statuses: FxHashMap::default(),
            topmost: Search::START,
            erroneous: Vec::new(),
            skips: 0,
            strategy: Strategy::TopDown,
            bisection: None,
            tracked: None,
        };
        let mut search = Search {
            tree,
            suspects: Vec::new(),
            distant: Vec::new(),
            findings,
            lookahead: 0,
            suspicion: None,
        };
        search.add(node, None);
        search
    }

    /// The suspects that have been judged or skipped.
    pub fn answered(&self) -> impl Iterator<Item = (SuspectId, Status)> {
        self.findings
            .statuses
            .iter()
            .map(|(&suspect, &status)| (suspect, status))
    }

    fn verdict(&self, suspect: SuspectId) -> Option<Verdict> {
        match self.findings.statuses.get(&suspect)? {
            Status::Judged(verdict) => Some(*verdict),
            _ => None,
        }
    }

    pub fn status(&self, context: &Context, suspect: SuspectId) -> Status {
        let name = self.node(suspect).name(context.replay.engine);
        match self.findings.statuses.get(&suspect) {
            Some(&Status::Judged(verdict)) => Status::Judged(verdict),
            _ if context.oracle.trust.covers(name) => Status::Trusted,
            status => status.copied().unwrap_or(Status::Unknown),
        }
    }

    fn root(&self) -> Option<SuspectId> {
        self.findings.erroneous.last().copied()
    }

    fn top(&self) -> SuspectId {
        self.root().unwrap_or(self.findings.topmost)
    }

    pub fn judge(&mut self, suspect: SuspectId, verdict: Verdict) {
        self.findings
            .statuses
            .insert(suspect, Status::Judged(verdict));
        if verdict == Verdict::Erroneous {
            self.findings.erroneous.push(suspect);
        }
    }

    pub fn skip(&mut self, suspect: SuspectId) {
        self.findings.skips += 1;
        self.findings
            .statuses
            .insert(suspect, Status::Skipped(self.findings.skips));
    }

    pub fn track(&mut self, subterm: Subterm) {
        (self.findings.tracked, self.findings.bisection) = (Some(subterm), None);
    }

    pub fn set_strategy(&mut self, strategy: Strategy) {
        (self.findings.strategy, self.findings.bisection) = (strategy, None);
    }

    /// Takes back the verdicts that a rejected diagnosis rested on, and gives their suspects.
    pub fn revise(&mut self, bug: SuspectId) -> Vec<SuspectId> {
        self.findings.erroneous.retain(|&suspect| suspect != bug);
        let mut pending = self.known_children(bug).to_vec();
        let mut revised = vec![bug];
        self.findings.statuses.remove(&bug);
        while let Some(suspect) = pending.pop() {
            match self.findings.statuses.remove(&suspect) {
                Some(Status::Judged(_)) => revised.push(suspect),
                _ => pending.extend(self.known_children(suspect)),
            }
        }
        revised
    }

    /// Applies earlier answers to the suspects, so that the search goes straight to a wrong one.
    fn recall(&mut self, context: &mut Context, suspects: &[SuspectId]) -> Result<(), Halt> {
        let root = self.root();
        for &suspect in suspects {
            if self.root() != root {
                break;
            }
            let node = self.node(suspect);
            let cost = node.weight + node.event.min(REWIND_EVENTS);
            if cost > self.lookahead || self.status(context, suspect) != Status::Unknown {
                continue;
            }
            let name = Name::of(node.name(context.replay.engine));
            if context.oracle.knowledge.mentions(&name) {
                self.lookahead -= cost;
                let claim = Claim::of(&self.tree, context.replay, node)?;
                if let Some((verdict, false)) =
                    claim.and_then(|claim| context.oracle.knowledge.find(&claim))
                {
                    self.judge(suspect, verdict);
                }
            }
        }
        Ok(())
    }

    pub fn next(&mut self, context: &mut Context) -> Result<Next, Halt> {
        self.lookahead = LOOKAHEAD_EVENTS;
        if let Some(subterm) = self.findings.tracked.take()
            && let Some(question) = self.follow(context, subterm)?
        {
            return Ok(question);
        }
        if let Some(question) = self.bisect(context) {
            return Ok(question);
        }
        if self.findings.strategy == Strategy::Suspicion
            && let Some(question) = self.halve(context, Strategy::Suspicion)?
        {
            return Ok(question);
        }
        if self.findings.strategy != Strategy::TopDown
            && let Some(question) = self.halve(context, Strategy::DivideAndQuery)?
        {
            return Ok(question);
        }
        self.top_down(context)
    }
}
