//! Finds the procedures that optimised code can call: by name, in a closure, or through a table.

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::lower::Lowerer;
use crate::lowered::{
    Callee, Constant, Leaf, MethodTable, Procedure, ProcedureNumber, Static, StaticId, Statics,
};
use crate::optimise::Optimiser;

/// All that earlier roots have reached.
#[derive(Default)]
pub(super) struct Reached {
    procedures: IndexSet<ProcedureNumber, FxBuildHasher>,
    /// How many of those have been searched.
    searched: usize,
    statics: FxHashSet<StaticId>,
    tables: IndexSet<MethodTable, FxBuildHasher>,
    methods: FxHashMap<(MethodTable, Vec<u32>), ProcedureNumber>,
}

/// What new roots add.
#[derive(Default)]
pub(super) struct Found {
    pub(super) procedures: Vec<(ProcedureNumber, Rc<Procedure>)>,
    pub(super) methods: Vec<(MethodTable, Vec<u32>, ProcedureNumber)>,
}

impl Reached {
    pub(super) fn extend(
        &mut self,
        lowerer: &mut Lowerer,
        optimiser: &mut Optimiser,
        roots: &[ProcedureNumber],
    ) -> Found {
        let mut found = Found::default();
        self.procedures.extend(roots);
        loop {
            while let Some(&number) = self.procedures.get_index(self.searched) {
                self.searched += 1;
                let procedure = optimiser.procedure(lowerer, number);
                procedure
                    .body
                    .leaves(&mut |leaf| self.search(leaf, &lowerer.statics));
                found.procedures.push((number, procedure));
            }
            // New code may have named new types, for which old tables need instances.
            for &table in &self.tables {
                for (constructors, procedure) in lowerer.table_entries(table) {
                    let key = (table, constructors.clone());
                    if self.methods.insert(key, procedure) != Some(procedure) {
                        self.procedures.insert(procedure);
                        found.methods.push((table, constructors, procedure));
                    }
                }
            }
            if self.searched == self.procedures.len() {
                return found;
            }
        }
    }

    fn search(&mut self, leaf: &Leaf, statics: &Statics) {
        match leaf {
            Leaf::Closure { procedure, .. } => _ = self.procedures.insert(*procedure),
            Leaf::Call(call) => match call.callee {
                Callee::Procedure(procedure) => _ = self.procedures.insert(procedure),
                Callee::Method { table, .. } => _ = self.tables.insert(table),
                Callee::Closure(_) => {}
            },
            _ => {}
        }
        let mut pending = Vec::new();
        leaf.inputs(|operand| pending.extend(operand.constant()));
        while let Some(constant) = pending.pop() {
            let Constant::Static(id) = constant else {
                continue;
            };
            match statics.get(id) {
                _ if !self.statics.insert(id) => {}
                Static::String(_) => {}
                Static::Cell(_, fields) => pending.extend(fields),
                Static::Closure(procedure, captured) => {
                    self.procedures.insert(*procedure);
                    pending.extend(captured);
                }
            }
        }
    }
}
