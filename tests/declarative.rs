//! `dd` on deep recursions, and the answers that it saves. Its dialogues are in `cases/mdb/dd/`.

mod support;

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};

use support::{Scratch, repository};

/// Deeper than one piece of the tree reaches, and than divide-and-query records at a time.
const DEPTH: &str = "40000";

fn chain() -> Scratch {
    let scratch = Scratch::copy_from_repository("tests/measured");
    let good = scratch
        .read("chain.m")
        .replace("then 0 else 1", "then 1 else 1");
    fs::create_dir(scratch.path().join("good")).unwrap();
    scratch.write("good/chain.m", good);
    scratch
}

/// Gives commands at the end of the first call of a procedure.
fn after(scratch: &Scratch, program: &[&str], procedure: &str, commands: &str) -> String {
    let commands = format!("break {procedure}\ncontinue\ndelete *\nfinish\n{commands}");
    let outcome = scratch.vm(&[&["mdb"], program].concat(), commands);
    assert!(
        outcome.status.is_some_and(|status| status < 2),
        "{}",
        outcome.output
    );
    outcome.output
}

fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "no {part:?} in:\n{text}");
}

#[test]
fn halving_finds_a_fault_at_any_depth() {
    let scratch = chain();
    for fault in ["1", "19000", "28000", "39999"] {
        let commands = "dd -s dq --nodes 1000 --reference good/chain.m\nyes\n";
        let dialogue = after(&scratch, &["chain.m", DEPTH, fault], "total", commands);
        assert_has(
            &dialogue,
            &format!("contour:\nweight({fault}, {fault}) = 0"),
        );
        // There are 80,000 calls, and 2^17 is more.
        assert!(
            dialogue.matches("Reference: ").count() <= 17 + 3,
            "{dialogue}"
        );
    }
}

/// Each result of a level has the events of the earlier ones under it too.
#[test]
fn halving_counts_the_events_of_several_answers_once() {
    let commands = "dd -s dq --reference good/chain.m\nyes\n";
    for fault in ["2", "140", "199"] {
        let dialogue = after(&chain(), &["chain.m", "200", fault], "totals", commands);
        assert_has(
            &dialogue,
            &format!("contour:\nweight({fault}, {fault}) = 0"),
        );
        assert!(dialogue.matches("Reference: ").count() <= 25, "{dialogue}");
    }
}

#[test]
fn a_distant_call_can_be_skipped_undone_and_drawn() {
    let (scratch, program) = (chain(), ["chain.m", DEPTH, "3"]);
    let commands = "dd -s dq --nodes 1000 --tree tree.dot\nno\nyes\nundo\nskip\nquit\n\
        dd --resume --reference good/chain.m\nyes\n";
    let dialogue = after(&scratch, &program, "total", commands);
    assert_eq!(
        dialogue.matches("total(3, 20000) = 19999\n").count(),
        2,
        "{dialogue}"
    );
    assert_has(&dialogue, "contour:\nweight(3, 3) = 0");
    assert_has(&scratch.read("tree.dot"), "through 19999 calls");
}

#[test]
fn a_subterm_is_tracked_down_and_up_a_deep_recursion() {
    let (scratch, program) = (chain(), ["chain.m", DEPTH, "0"]);
    assert_has(
        &after(&scratch, &program, "start", "track 2\n"),
        "EXIT func chain.pair/1-0",
    );
    // The input of a distant call leads through callers that were never recorded.
    let commands = "dd -s dq --nodes 1000\nno\nbrowse 2\ntrack\n";
    let dialogue = after(&scratch, &program, "start", commands);
    assert_has(&dialogue, "browser> pair(40000) = [40000, 40000]\nValid?");
}

fn kinds() -> Scratch {
    let items = r#"
        :- import_module int, list.
        :- mutable(last, int, 0, ground, [untrailed]).
        main(!IO) :- io.print_line(both(1), !IO).
        :- func both(int) = {string, string, int}.
        both(N) = {kind([] : list(int)), kind([] : list(float)), next(N)}.
        :- func kind(list(T)) = string.
        kind(_) = "ints".
        :- func next(int) = int.
        next(Step) = Next :-
            promise_pure ( semipure get_last(Last), Next = Last + Step, impure set_last(Next) ).
    "#;
    Scratch::with_program("kinds", items)
}

#[test]
fn an_answer_holds_only_for_its_types() {
    let dialogue = after(&kinds(), &["kinds.m"], "both", "dd\nno\nyes\nno\nyes\n");
    assert_has(&dialogue, "contour:\nkind([]) = \"ints\"");
}

#[test]
fn a_saved_call_does_not_see_the_mutables_of_an_earlier_one() {
    let scratch = kinds();
    let answer = |step| format!("yes func kinds next/1-0\nin {step}\nout {step}\n");
    let answers = format!("vm dd answers, version 1\n{}{}", answer(1), answer(2));
    scratch.write("answers", answers);
    let outcome = scratch.vm(&["test", "kinds.m", "answers"], "");
    assert_eq!(outcome.output, "2 passed, 0 failed, 0 skipped\n");
}

#[test]
fn a_later_answer_overrules_an_expectation() {
    let scratch = kinds();
    let commands = "dd --answers saved\nexpect 5\nno\nyes\nquit\n";
    after(&scratch, &["kinds.m"], "next", commands);
    let outcome = scratch.vm(&["test", "kinds.m", "saved"], "");
    assert_eq!(outcome.output, "2 passed, 0 failed, 0 skipped\n");
}

#[test]
fn saving_keeps_the_link_the_permissions_and_the_comments() {
    let scratch = kinds();
    let real = scratch.path().join("real");
    scratch.write("real", "vm dd answers, version 1\n% Mine.\n");
    fs::set_permissions(&real, Permissions::from_mode(0o600)).unwrap();
    symlink("real", scratch.path().join("link")).unwrap();
    after(&scratch, &["kinds.m"], "next", "dd --answers link\nno\n");
    let saved =
        "vm dd answers, version 2\n\nno func kinds next/1-0\n    in 1\n    out 1\n\n% Mine.\nend\n";
    assert_eq!(scratch.read("real"), saved);
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
fn version_2_opens_whole_and_not_in_part() {
    let scratch = Scratch::copy_from_repository("tests/stored/1");
    let whole = fs::read_to_string(repository().join("tests/stored/2/answers")).unwrap();
    let test = |text: &str| {
        scratch.write("answers", text);
        scratch.vm(&["test", "tally.m", "answers"], "").output
    };
    assert_has(&test(&whole), "1 passed, 2 failed, 0 skipped\n");
    assert_has(&test(whole.split("yes").next().unwrap()), "cut short");
    assert_has(&test(""), "not a file of answers");
}

#[test]
fn a_tree_that_cannot_be_written_is_refused_before_the_questions() {
    let dialogue = after(
        &kinds(),
        &["kinds.m"],
        "both",
        "dd --tree missing/tree.dot\n",
    );
    assert_has(&dialogue, "cannot write `missing/tree.dot'");
    assert!(!dialogue.contains("Valid?"), "{dialogue}");
}

#[test]
fn any_number_of_actions_may_be_asked_for() {
    let commands = format!("finish\ndd\nactions {}\nprint io\n", usize::MAX);
    let outcome = kinds().vm(&["mdb", "kinds.m"], commands);
    outcome.assert_has("dd> write_");
}
