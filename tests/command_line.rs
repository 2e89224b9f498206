//! The command's arguments and exit statuses.

mod support;

use support::Scratch;

const ECHO: &str = "
:- module echo.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module helper.
main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    io.write_line(Arguments, !IO),
    io.set_exit_status(status, !IO).
";

const HELPER: &str = "
:- module helper.
:- interface.
:- func status = int.
:- implementation.
:- import_module int.
status = ( if twice(1) = 2 then 7 else 8 ).
:- func twice(int) = int.
twice(X) = X + X.
";

fn project() -> Scratch {
    let scratch = Scratch::empty();
    std::fs::create_dir(scratch.path().join("lib")).unwrap();
    scratch.write("echo.m", ECHO);
    scratch.write("lib/helper.m", HELPER);
    scratch
}

#[test]
fn everything_after_the_program_is_its_own() {
    let outcome = project().vm(&["run", "-I", "lib", "echo", "--help", "-I", "--", "x"], "");
    assert_eq!(outcome.output, "[\"--help\", \"-I\", \"--\", \"x\"]\n");
    outcome.assert_status(7);
}

#[test]
fn wrong_usage_gives_2_and_a_compile_error_gives_1() {
    let project = project();
    for (line, status) in [
        ("", 2),
        ("run", 2),
        ("run --unknown echo", 2),
        ("run --max-heap lots echo", 2),
        ("mdb -I lib --trace nowhere=none echo", 2),
        ("check --library nowhere", 2),
        ("run missing", 1),
        ("run echo", 1),
        ("check echo", 1),
        ("run lib/helper", 1),
        ("check -I lib echo.m", 0),
    ] {
        let outcome = project.vm(&line.split_whitespace().collect::<Vec<_>>(), "");
        assert_eq!(
            outcome.status,
            Some(status),
            "vm {line}: {}",
            outcome.output
        );
        assert_eq!(outcome.output.is_empty(), status == 0, "vm {line}");
    }
}

#[test]
fn a_trace_level_chooses_the_events_of_a_module() {
    let project = project();
    let events = |level: &str| {
        let output = project
            .vm(
                &["mdb", "-I", "lib", "--trace", level, "echo"],
                "continue -a\n",
            )
            .output;
        output
            .lines()
            .filter(|line| line.contains(" func helper."))
            .count()
    };
    assert_eq!(
        ["helper=none", "helper=shallow", "helper=deep"].map(events),
        [0, 2, 6]
    );
}

#[test]
fn only_traced_code_has_events() {
    let project = project();
    let has_events = |line: &[&str]| project.vm(line, "").output.contains("CALL");
    assert!(has_events(&["disasm", "--traced", "-I", "lib", "echo"]));
    assert!(!has_events(&["disasm", "-I", "lib", "echo"]));
}

#[test]
fn saved_answers_fail_until_the_program_is_mended() {
    let project = project();
    let session = "break twice\ncontinue\nfinish\ndd --answers saved\nno\nyes\nquit -y\n";
    project.vm(&["mdb", "-I", "lib", "echo"], session);
    let test = || project.vm(&["test", "-I", "lib", "echo", "saved"], "");
    assert_eq!(test().status, Some(1));
    assert!(
        test().output.ends_with("0 passed, 1 failed, 0 skipped\n"),
        "{}",
        test().output
    );
    project.write("lib/helper.m", HELPER.replace("X + X", "X + 2"));
    assert_eq!(test().status, Some(0));
}

#[test]
fn a_source_file_in_place_of_a_command_gets_a_tip() {
    let outcome = project().vm(&["echo.m"], "");
    outcome.assert_has("vm run echo.m");
    outcome.assert_status(2);
}

#[test]
fn a_missing_file_is_worded_in_one_way() {
    let project = project();
    for line in [
        "run nope",
        "test -I lib echo nope",
        "mdb -I lib --replay nope echo",
    ] {
        let output = project.refuse(line);
        assert!(output.ends_with(": there is no such file\n"), "{output}");
    }
    let output = project.refuse("mtc -I lib -o nope/counts echo");
    assert!(
        output.ends_with(": No such file or directory\n"),
        "{output}"
    );
}
