//! How a counts file names a procedure, and an event in it.

use std::cmp::Ordering;
use std::fmt;
use std::rc::Rc;

use vm_machine::bytecode::{Port, ProcedureName};

/// In the order in which they are listed. Mercury's own files may have the last two.
const PORTS: [&str; 10] = [
    "CALL", "EXIT", "REDO", "FAIL", "EXCP", "NEGE", "NEGS", "NEGF", "TAIL", "USER",
];

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Name {
    pub(super) module: Rc<str>,
    pub(super) is_function: bool,
    pub(super) name: Rc<str>,
    /// With a function's result.
    pub(super) argument_count: u32,
    pub(super) mode: u32,
    /// In Mercury's own files, the module that declares a procedure which another has a copy of.
    pub(super) declared_in: Option<Rc<str>>,
}

impl Name {
    pub(super) fn of(procedure: &ProcedureName) -> Name {
        Name {
            module: Rc::clone(&procedure.module),
            is_function: procedure.is_function,
            name: Rc::clone(&procedure.name),
            argument_count: procedure.arity + u32::from(procedure.is_function),
            mode: procedure.mode,
            declared_in: None,
        }
    }

    /// Whether it is in that module or in one of its submodules.
    pub(super) fn is_within(&self, module: &str) -> bool {
        let rest = self.module.strip_prefix(module);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.is_function { "func" } else { "pred" };
        let module = self.declared_in.as_ref().unwrap_or(&self.module);
        let arity = (self.argument_count).saturating_sub(u32::from(self.is_function));
        write!(
            formatter,
            "{kind} {module}.{}/{arity}-{}",
            self.name, self.mode
        )
    }
}

/// An interface event has a port, an event of a negation a port and a path, and any other a path.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Label {
    /// An index into `PORTS`.
    port: Option<usize>,
    path: Option<Rc<str>>,
}

impl Label {
    pub(super) fn of(port: Port, path: Option<&Rc<str>>) -> Label {
        Label {
            port: PORTS.iter().position(|&name| name == port.name()),
            path: path.filter(|_| !port.is_interface()).cloned(),
        }
    }

    /// Takes a label off the front of the words.
    pub(super) fn parse(words: &mut &[&str]) -> Option<Label> {
        let port = PORTS.iter().position(|name| words.first() == Some(name));
        *words = &words[usize::from(port.is_some())..];
        let path = (words.first()).and_then(|word| word.strip_prefix('<')?.strip_suffix('>'));
        let path = path.filter(|path| path.is_empty() || path.ends_with(';'));
        *words = &words[usize::from(path.is_some())..];
        let path = path.map(Rc::from);
        (port.is_some() || path.is_some()).then_some(Label { port, path })
    }

    fn has_port(&self, port: Port) -> bool {
        self.port.is_some_and(|index| PORTS[index] == port.name())
    }

    pub(super) fn is_call(&self) -> bool {
        self.has_port(Port::Call)
    }

    pub(super) fn is_exception(&self) -> bool {
        self.has_port(Port::Exception)
    }

    pub(super) fn is_internal(&self) -> bool {
        self.path.is_some()
    }

    /// For one of several ways to go on: the path of the goal that chooses between them.
    pub(super) fn choice(&self) -> Option<&str> {
        let path = self.path.as_deref()?;
        let (outer, last) =
            path.split_at(path.strip_suffix(';')?.rfind(';').map_or(0, |at| at + 1));
        (last != "?;" && !self.has_port(Port::NegationEnter)).then_some(outer)
    }

    /// Orders paths as their goals stand in the text: `c2;` before `c10;`, and `t;` before `e;`.
    fn steps(&self) -> impl Iterator<Item = (Option<usize>, usize, &str)> {
        let steps = self.path.iter().flat_map(|path| path.split_terminator(';'));
        steps.map(|step| {
            (
                step.get(..1).and_then(|kind| "?te".find(kind)),
                step.len(),
                step,
            )
        })
    }
}

impl Ord for Label {
    fn cmp(&self, other: &Label) -> Ordering {
        (self.is_internal().cmp(&other.is_internal()))
            .then_with(|| self.steps().cmp(other.steps()))
            .then(self.port.cmp(&other.port))
    }
}

impl PartialOrd for Label {
    fn partial_cmp(&self, other: &Label) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let port = self.port.map(|index| PORTS[index].to_owned());
        let path = self.path.as_ref().map(|path| format!("<{path}>"));
        formatter.write_str(&Vec::from_iter(port.into_iter().chain(path)).join(" "))
    }
}
