//! Going back over many checkpoints, while deep stacks rise and fall under them.

mod support;

use support::Scratch;

/// `tides.m` has more events than this, and checkpoints come about 260,000 apart.
const LAST_EVENT: u64 = 3_000_000;
const LOOK: &str = "print *\nstack -d 3\nlevel 2\nprint *\nlevel 900\nprint *\n";

/// What the debugger shows at each of these events, and then all that the rest of the run prints.
fn visit(options: &[&str], events: &[u64]) -> Vec<String> {
    let scratch = Scratch::copy_from_repository("tests/cases/run/machine");
    let moves = events.iter().map(|event| format!("goto {event}\n{LOOK}"));
    let input = format!("{}continue\n", moves.collect::<String>());
    let output = scratch
        .vm(&[&["mdb"], options, &["tides.m"]].concat(), input)
        .output;
    let replies: Vec<&str> = output.split("mdb> ").skip(1).collect();
    let views = replies.chunks(1 + LOOK.lines().count());
    views.map(|view| view.concat()).collect()
}

#[test]
fn events_look_the_same_in_any_order() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut events: Vec<u64> = (0..16).map(|_| random.u64(2..LAST_EVENT)).collect();
    events.sort_unstable();
    let first_views = visit(&[], &events);
    for (event, view) in events.iter().zip(&first_views) {
        assert!(
            view.trim_start().starts_with(&format!("{event}:")),
            "{view}"
        );
    }
    for options in [&[][..], &["--max-history", "2M"]] {
        let mut order: Vec<usize> = (0..events.len()).collect();
        random.shuffle(&mut order);
        let shuffled: Vec<u64> = order.iter().map(|&index| events[index]).collect();
        order.push(events.len());
        let expected: Vec<_> = order
            .iter()
            .map(|&index| first_views[index].clone())
            .collect();
        assert_eq!(visit(options, &shuffled), expected, "{options:?}");
    }
}
