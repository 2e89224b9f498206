//! Files that users stored must open whole in every later release. `tests/stored/1/` has one of
//! each kind in version 1 of its format, and they are never written again.

mod support;

use support::{Scratch, repository};

fn stored() -> Scratch {
    Scratch::copy_of(&repository().join("tests/stored/1"))
}

#[test]
fn a_recording_replays() {
    let scratch = stored();
    let outcome = scratch.vm(
        &["mdb", "--replay", "run.recording", "tally.m"],
        "continue\n",
    );
    let result = r#"{["ab", "cde"], yes("hello"), ok("typed\n"), ok('x'), ok("5 letters\n")}"#;
    assert!(outcome.output.contains(result), "{}", outcome.output);
    assert_eq!(outcome.status, Some(0));
    assert!(!scratch.path().join("words.txt").exists());
}

#[test]
fn counts_are_read_whole() {
    let scratch = stored();
    let outcome = scratch.vm(&["mtc_union", "-o", "union", "run.counts"], "");
    assert_eq!(outcome.status, Some(0), "{}", outcome.output);
    let union = scratch.read("union");
    for line in scratch.read("run.counts").lines().skip(2) {
        assert!(
            union.lines().any(|kept| kept.starts_with(line)),
            "{line}\n{union}"
        );
    }
}

#[test]
fn answers_run_as_tests() {
    let outcome = stored().vm(&["test", "tally.m", "answers"], "");
    assert!(
        outcome.output.ends_with("1 passed, 2 failed, 0 skipped\n"),
        "{}",
        outcome.output
    );
}

#[test]
fn settings_are_restored() {
    let scratch = stored();
    let outcome = scratch.vm(
        &["mdb", "tally.m"],
        "source settings\nsave again\nquit -y\n",
    );
    let again = scratch.read("again");
    for line in scratch.read("settings").lines().skip(1) {
        assert!(
            again.lines().any(|kept| kept == line),
            "{line}\n{}",
            outcome.output
        );
    }
}
