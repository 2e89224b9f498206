//! Going back and replaying: the past is as it was, and the outside sees each action once.

mod support;

use support::Scratch;

const SETTINGS: &str = "echo on\nformat_param size 100\nformat_param depth 100\n";
const LOOK: &str = "print *\nstack -d\n";
const WALKS: u64 = 4;
const MOVES: usize = 120;

fn scratch() -> Scratch {
    Scratch::copy_from_repository("tests/cases/mdb/session")
}

/// What the debugger showed after each move, without the program's own output.
fn views(transcript: &str) -> Vec<String> {
    let own: String = transcript
        .lines()
        .filter(|line| !line.starts_with("note: "))
        .map(|line| format!("{line}\n"))
        .collect();
    let replies: Vec<(&str, &str)> = own
        .split("mdb> ")
        .filter_map(|exchange| exchange.split_once('\n'))
        .collect();
    let looks = replies.windows(3).filter(|window| window[1].0 == "print *");
    looks
        .map(|window| window.iter().map(|(_, reply)| *reply).collect())
        .collect()
}

fn notes(output: &str) -> Vec<&str> {
    output
        .lines()
        .filter(|line| line.starts_with("note: "))
        .collect()
}

/// The view of every event, from a walk that only ever steps forward.
fn first_views(scratch: &Scratch, arguments: &[&str]) -> Vec<String> {
    let events = scratch
        .vm(arguments, "continue -a\n")
        .output
        .matches(" effects.m:")
        .count();
    let input = format!(
        "{SETTINGS}current\n{LOOK}{}",
        format!("step\n{LOOK}").repeat(events)
    );
    let views = views(&scratch.vm(arguments, input).output);
    assert!(views.len() > 200, "{views:?}");
    views
}

/// The CALL events of the active traced calls, by level, from the `stack -d` of a view.
fn call_events(view: &str) -> Vec<(usize, usize)> {
    let lines = view
        .lines()
        .skip(1)
        .filter(|line| line.contains(" effects.") && line.contains("(effects.m:"));
    let numbers = |line: &str| {
        let mut words = line.split_whitespace().filter_map(|word| word.parse().ok());
        Some((words.next()?, words.next()?))
    };
    lines.filter_map(numbers).collect()
}

/// Commands that wander about, and the event at which each should arrive.
fn random_walk(seed: u64, views: &[String]) -> (String, Vec<usize>) {
    let mut random = fastrand::Rng::with_seed(seed);
    let (mut input, mut arrivals, mut event) = (String::from(SETTINGS), Vec::new(), 1);
    while arrivals.len() < MOVES {
        let (distance, anywhere) = (random.usize(1..30), random.usize(1..=views.len()));
        let (level, call) = random.choice(call_events(&views[event - 1])).unwrap();
        let (command, arrival) = match random.u8(0..6) {
            0..=2 if event + distance <= views.len() => {
                (format!("step {distance}"), event + distance)
            }
            3 if distance < event => (format!("back {distance}"), event - distance),
            4 => (format!("retry {level}"), call),
            _ => (format!("goto {anywhere}"), anywhere),
        };
        input += &format!("{command}\n{LOOK}");
        arrivals.push(arrival);
        event = arrival;
    }
    (input + "continue\n", arrivals)
}

#[test]
fn random_walks_see_the_same_past_and_act_once() {
    let plain = scratch();
    let plain_output = plain.vm(&["run", "effects.m"], "").output;
    assert_eq!(notes(&plain_output).len(), 3, "{plain_output}");
    let first = first_views(&scratch(), &["mdb", "effects.m"]);
    for seed in 0..WALKS {
        let (input, arrivals) = random_walk(seed, &first);
        let scratch = scratch();
        let arguments: &[&str] = if seed % 2 == 0 {
            &["mdb", "effects.m"]
        } else {
            &["mdb", "--collect-often", "effects.m"]
        };
        let transcript = scratch.vm(arguments, input).output;
        let seen = views(&transcript);
        assert_eq!(seen.len(), MOVES, "seed {seed}: {transcript}");
        for (view, event) in seen.iter().zip(arrivals) {
            assert_eq!(*view, first[event - 1], "seed {seed}, event {event}");
        }
        assert_eq!(notes(&transcript), notes(&plain_output), "seed {seed}");
        assert_eq!(
            scratch.read("effects.log"),
            plain.read("effects.log"),
            "seed {seed}"
        );
    }
}

fn recorded() -> Scratch {
    let scratch = scratch();
    scratch.succeed("run --record run.rec effects.m");
    for name in ["effects.txt", "effects.log"] {
        std::fs::remove_file(scratch.path().join(name)).unwrap();
    }
    scratch
}

const REPLAY: &[&str] = &["mdb", "--replay", "run.rec", "effects.m"];

#[test]
fn a_replay_needs_no_files_and_makes_none() {
    let replaying = recorded();
    assert_eq!(
        first_views(&replaying, REPLAY),
        first_views(&scratch(), &["mdb", "effects.m"])
    );
    assert!(!replaying.path().join("effects.log").exists());
}

#[test]
fn a_recording_that_was_cut_short_replays_as_far_as_it_goes() {
    let scratch = recorded();
    let bytes = scratch.read_bytes("run.rec");
    scratch.write("run.rec", &bytes[..bytes.len() - 20]);
    let output = scratch.vm(REPLAY, "continue\nback\nquit -y\n").output;
    assert!(output.contains("the recording ends here"), "{output}");
    assert_eq!(output.matches("mdb> ").count(), 3, "{output}");
}

#[test]
fn a_recording_of_another_program_is_refused() {
    let scratch = recorded();
    scratch.write(
        "effects.m",
        scratch
            .read("effects.m")
            .replace("init(4, 0)", "init(4, 1)"),
    );
    let outcome = scratch.vm(REPLAY, "");
    assert!(
        outcome.output.starts_with("vm: cannot replay run.rec: "),
        "{}",
        outcome.output
    );
    outcome.assert_status(1);
}
