//! What Tab offers at the mdb prompt.

use std::rc::Rc;

use super::command::Operand;
use super::commands::{self, Aliases};
use crate::console::entries::name_before_cursor;
use crate::console::{Completions, TextCompletions};
use crate::engine::{Engine, procedures, variables};

pub fn for_prompt(engine: &Engine, level: usize) -> Completions {
    let procedures = procedure_names(engine);
    let modules: Vec<String> = procedures::modules(engine.executable())
        .into_iter()
        .map(String::from)
        .collect();
    let mut variables = variable_names(engine, level);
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

/// What Tab offers in a goal: the frame's variables, and the program's procedures.
pub fn for_query(engine: &Engine, level: usize) -> TextCompletions {
    let words = [procedure_names(engine), variable_names(engine, level)].concat();
    Rc::new(move |before| (name_before_cursor(before).len(), words.clone()))
}

/// Each with and without its module.
fn procedure_names(engine: &Engine) -> Vec<String> {
    let traced = procedures::traced(engine.executable()).into_iter();
    let names = traced.map(|(_, layout)| &layout.name);
    let spellings = names.map(|name| {
        [
            name.name.to_string(),
            format!("{}.{}", name.module, name.name),
        ]
    });
    spellings.flatten().collect()
}

fn variable_names(engine: &Engine, level: usize) -> Vec<String> {
    let frame = engine.frames().nth(level).into_iter();
    let variables = frame.flat_map(|frame| variables::nameable(engine, frame, false));
    variables
        .map(|variable| variable.name.to_string())
        .collect()
}
