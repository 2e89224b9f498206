//! Prints questions and diagnoses, in mdb's words.

use std::cell::Cell;
use std::ops::Range;

use vm_machine::bytecode::Port;

use super::picture::Picture;
use super::replaying;
use crate::browser::{self, settings::Purpose};
use crate::declarative::oracle::claim::Name;
use crate::declarative::oracle::reading::{self, Outcome as Ending, Reading};
use crate::declarative::tree::{Node, Tree};
use crate::mdb::command::Outcome;
use crate::mdb::{Session, subject};
use crate::term::{Shape, Term};

/// A node, ready to be shown.
pub struct Question {
    pub node: Node,
    pub name: Name,
    pub reading: Reading<Picture>,
    /// Its I/O actions, if they are all tabled.
    pub actions: Option<Range<u64>>,
    /// Where a bare `print io` goes on.
    pub printed_actions: Cell<u64>,
}

fn term_or_unbound<'a>(picture: Option<&Picture>) -> Term<'a> {
    picture.map_or_else(Term::unbound, Picture::term)
}

pub fn line(session: &mut Session, prefix: &str, term: &Term, purpose: Purpose) {
    let text = browser::show(&session.browser, term, purpose, None);
    session.console.line(format_args!("{prefix}{text}"));
}

pub fn action(session: &mut Session, number: u64) {
    line(
        session,
        "",
        &subject::action_term(&session.engine, number),
        Purpose::PrintAll,
    );
}

impl Question {
    pub fn read(session: &mut Session, tree: &Tree, node: Node) -> Outcome<Question> {
        let reading = replaying(session, |context| {
            reading::read(tree, context.replay, node, &mut Picture::of)
        })?;
        let (actions, tabled) = (tree.actions(node), session.engine.tabled_actions());
        let is_tabled =
            actions.is_empty() || tabled.start <= actions.start && actions.end <= tabled.end;
        let name = Name::of(node.name(&session.engine));
        Ok(Question {
            node,
            name,
            reading,
            actions: is_tabled.then_some(actions),
            printed_actions: Cell::new(0),
        })
    }

    fn atom_with<'a>(&self, outputs: &[Option<Picture>]) -> Term<'a> {
        Term::call(
            &self.name.name,
            self.reading.with(outputs).map(term_or_unbound).collect(),
            self.name.is_function,
        )
    }

    /// The call with its outputs unbound.
    fn call<'a>(&self) -> Term<'a> {
        self.atom_with(&[])
    }

    /// The call with as much as it bound.
    pub fn atom<'a>(&self) -> Term<'a> {
        match &self.reading.outcome {
            Ending::Exit(outputs) => self.atom_with(outputs),
            _ => self.call(),
        }
    }

    /// What the browser's `mode` says of an argument, or of the whole call.
    pub fn mode_of(&self, index: Option<usize>) -> &'static str {
        match index.and_then(|index| {
            Some((
                self.reading.inputs.get(index)?,
                self.atom().child(index)?.shape(),
            ))
        }) {
            None => "Not Applicable",
            Some((Some(_), _)) => "Input",
            Some((None, Shape::Unbound)) => "Unbound",
            Some((None, _)) => "Output",
        }
    }

    pub fn prompt(&self) -> &'static str {
        match &self.reading.outcome {
            Ending::Exit(_) => "Valid? ",
            Ending::Fail(solutions) if solutions.is_empty() => "Unsatisfiable? ",
            Ending::Fail(_) => "Complete? ",
            Ending::Throw(_) => "Expected? ",
        }
    }

    pub fn show(&self, session: &mut Session, warns_of_io: bool) {
        let prefix = if self.node.port == Port::Exit {
            ""
        } else {
            "Call "
        };
        line(session, prefix, &self.atom(), Purpose::Print);
        match &self.reading.outcome {
            Ending::Fail(solutions) if !solutions.is_empty() => {
                session.console.line("Solutions:");
                solutions.iter().for_each(|outputs| {
                    line(session, "\t", &self.atom_with(outputs), Purpose::PrintAll)
                });
            }
            Ending::Throw(thrown) => line(
                session,
                "Throws ",
                &term_or_unbound(thrown.as_ref()),
                Purpose::Print,
            ),
            _ => {}
        }
        self.show_actions(session, warns_of_io);
    }

    fn show_actions(&self, session: &mut Session, warns_of_io: bool) {
        let Some(actions) = self.actions.clone() else {
            if warns_of_io {
                session
                    .console
                    .line("Warning: some IO actions for this atom are not tabled.");
            }
            return;
        };
        let count = actions.end - actions.start;
        let title = format!(
            "{count} tabled IO action{}:",
            if count == 1 { "" } else { "s" }
        );
        if count > session.browser.io_actions as u64 {
            session
                .console
                .line(format_args!("{title} too many to show"));
        } else if count > 0 {
            session.console.line(title);
            actions.for_each(|number| action(session, number));
        }
    }
}

/// Shows a diagnosis, and gives the guilty call.
pub fn bug(
    session: &mut Session,
    tree: &mut Tree,
    node: Node,
    inadmissible: Option<Node>,
    warns_of_io: bool,
) -> Outcome<Question> {
    let answers: Vec<_> = match (node.port, inadmissible) {
        (Port::Exit, None) => replaying(session, |context| tree.answers(context.replay, node))?,
        (_, child) => child.into_iter().collect(),
    };
    let children = answers
        .into_iter()
        .map(|child| Question::read(session, tree, child))
        .collect::<Outcome<Vec<_>>>()?;
    let guilty = Question::read(session, tree, node)?;
    match (&guilty.reading.outcome, inadmissible) {
        (_, Some(_)) => {
            session.console.line("Found inadmissible call:");
            line(session, "Parent ", &guilty.call(), Purpose::Print);
            children
                .iter()
                .for_each(|child| line(session, "Call ", &child.call(), Purpose::Print));
        }
        (Ending::Exit(_), None) => {
            session.console.line("Found incorrect contour:");
            children
                .iter()
                .chain([&guilty])
                .for_each(|answer| answer.show(session, warns_of_io));
        }
        (Ending::Fail(_), None) => {
            session.console.line("Found partially uncovered atom:");
            line(session, "", &guilty.call(), Purpose::Print);
        }
        (Ending::Throw(thrown), None) => {
            session
                .console
                .line("Found unhandled or incorrect exception:");
            line(session, "", &guilty.call(), Purpose::Print);
            let thrown = term_or_unbound(thrown.as_ref());
            line(session, "", &thrown, Purpose::Print);
        }
    }
    Ok(guilty)
}
