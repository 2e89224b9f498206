//! Breakpoints: where they are, and which of them match an event.

use rustc_hash::FxHashSet;
use vm_machine::bytecode::{Executable, LabelId, LabelLayout, Port, ProcedureId};

use super::Engine;
use super::relation::Relation;
use super::variables::{self, LookupError, Selector};
use crate::term::pattern::Pattern;

/// Which events of a procedure a breakpoint is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Entry,
    Interface,
    All,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    Procedure(ProcedureId, Scope),
    Label(LabelId),
    /// The events on this line, and the interface events of the calls that it makes.
    Line {
        file: String,
        line: u32,
    },
}

#[derive(Clone, Debug)]
pub struct Condition {
    pub subject: Selector,
    pub relation: Relation,
    pub pattern: Pattern,
    /// Whether a missing variable is a fault, rather than a condition that is false.
    pub requires_variable: bool,
    pub requires_path: bool,
}

#[derive(Clone, Debug)]
pub struct Breakpoint {
    pub place: Place,
    /// If it does not stop, its events are only reported.
    pub stops: bool,
    pub is_enabled: bool,
    /// How many more matching events to pass, and which ones count.
    pub ignore: (u64, Scope),
    pub condition: Option<Condition>,
    /// An editor's breakpoint passes the events that leave a call. Where it is on the line of a
    /// call, its condition sees the caller's variables.
    pub is_editors: bool,
}

/// Which exceptions stop the program at their first EXCP event.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Throws {
    #[default]
    None,
    Uncaught,
    All,
}

/// The breakpoints that match an event.
#[derive(Debug, Default)]
pub struct Hit {
    pub numbers: Vec<usize>,
    /// The conditions that could not be evaluated. Their breakpoints count as matching.
    pub faults: Vec<(usize, LookupError)>,
    /// Whether this is the throw of an exception that stops the program.
    pub is_throw: bool,
}

/// Breakpoints by number. As in mdb, a deleted one's number is used again, but not for a line.
#[derive(Default)]
pub struct Breakpoints {
    slots: Vec<Option<Breakpoint>>,
    pub throws: Throws,
}

impl Scope {
    pub const ALL: [Scope; 3] = [Scope::Entry, Scope::Interface, Scope::All];

    pub fn name(self) -> &'static str {
        match self {
            Scope::Entry => "entry",
            Scope::Interface => "interface",
            Scope::All => "all",
        }
    }

    pub fn includes(self, port: Port) -> bool {
        match self {
            Scope::Entry => port == Port::Call,
            Scope::Interface => port.is_interface(),
            Scope::All => true,
        }
    }
}

pub(super) fn is_on_line(
    executable: &Executable,
    label: &LabelLayout,
    file: &str,
    line: u32,
) -> bool {
    let procedure = executable.procedure(label.procedure);
    label.line == line && procedure.trace_slots.is_some() && *procedure.name.file == *file
}

impl Place {
    /// Whether the place includes the event at `label`, given where its procedure was called.
    fn includes(
        &self,
        executable: &Executable,
        id: LabelId,
        caller: impl FnOnce() -> Option<LabelId>,
    ) -> bool {
        let label = executable.label(id);
        let Some(port) = label.port else { return false };
        match self {
            Place::Procedure(procedure, scope) => {
                label.procedure == *procedure && scope.includes(port)
            }
            Place::Label(wanted) => id == *wanted,
            Place::Line { file, line } => {
                let is_here = |id| is_on_line(executable, executable.label(id), file, *line);
                is_here(id) || (port.is_interface() && caller().is_some_and(is_here))
            }
        }
    }
}

impl Condition {
    fn holds(&self, engine: &Engine, level: usize) -> Result<bool, LookupError> {
        let frame = engine.frames().nth(level).unwrap_or(engine.current_frame());
        match variables::select_one(engine, frame, &self.subject, false) {
            Ok(value) => Ok(self.relation.holds(&engine.term(value), &self.pattern)),
            Err(LookupError::NoPath(_)) if !self.requires_path => Ok(false),
            Err(error @ LookupError::NoPath(_)) => Err(error),
            Err(_) if !self.requires_variable => Ok(false),
            Err(error) => Err(error),
        }
    }
}

impl Breakpoint {
    pub fn at(place: Place) -> Breakpoint {
        Breakpoint {
            place,
            stops: true,
            is_enabled: true,
            ignore: (0, Scope::Entry),
            condition: None,
            is_editors: false,
        }
    }

    /// The level of the frame that it is about, at an event that it matches.
    pub(super) fn level(&self, engine: &Engine) -> usize {
        let is_own = || (self.place).includes(engine.executable(), engine.event.label, || None);
        usize::from(self.is_editors && !is_own())
    }
}

impl Hit {
    pub fn is_empty(&self) -> bool {
        self.numbers.is_empty() && !self.is_throw
    }
}

impl Breakpoints {
    pub fn add(&mut self, breakpoint: Breakpoint) -> usize {
        let is_on_line = matches!(breakpoint.place, Place::Line { .. });
        let free = self.slots.iter().position(Option::is_none);
        let number = free.filter(|_| !is_on_line).unwrap_or(self.slots.len());
        self.slots.resize(self.slots.len().max(number + 1), None);
        self.slots[number] = Some(breakpoint);
        number
    }

    pub fn remove(&mut self, number: usize) -> Option<Breakpoint> {
        self.slots.get_mut(number)?.take()
    }

    pub fn get(&self, number: usize) -> Option<&Breakpoint> {
        self.slots.get(number)?.as_ref()
    }

    pub fn get_mut(&mut self, number: usize) -> Option<&mut Breakpoint> {
        self.slots.get_mut(number)?.as_mut()
    }

    pub fn iter(&self) -> impl Iterator<Item = (usize, &Breakpoint)> {
        self.slots
            .iter()
            .enumerate()
            .filter_map(|(number, slot)| Some((number, slot.as_ref()?)))
    }

    pub(super) fn stops(&self, hit: &Hit) -> bool {
        hit.is_throw
            || !hit.faults.is_empty()
            || hit
                .numbers
                .iter()
                .filter_map(|&number| self.get(number))
                .any(|found| found.stops)
    }

    /// Takes the breakpoints that are being ignored out of `hit`, and counts this event for them.
    pub(super) fn count_down(&mut self, hit: &mut Hit, port: Port) {
        hit.numbers.retain(|&number| match self.get_mut(number) {
            Some(Breakpoint {
                ignore: (count @ 1.., scope),
                ..
            }) => {
                *count -= u64::from(scope.includes(port));
                false
            }
            _ => true,
        });
        hit.faults
            .retain(|(number, _)| hit.numbers.contains(number));
    }

    pub(super) fn can_stop(&self) -> bool {
        self.throws != Throws::None
            || (self.iter()).any(|(_, breakpoint)| breakpoint.is_enabled && breakpoint.stops)
    }

    /// Every label at which an enabled breakpoint might match.
    pub(super) fn labels(&self, executable: &Executable) -> Vec<LabelId> {
        let (mut labels, mut lines) = (Vec::new(), FxHashSet::default());
        for (_, breakpoint) in self.iter().filter(|(_, breakpoint)| breakpoint.is_enabled) {
            match &breakpoint.place {
                Place::Label(label) => labels.push(*label),
                Place::Line { file, line } => _ = lines.insert((file.as_str(), *line)),
                place @ Place::Procedure(procedure, _) => {
                    let own = executable.procedure(*procedure).labels.clone().map(LabelId);
                    labels.extend(own.filter(|&id| place.includes(executable, id, || None)));
                }
            }
        }
        if !lines.is_empty() {
            labels.extend(labels_for_lines(executable, &lines));
        }
        labels
    }
}

/// The events on the lines. If a call is made on one, any interface event may be that call's.
fn labels_for_lines(executable: &Executable, lines: &FxHashSet<(&str, u32)>) -> Vec<LabelId> {
    let is_on_one = |label: &LabelLayout| {
        let procedure = executable.procedure(label.procedure);
        procedure.trace_slots.is_some() && lines.contains(&(&*procedure.name.file, label.line))
    };
    let has_call = (executable.labels()).any(|(_, label)| label.port.is_none() && is_on_one(label));
    let may_match = |label: &LabelLayout| {
        (label.port).is_some_and(|port| (has_call && port.is_interface()) || is_on_one(label))
    };
    let labels = executable.labels().filter(|(_, label)| may_match(label));
    labels.map(|(id, _)| id).collect()
}

/// The enabled breakpoints whose place and condition fit the current event.
pub(super) fn matching(engine: &Engine) -> Hit {
    let mut hit = Hit::default();
    let least = if engine.event.is_uncaught {
        Throws::Uncaught
    } else {
        Throws::All
    };
    hit.is_throw = engine.event.is_throw && engine.breakpoints.throws >= least;
    let caller = || engine.frames().nth(1).map(|frame| frame.label);
    for (number, breakpoint) in engine.breakpoints.iter() {
        if !breakpoint.is_enabled
            || (breakpoint.is_editors && engine.port().is_final())
            || !breakpoint
                .place
                .includes(engine.executable(), engine.event.label, caller)
        {
            continue;
        }
        match breakpoint.condition.as_ref().map_or(Ok(true), |condition| {
            condition.holds(engine, breakpoint.level(engine))
        }) {
            Ok(false) => continue,
            Ok(true) => {}
            Err(error) => hit.faults.push((number, error)),
        }
        hit.numbers.push(number);
    }
    hit
}

/// The lines of a source file that have an event or a call, in order.
pub fn lines_of(executable: &Executable, file: &str) -> Vec<u32> {
    let labels = executable.labels().map(|(_, label)| label);
    let in_file = labels.filter(|label| is_on_line(executable, label, file, label.line));
    let mut lines: Vec<u32> = in_file.map(|label| label.line).collect();
    lines.sort_unstable();
    lines.dedup();
    lines
}
