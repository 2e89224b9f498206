//! Lowers the whole library, and serialises the procedures that can do without their source.

use rustc_hash::{FxHashMap, FxHashSet};
use vm_machine::types::{self as table, Captured, ClosureLayout, TypeConstructorId};

use super::shelf::{Stock, serialise};
use super::{Heading, Key, Layout, Library, Record, TypeTerm, builtin_heads, has_key};
use crate::goal::{self, Functor, GoalKind, Unification, Value};
use crate::link::{LinkOptions, TraceLevel};
use crate::lower::{Lowerer, Unit, tabling};
use crate::lowered::{Callee, Leaf, Procedure, ProcedureNumber, Static};
use crate::modes;
use crate::program::{ModuleId, Options, ProcedureId, Program, TypeHead};

/// The bytes for [`Options::precompiled_library`]. There are none if the library has errors, which
/// are then reported as they are reached, or if `VM_LIBRARY` replaces it.
pub fn precompile_library() -> Vec<u8> {
    let program = match Program::new(Options::default()) {
        Ok(program) if vm_stdlib::is_embedded() => program,
        _ => return Vec::new(),
    };
    let modules = vm_stdlib::module_names().filter_map(|name| program.load_library_module(name));
    let modules: Vec<_> = modules.collect();
    let mut lowerer = Lowerer::new(&program, LinkOptions::default());
    let mut lowered = FxHashSet::default();
    for id in candidates(&program, modules) {
        let number = lowerer.entry_point(id, TraceLevel::None);
        let mut group = Vec::new();
        if lowerer.generic_comparison(number).is_none() && lowerer.gather(number, &mut group) {
            lowered.extend(group);
        }
    }
    match program.error_count() == 0 && lowerer.error.is_none() {
        true => lowerer.serialised(&lowered),
        false => Vec::new(),
    }
}

/// Checking a procedure also reads the modules that hold the initialisers and the instances which
/// it needs. So a procedure that may need either must keep to its source.
fn candidates(program: &Program, mut modules: Vec<ModuleId>) -> Vec<ProcedureId> {
    for predicate in program
        .initialisers()
        .into_iter()
        .chain(program.finalisers())
    {
        modules.retain(|&module| module != program.predicate(predicate).module);
    }
    let predicates = modules
        .into_iter()
        .flat_map(|module| program.predicates_of(module));
    let procedures = predicates.flat_map(|predicate| {
        let modes = 0..program.predicate(predicate).modes.len() as u32;
        modes.map(move |mode| ProcedureId { predicate, mode })
    });
    let is_candidate = |&id: &ProcedureId| {
        has_key(program, id)
            && tabling::method(program, id).is_none()
            && !modes::checked(program, id).is_some_and(|body| uses_classes(program, &body.goal))
    };
    procedures.filter(is_candidate).collect()
}

fn uses_classes(program: &Program, goal: &goal::Goal) -> bool {
    let is_constrained = |call: &goal::Call| {
        let signature = program.predicate(call.predicate).signature.get();
        signature.is_none_or(|signature| {
            !signature.constraints.is_empty() || !signature.existential_constraints.is_empty()
        })
    };
    let mut found = match &goal.kind {
        GoalKind::Call(call) => is_constrained(call),
        GoalKind::Unify(Unification { value, .. }) => match value {
            Value::Closure(call) => is_constrained(call),
            Value::Functor {
                functor: Functor::Constructor(id),
                ..
            } => !program.constructor(*id).constraints.is_empty(),
            _ => false,
        },
        _ => false,
    };
    goal.for_each_child(&mut |child| found = found || uses_classes(program, child));
    found
}

impl Lowerer<'_> {
    /// Adds the procedure and its lambdas to `group`. False if they name one that has no key.
    fn gather(&mut self, number: ProcedureNumber, group: &mut Vec<ProcedureNumber>) -> bool {
        group.push(number);
        let mut named = Vec::new();
        self.procedure(number).body.leaves(&mut |leaf| match leaf {
            Leaf::Closure { procedure, .. } => named.push(Some(*procedure)),
            Leaf::Call(call) => match call.callee {
                Callee::Procedure(procedure) => named.push(Some(procedure)),
                Callee::Method { .. } => named.push(None),
                Callee::Closure(_) => {}
            },
            _ => {}
        });
        named.into_iter().all(|named| match named {
            Some(lambda) if self.entry(lambda).unit.is_none() => self.gather(lambda, group),
            Some(other) => self.key(other).is_some(),
            None => false,
        })
    }

    fn key(&self, number: ProcedureNumber) -> Option<Key<'static>> {
        match self.entry(number).unit? {
            Unit::Source(id, _) if has_key(self.program, id) => Some(Key::of(self.program, id)),
            _ => None,
        }
    }

    fn serialised(&self, lowered: &FxHashSet<ProcedureNumber>) -> Vec<u8> {
        let numbers = || (0..self.entries.len() as u32).map(ProcedureNumber);
        let key = |&number: &ProcedureNumber| Some((self.key(number)?, number.0));
        let mut keys: Vec<_> = lowered.iter().filter_map(key).collect();
        keys.sort_unstable();
        let heading = |number| match lowered.contains(&number) {
            true => Heading::Lowered {
                inlining_wish: self.inlining_wish(number),
            },
            false => self.key(number).map_or(Heading::Absent, Heading::Source),
        };
        let record = |number| {
            let procedure = self.entry(number).procedure.as_deref();
            procedure.filter(|_| lowered.contains(&number)).map(record)
        };
        let layouts: FxHashMap<_, _> = self.closure_layouts.iter().cloned().collect();
        let layout = |number| layouts.get(&number).map(|layout| self.layout_terms(layout));
        let strings = self.statics.iter().map(|data| match data {
            Static::String(text) => &**text,
            _ => unreachable!("only the optimiser makes other static data"),
        });
        let descriptors = (0..self.types.descriptor_count()).map(table::TypeId);
        let constructors = (0..self.types.constructors().len() as u32).map(TypeConstructorId);
        serialise(&Library {
            keys: Stock::from_iter(keys).shelf(),
            headings: Stock::from_iter(numbers().map(heading)).shelf(),
            records: Stock::from_iter(numbers().map(record)).shelf(),
            layouts: Stock::from_iter(numbers().map(|each| layout(each).unwrap_or_default()))
                .shelf(),
            strings: Stock::from_iter(strings).shelf(),
            descriptors: Stock::from_iter(descriptors.map(|each| self.descriptor_term(each)))
                .shelf(),
            constructors: Stock::from_iter(constructors.map(|each| self.general_term(each)))
                .shelf(),
        })
    }

    fn layout_terms<'a>(&self, layout: &'a ClosureLayout) -> Layout<'a> {
        let (mut descriptors, mut values) = (Vec::new(), Vec::new());
        for captured in &layout.captured {
            match captured {
                Captured::Descriptor(variable) => descriptors.push(*variable),
                Captured::Value(pattern) => values.push(self.pattern_term(pattern)),
            }
        }
        Layout {
            module: &layout.module,
            name: &layout.name,
            descriptors,
            values,
        }
    }

    fn pattern_term(&self, pattern: &table::TypePattern) -> TypeTerm<'static> {
        match pattern {
            table::TypePattern::Known(descriptor) => self.descriptor_term(*descriptor),
            table::TypePattern::Variable(variable) => TypeTerm::Variable(*variable),
            table::TypePattern::Apply(constructor, parts) => self.applied_term(
                *constructor,
                parts.iter().map(|part| self.pattern_term(part)),
            ),
        }
    }

    fn descriptor_term(&self, descriptor: table::TypeId) -> TypeTerm<'static> {
        let arguments = self.types.arguments(descriptor).iter();
        let arguments = arguments.map(|&argument| self.descriptor_term(argument));
        self.applied_term(self.types.constructor_of(descriptor), arguments)
    }

    fn general_term(&self, constructor: TypeConstructorId) -> TypeTerm<'static> {
        let arity = self.types.constructor(constructor).arity as u32;
        self.applied_term(constructor, (0..arity).map(TypeTerm::Variable))
    }

    fn applied_term(
        &self,
        constructor: TypeConstructorId,
        arguments: impl Iterator<Item = TypeTerm<'static>>,
    ) -> TypeTerm<'static> {
        let arguments = arguments.collect();
        // Code names no constructor that the lowerer has not declared, but for `void`.
        match self.descriptors.head(constructor).unwrap_or(TypeHead::Void) {
            TypeHead::Named(id) => {
                let definition = self.program.type_definition(id);
                TypeTerm::Named {
                    module: self.program.module(definition.module).name.as_str(),
                    name: definition.name.as_str(),
                    arguments,
                }
            }
            head => {
                let position = builtin_heads().position(|other| other == head);
                TypeTerm::Builtin(position.expect("all other heads are listed"), arguments)
            }
        }
    }
}

fn record(procedure: &Procedure) -> Record<'_> {
    let name = &procedure.name;
    Record {
        module: &name.module,
        name: &name.name,
        is_function: name.is_function,
        arity: name.arity,
        mode: name.mode,
        determinism: name.determinism,
        file: &name.file,
        line: name.line,
        hidden: name.hidden,
        inputs: procedure.inputs.clone(),
        outputs: procedure.outputs.clone(),
        variable_count: procedure.variable_count,
        body: procedure.body.clone(),
    }
}
