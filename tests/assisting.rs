//! What a transcript cannot show of `vm repl`, and the commands `doc` and `completions`.

mod support;

use std::io::{BufRead, BufReader, Write};

use support::{Scratch, first_line, interrupt, wait_for};

const SHAPES: &str = "% Shapes in the plane.
:- module shapes.
:- interface.
    % A square or a point.
:- type shape ---> square(int) ; point.

    % Measures.
:- func area(shape) = int. % in square units
:- func width(shape) = int.

:- func height(shape) = int.
:- implementation.
    % Kept to itself.
:- func secret = int.
";

#[test]
fn a_pipe_gets_only_answers() {
    let outcome = Scratch::empty().vm(&["repl"], "X = 6 * 7.\nmember(Y, [X, 1]).\n");
    assert_eq!(outcome.output, "X = 42\nY = 42\nY = 1\n");
    outcome.assert_status(0);
}

#[test]
fn endless_solutions_end_with_their_reader() {
    let scratch = Scratch::empty();
    let mut repl = scratch.spawn(&["repl"]);
    writeln!(
        repl.stdin.take().unwrap(),
        "nondet_int_in_range(1, max_int, N)."
    )
    .unwrap();
    assert_eq!(first_line(&mut repl), "N = 1\n");
    assert!(wait_for(repl).is_some());
}

/// The goals loop by jumping, by calling, by backtracking, and inside the library.
/// The last waits for input.
#[test]
fn an_interrupt_stops_a_goal_and_keeps_the_bindings() {
    let scratch = Scratch::empty();
    let mut repl = scratch.spawn(&["repl"]);
    let mut input = repl.stdin.take().unwrap();
    let mut errors = BufReader::new(repl.stderr.take().unwrap()).lines();
    let definitions = "Kept = [1].\n\
        spin(N) = ( if N = -1 then 0 else spin(N + 1) ).\n\
        fib(N) = ( if N < 2 then N else fib(N - 1) + fib(N - 2) ).\n";
    input.write_all(definitions.as_bytes()).unwrap();
    for runaway in [
        "spin(0)",
        "fib(200)",
        "( if nondet_int_in_range(1, max_int, N), N * N = 2 then 1 else 0 )",
        "fold_up(plus, 1, max_int - 1, 0)",
    ] {
        let announce = "io.print_line(stderr_stream, \"started\", !IO)";
        writeln!(input, "{announce}, print_line({runaway}, !IO).").unwrap();
        assert_eq!(errors.next().unwrap().unwrap(), "started");
        interrupt(&repl);
        assert_eq!(errors.next().unwrap().unwrap(), "Interrupted.");
    }
    let announce = "print_line(stderr_stream, \"started\", !IO)";
    writeln!(input, "{announce}, read_line(Line, !IO).").unwrap();
    assert_eq!(errors.next().unwrap().unwrap(), "started");
    interrupt(&repl);
    assert_eq!(errors.next().unwrap().unwrap(), "Interrupted.");
    writeln!(input, "Kept.").unwrap();
    drop(input);
    let output = repl.wait_with_output().unwrap();
    assert!(output.status.success() && output.stdout.ends_with(b"[1] : list(int)\n"));
}

#[test]
fn documentation_comes_from_the_users_own_files() {
    let scratch = Scratch::empty();
    scratch.write("shapes.m", SHAPES);
    let doc = |topic| scratch.vm(&["doc", topic], "").output;
    let interface = SHAPES.split(":- implementation").next().unwrap();
    assert_eq!(doc("shapes"), interface.replace(":- interface.\n", ""));
    assert_eq!(doc("./shapes.m"), doc("shapes"));
    for (topic, text) in [
        (
            "shapes.area",
            "    % Measures.\n:- func area(shape) = int. % in square units\n",
        ),
        (
            "shapes.width/1",
            "    % Measures.\n:- func width(shape) = int.\n",
        ),
        ("shapes.height", ":- func height(shape) = int.\n"),
        (
            "shapes.point",
            "    % A square or a point.\n:- type shape ---> square(int) ; point.\n",
        ),
        (
            "shapes.secret",
            "    % Kept to itself.\n:- func secret = int.\n",
        ),
    ] {
        assert_eq!(doc(topic), text);
    }
}

#[test]
fn documentation_covers_the_library() {
    let scratch = Scratch::empty();
    for (topic, status, part) in [
        ("string.builder", 0, ":- module string.builder."),
        ("int.+", 0, ":- func int + int = int."),
        ("list...", 0, "int .. int"),
        ("det_head", 0, "% In module list:"),
        ("list.lenght", 1, "did you mean `length`?"),
        ("lisst", 1, "did you mean `list`?"),
        ("", 1, "found no module"),
    ] {
        let outcome = scratch.vm(&["doc", topic], "");
        assert!(outcome.output.contains(part), "{topic}: {}", outcome.output);
        assert_eq!(outcome.status, Some(status), "{topic}");
    }
    let index = scratch.vm(&["doc"], "").output;
    assert!(index.contains("\nmaybe "));
    for line in index.lines() {
        assert!(line.trim().contains(' '), "{line} has no summary");
    }
}

#[test]
fn every_subcommand_has_an_example_and_is_completed() {
    let scratch = Scratch::empty();
    let help = scratch.vm(&["--help"], "").output;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names: Vec<&str> = listed
        .map_while(|line| line.split_whitespace().next())
        .collect();
    assert!(names.contains(&"repl"));
    let scripts = ["bash", "zsh", "fish"].map(|shell| scratch.vm(&["completions", shell], ""));
    for name in names.into_iter().filter(|name| *name != "help") {
        let help = scratch.vm(&[name, "--help"], "").output;
        let (_, example) = help.split_once("Example:").unwrap_or_default();
        assert!(example.contains(&format!("vm {name}")), "{name}");
        assert!(scripts.iter().all(|script| script.output.contains(name)));
    }
    let version = format!("vm {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(scratch.vm(&["--version"], "").output, version);
}
