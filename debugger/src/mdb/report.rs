//! The lines that describe events and stack levels.

use rustc_hash::FxHashMap;
use vm_machine::bytecode::{LabelId, Port};
use vm_machine::interpreter::TracedCall;

use super::Session;
use super::parameters::ContextPlace;
use crate::console::Style;
use crate::engine::Engine;
use crate::engine::frames::{self, TracedFrame};

/// The column at which the second line of an event starts.
const EVENT_INDENT: usize = 25;

/// Spells event and call numbers, as they are or in order of first appearance.
pub struct Numbering {
    is_stable: bool,
    events: FxHashMap<u64, usize>,
    calls: FxHashMap<u64, usize>,
}

impl Numbering {
    pub fn new(is_stable: bool) -> Numbering {
        Numbering {
            is_stable,
            events: FxHashMap::default(),
            calls: FxHashMap::default(),
        }
    }

    pub fn event(&mut self, number: u64) -> String {
        if self.is_stable {
            stable('E', &mut self.events, number)
        } else {
            number.to_string()
        }
    }

    pub fn call(&mut self, number: u64) -> String {
        if self.is_stable {
            stable('C', &mut self.calls, number)
        } else {
            number.to_string()
        }
    }

    /// The columns of `stack -d`: a call's event number, sequence number and depth.
    pub fn columns(&mut self, call: Option<TracedCall>) -> String {
        match call {
            Some(call) => format!(
                "{:>7} {:>7} {:>4} ",
                self.event(call.event),
                self.call(call.sequence),
                call.depth
            ),
            None => " ".repeat(21),
        }
    }
}

fn stable(prefix: char, seen: &mut FxHashMap<u64, usize>, number: u64) -> String {
    let next = seen.len() + 1;
    format!("{prefix}{}", seen.entry(number).or_insert(next))
}

/// `file:line`.
pub fn context(engine: &Engine, label: LabelId) -> String {
    let (file, line) = frames::location(engine, label);
    format!("{file}:{line}")
}

/// Puts a procedure and its context in the order that `context` has set.
fn arrange(
    session: &Session,
    procedure: &str,
    context: &str,
    caller: Option<String>,
    indent: usize,
) -> String {
    let place = session.parameters.context;
    let from = if matches!(place, ContextPlace::PreviousLine | ContextPlace::NextLine) {
        "from "
    } else {
        ""
    };
    let caller = caller
        .map(|caller| format!(" ({from}{caller})"))
        .unwrap_or_default();
    let context = session
        .console
        .paint(Style::Faint, format_args!("{context}{caller}"));
    match place {
        ContextPlace::Nowhere => procedure.to_owned(),
        ContextPlace::Before => format!("{context} {procedure}"),
        ContextPlace::After => format!("{procedure} {context}"),
        ContextPlace::PreviousLine => format!("{context}\n{:indent$}{procedure}", ""),
        ContextPlace::NextLine => format!("{procedure}\n{:indent$}{context}", ""),
    }
}

fn style_of(port: Port) -> Style {
    match port {
        Port::Call | Port::Redo => Style::Entry,
        Port::Exit => Style::Success,
        Port::Fail | Port::Exception => Style::Failure,
        _ => Style::Internal,
    }
}

/// Prints the current event.
pub fn event(session: &mut Session) {
    let (event, port) = (session.engine.event(), session.engine.port());
    let numbering = &mut session.numbering;
    let mut numbers = format!(
        "{:>8}: {:>6}",
        numbering.event(event.number),
        numbering.call(event.call.sequence)
    );
    if !numbering.is_stable {
        numbers += &format!(" {:2}", event.call.depth);
    }
    let engine = &session.engine;
    // At an EXCP event the frame stands at the call that threw.
    let label = engine.current_frame().label;
    let mut procedure = session
        .console
        .paint(Style::Name, &engine.procedure_at(label).name);
    if let Some(path) = engine
        .label(label)
        .path
        .as_deref()
        .filter(|path| session.parameters.goal_paths && !path.is_empty())
    {
        procedure += &format!(" {path}");
    }
    let caller = engine
        .frames()
        .nth(1)
        .filter(|_| port.is_interface())
        .map(|frame| context(engine, frame.label));
    let rest = arrange(
        session,
        &procedure,
        &context(engine, label),
        caller,
        EVENT_INDENT,
    );
    let port = session.console.paint(style_of(port), port.name());
    session
        .console
        .line(format_args!("{numbers} {port} {rest}"));
}

/// Prints the frame that `up`, `down` or `level` has chosen.
pub fn level(session: &mut Session, chosen: TracedFrame, is_detailed: bool) {
    let columns = if is_detailed {
        session.numbering.columns(Some(chosen.call))
    } else {
        String::new()
    };
    let start = format!("{:4} {columns} ", chosen.level);
    let label = chosen.frame.label;
    let procedure = session
        .console
        .paint(Style::Name, &session.engine.procedure_at(label).name);
    let rest = arrange(
        session,
        &procedure,
        &context(&session.engine, label),
        None,
        start.len(),
    );
    session.console.line(format_args!(
        "Ancestor level set to {}:\n{start}{rest}",
        chosen.level
    ));
}
