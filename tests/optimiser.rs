//! The optimiser's passes: each does its work, and none changes a result.

mod support;

use support::Scratch;
use vm_compiler::optimise::PASSES;

const PROGRAM: &str = "
:- import_module int, list, maybe.

:- func half(int) = maybe(int).
half(N) = ( if N rem 2 = 0 then yes(N >> 1) else no ).

:- func halves(list(int)) = int.
halves([]) = 0.
halves([X | Xs]) = ( if half(X) = yes(H) then H else 0 ) + halves(Xs).

:- func largest(list(T), T) = T.
largest([], Best) = Best.
largest([X | Xs], Best) = largest(Xs, ( if compare((>), X, Best) then X else Best )).

:- func each(func(int) = int, list(int)) = list(int).
each(_, []) = [].
each(F, [X | Xs]) = [F(X) | each(F, Xs)].

:- pred spin(int::in, io::di, io::uo) is det.
spin(N, !IO) :- ( if N = 0 then true else spin(N - 1, !IO) ).

:- func primes = list(int).
:- pragma no_inline(func(primes/0)).
primes = [2, 3, 2 + 3].

main(!IO) :-
    spin(largest(each(func(X) = X * 3, primes), halves(primes)), !IO).
";

/// The code of every version of the procedures whose headings contain `name`.
fn code_of(name: &str, disabled: Option<&str>) -> String {
    let scratch = Scratch::with_program("p", PROGRAM);
    let mut arguments = vec!["disasm"];
    arguments.extend(
        disabled
            .into_iter()
            .flat_map(|pass| ["--no-optimise", pass]),
    );
    arguments.push("p");
    let listing = scratch.vm(&arguments, "").output;
    let is_wanted = |block: &&str| {
        block
            .lines()
            .next()
            .is_some_and(|heading| heading.contains(name))
    };
    let code: String = listing.split("\n\n").filter(is_wanted).collect();
    assert!(!code.is_empty(), "no {name} in {listing}");
    code
}

#[test]
fn each_pass_removes_what_it_is_for() {
    for (pass, procedure, removed) in [
        ("inline", "p.halves/", "p.half/"),
        ("specialise", "p.largest/", "compare"),
        ("specialise", "p.each/", "closure"),
        ("unused-arguments", "p.spin/", "return1"),
        ("propagate", "p.primes/", "add"),
        ("static-terms", "p.primes/", "build"),
        ("join-branches", "p.halves/", "build"),
        ("dead-code", "p.halves/", "build"),
    ] {
        let (without, with) = (code_of(procedure, Some(pass)), code_of(procedure, None));
        assert!(without.contains(removed), "without {pass}: {without}");
        assert!(!with.contains(removed), "with {pass}: {with}");
    }
}

#[test]
fn recursion_under_a_constructor_fills_holes() {
    assert!(code_of("p.each/", None).contains("<hole>"));
    assert!(!code_of("p.each/", Some("tail-construction")).contains("<hole>"));
}

fn cases() -> Scratch {
    Scratch::copy_from_repository("tests/cases/run/lower")
}

#[test]
fn loops_run_in_constant_stack_space() {
    let outcome = cases().vm(&["run", "--max-stack", "1M", "last_calls", "200000"], "");
    assert_eq!(
        outcome.output,
        "{10000100000, 200000, 0, wrapped(7), 100000}\n"
    );
}

#[test]
fn turning_a_pass_off_changes_no_result() {
    let scratch = cases();
    for case in [
        "closures",
        "equality",
        "joined_branches",
        "last_calls",
        "methods",
        "tabled",
        "tail_construction",
    ] {
        for pass in PASSES.iter().copied().chain(["all"]) {
            let outcome = scratch.vm(&["run", "--no-optimise", pass, case], "");
            assert_eq!(
                outcome.output,
                scratch.read(&format!("{case}.exp")),
                "{case} without {pass}"
            );
        }
    }
}

/// Procedures are numbered, and so listed, in the order in which something first names them.
fn without_numbers(listing: &str) -> Vec<String> {
    let unnumbered = |procedure: &str| {
        let pieces = procedure.split('#');
        let pieces = pieces.map(|piece| piece.trim_start_matches(|c: char| c.is_ascii_digit()));
        let text = String::from_iter(pieces);
        Vec::from_iter(text.split_whitespace()).join(" ")
    };
    let mut procedures = Vec::from_iter(listing.split("\n\n").map(unnumbered));
    procedures.sort();
    procedures
}

#[test]
fn the_precompiled_library_gives_the_code_that_its_source_does() {
    let library: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/library"));
    assert!(!library.is_empty());
    let scratch = Scratch::copy_of(&support::repository().join("benches/programs"));
    for program in ["digits", "hashing", "lines", "parse", "paths", "triples"] {
        let code = |options: &[&str]| {
            let outcome = scratch.vm(&[&["disasm", "--library", program], options].concat(), "");
            without_numbers(&outcome.output)
        };
        let mut precompiled = code(&[]);
        assert!(precompiled.len() > 5, "{precompiled:?}");
        // Checking the source reads more modules, whose initialisers are then run too.
        let from_source = code(&["--no-optimise", "precompiled-library"]);
        precompiled.retain(|each| !from_source.contains(each) && !each.contains("builtin.start/"));
        assert!(precompiled.is_empty(), "{program}: {precompiled:#?}");
    }
}
