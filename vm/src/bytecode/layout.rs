//! What the debugger and stack dumps know of code: procedures, labels and variables.

use std::rc::Rc;

use super::Slot;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ProcedureId(pub u32);

/// An event, or a place that a call returns to or a throw starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LabelId(pub u32);

/// A calling convention, and the kind of code that a goal needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Model {
    Det,
    Semidet,
    Nondet,
}

/// What `pred queens.perm/2-0 (nondet) queens.m:47` says.
#[derive(Clone, Debug)]
pub struct ProcedureName {
    pub is_function: bool,
    pub module: Rc<str>,
    pub name: Rc<str>,
    /// Without a function's result.
    pub arity: u32,
    pub mode: u32,
    pub determinism: &'static str,
    pub file: Rc<str>,
    /// The line of the interface events.
    pub line: u32,
    pub in_library: bool,
    /// Glue that the source does not have. Stack dumps leave it out.
    pub hidden: bool,
}

/// Shows `pred queens.perm/2-0 (nondet)`.
impl std::fmt::Display for ProcedureName {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (kind, name) = match self.name.strip_prefix("__Unify__") {
            Some(type_name) => ("__Unify__ for", type_name),
            None if let Some(type_name) = self.name.strip_prefix("__Compare__") => {
                ("__Compare__ for", type_name)
            }
            None if self.is_function => ("func", &*self.name),
            None => ("pred", &*self.name),
        };
        write!(
            formatter,
            "{kind} {}.{}/{}-{} ({})",
            self.module, name, self.arity, self.mode, self.determinism
        )
    }
}

#[derive(Clone, Debug)]
pub struct ProcedureLayout {
    pub name: Rc<ProcedureName>,
    pub model: Model,
    /// Words that it takes, type descriptors and captured values included.
    pub input_count: u32,
    pub output_count: u32,
    /// Words in its frame, with the arguments of the calls that it makes.
    pub frame_size: u32,
    /// In traced code, the first of three slots: the call's event number, sequence number and depth.
    pub trace_slots: Option<Slot>,
    /// The variables that its labels show.
    pub variables: Vec<VariableLayout>,
    /// The numbers of its labels.
    pub labels: std::ops::Range<u32>,
    /// Its EXCP event, in traced code.
    pub exception_label: Option<LabelId>,
    /// Whether a variable, once bound, stays in its slot until the call ends.
    pub keeps_variables: bool,
}

#[derive(Clone, Debug)]
pub struct VariableLayout {
    /// `HeadVar__1` and so on for an argument that the source does not name.
    pub name: Rc<str>,
    /// Counted from 1.
    pub head_position: Option<u32>,
    /// Its number in the checked body.
    pub source_number: u32,
    pub slot: Slot,
    pub type_layout: TypeLayout,
}

/// A type, in terms of the descriptors that a frame holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypeLayout {
    /// This descriptor.
    Known(u32),
    /// The descriptor in this slot.
    InSlot(Slot),
    /// A constructor of the type table, with arguments.
    Apply(u32, Vec<TypeLayout>),
}

#[derive(Clone, Debug)]
pub struct LabelLayout {
    pub procedure: ProcedureId,
    /// None at a call or a throw.
    pub port: Option<Port>,
    /// In the file of the innermost inlined procedure, or else of the procedure itself.
    pub line: u32,
    /// mdb's goal path, such as `s2-2;c2;`. None in plain code and at interface events.
    pub path: Option<Rc<str>>,
    /// The live variables, as indexes into [`ProcedureLayout::variables`].
    pub variables: Option<Rc<[u32]>>,
    /// The inlined calls that the label is within, innermost first. None in traced code.
    pub inlined: Option<Rc<InlinedFrame>>,
}

/// A call that has no frame, because its callee was inlined. Stack dumps still list it.
#[derive(Debug)]
pub struct InlinedFrame {
    pub callee: Rc<ProcedureName>,
    /// The line of the call, in the next frame out.
    pub line: u32,
    pub outer: Option<Rc<InlinedFrame>>,
}

/// The kind of an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Port {
    Call,
    Exit,
    Redo,
    Fail,
    Exception,
    Condition,
    Then,
    Else,
    FirstDisjunct,
    LaterDisjunct,
    Switch,
    NegationEnter,
    NegationSuccess,
    NegationFailure,
}

impl Port {
    /// What mdb calls it.
    pub fn name(self) -> &'static str {
        match self {
            Port::Call => "CALL",
            Port::Exit => "EXIT",
            Port::Redo => "REDO",
            Port::Fail => "FAIL",
            Port::Exception => "EXCP",
            Port::Condition => "COND",
            Port::Then => "THEN",
            Port::Else => "ELSE",
            Port::FirstDisjunct | Port::LaterDisjunct => "DISJ",
            Port::Switch => "SWTC",
            Port::NegationEnter => "NEGE",
            Port::NegationSuccess => "NEGS",
            Port::NegationFailure => "NEGF",
        }
    }

    /// Whether control enters the procedure here.
    pub fn is_entry(self) -> bool {
        matches!(self, Port::Call | Port::Redo)
    }

    /// Whether control leaves the procedure here.
    pub fn is_final(self) -> bool {
        matches!(self, Port::Exit | Port::Fail | Port::Exception)
    }

    pub fn is_interface(self) -> bool {
        self.is_entry() || self.is_final()
    }
}
