//! `vm check --format`.

use serde_json::{Value as Json, json};

use crate::support::Scratch;

const FAULTY: &str = "\
:- module faulty.
:- interface.
:- func f = {string, int}.
:- func g(int) = int.
:- implementation.
f = {\"\u{e9}\", 'a\\nb'}.
g(Unused) = 1.
";

fn check(format: &str, source: &str) -> (Vec<String>, Option<i32>) {
    let scratch = Scratch::empty();
    scratch.write("faulty.m", source);
    let outcome = scratch.vm(&["check", "--format", format, "faulty.m"], "");
    (
        outcome.output.lines().map(String::from).collect(),
        outcome.status,
    )
}

#[test]
fn the_short_form_is_a_line_for_each_fault() {
    let (lines, status) = check("short", FAULTY);
    assert_eq!((lines.len(), status), (2, Some(1)), "{lines:?}");
    assert!(lines[0].starts_with("faulty.m:6:11: error: "), "{lines:?}");
    assert!(lines[1].starts_with("faulty.m:7:3: warning: "), "{lines:?}");
    let (lines, status) = check("short", &FAULTY.replace("'a\\nb'", "2"));
    assert_eq!((lines.len(), status), (1, Some(0)));
}

#[test]
fn the_json_form_has_ranges_in_characters() {
    let (lines, status) = check("json", FAULTY);
    assert_eq!((lines.len(), status), (2, Some(1)), "{lines:?}");
    let error: Json = serde_json::from_str(&lines[0]).unwrap();
    let keys = [
        "severity",
        "file",
        "line",
        "column",
        "end_line",
        "end_column",
    ];
    assert_eq!(
        json!(keys.map(|key| &error[key])),
        json!(["error", "faulty.m", 6, 11, 6, 17])
    );
    assert!(error["message"].is_string() && error["labels"].is_array());
}
