//! Places in the source, as calls and events carry them.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::InlinedFrame;

/// Where a call, a throw or an event stands. In plain code that has not been optimised, which is
/// all that is ever serialised, it is only a line.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Site {
    /// The line, in the file of the innermost inlined procedure, or else of the procedure itself.
    pub line: u32,
    /// mdb's goal path, such as `s2-2;c2;`. Empty in plain code.
    #[serde(skip)]
    pub path: Option<Rc<str>>,
    /// Traced code only: the bound variables that the debugger shows here, as indexes into
    /// `Trace::variables`. At a call they must survive it.
    #[serde(skip)]
    pub visible: Option<Rc<[u32]>>,
    /// The inlined calls that this site is within, innermost first.
    #[serde(skip)]
    pub inlined: Option<Rc<InlinedFrame>>,
}
