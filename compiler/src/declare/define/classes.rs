//! Type classes, with their methods.

use vm_grammar::Term;
use vm_grammar::items::{ClassItem, ItemKind, Section};

use super::{never_defined, only_variables};
use crate::declare::Scope;
use crate::declare::modules::contents;
use crate::declare::predicates::Drafts;
use crate::declare::resolve::constraints;
use crate::declare::table::Slot;
use crate::program::{
    Class, ClassId, Constraint, FunctionalDependency, Origin, PredicateId, Program, Signature, Type,
};

pub(crate) fn class(program: &Program, id: ClassId) -> &Class {
    let slot = program.tables.classes.slot(id.0);
    slot.value(program, || {
        let found = slot.definition_or_declaration(program);
        let Some((scope, ItemKind::Class(item))) = found.map(|(scope, item)| (scope, &item.kind))
        else {
            unreachable!("a class's slot is made from a class item");
        };
        if item.methods.is_none() && !contents(program, slot.module).may_have_lost(slot.name) {
            program.report(never_defined(slot.span, &slot.describe(), "`where [...]`"));
        }
        let superclasses = superclasses(scope, slot, item);
        let dependencies = item
            .dependencies
            .iter()
            .cloned()
            .map(|(domain, range)| FunctionalDependency { domain, range });
        Class {
            module: slot.module,
            name: slot.name,
            span: item.name.span,
            parameters: item.parameters.clone(),
            superclasses,
            dependencies: dependencies.collect(),
            methods: methods(scope, id, item),
        }
    })
}

/// Those that have no error.
fn superclasses(scope: Scope, slot: &Slot<Class>, item: &ClassItem) -> Vec<Constraint> {
    let resolve = |term: &Term| {
        let superclass = constraints(
            scope,
            std::slice::from_ref(term),
            &mut item.parameters.clone(),
        )?
        .pop()?;
        only_variables(scope, [term], &item.parameters, &item.name)?;
        if scope
            .program
            .tables
            .classes
            .slot(superclass.class.0)
            .is_open
            .get()
        {
            return scope.fail(
                term.span,
                format!("{} is its own superclass", slot.describe()),
            );
        }
        class(scope.program, superclass.class);
        Some(superclass)
    };
    item.superclasses.iter().filter_map(resolve).collect()
}

fn methods(scope: Scope, id: ClassId, item: &ClassItem) -> Vec<PredicateId> {
    let parameters = Type::variables(0..item.parameters.len());
    let start = Signature {
        variables: item.parameters.clone(),
        constraints: vec![Constraint {
            class: id,
            arguments: parameters.collect(),
        }],
        ..Signature::default()
    };
    let mut drafts = Drafts::new(scope.program, scope.module);
    let items = || item.methods.iter().flatten().map(|method| &method.kind);
    for method in items() {
        if let ItemKind::Signature(signature) = method {
            drafts.declare(scope, signature, start.clone(), Origin::Method(id));
        }
    }
    for method in items() {
        if let ItemKind::Mode(mode) = method {
            drafts.declare_mode(scope, mode);
        }
    }
    drafts.finish_methods(scope.section == Section::Interface)
}
