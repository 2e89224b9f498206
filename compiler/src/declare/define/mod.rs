//! Makes the definitions of types, insts, modes, classes and instances, each when it is first needed.

mod classes;
mod comparison;
mod instances;
mod insts;
mod methods;
mod types;

use vm_grammar::items::Name;
use vm_grammar::{Span, Symbol, Term};

use super::Scope;
use crate::diagnostics::Diagnostic;
use crate::program::{ClassId, InstId, ModuleId, Program, TypeId};
pub(crate) use classes::class;
pub(crate) use instances::{Head, head_of, instances_in, instances_of};
pub(crate) use insts::inst_definition;
pub(super) use insts::mode_definition;
pub(crate) use types::{constructors_named, is_equivalence, type_definition, types_with};

pub(super) fn read_definitions(program: &Program, module: ModuleId) {
    let tables = &program.tables;
    for id in tables.types.all_in(program, module) {
        type_definition(program, TypeId(id));
    }
    for id in tables.insts.all_in(program, module) {
        inst_definition(program, InstId(id));
    }
    for id in tables.modes.all_in(program, module) {
        mode_definition(program, id, tables.modes.slot(id).span);
    }
    for id in tables.classes.all_in(program, module) {
        class(program, ClassId(id));
    }
    instances_in(program, module);
}

/// `syntax` is what the definition would be written with.
fn never_defined(span: Span, described: &str, syntax: &str) -> Diagnostic {
    Diagnostic::error(span, format!("{described} is declared, but never defined")).help(format!(
        "define it in the implementation section, with {syntax}"
    ))
}

/// Reports the first variable in the terms that is not among those allowed.
fn only_variables<'t>(
    scope: Scope,
    terms: impl IntoIterator<Item = &'t Term>,
    allowed: &[Symbol],
    owner: &Name,
) -> Option<()> {
    let mut variables = terms
        .into_iter()
        .flat_map(Term::subterms)
        .filter_map(|term| Some((term.as_variable()?, term.span)));
    let Some((name, span)) = variables.find(|(name, _)| *name == "_" || !allowed.contains(name))
    else {
        return Some(());
    };
    let error = Diagnostic::error(
        span,
        format!(
            "the type variable `{name}` is not a parameter of `{}`",
            owner.path
        ),
    );
    scope.refuse(error.label(owner.span, format!("add `{name}` to the arguments here")))
}
