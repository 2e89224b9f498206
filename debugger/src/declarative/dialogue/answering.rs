//! Puts one question to the user, and acts on the reply.

use std::rc::Rc;

use super::commands::suspicion;
use super::diagnosis::{Diagnosis, Ending};
use super::display::Question;
use super::prompt::{self, Reply};
use super::{expectation, explanation};
use crate::browser::Tracked;
use crate::console::options::Arguments;
use crate::declarative::oracle::Oracle;
use crate::declarative::oracle::claim::{Claim, Verdict};
use crate::declarative::oracle::reading::Outcome as CallOutcome;
use crate::declarative::oracle::trust::Trusted;
use crate::declarative::search::tracking::Subterm;
use crate::declarative::search::{Findings, Next, Reason, Strategy, SuspectId};
use crate::mdb::Session;
use crate::mdb::command::{Failure, Outcome};

/// A question that the user is to answer.
pub struct Asking<'a> {
    pub suspect: SuspectId,
    pub reason: &'a Reason,
    pub claim: Option<Rc<Claim>>,
    pub question: Question,
    pub default: Option<Verdict>,
}

/// What `undo` returns to.
pub struct Moment {
    findings: Findings,
    oracle: Oracle,
    next: Option<Next>,
    shows_question: bool,
}

impl Diagnosis {
    pub fn ask_user(&mut self, session: &mut Session, asking: &Asking) -> Outcome<Option<Ending>> {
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
            Reply::Trust { whole_module } => {
                session.declarative.oracle.trust.add(match whole_module {
                    true => Trusted::Module(name.module.clone()),
                    false => Trusted::Procedure(name.clone()),
                });
            }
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
        let answers = session.declarative.oracle.knowledge.answers();
        match &self.options.answers {
            Some(file) => file.save(answers).map_err(Failure::problem),
            None => Ok(()),
        }
    }
}
