//! Goals that the user types: each is wrapped in a module, compiled into the stopped program,
//! and run beside it. The goal prints its own solutions.

use std::collections::BTreeSet;

use vm_compiler::diagnostics::{Diagnostic, Severity};
use vm_compiler::link::LinkError;
use vm_compiler::program::{ModuleId, ProcedureId};
use vm_grammar::Term;
use vm_machine::interpreter::{Frame, Stop};
use vm_machine::types::{TypeId, Types};

use super::Engine;
use super::variables::{self, Variable};
use crate::goal_shape;

/// Every query is compiled as this module, which has no events.
pub const MODULE: &str = "mdb_query";
const PREDICATE: &str = "mdb_query_goal";
/// What the wrapper itself calls.
const WRAPPER_MODULES: [&str; 2] = ["io", "solutions"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    AllSolutions,
    OneSolution,
    /// A goal in DCG notation, which threads the I/O state.
    InputOutput,
}

pub struct Query<'q> {
    pub kind: Kind,
    /// Without its full stop.
    pub text: &'q str,
    pub goal: &'q Term,
    pub imports: &'q [String],
}

pub enum Refusal {
    Errors(Vec<Diagnostic>),
    Link(LinkError),
}

/// Compiles and runs a query, which sees the variables and the module of `frame`.
pub fn run(engine: &mut Engine, frame: Frame, query: &Query) -> Result<Stop, Refusal> {
    let names = |variables: Vec<&Term>| -> Vec<&str> {
        let symbols = variables.into_iter().filter_map(Term::as_variable);
        symbols.map(|name| name.as_str()).collect()
    };
    let mentioned = names(goal_shape::variables(query.goal));
    let mut inputs = variables::nameable(engine, frame, false);
    inputs.retain(|variable| variable.namesake.is_none() && mentioned.contains(&&*variable.name));
    let mut outputs = names(goal_shape::results(query.goal));
    outputs.retain(|&name| inputs.iter().all(|input| &*input.name != name));

    let text = declarations(engine, frame, query, &inputs) + &clause(query, &inputs, &outputs);
    let procedure = compile(engine, frame, &text)?;
    let process = &mut engine.process;
    let code = process
        .linker
        .procedure(&mut process.machine, procedure)
        .map_err(Refusal::Link)?;
    // A side call's updates do not last, so these run before every query. They take no arguments.
    for initialiser in process
        .linker
        .later_initialisers(&mut process.machine)
        .map_err(Refusal::Link)?
    {
        match process.machine.call(initialiser, &[]) {
            Stop::Succeeded(_) => {}
            stop => return Ok(stop),
        }
    }
    // The last input is the I/O state, which nobody reads.
    let words: Vec<u64> = inputs
        .iter()
        .map(|input| input.value.word().0)
        .chain([0])
        .collect();
    Ok(process.machine.call(code, &words))
}

fn module_of(engine: &Engine, frame: Frame) -> Option<ModuleId> {
    let source = engine.source(engine.label(frame.label).procedure)?;
    Some(
        engine
            .program()
            .predicate(source.procedure.predicate)
            .module,
    )
}

fn modules_in(types: &Types, descriptor: TypeId, modules: &mut BTreeSet<String>) {
    modules.insert(types.definition(descriptor).module.clone());
    types
        .arguments(descriptor)
        .iter()
        .for_each(|&argument| modules_in(types, argument, modules));
}

/// A variable's type as it was declared, which keeps abstract types abstract. If that has
/// type variables, it is the type of the value, whose modules are then added to `modules`.
fn type_text(
    engine: &Engine,
    frame: Frame,
    input: &Variable,
    modules: &mut BTreeSet<String>,
) -> String {
    if let Some(source) = engine.source(engine.label(frame.label).procedure) {
        let declared = &source.variables[vm_compiler::goal::Variable(input.number)].value_type;
        let mut is_ground = true;
        declared.for_each_variable(&mut |_| is_ground = false);
        if is_ground {
            return engine.program().show_type(declared, &[]);
        }
    }
    let types = &engine.machine().runtime().types;
    modules_in(types, input.value.descriptor(), modules);
    types.name(input.value.descriptor())
}

fn declarations(engine: &Engine, frame: Frame, query: &Query, inputs: &[Variable]) -> String {
    let mut used: BTreeSet<String> = WRAPPER_MODULES.map(String::from).into();
    let arguments: String = inputs
        .iter()
        .map(|input| {
            let inst = super::closures::inst_text(engine, input.value);
            format!(
                "({})::in({inst}), ",
                type_text(engine, frame, input, &mut used)
            )
        })
        .collect();
    used.retain(|module| module != "builtin" && !query.imports.contains(module));
    let mut text = format!(":- module {MODULE}.\n:- interface.\n:- implementation.\n");
    text.extend(
        query
            .imports
            .iter()
            .map(|module| format!(":- import_module {module}.\n")),
    );
    text.extend(
        used.iter()
            .map(|module| format!(":- use_module {module}.\n")),
    );
    text + &format!(":- pred {PREDICATE}({arguments}io.io::di, io.io::uo) is cc_multi.\n")
}

/// A grammar rule, so that the I/O state needs no name that the goal might also use.
fn clause(query: &Query, inputs: &[Variable], outputs: &[&str]) -> String {
    let names: Vec<&str> = inputs.iter().map(|input| &*input.name).collect();
    let head = if names.is_empty() {
        PREDICATE.into()
    } else {
        format!("{PREDICATE}({})", names.join(", "))
    };
    // The line directive makes messages count lines from the start of the goal.
    let goal = format!("(\n#1\n{}\n)", query.text);
    let bindings: String = outputs
        .iter()
        .map(|name| {
            format!(
                "io.write_string(\"{name} = \"), io.write_cc({name}), io.write_string(\", \"), "
            )
        })
        .collect();
    let solution = format!("{{{}}}", outputs.join(", "));
    let body = match query.kind {
        Kind::InputOutput => goal,
        Kind::OneSolution => format!(
            "( if {{ {goal} }} then {bindings} io.write_string(\"true.\\n\") else io.write_string(\"No solution.\\n\") )"
        ),
        Kind::AllSolutions => format!(
            "solutions.unsorted_aggregate((pred({solution}::out) is nondet :- {goal}),\n\
             (pred({solution}::in, di, uo) is cc_multi --> {bindings} io.write_string(\"true ;\\n\"))),\n\
             io.write_string(\"fail.\\nNo (more) solutions.\\n\")"
        ),
    };
    format!("{head} -->\n{body}.\n")
}

fn compile(engine: &Engine, frame: Frame, text: &str) -> Result<ProcedureId, Refusal> {
    let program = engine.program();
    let module = program.add_module_from_text("query", text, module_of(engine, frame));
    vm_compiler::check(program, &[module]);
    let mut errors = program.take_diagnostics();
    errors.retain(|diagnostic| diagnostic.severity == Severity::Error);
    let found = program
        .predicates_of(module)
        .into_iter()
        .find(|&id| program.predicate(id).name.as_str() == PREDICATE);
    match found {
        Some(predicate) if errors.is_empty() => Ok(ProcedureId { predicate, mode: 0 }),
        _ => Err(Refusal::Errors(errors)),
    }
}
