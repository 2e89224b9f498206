//! Files that users stored must open whole in every later release. `tests/stored/1/` has one of
//! each kind in version 1 of its format, and they are never written again.

mod support;

use support::Scratch;

fn stored() -> Scratch {
    Scratch::copy_from_repository("tests/stored/1")
}

#[test]
fn a_recording_replays() {
    let scratch = stored();
    let outcome = scratch.vm(
        &["mdb", "--replay", "run.recording", "tally.m"],
        "continue\n",
    );
    let result = r#"{["ab", "cde"], yes("hello"), ok("typed\n"), ok('x'), ok("5 letters\n")}"#;
    outcome.assert_has(result);
    outcome.assert_status(0);
    assert!(!scratch.path().join("words.txt").exists());
}

/// Which actions a library predicate performs is part of the format. If this fails after a change
/// to the library, that change would break users' recordings.
#[test]
fn a_recording_of_every_kind_of_action_replays() {
    let scratch = stored();
    let outcome = scratch.vm(
        &["mdb", "--replay", "actions.recording", "actions.m"],
        "continue\n",
    );
    outcome.assert_has(&scratch.read("actions.output"));
    outcome.assert_status(3);
}

#[test]
fn counts_are_read_whole() {
    let scratch = stored();
    let outcome = scratch.vm(&["mtc_union", "-o", "union", "run.counts"], "");
    outcome.assert_status(0);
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
