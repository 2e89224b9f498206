//! Trace counts: `mtc`, the tools that read its files, and their use in mdb.

mod support;

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader};

use support::{Scratch, interrupt, repository};

fn programs() -> Scratch {
    let scratch = Scratch::copy_from_repository("tests/measured");
    for example in ["weekday.m", "jugs.m"] {
        let source = repository().join("examples").join(example);
        scratch.write(example, std::fs::read(source).unwrap());
    }
    scratch
}

/// The rows of a table after its heading, with single spaces.
fn rows(table: &str) -> Vec<String> {
    let rows = table.lines().skip(1);
    rows.map(|row| Vec::from_iter(row.split_whitespace()).join(" "))
        .collect()
}

/// By procedure and event, such as `ports.fib/1-0 CALL`.
fn counts(scratch: &Scratch, file: &str) -> BTreeMap<String, i64> {
    let entry = |row: &String| {
        let words = Vec::from_iter(row.split(' '));
        let [_, event @ .., _, count, _] = &words[..] else {
            panic!("{row}")
        };
        (event.join(" "), count.replace(',', "").parse().unwrap())
    };
    let table = scratch.succeed(&format!("mslice {file}"));
    rows(&table).iter().map(entry).collect()
}

fn ports(counts: &BTreeMap<String, i64>, procedure: &str) -> [i64; 5] {
    ["CALL", "EXIT", "FAIL", "REDO", "EXCP"]
        .map(|port| *counts.get(&format!("{procedure}-0 {port}")).unwrap_or(&0))
}

/// Three passing runs and two failing ones, with a union and a list of each kind.
fn dated_runs() -> Scratch {
    let scratch = programs();
    for (file, date) in [
        ("p1", "2024 3 1"),
        ("p2", "2023 12 25"),
        ("p3", "2000 7 4"),
        ("f1", "1900 3 1"),
        ("f2", "2100 10 9"),
    ] {
        scratch.succeed(&format!("mtc -o {file} weekday.m {date}"));
    }
    scratch.succeed("mtc_union -o passes p1 p2 p3");
    scratch.write("fails", "f1\n\nf2\n");
    scratch
}

#[test]
fn counts_every_port_even_when_an_exception_ends_the_run() {
    let scratch = programs();
    let output = scratch.refuse("mtc -o out ports.m");
    assert!(
        output.starts_with("55\n100\nodd\n[1, 2, 3, 4]\n8\n"),
        "{output}"
    );
    let counts = counts(&scratch, "out");
    for (procedure, expected) in [
        ("main/2", [1, 0, 0, 0, 1]),
        ("fib/1", [177, 177, 0, 0, 0]),
        ("upto/2", [101, 101, 0, 0, 0]),
        ("is_even/1", [4, 0, 4, 0, 0]),
        ("is_odd/1", [4, 0, 4, 0, 0]),
        ("between/3", [5, 10, 5, 10, 0]),
        ("pick/2", [5, 4, 1, 0, 0]),
        ("sink/1", [9, 0, 0, 0, 9]),
        ("guarded/1", [1, 0, 0, 0, 1]),
    ] {
        let found = ports(&counts, &format!("ports.{procedure}"));
        assert_eq!(found, expected, "{procedure}");
    }
    let branches = ["?", "t", "e"].map(|step| counts[&format!("ports.fib/1-0 <{step};>")]);
    assert_eq!(branches, [177, 89, 88]);
}

/// The debugger runs other code, and prints each event as it passes.
#[test]
fn the_counts_are_those_of_the_events_that_mdb_prints() {
    let scratch = programs();
    for program in ["ports.m", "contexts.m 5", "workers.m", "jugs.m"] {
        let with = |start: &'static str| Vec::from_iter(start.split(' ').chain(program.split(' ')));
        let transcript = scratch.vm(&with("mdb --classic"), "continue -a\n".repeat(2));
        let mut events = BTreeMap::new();
        for line in transcript.output.replace("mdb> ", "").lines() {
            let words = Vec::from_iter(line.split_whitespace());
            let [_, _, _, port, "pred" | "func", name, _, path, ..] = words[..] else {
                continue;
            };
            let event = match port {
                _ if name.starts_with("exception.") => continue,
                "CALL" | "EXIT" | "REDO" | "FAIL" | "EXCP" => format!("{name} {port}"),
                "NEGE" | "NEGS" | "NEGF" => format!("{name} {port} <{path}>"),
                _ => format!("{name} <{path}>"),
            };
            *events.entry(event).or_insert(0) += 1;
        }
        scratch.vm(&with("mtc -o out"), "");
        assert!(events.len() > 5, "{}", transcript.output);
        assert_eq!(counts(&scratch, "out"), events, "{program}");
    }
}

#[test]
fn loops_are_counted_in_constant_space() {
    let scratch = programs();
    scratch.succeed("mtc --max-stack 256K -o out loops.m");
    let counts = counts(&scratch, "out");
    assert_eq!(ports(&counts, "loops.tock/1"), [200_000, 200_000, 0, 0, 0]);
    // Solution n leaves n calls, and all but the last are refused.
    let (exits, redos) = (200_000 * 200_001 / 2, 199_999 * 200_000 / 2);
    assert_eq!(
        ports(&counts, "loops.between/3"),
        [200_000, exits, 0, redos, 0]
    );
}

#[test]
fn an_interrupt_still_leaves_the_counts() {
    let scratch = programs();
    for argument in ["spin", "fail", "read"] {
        let mut child = scratch.spawn(&["mtc", "-o", argument, "loops.m", argument]);
        let _open_input = child.stdin.take();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert_eq!(lines.next().unwrap().unwrap(), "0");
        interrupt(&child);
        assert_eq!(child.wait().unwrap().code(), Some(130));
        assert_eq!(lines.count(), 0);
        let counts = counts(&scratch, argument);
        assert_eq!(ports(&counts, "loops.main/2"), [1, 0, 0, 0, 0]);
        assert_eq!(ports(&counts, "loops.tock/1")[1..], [200_000, 0, 0, 0]);
    }
}

#[test]
fn the_planted_fault_ranks_first() {
    let scratch = dated_runs();
    for formula in ["ratio", "ochiai"] {
        let table = scratch.succeed(&format!("mdice --formula {formula} passes fails"));
        let rows = rows(&table);
        assert_eq!(
            rows[0],
            "func weekday.february/1-0 <e;t;> weekday.m:62 0 (0) 2 1.00"
        );
        assert!(!rows[1].ends_with("1.00"), "{table}");
    }
    // Five runs have this event, two of which fail: 2 / 5, and 2 / sqrt(2 * 5).
    for (formula, suspicion) in [("ratio", "0.40"), ("ochiai", "0.63")] {
        let table = scratch.succeed(&format!("mdice --formula {formula} passes fails"));
        let row = format!("pred weekday.main/2-0 CALL weekday.m:14 3 (3) 2 {suspicion}");
        assert!(rows(&table).contains(&row), "{table}");
    }
}

#[test]
fn unions_keep_the_numbers_of_runs_and_differences_subtract() {
    let scratch = dated_runs();
    scratch.succeed("mtc_union -o all passes fails");
    let table = scratch.succeed("mslice -s tC -l 2 -m weekday all");
    assert!(
        table.lines().next().unwrap().ends_with("Count (5)"),
        "{table}"
    );
    assert!(rows(&table)[0].ends_with(" 1 (1)") && rows(&table).len() == 2);
    let calls = |file| counts(&scratch, file)["weekday.days_before/2-0 CALL"];
    assert_eq!(calls("all"), 3 + 12 + 7 + 3 + 10);
    scratch.succeed("mtc_diff -o less p1 p2");
    assert_eq!(calls("less"), 3 - 12);
    for _ in 0..4 {
        scratch.succeed("mtc -s sum --summary-count 2 weekday.m 2024 3 1");
    }
    assert_eq!([calls("sum"), calls("sum.1")], [9, 3]);
    assert!(!scratch.path().join("sum.2").exists());
}

#[test]
fn a_file_in_mercurys_format_is_read_and_written_back() {
    let text = "Mercury trace counts file\n\
        union_file(3, [single_file(base_count_file_type(user_all, \"a b\"))]).\n\
        module 'a.b'\nfile 'it\\'s.m'\n\
        pprocdecl 'c' 'p q' 1 0\nCALL 4 0 0\n\
        fproc '+' 3 1\nCALL 7 1200 3\n<c2;t;> 8 2 1\n<c2;e;> 9 1 1\nNEGE <c10;~;> 10 5 2\n";
    let scratch = Scratch::empty();
    scratch.write("theirs", text.replace("'+'", "+"));
    scratch.succeed("mtc_union -o ours theirs");
    assert_eq!(scratch.read("ours"), text);
    let table = scratch.succeed("mslice -m a -l 1 -n 12 ours");
    assert_eq!(rows(&table), ["func a.b.... CALL it's.m:7 1,200 (3)"]);
}

#[test]
fn files_and_lists_are_read_as_editors_save_them() {
    let scratch = dated_runs();
    let (text, expected) = (scratch.read("p1"), counts(&scratch, "p1"));
    let marked = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let wide = |text| Vec::from_iter(marked(text).encode_utf16().flat_map(u16::to_le_bytes));
    let tabbed = text.replace("CALL ", "CALL\t");
    for saved in [
        marked(&text).into(),
        wide(&text),
        wide("p1\n"),
        tabbed.into(),
    ] {
        scratch.write("saved", saved);
        assert_eq!(counts(&scratch, "saved"), expected);
    }
}

#[test]
fn a_damaged_or_mismatched_file_is_refused_with_its_line() {
    let scratch = dated_runs();
    let whole = scratch.read("p1");
    let lines = Vec::from_iter(whole.lines());
    for (line, damage) in [
        (1, "Mercury trace"),
        (2, "single_file(x)."),
        (3, "module 'open"),
        (5, "pproc 'main' 2"),
        (6, "CALL 14 many"),
        (6, "CALL 14 -1"),
        (6, "CALL 14 99999999999999999999"),
        (7, lines[5]),
        (7, "LEAVE 14 1"),
    ] {
        let mut damaged = lines.clone();
        damaged[line - 1] = damage;
        scratch.write("bad", damaged.join("\n") + "\n");
        let message = scratch.refuse("mtc_union -o passes p2 bad");
        assert!(
            message.starts_with(&format!("vm: bad:{line}: ")),
            "{message}"
        );
    }
    assert!(scratch.succeed("mslice passes").contains("Count (3)"));
    scratch.write("cut", whole.trim_end());
    assert!(
        scratch
            .refuse("mslice cut")
            .starts_with(&format!("vm: cut:{}: ", lines.len()))
    );
    scratch.write("list", "p1\nmissing\n");
    assert!(
        scratch
            .refuse("mslice list")
            .starts_with("vm: list:2: cannot open `missing'")
    );
    scratch.succeed("mtc -o other contexts.m 1");
    assert!(
        scratch
            .refuse("mdice passes other")
            .starts_with("vm: other:2: ")
    );
    scratch.write("weekday.m", format!("\n{}", scratch.read("weekday.m")));
    scratch.succeed("mtc -o newer weekday.m 1900 3 1");
    assert!(
        scratch
            .refuse("mdice passes newer")
            .starts_with("vm: newer:6: ")
    );
    assert!(scratch.refuse("mcov p1").starts_with("vm: p1:6: "));
    let transcript = scratch.vm(&["mdb", "weekday.m"], "dice -p p1 -f newer\n");
    assert!(
        transcript.output.contains("mdb: p1:6: "),
        "{}",
        transcript.output
    );
}

#[test]
fn coverage_lists_what_never_ran() {
    let scratch = dated_runs();
    scratch.succeed("mtc -c -o complete weekday.m 2024 1 1");
    let usage = "weekday.m:24: pred weekday.usage/2-0";
    let expected = format!("Unexecuted procedures:\n\n{usage}\n");
    assert_eq!(scratch.succeed("mcov passes"), expected);
    let detailed = scratch.succeed("mcov -d --lcov info passes");
    let places = rows(&detailed)
        .into_iter()
        .filter_map(|row| row.split(':').nth(1)?.parse().ok());
    assert_eq!(places.collect::<Vec<u32>>(), [19, 24, 24, 62]);
    let info = scratch.read("info");
    for line in [
        "FNDA:0,pred weekday.usage/2-0",
        "FNH:6",
        "DA:60,1",
        "DA:62,0",
        "DA:66,1",
    ] {
        assert!(info.lines().any(|found| found == line), "{line} in {info}");
    }
    let moved = scratch.path().join("moved");
    std::fs::create_dir(&moved).unwrap();
    std::fs::rename(scratch.path().join("weekday.m"), moved.join("weekday.m")).unwrap();
    assert_eq!(scratch.succeed("mcov -I moved passes"), expected);
    assert_eq!(scratch.succeed("mcov passes complete"), expected);
    assert!(scratch.succeed("mcov passes").starts_with("Warning: "));
}

#[test]
fn mdb_dices_and_asks_about_the_suspicious_call_first() {
    let scratch = dated_runs();
    let debug = |commands: &str| {
        let commands = format!("break day_number\ncontinue\nfinish\n{commands}");
        scratch
            .vm(&["mdb", "weekday.m", "2100", "10", "9"], commands)
            .output
    };
    let settings = "pass_trace_counts passes\nfail_trace_counts fails\n";
    let diced = debug(&format!(
        "dice\n{settings}fail_trace_counts\ndice -s S -n 1\n"
    ));
    for text in [
        "No passing trace counts file",
        "file is fails\n",
        "weekday.m:62",
    ] {
        assert!(diced.contains(text), "{diced}");
    }
    for start in [
        "dd -s sdq -p passes -f fails\n".to_owned(),
        format!("{settings}dd\nmode sdq\n"),
    ] {
        let dialogue = debug(&format!("{start}no\ninfo\nno\nyes\n"));
        assert_eq!(
            dialogue.matches("Valid?").count(),
            2 + usize::from(start.contains("mode")),
            "{dialogue}"
        );
        assert!(
            dialogue.contains("regions of suspicion 0 and 1"),
            "{dialogue}"
        );
        assert!(
            dialogue.contains("contour:\nfebruary(2100) = 29"),
            "{dialogue}"
        );
    }
}
