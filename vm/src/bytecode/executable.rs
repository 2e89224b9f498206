//! A program's code with its layouts. It only ever grows.

use rustc_hash::{FxHashMap, FxHashSet};

use super::polling::with_polls;
use super::{Instruction, LabelId, LabelLayout, Part, ProcedureId, ProcedureLayout};

#[derive(Default)]
pub struct Executable {
    /// Each with the position of its instructions in `code`.
    procedures: Vec<Option<(ProcedureLayout, usize)>>,
    labels: Vec<LabelLayout>,
    /// In the order of their arrival.
    code: Vec<(ProcedureId, Vec<Instruction>)>,
    /// For each method table, the procedures by the type constructors of the class's arguments.
    methods: Vec<FxHashMap<Box<[u32]>, ProcedureId>>,
    is_interruptible: bool,
    retired: FxHashSet<ProcedureId>,
}

impl Executable {
    /// Lets an interrupt stop all the code that is added from now on, even where it has no events.
    pub fn make_interruptible(&mut self) {
        self.is_interruptible = true;
    }

    /// Notes that the procedure's source has been replaced. Closures may still call it.
    pub fn retire(&mut self, id: ProcedureId) {
        self.retired.insert(id);
    }

    pub fn is_retired(&self, id: ProcedureId) -> bool {
        self.retired.contains(&id)
    }

    /// The layout of a procedure that has code, as every procedure of a label has.
    pub fn procedure(&self, id: ProcedureId) -> &ProcedureLayout {
        self.find_procedure(id).expect("the procedure has code")
    }

    /// None for a number that got no code.
    pub fn find_procedure(&self, id: ProcedureId) -> Option<&ProcedureLayout> {
        Some(&self.procedures.get(id.0 as usize)?.as_ref()?.0)
    }

    /// Likewise, its instructions.
    pub(crate) fn body(&self, id: ProcedureId) -> Option<&[Instruction]> {
        let (_, position) = self.procedures.get(id.0 as usize)?.as_ref()?;
        Some(&self.code[*position].1)
    }

    pub fn procedures(&self) -> impl Iterator<Item = (ProcedureId, &ProcedureLayout)> {
        let numbered = (0..).map(ProcedureId).zip(&self.procedures);
        numbered.filter_map(|(id, found)| Some((id, &found.as_ref()?.0)))
    }

    pub fn label(&self, id: LabelId) -> &LabelLayout {
        &self.labels[id.0 as usize]
    }

    pub fn labels(&self) -> impl Iterator<Item = (LabelId, &LabelLayout)> {
        (0..).map(LabelId).zip(&self.labels)
    }

    /// The number that the next label will get.
    pub fn label_count(&self) -> u32 {
        self.labels.len() as u32
    }

    /// Each procedure's instructions, in the order of their arrival.
    pub fn code(&self) -> &[(ProcedureId, Vec<Instruction>)] {
        &self.code
    }

    /// Adds a procedure with its labels, the first of which stands for its entry.
    ///
    /// The machine trusts code to be well typed, as the compiler's is: it checks no tag or slot.
    pub fn add_procedure(
        &mut self,
        id: ProcedureId,
        layout: ProcedureLayout,
        labels: Vec<LabelLayout>,
        mut code: Vec<Instruction>,
    ) {
        debug_assert_eq!(layout.labels.start, self.label_count());
        debug_assert!(stays_in_bounds(&mut code, &layout), "{}", layout.name);
        let index = id.0 as usize;
        if self.procedures.len() <= index {
            self.procedures.resize(index + 1, None);
        }
        self.procedures[index] = Some((layout, self.code.len()));
        self.labels.extend(labels);
        if self.is_interruptible {
            code = with_polls(code);
        }
        self.code.push((id, code));
    }

    pub(crate) fn method(&self, table: u32, constructors: &[u32]) -> Option<ProcedureId> {
        self.methods.get(table as usize)?.get(constructors).copied()
    }

    pub fn add_method(&mut self, table: u32, constructors: &[u32], procedure: ProcedureId) {
        let table = table as usize;
        if self.methods.len() <= table {
            self.methods.resize_with(table + 1, FxHashMap::default);
        }
        self.methods[table].insert(constructors.into(), procedure);
    }
}

/// Whether the code names only slots of its frame and instructions of its own, and ends.
fn stays_in_bounds(code: &mut [Instruction], layout: &ProcedureLayout) -> bool {
    let length = code.len();
    let mut sound = code
        .last()
        .is_some_and(|last| !last.opcode().falls_through());
    for instruction in code {
        instruction.parts(|part| {
            sound &= match part {
                Part::In(slot) => slot.0 < layout.frame_size,
                Part::Out(slot) => slot.0 < layout.frame_size,
                Part::Slot(slot) => slot.0 <= layout.frame_size,
                Part::Target(target) => (target.0 as usize) < length,
                _ => true,
            }
        });
    }
    sound
}
