//! Finds the instance for a method call: now if the types are known, or else through a table.

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::descriptors::{match_type, type_variables};
use super::emitter::Emitter;
use super::equality::{self, Comparison};
use super::{Lowerer, Unit};
use crate::link::TraceLevel;
use crate::lowered::{Callee, MethodTable, Operand, ProcedureNumber};
use crate::program::{InstanceId, Origin, ProcedureId, Type, TypeHead, TypeId};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Table {
    /// A method, as it is called from code at this level.
    Method(ProcedureId, TraceLevel),
    UserDefined(Comparison),
    TracedEquality,
}

#[derive(Default)]
pub(super) struct Methods {
    tables: IndexSet<Table, FxBuildHasher>,
    /// The arguments of instances, with equivalences expanded.
    instance_types: FxHashMap<InstanceId, Rc<[Type]>>,
}

impl Methods {
    fn callee(&mut self, table: Table, keys: &[Operand]) -> Callee {
        let table = MethodTable(self.tables.insert_full(table).0 as u32);
        Callee::Method {
            table,
            keys: keys.to_vec(),
        }
    }
}

/// The callee for a method whose class has these arguments, with these descriptors.
pub(super) fn callee(
    emitter: &mut Emitter,
    method: ProcedureId,
    types: &[Type],
    descriptors: &[Operand],
) -> Callee {
    match emitter.lowerer.implementation(method, types) {
        Some(found) => Callee::Procedure(emitter.lowerer.entry_point(found, emitter.level)),
        None => emitter
            .lowerer
            .methods
            .callee(Table::Method(method, emitter.level), descriptors),
    }
}

pub(super) fn user_defined_callee(
    lowerer: &mut Lowerer,
    comparison: Comparison,
    descriptor: Operand,
) -> Callee {
    lowerer
        .methods
        .callee(Table::UserDefined(comparison), &[descriptor])
}

pub(super) fn traced_equality_callee(lowerer: &mut Lowerer, descriptor: Operand) -> Callee {
    lowerer.methods.callee(Table::TracedEquality, &[descriptor])
}

impl Lowerer<'_> {
    /// What a table holds for these descriptors.
    pub(crate) fn find_method(
        &mut self,
        table: MethodTable,
        keys: &[u32],
    ) -> Option<ProcedureNumber> {
        let Table::Method(method, caller) = self.methods.tables[table.0 as usize] else {
            return None;
        };
        let describe = |&key: &u32| self.is_small_type(key).then(|| self.described_type(key));
        let types: Vec<Type> = keys.iter().map(describe).collect::<Option<_>>()?;
        let found = self.implementation(method, &types)?;
        Some(self.entry_point(found, caller))
    }

    /// The entries that a table needs. No descriptor can have a constructor that is not exported,
    /// so the instances for those are left out.
    pub(crate) fn table_entries(&mut self, table: MethodTable) -> Vec<(Vec<u32>, ProcedureNumber)> {
        let mut entries = Vec::new();
        match self.methods.tables[table.0 as usize] {
            Table::Method(method, caller) => {
                for (types, implementation) in self.implementations(method) {
                    if let Some(keys) = types
                        .iter()
                        .map(|applied| self.descriptors.find(applied))
                        .collect()
                    {
                        entries.push((keys, self.entry_point(implementation, caller)));
                    }
                }
            }
            Table::TracedEquality => return self.traced_equality_entries(),
            Table::UserDefined(comparison) => {
                for owner in self.descriptors.named.clone() {
                    let applied = self.general_type(owner);
                    if equality::has_user_equality(self.program, &applied) {
                        let keys = self.descriptors.find(&applied).into_iter().collect();
                        entries.push((keys, self.number(Unit::UserDefined(comparison, owner))));
                    }
                }
            }
        }
        entries
    }

    /// The type applied to its own parameters.
    pub(super) fn general_type(&self, id: TypeId) -> Type {
        let count = self.program.type_definition(id).parameters.len();
        Type::Applied(TypeHead::Named(id), type_variables(count).collect())
    }

    pub(super) fn instance_types(&mut self, id: InstanceId) -> Rc<[Type]> {
        let program = self.program;
        let expand = || {
            program
                .instance(id)
                .arguments
                .iter()
                .map(|argument| program.expand(argument))
                .collect()
        };
        Rc::clone(self.methods.instance_types.entry(id).or_insert_with(expand))
    }

    fn implementation(&mut self, method: ProcedureId, types: &[Type]) -> Option<ProcedureId> {
        if types.iter().any(|argument| argument.head().is_none()) {
            return None;
        }
        let fits = |patterns: &[Type]| {
            patterns
                .iter()
                .zip(types)
                .all(|(pattern, actual)| match_type(pattern, actual, &mut |_, _| {}))
        };
        Some(
            self.implementations(method)
                .into_iter()
                .find(|(patterns, _)| fits(patterns))?
                .1,
        )
    }

    fn implementations(&mut self, method: ProcedureId) -> Vec<(Rc<[Type]>, ProcedureId)> {
        let program = self.program;
        let Origin::Method(class) = program.predicate(method.predicate).origin else {
            return Vec::new();
        };
        let position = program
            .class(class)
            .methods
            .iter()
            .position(|&other| other == method.predicate);
        let implement = |instance: InstanceId| {
            let predicate = (*program.instance(instance).methods.get(position?)?)?;
            Some((
                self.instance_types(instance),
                ProcedureId {
                    predicate,
                    ..method
                },
            ))
        };
        program
            .instances_of(class)
            .into_iter()
            .filter_map(implement)
            .collect()
    }
}
