//! The predicates through which a type's own equality and comparison are called, and so checked.

use vm_grammar::items::TypeItem;
use vm_grammar::{Symbol, Term};

use crate::declare::Scope;
use crate::declare::made_clauses::forwarding_clause;
use crate::program::{
    Determinism, Inst, Mode, ModeDeclaration, Origin, Predicate, PredicateId, PredicateKind,
    Signature, Type, TypeHead, TypeId, Uniqueness,
};

const UNIQUE_OUTPUT: Mode = Mode {
    initial: Inst::Free,
    last: Inst::Ground(Uniqueness::Unique),
};

/// Adds the wrapper around `callee`. The origin says whether it is an equality or a comparison.
pub(super) fn comparer(
    scope: Scope,
    id: TypeId,
    item: &TypeItem,
    callee: &Term,
    origin: Origin,
) -> PredicateId {
    let (program, span) = (scope.program, callee.span);
    let parameters = Type::variables(0..item.parameters.len());
    let mut types = vec![Type::Applied(TypeHead::Named(id), parameters.collect()); 2];
    let mut modes = vec![Mode::IN; 2];
    let (prefix, determinism) = if origin == Origin::Comparison(id) {
        let result = program.library_type("builtin", "comparison_result", 0);
        types.insert(
            0,
            Type::constant(result.map_or(TypeHead::Void, TypeHead::Named)),
        );
        modes.insert(0, UNIQUE_OUTPUT);
        ("__Compare__", Determinism::Det)
    } else {
        ("__Unify__", Determinism::Semidet)
    };
    let name = Symbol::new(&format!("{prefix}{}", item.name.path.name));
    let (kind, count) = (PredicateKind::Predicate, types.len());
    let signature = Signature {
        variables: item.parameters.clone(),
        arguments: types,
        ..Signature::default()
    };
    let mode = ModeDeclaration {
        span,
        arguments: modes,
        determinism: Some(determinism),
    };
    let mut predicate = Predicate {
        origin,
        signature: signature.into(),
        modes: vec![Box::new(mode)].into(),
        ..Predicate::new(scope.module, name, kind, count, span)
    };
    predicate.pragmas.has_no_determinism_warning = true;
    let clause = forwarding_clause(callee, kind, count);
    program.tables.add_predicate(predicate, vec![clause])
}
