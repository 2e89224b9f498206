//! Places in the source, as calls and events carry them.

use std::rc::Rc;

use super::ProcedureName;

/// Where a call, a throw or an event stands.
#[derive(Clone, Debug, Default)]
pub struct Site {
    /// The line, in the file of the innermost inlined procedure, or else of the procedure itself.
    pub line: u32,
    /// mdb's goal path, such as `s2-2;c2;`. Empty in plain code.
    pub path: Option<Rc<str>>,
    /// Traced code only: the bound variables that the debugger shows here, as indexes into
    /// `Trace::variables`. At a call they must survive it.
    pub visible: Option<Rc<[u32]>>,
    /// The inlined calls that this site is within, innermost first.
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
