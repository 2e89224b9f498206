//! Lowered procedures to bytecode.
//!
//! `goals`, `leaves`, `primitives`, `calls` and `switches` choose instructions, over any number of
//! variables. Every jump in this draft goes forwards, since a loop is a last call. `tidy`
//! straightens the jumps, `renaming` saves moves, `liveness` and `slots` choose the variables'
//! slots, and `moves` puts them in.

mod calls;
mod disassemble;
mod draft;
mod goals;
mod leaves;
mod liveness;
mod moves;
mod operations;
mod primitives;
mod probes;
mod procedure;
mod renaming;
mod slots;
mod statics;
mod switches;
#[cfg(test)]
mod tests;
mod tidy;

use vm_machine::interpreter::Machine;

use crate::lowered::{Procedure, ProcedureNumber, Statics};

/// Adds code to one machine, and remembers the static data that it has built there.
#[derive(Default)]
pub struct Generator {
    built: statics::Built,
}

impl Generator {
    /// Procedures may come in any order. The error names a primitive that the machine lacks.
    pub fn procedure(
        &mut self,
        machine: &mut Machine,
        number: ProcedureNumber,
        procedure: &Procedure,
        statics: &Statics,
    ) -> Result<(), String> {
        procedure::generate(machine, &mut self.built, number, procedure, statics)
    }

    /// The code of the machine's procedures, as text.
    pub fn disassemble(&self, machine: &Machine, statics: &Statics, with_library: bool) -> String {
        disassemble::disassemble(machine.executable(), &self.built, statics, with_library)
    }
}
