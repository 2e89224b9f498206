//! The call stack: ancestors by level, runs of one procedure, and cliques of recursion.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use vm_machine::bytecode::{LabelId, ProcedureId};
use vm_machine::interpreter::{Frame, TracedCall};

use super::{Engine, procedures};

/// A way to name an active call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ancestor {
    Level(usize),
    /// The call that entered the current call's clique of recursion.
    CliqueEntry,
    CliqueParent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AncestorError {
    TooFew,
    NotTraced,
}

/// An active call of a traced procedure.
#[derive(Clone, Copy, Debug)]
pub struct TracedFrame {
    pub level: usize,
    pub frame: Frame,
    pub call: TracedCall,
}

/// Consecutive frames of one procedure.
pub struct Run {
    pub level: usize,
    pub first: Frame,
    pub count: usize,
    /// Whether the frames stand on more than one line.
    pub has_other_lines: bool,
}

/// The file and line of a label.
pub fn location(engine: &Engine, label: LabelId) -> (Rc<str>, u32) {
    let layout = engine.label(label);
    let name = layout
        .inlined
        .as_ref()
        .map_or(&engine.procedure_at(label).name, |inlined| &inlined.callee);
    (name.file.clone(), layout.line)
}

pub fn find(engine: &Engine, ancestor: Ancestor) -> Result<TracedFrame, AncestorError> {
    let level = match ancestor {
        Ancestor::Level(level) => level,
        Ancestor::CliqueEntry => clique_entry(engine),
        Ancestor::CliqueParent => clique_entry(engine) + 1,
    };
    let frame = engine.frames().nth(level).ok_or(AncestorError::TooFew)?;
    let call = engine
        .machine()
        .traced_call(frame)
        .ok_or(AncestorError::NotTraced)?;
    Ok(TracedFrame { level, frame, call })
}

/// The highest level whose procedure also occurs lower down in the current call's clique.
fn clique_entry(engine: &Engine) -> usize {
    let mut members = FxHashSet::default();
    let mut candidates = Vec::new();
    let mut entry = 0;
    for (level, frame) in engine.frames().enumerate() {
        let procedure = engine.label(frame.label).procedure;
        candidates.push(procedure);
        if level == 0 || members.contains(&procedure) {
            members.extend(candidates.drain(..));
            entry = level;
        }
    }
    entry
}

/// Gathers the frames into runs. Without `merge`, each frame is a run of its own.
pub fn runs(engine: &Engine, frames: impl Iterator<Item = Frame>, merge: bool) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for (level, frame) in frames.enumerate() {
        let label = engine.label(frame.label);
        match runs
            .last_mut()
            .map(|run| (engine.label(run.first.label), run))
        {
            Some((first, run)) if merge && first.procedure == label.procedure => {
                run.count += 1;
                run.has_other_lines |= first.line != label.line;
            }
            _ => runs.push(Run {
                level,
                first: frame,
                count: 1,
                has_other_lines: false,
            }),
        }
    }
    runs
}

/// The ranges of `runs` in which procedures call each other in a circle, in order.
///
/// A procedure that takes a closure, or whose arguments are unknown, closes no circle: two uses
/// of `list.map` do not make the calls between them recursive.
pub fn cliques(engine: &Engine, runs: &[Run]) -> Vec<Range<usize>> {
    let mut first_seen: FxHashMap<ProcedureId, Option<usize>> = FxHashMap::default();
    let mut cliques: Vec<Range<usize>> = Vec::new();
    let mut next = 0;
    for block in
        runs.chunk_by(|one, other| procedure_of(engine, one) == procedure_of(engine, other))
    {
        let (index, procedure) = (next, procedure_of(engine, &block[0]));
        next += block.len();
        let first = first_seen
            .entry(procedure)
            .or_insert_with(|| procedures::is_first_order(engine, procedure).then_some(index));
        if let Some(mut start) = first.filter(|&first| first < index) {
            while let Some(overlapped) = cliques.pop_if(|clique| clique.end > start) {
                start = start.min(overlapped.start);
            }
            cliques.push(start..next);
        }
    }
    cliques
}

fn procedure_of(engine: &Engine, run: &Run) -> ProcedureId {
    engine.label(run.first.label).procedure
}
