//! The mdb commands that say what `dd` need not ask about.

use super::State;
use crate::console::options::{Arguments, number};
use crate::console::words::quote;
use crate::declarative::oracle::claim::Name;
use crate::declarative::oracle::trust::Trusted;
use crate::declarative::tree::is_generated;
use crate::engine::procedures::{self, Specification};
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};
use crate::mdb::commands::Choice;

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("trust", "MODULE | PROCEDURE | std lib", trust,
        "Tells `dd` that a module, predicate or function has no bug, so that it asks only about what that calls.")
        .completes(Operand::Procedure),
    Command::new("trusted", "", trusted, "Lists what `dd` trusts, besides the standard library that it starts with."),
    Command::new("untrust", "NUMBER", untrust, "Takes the entry with this number off the list of `trusted`."),
];

const CHOICE: Choice = Choice {
    kind: "predicate or function",
    question: "Which predicate or function do you want to trust",
    allows_all: true,
    option: None,
};

impl State {
    /// The commands that restore what is trusted.
    pub fn saved(&self) -> Vec<String> {
        let command = |(number, thing): (usize, &Trusted)| match thing {
            Trusted::Library => (number > 0).then(|| "trust std lib".to_string()),
            Trusted::Module(module) => Some(format!("trust {}", quote(module))),
            Trusted::Procedure(name) => Some(format!(
                "trust {}",
                quote(&format!("{}*{name}", name.short_kind()))
            )),
        };
        let has_lost_library = self.oracle.trust.iter().all(|(number, _)| number > 0);
        let first = has_lost_library.then(|| "untrust 0".to_string());
        first
            .into_iter()
            .chain(self.oracle.trust.iter().filter_map(command))
            .collect()
    }
}

fn trust(session: &mut Session, arguments: &Arguments) -> Outcome {
    let things = match arguments.words()[..] {
        ["std", "lib"] | ["standard", "library"] => vec![Trusted::Library],
        [module]
            if procedures::modules(session.engine.executable()).contains(module)
                || vm_stdlib::is_standard(module) =>
        {
            vec![Trusted::Module(module.to_string())]
        }
        [specification] => choose(session, specification)?
            .into_iter()
            .map(Trusted::Procedure)
            .collect(),
        _ => return Err(Failure::Usage),
    };
    for thing in things {
        session.console.line(match &thing {
            Trusted::Library => "Trusting the Mercury standard library".to_string(),
            Trusted::Module(module) => format!("Trusting module {module}"),
            Trusted::Procedure(name) => format!("Trusting {} {name}", name.short_kind()),
        });
        session.declarative.oracle.trust.add(thing);
    }
    Ok(())
}

/// A module's name and a full stop stand for each of its predicates.
fn choose(session: &mut Session, text: &str) -> Outcome<Vec<Name>> {
    let specification = Specification::parse(text);
    let mut names = Vec::new();
    for (id, layout) in procedures::traced(session.engine.executable()) {
        let is_match = text.strip_suffix('.') == Some(&layout.name.module)
            || specification.matches(&layout.name);
        if is_match
            && !is_generated(&session.engine, id)
            && !names.contains(&Name::of(&layout.name))
        {
            names.push(Name::of(&layout.name));
        }
    }
    if names.is_empty() {
        return Err(Failure::problem(
            "there is no such module, predicate or function",
        ));
    }
    let chosen = CHOICE.among(session, &names.iter().collect::<Vec<_>>(), |_, name| {
        format!("{} {name}", name.short_kind())
    })?;
    Ok(chosen.into_iter().cloned().collect())
}

fn trusted(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    let listed = session
        .declarative
        .oracle
        .trust
        .iter()
        .filter(|(number, _)| *number > 0);
    let lines: String = listed
        .map(|(number, thing)| match thing {
            Trusted::Library => format!("\n{number}: the Mercury standard library"),
            Trusted::Module(module) => format!("\n{number}: module {module}"),
            Trusted::Procedure(name) => format!("\n{number}: {} {name}", name.kind()),
        })
        .collect();
    match lines.is_empty() {
        true => session
            .console
            .line("There are no trusted modules, predicates or functions."),
        false => session
            .console
            .line(format_args!("Trusted objects:{lines}")),
    }
    Ok(())
}

fn untrust(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [word] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    match session.declarative.oracle.trust.remove(number(word)?) {
        true => Ok(()),
        false => Err(Failure::message("mdb: no such trusted object")),
    }
}
