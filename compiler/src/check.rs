//! Runs every check over whole modules.

use crate::program::{ModuleId, Program};

/// Checks all that the modules define. Faults are reported to the program.
pub fn check(_program: &Program, _modules: &[ModuleId]) { todo!() }
