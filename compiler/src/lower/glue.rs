//! The heads and bodies of procedures that have no clauses.

use super::calls::{self, Argument};
use super::descriptors::type_variables;
use super::emitter::{Emitter, operands};
use super::{Lowerer, Unit, model_of, names};
use crate::goal::{Body, Call, Goal, GoalKind, VariableName, Variables};
use crate::link::TraceLevel;
use crate::lowered::{Callee, Model, Operand, Procedure, Var};
use crate::modes::{self, Role};
use crate::program::{
    Determinism, Origin, PredicateId, ProcedureId, Program, Signature, Type, TypeVariable,
};

/// Binds the descriptors that the procedure is given, and returns the variables that it gets them in.
pub(super) fn receive_descriptors(
    emitter: &mut Emitter,
    id: PredicateId,
    signature: &Signature,
) -> Vec<Var> {
    let program = emitter.lowerer.program;
    let (mut inputs, mut first_own) = (Vec::new(), TypeVariable(0));
    if let Origin::InstanceMethod { instance, .. } = program.predicate(id).origin
        && emitter.level == TraceLevel::None
    {
        first_own = TypeVariable(program.instance(instance).variables.len() as u32);
        for argument in emitter.lowerer.instance_types(instance).iter() {
            let descriptor = emitter.new_variable();
            emitter.take_apart(descriptor, argument);
            inputs.push(descriptor);
        }
    }
    let own = calls::universals(signature).filter(|&variable| variable >= first_own);
    inputs.extend(own.map(|variable| emitter.bind_descriptor(&Type::Variable(variable))));
    inputs
}

/// The head of a procedure, with the descriptors.
pub(super) struct Head {
    pub(super) inputs: Vec<Var>,
    pub(super) outputs: Vec<Var>,
}

impl Head {
    pub(super) fn new(emitter: &mut Emitter, id: ProcedureId, signature: &Signature) -> Head {
        let mut inputs = receive_descriptors(emitter, id.predicate, signature);
        let mut outputs = emitter.new_variables(signature.existentials.len());
        for role in calls::roles(emitter.lowerer.program, id) {
            let side = if role == Role::Out {
                &mut outputs
            } else {
                &mut inputs
            };
            side.push(emitter.new_variable());
        }
        Head { inputs, outputs }
    }
}

/// A body for a method or a primitive: the call that a caller would make in line.
pub(super) fn forwarding_body(program: &Program, id: ProcedureId, signature: &Signature) -> Body {
    let predicate = program.predicate(id.predicate);
    let mut variables = Variables::default();
    let add = |(position, declared)| {
        variables.add_typed(
            VariableName::Head(position),
            predicate.span,
            program.expand(declared),
        )
    };
    let head: Vec<_> = (1..).zip(&signature.arguments).map(add).collect();
    let types = type_variables(signature.variables.len()).collect();
    let call = Call {
        predicate: id.predicate,
        mode: Some(id.mode),
        arguments: head.clone(),
        types,
    };
    let goal = Goal {
        determinism: modes::determinism(program, id),
        nonlocals: head.clone(),
        ..Goal::new(GoalKind::Call(call), predicate.span)
    };
    let existential_types = signature
        .existentials
        .iter()
        .copied()
        .map(Type::Variable)
        .collect();
    Body {
        variables,
        head,
        type_variables: signature.variables.clone(),
        existential_types,
        goal,
    }
}

/// A traced instance method needs its own descriptors by its call event, so this makes them for it.
pub(super) fn instance_entry(
    lowerer: &mut Lowerer,
    id: ProcedureId,
    level: TraceLevel,
) -> Procedure {
    let determinism = modes::determinism(lowerer.program, id);
    let mut emitter = Emitter::new(lowerer, TraceLevel::None);
    let missing = Signature::default();
    let signature = emitter.signature(id.predicate).unwrap_or(&missing);
    let Head { inputs, outputs } = Head::new(&mut emitter, id, signature);
    let value_count = signature.arguments.len() + signature.existentials.len() - outputs.len();
    let mut passed: Vec<_> = calls::universals(signature)
        .map(|variable| emitter.descriptor(&Type::Variable(variable)))
        .collect();
    passed.extend(operands(&inputs[inputs.len() - value_count..]));
    let method = emitter.lowerer.number(Unit::Source(id, level));
    emitter.call(
        Callee::Procedure(method),
        passed,
        outputs.clone(),
        determinism,
    );
    emitter.finish(
        names::glue("instance", determinism),
        model_of(determinism),
        inputs,
        outputs,
    )
}

pub(super) fn start(lowerer: &mut Lowerer, main: PredicateId) -> Procedure {
    let program = lowerer.program;
    let mut emitter = Emitter::new(lowerer, TraceLevel::Deep);
    for predicate in program
        .initialisers()
        .into_iter()
        .chain([main])
        .chain(program.finalisers())
    {
        let io = [
            Argument::In(Operand::NOTHING),
            Argument::Out(emitter.new_variable()),
        ];
        let arguments = if program.predicate(predicate).argument_count == 0 {
            &[][..]
        } else {
            &io
        };
        emitter.call_procedure(ProcedureId { predicate, mode: 0 }, &[], arguments);
    }
    emitter.finish(
        names::glue("start", Determinism::Det),
        Model::Det,
        Vec::new(),
        Vec::new(),
    )
}

pub(super) fn exception_reporter(lowerer: &mut Lowerer) -> Procedure {
    let mut emitter = Emitter::new(lowerer, TraceLevel::None);
    let (exception, io) = (emitter.new_variable(), emitter.new_variable());
    let arguments = [
        Argument::In(exception.into()),
        Argument::In(Operand::NOTHING),
        Argument::Out(io),
    ];
    emitter.call_library(
        "exception",
        "report_uncaught_exception",
        &arguments.map(|argument| (argument, None)),
    );
    emitter.finish(
        names::glue("report", Determinism::Det),
        Model::Det,
        vec![exception],
        Vec::new(),
    )
}
