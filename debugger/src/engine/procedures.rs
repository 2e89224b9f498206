//! The procedures that can be debugged, and the specifications by which users name them.

use std::collections::BTreeSet;

use vm_compiler::program::{Type, TypeHead};
use vm_machine::bytecode::{Executable, ProcedureId, ProcedureLayout, ProcedureName};

use super::Engine;

/// `[pred*|func*][module.]name[/arity][-mode]`.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Specification {
    is_function: Option<bool>,
    /// With or without its module.
    name: String,
    arity: Option<u32>,
    mode: Option<u32>,
}

/// Splits a final `<separator><number>` off `text`, if a name is left.
fn take_suffix(text: &mut &str, separator: char) -> Option<u32> {
    let (rest, digits) = text
        .rsplit_once(separator)
        .filter(|(rest, _)| !rest.is_empty())?;
    let number = digits.parse().ok()?;
    *text = rest;
    Some(number)
}

impl Specification {
    pub fn parse(text: &str) -> Specification {
        let (is_function, mut name) = match text.split_once('*') {
            Some(("pred", rest)) => (Some(false), rest),
            Some(("func", rest)) => (Some(true), rest),
            _ => (None, text),
        };
        let mode = take_suffix(&mut name, '-');
        let arity = take_suffix(&mut name, '/');
        Specification {
            is_function,
            name: name.to_owned(),
            arity,
            mode,
        }
    }

    /// The specification that names only this procedure.
    pub fn exact_text(name: &ProcedureName) -> String {
        let kind = if name.is_function { "func" } else { "pred" };
        format!(
            "{kind}*{}.{}/{}-{}",
            name.module, name.name, name.arity, name.mode
        )
    }

    pub fn matches(&self, name: &ProcedureName) -> bool {
        let is_named = self
            .name
            .strip_suffix(&*name.name)
            .is_some_and(|qualifier| {
                let qualifier = qualifier.replace("__", ".").replace(':', ".");
                qualifier.is_empty()
                    || format!(".{}.", name.module).ends_with(&format!(".{qualifier}"))
            });
        is_named
            && self
                .is_function
                .is_none_or(|wanted| wanted == name.is_function)
            && self.arity.is_none_or(|wanted| wanted == name.arity)
            && self.mode.is_none_or(|wanted| wanted == name.mode)
    }
}

/// The program's own procedures that have events: by module, written ones before lambdas, then by line.
pub fn traced(executable: &Executable) -> Vec<(ProcedureId, &ProcedureLayout)> {
    let mut all = with_events(executable);
    all.retain(|(_, layout)| !layout.name.in_library);
    all
}

/// The same, with the library's predicates that catch exceptions.
fn with_events(executable: &Executable) -> Vec<(ProcedureId, &ProcedureLayout)> {
    let mut all: Vec<_> = executable
        .procedures()
        .filter(|(_, layout)| layout.trace_slots.is_some())
        .filter(|(id, _)| !executable.is_retired(*id))
        .collect();
    all.sort_by_key(|(_, layout)| {
        let name = &*layout.name;
        let is_lambda =
            name.name.starts_with("lambda") && name.name.ends_with(&format!("_m_{}", name.line));
        (
            &name.module,
            is_lambda,
            name.line,
            name.name.len(),
            name.mode,
        )
    });
    all
}

pub fn find(executable: &Executable, specification: &Specification) -> Vec<ProcedureId> {
    let matching = with_events(executable)
        .into_iter()
        .filter(|(_, layout)| specification.matches(&layout.name));
    matching.map(|(id, _)| id).collect()
}

/// The modules that have events.
pub fn modules(executable: &Executable) -> BTreeSet<&str> {
    traced(executable)
        .into_iter()
        .map(|(_, layout)| &*layout.name.module)
        .collect()
}

fn has_argument(
    engine: &Engine,
    procedure: ProcedureId,
    wanted: impl Fn(TypeHead) -> bool,
) -> Option<bool> {
    let source = engine.source(procedure)?;
    let types = source.head.iter().map(|&variable| {
        engine
            .program()
            .expand(&source.variables[variable].value_type)
    });
    Some(
        types
            .filter_map(|expanded| Type::head(&expanded))
            .any(wanted),
    )
}

/// Whether the procedure takes the I/O state.
pub fn does_io(engine: &Engine, procedure: ProcedureId) -> bool {
    let state = engine
        .program()
        .library_type("io", "state", 0)
        .map(TypeHead::Named);
    has_argument(engine, procedure, |head| Some(head) == state) == Some(true)
}

/// Whether the procedure is known to take no closure.
pub fn is_first_order(engine: &Engine, procedure: ProcedureId) -> bool {
    let is_closure = |head| matches!(head, TypeHead::Predicate(_) | TypeHead::Function(_));
    has_argument(engine, procedure, is_closure) == Some(false)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_part_of_a_specification() {
        let whole = Specification {
            is_function: Some(true),
            name: "m.f".into(),
            arity: Some(2),
            mode: Some(1),
        };
        assert_eq!(Specification::parse("func*m.f/2-1"), whole);
        assert_eq!(Specification::parse("//2").name, "/");
        assert_eq!(Specification::parse("-1").mode, None);
    }
}
