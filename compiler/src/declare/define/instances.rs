//! Instances: pairs each abstract declaration with its definition.

use vm_grammar::Symbol;
use vm_grammar::items::{InstanceItem, ItemKind, Section};

use super::methods::implement;
use super::only_variables;
use crate::declare::modules::contents;
use crate::declare::resolve::constraints;
use crate::declare::{Namespace, Scope, all, cached, resolve_type};
use crate::diagnostics::Diagnostic;
use crate::program::{ClassId, Instance, InstanceId, ModuleId, Program, Type, TypeHead};

pub(crate) fn instances_in(program: &Program, module: ModuleId) -> Vec<InstanceId> {
    let names = contents(program, module).names(Namespace::Instance);
    names
        .flat_map(|name| instances_named(program, module, Symbol::new(name)))
        .collect()
}

pub(crate) fn instances_of(program: &Program, module: ModuleId, class: ClassId) -> Vec<InstanceId> {
    if program.is_retired(module) {
        return Vec::new();
    }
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
        self.scope.program.show_instance(&self.instance)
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
    let instances = &header.scope.program.tables.instances;
    let id = InstanceId(instances.len() as u32);
    let instance = Instance {
        methods: implement(
            header.scope,
            id,
            &header.instance,
            header.item.methods.as_deref(),
        ),
        ..header.instance.clone()
    };
    instances.push(Box::new((instance, is_exported)));
    id
}
