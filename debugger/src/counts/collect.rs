//! Takes the counts of a run, and the events of a program.

use std::collections::{BTreeMap, HashMap};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use vm_compiler::program::Program;
use vm_machine::bytecode::{Executable, LabelId, Port, ProcedureName};
use vm_machine::probes::{ContextReport, Ports};

use super::label::{Label, Name};
use super::{Count, Counts, History, Origin};
use crate::Process;
use crate::probed::{OutputFile, cannot_write};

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

struct Collector<'p> {
    counts: Counts,
    is_complete: bool,
    /// By module.
    paths: HashMap<&'p str, &'p str>,
}

impl<'p> Collector<'p> {
    fn new(program: &'p Program, is_complete: bool) -> Collector<'p> {
        let modules = program.user_modules().into_iter();
        let paths = modules.map(|id| {
            (
                program.module(id).name.as_str(),
                program.module_source(id).0,
            )
        });
        let paths = Vec::from_iter(paths);
        let main_file = paths.first().map_or("", |&(_, path)| path);
        let stem = Path::new(main_file).file_stem().unwrap_or_default();
        let counts = Counts {
            history: History::Run {
                is_complete,
                program: stem.to_string_lossy().into_owned(),
            },
            procedures: BTreeMap::new(),
            origin: Origin {
                file: main_file.into(),
                line: 1,
            },
        };
        Collector {
            counts,
            is_complete,
            paths: paths.into_iter().collect(),
        }
    }

    fn add(&mut self, name: &ProcedureName, label: Label, line: u32, events: u64) {
        if events == 0 && !self.is_complete {
            return;
        }
        let path = self.paths.get(&*name.module).copied();
        let path = path.filter(|path| Path::new(path).ends_with(&*name.file));
        let file = path.map_or_else(|| Rc::clone(&name.file), Rc::from);
        let count = Count {
            line,
            events: events as i64,
            runs: i64::from(events > 0),
            origin: self.counts.origin.clone(),
        };
        self.counts
            .procedure(Name::of(name), &file)
            .add(label, count);
    }
}

/// Runs that end at the same time take turns, by a lock on the directory.
fn summarise(base: &OutputFile, most: u32, counts: Counts) -> Result<(), String> {
    let lock = File::open(base.directory()).and_then(|lock| lock.lock().map(|()| lock));
    let _lock = lock.map_err(|error| cannot_write(base.path(), &error))?;
    let numbered = (1..).map(|number: u32| base.path().with_added_extension(number.to_string()));
    let mut names = std::iter::once(base.path().to_owned()).chain(numbered);
    let mut taken: Vec<PathBuf> = Vec::new();
    while let Some(name) = names
        .next()
        .filter(|_| taken.last().is_none_or(|last| last.exists()))
    {
        taken.push(name);
    }
    OutputFile::new(&taken[taken.len() - 1])?.write(&counts.to_string())?;
    if taken.len() > most as usize {
        base.write(&Counts::union(&taken, &mut |_| {})?.to_string())?;
        for merged in &taken[1..] {
            fs::remove_file(merged).map_err(|error| cannot_write(merged, &error))?;
        }
    }
    Ok(())
}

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
