//! One diagnosis: takes the search's questions to the oracle or the user, until there is a bug.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::answering::{Asking, Moment};
use super::display::{self, Question};
use super::export::TreeFile;
use super::{excerpt, prompt, replaying, zoom};
use crate::declarative::oracle::claim::{Claim, Verdict};
use crate::declarative::oracle::file::AnswersFile;
use crate::declarative::oracle::reference::Reference;
use crate::declarative::search::{Next, Reason, Search, Status, SuspectId};
use crate::mdb::Session;
use crate::mdb::command::Outcome;

/// A reference may take so many times the events of the call in question, and a million more.
const REFERENCE_PATIENCE: u64 = 10;

#[derive(Default)]
pub struct Options {
    pub reference: Option<Reference<'static>>,
    pub answers: Option<AnswersFile>,
    pub tree: Option<TreeFile>,
    pub zooms: bool,
    pub assumes_io_is_tabled: bool,
}

impl Options {
    /// What `dd --resume` does not give again stays as it was.
    pub fn add(&mut self, given: Options) {
        self.reference = given.reference.or(self.reference.take());
        self.answers = given.answers.or(self.answers.take());
        self.tree = given.tree.or(self.tree.take());
        self.zooms |= given.zooms;
        self.assumes_io_is_tabled |= given.assumes_io_is_tabled;
    }
}

pub struct Diagnosis {
    pub search: Search,
    pub options: Options,
    /// What is to be asked or shown. `None` if the search must be asked first.
    pub next: Option<Next>,
    /// A line for each suspect whose arguments have been read.
    pub summaries: FxHashMap<SuspectId, String>,
    /// False after a command that left the question on the screen.
    pub(super) shows_question: bool,
    /// Suspects of a rejected diagnosis, on which only the user has a say.
    doubted: FxHashSet<SuspectId>,
    pub(super) history: Vec<Moment>,
}

pub enum Ending {
    /// The bug, which the user has confirmed.
    Bug(SuspectId),
    /// The user wants to go on in mdb, at this suspect.
    Procedural(SuspectId),
    NoBug,
    Aborted,
}

impl Diagnosis {
    pub fn new(search: Search) -> Diagnosis {
        Diagnosis {
            search,
            options: Options::default(),
            next: Some(Next::Ask(Search::START, Reason::Start)),
            summaries: FxHashMap::default(),
            shows_question: true,
            doubted: FxHashSet::default(),
            history: Vec::new(),
        }
    }

    pub fn run(&mut self, session: &mut Session) -> Outcome<Ending> {
        self.shows_question = true;
        loop {
            let ending = match self.advance(session)? {
                Next::Ask(suspect, reason) => self.ask(session, suspect, &reason)?,
                Next::Bug {
                    suspect,
                    inadmissible,
                } => self.conclude(session, suspect, inadmissible)?,
                Next::Exhausted => self.widen(session)?,
            };
            if let Some(ending) = ending {
                return Ok(ending);
            }
        }
    }

    pub fn advance(&mut self, session: &mut Session) -> Outcome<Next> {
        let next = match self.next.take() {
            Some(next) => next,
            None => {
                self.shows_question = true;
                replaying(session, |context| self.search.next(context))?
            }
        };
        Ok(self.next.insert(next).clone())
    }

    pub fn claim(
        &mut self,
        session: &mut Session,
        suspect: SuspectId,
    ) -> Outcome<Option<Rc<Claim>>> {
        let claim = replaying(session, |context| {
            Claim::of(&self.search.tree, context.replay, self.search.node(suspect))
        })?;
        self.summaries
            .extend(claim.as_ref().map(|claim| (suspect, claim.summary())));
        Ok(claim.map(Rc::new))
    }

    fn ask(
        &mut self,
        session: &mut Session,
        suspect: SuspectId,
        reason: &Reason,
    ) -> Outcome<Option<Ending>> {
        if replaying(session, |context| Ok(self.search.status(context, suspect)))?
            == Status::Trusted
        {
            self.next = None;
            return Ok(None);
        }
        let claim = self.claim(session, suspect)?;
        let known = claim
            .as_ref()
            .and_then(|claim| session.declarative.oracle.knowledge.find(claim));
        // Giving `dd` again is a sign of doubt, unless the answers come from a file.
        let is_doubted = matches!(reason, Reason::Start) && self.options.answers.is_none();
        let verdict = match known {
            Some((verdict, false)) if !is_doubted => Some(verdict),
            _ => self.consult_reference(session, suspect, claim.as_deref()),
        };
        if let Some(verdict) = verdict {
            self.search.judge(suspect, verdict);
            self.next = None;
            return Ok(None);
        }
        let question = Question::read(session, &self.search.tree, self.search.node(suspect))?;
        self.ask_user(
            session,
            &Asking {
                suspect,
                reason,
                claim,
                question,
                default: known.map(|(verdict, _)| verdict),
            },
        )
    }

    fn consult_reference(
        &mut self,
        session: &mut Session,
        suspect: SuspectId,
        claim: Option<&Claim>,
    ) -> Option<Verdict> {
        let reference = self
            .options
            .reference
            .as_mut()
            .filter(|_| !self.doubted.contains(&suspect))?;
        let limit = self
            .search
            .node(suspect)
            .weight
            .saturating_mul(REFERENCE_PATIENCE)
            .saturating_add(1_000_000);
        let judged = claim
            .ok_or("it is too large, or refers to a mutable cell")
            .and_then(|claim| Ok((reference.judge(claim, limit)?, claim)));
        match judged {
            Ok((verdict, claim)) => session.console.line(format_args!(
                "Reference: {:3} {}",
                verdict.word(),
                claim.summary()
            )),
            Err(reason) => session
                .console
                .line(format_args!("The reference cannot answer this: {reason}.")),
        }
        judged.ok().map(|(verdict, _)| verdict)
    }

    fn widen(&mut self, session: &mut Session) -> Outcome<Option<Ending>> {
        let is_unasked = self.summaries.is_empty() && self.history.is_empty();
        let has_caller = self
            .search
            .tree
            .call(self.search.node(Search::START).call)
            .depth
            > 1;
        if is_unasked && has_caller && self.search.ancestors(Search::START).next().is_none() {
            session.console.line(
                "All descendant calls are trusted.\nShall I continue searching in ancestor calls?",
            );
            if !session
                .console
                .read_command("> ")
                .is_some_and(|answer| answer.trim_start().starts_with('y'))
            {
                return Ok(Some(Ending::Aborted));
            }
        }
        let has_widened = replaying(session, |context| self.search.widen(context))?;
        self.next = None;
        Ok((!has_widened).then_some(Ending::NoBug))
    }

    fn conclude(
        &mut self,
        session: &mut Session,
        suspect: SuspectId,
        inadmissible: Option<SuspectId>,
    ) -> Outcome<Option<Ending>> {
        let inadmissible = inadmissible.map(|child| self.search.node(child));
        let (node, tree) = (self.search.node(suspect), &mut self.search.tree);
        let guilty = display::bug(
            session,
            tree,
            node,
            inadmissible,
            !self.options.assumes_io_is_tabled,
        )?;
        if !session.is_classic {
            excerpt::show(session, tree, node);
        }
        match prompt::confirm_bug(session, &guilty) {
            None => return Ok(Some(Ending::Aborted)),
            Some(false) => return self.revise(session, suspect).map(|()| None),
            Some(true) if self.options.zooms => zoom::run(session, tree, node)?,
            Some(true) => {}
        }
        Ok(Some(Ending::Bug(suspect)))
    }

    fn revise(&mut self, session: &mut Session, bug: SuspectId) -> Outcome {
        for suspect in self.search.revise(bug) {
            self.doubted.insert(suspect);
            if let Some(claim) = self.claim(session, suspect)? {
                session.declarative.oracle.knowledge.doubt(&claim);
            }
        }
        (self.next, self.shows_question) = (Some(Next::Ask(bug, Reason::Revision)), true);
        Ok(())
    }
}
