//! Matches counts with the events of a program that is being debugged.

use rustc_hash::FxHashSet;
use vm_compiler::program::Program;
use vm_machine::bytecode::{Executable, LabelId, ProcedureName};

use super::Counts;
use super::collector::Collector;
use super::label::{Label, Name};

/// The events of traced code, each with its procedure and its line.
fn traced_events(
    executable: &Executable,
) -> impl Iterator<Item = (LabelId, &ProcedureName, Label, u32)> {
    executable.labels().filter_map(|(id, layout)| {
        let name = &*executable.procedure(layout.procedure).name;
        let label = Label::of(layout.port?, layout.path.as_ref());
        Some((id, name, label, layout.line))
    })
}

impl Counts {
    /// Fails unless these are counts of the program that is being debugged.
    pub(crate) fn expect_program(
        &self,
        program: &Program,
        executable: &Executable,
    ) -> Result<(), String> {
        let mut collector = Collector::new(program, true);
        for (_, name, label, line) in traced_events(executable) {
            collector.add(name, label, line, 0);
        }
        // Under `--trace` the program has fewer events, so only the shared ones are compared.
        collector.counts.expect_same_program(self)
    }

    /// The events that ran in the failing runs, and in no passing one.
    pub(crate) fn suspicious_labels(
        passing: &Counts,
        failing: &Counts,
        executable: &Executable,
    ) -> FxHashSet<LabelId> {
        let suspicious = traced_events(executable).filter_map(|(id, name, label, _)| {
            let name = Name::of(name);
            let ran = |counts: &Counts| counts.find(&name, &label).is_some_and(|it| it.events > 0);
            (ran(failing) && !ran(passing)).then_some(id)
        });
        suspicious.collect()
    }
}
