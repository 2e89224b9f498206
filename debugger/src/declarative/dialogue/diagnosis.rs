//! One diagnosis: takes the search's questions to the oracle or the user, until there is a bug.

use std::path::PathBuf;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::commands::suspicion;
use super::display::{self, Question};
use super::prompt::{self, Reply};
use super::{excerpt, expectation, explanation, replaying, zoom};
use crate::browser::Tracked;
use crate::console::options::Arguments;
use crate::declarative::oracle::claim::{Claim, Verdict};
use crate::declarative::oracle::reading::Outcome as CallOutcome;
use crate::declarative::oracle::reference::Reference;
use crate::declarative::oracle::trust::Trusted;
use crate::declarative::oracle::{Oracle, file};
use crate::declarative::search::Strategy;
use crate::declarative::search::tracking::Subterm;
use crate::declarative::search::{Findings, Next, Reason, Search, Status, SuspectId};
use crate::mdb::Session;
use crate::mdb::command::{Failure, Outcome};

/// A reference may take so many times the events of the call in question, and a million more.
const REFERENCE_PATIENCE: u64 = 10;

#[derive(Default)]
pub struct Options {
    pub reference: Option<Reference<'static>>,
    pub answers: Option<PathBuf>,
    pub tree: Option<PathBuf>,
    pub zooms: bool,
    pub assumes_io_is_tabled: bool,
}

pub struct Diagnosis {
    pub search: Search,
    pub options: Options,
    /// What is to be asked or shown. `None` if the search must be asked first.
    pub next: Option<Next>,
    /// A line for each suspect whose arguments have been read.
    pub summaries: FxHashMap<SuspectId, String>,
    /// False after a command that left the question on the screen.
    shows_question: bool,
    /// Suspects of a rejected diagnosis, on which only the user has a say.
    doubted: FxHashSet<SuspectId>,
    history: Vec<Moment>,
}

/// What `undo` returns to.
struct Moment {
    findings: Findings,
    oracle: Oracle,
    next: Option<Next>,
    shows_question: bool,
}

pub enum Ending {
    /// The bug, which the user has confirmed.
    Bug(SuspectId),
    /// The user wants to go on in mdb, at this suspect.
    Procedural(SuspectId),
    NoBug,
    Aborted,
}

/// A question that the user is to answer.
struct Asking<'a> {
    suspect: SuspectId,
    reason: &'a Reason,
    claim: Option<Rc<Claim>>,
    question: Question,
    default: Option<Verdict>,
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
            .ok_or("it is too large")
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

    fn ask_user(&mut self, session: &mut Session, asking: &Asking) -> Outcome<Option<Ending>> {
        loop {
            let mut prompt = "dd> ".to_string();
            if self.shows_question {
                asking
                    .question
                    .show(session, !self.options.assumes_io_is_tabled);
                let default = asking
                    .default
                    .map(|verdict| format!("[{}] ", verdict.word()));
                prompt = asking.question.prompt().to_string() + &default.unwrap_or_default();
            }
            match prompt::read(session, &asking.question, &prompt, asking.default) {
                Reply::Procedural => return Ok(Some(Ending::Procedural(asking.suspect))),
                Reply::Quit => return Ok(Some(Ending::Aborted)),
                Reply::Repeat => self.shows_question = true,
                Reply::Nothing => self.shows_question = false,
                Reply::Info => {
                    session.console.line(explanation::info(
                        &session.engine,
                        &self.search,
                        asking.question.node,
                        asking.reason,
                    ));
                    self.shows_question = false;
                }
                Reply::Undo => return self.undo(session).map(|()| None),
                reply => match self.answer(session, asking, reply) {
                    Ok(()) => return self.save_answers(session).map(|()| None),
                    Err(Failure::Message(message)) => {
                        session.console.line(message);
                        self.shows_question = false;
                    }
                    Err(failure) => return Err(failure),
                },
            }
        }
    }

    fn answer(&mut self, session: &mut Session, asking: &Asking, reply: Reply) -> Outcome {
        let oracle = session.declarative.oracle.clone();
        let moment = Moment {
            findings: self.search.findings.clone(),
            oracle,
            next: self.next.clone(),
            shows_question: self.shows_question,
        };
        let name = &asking.question.name;
        match reply {
            Reply::Verdict(verdict) => self.judge(session, asking, verdict),
            Reply::Expect(text) => self.expect(session, asking, &text)?,
            Reply::Track(tracked) => self.track(session, asking, tracked),
            Reply::Trust { whole_module: true } => session
                .declarative
                .oracle
                .trust
                .add(Trusted::Module(name.module.clone())),
            Reply::Trust {
                whole_module: false,
            } => session
                .declarative
                .oracle
                .trust
                .add(Trusted::Procedure(name.clone())),
            Reply::Strategy(strategy) => {
                if strategy == Strategy::Suspicion && self.search.suspicion.is_none() {
                    self.search.suspicion = Some(suspicion(session, &Arguments::default())?);
                }
                self.search.set_strategy(strategy);
            }
            Reply::Bisect => self.search.start_bisection(asking.suspect),
            _ => self.search.skip(asking.suspect),
        }
        self.history.push(moment);
        self.next = None;
        Ok(())
    }

    fn judge(&mut self, session: &mut Session, asking: &Asking, verdict: Verdict) {
        self.search.judge(asking.suspect, verdict);
        if let Some(claim) = &asking.claim {
            session
                .declarative
                .oracle
                .knowledge
                .learn(claim.clone(), verdict, false);
        }
    }

    fn track(
        &mut self,
        session: &mut Session,
        asking: &Asking,
        Tracked {
            path,
            is_marked_wrong,
            ..
        }: Tracked,
    ) {
        match (
            is_marked_wrong,
            asking.question.reading.inputs[path[0]].is_some(),
        ) {
            (true, true) => self.judge(session, asking, Verdict::Inadmissible),
            (true, false) => self.judge(session, asking, Verdict::Erroneous),
            (false, _) => self.search.skip(asking.suspect),
        }
        self.search.track(Subterm {
            suspect: asking.suspect,
            path,
        });
    }

    fn expect(&mut self, session: &mut Session, asking: &Asking, text: &str) -> Outcome {
        let expected = expectation::read(session, &self.search.tree, asking.question.node, text)?;
        self.judge(session, asking, Verdict::Erroneous);
        if let Some(mut claim) = asking.claim.as_deref().cloned() {
            claim.reading.outcome = CallOutcome::Exit(expected.outputs);
            let is_expectation = expected.is_only_answer && claim.actions.is_none();
            session.declarative.oracle.knowledge.learn(
                Rc::new(claim),
                Verdict::Correct,
                is_expectation,
            );
        }
        self.search.track(Subterm {
            suspect: asking.suspect,
            path: expected.difference,
        });
        Ok(())
    }

    fn undo(&mut self, session: &mut Session) -> Outcome {
        let Some(Moment {
            findings,
            oracle,
            next,
            shows_question,
        }) = self.history.pop()
        else {
            session.console.line("Undo stack empty.");
            return Ok(());
        };
        (self.search.findings, session.declarative.oracle) = (findings, oracle);
        (self.next, self.shows_question) = (next, shows_question);
        self.save_answers(session)
    }

    /// After every answer, so that none is lost however the debugger ends.
    fn save_answers(&self, session: &Session) -> Outcome {
        let Some(path) = &self.options.answers else {
            return Ok(());
        };
        let saved = file::save(path, session.declarative.oracle.knowledge.answers());
        saved.map_err(|error| Failure::cannot_write(&path.display().to_string(), &error))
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
