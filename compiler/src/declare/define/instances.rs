//! Instances: pairs each abstract declaration with its definition.

use rustc_hash::{FxHashMap, FxHashSet};
use vm_grammar::items::{InstanceItem, ItemKind, Section};
use vm_grammar::{Symbol, Term};

use super::methods::implement;
use super::{never_defined, only_variables};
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

/// What tells instances apart: the type constructor, with its arity, of an argument.
pub(crate) type Head = (Option<TypeHead>, usize);

pub(crate) fn head_of(program: &Program, argument: &Type) -> Head {
    let expanded = program.expand(argument);
    (expanded.head(), expanded.arguments().len())
}

/// An instance declaration, without its methods.
struct Header<'p> {
    scope: Scope<'p>,
    item: &'p InstanceItem,
    instance: Instance,
    heads: Vec<Head>,
}

impl Header<'_> {
    /// What a declaration has in common with its definition.
    fn key(&self) -> (ClassId, &[Head]) {
        (self.instance.class, &self.heads)
    }

    fn is_in_interface(&self) -> bool {
        self.scope.section == Section::Interface
    }

    fn describe(&self) -> String {
        self.scope.program.show_instance(&self.instance)
    }
}

fn instances_named(program: &Program, module: ModuleId, class_name: Symbol) -> Vec<InstanceId> {
    let key = (module, Namespace::Instance, class_name);
    let make = || make_instances(program, module, class_name);
    cached(program, &program.tables.instances_by_name, key, make).to_vec()
}

fn make_instances(program: &Program, module: ModuleId, class_name: Symbol) -> Vec<InstanceId> {
    let items = Scope::items(program, module, Namespace::Instance, class_name);
    let headers: Vec<_> = items
        .map(|(scope, item)| header(scope, &item.kind))
        .collect();
    let has_fault =
        headers.iter().any(Option::is_none) || contents(program, module).may_have_lost(class_name);
    let headers = headers.into_iter().flatten();
    let (defined, declared): (Vec<_>, Vec<_>) =
        headers.partition(|header| header.item.methods.is_some());
    let mut definitions = FxHashMap::default();
    for header in &defined {
        definitions.entry(header.key()).or_insert(header);
    }
    let mut made = Vec::new();
    for header in &declared {
        if let Some(definition) = definitions.get(&header.key()) {
            check_agreement(header, definition);
            continue;
        }
        if !has_fault {
            program.report(never_defined(
                header.instance.span,
                &header.describe(),
                "`where [...]`",
            ));
        }
        made.push(add(header, header.is_in_interface()));
    }
    let exported = declared.iter().filter(|header| header.is_in_interface());
    let exported: FxHashSet<_> = exported.map(Header::key).collect();
    for header in &defined {
        made.push(add(
            header,
            header.is_in_interface() || exported.contains(&header.key()),
        ));
    }
    made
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
    let arguments = all(item
        .arguments
        .iter()
        .map(|term| argument(scope, term, &mut variables)))?;
    let constraints = constraints(scope, &item.constraints, &mut variables.clone())?;
    only_variables(scope, &item.constraints, &variables, &item.class)?;
    let heads = arguments
        .iter()
        .map(|argument| head_of(scope.program, argument))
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

fn argument(scope: Scope, term: &Term, variables: &mut Vec<Symbol>) -> Option<Type> {
    let argument = resolve_type(scope, term, variables)?;
    let is_variable = |part: &Type| part.head().is_none();
    if !is_variable(&argument) && argument.arguments().iter().all(is_variable) {
        return Some(argument);
    }
    let message = format!(
        "an instance cannot be for the type `{}`",
        term.abbreviated()
    );
    let help = "each type must be a name with only variables as its arguments, \
                like `int` or `list(T)`";
    scope.refuse(Diagnostic::error(term.span, message).help(help))
}

fn check_agreement(declared: &Header, defined: &Header) {
    let program = declared.scope.program;
    let expanded = |types: &[Type]| {
        types
            .iter()
            .map(|each| program.expand(each))
            .collect::<Vec<_>>()
    };
    let meaning = |instance: &Instance| -> FxHashSet<_> {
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
