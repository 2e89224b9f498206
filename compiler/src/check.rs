//! Runs every check over whole modules.

use crate::program::{ModuleId, Program};
use crate::{modes, typing};

/// Checks all that the modules define. Faults are reported to the program.
pub fn check(program: &Program, modules: &[ModuleId]) {
    for &module in modules {
        for instance in program.instances_in(module) {
            typing::check_superclasses(program, instance);
        }
        for id in program.predicates_of(module) {
            if typing::typed(program, id).is_some() {
                modes::check_predicate(program, id);
            }
        }
    }
}
