//! The mdb commands that start a diagnosis.

use std::path::Path;

use super::diagnosis::{Diagnosis, Ending, Options};
use super::display::Question;
use super::export::{self, TreeFile};
use super::{explanation, prompt, replaying};
use crate::console::options::{Arguments, Flag};
use crate::counts::Counts;
use crate::declarative::oracle::file::AnswersFile;
use crate::declarative::oracle::reference::Reference;
use crate::declarative::search::suspicion::Suspicion;
use crate::declarative::search::tracking::Subterm;
use crate::declarative::search::{Next, Reason, Search, Strategy};
use crate::declarative::tree::{Budget, Tree, is_generated};
use crate::mdb::command::{Command, Failure, Outcome};
use crate::mdb::commands::dicing;
use crate::mdb::{Session, travel};
use crate::term::path;

const FLAGS: &[Flag] = &[
    Flag::new('r', "resume", "go on with the diagnosis that was left"),
    Flag::new(
        'R',
        "reset-knowledge-base",
        "ask again what has been answered",
    ),
    Flag::with_value(
        's',
        "search-mode",
        "MODE",
        "top_down (td), divide_and_query (dq) or suspicion_divide_and_query (sdq)",
    ),
    Flag::with_value('n', "nodes", "N", "record about so many events at a time"),
    Flag::with_value('d', "depth", "N", "record at most so many levels at a time"),
    Flag::new(
        'a',
        "assume-all-io-is-tabled",
        "do not warn of I/O that is not tabled",
    ),
    Flag::new(
        'z',
        "zoom",
        "go on inside the guilty clause, down to one goal",
    ),
    Flag::with_value(
        't',
        "tree",
        "FILE",
        "write the explored tree, as .dot or .html",
    ),
    Flag::with_value(
        'A',
        "answers",
        "FILE",
        "load answers from this file, and save them there",
    ),
    Flag::with_value(
        'g',
        "reference",
        "GOOD.m",
        "let another version of the program answer",
    ),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("dd", "", dd,
        "Finds the bug behind the current EXIT, FAIL or EXCP event, by asking whether calls gave the right results. \
         `help` at its prompt lists the answers.").flags(&[FLAGS, dicing::COUNTS_FLAGS]),
    Command::new("track", "N [PATH]", track,
        "At an EXIT, FAIL or EXCP event, goes to the call that built argument N, or the subterm at PATH in it."),
];

fn start(session: &mut Session, budget: Budget) -> Outcome<Diagnosis> {
    if !session.engine.port().is_final() {
        return Err(Failure::problem(
            "declarative debugging is only available from EXIT, FAIL or EXCP events",
        ));
    }
    if is_generated(
        &session.engine,
        session.engine.label(session.engine.event().label).procedure,
    ) {
        return Err(Failure::problem(
            "cannot start declarative debugging at compiler generated procedures",
        ));
    }
    let mut tree = Tree::new(budget);
    let node = replaying(session, |context| tree.node_here(context.replay))?;
    Ok(Diagnosis::new(Search::new(tree, node)))
}

fn budget(arguments: &Arguments, usual: Budget) -> Outcome<Budget> {
    Ok(Budget {
        events: arguments.number('n')?.unwrap_or(usual.events),
        depth: arguments.number('d')?.unwrap_or(usual.depth),
    })
}

fn load_answers(session: &mut Session, path: &str) -> Outcome<AnswersFile> {
    let (file, answers) = AnswersFile::load_or_begin(Path::new(path)).map_err(Failure::problem)?;
    let knowledge = &mut session.declarative.oracle.knowledge;
    for (_, answer) in answers {
        knowledge.learn(answer.claim, answer.verdict, answer.is_expectation);
    }
    Ok(file)
}

/// The options that were given, with their files opened.
fn options(session: &mut Session, arguments: &Arguments) -> Outcome<Options> {
    let tree = arguments
        .value('t')
        .map(|path| TreeFile::new(Path::new(path)));
    let load = |path| Reference::load(Path::new(path), &session.engine).map_err(Failure::problem);
    Ok(Options {
        tree: tree.transpose()?,
        reference: arguments.value('g').map(load).transpose()?,
        answers: (arguments.value('A').map(|path| load_answers(session, path))).transpose()?,
        zooms: arguments.has('z'),
        assumes_io_is_tabled: arguments.has('a'),
    })
}

/// From the trace counts that the options name, or else the settings.
pub(super) fn suspicion(session: &Session, arguments: &Arguments) -> Outcome<Suspicion> {
    let [passing, failing] = dicing::read_counts(session, arguments)?;
    let labels = Counts::suspicious_labels(&passing, &failing, session.engine.executable());
    Ok(Suspicion::new(labels))
}

/// Everything that can be refused is looked at before the paused diagnosis is taken.
fn prepare(session: &mut Session, arguments: &Arguments) -> Outcome<Diagnosis> {
    arguments.expect_none()?;
    let strategy = arguments
        .value('s')
        .map(|name| prompt::strategy_named(name).ok_or(Failure::Usage))
        .transpose()?;
    let paused = session
        .declarative
        .paused
        .as_ref()
        .filter(|_| arguments.has('r'));
    let usual = paused.map(|paused| paused.search.tree.budget);
    let lacks_counts = strategy == Some(Strategy::Suspicion)
        && paused.is_none_or(|paused| paused.search.suspicion.is_none());
    let reads_counts = lacks_counts || arguments.last_of("pf").is_some();
    let suspicion = reads_counts
        .then(|| suspicion(session, arguments))
        .transpose()?;
    let budget = budget(arguments, usual.unwrap_or_default())?;
    let options = options(session, arguments)?;
    if arguments.has('R') {
        session.declarative.oracle.knowledge.doubt_all();
    }
    let mut diagnosis = match session.declarative.paused.take_if(|_| arguments.has('r')) {
        Some(paused) => paused,
        None => start(session, budget)?,
    };
    diagnosis.search.tree.budget = budget;
    diagnosis.search.suspicion = suspicion.or(diagnosis.search.suspicion.take());
    if let Some(strategy) = strategy {
        diagnosis.search.set_strategy(strategy);
        diagnosis
            .next
            .take_if(|next| !matches!(next, Next::Ask(_, Reason::Start)));
    }
    diagnosis.options.add(options);
    Ok(diagnosis)
}

/// Does work that moves the engine, and then goes to the event that it gives. After a failure
/// it goes back to where the user was.
fn excursion(
    session: &mut Session,
    work: impl FnOnce(&mut Session) -> Outcome<Option<u64>>,
) -> Outcome {
    let home = session.engine.event().number;
    let outcome = work(session);
    let target = outcome.as_ref().ok().copied().flatten().unwrap_or(home);
    let arrival = session
        .engine
        .machine()
        .event()
        .filter(|event| event.number == target)
        .map_or_else(|| session.engine.go_to(target), Ok);
    if outcome.is_ok() || arrival.is_err() {
        travel::show_arrival(session, arrival);
    }
    outcome.map(drop)
}

fn dd(session: &mut Session, arguments: &Arguments) -> Outcome {
    excursion(session, |session| {
        let mut diagnosis = prepare(session, arguments)?;
        let ending = diagnosis.run(session);
        let bug = if let Ok(Ending::Bug(suspect)) = ending {
            Some(suspect)
        } else {
            None
        };
        if let Err(Failure::Message(message)) = export::write(session, &mut diagnosis, bug) {
            session.console.error(message);
        }
        let target = match ending {
            Ok(Ending::Bug(suspect) | Ending::Procedural(suspect)) => {
                Some(diagnosis.search.node(suspect).event)
            }
            _ => None,
        };
        match ending {
            Ok(Ending::Aborted) => session.console.line("Diagnosis aborted."),
            Ok(Ending::NoBug) => session.console.line("No bug found."),
            _ => {}
        }
        let is_over = matches!(ending, Ok(Ending::Bug(_) | Ending::NoBug));
        session.declarative.paused = (!is_over).then_some(diagnosis);
        ending.map(|_| target)
    })
}

fn track(session: &mut Session, arguments: &Arguments) -> Outcome {
    let words = arguments.words();
    let steps = path::parse(
        &words
            .iter()
            .map(|word| word.trim_start_matches(['/', '^']))
            .collect::<Vec<_>>()
            .join("/"),
    );
    let steps = steps.filter(|_| words.len() <= 2).ok_or(Failure::Usage)?;
    excursion(session, |session| {
        let mut diagnosis = start(session, Budget::default())?;
        let question = Question::read(
            session,
            &diagnosis.search.tree,
            diagnosis.search.node(Search::START),
        )?;
        let (_, path) = path::follow(&question.atom(), &steps)
            .map_err(|_| Failure::problem("there is no such subterm"))?;
        if question.mode_of(path.first().copied()) == "Unbound" {
            return Err(Failure::problem("that argument has no value"));
        }
        diagnosis.search.track(Subterm {
            suspect: Search::START,
            path,
        });
        diagnosis.next = None;
        let Next::Ask(suspect, reason @ Reason::Tracked(_)) = diagnosis.advance(session)? else {
            return Err(Failure::problem(
                "the subterm was not built by a traced call",
            ));
        };
        let node = diagnosis.search.node(suspect);
        question.show(session, false);
        Question::read(session, &diagnosis.search.tree, node)?.show(session, false);
        session.console.line(explanation::info(
            &session.engine,
            &diagnosis.search,
            node,
            &reason,
        ));
        session.declarative.paused = Some(diagnosis);
        Ok(Some(node.event))
    })
}
