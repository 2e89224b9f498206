//! Trace counts: how often each event ran, in one run or in many.
//!
//! Errors are messages, which name the file and the line that is at fault.

mod collector;
mod coverage;
mod label;
mod read;
mod run;
mod tables;
mod traced;
mod write;

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::rc::Rc;

use label::{Label, Name};
pub use run::Destination;
pub use tables::{Formula, View};

/// The first line of a file, which also stands for the version of the format.
const HEADER: &str = "Mercury trace counts file";
/// The number of runs in a difference, where it has no meaning.
const UNKNOWN_RUNS: i64 = -1;

/// How the counts came about.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum History {
    Run {
        /// Whether the events that never ran are listed too.
        is_complete: bool,
        program: String,
    },
    /// Of so many runs, which were of these kinds.
    Union(i64, BTreeSet<History>),
    Difference(Box<[History; 2]>),
}

#[derive(Clone)]
struct Count {
    /// In the source.
    line: u32,
    events: i64,
    /// How many runs had the event.
    runs: i64,
    origin: Origin,
}

/// A line of a counts file.
#[derive(Clone)]
struct Origin {
    file: Rc<str>,
    line: usize,
}

impl std::fmt::Display for Origin {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}:{}", self.file, self.line)
    }
}

struct Procedure {
    file: Rc<str>,
    labels: BTreeMap<Label, Count>,
}

/// The contents of one trace counts file.
pub struct Counts {
    history: History,
    procedures: BTreeMap<Name, Procedure>,
    /// The line that names the program.
    origin: Origin,
}

impl History {
    fn runs(&self) -> i64 {
        match self {
            History::Run { .. } => 1,
            History::Union(runs, _) => *runs,
            History::Difference(_) => UNKNOWN_RUNS,
        }
    }

    /// The runs and their kinds, as a part of a union.
    fn into_part(self) -> (i64, BTreeSet<History>) {
        match self {
            History::Union(runs, kinds) => (runs, kinds),
            other => (1, BTreeSet::from([other])),
        }
    }

    /// The programs that were run, each with whether some run of it listed all its events.
    fn programs(&self) -> BTreeMap<&str, bool> {
        let (mut programs, mut pending) = (BTreeMap::new(), vec![self]);
        while let Some(history) = pending.pop() {
            match history {
                History::Run {
                    is_complete,
                    program,
                } => *programs.entry(program.as_str()).or_default() |= is_complete,
                History::Union(_, kinds) => pending.extend(kinds),
                History::Difference(parts) => pending.push(&parts[0]),
            }
        }
        programs
    }

    fn program_names(&self) -> String {
        Vec::from_iter(self.programs().into_keys()).join("', `")
    }
}

impl Counts {
    /// The counts in a file, or the union of those in the files that it lists.
    pub fn read(path: &Path) -> Result<Counts, String> {
        read::files(&[path], &mut |_| {})
    }

    /// Reads one file at a time, and tells `progress` of each.
    pub fn union(
        paths: &[impl AsRef<Path>],
        progress: &mut dyn FnMut(&Path),
    ) -> Result<Counts, String> {
        let mut counts = read::files(paths, progress)?;
        let (runs, kinds) = counts.history.into_part();
        counts.history = History::Union(runs, kinds);
        Ok(counts)
    }

    /// For each of these events, how much more often it ran here than in `other`.
    pub fn minus(mut self, other: &Counts) -> Result<Counts, String> {
        self.expect_same_program(other)?;
        for (name, procedure) in &mut self.procedures {
            for (label, count) in &mut procedure.labels {
                if let Some(theirs) = other.find(name, label) {
                    count.events = count.events.saturating_sub(theirs.events);
                    count.runs = UNKNOWN_RUNS;
                }
            }
        }
        self.history = History::Difference(Box::new([self.history, other.history.clone()]));
        Ok(self)
    }

    fn plus(mut self, other: Counts) -> Result<Counts, String> {
        self.expect_same_program(&other)?;
        self.absorb(other.procedures);
        let (runs, mut kinds) = self.history.into_part();
        let (more_runs, more_kinds) = other.history.into_part();
        kinds.extend(more_kinds);
        self.history = History::Union(runs.saturating_add(more_runs), kinds);
        Ok(self)
    }

    fn absorb(&mut self, procedures: BTreeMap<Name, Procedure>) {
        for (name, theirs) in procedures {
            let ours = self.procedure(name, &theirs.file);
            for (label, count) in theirs.labels {
                ours.add(label, count);
            }
        }
    }

    fn procedure(&mut self, name: Name, file: &Rc<str>) -> &mut Procedure {
        self.procedures.entry(name).or_insert_with(|| Procedure {
            file: Rc::clone(file),
            labels: BTreeMap::new(),
        })
    }

    fn find(&self, name: &Name, label: &Label) -> Option<&Count> {
        self.procedures.get(name)?.labels.get(label)
    }

    fn labels(&self) -> impl Iterator<Item = (&Name, &Label, &Count)> {
        self.procedures.iter().flat_map(|(name, procedure)| {
            let labels = procedure.labels.iter();
            labels.map(move |(label, count)| (name, label, count))
        })
    }

    /// Programs that share a module, such as the tests of a library, may be compared. Two versions
    /// of a module may not.
    fn expect_same_program(&self, other: &Counts) -> Result<(), String> {
        let modules = BTreeSet::from_iter(self.procedures.keys().map(|name| &name.module));
        let is_shared = |name: &Name| modules.contains(&name.module);
        let is_empty = modules.is_empty() || other.procedures.is_empty();
        if !is_empty && !other.procedures.keys().any(is_shared) {
            return Err(format!(
                "{}: these are counts of `{}', which has no module in common with `{}' ({})",
                other.origin,
                other.history.program_names(),
                self.history.program_names(),
                self.origin.file
            ));
        }
        for (name, label, theirs) in other.labels() {
            if let Some(ours) = self.find(name, label)
                && ours.line != theirs.line
            {
                return Err(format!(
                    "{}: {name} has its {label} on line {}, but on line {} in {}: \
                     the counts are of another version of the program",
                    theirs.origin, theirs.line, ours.line, ours.origin.file
                ));
            }
        }
        Ok(())
    }

    /// `self` has every event of a program, and `counts` must have no other in those modules.
    fn expect_to_cover(&self, counts: &Counts) -> Result<(), String> {
        self.expect_same_program(counts)?;
        let modules = BTreeSet::from_iter(self.procedures.keys().map(|name| &name.module));
        let mut ours = counts
            .labels()
            .filter(|(name, ..)| modules.contains(&name.module));
        let is_unknown = |(name, label, _): &(&Name, &Label, _)| {
            !label.is_exception() && self.find(name, label).is_none()
        };
        match ours.find(is_unknown) {
            Some((name, label, count)) => Err(format!(
                "{}: {} has no event {label} of {name}: \
                 the counts are of another version of the program",
                count.origin, self.origin.file
            )),
            None => Ok(()),
        }
    }
}

impl Procedure {
    fn add(&mut self, label: Label, count: Count) {
        match self.labels.entry(label) {
            Entry::Vacant(entry) => _ = entry.insert(count),
            Entry::Occupied(mut entry) => {
                let sum = entry.get_mut();
                sum.events = sum.events.saturating_add(count.events);
                sum.runs = match sum.runs.min(count.runs) {
                    UNKNOWN_RUNS => UNKNOWN_RUNS,
                    _ => sum.runs.saturating_add(count.runs),
                };
            }
        }
    }
}
