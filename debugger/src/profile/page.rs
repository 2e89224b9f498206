//! A profile as one web page. Its data is JSON, from which the page's script builds elements and
//! text nodes, so that no text of the user's is ever read as markup.

use std::cmp::Reverse;
use std::fmt::Display;
use std::path::Path;

use rustc_hash::FxHashMap;
use vm_compiler::program::Clause;
use vm_machine::bytecode::ProcedureName;
use vm_machine::probes::Ports;

use super::{Calls, Cost, Measure, Procedure, Profile, Tally};

/// The flame graph leaves out the cheapest contexts beyond these. Procedures' figures stay whole.
const MOST_CONTEXTS: usize = 20_000;

/// The first and last lines of each predicate's clauses in one module, with that module's index.
type Extents<'p> = FxHashMap<&'p str, (usize, Vec<(u32, u32)>)>;

impl<'p> Profile<'p> {
    /// It needs no other file and no network.
    pub fn page(&self) -> String {
        let (program, extents) = (self.program, self.extents());
        let sources = program.user_modules().into_iter().map(|module| {
            let (path, text) = program.module_source(module);
            let name = Path::new(path).file_name().unwrap_or_default();
            let (name, text) = (string(&name.to_string_lossy()), string(text));
            format!(r#"{{"name":{name},"text":{text}}}"#)
        });
        let procedures = self.procedures.iter().map(|each| procedure(each, &extents));
        let data = format!(
            r#"{{"sources":{},"procedures":{},"contexts":{},"contextCount":{}}}"#,
            array(sources),
            array(procedures),
            array(self.shown_contexts()),
            self.contexts.len()
        );
        format!(
            include_str!("page.html"),
            style = include_str!("page.css"),
            script = include_str!("page.js"),
            data = data
        )
    }

    fn extents(&self) -> Extents<'p> {
        let program = self.program;
        let extent = |clauses: &[Clause]| {
            let written = || clauses.iter().filter(|clause| !clause.is_generated);
            let (first, last) = (written().next()?, written().next_back()?);
            let end = last
                .body
                .as_ref()
                .map_or(last.span, |body| last.span.to(body.span));
            let more_lines = program.source_text(end).matches('\n').count() as u32;
            Some((
                program.place(first.span).1,
                program.place(end).1 + more_lines,
            ))
        };
        let modules = program.user_modules().into_iter().enumerate();
        let extents = modules.map(|(index, module)| {
            let predicates = program.predicates_of(module).into_iter();
            let extents = predicates.filter_map(|id| extent(program.clauses(id)));
            (
                program.module(module).name.as_str(),
                (index, extents.collect()),
            )
        });
        extents.collect()
    }

    /// A context costs no more than its parent, so the costliest ones form a tree.
    fn shown_contexts(&self) -> impl Iterator<Item = String> {
        let share = |index: usize| {
            let (total, whole) = (self.contexts[index].tally.total, self.whole());
            let of = |measure| {
                (u128::from(total.by(measure)) << 40) / u128::from(whole.by(measure).max(1))
            };
            [Measure::Time, Measure::Words, Measure::Calls]
                .map(of)
                .into_iter()
                .max()
        };
        let mut shown = Vec::from_iter(0..self.contexts.len());
        shown.sort_by_cached_key(|&index| Reverse(share(index)));
        shown.truncate(MOST_CONTEXTS);
        shown.sort_unstable();
        (0..shown.len()).map(move |position| {
            let context = &self.contexts[shown[position]];
            let entrance = context
                .entrance
                .map(|(line, calls)| site(line, context.procedure, calls));
            format!(
                r#"{{"procedure":{},"parent":{},"entrance":{},"isInClique":{},{}}}"#,
                context.procedure,
                shown.partition_point(|&index| index < context.parent),
                entrance.as_deref().unwrap_or("null"),
                context.is_in_clique,
                tally(&context.tally)
            )
        })
    }
}

fn procedure(procedure: &Procedure, extents: &Extents) -> String {
    let name = procedure.name.as_deref();
    let source = name.and_then(|name| source(name, extents));
    let declaration = name.filter(|name| !name.hidden).map(ToString::to_string);
    format!(
        r#"{{"title":{},"declaration":{},"source":{},{}}}"#,
        string(&procedure.title),
        string(&declaration.unwrap_or_default()),
        source.as_deref().unwrap_or("null"),
        tally(&procedure.tally)
    )
}

/// A lambda is shown within the clauses around it.
fn source(name: &ProcedureName, extents: &Extents) -> Option<String> {
    let (file, extents) = extents.get(&*name.module)?;
    let around = extents
        .iter()
        .filter(|(first, last)| (*first..=*last).contains(&name.line));
    let (first, last) = around.min_by_key(|(first, last)| last - first)?;
    Some(format!(
        r#"{{"file":{file},"line":{},"first":{first},"last":{last}}}"#,
        name.line
    ))
}

fn site(line: u32, callee: usize, calls: Calls) -> String {
    format!(
        r#"{{"line":{line},"callee":{callee},"ports":{},"total":{},"isRecursive":{}}}"#,
        ports(calls.ports),
        cost(calls.total),
        calls.is_recursive
    )
}

fn tally(tally: &Tally) -> String {
    let sites = tally
        .sites
        .iter()
        .map(|&(at, calls)| site(at.line, at.callee, calls));
    format!(
        r#""ports":{},"own":{},"total":{},"sites":{}"#,
        ports(tally.ports),
        cost(tally.own),
        cost(tally.total),
        array(sites)
    )
}

fn ports(ports: Ports) -> String {
    array([
        ports.calls,
        ports.exits,
        ports.fails,
        ports.redos,
        ports.exceptions,
    ])
}

fn cost(cost: Cost) -> String {
    array([cost.microseconds, cost.words, cost.calls])
}

fn array(items: impl IntoIterator<Item = impl Display>) -> String {
    let items = Vec::from_iter(items.into_iter().map(|item| item.to_string()));
    format!("[{}]", items.join(","))
}

/// With no `<`, the text cannot end the element that holds it.
fn string(text: &str) -> String {
    serde_json::Value::from(text)
        .to_string()
        .replace('<', "\\u003c")
}
