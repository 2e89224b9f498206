//! The command that finds names with several meanings.

use std::collections::{BTreeMap, BTreeSet};

use vm_compiler::program::{ModuleId, Origin, PredicateKind, Program};

use super::declarations::{named_modules, type_name, types_in};
use super::output::{say, write_file};
use crate::console::options::{Arguments, Flag};
use crate::mdb::Session;
use crate::mdb::command::{Command, Operand, Outcome};

const FLAGS: &[Flag] = &[
    Flag::new('p', "procedures", "report predicates and functions"),
    Flag::new('t', "types", "report types"),
    Flag::new('f', "functors", "report constructors"),
    Flag::new(
        'b',
        "both-pred-and-func",
        "count a function and the predicate with one more argument as two meanings",
    ),
    Flag::new(
        's',
        "typespec",
        "no effect: no procedure is specialised by type here",
    ),
    Flag::with_value('o', "outputfile", "FILE", "write the report to a file"),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("ambiguity", "[MODULE...]", ambiguity,
        "Lists the names that are defined more than once in these modules, or in the program's own.")
        .flags(&[FLAGS]).completes(Operand::Module),
];

/// For each name, a line for each of its meanings.
type Meanings = BTreeMap<&'static str, Vec<String>>;

fn procedure_meanings(
    program: &Program,
    modules: &[ModuleId],
    counts_both_forms: bool,
) -> Meanings {
    let mut by_name: BTreeMap<&str, BTreeSet<_>> = BTreeMap::new();
    let predicates = modules
        .iter()
        .flat_map(|&module| program.predicates_of(module))
        .map(|id| program.predicate(id));
    for predicate in predicates
        .filter(|predicate| matches!(predicate.origin, Origin::Written | Origin::Method(_)))
    {
        let module = program.module(predicate.module).name.as_str();
        let is_function = predicate.kind == PredicateKind::Function;
        by_name.entry(predicate.name.as_str()).or_default().insert((
            is_function,
            module,
            predicate.argument_count,
        ));
    }
    let forms = |uses: &BTreeSet<(bool, &str, usize)>| {
        uses.iter()
            .map(|&(_, module, count)| (module, count))
            .collect::<BTreeSet<_>>()
            .len()
    };
    by_name.retain(|_, uses| counts_both_forms || forms(uses) > 1);
    let line = |name: &str, (is_function, module, count): (bool, &str, usize)| match is_function {
        true => format!("func {module}.{name}/{}", count - 1),
        false => format!("pred {module}.{name}/{count}"),
    };
    by_name
        .into_iter()
        .map(|(name, uses)| {
            (
                name,
                uses.into_iter().map(|found| line(name, found)).collect(),
            )
        })
        .collect()
}

fn type_and_functor_meanings(program: &Program, modules: &[ModuleId]) -> (Meanings, Meanings) {
    let (mut types, mut functors) = (Meanings::new(), Meanings::new());
    for id in types_in(program, modules) {
        let (definition, owner) = (program.type_definition(id), type_name(program, id));
        for constructor in definition.constructors() {
            let line = format!("{}/{} {owner}", constructor.name, constructor.fields.len());
            functors
                .entry(constructor.name.as_str())
                .or_default()
                .push(line);
        }
        types
            .entry(definition.name.as_str())
            .or_default()
            .push(owner);
    }
    functors.values_mut().for_each(|lines| lines.sort());
    (types, functors)
}

fn section(title: &str, meanings: &Meanings) -> String {
    let ambiguous: Vec<&Vec<String>> = meanings.values().filter(|lines| lines.len() > 1).collect();
    let listing: String = ambiguous
        .iter()
        .map(|lines| format!("\n{}\n", lines.join("\n")))
        .collect();
    let (names, uses) = (
        ambiguous.len(),
        ambiguous.iter().map(|lines| lines.len()).sum::<usize>(),
    );
    let summary = match ambiguous.iter().map(|lines| lines.len()).max() {
        None => "None".into(),
        Some(most) => format!(
            "Total: {names} names used {uses} times, maximum {most}, average: {:.2}",
            uses as f64 / names as f64
        ),
    };
    format!("Ambiguous {title} names:\n{listing}\n{summary}\n\n")
}

fn ambiguity(session: &mut Session, arguments: &Arguments) -> Outcome {
    let program = session.engine.program();
    let modules = named_modules(program, &arguments.words());
    let procedures = procedure_meanings(program, &modules, arguments.has('b'));
    let (types, functors) = type_and_functor_meanings(program, &modules);
    let sections = [
        ('p', "procedure", procedures),
        ('t', "type", types),
        ('f', "function symbol", functors),
    ];
    let wanted = sections
        .iter()
        .filter(|(letter, ..)| arguments.has(*letter) || arguments.last_of("ptf").is_none());
    let report: String = wanted
        .map(|(_, title, meanings)| section(title, meanings))
        .collect();
    let Some(path) = arguments.value('o') else {
        session.console.write(report);
        return Ok(());
    };
    write_file(path, &report)?;
    say(session, format_args!("mdb: wrote report to `{path}'."))
}
