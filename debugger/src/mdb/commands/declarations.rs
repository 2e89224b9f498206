//! The commands that describe the program's types and type classes.

use vm_compiler::program::{
    ClassId, ModuleId, PredicateKind, Program, Type, TypeBody, TypeDefinition, TypeHead, TypeId,
};
use vm_grammar::Symbol;

use super::output::say;
use crate::console::options::{Arguments, Flag, number};
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};

const TYPE_FLAGS: &[&[Flag]] = &[&[
    Flag::new('f', "print-functors", "list the constructors"),
    Flag::new('r', "print-rep", "name the kind of representation"),
]];
const CLASS_FLAGS: &[&[Flag]] = &[&[
    Flag::new('i', "print-instances", "list the instances"),
    Flag::new('m', "print-methods", "list the methods"),
]];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("type_ctor", "MODULE NAME ARITY", type_constructor, "Describes a type.")
        .flags(TYPE_FLAGS).completes(Operand::Module),
    Command::new("all_type_ctors", "[MODULE]", all_type_constructors, "Describes the types of a module, or of the program's own modules.")
        .flags(TYPE_FLAGS).completes(Operand::Module),
    Command::new("class_decl", "MODULE NAME ARITY", class, "Describes a type class.")
        .flags(CLASS_FLAGS).completes(Operand::Module),
    Command::new("all_class_decls", "[MODULE]", all_classes, "Describes the classes of a module, or of the program's own modules.")
        .flags(CLASS_FLAGS).completes(Operand::Module),
];

/// The modules with these names, or without names all the program's own.
pub fn named_modules(program: &Program, names: &[&str]) -> Vec<ModuleId> {
    let own = program.user_modules();
    let find = |name: &&str| {
        let found = own
            .iter()
            .copied()
            .find(|&module| program.module(module).name.as_str() == *name);
        found.or_else(|| program.load_library_module(name))
    };
    if names.is_empty() {
        own
    } else {
        names.iter().filter_map(find).collect()
    }
}

pub fn types_in(program: &Program, modules: &[ModuleId]) -> Vec<TypeId> {
    let mut types: Vec<TypeId> = modules
        .iter()
        .flat_map(|&module| program.types_in(module))
        .collect();
    types.sort_by_cached_key(|&id| type_name(program, id));
    types
}

/// `module.name/arity`.
pub fn type_name(program: &Program, id: TypeId) -> String {
    let definition = program.type_definition(id);
    full_name(
        program,
        definition.module,
        definition.name,
        &definition.parameters,
    )
}

fn class_name(program: &Program, id: ClassId) -> String {
    let class = program.class(id);
    full_name(program, class.module, class.name, &class.parameters)
}

fn full_name(program: &Program, module: ModuleId, name: Symbol, parameters: &[Symbol]) -> String {
    format!(
        "{}.{name}/{}",
        program.module(module).name,
        parameters.len()
    )
}

/// Mercury's name for the way in which such a type is held.
fn representation(definition: &TypeDefinition) -> String {
    let ground = |inner: &Type| {
        let mut suffix = "_GROUND";
        inner.for_each_variable(&mut |_| suffix = "");
        suffix
    };
    let (kind, inner) = match (&definition.body, definition.constructors()) {
        (TypeBody::Equivalence(meaning), _) => ("EQUIV", ground(meaning)),
        (TypeBody::Opaque | TypeBody::Faulty, _) => ("FOREIGN", ""),
        (_, [only]) if only.fields.is_empty() => ("DUMMY", ""),
        (_, [only]) if only.fields.len() == 1 && only.existentials.is_empty() => {
            ("NOTAG", ground(&only.fields[0].field_type))
        }
        (_, all) if all.iter().all(|constructor| constructor.fields.is_empty()) => ("ENUM", ""),
        _ => ("DU", ""),
    };
    format!(
        "{kind}{inner}{}",
        if definition.equality.is_some() {
            "_USEREQ"
        } else {
            ""
        }
    )
}

fn describe_type(program: &Program, id: TypeId, arguments: &Arguments) -> String {
    let definition = program.type_definition(id);
    let mut text = format!("type constructor {}", type_name(program, id));
    if arguments.has('r') {
        text += &format!(": {}", representation(definition));
    }
    let functors = definition
        .constructors()
        .iter()
        .map(|constructor| format!("{}/{}", constructor.name, constructor.fields.len()));
    let functors: Vec<String> = functors.collect();
    if arguments.has('f') && !functors.is_empty() {
        text += &format!("\n{}", functors.join(", "));
    }
    text
}

/// A type of an instance, fully qualified, with its variables numbered.
fn instance_type(program: &Program, shown: &Type) -> String {
    let name = match shown {
        Type::Variable(variable) => return format!("T{}", variable.index() + 1),
        Type::Applied(TypeHead::Named(id), _) => type_name(program, *id)
            .rsplit_once('/')
            .unwrap_or_default()
            .0
            .to_owned(),
        Type::Applied(TypeHead::Tuple, _) => "builtin.tuple".into(),
        Type::Applied(TypeHead::Predicate(_), _) => "builtin.pred".into(),
        Type::Applied(TypeHead::Function(_), _) => "builtin.func".into(),
        Type::Applied(..) => format!("builtin.{}", program.show_type(shown, &[])),
    };
    if shown.arguments().is_empty() {
        name
    } else {
        format!("{name}({})", instance_types(program, shown.arguments()))
    }
}

fn instance_types(program: &Program, types: &[Type]) -> String {
    types
        .iter()
        .map(|shown| instance_type(program, shown))
        .collect::<Vec<_>>()
        .join(", ")
}

fn describe_class(program: &Program, id: ClassId, arguments: &Arguments) -> String {
    let mut lines = vec![format!("type class {}", class_name(program, id))];
    if arguments.has('m') {
        let methods = program
            .class(id)
            .methods
            .iter()
            .map(|&method| program.predicate(method))
            .map(|method| match method.kind {
                PredicateKind::Predicate => {
                    format!("pred {}/{}", method.name, method.argument_count)
                }
                PredicateKind::Function => {
                    format!("func {}/{}", method.name, method.argument_count - 1)
                }
            });
        lines.push(format!(
            "methods: {}",
            methods.collect::<Vec<_>>().join(", ")
        ));
    }
    if arguments.has('i') {
        let first = lines.len();
        let instances = program
            .instances_of(id)
            .into_iter()
            .map(|instance| program.instance(instance));
        lines.extend(
            instances.map(|instance| {
                format!("instance {}", instance_types(program, &instance.arguments))
            }),
        );
        lines[first..].sort();
    }
    lines.join("\n")
}

/// The module that `MODULE NAME ARITY` is in, and its `module.name/arity`.
fn wanted(program: &Program, arguments: &Arguments) -> Outcome<(Vec<ModuleId>, String)> {
    let [module, name, arity] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    Ok((
        named_modules(program, &[module]),
        format!("{module}.{name}/{}", number::<usize>(arity)?),
    ))
}

fn type_constructor(session: &mut Session, arguments: &Arguments) -> Outcome {
    let program = session.engine.program();
    let (modules, name) = wanted(program, arguments)?;
    let found = types_in(program, &modules)
        .into_iter()
        .find(|&id| type_name(program, id) == name);
    say(
        session,
        found.map_or("there is no such type constructor".into(), |id| {
            describe_type(program, id, arguments)
        }),
    )
}

fn class(session: &mut Session, arguments: &Arguments) -> Outcome {
    let program = session.engine.program();
    let (modules, name) = wanted(program, arguments)?;
    let found = modules
        .iter()
        .flat_map(|&module| program.classes_in(module))
        .find(|&id| class_name(program, id) == name);
    say(
        session,
        found.map_or("there is no such type class".into(), |id| {
            describe_class(program, id, arguments)
        }),
    )
}

fn list_all(
    session: &mut Session,
    arguments: &Arguments,
    kind: &str,
    descriptions: Vec<String>,
) -> Outcome {
    let place = match arguments.words()[..] {
        [] => "the program".into(),
        [module] => format!("module {module}"),
        _ => return Err(Failure::Usage),
    };
    let listing: String = descriptions
        .iter()
        .map(|text| format!("{text}\n\n"))
        .collect();
    say(
        session,
        format_args!(
            "{listing}number of {kind} in {place}: {}",
            descriptions.len()
        ),
    )
}

fn all_type_constructors(session: &mut Session, arguments: &Arguments) -> Outcome {
    let program = session.engine.program();
    let types = types_in(program, &named_modules(program, &arguments.words()));
    list_all(
        session,
        arguments,
        "type constructors",
        types
            .into_iter()
            .map(|id| describe_type(program, id, arguments))
            .collect(),
    )
}

fn all_classes(session: &mut Session, arguments: &Arguments) -> Outcome {
    let program = session.engine.program();
    let mut classes: Vec<ClassId> = named_modules(program, &arguments.words())
        .into_iter()
        .flat_map(|module| program.classes_in(module))
        .collect();
    classes.sort_by_key(|&id| (program.class(id).module, program.class(id).span.start));
    list_all(
        session,
        arguments,
        "type classes",
        classes
            .into_iter()
            .map(|id| describe_class(program, id, arguments))
            .collect(),
    )
}
