//! Calls of predicates, methods and primitives, and closures made by currying.

use vm_machine::types::{Captured, ClosureLayout};

use super::descriptors::match_type;
use super::emitter::Emitter;
use super::{intrinsics, methods};
use crate::link::{LinkError, TraceLevel};
use crate::lowered::{Callee, Goal, Leaf, Operand, Var};
use crate::modes::{self, Role};
use crate::program::{
    Origin, PredicateId, ProcedureId, Program, Signature, Type, TypeHead, TypeVariable,
};

#[derive(Clone, Copy)]
pub(super) enum Argument {
    In(Operand),
    Out(Var),
}

impl Argument {
    pub(super) fn input(self) -> Option<Operand> {
        match self {
            Argument::In(operand) => Some(operand),
            Argument::Out(_) => None,
        }
    }

    pub(super) fn output(self) -> Option<Var> {
        match self {
            Argument::In(_) => None,
            Argument::Out(var) => Some(var),
        }
    }
}

pub(super) fn roles(program: &Program, id: ProcedureId) -> Vec<Role> {
    program
        .mode_declaration(id)
        .arguments
        .iter()
        .map(|mode| modes::role(program, mode))
        .collect()
}

/// The type variables whose descriptors the caller passes.
pub(super) fn universals(signature: &Signature) -> impl Iterator<Item = TypeVariable> {
    let all = (0..signature.variables.len() as u32).map(TypeVariable);
    all.filter(|variable| !signature.existentials.contains(variable))
}

impl<'p> Emitter<'_, 'p> {
    /// None after an error in the predicate's declaration.
    pub(super) fn signature(&mut self, id: PredicateId) -> Option<&'p Signature> {
        let signature = self.lowerer.program.predicate(id).signature.get();
        if signature.is_none() {
            self.lowerer.error.get_or_insert(LinkError::Reported);
        }
        signature
    }

    /// Calls a procedure, given a type for each of its type variables.
    pub(super) fn call_procedure(
        &mut self,
        id: ProcedureId,
        types: &[Type],
        arguments: &[Argument],
    ) {
        let program = self.lowerer.program;
        let Some(signature) = self.signature(id.predicate) else {
            return self.emit(Goal::fail());
        };
        let predicate = program.predicate(id.predicate);
        if let Some(name) = predicate.pragmas.primitive
            && !self.lowerer.profiles_primitive(self.level, name.as_str())
        {
            return intrinsics::primitive(
                self,
                name.as_str(),
                intrinsics::Use {
                    id,
                    signature,
                    types,
                    arguments,
                },
            );
        }
        let mut inputs: Vec<_> = universals(signature)
            .map(|variable| self.descriptor(&types[variable.index()]))
            .collect();
        // A traced method has events of its own, around those of the instance's.
        let has_events = self.forwarded != Some(id.predicate)
            && self.lowerer.trace_level(id.predicate, self.level) != TraceLevel::None;
        let callee = match predicate.origin {
            Origin::Method(class) if !has_events => {
                let count = program.class(class).parameters.len();
                methods::callee(self, id, &types[..count], &inputs[..count])
            }
            _ => Callee::Procedure(self.lowerer.entry_point(id, self.level)),
        };
        inputs.extend(arguments.iter().filter_map(|argument| argument.input()));
        let existentials = signature.existentials.iter();
        let mut outputs: Vec<_> = existentials
            .map(|variable| self.bind_descriptor(&types[variable.index()]))
            .collect();
        outputs.extend(arguments.iter().filter_map(|argument| argument.output()));
        self.call(callee, inputs, outputs, modes::determinism(program, id));
    }

    /// Calls a library predicate. Each argument comes with its type, if that binds a type variable.
    pub(super) fn call_library(
        &mut self,
        module: &str,
        name: &str,
        typed: &[(Argument, Option<&Type>)],
    ) {
        let id = self.lowerer.library_procedure(module, name, typed.len());
        let Some((id, signature)) = id.and_then(|id| Some((id, self.signature(id.predicate)?)))
        else {
            return self.emit(Goal::fail());
        };
        let mut types = vec![Type::constant(TypeHead::Void); signature.variables.len()];
        for (declared, (_, actual)) in signature.arguments.iter().zip(typed) {
            if let Some(actual) = actual {
                match_type(declared, actual, &mut |variable, found| {
                    types[variable.index()] = found.clone()
                });
            }
        }
        let arguments: Vec<_> = typed.iter().map(|&(argument, _)| argument).collect();
        self.call_procedure(id, &types, &arguments);
    }

    /// Throws a `software_error`.
    pub(super) fn runtime_error(&mut self, message: &str) {
        let message = self.lowerer.statics.string(message).into();
        self.call_library(
            "private_builtin",
            "runtime_error",
            &[(Argument::In(message), None)],
        );
    }

    /// A procedure's inputs start with its descriptors and first arguments, so it needs no wrapper.
    pub(super) fn curry(
        &mut self,
        closure: Var,
        id: ProcedureId,
        types: &[Type],
        arguments: Vec<Operand>,
    ) {
        let Some(signature) = self.signature(id.predicate) else {
            return self.emit(Goal::fail());
        };
        let mut captured: Vec<_> = universals(signature)
            .map(|variable| self.descriptor(&types[variable.index()]))
            .collect();
        let procedure = self.lowerer.entry_point(id, self.level);
        let layout = self.curried_layout(id.predicate, signature);
        self.lowerer.closure_layouts.push((procedure, layout));
        captured.extend(arguments);
        self.leaf(Leaf::Closure {
            closure,
            procedure,
            captured,
        });
    }

    fn curried_layout(&mut self, id: PredicateId, signature: &Signature) -> ClosureLayout {
        let program = self.lowerer.program;
        let predicate = program.predicate(id);
        let descriptors = universals(signature).map(|variable| Captured::Descriptor(variable.0));
        let values = signature.arguments.iter().map(|declared| {
            Captured::Value(
                self.lowerer
                    .pattern(&program.expand(declared), &mut |variable| Some(variable.0)),
            )
        });
        ClosureLayout {
            module: program.module(predicate.module).name.to_string(),
            name: predicate.name.to_string(),
            captured: descriptors.chain(values).collect(),
        }
    }
}
