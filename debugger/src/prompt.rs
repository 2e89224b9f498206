//! Goals that the user types, at the REPL or in mdb's `query`.
//!
//! A goal becomes a procedure from the variables that have values to those that it binds.
//! The REPL starts that as a run of its own, and mdb calls it beside the stopped program.

use vm_compiler::diagnostics::{Diagnostic, Severity};
use vm_compiler::link::{LinkError, Linker};
use vm_compiler::program::{ModuleId, Program, Type, TypeHead, TypeVariable};
use vm_compiler::prompt::{Goal, Known, Question, Threading};
use vm_grammar::items::{Item, ItemKind, Name};
use vm_grammar::{IntegerType, QualifiedName, Span, Symbol, Term, TermKind};
use vm_machine::bytecode::ProcedureId;
use vm_machine::heap::Word;
use vm_machine::interpreter::Machine;
use vm_machine::types::TypeId;
use vm_machine::values::Value;

use crate::{Process, goal_shape};

/// The goal's inputs are the variables of which something is `known`.
pub fn question<'q>(
    goal: &'q Term,
    scope: &'q [ModuleId],
    known: impl Fn(Symbol) -> Option<&'q Known>,
) -> Question<'q> {
    let input = |variable: &'q Term| Some((variable, known(variable.as_variable()?)?));
    let mut outputs = goal_shape::results(goal);
    outputs.retain(|variable| input(variable).is_none());
    let functors = || goal.subterms().filter_map(Term::functor);
    let is_io_state = |(name, arguments): (&str, &[Term])| {
        matches!((name, arguments), ("!" | "!." | "!:", [state])
            if state.as_variable().is_some_and(|name| name == "IO"))
    };
    Question {
        goal,
        scope,
        inputs: (goal_shape::variables(goal).into_iter().filter_map(input)).collect(),
        outputs,
        threading: match functors().any(is_io_state) {
            true => Threading::StateVariable,
            false => Threading::None,
        },
        is_impure: functors().any(|(name, _)| matches!(name, "impure" | "semipure")),
    }
}

/// Nobody wants to be warned about a goal.
pub fn take_errors(program: &Program) -> Vec<Diagnostic> {
    let mut errors = program.take_diagnostics();
    errors.retain(|diagnostic| diagnostic.severity == Severity::Error);
    errors
}

/// The modules that `from` does not see, of those that the term's names are qualified with,
/// and those of its floats and its integers with a suffix.
pub fn missing_modules(program: &Program, from: ModuleId, term: &Term) -> Vec<Name> {
    let visible = program.visible_modules(from);
    let is_visible = |module: &str| {
        let mut names = visible.iter().map(|&id| program.module(id).name.as_str());
        names.any(|name| format!(".{name}").ends_with(&format!(".{module}")))
    };
    let mut wanted: Vec<_> = term.subterms().filter_map(wanted_module).collect();
    wanted.dedup_by(|one, other| one.0 == other.0);
    wanted.retain(|(module, _)| !is_visible(module) && program.offers_module(module));
    let name = |(module, span): (String, Span)| Name {
        path: QualifiedName::from_dotted(&module),
        span,
    };
    wanted.into_iter().map(name).collect()
}

fn wanted_module(term: &Term) -> Option<(String, Span)> {
    match &term.kind {
        TermKind::Float(_) => return Some(("float".to_owned(), term.span)),
        TermKind::Integer(literal) if literal.integer_type != IntegerType::Int => {
            return Some((literal.integer_type.name().to_owned(), term.span));
        }
        _ => {}
    }
    let (name, _) = term.qualified()?;
    let parts: Vec<&str> = name.qualifier.iter().map(|part| part.as_str()).collect();
    (!parts.is_empty()).then(|| (parts.join("."), term.name_span()))
}

/// The imports of a module's ancestors and then its own, each with what it imports.
pub fn imports(module: &Name, is_use: bool) -> Vec<(QualifiedName, Item)> {
    let (parts, span): (Vec<Symbol>, _) = (module.path.parts().collect(), module.span);
    let import = |last: usize| {
        let path = QualifiedName {
            qualifier: parts[..last].to_vec(),
            name: parts[last],
        };
        let names = vec![Name {
            path: path.clone(),
            span,
        }];
        let kind = match is_use {
            true => ItemKind::Use(names),
            false => ItemKind::Import(names),
        };
        (path, Item { span, kind })
    };
    (0..parts.len()).map(import).collect()
}

/// What the goal's type variables stand for when nothing says otherwise.
pub fn void_types(goal: &Goal) -> Vec<Type> {
    vec![Type::constant(TypeHead::Void); goal.signature.variables.len()]
}

/// Gives the goal's code, and the words to call it with at these types.
pub fn link(
    process: &mut Process,
    goal: &Goal,
    types: &[Type],
    inputs: impl IntoIterator<Item = u64>,
) -> Result<(ProcedureId, Vec<u64>), LinkError> {
    let (linker, machine) = (&mut process.linker, &mut process.machine);
    let mut words = Vec::new();
    for (variable, meaning) in (0..).map(TypeVariable).zip(types) {
        if !goal.signature.existentials.contains(&variable) {
            words.push(linker.descriptor(machine, meaning).into());
        }
    }
    words.extend(inputs);
    // Nobody reads the I/O state.
    words.extend(goal.does_io.then_some(0));
    // Linking comes last, since the types above may need instances.
    Ok((linker.procedure(machine, goal.procedure)?, words))
}

/// The values in a solution at the `void_types`, each with its type.
/// `words` starts with the descriptors of the existential types.
pub fn outputs(
    linker: &mut Linker,
    machine: &mut Machine,
    goal: &Goal,
    words: &[u64],
) -> Vec<(Value, Type)> {
    let existentials = &goal.signature.existentials;
    let mut types = void_types(goal);
    for (variable, &word) in existentials.iter().zip(words) {
        types[variable.index()] = linker.described_type(machine, word as u32);
    }
    let output = |(known, &word): (&Known, &u64)| {
        let ground = known.value_type.substitute(&types);
        let descriptor = TypeId(linker.descriptor(machine, &ground));
        (Value::new(Word(word), descriptor), ground)
    };
    let values = goal.outputs.iter().zip(&words[existentials.len()..]);
    values.map(output).collect()
}
