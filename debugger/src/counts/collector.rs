//! Builds the counts of one run, event by event.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use std::rc::Rc;

use vm_compiler::program::Program;
use vm_machine::bytecode::ProcedureName;

use super::label::{Label, Name};
use super::{Count, Counts, History, Origin};

pub(super) struct Collector<'p> {
    pub(super) counts: Counts,
    is_complete: bool,
    /// By module.
    paths: HashMap<&'p str, &'p str>,
}

impl<'p> Collector<'p> {
    pub(super) fn new(program: &'p Program, is_complete: bool) -> Collector<'p> {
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

    pub(super) fn add(&mut self, name: &ProcedureName, label: Label, line: u32, events: u64) {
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
