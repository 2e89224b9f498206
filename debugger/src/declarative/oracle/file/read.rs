//! Reads answers, as they were saved or as a person edited them.

use std::iter::Peekable;
use std::rc::Rc;

use vm_grammar::{FileId, decode_source, read_term};

use super::{Comments, END, EXPECT, HEADER, Located, UNBOUND, VERSION};
use crate::declarative::oracle::claim::{Claim, Name, Verdict};
use crate::declarative::oracle::knowledge::Answer;
use crate::declarative::oracle::reading::{Outcome, Reading};

/// A line's number, and what is wrong there.
type Fault = (usize, String);
/// A line's number, and its text without the spaces around it.
type Line<'t> = (usize, &'t str);

pub fn parse(bytes: &[u8]) -> Result<(Vec<Located>, Comments), Fault> {
    let decoded = decode_source(bytes);
    if let Some((_, offset)) = decoded.fault {
        let line = decoded.text[..offset].matches('\n').count() + 1;
        return Err((
            line,
            "this is not Unicode text: save the file as UTF-8".into(),
        ));
    }
    let lines = (1..).zip(decoded.text.lines().map(str::trim));
    let lines = lines.filter(|(_, line)| !line.is_empty());
    let (remarks, lines): (Vec<Line>, _) = lines.partition(|(_, line)| line.starts_with('%'));
    let (number, header) = lines.first().copied().unwrap_or((1, ""));
    let version = version(header).map_err(|fault| (number, fault))?;
    if version > 1 && !lines.iter().any(|&(_, line)| line == END) {
        let fault = format!("the file has no line `{END}`, so it may have been cut short");
        return Err((decoded.text.lines().count(), fault));
    }
    let (mut answers, mut comments) = (Vec::new(), Comments::default());
    let mut remarks = remarks.into_iter().peekable();
    let mut keep = |key, last: usize| {
        while let Some((_, remark)) = remarks.next_if(|&(number, _)| number < last) {
            *comments.entry(Option::clone(&key)).or_default() += &format!("{remark}\n");
        }
    };
    let mut lines = lines.into_iter().skip(1).peekable();
    while let Some(first) = lines.next() {
        // Answers may follow the end, so that they can be appended.
        if first.1 != END {
            let (answer, last) = parse_answer(first, &mut lines)?;
            keep(Some(answer.claim.key()), last);
            answers.push((first.0, answer));
        }
    }
    keep(None, usize::MAX);
    Ok((answers, comments))
}

fn version(header: &str) -> Result<u32, String> {
    let number = header.strip_prefix(HEADER);
    match number.and_then(|number| number.parse().ok()) {
        Some(known @ 1..=VERSION) => Ok(known),
        Some(other) => Err(format!(
            "this file has version {other}, and this vm reads versions 1 to {VERSION}"
        )),
        None => Err(format!(
            "this is not a file of answers, which starts with `{HEADER}{VERSION}`"
        )),
    }
}

/// Gives the answer, and the number of its last line.
fn parse_answer<'t>(
    (start, first): Line,
    lines: &mut Peekable<impl Iterator<Item = Line<'t>>>,
) -> Result<(Answer, usize), Fault> {
    let expected = "expected an answer such as `yes pred MODULE NAME/ARITY-MODE`";
    let (mut claim, verdict, is_expectation) =
        parse_first_line(first).ok_or_else(|| (start, expected.into()))?;
    let is_detail = |&(_, line): &Line| line != END && parse_verdict(split(line).0).is_none();
    let (mut last, mut outputs_due) = (start, 0);
    while let Some((number, line)) = lines.next_if(is_detail) {
        add_line(&mut claim, line, &mut outputs_due)
            .ok_or_else(|| (number, format!("`{}` does not belong here", split(line).0)))?;
        last = number;
    }
    let Claim { name, reading, .. } = &claim;
    if reading.inputs.len() != name.arity as usize + usize::from(name.is_function) {
        return Err((
            start,
            format!("{name} needs an `in` or `out` line for each argument"),
        ));
    }
    if outputs_due > 0 {
        return Err((
            start,
            format!("a solution of {name} needs a `with` line for each output"),
        ));
    }
    let answer = Answer {
        claim: Rc::new(claim),
        verdict,
        is_expectation,
        is_doubted: false,
    };
    Ok((answer, last))
}

fn split(line: &str) -> (&str, &str) {
    line.split_once(char::is_whitespace)
        .map_or((line, ""), |(key, value)| (key, value.trim_start()))
}

fn parse_verdict(word: &str) -> Option<(Verdict, bool)> {
    let plain = Verdict::ALL
        .into_iter()
        .find(|verdict| verdict.word() == word);
    plain
        .map(|verdict| (verdict, false))
        .or((word == EXPECT).then_some((Verdict::Correct, true)))
}

fn parse_first_line(line: &str) -> Option<(Claim, Verdict, bool)> {
    let [word, kind @ ("pred" | "func"), module, procedure] =
        line.split_whitespace().collect::<Vec<_>>()[..]
    else {
        return None;
    };
    let (verdict, is_expectation) = parse_verdict(word)?;
    let (name, numbers) = procedure.rsplit_once('/')?;
    let (arity, mode) = numbers.split_once('-')?;
    let name = Name {
        is_function: kind == "func",
        module: unquoted(module)?,
        name: unquoted(name)?,
        arity: arity.parse().ok()?,
    };
    let reading = Reading {
        types: Vec::new(),
        inputs: Vec::new(),
        outcome: Outcome::Exit(Vec::new()),
    };
    let claim = Claim {
        name,
        mode: mode.parse().ok()?,
        reading,
        actions: None,
    };
    Some((claim, verdict, is_expectation))
}

fn unquoted(word: &str) -> Option<String> {
    if !word.starts_with('\'') {
        return Some(word.into());
    }
    let term = read_term(&format!("({word})"), FileId::default()).ok()?;
    term.as_atom().map(String::from)
}

/// `outputs_due` counts the `with` lines that the solution at hand still lacks.
fn add_line(claim: &mut Claim, line: &str, outputs_due: &mut usize) -> Option<()> {
    let (key, text) = split(line);
    let value = (text != UNBOUND).then(|| text.to_string());
    let Reading {
        types,
        inputs,
        outcome,
    } = &mut claim.reading;
    match (key, text.is_empty(), &mut *outcome) {
        ("type", false, _) => types.push(value?),
        ("in", false, Outcome::Exit(outputs)) => {
            inputs.push(Some(value?));
            outputs.push(None);
        }
        ("out", false, Outcome::Exit(outputs)) => {
            inputs.push(None);
            outputs.push(value);
        }
        ("throw", false, Outcome::Exit(_)) => *outcome = Outcome::Throw(value),
        ("fail", true, Outcome::Exit(_)) => *outcome = Outcome::Fail(Vec::new()),
        ("solution", true, Outcome::Fail(solutions)) if *outputs_due == 0 => {
            solutions.push(vec![None; inputs.len()]);
            *outputs_due = inputs.iter().filter(|input| input.is_none()).count();
        }
        ("with", false, Outcome::Fail(solutions)) => {
            *outputs_due = outputs_due.checked_sub(1)?;
            let mut positions = (0..inputs.len()).filter(|&position| inputs[position].is_none());
            solutions.last_mut()?[positions.nth_back(*outputs_due)?] = value;
        }
        ("io", true, _) => claim.actions = Some(Vec::new()),
        ("action", false, _) => claim.actions.as_mut()?.push(value?),
        _ => return None,
    }
    Some(())
}
