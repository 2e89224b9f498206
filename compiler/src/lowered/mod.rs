//! Procedures over untyped words: what `lower` makes, `optimise` rewrites and `codegen` reads.
//!
//! Invariants:
//! - Every input is bound before it is read, and a variable is bound at most once on a path.
//!   The branches of a goal each bind what is read after it, unless they cannot succeed.
//! - Only a goal that is `nondet` leaves choices behind, and never inside the condition of a
//!   `Try`. The body of a det or semidet procedure is never `nondet`.
//! - A failure that nothing handles in a det procedure cannot happen at run time.

mod constant;
mod goal;
mod leaf;
mod procedure;
mod site;

pub use constant::{Constant, Static, StaticId, Statics};
pub use goal::{Case, Goal, GoalKind, Switch, Try};
pub use leaf::{Call, Callee, CellTag, Leaf, MethodTable, Operand, Selector, Test, Union, Var};
pub use procedure::{Procedure, Trace, UserVariable};
pub use site::Site;
pub use vm_machine::bytecode::{
    InlinedFrame, Model, Port, ProcedureId as ProcedureNumber, ProcedureName,
};
pub use vm_machine::types::TypePattern;
