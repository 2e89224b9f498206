//! Runs whose outside goes wrong: a kill while recording, a damaged recording, a closed pipe.

mod support;

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};

use support::Scratch;

fn program(body: &str) -> Scratch {
    let scratch = Scratch::empty();
    let header = ":- module prog.\n:- interface.\n:- import_module io.\n\
        :- pred main(io::di, io::uo) is det.\n:- implementation.\n:- import_module list, string.\n";
    scratch.write("prog.m", format!("{header}{body}\n"));
    scratch
}

fn spawn(scratch: &Scratch, arguments: &[&str]) -> Child {
    Command::new(env!("CARGO_BIN_EXE_vm"))
        .args(arguments)
        .current_dir(scratch.path())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn first_line(child: &mut Child) -> String {
    let mut line = String::new();
    BufReader::new(child.stdout.take().unwrap())
        .read_line(&mut line)
        .unwrap();
    line
}

/// Its answers appear only because output is flushed before each wait for input.
const SHOUT: &str = "main(!IO) :-
    read_line_as_string(Read, !IO),
    ( if Read = ok(Line) then write_string(to_upper(Line), !IO), main(!IO) else true ).";

const REPLAY: &[&str] = &["mdb", "--replay", "run.rec", "prog.m"];

#[test]
fn a_killed_run_replays_up_to_its_last_action() {
    let scratch = program(SHOUT);
    let mut child = spawn(&scratch, &["run", "--record", "run.rec", "prog.m"]);
    child
        .stdin
        .as_mut()
        .unwrap()
        .write_all(b"last words\n")
        .unwrap();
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
    let mut bytes = fs::read(scratch.path().join("run.rec")).unwrap();
    let place = bytes.windows(3).position(|word| word == b"two").unwrap();
    bytes[place] = b'T';
    scratch.write("run.rec", bytes);
    let outcome = scratch.vm(REPLAY, "continue\n");
    assert!(outcome.output.contains("damaged"), "{}", outcome.output);
    assert!(!outcome.output.contains("ONE"));
    assert_eq!(outcome.status, Some(1));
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
    let mut child = spawn(&scratch, &["run", "prog.m"]);
    assert_eq!(first_line(&mut child), "yes\n");
    let mut errors = String::new();
    child
        .stderr
        .take()
        .unwrap()
        .read_to_string(&mut errors)
        .unwrap();
    assert_eq!(errors, "");
    assert!(child.wait().unwrap().code().is_some());
}
