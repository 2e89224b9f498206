//! What mode analysis finds out for determinism analysis, beyond what the goals themselves say.

use rustc_hash::FxHashSet;

use super::insts::Inst;
use crate::goal::{Functor, Goal, Variable};

#[derive(Clone, Copy, Debug)]
pub(crate) struct NoteId(u32);

#[derive(Clone, Debug)]
pub(crate) enum Note {
    /// On a disjunction: the inputs of which more is known than that they are ground.
    Entry(Vec<(Variable, Inst)>),
    /// On a call: the arguments that it destroys, and that backtracking must not need again.
    Destroys(Vec<Variable>),
    /// On a switch that can fail: the functors that have no arm, if they can be listed.
    Missing(Vec<Functor>),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Notes {
    notes: Vec<Note>,
    /// Variables with holes that some goal fills. They count as outputs even when bound.
    pub filled: FxHashSet<Variable>,
}

impl Notes {
    pub fn add(&mut self, note: Note) -> NoteId {
        self.notes.push(note);
        NoteId(self.notes.len() as u32 - 1)
    }

    pub fn has_destruction(&self) -> bool {
        self.notes
            .iter()
            .any(|note| matches!(note, Note::Destroys(_)))
    }

    pub fn of(&self, goal: &Goal) -> Option<&Note> {
        goal.note.map(|id| &self.notes[id.0 as usize])
    }
}
