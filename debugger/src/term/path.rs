//! Paths to subterms, such as `^2^name` or `/2/name`.

use std::fmt;

use super::Term;

/// One step down from a term.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// An argument's position, counted from 1. A function's result comes last.
    Position(usize),
    Field(String),
}

const NAMES_OF_RESULT: [&str; 6] = ["r", "res", "rv", "result", "return", "ret"];

impl Step {
    /// Reads one component of a path: a number or a field name.
    pub fn parse(text: &str) -> Option<Step> {
        if text.starts_with(|first: char| first.is_ascii_digit()) {
            return text.parse().ok().map(Step::Position);
        }
        let is_name = !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || c == '_');
        is_name.then(|| Step::Field(text.to_owned()))
    }

    /// The child of `term` that this step selects, counted from 0.
    pub fn index_in(&self, term: &Term) -> Option<usize> {
        match self {
            Step::Position(position) => position
                .checked_sub(1)
                .filter(|&index| index < term.child_count()),
            Step::Field(name) if term.result().is_some() => NAMES_OF_RESULT
                .contains(&name.as_str())
                .then(|| term.arity()),
            Step::Field(name) => {
                (0..term.arity()).find(|&index| term.field_name(index).as_ref() == Some(name))
            }
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Step::Position(position) => write!(out, "{position}"),
            Step::Field(name) => out.write_str(name),
        }
    }
}

/// Reads steps that are separated by `^` or `/`.
pub fn parse(text: &str) -> Option<Vec<Step>> {
    text.split(['^', '/']).map(Step::parse).collect()
}

/// The subterm at the end of `steps` and the index that each step took,
/// or else the number of steps that could be taken.
pub fn follow<'a>(term: &Term<'a>, steps: &[Step]) -> Result<(Term<'a>, Vec<usize>), usize> {
    let mut subterm = term.clone();
    let mut indexes = Vec::new();
    for step in steps {
        let index = step.index_in(&subterm).ok_or(indexes.len())?;
        subterm = subterm.child(index).ok_or(indexes.len())?;
        indexes.push(index);
    }
    Ok((subterm, indexes))
}

pub fn join(steps: &[impl fmt::Display], separator: &str) -> String {
    steps
        .iter()
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(separator)
}
