//! Plants single faults in the examples, and has `dd --reference` name the changed procedure.

mod support;

use std::fs;
use std::sync::Mutex;

use support::{Scratch, repository};

const SEED: u64 = 5;
const FAULTS_WANTED: usize = 50;

/// Each example, with its procedures that do I/O. A reference cannot judge those.
const EXAMPLES: [(&str, &[&str]); 3] = [
    ("roman", &["main"]),
    ("jugs", &["main", "write_step"]),
    ("formula", &["main", "judge"]),
];

/// Slips that keep a program's types.
#[rustfmt::skip]
const SLIPS: &[(&str, &str)] = &[
    (" + ", " - "), (" - ", " + "), (" / ", " mod "), (" mod ", " / "), (" >= ", " < "), (" = 9", " = 8"),
    (" = 4", " = 3"), (" = 4", " = 2"), ("1000", "100"), ("100)", "10)"), ("10)", "100)"), ("10,", "7,"), ("- 5", "- 4"),
    (":= 5", ":= 4"), (":= 3", ":= 2"), (":= 0", ":= 1"), ("3 - ", "2 - "), ("5 - ", "4 - "), ("min(", "max("),
    ("large :=", "small :="), ("small :=", "large :="), ("^ large", "^ small"), ("Amount)", "1)"), ("Amount,", "1,"),
    ("One ", "Five "), ("Five ", "Ten "), ("Ten\n", "One\n"), ("One\n", "Ten\n"), ("Count,", "2,"),
    ("\"M\"", "\"m\""), ("\"C\"", "\"c\""), ("\"X\"", "\"x\""), ("\"I\"", "\"i\""), ("\"V\"", "\"v\""),
    ("fill the", "spill the"), ("pour ", "poor "), ("empty ", "emptie "),
    ("= either(", "= both("), ("= both(", "= either("), ("negation(Left)", "Left"), ("= negation(Inner)", "= Inner"),
    ("Left, Right) }", "Left, Left) }"), ("Left, Right) }", "Right, Right) }"), ("True, Left)", "True, Right)"),
    ("['>']", "['<']"), ("['|']", "['!']"), ("['&']", "['*']"), ("['(']", "['[']"), ("[')']", "[']']"),
    ("not holds", "holds"), ("is_alpha", "is_digit"), ("letter(Letter) }", "letter('p') }"),
];

struct Fault {
    example: &'static str,
    io_procedures: &'static [&'static str],
    procedure: String,
    original: String,
    changed: String,
}

/// The procedure whose clause the offset is in. Declarations and comments are in none.
fn procedure_at(text: &str, offset: usize) -> Option<&str> {
    let lines = || text[..=offset].lines().rev();
    let first = lines().find(|line| line.starts_with(|first: char| !first.is_whitespace()))?;
    let is_comment = lines().next()?.trim_start().starts_with('%');
    let line = &text[first.as_ptr() as usize - text.as_ptr() as usize..];
    (!is_comment && line.starts_with(char::is_lowercase)).then(|| line.split('(').next())?
}

fn all_faults() -> Vec<Fault> {
    let mut faults = Vec::new();
    for (example, io_procedures) in EXAMPLES {
        let original =
            fs::read_to_string(repository().join(format!("examples/{example}.m"))).unwrap();
        for (right, wrong) in SLIPS {
            for (offset, _) in original.match_indices(right) {
                if let Some(procedure) =
                    procedure_at(&original, offset).filter(|name| !io_procedures.contains(name))
                {
                    let changed = format!(
                        "{}{wrong}{}",
                        &original[..offset],
                        &original[offset + right.len()..]
                    );
                    faults.push(Fault {
                        example,
                        io_procedures,
                        procedure: procedure.into(),
                        original: original.clone(),
                        changed,
                    });
                }
            }
        }
    }
    fastrand::Rng::with_seed(SEED).shuffle(&mut faults);
    faults
}

/// False if the fault does not change the program's result.
fn diagnose(fault: &Fault, usual_output: &str) -> bool {
    let (scratch, file) = (Scratch::empty(), format!("{}.m", fault.example));
    fs::create_dir(scratch.path().join("good")).unwrap();
    scratch.write(&format!("good/{file}"), &fault.original);
    scratch.write(&file, &fault.changed);
    let run = scratch.vm(&["run", &file], "");
    if run.status != Some(0) || run.output == usual_output {
        return false;
    }
    let mut commands: String = fault
        .io_procedures
        .iter()
        .map(|name| format!("trust {name}\n"))
        .collect();
    for mode in ["top_down", "divide_and_query"] {
        commands +=
            &format!("goto 1\nfinish\ndd --search-mode {mode} --reference good/{file}\nyes\n");
    }
    let transcript = scratch.vm(&["mdb", &file], commands + "quit -y\n").output;
    let name = format!(" {}.{}/", fault.example, fault.procedure);
    let verdicts: Vec<_> = transcript
        .lines()
        .filter(|line| line.starts_with("Is this a bug?"))
        .collect();
    let change = support::difference(&fault.original, &fault.changed);
    assert!(
        verdicts.len() == 2 && verdicts.iter().all(|line| line.contains(&name)),
        "{change}\n{transcript}"
    );
    true
}

#[test]
fn the_reference_finds_every_planted_fault() {
    let examples = Scratch::copy_from_repository("examples");
    let usual = EXAMPLES.map(|(example, _)| (example, examples.vm(&["run", example], "").output));
    let (faults, found) = (Mutex::new(all_faults()), Mutex::new(Vec::new()));
    let work = || {
        while found.lock().unwrap().len() < FAULTS_WANTED {
            let fault = faults
                .lock()
                .unwrap()
                .pop()
                .expect("enough faults change a result");
            let (_, usual_output) = usual
                .iter()
                .find(|(example, _)| *example == fault.example)
                .unwrap();
            if diagnose(&fault, usual_output) {
                found.lock().unwrap().push(fault.example);
            }
        }
    };
    std::thread::scope(|scope| {
        scope.spawn(work);
        work();
    });
    let found = found.into_inner().unwrap();
    assert!(EXAMPLES.iter().all(|(example, _)| found.contains(example)));
}
