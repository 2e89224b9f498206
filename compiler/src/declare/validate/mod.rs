//! The rules that a whole module must obey, beyond those met in resolving its names.

use crate::program::{ModuleId, Program};

pub(super) fn validate(program: &Program, module: ModuleId) {
    super::read_everything(program, module);
}
