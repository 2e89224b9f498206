//! The rules that a whole module must obey, beyond those met in resolving its names.

mod constraints;
mod imports;
mod inst_fit;
mod instances;
mod items;
mod procedures;
mod types;

use super::Scope;
use crate::program::{ModuleId, Origin, Program};

pub(super) fn validate(program: &Program, module: ModuleId) {
    let scope = Scope::body(program, module);
    super::read_everything(program, module);
    imports::check(scope);
    items::check(scope);
    for id in program.types_in(module) {
        types::check(scope, id);
    }
    for id in program.tables.insts.all_in(program, module) {
        inst_fit::check_definition(program, crate::program::InstId(id));
    }
    for id in program.classes_in(module) {
        constraints::check_class(program, id);
    }
    instances::check(scope);
    for id in program.predicates_of(module) {
        let predicate = program.predicate(id);
        if matches!(
            predicate.origin,
            Origin::Written | Origin::Method(_) | Origin::FieldAccess
        ) {
            constraints::check_signature(program, id);
            procedures::check(program, id);
        }
    }
}
