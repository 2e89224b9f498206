//! What never ran: as a list, and in the format that `genhtml` reads.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::{Path, PathBuf};

use super::label::Name;
use super::tables::no_such_module;
use super::{Counts, Procedure};
use crate::columns::on_one_line;

impl Counts {
    /// The programs of which no run listed the events that never ran, each with the file of its
    /// main module if the counts name that.
    pub fn incomplete_programs(&self) -> Vec<(String, Option<PathBuf>)> {
        let files = self.source_files();
        let programs = self.history.programs().into_iter();
        let incomplete = programs.filter(|&(_, is_complete)| !is_complete);
        let with_file = incomplete.map(|(program, _)| {
            let is_main = |file: &&PathBuf| file.file_stem().is_some_and(|stem| stem == program);
            (program.to_owned(), files.iter().find(is_main).cloned())
        });
        with_file.collect()
    }

    pub fn source_files(&self) -> BTreeSet<PathBuf> {
        let procedures = self.procedures.values();
        procedures.map(|each| PathBuf::from(&*each.file)).collect()
    }

    /// Drops all but these modules and their submodules, unless none is named.
    pub fn keep_modules(&mut self, modules: &[String]) -> Result<(), String> {
        let is_known = |module: &&String| self.procedures.keys().any(|it| it.is_within(module));
        if let Some(unknown) = modules.iter().find(|module| !is_known(module)) {
            return Err(no_such_module(unknown));
        }
        let is_kept = |name: &Name| modules.iter().any(|module| name.is_within(module));
        (self.procedures).retain(|name, _| modules.is_empty() || is_kept(name));
        Ok(())
    }

    /// The procedures that never ran, or with `is_detailed` the events.
    pub fn unexecuted(&self, is_detailed: bool) -> String {
        let mut found = Vec::new();
        for (name, procedure) in &self.procedures {
            let mut labels = procedure.labels.iter();
            if is_detailed {
                let missed = labels.filter(|(_, count)| count.events == 0);
                let place = |line| (&procedure.file, line);
                found.extend(missed.map(|(label, it)| (place(it.line), format!("{name} {label}"))));
            } else if labels.all(|(_, count)| count.events == 0) {
                found.push(((&procedure.file, procedure.line()), name.to_string()));
            }
        }
        found.sort_by_key(|&(place, _)| place);
        let kind = if is_detailed { "labels" } else { "procedures" };
        let mut text = format!("Unexecuted {kind}:\n\n");
        for ((file, line), what) in found {
            text += &(on_one_line(&format!("{file}:{line}: {what}")) + "\n");
        }
        text
    }

    /// `locate` gives the path by which a source file can be opened.
    pub fn lcov(&self, locate: &dyn Fn(&Path) -> PathBuf) -> String {
        let mut records = BTreeMap::<PathBuf, Record>::new();
        for (name, procedure) in &self.procedures {
            let path = locate(Path::new(&*procedure.file));
            records.entry(path).or_default().add(name, procedure);
        }
        let records = records.iter();
        records.map(|(path, record)| record.text(path)).collect()
    }
}

impl Procedure {
    fn line(&self) -> u32 {
        self.labels.values().next().map_or(0, |first| first.line)
    }
}

/// The coverage of one source file.
#[derive(Default)]
struct Record {
    /// Line, name and calls.
    functions: Vec<(u32, String, i64)>,
    /// For each line that has events, the count of the most frequent.
    lines: BTreeMap<u32, i64>,
    /// The ways out of each goal that chooses: their lines and counts.
    choices: Vec<Vec<(u32, i64)>>,
}

impl Record {
    fn add(&mut self, name: &Name, procedure: &Procedure) {
        let mut choices = BTreeMap::<&str, Vec<(u32, i64)>>::new();
        for (label, count) in &procedure.labels {
            let (line, events) = (count.line.max(1), count.events.max(0));
            if label.is_call() {
                let name = on_one_line(&name.to_string()).replace(',', ";");
                self.functions.push((line, name, events));
            }
            if label.is_call() || label.is_internal() {
                let most = self.lines.entry(line).or_default();
                *most = events.max(*most);
            }
            if let Some(goal) = label.choice() {
                choices.entry(goal).or_default().push((line, events));
            }
        }
        self.choices.extend(choices.into_values());
    }

    fn text(&self, path: &Path) -> String {
        let mut text = format!("TN:\nSF:{}\n", on_one_line(&path.to_string_lossy()));
        for (line, name, calls) in &self.functions {
            _ = writeln!(text, "FN:{line},{name}\nFNDA:{calls},{name}");
        }
        text += &totals("FN", self.functions.iter().map(|&(.., calls)| calls));
        for (block, ways) in self.choices.iter().enumerate() {
            for (branch, (line, events)) in ways.iter().enumerate() {
                _ = writeln!(text, "BRDA:{line},{block},{branch},{events}");
            }
        }
        text += &totals("BR", self.choices.iter().flatten().map(|way| way.1));
        for (line, events) in &self.lines {
            _ = writeln!(text, "DA:{line},{events}");
        }
        text + &totals("L", self.lines.values().copied()) + "end_of_record\n"
    }
}

/// How many were found, and how many were hit.
fn totals(prefix: &str, counts: impl Iterator<Item = i64> + Clone) -> String {
    let (found, hit) = (
        counts.clone().count(),
        counts.filter(|&count| count > 0).count(),
    );
    format!("{prefix}F:{found}\n{prefix}H:{hit}\n")
}
