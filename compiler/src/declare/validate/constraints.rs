//! Rules about class constraints, chiefly that their variables can be worked out.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;
use vm_grammar::items::ItemKind;

use crate::declare::resolve;
use crate::diagnostics::Diagnostic;
use crate::program::{ClassId, Constraint, Origin, PredicateId, Program, Type, TypeVariable};

pub(super) type Variables = BTreeSet<TypeVariable>;

pub(super) fn variables_of<'t>(types: impl IntoIterator<Item = &'t Type>) -> Variables {
    let mut variables = Variables::new();
    for each in types {
        each.for_each_variable(&mut |variable| _ = variables.insert(variable));
    }
    variables
}

/// The variables in a constraint's arguments at these positions.
pub(super) fn variables_at(arguments: &[Type], positions: &[usize]) -> Variables {
    variables_of(positions.iter().map(|position| &arguments[*position]))
}

/// The `known` variables, and all that follow from them by the constraints' functional dependencies.
pub(super) fn determined(
    program: &Program,
    mut known: Variables,
    constraints: &[Constraint],
) -> Variables {
    let mut dependencies = Vec::new();
    let mut seen = FxHashSet::default();
    let mut pending = constraints.to_vec();
    while let Some(constraint) = pending.pop() {
        if !seen.insert(constraint.clone()) {
            continue;
        }
        let (class, arguments) = (program.class(constraint.class), &constraint.arguments);
        let induced = class.dependencies.iter();
        dependencies.extend(induced.map(|each| {
            (
                variables_at(arguments, &each.domain),
                variables_at(arguments, &each.range),
            )
        }));
        pending.extend(class.superclasses.iter().map(|superclass| {
            Constraint {
                class: superclass.class,
                arguments: superclass
                    .arguments
                    .iter()
                    .map(|argument| argument.substitute(arguments))
                    .collect(),
            }
        }));
    }
    while let Some(position) = dependencies
        .iter()
        .position(|(domain, _)| domain.is_subset(&known))
    {
        known.extend(dependencies.swap_remove(position).1);
    }
    known
}

pub(super) fn check_signature(program: &Program, id: PredicateId) {
    let predicate = program.predicate(id);
    let Some(signature) = predicate.signature.get() else {
        return;
    };
    let all = [
        signature.constraints.as_slice(),
        &signature.existential_constraints,
    ]
    .concat();

    let known = determined(program, variables_of(&signature.arguments), &all);
    for (constraints, are_existential) in [
        (&signature.constraints, false),
        (&signature.existential_constraints, true),
    ] {
        for variable in variables_of(
            constraints
                .iter()
                .flat_map(|constraint| &constraint.arguments),
        ) {
            let name = signature.variables[variable.index()];
            let (message, help) = match signature.existentials.contains(&variable) {
                true if !are_existential => (
                    format!("`{name}` is existential, so `<=` cannot constrain it"),
                    "write its constraint after `=>`",
                ),
                false if are_existential => (
                    format!("`{name}` is not existential, so `=>` cannot constrain it"),
                    "write its constraint after `<=`",
                ),
                _ if known.contains(&variable) => continue,
                _ => (
                    format!(
                        "the arguments of {} do not determine the type variable `{name}`",
                        program.show_predicate(id)
                    ),
                    match predicate.origin {
                        Origin::Method(_) => {
                            "a call could not choose an instance; use the variable in an argument, \
                             or add a functional dependency"
                        }
                        _ => "a call could not choose an instance; use the variable in an argument",
                    },
                ),
            };
            program.report(Diagnostic::error(predicate.span, message).help(help));
        }
    }
}

/// An abstract declaration must say what the definition says about superclasses and dependencies.
pub(super) fn check_class(program: &Program, id: ClassId) {
    let class = program.class(id);

    for (scope, item) in program.tables.classes.slot(id.0).items(program) {
        let ItemKind::Class(declared) = &item.kind else {
            continue;
        };
        if declared.methods.is_some() {
            continue;
        }
        let Some(superclasses) = resolve::constraints(
            scope,
            &declared.superclasses,
            &mut declared.parameters.clone(),
        ) else {
            continue;
        };
        let defined = class
            .dependencies
            .iter()
            .map(|each| (each.domain.clone(), each.range.clone()));
        let has_same_dependencies =
            defined.collect::<FxHashSet<_>>() == declared.dependencies.iter().cloned().collect();
        if !has_same_dependencies
            || superclasses.iter().collect::<FxHashSet<_>>() != class.superclasses.iter().collect()
        {
            let message = format!(
                "the type class `{}` is declared and defined with different constraints",
                class.name
            );
            program.report(
                Diagnostic::error(declared.name.span, message).label(class.span, "its definition"),
            );
        }
    }
}
