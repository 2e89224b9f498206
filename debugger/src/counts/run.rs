//! Takes the counts of a run from its probes, and writes them where they are to go.

use std::collections::HashMap;
use std::fs::{self, File};
use std::path::Path;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_machine::bytecode::{Port, ProcedureName};
use vm_machine::probes::{ContextReport, Ports};

use super::Counts;
use super::collector::Collector;
use super::label::Label;
use crate::Process;
use crate::output_file::{OutputFile, cannot_write};

/// Where the counts of a run go.
pub enum Destination {
    File(OutputFile),
    /// This file, or else `FILE.1`, `FILE.2` and so on. When there are so many of those, they all
    /// become one union under the first name.
    Summary(OutputFile, u32),
}

impl Process<'_> {
    /// Runs a program that was linked for counting, writes the counts however it ends, and gives
    /// its exit status. If `is_complete`, the events that never ran are listed too.
    pub fn count(mut self, destination: &Destination, is_complete: bool) -> Result<i32, String> {
        if is_complete {
            self.link_everything()?;
        }
        let (status, contexts) = self.run_probed(false).map_err(|error| error.to_string())?;
        let counts = self.counts(&contexts, is_complete);
        match destination {
            Destination::File(file) => file.write(&counts.to_string())?,
            Destination::Summary(file, most) => summarise(file, *most, counts)?,
        }
        Ok(status)
    }

    /// Adds to the counts the events that they lack, from a program that was linked for counting.
    pub fn complete(mut self, counts: &mut Counts) -> Result<(), String> {
        self.link_everything()?;
        let mut all = self.counts(&[], true);
        all.expect_to_cover(counts)?;
        // The sources may have moved, and a file is to have one name.
        let known = counts.procedures.iter();
        let known = HashMap::<_, _>::from_iter(known.map(|(name, it)| (&name.module, &it.file)));
        for (name, procedure) in &mut all.procedures {
            let bare_name = Path::new(&*procedure.file).file_name();
            if let Some(&file) = known.get(&name.module)
                && Path::new(&**file).file_name() == bare_name
            {
                procedure.file = Rc::clone(file);
            }
        }
        counts.absorb(all.procedures);
        Ok(())
    }

    fn link_everything(&mut self) -> Result<(), String> {
        let linked = self.linker.user_procedures(&mut self.machine);
        linked.map_err(|error| error.to_string())
    }

    fn counts(&self, contexts: &[ContextReport], is_complete: bool) -> Counts {
        let mut ports = FxHashMap::<_, Ports>::default();
        for call in contexts.iter().flat_map(|context| &context.calls) {
            *ports.entry(contexts[call.callee].procedure).or_default() += call.ports;
        }
        let (probes, mut collector) = (
            self.machine.probes(),
            Collector::new(self.program, is_complete),
        );
        for (&id, procedure) in probes.procedures().iter().filter(|each| !each.1.is_opaque) {
            let (name, ports) = (&procedure.name, ports.get(&Some(id)).copied());
            for (port, events) in interface_events(name, ports.unwrap_or_default()) {
                collector.add(name, Label::of(port, None), name.line, events);
            }
            for event in &procedure.events {
                let label = Label::of(event.port, Some(&event.path));
                collector.add(name, label, event.line, probes.count_of(event));
            }
        }
        collector.counts
    }
}

/// Those that ran, and those that the procedure's determinism promises.
fn interface_events(name: &ProcedureName, ports: Ports) -> impl Iterator<Item = (Port, u64)> {
    let is = |determinisms: &[&str]| determinisms.contains(&name.determinism);
    let can_fail = is(&["semidet", "nondet", "multi", "cc_nondet", "failure"]);
    [
        (Port::Call, ports.calls, true),
        (Port::Exit, ports.exits, !is(&["erroneous", "failure"])),
        (Port::Redo, ports.redos, is(&["nondet", "multi"])),
        (Port::Fail, ports.fails, can_fail),
        (Port::Exception, ports.exceptions, false),
    ]
    .into_iter()
    .filter_map(|(port, events, is_expected)| (is_expected || events > 0).then_some((port, events)))
}

/// Runs that end at the same time take turns, by a lock on the directory.
fn summarise(base: &OutputFile, most: u32, counts: Counts) -> Result<(), String> {
    let lock = File::open(base.directory()).and_then(|lock| lock.lock().map(|()| lock));
    let _lock = lock.map_err(|error| cannot_write(base.path(), &error))?;
    let (mut taken, mut free) = (Vec::new(), base.path().to_owned());
    while free.exists() {
        taken.push(free);
        free = base.path().with_added_extension(taken.len().to_string());
    }
    OutputFile::new(&free)?.write(&counts.to_string())?;
    taken.push(free);
    if taken.len() > most as usize {
        base.write(&Counts::union(&taken, &mut |_| {})?.to_string())?;
        for merged in &taken[1..] {
            fs::remove_file(merged).map_err(|error| cannot_write(merged, &error))?;
        }
    }
    Ok(())
}
