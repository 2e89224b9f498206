//! A value dies at its last use, though a slot of an active frame may still hold it.

mod support;

use support::Scratch;

/// The whole stream takes some 20 MB.
const PROGRAM: &str = "
:- module p.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, lazy, list, solutions.

:- type stream ---> cons(int, lazy(stream)).

:- func from(int) = stream.
:- pragma no_inline(func(from/1)).
from(N) = cons(N, delay((func) = from(N + 1))).

:- func sum(stream) = int.
sum(Stream) = sum(400000, Stream, 0).

:- func sum(int, stream, int) = int.
sum(N, cons(X, Rest), Sum) = ( if N = 0 then Sum else sum(N - 1, force(Rest), Sum + X) ).

:- func one_more(stream) = int.
:- pragma no_inline(func(one_more/1)).
one_more(Stream) = sum(Stream) + 1.

:- pred sums(int::out) is nondet.
sums(one_more(from(Start)) - 400000 * Start) :- member(Start, [0, 1]).

main(!IO) :- BODY.
";

fn run(body: &str) -> String {
    let scratch = Scratch::empty();
    scratch.write("p.m", PROGRAM.replace("BODY", body));
    scratch.vm(&["run", "--max-heap", "4M", "p"], "").output
}

#[test]
fn a_stream_is_freed_as_it_is_consumed() {
    for (body, expected) in [
        ("S = from(0), print(sum(S), !IO), nl(!IO)", "79999800000\n"),
        ("print_line(one_more(from(0)), !IO)", "79999800001\n"),
        ("print_line(solutions(sums), !IO)", "[79999800001]\n"),
        (
            "try [] N = one_more(from(0)) then print_line(N, !IO)",
            "79999800001\n",
        ),
    ] {
        assert_eq!(run(&format!("( {body} )")), expected, "{body}");
    }
}

#[test]
fn a_stream_that_is_used_again_is_kept() {
    let output = run("S = from(0), print(sum(S), !IO), print(one_more(S), !IO)");
    assert!(output.contains("out of memory"), "{output}");
}
