//! Sources that pass a stated limit are refused by name, and large ones within the limits run.

mod support;

use support::{Outcome, Scratch};

fn program(items: &str) -> Scratch {
    Scratch::with_program(
        "big",
        &format!(":- import_module float, int, list.\n{items}"),
    )
}

fn run(items: &str) -> Outcome {
    program(items).vm(&["run", "big.m"], "")
}

fn repeated(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect()
}

#[track_caller]
fn assert_refused(outcome: Outcome, message: &str) {
    outcome.assert_has(message);
    outcome.assert_status(1);
}

#[test]
fn a_long_chain_of_definitions_is_refused() {
    let chain = repeated(1100, |n| format!(":- type t{n} == t{}.\n", n + 1));
    let items = format!("{chain}:- type t1100 == int.\nmain(!IO).");
    assert_refused(run(&items), "1000");
}

#[test]
fn deeply_nested_submodules_are_refused() {
    let nest = repeated(101, |n| {
        format!(":- module m{n}. :- interface. :- implementation.\n")
    });
    let ends = repeated(101, |n| format!(":- end_module m{}.\n", 100 - n));
    assert_refused(run(&(nest + &ends)), "nested more than 100 deep");
}

#[test]
fn a_type_that_keeps_doubling_is_refused() {
    let goals = repeated(20, |n| format!("X{} = {{X{n}, X{n}}}, ", n + 1));
    let items = format!("main(!IO) :- X0 = 1, {goals}print(X20, !IO).");
    assert_refused(run(&items), "too large");
}

#[test]
fn a_module_that_cannot_be_read_is_named() {
    let scratch = program(":- import_module huge.\nmain(!IO).");
    let file = std::fs::File::create(scratch.path().join("huge.m")).unwrap();
    file.set_len(300 << 20).unwrap();
    assert_refused(scratch.vm(&["run", "big.m"], ""), "huge.m");
}

#[test]
fn many_overloaded_names_are_resolved() {
    let sum = repeated(300, |n| format!(" + Y * {n}"));
    let lengths = repeated(100, |_| "print(length([1]), !IO), ".to_owned());
    let outcome = run(&format!(
        "main(!IO) :- {lengths}print(X, !IO), X = Y{sum}, Y = 1."
    ));
    assert_eq!(outcome.output, format!("{}44851", "1".repeat(100)));
}
