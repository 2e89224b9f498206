//! Lowered procedures to bytecode.

use vm_machine::interpreter::Machine;

use crate::lowered::{Procedure, ProcedureNumber, Statics};

/// Adds code to one machine, and remembers the static data that it has built there.
#[derive(Default)]
pub struct Generator {}

impl Generator {
    /// Procedures may come in any order. The error names a primitive that the machine lacks.
    pub fn procedure(
        &mut self,
        _machine: &mut Machine,
        _number: ProcedureNumber,
        _procedure: &Procedure,
        _statics: &Statics,
    ) -> Result<(), String> {
        todo!()
    }

    /// The code of the machine's procedures, as text.
    pub fn disassemble(
        &self,
        _machine: &Machine,
        _statics: &Statics,
        _with_library: bool,
    ) -> String {
        todo!()
    }
}
