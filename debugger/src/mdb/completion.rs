//! What Tab offers at the mdb prompt.

use std::rc::Rc;

use super::command::Operand;
use super::commands::{self, Aliases};
use crate::console::Completions;
use crate::engine::{Engine, procedures, variables};

pub fn for_prompt(engine: &Engine, level: usize) -> Completions {
    let traced = procedures::traced(engine.executable());
    let names = traced.iter().map(|(_, layout)| &layout.name);
    let procedures: Vec<String> = names
        .flat_map(|name| {
            [
                name.name.to_string(),
                format!("{}.{}", name.module, name.name),
            ]
        })
        .collect();
    let modules: Vec<String> = procedures::modules(engine.executable())
        .into_iter()
        .map(String::from)
        .collect();
    let visible = engine
        .frames()
        .nth(level)
        .map(|frame| variables::nameable(engine, frame, false));
    let mut variables: Vec<String> = visible
        .iter()
        .flatten()
        .map(|variable| variable.name.to_string())
        .collect();
    variables.extend(engine.held().keys().map(|name| format!("${name}")));
    variables.extend(["goal", "exception"].map(String::from));

    Rc::new(move |before| {
        let operand = match before.first() {
            None => Some(Operand::Command),
            Some(&first) => {
                let words = Aliases::default().expand(vec![first.to_owned()]);
                commands::find(&words[0]).map(|command| command.operand)
            }
        };
        match operand {
            None => Vec::new(),
            Some(Operand::Words(words)) => words.iter().map(|&word| word.to_owned()).collect(),
            Some(Operand::Procedure) => procedures.clone(),
            Some(Operand::Variable) => variables.clone(),
            Some(Operand::Module) => modules.clone(),
            Some(Operand::Command) => commands::all()
                .map(|command| command.name.to_owned())
                .collect(),
        }
    })
}
