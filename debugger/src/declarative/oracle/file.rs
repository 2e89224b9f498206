//! The file of saved answers. `docs/dd.md` describes its format.

use std::fmt::Write as _;
use std::io::Write as _;
use std::path::Path;
use std::rc::Rc;

use vm_grammar::{FileId, read_term};

use super::claim::{Claim, Name, Verdict};
use super::knowledge::Answer;
use super::reading::{Outcome, Reading};

const HEADER: &str = "vm dd answers, version ";
const VERSION: u32 = 1;
const EXPECT: &str = "expect";
/// Stands for an argument that has no value.
const UNBOUND: &str = "_";

/// A name that any character may be in, as one word.
fn quoted(name: &str) -> String {
    let is_plain = name.starts_with(|first: char| first.is_ascii_lowercase())
        && name
            .chars()
            .all(|character| character.is_ascii_alphanumeric() || character == '_');
    let escape = |character: char| match character {
        '\\' | '\'' => format!("\\{character}"),
        _ if character.is_whitespace() || character.is_control() => {
            format!("\\x{:x}\\", u32::from(character))
        }
        _ => character.to_string(),
    };
    if is_plain {
        name.to_string()
    } else {
        format!("'{}'", name.chars().map(escape).collect::<String>())
    }
}

fn write_answer(
    out: &mut String,
    Answer {
        claim,
        verdict,
        is_expectation,
        ..
    }: &Answer,
) {
    let Claim {
        name,
        mode,
        reading,
        actions,
    } = &**claim;
    let word = if *is_expectation {
        EXPECT
    } else {
        verdict.word()
    };
    let _ = writeln!(
        out,
        "\n{word} {} {} {}/{}-{mode}",
        name.short_kind(),
        name.module,
        quoted(&name.name),
        name.arity
    );
    let mut line =
        |key: &str, value: &str| _ = writeln!(out, "{}", format!("    {key} {value}").trim_end());
    reading.types.iter().for_each(|name| line("type", name));
    for (position, input) in reading.inputs.iter().enumerate() {
        match (input, &reading.outcome) {
            (Some(input), _) => line("in", input),
            (None, Outcome::Exit(outputs)) => {
                line("out", outputs[position].as_deref().unwrap_or(UNBOUND))
            }
            (None, _) => line("out", UNBOUND),
        }
    }
    match &reading.outcome {
        Outcome::Exit(_) => {}
        Outcome::Throw(thrown) => line("throw", thrown.as_deref().unwrap_or(UNBOUND)),
        Outcome::Fail(solutions) => {
            line("fail", "");
            for outputs in solutions {
                line("solution", "");
                let outputs = outputs
                    .iter()
                    .zip(&reading.inputs)
                    .filter(|(_, input)| input.is_none());
                outputs.for_each(|(output, _)| line("with", output.as_deref().unwrap_or(UNBOUND)));
            }
        }
    }
    if let Some(actions) = actions {
        line("io", "");
        actions.iter().for_each(|action| line("action", action));
    }
}

/// Replaces the file in one step, so that a failure leaves the old one whole.
pub fn save(path: &Path, answers: &[Answer]) -> std::io::Result<()> {
    let mut text = format!("{HEADER}{VERSION}\n");
    answers
        .iter()
        .for_each(|answer| write_answer(&mut text, answer));
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder.tempfile_in(folder)?;
    file.write_all(text.as_bytes())?;
    file.persist(path)
        .map(drop)
        .map_err(|failure| failure.error)
}

/// An answer, and the line on which it starts.
pub type Located = (usize, Answer);

/// The error names the file and the line.
pub fn load(path: &Path) -> Result<Vec<Located>, String> {
    let bytes = std::fs::read(path).map_err(|error| {
        format!(
            "cannot read {}: {}",
            path.display(),
            crate::mdb::command::reason(&error)
        )
    })?;
    parse(&vm_grammar::decode_source(&bytes).text)
        .map_err(|(line, fault)| format!("{}:{line}: {fault}", path.display()))
}

fn parse(text: &str) -> Result<Vec<Located>, (usize, String)> {
    let mut lines = (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with('%'))
        .peekable();
    if let Some((number, header)) = lines.next() {
        check_header(header).map_err(|fault| (number, fault))?;
    }
    let mut answers = Vec::new();
    while let Some((start, first)) = lines.next() {
        let (verdict, is_expectation, mut claim) = parse_first_line(first).ok_or((
            start,
            "expected an answer such as `yes pred MODULE NAME/ARITY-MODE`".to_string(),
        ))?;
        let mut outputs_given = 0;
        while let Some((number, line)) =
            lines.next_if(|(_, line)| parse_verdict(split(line).0).is_none())
        {
            add_line(&mut claim, line, &mut outputs_given)
                .ok_or_else(|| (number, format!("`{}` does not belong here", split(line).0)))?;
        }
        if claim.reading.inputs.len()
            != claim.name.arity as usize + usize::from(claim.name.is_function)
        {
            return Err((
                start,
                format!(
                    "{} needs an `in` or `out` line for each argument",
                    claim.name
                ),
            ));
        }
        answers.push((
            start,
            Answer {
                claim: Rc::new(claim),
                verdict,
                is_expectation,
                is_doubted: false,
            },
        ));
    }
    Ok(answers)
}

fn check_header(header: &str) -> Result<(), String> {
    match header
        .strip_prefix(HEADER)
        .and_then(|version| version.parse::<u32>().ok())
    {
        Some(VERSION) => Ok(()),
        Some(other) => Err(format!(
            "this file has version {other}, and this vm reads version {VERSION}"
        )),
        None => Err(format!(
            "this is not a file of answers, which starts with `{HEADER}{VERSION}`"
        )),
    }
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

fn parse_first_line(line: &str) -> Option<(Verdict, bool, Claim)> {
    let [word, kind @ ("pred" | "func"), module, procedure] =
        line.split_whitespace().collect::<Vec<_>>()[..]
    else {
        return None;
    };
    let (verdict, is_expectation) = parse_verdict(word)?;
    let (name, numbers) = procedure.rsplit_once('/')?;
    let (arity, mode) = numbers.split_once('-')?;
    let name = match name.starts_with('\'') {
        true => read_term(name, FileId::default()).ok()?.as_atom()?,
        false => name,
    };
    let name = Name {
        is_function: kind == "func",
        module: module.into(),
        name: name.into(),
        arity: arity.parse().ok()?,
    };
    let reading = Reading {
        types: Vec::new(),
        inputs: Vec::new(),
        outcome: Outcome::Exit(Vec::new()),
    };
    Some((
        verdict,
        is_expectation,
        Claim {
            name,
            mode: mode.parse().ok()?,
            reading,
            actions: None,
        },
    ))
}

/// `outputs_given` counts the `with` lines of the solution at hand.
fn add_line(claim: &mut Claim, line: &str, outputs_given: &mut usize) -> Option<()> {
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
        ("solution", true, Outcome::Fail(solutions)) => {
            solutions.push(vec![None; inputs.len()]);
            *outputs_given = 0;
        }
        ("with", false, Outcome::Fail(solutions)) => {
            let position = (0..inputs.len())
                .filter(|&position| inputs[position].is_none())
                .nth(*outputs_given)?;
            solutions.last_mut()?[position] = value;
            *outputs_given += 1;
        }
        ("io", true, _) => claim.actions = Some(Vec::new()),
        ("action", false, _) => claim.actions.as_mut()?.push(value?),
        _ => return None,
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;

    const VERSION_1: &str = "vm dd answers, version 1

expect func m '+\\x20\\:='/1-0
    type list.list(int)
    in [1]
    out \"a b\"

no pred m.inner q/2-1
    in 'a'
    out _
    fail
    solution
    with 1
    solution
    with 2

inadmissible pred m r/2-0
    out _
    out _
    throw \"bad\"
    io
    action write(\"x\")
";

    #[test]
    fn version_1_is_read_whole_and_written_back() {
        let mut text = format!("{HEADER}{VERSION}\n");
        parse(VERSION_1)
            .unwrap()
            .iter()
            .for_each(|(_, answer)| write_answer(&mut text, answer));
        assert_eq!(text, VERSION_1);
    }

    #[test]
    fn faults_name_their_line() {
        let line = |text: &str| parse(text).err().map(|(line, _)| line);
        assert_eq!(line("vm dd answers, version 2"), Some(1));
        assert_eq!(
            line(&VERSION_1.replace("    with 2\n", "    with 2\n    with 3\n")),
            Some(16)
        );
        assert_eq!(line(&VERSION_1.replace("    in 'a'\n", "")), Some(8));
    }
}
