//! Tabled procedures. A wrapper gives `table_builtin` the inputs as a key, and a closure that
//! computes the outputs as one answer.

use super::calls::Argument;
use super::emitter::{Emitter, operands};
use super::glue::Head;
use super::layout::TUPLE_TAG;
use super::{Lowerer, Unit, model_of, names};
use crate::link::TraceLevel;
use crate::lowered::{Callee, Goal, Leaf, Model, Operand, Procedure, ProcedureName, Var};
use crate::modes;
use crate::program::{
    Determinism, PredicateId, ProcedureId, Program, Signature, Tabling, Type, TypeHead,
};
use vm_grammar::IntegerType;

pub(super) fn method(program: &Program, id: ProcedureId) -> Option<Tabling> {
    let mut pragmas = program.predicate(id.predicate).pragmas.tabling.iter();
    Some(
        pragmas
            .find(|(mode, _)| mode.is_none_or(|mode| mode == id.mode))?
            .1,
    )
}

impl Lowerer<'_> {
    pub(crate) fn table_of(&mut self, id: ProcedureId) -> Option<(Tabling, u64)> {
        Some((method(self.program, id)?, self.table_global(id)))
    }

    /// The global that holds the procedure's table. The even ones are for mutables.
    fn table_global(&mut self, id: ProcedureId) -> u64 {
        2 * self.tabled.insert_full(id).0 as u64 + 1
    }
}

fn slot(lowerer: &mut Lowerer, id: ProcedureId) -> Argument {
    Argument::In(Operand::word(lowerer.table_global(id)))
}

pub(super) fn reset(emitter: &mut Emitter, predicate: PredicateId) {
    for mode in 0..emitter.lowerer.program.predicate(predicate).modes.len() as u32 {
        let slot = slot(emitter.lowerer, ProcedureId { predicate, mode });
        let arguments = [
            slot,
            Argument::In(Operand::NOTHING),
            Argument::Out(emitter.new_variable()),
        ];
        emitter.call_library(
            "table_builtin",
            "reset_table",
            &arguments.map(|argument| (argument, None)),
        );
    }
}

/// The predicate of `table_builtin` that does the work, and the model of the closure that it takes.
fn driver(tabling: Option<Tabling>, model: Model) -> (String, Model) {
    let suffix = match model {
        Model::Det => "det",
        Model::Semidet => "semidet",
        Model::Nondet => "nondet",
    };
    match tabling {
        Some(Tabling::MinimalModel) => ("minimal_model".into(), Model::Nondet),
        Some(Tabling::LoopCheck) => (format!("loop_check_{suffix}"), model),
        _ => (format!("memo_{suffix}"), model),
    }
}

pub(super) fn wrapper(lowerer: &mut Lowerer, id: ProcedureId, level: TraceLevel) -> Procedure {
    let program = lowerer.program;
    let (name, determinism) = (
        names::procedure(program, id),
        modes::determinism(program, id),
    );
    let (driver, closure_model) = driver(method(program, id), model_of(determinism));
    let mut emitter = Emitter::new(lowerer, TraceLevel::None);
    let missing = Signature::default();
    let signature = emitter.signature(id.predicate).unwrap_or(&missing);
    let head = Head::new(&mut emitter, id, signature);
    let outputs = [
        emitter.new_variables(signature.existentials.len()),
        head.outputs.clone(),
    ]
    .concat();
    let [key_type, answer_type] = tuple_types(
        program,
        signature,
        &head,
        [head.inputs.len(), outputs.len()],
    );

    let (key, closure, answer) = (
        emitter.new_variable(),
        emitter.new_variable(),
        emitter.new_variable(),
    );
    build_tuple(&mut emitter, key, &head.inputs);
    let inner = Callee::Procedure(emitter.lowerer.number(Unit::Source(id, level)));
    let compute = computation(
        emitter.lowerer,
        inner,
        [head.inputs.len(), outputs.len()],
        determinism,
        closure_model,
    );
    let procedure = emitter.lowerer.add(compute);
    emitter.leaf(Leaf::Closure {
        closure,
        procedure,
        captured: operands(&head.inputs),
    });
    let arguments = [
        (slot(emitter.lowerer, id), None),
        (
            Argument::In(
                emitter
                    .lowerer
                    .statics
                    .string(&names::for_message(&name))
                    .into(),
            ),
            None,
        ),
        (Argument::In(key.into()), Some(&key_type)),
        (Argument::In(closure.into()), None),
        (Argument::Out(answer), Some(&answer_type)),
    ];
    emitter.call_library("table_builtin", &driver, &arguments);
    emitter.read(answer.into(), TUPLE_TAG, &outputs);
    emitter.finish(
        ProcedureName {
            hidden: true,
            ..name
        },
        model_of(determinism),
        head.inputs,
        outputs,
    )
}

/// The types of the key and of the answer. Descriptors count as integers, and the I/O state as a
/// tuple with nothing to compare.
fn tuple_types(
    program: &Program,
    signature: &Signature,
    head: &Head,
    sizes: [usize; 2],
) -> [Type; 2] {
    let io_state = program.library_type("io", "state", 0).map(TypeHead::Named);
    [(false, sizes[0]), (true, sizes[1])].map(|(is_output, size)| {
        let arguments = head.arguments.iter().zip(&signature.arguments);
        let chosen = arguments.filter(|(argument, _)| argument.output().is_some() == is_output);
        let types: Vec<Type> = chosen
            .map(|(_, declared)| program.expand(declared))
            .map(|field| {
                if field.head().is_some() && field.head() == io_state {
                    Type::constant(TypeHead::Tuple)
                } else {
                    field
                }
            })
            .collect();
        let descriptors = std::iter::repeat_n(
            Type::constant(TypeHead::Integer(IntegerType::Int)),
            size - types.len(),
        );
        Type::Applied(TypeHead::Tuple, descriptors.chain(types).collect())
    })
}

fn build_tuple(emitter: &mut Emitter, cell: Var, fields: &[Var]) {
    match fields {
        [] => emitter.emit(Goal::assign(cell, Operand::word(0))),
        _ => emitter.leaf(Leaf::Build {
            cell,
            tag: TUPLE_TAG,
            fields: operands(fields),
        }),
    }
}

/// Calls the untabled procedure, which has these numbers of inputs and outputs, and packs its outputs.
fn computation(
    lowerer: &mut Lowerer,
    inner: Callee,
    sizes: [usize; 2],
    determinism: Determinism,
    model: Model,
) -> Procedure {
    let mut emitter = Emitter::new(lowerer, TraceLevel::None);
    let [inputs, outputs] = sizes.map(|size| emitter.new_variables(size));
    let answer = emitter.new_variable();
    emitter.call(inner, operands(&inputs), outputs.clone(), determinism);
    build_tuple(&mut emitter, answer, &outputs);
    emitter.finish(
        names::glue("tabled_call", determinism),
        model,
        inputs,
        vec![answer],
    )
}
