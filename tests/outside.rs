//! Runs whose outside goes wrong: a kill while recording, a damaged recording, a closed pipe,
//! an endless input.

mod support;

use std::io::{Read, Write};

use support::{Scratch, first_line, wait_for};

fn program(items: &str) -> Scratch {
    Scratch::with_program("prog", &format!(":- import_module list, string.\n{items}"))
}

/// Its answers appear only because output is flushed before each wait for input.
const SHOUT: &str = "main(!IO) :-
    read_line_as_string(Read, !IO),
    ( if Read = ok(Line) then write_string(to_upper(Line), !IO), main(!IO) else true ).";

const REPLAY: &[&str] = &["mdb", "--replay", "run.rec", "prog.m"];

#[test]
fn a_killed_run_replays_up_to_its_last_action() {
    let scratch = program(SHOUT);
    let mut child = scratch.spawn(&["run", "--record", "run.rec", "prog.m"]);
    writeln!(child.stdin.as_mut().unwrap(), "last words").unwrap();
    assert_eq!(first_line(&mut child), "LAST WORDS\n");
    child.kill().unwrap();
    child.wait().unwrap();
    let output = scratch.vm(REPLAY, "continue\n").output;
    assert!(output.contains("LAST WORDS\n"), "{output}");
    assert!(output.contains("the recording ends here"), "{output}");
}

#[test]
fn a_damaged_recording_is_refused_before_anything_runs() {
    let scratch = program(SHOUT);
    scratch.vm(&["run", "--record", "run.rec", "prog.m"], "one\ntwo\n");
    let mut bytes = scratch.read_bytes("run.rec");
    let place = bytes.windows(3).position(|word| word == b"two").unwrap();
    bytes[place] = b'T';
    scratch.write("run.rec", bytes);
    let outcome = scratch.vm(REPLAY, "continue\n");
    outcome.assert_has("damaged");
    assert!(!outcome.output.contains("ONE"));
    outcome.assert_status(1);
}

#[test]
fn a_replay_has_the_recorded_arguments() {
    let scratch = program("main(!IO) :- command_line_arguments(All, !IO), write_line(All, !IO).");
    scratch.vm(&["run", "--record", "run.rec", "prog.m", "x", "-y"], "");
    let output = scratch.vm(REPLAY, "continue\n").output;
    assert!(output.contains(r#"["x", "-y"]"#), "{output}");
}

#[test]
fn a_closed_pipe_ends_an_endless_run_quietly() {
    let scratch = program("main(!IO) :- write_string(\"yes\\n\", !IO), main(!IO).");
    let mut child = scratch.spawn(&["run", "prog.m"]);
    assert_eq!(first_line(&mut child), "yes\n");
    let mut errors = String::new();
    child
        .stderr
        .take()
        .unwrap()
        .read_to_string(&mut errors)
        .unwrap();
    assert_eq!(errors, "");
    assert!(wait_for(child).is_some());
}

#[test]
fn reading_from_an_endless_file_ends_with_an_error() {
    for read in [
        "read_line_as_string(In, Read, !IO)",
        "read(In, Read : read_result(int), !IO)",
    ] {
        let scratch = program(&format!(
            "main(!IO) :- open_input(\"/dev/zero\", Opened, !IO),
                ( if Opened = ok(In) then {read}, write_line(Read, !IO) else true )."
        ));
        let output = scratch.succeed("run --max-heap 1M prog.m");
        assert!(output.starts_with("error("), "{read}: {output}");
    }
}
