//! Writes answers as text.

use std::fmt::Write;

use super::{Comments, END, EXPECT, HEADER, UNBOUND, VERSION};
use crate::declarative::oracle::claim::Claim;
use crate::declarative::oracle::knowledge::Answer;
use crate::declarative::oracle::reading::Outcome;

pub fn text(answers: &[Answer], comments: &Comments) -> String {
    let comment = |key| comments.get(&key).map_or("", String::as_str);
    let mut text = format!("{HEADER}{VERSION}\n");
    for answer in answers {
        let claim = &answer.claim;
        _ = writeln!(
            text,
            "\n{}{}",
            comment(Some(claim.key())),
            first_line(answer)
        );
        for (key, value) in details(claim) {
            _ = writeln!(text, "{}", format!("    {key} {value}").trim_end());
        }
    }
    text + &format!("\n{}{END}\n", comment(None))
}

fn first_line(answer: &Answer) -> String {
    let Claim { name, mode, .. } = &*answer.claim;
    let word = match answer.is_expectation {
        true => EXPECT,
        false => answer.verdict.word(),
    };
    let module = match name.module.split('.').all(is_plain) {
        true => name.module.clone(),
        false => quoted(&name.module),
    };
    let (kind, arity) = (name.short_kind(), name.arity);
    format!(
        "{word} {kind} {module} {}/{arity}-{mode}",
        quoted(&name.name)
    )
}

/// The key and the value of each further line.
fn details(claim: &Claim) -> Vec<(&'static str, &str)> {
    let reading = &claim.reading;
    let mut lines = Vec::from_iter(reading.types.iter().map(|name| ("type", name.as_str())));
    for (position, input) in reading.inputs.iter().enumerate() {
        lines.push(match (input, &reading.outcome) {
            (Some(input), _) => ("in", input),
            (None, Outcome::Exit(outputs)) => ("out", or_unbound(&outputs[position])),
            (None, _) => ("out", UNBOUND),
        });
    }
    match &reading.outcome {
        Outcome::Exit(_) => {}
        Outcome::Throw(thrown) => lines.push(("throw", or_unbound(thrown))),
        Outcome::Fail(solutions) => {
            lines.push(("fail", ""));
            for outputs in solutions {
                lines.push(("solution", ""));
                let outputs = outputs.iter().zip(&reading.inputs);
                let outputs = outputs.filter(|(_, input)| input.is_none());
                lines.extend(outputs.map(|(output, _)| ("with", or_unbound(output))));
            }
        }
    }
    if let Some(actions) = &claim.actions {
        lines.push(("io", ""));
        lines.extend(actions.iter().map(|action| ("action", action.as_str())));
    }
    lines
}

fn or_unbound(value: &Option<String>) -> &str {
    value.as_deref().unwrap_or(UNBOUND)
}

fn is_plain(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_lowercase())
        && name
            .chars()
            .all(|next| next.is_ascii_alphanumeric() || next == '_')
}

/// A name that any character may be in, as one word.
fn quoted(name: &str) -> String {
    let escape = |character: char| match character {
        '\\' | '\'' => format!("\\{character}"),
        _ if character.is_whitespace() || character.is_control() => {
            format!("\\x{:x}\\", u32::from(character))
        }
        _ => character.to_string(),
    };
    match is_plain(name) {
        true => name.to_string(),
        false => format!("'{}'", name.chars().map(escape).collect::<String>()),
    }
}
