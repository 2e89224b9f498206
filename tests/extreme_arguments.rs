//! Library calls with absurd arguments give a result, throw, or run out of memory in good order.

mod support;

use support::{Outcome, Scratch};

const ITEMS: &str = "
:- import_module array, bitmap, bool, char, construct, deconstruct, exception, int, integer, list.
:- import_module string, type_desc, univ, version_array.

:- pred try_at((func(int) = univ)::in, int::in, io::di, io::uo) is det.
try_at(Call, N, !IO) :-
    promise_equivalent_solutions [Outcome] (
        try((pred(Result::out) is det :- Result = Call(N)), Tried),
        Outcome = ( if Tried = succeeded(_) then 'r' else 't' )
    ),
    write_char(Outcome, !IO).

:- func doubled(int, T) = string.
doubled(N, Value) = ( if N = 0 then type_name(type_of(Value)) else doubled(N - 1, {Value, Value}) ).
";

fn program(main: &str) -> Scratch {
    Scratch::with_program("extreme", &format!("{ITEMS}main(!IO) :- {main}."))
}

fn run(main: &str) -> Outcome {
    program(main).vm(&["run", "--max-heap", "8M", "extreme.m"], "")
}

/// Each has an `N`, which need not be a valid index, code point, base or distance.
const CALLS: &[&str] = &[
    r#"string.between("aé", N, -N)"#,
    r#"string.unsafe_between("aé", N, N + 1)"#,
    r#"string.det_index("aé", N)"#,
    r#"string.unsafe_index("aé", N)"#,
    r#"string.left_by_code_point("aé", N) ++ string.right_by_code_point("aé", N)"#,
    r#"( if sub_string_search_start("aé", "", N, At) then At else 0 )"#,
    r#"( if unsafe_prev_index("aé", N, At, _) then At else 0 )"#,
    r#"( if code_point_offset("aé", N, N, At) then At else 0 )"#,
    r#"string.det_set_char('x', N, "aé")"#,
    r#"string.int_to_base_string(N, N)"#,
    r#"string.det_base_string_to_int(N, "1")"#,
    r#"string.format("%.*s%.*g%.*c", [i(N), s("é"), i(N), f(0.1), i(N), c('x')])"#,
    "string.from_char_list([char.det_from_int(N)])",
    "string.string(char.det_from_int(N))",
    "integer.to_base_string(integer(N), N)",
    "integer(N) >> (N /\\ max_int)",
    "integer.pow(integer(-1), integer(N))",
    "integer(N) div integer(-1) + integer(N) rem integer(N + 1)",
    "array.lookup(array([1]), N)",
    "array.fetch_items(array([1]), N, N + 1) : list(int)",
    "version_array.lookup(version_array([1]), N)",
    "bitmap.init(9, yes) ^ bits(N, 8)",
    "bitmap.init(9, yes) ^ unsafe_bits(N, N)",
    "bitmap.init(9, yes) ^ unsafe_bit(N) := no",
    "( if construct(type_of([1]), N, []) = Made then Made else univ(0) )",
    "( if arg({1, 2}, canonicalize, N, Found) then univ(Found) else univ(0) )",
];

#[test]
fn indices_code_points_and_bases() {
    let numbers = [
        "min_int", "-1", "0", "2", "0xd800", "0x110000", "1 << 32", "max_int",
    ];
    let list = numbers.join(", ");
    let goal = |call| format!("foldl(try_at(func(N) = univ({call})), [{list}], !IO)");
    let outcome = run(&Vec::from_iter(CALLS.iter().map(goal)).join(",\n"));
    outcome.assert_status(0);
    assert_eq!(outcome.output.len(), CALLS.len() * numbers.len());
    assert!(outcome.output.contains('r') && outcome.output.contains('t'));
}

#[test]
fn sizes_beyond_the_heap() {
    for call in [
        "array.init(max_int, 0) : array(int)",
        "bitmap.init(max_int, no)",
        "duplicate_char('é', max_int)",
        r#"string.format("%*d", [i(min_int), i(1)])"#,
        r#"string.format("%.*f", [i(max_int), f(1.0)])"#,
        "split_at_char('x', duplicate_char('x', 6_000_000))",
        "integer.one << max_int",
        "(integer.one << 12_000_000) * (integer.one << 12_000_000)",
        "integer.pow(integer.two, integer(max_int))",
        "doubled(60, 0)",
    ] {
        let outcome = run(&format!("write({call}, !IO)"));
        outcome.assert_has("out of memory");
        outcome.assert_status(1);
    }
}

/// The heap's limit is far away here, and it is the system that refuses.
#[test]
#[cfg(target_os = "linux")]
fn sizes_beyond_the_address_space() {
    for call in [
        r#"string.format("%2000000000d", [i(1)])"#,
        "integer.one << 6_000_000_000",
        "(func(X) = X + X + X + X + X + X)(integer.one << 1_300_000_000) >> 1_300_000_000",
    ] {
        let scratch = program(&format!("write({call}, !IO)"));
        let mut shell = std::process::Command::new("sh");
        shell.args([
            "-c",
            r#"ulimit -v 1000000; exec "$0" run extreme.m"#,
            env!("CARGO_BIN_EXE_vm"),
        ]);
        let output = shell.current_dir(scratch.path()).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(
            errors.contains("out of memory") && output.status.code() == Some(1),
            "{call}: {errors}"
        );
    }
}
