//! A program's code with its layouts. It only ever grows.

use rustc_hash::FxHashMap;

use super::{LabelId, LabelLayout, ProcedureId, ProcedureLayout};

#[derive(Default)]
pub struct Executable {
    procedures: Vec<Option<ProcedureLayout>>,
    labels: Vec<LabelLayout>,
    /// For each method table, the procedures by the type constructors of the class's arguments.
    methods: Vec<FxHashMap<Box<[u32]>, ProcedureId>>,
}

impl Executable {
    /// The layout of a procedure that has code, as every procedure of a label has.
    pub fn procedure(&self, id: ProcedureId) -> &ProcedureLayout {
        self.find_procedure(id).expect("the procedure has code")
    }

    /// None for a number that got no code.
    pub fn find_procedure(&self, id: ProcedureId) -> Option<&ProcedureLayout> {
        self.procedures.get(id.0 as usize)?.as_ref()
    }

    pub fn procedures(&self) -> impl Iterator<Item = (ProcedureId, &ProcedureLayout)> {
        let numbered = (0..).map(ProcedureId).zip(&self.procedures);
        numbered.filter_map(|(id, layout)| Some((id, layout.as_ref()?)))
    }

    pub fn label(&self, id: LabelId) -> &LabelLayout {
        &self.labels[id.0 as usize]
    }

    pub fn labels(&self) -> impl Iterator<Item = (LabelId, &LabelLayout)> {
        (0..).map(LabelId).zip(&self.labels)
    }

    pub fn add_method(&mut self, table: u32, constructors: &[u32], procedure: ProcedureId) {
        let table = table as usize;
        if self.methods.len() <= table {
            self.methods.resize_with(table + 1, FxHashMap::default);
        }
        self.methods[table].insert(constructors.into(), procedure);
    }
}
