//! The deep profiler: what each call site cost, in each of its calling contexts.
//!
//! The contexts form a tree. The members of a clique stand side by side under the one by which it
//! is entered, since a cost inside recursion belongs to no one of them more than to another.

mod page;
mod text;

use std::collections::BTreeMap;
use std::ops::AddAssign;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use vm_compiler::program::Program;
use vm_machine::bytecode::{ProcedureId, ProcedureName};
use vm_machine::probes::{ContextReport, Ports, Probes};

use crate::Process;

/// What to rank by.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    Time,
    Words,
    Calls,
}

#[derive(Clone, Copy, Default)]
struct Cost {
    microseconds: u64,
    words: u64,
    calls: u64,
}

impl Cost {
    fn by(self, measure: Measure) -> u64 {
        match measure {
            Measure::Time => self.microseconds,
            Measure::Words => self.words,
            Measure::Calls => self.calls,
        }
    }
}

impl AddAssign for Cost {
    fn add_assign(&mut self, other: Cost) {
        self.microseconds += other.microseconds;
        self.words += other.words;
        self.calls += other.calls;
    }
}

/// What a procedure did, in one context or in all of them.
#[derive(Default)]
struct Tally {
    ports: Ports,
    own: Cost,
    /// With its descendants'.
    total: Cost,
    /// The calls that it made.
    sites: Vec<(Site, Calls)>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Site {
    /// 0 inside the library.
    line: u32,
    /// Tells the sites of one line apart.
    number: Option<usize>,
    /// An index into the procedures.
    callee: usize,
}

#[derive(Clone, Copy, Default)]
struct Calls {
    ports: Ports,
    /// Of the calls that leave the caller's clique.
    total: Cost,
    is_recursive: bool,
}

impl AddAssign for Calls {
    fn add_assign(&mut self, other: Calls) {
        self.ports += other.ports;
        self.total += other.total;
        self.is_recursive |= other.is_recursive;
    }
}

struct Procedure {
    /// Such as `queens.perm/2`.
    title: String,
    /// None for the root.
    name: Option<Rc<ProcedureName>>,
    tally: Tally,
}

struct Context {
    procedure: usize,
    /// It comes earlier. The root, which is first, is its own parent.
    parent: usize,
    /// The parent's calls that lead here, with their line. None for a later member of a clique.
    entrance: Option<(u32, Calls)>,
    is_in_clique: bool,
    tally: Tally,
}

/// The costs of one run.
pub struct Profile<'p> {
    program: &'p Program,
    procedures: Vec<Procedure>,
    contexts: Vec<Context>,
}

impl<'p> Process<'p> {
    /// Runs a program that was linked for profiling, and gives its exit status and its costs.
    pub fn profile(mut self) -> std::io::Result<(i32, Profile<'p>)> {
        let (status, reports) = self.run_probed(true)?;
        let mut profile = Profile {
            program: self.program,
            procedures: Vec::new(),
            contexts: Vec::new(),
        };
        profile.add_contexts(self.machine.probes(), &reports);
        profile.add_totals(&reports);
        profile.add_sites(self.machine.probes(), &reports);
        profile.add_up_procedures();
        Ok((status, profile))
    }
}

impl Profile<'_> {
    /// Procedures of one title become one, as the copies of a lambda in several modes do.
    fn add_contexts(&mut self, probes: &Probes, reports: &[ContextReport]) {
        let titles = titles(probes);
        let mut indexes = FxHashMap::default();
        for (index, report) in reports.iter().enumerate() {
            let title = report.procedure.map_or("all", |id| &titles[&id]);
            let procedure = *indexes.entry(title).or_insert_with(|| {
                self.procedures.push(Procedure {
                    title: title.to_owned(),
                    name: (report.procedure).map(|id| Rc::clone(&probes.procedures()[&id].name)),
                    tally: Tally::default(),
                });
                self.procedures.len() - 1
            });
            let mut tally = Tally::default();
            (tally.own.microseconds, tally.own.words) =
                (report.time.as_micros() as u64, report.words);
            let is_member = report.entry != index;
            self.contexts.push(Context {
                procedure,
                parent: if is_member {
                    report.entry
                } else {
                    report.caller
                },
                entrance: None,
                is_in_clique: is_member,
                tally,
            });
        }
    }

    fn add_totals(&mut self, reports: &[ContextReport]) {
        for call in reports.iter().flat_map(|report| &report.calls) {
            let callee = &mut self.contexts[call.callee].tally;
            callee.ports += call.ports;
            callee.own.calls += call.ports.calls;
        }
        for index in (0..self.contexts.len()).rev() {
            let Context { parent, tally, .. } = &mut self.contexts[index];
            tally.total += tally.own;
            let (parent, total) = (*parent, tally.total);
            if parent != index {
                self.contexts[parent].tally.total += total;
            }
        }
    }

    fn add_sites(&mut self, probes: &Probes, reports: &[ContextReport]) {
        for (index, report) in reports.iter().enumerate() {
            self.contexts[index].tally.sites = Vec::with_capacity(report.calls.len());
            for call in &report.calls {
                let place = report.procedure.zip(call.site);
                let line = place.map_or(0, |(id, site)| probes.procedures()[&id].sites[site].line);
                let is_recursive = reports[call.callee].entry == report.entry;
                let callee = &mut self.contexts[call.callee];
                let mut calls = Calls {
                    ports: call.ports,
                    total: Cost::default(),
                    is_recursive,
                };
                match is_recursive {
                    true => callee.is_in_clique = true,
                    false => {
                        calls.total = callee.tally.total;
                        callee.entrance = Some((line, calls));
                    }
                }
                let site = Site {
                    line,
                    number: call.site,
                    callee: callee.procedure,
                };
                self.contexts[index].tally.sites.push((site, calls));
            }
        }
    }

    fn add_up_procedures(&mut self) {
        let mut sites = BTreeMap::<(usize, Site), Calls>::new();
        for (index, context) in self.contexts.iter().enumerate() {
            // The total of an outer `list.map` has that of an inner one in it.
            let is_same = |outer: usize| self.contexts[outer].procedure == context.procedure;
            let is_nested = self.ancestors(index).any(is_same);
            let (sum, part) = (
                &mut self.procedures[context.procedure].tally,
                &context.tally,
            );
            sum.ports += part.ports;
            sum.own += part.own;
            if !is_nested {
                sum.total += part.total;
            }
            for &(site, calls) in &part.sites {
                *sites.entry((context.procedure, site)).or_default() += calls;
            }
        }
        for ((procedure, site), calls) in sites {
            self.procedures[procedure].tally.sites.push((site, calls));
        }
    }

    /// The nearest first, and without the root.
    fn ancestors(&self, context: usize) -> impl Iterator<Item = usize> {
        let parent = |&context: &usize| Some(self.contexts[context].parent).filter(|&it| it != 0);
        std::iter::successors(parent(&context), parent)
    }

    fn whole(&self) -> Cost {
        self.contexts[0].tally.total
    }
}

/// A function is marked as one only where a predicate has the same title.
fn titles(probes: &Probes) -> FxHashMap<ProcedureId, String> {
    let predicates = probes
        .procedures()
        .values()
        .filter(|each| !each.name.is_function);
    let predicates = FxHashSet::from_iter(predicates.map(|each| &each.title));
    let distinct = probes.procedures().iter().map(|(&id, each)| {
        let is_ambiguous = each.name.is_function && predicates.contains(&each.title);
        (
            id,
            each.title.clone() + if is_ambiguous { " (func)" } else { "" },
        )
    });
    distinct.collect()
}
