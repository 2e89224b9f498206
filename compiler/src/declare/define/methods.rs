//! The predicates that implement an instance's methods.

use std::cell::OnceCell;

use vm_grammar::items::{MethodDefinition, Name};
use vm_grammar::{Span, Symbol};

use crate::declare::Scope;
use crate::declare::advice::nearest;
use crate::declare::made_clauses::forwarding_clause;
use crate::declare::predicates::attach;
use crate::declare::scope::omitted_prefix;
use crate::diagnostics::{Diagnostic, join_with};
use crate::program::{
    Clause, Constraint, Instance, InstanceId, ModeDeclaration, Origin, Pragmas, Predicate,
    PredicateId, PredicateKind, Program, Signature, Type, TypeVariable,
};

/// One for each method of the class, or `None` where the instance has no definition of it.
pub(super) fn implement(
    scope: Scope,
    id: InstanceId,
    header: &Instance,
    definitions: Option<&[MethodDefinition]>,
) -> Vec<Option<PredicateId>> {
    let methods = &scope.program.class(header.class).methods;
    let Some(definitions) = definitions else {
        return vec![None; methods.len()];
    };
    let bodies = methods
        .iter()
        .zip(method_bodies(scope, header, methods, definitions));
    bodies
        .map(|(method, body)| implementation(scope, header, id, *method, body))
        .collect()
}

/// What an instance says about one method.
#[derive(Default)]
struct Body {
    /// The first definition.
    span: Option<Span>,
    clauses: Vec<Clause>,
    is_named: bool,
    is_faulty: bool,
}

fn method_bodies(
    scope: Scope,
    header: &Instance,
    methods: &[PredicateId],
    definitions: &[MethodDefinition],
) -> Vec<Body> {
    let program = scope.program;
    let slot = program.tables.classes.slot(header.class.0);
    let mut bodies: Vec<Body> = methods.iter().map(|_| Body::default()).collect();
    if !scope.sees_body(slot) {
        scope.error(
            header.span,
            format!(
                "{} is abstract here, so it can have no instance here",
                slot.describe()
            ),
        );
        return bodies;
    }
    let errors = program.error_count();
    for definition in definitions {
        let (name, kind, count) = match definition {
            MethodDefinition::Clause(clause) => {
                (&clause.head.name, clause.head.kind, clause.argument_count())
            }
            MethodDefinition::Named { method, .. } => {
                let kind = method.kind.unwrap_or(PredicateKind::Predicate);
                (&method.name, kind, method.arity() + kind.results())
            }
        };
        if let Some(position) = find_method(scope, methods, name, kind, count) {
            define(
                scope,
                methods[position],
                &mut bodies[position],
                name.span,
                definition,
            );
        }
    }
    if program.error_count() == errors {
        check_complete(program, header, methods, &bodies);
    }
    bodies
}

fn check_complete(program: &Program, header: &Instance, methods: &[PredicateId], bodies: &[Body]) {
    let missing = methods
        .iter()
        .zip(bodies)
        .filter(|(_, body)| body.span.is_none());
    let missing: Vec<String> = missing
        .map(|(method, _)| program.show_predicate(*method))
        .collect();
    if !missing.is_empty() {
        let message = format!(
            "{} does not define {}",
            program.show_instance(header),
            join_with("or", missing)
        );
        program.report(
            Diagnostic::error(header.span, message)
                .help("an instance must define every method of its class"),
        );
    }
}

fn find_method(
    scope: Scope,
    methods: &[PredicateId],
    name: &Name,
    kind: PredicateKind,
    count: usize,
) -> Option<usize> {
    let program = scope.program;
    let has_name = |id: &PredicateId| {
        let method = program.predicate(*id);
        method.name == name.path.name
            && omitted_prefix(program.module(method.module).name, &name.path.qualifier).is_some()
    };
    let has_shape = |id: &PredicateId| {
        (
            program.predicate(*id).kind,
            program.predicate(*id).argument_count,
        ) == (kind, count)
    };
    methods
        .iter()
        .position(|id| has_name(id) && has_shape(id))
        .or_else(|| {
            let message = format!(
                "{} is not a method of this class",
                Program::show_callable(kind, name.path.name, count)
            );
            let help = match methods.iter().find(|id| has_name(id)) {
                Some(similar) => Some(format!(
                    "the class has {}",
                    program.show_predicate(*similar)
                )),
                None => nearest(
                    name.path.name.as_str(),
                    methods
                        .iter()
                        .map(|id| program.predicate(*id).name.as_str()),
                ),
            };
            scope.refuse(Diagnostic {
                help,
                ..Diagnostic::error(name.span, message)
            })
        })
}

fn define(
    scope: Scope,
    method: PredicateId,
    body: &mut Body,
    span: Span,
    definition: &MethodDefinition,
) {
    let declared = scope.program.predicate(method);
    let is_named = matches!(definition, MethodDefinition::Named { .. });
    let first = *body.span.get_or_insert(span);
    if first != span && (is_named || body.is_named) {
        let error = Diagnostic::error(
            span,
            format!(
                "this instance defines {} twice",
                scope.program.show_predicate(method)
            ),
        );
        return scope
            .program
            .report(error.label(first, "the first definition"));
    }
    body.is_named = is_named;
    let clause = match definition {
        MethodDefinition::Named { implementation, .. } => Some(forwarding_clause(
            implementation,
            declared.kind,
            declared.argument_count,
        )),
        MethodDefinition::Clause(clause) => attach(scope, clause, declared),
    };
    body.is_faulty |= clause.is_none();
    body.clauses.extend(clause);
}

fn implementation(
    scope: Scope,
    header: &Instance,
    instance: InstanceId,
    method: PredicateId,
    body: Body,
) -> Option<PredicateId> {
    let program = scope.program;
    let declared = program.predicate(method);
    let span = body.span?;
    let signature = declared
        .signature
        .get()
        .map(|signature| specialise(signature, header));
    let modes = declared.modes.iter().map(|mode| {
        let arguments = mode.arguments.clone();
        Box::new(ModeDeclaration {
            span,
            arguments,
            ..*mode
        })
    });
    let predicate = Predicate {
        module: scope.module,
        span,
        origin: Origin::InstanceMethod { instance, method },
        is_exported: false,
        signature: signature.map_or_else(OnceCell::new, OnceCell::from),
        modes: modes.collect::<Vec<_>>().into(),
        is_faulty: declared.is_faulty || body.is_faulty,
        pragmas: Pragmas {
            has_no_determinism_warning: true,
            ..Pragmas::default()
        },
        ..*declared
    };
    Some(program.tables.add_predicate(predicate, body.clauses))
}

/// A method's signature, with the instance's types in place of the class's parameters.
fn specialise(method: &Signature, instance: &Instance) -> Signature {
    let mut variables = instance.variables.clone();
    let mut values = instance.arguments.clone();
    for name in &method.variables[instance.arguments.len()..] {
        values.push(Type::Variable(TypeVariable(variables.len() as u32)));
        variables.push(if variables.contains(name) {
            Symbol::new(&format!("{name}_{}", variables.len()))
        } else {
            *name
        });
    }
    let types = |types: &[Type]| types.iter().map(|each| each.substitute(&values)).collect();
    let constraint = |constraint: &Constraint| Constraint {
        class: constraint.class,
        arguments: types(&constraint.arguments),
    };
    let renumbered = |variable: &TypeVariable| {
        TypeVariable(
            (variable.index() + instance.variables.len() - instance.arguments.len()) as u32,
        )
    };
    Signature {
        variables,
        existentials: method.existentials.iter().map(renumbered).collect(),
        arguments: types(&method.arguments),
        constraints: instance
            .constraints
            .iter()
            .cloned()
            .chain(method.constraints[1..].iter().map(constraint))
            .collect(),
        existential_constraints: method
            .existential_constraints
            .iter()
            .map(constraint)
            .collect(),
    }
}
