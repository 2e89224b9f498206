//! Places in the source, as calls and events carry them.

use std::rc::Rc;

use super::InlinedFrame;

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
