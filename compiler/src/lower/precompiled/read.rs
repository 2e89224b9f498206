//! Takes procedures from the precompiled library, and renumbers what they name.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_grammar::Symbol;
use vm_machine::types::{Captured, ClosureLayout, TypePattern};

use super::{Heading, Key, Layout, Library, Record, TypeTerm, builtin_heads, determinism_named};
use crate::declare;
use crate::link::TraceLevel;
use crate::lower::{Lowerer, Unit, model_of};
use crate::lowered::{
    Callee, Constant, Goal, GoalKind, Leaf, Operand, Procedure, ProcedureName, ProcedureNumber,
    Selector, Static, StaticId,
};
use crate::program::{ProcedureId, Program, Type, TypeHead, TypeVariable};

#[derive(Default)]
pub(in crate::lower) struct Precompiled {
    library: Library<'static>,
    /// The answers of `find` so far.
    found: FxHashMap<ProcedureId, Option<u32>>,
    /// What each descriptor of the library has become.
    descriptors: FxHashMap<u32, u32>,
}

impl Precompiled {
    /// An empty one, if `VM_LIBRARY` replaces the sources that the bytes were made from.
    pub(in crate::lower) fn new(bytes: &'static [u8]) -> Self {
        let library = postcard::from_bytes(bytes).ok();
        Precompiled {
            library: library
                .filter(|_| vm_stdlib::is_embedded())
                .unwrap_or_default(),
            ..Precompiled::default()
        }
    }

    /// The index of the procedure's record, if it has one.
    pub(in crate::lower) fn find(&mut self, program: &Program, id: ProcedureId) -> Option<u32> {
        let module = program.module(program.predicate(id.predicate).module);
        if !module.is_library || !super::has_key(program, id) {
            return None;
        }
        let search = || self.library.keys.find(&Key::of(program, id));
        *self.found.entry(id).or_insert_with(search)
    }

    pub(in crate::lower) fn inlining_wish(&self, index: u32) -> Option<bool> {
        match self.library.headings.get(index) {
            Heading::Lowered { inlining_wish } => inlining_wish,
            Heading::Source(_) | Heading::Absent => None,
        }
    }
}

impl Lowerer<'_> {
    pub(in crate::lower) fn precompiled_procedure(&mut self, index: u32) -> Procedure {
        let record: Option<Record<'static>> = self.precompiled.library.records.get(index);
        let mut record = record.expect("its heading says that it has a record");
        self.renumber(&mut record.body);
        Procedure {
            name: Rc::new(ProcedureName {
                is_function: record.is_function,
                module: record.module.into(),
                name: record.name.into(),
                arity: record.arity,
                mode: record.mode,
                determinism: record.determinism,
                file: record.file.into(),
                line: record.line,
                in_library: true,
                hidden: record.hidden,
            }),
            model: model_of(determinism_named(record.determinism)),
            inputs: record.inputs,
            outputs: record.outputs,
            variable_count: record.variable_count,
            body: record.body,
            trace: None,
        }
    }

    fn renumber(&mut self, goal: &mut Goal) {
        match &mut goal.kind {
            GoalKind::Leaf(leaf) => self.renumber_leaf(leaf),
            GoalKind::Switch(switch) => {
                self.renumber_operand(&mut switch.value);
                for selector in switch.cases.iter_mut().flat_map(|case| &mut case.selectors) {
                    if let Selector::String(text) = selector {
                        *text = self.own_string(*text);
                    }
                }
            }
            _ => {}
        }
        goal.subgoals_mut(|part| self.renumber(part));
    }

    fn renumber_leaf(&mut self, leaf: &mut Leaf) {
        leaf.inputs_mut(|operand| self.renumber_operand(operand));
        match leaf {
            Leaf::Call(call) => {
                if let Callee::Procedure(procedure) = &mut call.callee {
                    *procedure = self.own_procedure(*procedure);
                }
            }
            Leaf::Closure { procedure, .. } => {
                let layout = self.own_layout(*procedure);
                *procedure = self.own_procedure(*procedure);
                self.closure_layouts.push((*procedure, layout));
            }
            Leaf::MakeType { constructor, .. } => {
                let term = self.precompiled.library.constructors.get(*constructor);
                let TypePattern::Apply(own, _) = self.own_pattern(&term) else {
                    unreachable!("a type that is made at run time has arguments")
                };
                *constructor = own.0;
            }
            _ => {}
        }
    }

    fn renumber_operand(&mut self, operand: &mut Operand) {
        match operand {
            Operand::Constant(Constant::Static(text)) => *text = self.own_string(*text),
            Operand::Constant(Constant::Type(descriptor)) => {
                *descriptor = self.own_descriptor(*descriptor);
            }
            _ => {}
        }
    }

    fn own_string(&mut self, id: StaticId) -> StaticId {
        let text: &str = self.precompiled.library.strings.get(id.0);
        self.statics.intern(Static::String(text.into()))
    }

    fn own_procedure(&mut self, number: ProcedureNumber) -> ProcedureNumber {
        match self.precompiled.library.headings.get(number.0) {
            Heading::Lowered { .. } => self.number(Unit::Precompiled(number.0)),
            Heading::Source(key) => {
                let id = find_source(self.program, key).expect("the library is the same");
                self.entry_point(id, TraceLevel::None)
            }
            Heading::Absent => unreachable!("no record names such a procedure"),
        }
    }

    fn own_descriptor(&mut self, descriptor: u32) -> u32 {
        if let Some(&known) = self.precompiled.descriptors.get(&descriptor) {
            return known;
        }
        let term = self.precompiled.library.descriptors.get(descriptor);
        let own = self.descriptor(&resolve(self.program, &term));
        self.precompiled.descriptors.insert(descriptor, own);
        own
    }

    fn own_pattern(&mut self, term: &TypeTerm) -> TypePattern {
        self.pattern(&resolve(self.program, term), &mut |variable| {
            Some(variable.0)
        })
    }

    fn own_layout(&mut self, procedure: ProcedureNumber) -> ClosureLayout {
        let layout: Layout = self.precompiled.library.layouts.get(procedure.0);
        let descriptors = layout.descriptors.into_iter().map(Captured::Descriptor);
        let values = layout.values.iter().map(|term| self.own_pattern(term));
        ClosureLayout {
            module: layout.module.into(),
            name: layout.name.into(),
            captured: descriptors.chain(values.map(Captured::Value)).collect(),
        }
    }
}

fn find_source(program: &Program, key: Key) -> Option<ProcedureId> {
    let module = declare::library_module(program, key.module)?;
    let named = declare::predicates_named(program, module, Symbol::new(key.name));
    let mode = key.mode;
    let mut procedures = named
        .iter()
        .map(|&predicate| ProcedureId { predicate, mode });
    procedures.find(|&id| Key::of(program, id) == key)
}

fn resolve(program: &Program, term: &TypeTerm) -> Type {
    let (head, arguments) = match term {
        TypeTerm::Variable(variable) => return Type::Variable(TypeVariable(*variable)),
        TypeTerm::Builtin(position, arguments) => (builtin_heads().nth(*position), arguments),
        TypeTerm::Named {
            module,
            name,
            arguments,
        } => {
            let id = program.library_type(module, name, arguments.len());
            (id.map(TypeHead::Named), arguments)
        }
    };
    let arguments = arguments.iter().map(|argument| resolve(program, argument));
    Type::Applied(head.expect("the library is the same"), arguments.collect())
}
