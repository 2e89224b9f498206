//! Random programs must do on the machine what they do in a reference interpreter.

mod random;
mod reference;

use std::ops::ControlFlow::{Break, Continue};

use fastrand::Rng;
use vm_machine::bytecode::{Port, ProcedureId};
use vm_machine::heap::HeapSettings;
use vm_machine::interpreter::{Machine, Stop, Watch};
use vm_machine::outside::Outside;
use vm_machine::runtime::Runtime;

use super::Generator;
use crate::lowered::{Procedure, Statics};
use reference::{Escape, Reference};

const SEEDS: u64 = 100;

fn load(program: &[Procedure]) -> Machine {
    let settings = HeapSettings {
        stress: true,
        ..HeapSettings::default()
    };
    let mut machine = Machine::new(Runtime::new(settings, Outside::default()));
    let (mut generator, statics) = (Generator::default(), Statics::default());
    for (number, procedure) in (0..).map(ProcedureId).zip(program) {
        generator
            .procedure(&mut machine, number, procedure, &statics)
            .unwrap();
    }
    machine
}

/// How the first solution ends, and what the internal events show. None if it takes too long.
fn expected(program: &[Procedure], number: usize, inputs: &[u64]) -> Option<(Stop, Vec<Vec<u64>>)> {
    let mut reference = Reference {
        program,
        events: Vec::new(),
        cells: Vec::new(),
        goals_run: 0,
    };
    let mut found = Vec::new();
    let search = reference.procedure(number, inputs, &mut |_, outputs| {
        found = outputs.to_vec();
        Break(Escape::Cut(0))
    });
    let end = match search {
        Continue(()) => Stop::Failed,
        Break(Escape::Cut(_)) => Stop::Succeeded(found),
        Break(Escape::Thrown(exception)) => Stop::Uncaught {
            exception,
            last_event: 0,
        },
        Break(Escape::TooLong) => return None,
    };
    Some((end, reference.events))
}

/// The variables of each traced frame, innermost first.
fn shown(machine: &Machine) -> Vec<Vec<u64>> {
    let executable = machine.executable();
    let variables = |frame: vm_machine::interpreter::Frame| {
        let label = executable.label(frame.label);
        let layouts = &executable.procedure(label.procedure).variables;
        let value = |&index: &u32| machine.slot(frame, layouts[index as usize].slot);
        Some(label.variables.as_ref()?.iter().map(value).collect())
    };
    machine.frames().filter_map(variables).collect()
}

fn compare(seed: u64, traced: bool) -> usize {
    let mut random = Rng::with_seed(seed);
    let program = random::program(&mut random, traced);
    let mut machine = load(&program);
    let mut compared = 0;
    for number in (0..program.len()).cycle().take(24) {
        let inputs: Vec<_> = program[number]
            .inputs
            .iter()
            .map(|_| random.u64(..5))
            .collect();
        let Some((expected_end, expected_events)) = expected(&program, number, &inputs) else {
            continue;
        };
        machine.start(ProcedureId(number as u32), &inputs);
        machine.keep_history();
        let (mut seen, mut internal) = (Vec::new(), Vec::new());
        let end = loop {
            match machine.resume(&Watch::STEP) {
                Stop::Event(event) => {
                    let stack = shown(&machine);
                    assert_eq!(event.call.depth, stack.len() as u64, "seed {seed}");
                    if machine.executable().label(event.label).port == Some(Port::Switch) {
                        internal.push(stack[0].clone());
                    }
                    seen.push((event, stack));
                }
                Stop::Uncaught { exception, .. } => {
                    break Stop::Uncaught {
                        exception,
                        last_event: 0,
                    };
                }
                end => break end,
            }
        };
        assert_eq!(
            (end, internal),
            (expected_end, expected_events),
            "seed {seed}"
        );
        if let Some((event, stack)) = random.choice(&seen) {
            assert_eq!(
                machine.go_back_to(event.number),
                Stop::Event(*event),
                "seed {seed}"
            );
            assert_eq!(shown(&machine), *stack, "seed {seed}");
        }
        compared += 1;
    }
    compared
}

/// The reference interpreter recurses once for every goal that it runs.
fn compare_all(traced: bool) {
    let run = move || (0..SEEDS).map(|seed| compare(seed, traced)).sum::<usize>();
    let thread = std::thread::Builder::new().stack_size(64 << 20).spawn(run);
    let compared = thread.unwrap().join().unwrap();
    assert!(
        compared > 12 * SEEDS as usize,
        "only {compared} runs were short enough"
    );
}

#[test]
fn plain_code_agrees_with_the_reference() {
    compare_all(false);
}

#[test]
fn traced_code_shows_what_the_reference_has() {
    compare_all(true);
}
