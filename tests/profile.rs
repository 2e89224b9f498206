//! The deep profiler. Times are sampled, so only counts are compared.

mod support;

use std::collections::BTreeMap;

use support::Scratch;

fn programs() -> Scratch {
    Scratch::copy_from_repository("tests/measured")
}

/// By procedure: own and total words, calls, exits, fails, redos and exceptions.
fn table(scratch: &Scratch, arguments: &[&str]) -> BTreeMap<String, [u64; 7]> {
    let output = scratch
        .vm(&[&["profile", "-l", "99"], arguments].concat(), "")
        .output;
    let (_, table) = output.split_once("Procedure\n").expect(&output);
    let row = |line: &str| {
        let words = Vec::from_iter(line.split_whitespace());
        let number = |index: usize| words[3 + index].replace(',', "").parse().unwrap();
        (words[10..].join(" "), std::array::from_fn(number))
    };
    let rows = table
        .lines()
        .filter(|line| !line.contains("too short to time"));
    rows.map(row).collect()
}

fn stacks(scratch: &Scratch, measure: &str, program: &[&str]) -> BTreeMap<String, u64> {
    let options = ["profile", "--folded", "stacks", "--measure", measure];
    scratch.vm(&[&options, program].concat(), "");
    let own = format!("{}.", program[0]);
    let entry = |line: &str| {
        let (stack, cost) = line.rsplit_once(' ').unwrap();
        (stack.replace(&own, ""), cost.parse().unwrap())
    };
    scratch.read("stacks").lines().map(entry).collect()
}

#[test]
fn counts_every_port_and_every_word() {
    let table = table(&programs(), &["ports.m"]);
    for (procedure, expected) in [
        ("ports.main/2", [1, 0, 0, 0, 1]),
        ("ports.fib/1", [177, 177, 0, 0, 0]),
        ("ports.is_even/1", [4, 0, 4, 0, 0]),
        ("ports.between/3", [5, 10, 5, 10, 0]),
        ("ports.pick/2", [5, 4, 1, 0, 0]),
        ("ports.sink/1", [9, 0, 0, 0, 9]),
        ("ports.guarded/1", [1, 0, 0, 0, 1]),
        ("exception.try/2", [1, 1, 0, 0, 0]),
        ("solutions.solutions/2-1", [1, 1, 0, 0, 0]),
    ] {
        assert_eq!(table[procedure][2..], expected, "{procedure}");
    }
    assert_eq!(table["ports.upto/2"][..3], [200, 200, 101]);
    assert_eq!(table["ports.fib/1"][..2], [0, 0]);
    let words: u64 = table.values().map(|row| row[0]).sum();
    assert_eq!(table["ports.main/2"][1], words);
}

#[test]
fn calls_belong_to_their_contexts_and_their_real_callees() {
    let scratch = programs();
    let calls = stacks(&scratch, "calls", &["contexts", "50"]);
    for (stack, expected) in [
        ("few/0;double/1", 1),
        ("many/0;double/1", 3),
        ("apply_all/2;double/1", 2),
        ("apply_all/2;int.abs/1", 1),
        ("list.map/2;lambda_contexts_m_27/2;list.map/2", 2),
        ("list.map/2;lambda_contexts_m_27/2;list.map/2;double/1", 3),
        ("areas/1;area/1 for oblong", 1),
        ("areas/1;area/1 for square;double/1", 2),
        ("ping/1", 51),
        ("ping/1;pong/1", 50),
        ("ping/1;few/0;double/1", 1),
    ] {
        let found = calls.get(&format!("main/2;{stack}"));
        assert_eq!(found, Some(&expected), "{stack} in {calls:#?}");
    }
    let words = stacks(&scratch, "words", &["contexts", "50"]);
    assert_eq!(words["main/2;table/1;array.init/2"], 51);
}

#[test]
fn the_size_does_not_grow_with_the_depth_of_recursion() {
    let scratch = programs();
    let [shallow, deep] =
        ["2", "100000"].map(|depth| stacks(&scratch, "time", &["contexts", depth]));
    assert!(shallow.contains_key("main/2;ping/1;pong/1") && shallow.keys().eq(deep.keys()));
}

#[test]
fn loops_are_profiled_in_constant_space() {
    let table = table(&programs(), &["--max-stack", "256K", "loops.m"]);
    assert_eq!(table["loops.tick/1"][2..], [200_001, 200_001, 0, 0, 0]);
}

#[test]
fn each_thread_has_contexts_of_its_own() {
    let scratch = programs();
    let calls = stacks(&scratch, "calls", &["workers"]);
    assert_eq!(calls["main/2;count_down/3"], 4);
    assert_eq!(calls["worker/3;count_down/3"], 6);
    let table = table(&scratch, &["workers.m"]);
    assert_eq!(table["workers.count_down/3"][2..], [10, 10, 0, 0, 0]);
}

#[test]
fn the_users_text_stays_text() {
    let scratch = programs();
    let name = r"'</script><img src=x>;\n\\'";
    scratch.write(
        "contexts.m",
        scratch.read("contexts.m").replace("pong", name),
    );
    let arguments = [
        "profile",
        "--html",
        "page",
        "--folded",
        "stacks",
        "contexts.m",
        "1",
    ];
    assert_eq!(scratch.vm(&arguments, "").status, Some(0));
    let page = scratch.read("page");
    assert_eq!(page.matches("</script>").count(), 2);
    assert!(!page.contains("<img") && !page.contains("http"));
    assert!(page.contains(r#""title":"contexts.\u003c/script>\u003cimg src=x>;\n\\/1""#));
    let stacks = scratch.read("stacks");
    assert!(
        stacks.contains(r"ping/1;contexts.</script><img src=x>, \/1 "),
        "{stacks}"
    );
}

#[test]
fn a_file_that_cannot_be_written_is_refused_before_the_run() {
    let scratch = programs();
    for target in ["missing/page.html", "loops.m", "."] {
        let outcome = scratch.vm(&["profile", "--html", target, "ports.m"], "");
        assert_eq!(outcome.status, Some(1));
        assert!(outcome.output.starts_with("vm: ") && outcome.output.contains(target));
    }
}

#[test]
fn operators_are_quoted() {
    let main = ":- import_module list. main(!IO) :- print_line(1 .. 3, !IO).";
    let table = table(&Scratch::with_program("range", main), &["range.m"]);
    assert!(table.contains_key("list.'..'/2"), "{table:?}");
}
