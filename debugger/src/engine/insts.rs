//! The inst of a value, found by looking at the closures and the unfilled fields in it.
//!
//! A `ground` function is called as `func(in) = out is det`. So a value that holds any other
//! function must never be given to a goal as `ground`.

use rustc_hash::{FxHashMap, FxHashSet};
use vm_compiler::program::{
    BoundFunctor, FunctorName, Inst, Program, Type, TypeBody, TypeHead, Uniqueness,
};
use vm_grammar::Symbol;
use vm_machine::bytecode::ProcedureId;
use vm_machine::heap::Word;
use vm_machine::types::{TypeId, Types};
use vm_machine::values::{Value, View};

use super::{Engine, closures};

const GROUND: Inst = Inst::Ground(Uniqueness::Shared);
/// An inst spells out at most so many of the cells that lead to closures.
const MOST_CELLS: usize = 2000;

/// `None` if the value has no inst that can be told, and may not pass for `ground`.
pub fn of_value(engine: &mut Engine, value: Value) -> Option<Inst> {
    let mut survey = Survey {
        engine,
        has_closures: FxHashMap::default(),
        cells_left: MOST_CELLS,
    };
    let exact = survey.exact(value);
    exact.or_else(|| survey.passes_for_ground(value).then_some(GROUND))
}

/// Whether some field in the value has yet to be filled. Nothing may read such a field.
pub fn has_hole(types: &Types, root: Value) -> bool {
    let (mut pending, mut forks) = (vec![root], FxHashSet::default());
    while let Some(value) = pending.pop() {
        let before = pending.len();
        for part in value.arguments(types).iter() {
            if part.word() == Word::HOLE {
                return true;
            }
            pending.extend((!part.arguments(types).is_empty()).then_some(part));
        }
        // Shared subterms could make the paths exponentially many.
        if pending.len() > before + 1 && !forks.insert((value.word().0, value.descriptor())) {
            pending.truncate(before);
        }
    }
    false
}

struct Survey<'e, 'p> {
    engine: &'e mut Engine<'p>,
    /// Whether a value of the type may hold a closure.
    has_closures: FxHashMap<TypeId, bool>,
    cells_left: usize,
}

enum Cell {
    /// One that holds no closure.
    Plain,
    Closure(ProcedureId),
    /// An array has no functor that an inst could name.
    Compound(Option<Symbol>, Vec<Value>),
}

impl Survey<'_, '_> {
    fn exact(&mut self, value: Value) -> Option<Inst> {
        let (name, arguments) = match self.open(value) {
            Cell::Plain => return Some(GROUND),
            Cell::Closure(procedure) => return self.of_closure(value, procedure),
            Cell::Compound(None, _) => return self.passes_for_ground(value).then_some(GROUND),
            Cell::Compound(Some(name), arguments) => (FunctorName::Name(name), arguments),
        };
        self.cells_left = self.cells_left.checked_sub(1)?;
        let arguments = arguments.into_iter().map(|argument| self.exact(argument));
        let arguments: Vec<Inst> = arguments.collect::<Option<_>>()?;
        let functor = BoundFunctor { name, arguments };
        Some(Inst::Bound(Uniqueness::Shared, [functor].into()))
    }

    fn passes_for_ground(&mut self, root: Value) -> bool {
        let (mut pending, mut seen) = (vec![root], FxHashSet::default());
        let mut procedures = FxHashSet::default();
        while let Some(value) = pending.pop() {
            match self.open(value) {
                Cell::Closure(procedure) if procedures.insert((procedure, value.descriptor())) => {
                    let is_function = self
                        .engine
                        .executable()
                        .procedure(procedure)
                        .name
                        .is_function;
                    if is_function && self.of_closure(value, procedure) != Some(GROUND) {
                        return false;
                    }
                }
                Cell::Compound(_, parts) if seen.insert((value.word().0, value.descriptor())) => {
                    pending.extend(parts);
                }
                _ => {}
            }
        }
        true
    }

    fn of_closure(&self, value: Value, procedure: ProcedureId) -> Option<Inst> {
        let engine = &*self.engine;
        let arity = engine
            .machine()
            .runtime()
            .types
            .arguments(value.descriptor())
            .len();
        let name = &engine.executable().procedure(procedure).name;
        match closures::inst(engine, procedure, arity) {
            Some(inst) if !closures::is_standard_function(&inst) => Some(inst),
            Some(_) => Some(GROUND),
            // A `ground` predicate cannot be called. The library's lambdas run no function backwards.
            None => (!name.is_function || (name.in_library && name.determinism == "det"))
                .then_some(GROUND),
        }
    }

    fn open(&mut self, value: Value) -> Cell {
        let engine = &mut *self.engine;
        let entry = self.has_closures.entry(value.descriptor());
        if !*entry.or_insert_with(|| may_hold_closure(engine.program(), &engine.type_of(value))) {
            return Cell::Plain;
        }
        let (name, arguments) = match value.view(&engine.machine().runtime().types) {
            View::Closure { procedure, .. } => return Cell::Closure(ProcedureId(procedure)),
            View::Constructor {
                constructor,
                arguments,
                ..
            } => (Some(&*constructor.name), arguments),
            View::Tuple(arguments) => (Some("{}"), arguments),
            View::Array(elements) => (None, elements),
            _ => return Cell::Plain,
        };
        Cell::Compound(name.map(Symbol::new), arguments.iter().collect())
    }
}

/// What has an existential type is left out: no goal can call it without passing it as `ground`.
fn may_hold_closure(program: &Program, root: &Type) -> bool {
    let (mut pending, mut seen) = (vec![root], FxHashSet::default());
    while let Some(next) = pending.pop() {
        pending.extend(next.arguments());
        match next.head() {
            Some(TypeHead::Predicate(_) | TypeHead::Function(_)) => return true,
            Some(TypeHead::Named(id)) if seen.insert(id) => {
                let definition = program.type_definition(id);
                if let TypeBody::Equivalence(meaning) = &definition.body {
                    pending.push(meaning);
                }
                let fields = definition
                    .constructors()
                    .iter()
                    .flat_map(|each| &each.fields);
                pending.extend(fields.map(|field| &field.field_type));
            }
            _ => {}
        }
    }
    false
}
