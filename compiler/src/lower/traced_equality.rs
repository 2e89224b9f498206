//! The events of a test of equality. In mdb, deep code calls a procedure `__Unify__` to compare two
//! values of a union that a traced module defines.

use std::rc::Rc;

use vm_machine::types::TypeConstructorId;

use super::calls::Argument;
use super::emitter::{Emitter, operands};
use super::equality::{self, Pair};
use super::{Lowerer, Unit, methods, names};
use crate::link::TraceLevel;
use crate::lowered::{
    Callee, Model, Procedure, ProcedureName, ProcedureNumber, Site, Trace, TypePattern,
    UserVariable,
};
use crate::program::{Determinism, Type, TypeHead, TypeId, TypeVariable};

/// Emits a test of equality, with events if the values' type asks for them.
pub(super) fn test(emitter: &mut Emitter, compared: &Type, pair: Pair) {
    let has_events = compared
        .head()
        .is_none_or(|head| emitter.lowerer.traced_union(head).is_some());
    // As in Mercury, trace counts leave these events out.
    let is_probed = emitter.lowerer.options.probes.is_some();
    if emitter.level != TraceLevel::Deep || !has_events || is_probed {
        return equality::compare(emitter, compared, pair);
    }
    let descriptor = emitter.descriptor(compared);
    let callee = match compared.head() {
        Some(TypeHead::Named(id)) => {
            Callee::Procedure(emitter.lowerer.number(Unit::TracedEquality(id)))
        }
        _ => methods::traced_equality_callee(emitter.lowerer, descriptor),
    };
    emitter.call(
        callee,
        vec![descriptor, pair.left, pair.right],
        Vec::new(),
        Determinism::Semidet,
    );
}

impl Lowerer<'_> {
    /// The type, if it is a union with cells and the ordinary equality, in a traced module.
    fn traced_union(&mut self, head: TypeHead) -> Option<TypeId> {
        let TypeHead::Named(id) = head else {
            return None;
        };
        let is_traced =
            self.module_level(self.program.type_definition(id).module) != TraceLevel::None;
        let has_events = is_traced
            && self.layout(id).union.cells > 0
            && !equality::has_user_equality(self.program, &self.general_type(id));
        has_events.then_some(id)
    }

    /// For every type constructor, the procedure that deep code compares its values with.
    pub(super) fn traced_equality_entries(&mut self) -> Vec<(Vec<u32>, ProcedureNumber)> {
        let Some(generic) = self.library_procedure("builtin", "unify", 2) else {
            return Vec::new();
        };
        let constructors = 0..self.types.constructors().len() as u32;
        let entry = |constructor| {
            let traced = self
                .descriptors
                .head(TypeConstructorId(constructor))
                .and_then(|head| self.traced_union(head));
            let unit = traced.map_or(
                Unit::Source(generic, TraceLevel::None),
                Unit::TracedEquality,
            );
            (vec![constructor], self.number(unit))
        };
        constructors.map(entry).collect()
    }
}

/// `builtin.unify` with interface events, under the name of one type.
pub(super) fn procedure(lowerer: &mut Lowerer, id: TypeId) -> Procedure {
    let program = lowerer.program;
    let definition = program.type_definition(id);
    let (file, line) = program.place(definition.span);
    let mut emitter = Emitter::new(lowerer, TraceLevel::None);
    let compared = Type::Variable(TypeVariable(0));
    let descriptor = emitter.bind_descriptor(&compared);
    let values = emitter.new_variables(2);
    let visible: Rc<[u32]> = Rc::new([0, 1]);
    emitter.site = Site {
        line,
        path: Some("".into()),
        visible: Some(Rc::clone(&visible)),
        inlined: None,
    };
    let arguments: Vec<_> = operands(&values)
        .into_iter()
        .map(|value| (Argument::In(value), Some(&compared)))
        .collect();
    emitter.call_library("builtin", "unify", &arguments);
    let variables = (1..).zip(&values).map(|(position, &var)| UserVariable {
        var,
        name: format!("HeadVar__{position}").into(),
        head_position: Some(position),
        source_number: position - 1,
        type_pattern: TypePattern::Variable(descriptor.0),
    });
    let trace = Trace {
        variables: variables.collect(),
        visible_at_call: Rc::clone(&visible),
        visible_at_exit: visible,
    };
    let name = ProcedureName {
        module: program.module(definition.module).name.as_str().into(),
        arity: definition.parameters.len() as u32,
        file,
        line,
        in_library: false,
        hidden: false,
        ..names::glue(
            &format!("__Unify__{}", definition.name),
            Determinism::Semidet,
        )
    };
    let inputs = [vec![descriptor], values].concat();
    Procedure {
        trace: Some(Box::new(trace)),
        ..emitter.finish(name, Model::Semidet, inputs, Vec::new())
    }
}
