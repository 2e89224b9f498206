//! Instances, with the predicates that implement their methods.

use std::cell::OnceCell;

use vm_grammar::items::{InstanceItem, ItemKind, MethodDefinition, Name, Section};
use vm_grammar::{Span, Symbol};

use super::{forwarding_clause, only_variables};
use crate::declare::advice::nearest;
use crate::declare::modules::contents;
use crate::declare::predicates::attach;
use crate::declare::resolve::constraints;
use crate::declare::scope::omitted_prefix;
use crate::declare::{Namespace, Scope, all, cached, resolve_type};
use crate::diagnostics::{Diagnostic, join_with};
use crate::program::{
    ClassId, Clause, Constraint, Instance, InstanceId, ModeDeclaration, ModuleId, Origin, Pragmas,
    Predicate, PredicateId, PredicateKind, Program, Signature, Type, TypeHead, TypeVariable,
};

pub(crate) fn instances_in(program: &Program, module: ModuleId) -> Vec<InstanceId> {
    let names = contents(program, module).names(Namespace::Instance);
    names
        .flat_map(|name| instances_named(program, module, Symbol::new(name)))
        .collect()
}

pub(crate) fn instances_of(program: &Program, module: ModuleId, class: ClassId) -> Vec<InstanceId> {
    let mut instances = instances_named(program, module, program.tables.classes.slot(class.0).name);
    instances.retain(|id| program.instance(*id).class == class);
    instances
}

/// An instance declaration, without its methods.
struct Header<'p> {
    scope: Scope<'p>,
    item: &'p InstanceItem,
    instance: Instance,
    /// The type constructor and the arity of each argument, expanded.
    heads: Vec<(Option<TypeHead>, usize)>,
}

impl Header<'_> {
    fn is_for_same_types(&self, other: &Header) -> bool {
        self.instance.class == other.instance.class && self.heads == other.heads
    }

    fn describe(&self) -> String {
        let constraint = Constraint {
            class: self.instance.class,
            arguments: self.instance.arguments.clone(),
        };
        format!(
            "the instance `{}`",
            self.scope
                .program
                .show_class_constraint(&constraint, &self.instance.variables)
        )
    }
}

fn instances_named(program: &Program, module: ModuleId, class_name: Symbol) -> Vec<InstanceId> {
    let key = (module, Namespace::Instance, class_name);
    let make =
        || {
            let items = Scope::items(program, module, Namespace::Instance, class_name);
            let headers: Vec<_> = items
                .map(|(scope, item)| header(scope, &item.kind))
                .collect();
            let has_fault = headers.iter().any(Option::is_none)
                || contents(program, module).may_have_lost(class_name);
            let (concrete, declared): (Vec<_>, Vec<_>) = headers
                .into_iter()
                .flatten()
                .partition(|header| header.item.methods.is_some());
            let mut made = Vec::new();
            for header in &declared {
                match concrete
                    .iter()
                    .find(|other| other.is_for_same_types(header))
                {
                    Some(definition) => check_agreement(header, definition),
                    None => {
                        if !has_fault {
                            let error = Diagnostic::error(
                                header.instance.span,
                                format!("{} is declared, but never defined", header.describe()),
                            );
                            program.report(error.help(
                                "define it in the implementation section, with `where [...]`",
                            ));
                        }
                        made.push(add(header, header.scope.section == Section::Interface));
                    }
                }
            }
            for header in &concrete {
                let mut declarations = declared
                    .iter()
                    .filter(|other| other.is_for_same_types(header))
                    .chain([header]);
                made.push(add(
                    header,
                    declarations.any(|other| other.scope.section == Section::Interface),
                ));
            }
            made
        };
    cached(program, &program.tables.instances_by_name, key, make).to_vec()
}

fn header<'p>(scope: Scope<'p>, item: &'p ItemKind) -> Option<Header<'p>> {
    let ItemKind::Instance(item) = item else {
        return None;
    };
    let class = scope
        .program
        .tables
        .classes
        .find(scope, &item.class, item.arguments.len());
    let mut variables = Vec::new();
    let arguments = all(item.arguments.iter().map(|term| {
        let argument = resolve_type(scope, term, &mut variables)?;
        if argument.head().is_some() && argument.arguments().iter().all(|inner| inner.head().is_none()) {
            return Some(argument);
        }
        let error = Diagnostic::error(term.span, format!("an instance cannot be for the type `{}`", term.abbreviated()));
        scope.refuse(error.help("each type must be a name with only variables as its arguments, like `int` or `list(T)`"))
    }))?;
    let constraints = constraints(scope, &item.constraints, &mut variables.clone())?;
    only_variables(scope, &item.constraints, &variables, &item.class)?;
    let expanded = arguments
        .iter()
        .map(|argument| scope.program.expand(argument));
    let heads = expanded
        .map(|argument| (argument.head(), argument.arguments().len()))
        .collect();
    let instance = Instance {
        module: scope.module,
        class: ClassId(class?),
        span: item
            .arguments
            .iter()
            .fold(item.class.span, |span, argument| span.to(argument.span)),
        variables,
        arguments,
        constraints,
        methods: Vec::new(),
    };
    Some(Header {
        scope,
        item,
        instance,
        heads,
    })
}

fn check_agreement(declared: &Header, defined: &Header) {
    let program = declared.scope.program;
    let expanded = |types: &[Type]| {
        types
            .iter()
            .map(|each| program.expand(each))
            .collect::<Vec<_>>()
    };
    let meaning = |instance: &Instance| -> rustc_hash::FxHashSet<_> {
        let constraints = instance
            .constraints
            .iter()
            .map(|constraint| (Some(constraint.class), expanded(&constraint.arguments)));
        constraints
            .chain([(None, expanded(&instance.arguments))])
            .collect()
    };
    if meaning(&declared.instance) != meaning(&defined.instance) {
        let message = format!(
            "{} is declared and defined with different variables or constraints",
            declared.describe()
        );
        program.report(
            Diagnostic::error(declared.instance.span, message)
                .label(defined.instance.span, "its definition"),
        );
    }
}

fn add(header: &Header, is_exported: bool) -> InstanceId {
    let program = header.scope.program;
    let class = program.class(header.instance.class);
    let bodies = header
        .item
        .methods
        .as_ref()
        .map(|definitions| method_bodies(header, &class.methods, definitions));
    let id = InstanceId(program.tables.instances.len() as u32);
    let bodies = bodies.unwrap_or_else(|| class.methods.iter().map(|_| Body::default()).collect());
    let methods = class
        .methods
        .iter()
        .zip(bodies)
        .map(|(method, body)| implementation(header, id, *method, body));
    let instance = Instance {
        variables: header.instance.variables.clone(),
        arguments: header.instance.arguments.clone(),
        constraints: header.instance.constraints.clone(),
        methods: methods.collect(),
        ..header.instance
    };
    program
        .tables
        .instances
        .push(Box::new((instance, is_exported)));
    id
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
    header: &Header,
    methods: &[PredicateId],
    definitions: &[MethodDefinition],
) -> Vec<Body> {
    let (scope, program) = (header.scope, header.scope.program);
    let slot = program.tables.classes.slot(header.instance.class.0);
    let mut bodies: Vec<Body> = methods.iter().map(|_| Body::default()).collect();
    if !scope.sees_body(slot) {
        scope.fail::<()>(
            header.instance.span,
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
    let missing = methods
        .iter()
        .zip(&bodies)
        .filter(|(_, body)| body.span.is_none());
    let missing: Vec<String> = missing
        .map(|(method, _)| program.show_predicate(*method))
        .collect();
    if !missing.is_empty() && program.error_count() == errors {
        let message = format!(
            "{} does not define {}",
            header.describe(),
            join_with("or", missing)
        );
        program.report(
            Diagnostic::error(header.instance.span, message)
                .help("an instance must define every method of its class"),
        );
    }
    bodies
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
    header: &Header,
    instance: InstanceId,
    method: PredicateId,
    body: Body,
) -> Option<PredicateId> {
    let program = header.scope.program;
    let declared = program.predicate(method);
    let span = body.span?;
    let signature = declared
        .signature
        .get()
        .map(|signature| specialise(signature, &header.instance));
    let modes = declared.modes.iter().map(|mode| {
        let arguments = mode.arguments.clone();
        Box::new(ModeDeclaration {
            span,
            arguments,
            ..*mode
        })
    });
    let predicate = Predicate {
        module: header.scope.module,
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
