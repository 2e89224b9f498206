//! Runs the files under `tests/cases/`. A case is `NAME.exp` and its kin:
//!
//! | File | Holds |
//! |---|---|
//! | `NAME.exp` | standard output and standard error, together |
//! | `NAME.m` | the program; without it, `NAME.args` must end with one |
//! | `NAME.inp` | standard input |
//! | `NAME.args` | options before the program; after a `--`, the program's own arguments |
//! | `NAME.status` | the exit status, if it is not 0, or under `check/` not 1 after an error |
//!
//! `VM_CASES=TEXT` runs only the cases whose path contains TEXT. `VM_UPDATE=1` rewrites their
//! `.exp` files: to start a new case, make an empty one.

mod support;

use std::fs;
use std::path::Path;
use std::sync::Mutex;

use support::{Outcome, Scratch, difference, is_updating, repository, repository_files};

/// Optimised code, the debugger's code and a restless collector must all agree.
const WAYS_TO_RUN: &[&[&str]] = &[&["run"], &["run", "--traced"], &["run", "--collect-often"]];

#[test]
fn run() {
    run_group("run", WAYS_TO_RUN);
}

#[test]
fn check() {
    run_group("check", &[&["check"]]);
}

#[test]
fn mdb() {
    run_group("mdb", &[&["mdb"]]);
}

#[test]
fn repl() {
    run_group("repl", &[&["repl", "--echo"]]);
}

/// Without this, a slip in `VM_CASES` or a case in a wrong folder would pass by running nothing.
#[test]
fn the_filter_finds_cases_and_every_case_has_a_group() {
    let names = Vec::from_iter(
        repository_files("tests/cases", "exp")
            .iter()
            .map(|case| name(case)),
    );
    assert!(
        names.iter().any(|name| name.contains(&filter())),
        "VM_CASES matches no case"
    );
    for name in &names {
        let group = name.split('/').next().unwrap();
        assert!(["run", "check", "mdb", "repl"].contains(&group), "{name}");
    }
}

fn filter() -> String {
    std::env::var("VM_CASES").unwrap_or_default()
}

fn name(case: &Path) -> String {
    let path = case.strip_prefix(repository().join("tests/cases")).unwrap();
    path.with_extension("").display().to_string()
}

fn run_group(group: &str, ways: &[&[&str]]) {
    let mut cases = repository_files(&format!("tests/cases/{group}"), "exp");
    assert!(!cases.is_empty(), "no cases in {group}");
    cases.retain(|case| name(case).contains(&filter()));

    let (count, waiting, failures) = (cases.len(), Mutex::new(cases), Mutex::new(Vec::new()));
    let next = || waiting.lock().unwrap().pop();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some(case) = next() {
                    if let Err(fault) = run_case(&case, ways) {
                        failures
                            .lock()
                            .unwrap()
                            .push(format!("--- {}: {fault}", name(&case)));
                    }
                }
            });
        }
    });
    let mut failures = failures.into_inner().unwrap();
    failures.sort();
    assert!(
        failures.is_empty(),
        "{} of {count} cases failed\n{}",
        failures.len(),
        failures.join("\n")
    );
}

fn run_case(case: &Path, ways: &[&[&str]]) -> Result<(), String> {
    for (index, way) in ways.iter().enumerate() {
        let outcome = execute(case, way);
        if index == 0 && is_updating() {
            fs::write(case, &outcome.output).unwrap();
        }
        let expected = String::from_utf8_lossy(&fs::read(case).unwrap()).into_owned();
        let [wanted, got] = [&expected, &outcome.output].map(|text| comparable(text, way));
        if wanted != got {
            return Err(format!(
                "`vm {}` prints something else\n{}",
                way.join(" "),
                difference(&wanted, &got)
            ));
        }
        let status = expected_status(case, way, &expected);
        if outcome.status != Some(status) {
            return Err(format!(
                "`vm {}` exits with {:?}, not {status}",
                way.join(" "),
                outcome.status
            ));
        }
    }
    Ok(())
}

fn execute(case: &Path, way: &[&str]) -> Outcome {
    let words = fs::read_to_string(case.with_extension("args")).unwrap_or_default();
    let words: Vec<&str> = words.split_whitespace().collect();
    let (options, arguments) = words.split_at(
        words
            .iter()
            .position(|word| *word == "--")
            .unwrap_or(words.len()),
    );
    let source = case.with_extension("m");
    let program = source
        .exists()
        .then(|| source.file_name().unwrap().to_str().unwrap());
    let line = [
        way,
        options,
        program.as_slice(),
        arguments.get(1..).unwrap_or_default(),
    ]
    .concat();
    Scratch::copy_of(case.parent().unwrap()).vm(
        &line,
        fs::read(case.with_extension("inp")).unwrap_or_default(),
    )
}

fn expected_status(case: &Path, way: &[&str], expected: &str) -> i32 {
    let is_rejected = way == ["check"]
        && expected
            .lines()
            .any(|line| line.to_lowercase().starts_with("error"));
    fs::read_to_string(case.with_extension("status"))
        .map_or(i32::from(is_rejected), |text| text.trim().parse().unwrap())
}

/// Leaves out the library's lines, and the stack dump of traced code, which keeps the frames that
/// last calls reuse.
fn comparable(text: &str, way: &[&str]) -> String {
    let end = text
        .find("Stack dump follows:")
        .filter(|_| way.contains(&"--traced"));
    match way {
        ["check"] => text.to_owned(),
        _ => support::without_library_lines(&text[..end.unwrap_or(text.len())]),
    }
}
