//! Reads the places that `break` names, and asks the user where a name has several meanings.

use vm_machine::bytecode::{LabelId, ProcedureId};

use super::catalogue::register_if_needed;
use crate::console::options::Arguments;
use crate::engine::breakpoints::{self, Place, Scope};
use crate::engine::procedures::{self, Specification};
use crate::engine::{Engine, frames, lines};
use crate::mdb::Session;
use crate::mdb::command::{Failure, Outcome};

pub fn parse(session: &mut Session, arguments: &Arguments) -> Outcome<Vec<Place>> {
    Ok(match arguments.words()[..] {
        ["user_event" | "user_event_set", ..] => {
            return Err(Failure::problem("this machine has no user-defined events"));
        }
        ["here"] => vec![Place::Label(session.engine.event().label)],
        [word] => match parse_line(session, word) {
            Some((file, line)) => vec![line_place(session, &file, line)?],
            None => procedure_places(session, arguments, word)?,
        },
        [procedure, port] => port_places(session, arguments, procedure, port)?,
        _ => return Err(Failure::Usage),
    })
}

pub fn port_and_path(engine: &Engine, label: LabelId) -> String {
    let label = engine.label(label);
    format!(
        "{} {}",
        label.port.map_or("NONE", |port| port.name()),
        label.path.as_deref().unwrap_or_default()
    )
}

/// A bare number is a line of the file that `list` shows. For mdb, that is always the event's.
fn parse_line(session: &Session, word: &str) -> Option<(String, u32)> {
    let label = match session.is_classic {
        true => session.engine.event().label,
        false => session.frame().label,
    };
    match word.rsplit_once(':') {
        Some((path, line)) => Some((path.rsplit('/').next()?.to_owned(), line.parse().ok()?)),
        None => Some((
            frames::location(&session.engine, label).0.to_string(),
            word.parse().ok()?,
        )),
    }
}

fn line_place(session: &mut Session, file: &str, line: u32) -> Outcome<Place> {
    register_if_needed(session);
    let lines = breakpoints::lines_of(session.engine.executable(), file);
    let Err(index) = lines.binary_search(&line) else {
        return Ok(Place::Line {
            file: file.to_owned(),
            line: line_with_events(session, file, line),
        });
    };
    let neighbours = match (lines[..index].last(), lines.get(index)) {
        (Some(lower), Some(higher)) => {
            format!("next lower line number: {lower}, next higher line number: {higher}")
        }
        (Some(lower), None) => format!("next lower line number: {lower}, none higher"),
        (None, Some(higher)) => format!("no lower line number, next higher: {higher}"),
        (None, None) => {
            return Err(Failure::problem(format_args!(
                "there is no debuggable source file named {file}"
            )));
        }
    };
    Err(Failure::problem(format_args!(
        "there is no event at line {line} in {file}\n({neighbours})"
    )))
}

/// mdb accepts a line that only calls the library, and then never stops there.
fn line_with_events(session: &mut Session, file: &str, line: u32) -> u32 {
    if session.is_classic || !lines::only_calls_library(&session.engine, file, line) {
        return line;
    }
    let earlier = lines::nearest_stop(&session.engine, file, line).unwrap_or(line);
    session.console.line(format_args!(
        "Line {line} only calls the library, which has no events. The last before it are on line {earlier}."
    ));
    earlier
}

/// How to settle a specification that matches several things.
pub struct Choice<'c> {
    /// `procedure` or `port`.
    pub kind: &'c str,
    /// Followed by the range of answers.
    pub question: &'c str,
    pub allows_all: bool,
    /// `A` takes all the matches, and `O` none of them.
    pub option: Option<char>,
}

impl Choice<'_> {
    pub fn among<T: Copy>(
        &self,
        session: &mut Session,
        matches: &[T],
        name: impl Fn(&Engine, T) -> String,
    ) -> Outcome<Vec<T>> {
        if matches.len() == 1 || (self.allows_all && self.option == Some('A')) {
            return Ok(matches.to_vec());
        }
        session.console.line(format_args!(
            "Ambiguous {} specification. The matches are:",
            self.kind
        ));
        for (index, &found) in matches.iter().enumerate() {
            session
                .console
                .line(format_args!("{index}: {}", name(&session.engine, found)));
        }
        if self.option == Some('O') {
            return Ok(Vec::new());
        }
        session.console.line("");
        let prompt = format!(
            "{} (0-{}{})? ",
            self.question,
            matches.len() - 1,
            if self.allows_all { " or *" } else { "" }
        );
        let answer = session.console.read_line(&prompt).unwrap_or_default();
        match answer.trim().parse::<usize>() {
            Ok(index) => Ok(vec![
                *matches
                    .get(index)
                    .ok_or(Failure::message("no such match"))?,
            ]),
            Err(_) if self.allows_all && answer.trim() == "*" => Ok(matches.to_vec()),
            Err(_) => Err(Failure::message("none of them")),
        }
    }

    /// The procedures that a specification names, after asking the user if need be.
    pub fn procedures(
        &self,
        session: &mut Session,
        specification: &str,
    ) -> Outcome<Vec<ProcedureId>> {
        register_if_needed(session);
        let matches = procedures::find(
            session.engine.executable(),
            &Specification::parse(specification),
        );
        if matches.is_empty() {
            return Err(Failure::problem("there is no such procedure"));
        }
        self.among(session, &matches, |engine, id| {
            engine.executable().procedure(id).name.to_string()
        })
    }
}

fn choice(arguments: &Arguments) -> Choice<'static> {
    let question = "Which do you want to put a breakpoint on";
    Choice {
        kind: "procedure",
        question,
        allows_all: true,
        option: arguments.last_of("AO"),
    }
}

fn procedure_places(
    session: &mut Session,
    arguments: &Arguments,
    specification: &str,
) -> Outcome<Vec<Place>> {
    let letter = arguments.last_of("aei");
    let scope = Scope::ALL
        .into_iter()
        .find(|scope| scope.name().chars().next() == letter)
        .unwrap_or(session.parameters.scope);
    let procedures = choice(arguments).procedures(session, specification)?;
    Ok(procedures
        .into_iter()
        .map(|procedure| Place::Procedure(procedure, scope))
        .collect())
}

/// The events of a procedure at the port with this name, in the order of the source.
pub fn labels_at(engine: &Engine, procedure: ProcedureId, port: &str) -> Vec<LabelId> {
    let labels = engine
        .executable()
        .procedure(procedure)
        .labels
        .clone()
        .map(LabelId);
    let mut labels: Vec<_> = labels
        .filter(|&label| {
            engine
                .label(label)
                .port
                .is_some_and(|found| found.name() == port)
        })
        .collect();
    labels.sort_by_key(|&label| (engine.label(label).line, &engine.label(label).path));
    labels
}

fn port_places(
    session: &mut Session,
    arguments: &Arguments,
    specification: &str,
    port: &str,
) -> Outcome<Vec<Place>> {
    let procedures = Choice {
        allows_all: false,
        ..choice(arguments)
    }
    .procedures(session, specification)?;
    let Some(&procedure) = procedures.first() else {
        return Ok(Vec::new());
    };
    let port = port.to_uppercase();
    let labels = labels_at(&session.engine, procedure, &port);
    if labels.is_empty() {
        let name = &session.engine.executable().procedure(procedure).name;
        return Err(Failure::message(format_args!(
            "There is no {port} port in {name}."
        )));
    }
    let chosen = Choice {
        kind: "port",
        ..choice(arguments)
    }
    .among(session, &labels, port_and_path)?;
    Ok(chosen.into_iter().map(Place::Label).collect())
}
