//! Tabled procedures, whose inputs are the key of a table and whose outputs are one answer.
//! `table_builtin` keeps the tables.

use vm_grammar::IntegerType;

use super::calls::{self, Argument};
use super::emitter::{Emitter, operands};
use super::glue::Head;
use super::layout::TUPLE_TAG;
use super::{Lowerer, Unit, model_of, names};
use crate::link::TraceLevel;
use crate::lowered::{Callee, Goal, Leaf, Model, Operand, Procedure, ProcedureName, Test, Var};
use crate::modes::{self, Role};
use crate::program::{
    Determinism, PredicateId, ProcedureId, Program, Signature, TableKey, Tabling, Type, TypeHead,
};

pub(super) fn method(program: &Program, id: ProcedureId) -> Option<Tabling> {
    for_mode(&program.predicate(id.predicate).pragmas.tabling, id).copied()
}

/// What the pragmas say of this mode, or of all modes.
fn for_mode<T>(pragmas: &[(Option<u32>, T)], id: ProcedureId) -> Option<&T> {
    Some(
        &pragmas
            .iter()
            .find(|(mode, _)| mode.is_none_or(|mode| mode == id.mode))?
            .1,
    )
}

/// The type under which a table compares bare words.
fn word_type() -> Type {
    Type::constant(TypeHead::Integer(IntegerType::Int))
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

pub(super) fn statistics(emitter: &mut Emitter, predicate: PredicateId, arguments: &[Argument]) {
    let slot = slot(emitter.lowerer, ProcedureId { predicate, mode: 0 });
    let typed: Vec<_> = [slot]
        .iter()
        .chain(arguments)
        .map(|&argument| (argument, None))
        .collect();
    emitter.call_library("table_builtin", "statistics", &typed);
}

/// A tabled procedure, with the variables of its lowered head.
pub(super) struct Tabled<'a> {
    pub(super) id: ProcedureId,
    pub(super) signature: &'a Signature,
    pub(super) inputs: &'a [Var],
    pub(super) outputs: &'a [Var],
}

impl Tabled<'_> {
    /// Builds the key. Returns the arguments with which every search of a table starts, and the key's type.
    fn search(&self, emitter: &mut Emitter) -> ([Argument; 3], Type) {
        let (fields, types): (Vec<Var>, Vec<Type>) = self.key_fields(emitter).into_iter().unzip();
        let key = emitter.new_variable();
        build_tuple(emitter, key, &fields);
        let name = names::for_message(&names::procedure(emitter.lowerer.program, self.id));
        let name = emitter.lowerer.statics.string(&name).into();
        let arguments = [
            slot(emitter.lowerer, self.id),
            Argument::In(name),
            Argument::In(key.into()),
        ];
        (arguments, Type::Applied(TypeHead::Tuple, types.into()))
    }

    /// The inputs that tell calls apart, and then the descriptors that their types do not show.
    fn key_fields(&self, emitter: &Emitter) -> Vec<(Var, Type)> {
        let program = emitter.lowerer.program;
        let keys = for_mode(
            &program.predicate(self.id.predicate).pragmas.table_keys,
            self.id,
        );
        let mut variables = self.inputs.iter().copied();
        let mut descriptors: Vec<_> = calls::universals(self.signature)
            .zip(&mut variables)
            .collect();
        let roles = calls::roles(program, self.id).into_iter().enumerate();
        let mut fields = Vec::new();
        for ((position, role), var) in roles.filter(|(_, role)| *role != Role::Out).zip(variables) {
            let declared = program.expand(&self.signature.arguments[position]);
            match keys.and_then(|keys| keys.get(position)) {
                _ if role == Role::Unused || emitter.is_io_state(&declared) => {}
                Some(TableKey::Implied) => {}
                Some(TableKey::Address) => fields.push((var, word_type())),
                _ => {
                    declared.for_each_variable(&mut |shown| {
                        descriptors.retain(|&(other, _)| other != shown)
                    });
                    fields.push((var, declared));
                }
            }
        }
        fields.extend(descriptors.into_iter().map(|(_, var)| (var, word_type())));
        fields
    }

    /// A tuple of the outputs, where the I/O state is a tuple with nothing to compare.
    fn answer_type(&self, emitter: &Emitter) -> Type {
        let program = emitter.lowerer.program;
        let mut fields = vec![word_type(); self.signature.existentials.len()];
        for (declared, role) in self
            .signature
            .arguments
            .iter()
            .zip(calls::roles(program, self.id))
        {
            let field = program.expand(declared);
            if role == Role::Out {
                fields.push(if emitter.is_io_state(&field) {
                    Type::constant(TypeHead::Tuple)
                } else {
                    field
                });
            }
        }
        Type::Applied(TypeHead::Tuple, fields.into())
    }

    /// Emits the body of a procedure under `memo` or `loop_check`, to run only if it must.
    pub(super) fn surround(&self, emitter: &mut Emitter, body: Goal) {
        let program = emitter.lowerer.program;
        let is_memo = method(program, self.id) == Some(Tabling::Memo);
        let is_nondet = modes::determinism(program, self.id).can_succeed_again();
        let step = |emitter: &mut Emitter, name: &str, arguments: &[(Argument, Option<&Type>)]| {
            let family = match (is_memo, is_nondet) {
                (true, true) => "memo_nondet",
                (true, false) => "memo",
                (false, true) if name == "succeeded" => "loop_check_nondet",
                (false, _) => "loop_check",
            };
            emitter.call_library("table_builtin", &format!("{family}_{name}"), arguments);
        };
        let answer_type = self.answer_type(emitter);
        let [call, is_known, answer] = [(); 3].map(|()| emitter.new_variable());
        let ([slot, name, key], key_type) = self.search(emitter);
        let begin = [
            (slot, None),
            (name, None),
            (key, Some(&key_type)),
            (Argument::In(Operand::NOTHING), Some(&answer_type)),
            (Argument::Out(call), None),
            (Argument::Out(is_known), None),
        ];
        step(emitter, "begin", &begin);
        let call = (Argument::In(call.into()), None);
        let succeeded = emitter.subgoal(|emitter| {
            build_tuple(emitter, answer, self.outputs);
            step(
                emitter,
                "succeeded",
                &[call, (Argument::In(answer.into()), Some(&answer_type))],
            );
        });
        let failed = Goal::conjunction([
            emitter.subgoal(|emitter| step(emitter, "failed", &[call])),
            Goal::fail(),
        ]);
        let computed = if is_nondet {
            Goal::disjunction(vec![Goal::conjunction([body, succeeded]), failed])
        } else {
            Goal::if_then_else(body, succeeded, failed)
        };
        if !is_memo {
            return emitter.emit(computed);
        }
        let known = emitter.subgoal(|emitter| {
            step(
                emitter,
                "known",
                &[call, (Argument::Out(answer), Some(&answer_type))],
            );
            emitter.read(answer.into(), TUPLE_TAG, self.outputs);
        });
        let must_compute = Goal::leaf(Leaf::Test(Test::Equal(is_known.into(), Operand::word(0))));
        emitter.emit(Goal::if_then_else(must_compute, computed, known));
    }
}

/// What stands for a procedure under `minimal_model`, whose body may have to run many times.
pub(super) fn minimal_model(
    lowerer: &mut Lowerer,
    id: ProcedureId,
    level: TraceLevel,
) -> Procedure {
    let (name, determinism) = (
        names::procedure(lowerer.program, id),
        modes::determinism(lowerer.program, id),
    );
    let mut emitter = Emitter::new(lowerer, TraceLevel::None);
    let missing = Signature::default();
    let signature = emitter.signature(id.predicate).unwrap_or(&missing);
    let Head { inputs, outputs } = Head::new(&mut emitter, id, signature);
    let tabled = Tabled {
        id,
        signature,
        inputs: &inputs,
        outputs: &outputs,
    };
    let answer_type = tabled.answer_type(&emitter);
    let inner = Callee::Procedure(emitter.lowerer.number(Unit::Source(id, level)));
    let compute = computation(
        emitter.lowerer,
        inner,
        [inputs.len(), outputs.len()],
        determinism,
    );
    let procedure = emitter.lowerer.add(compute);
    let (closure, answer) = (emitter.new_variable(), emitter.new_variable());
    emitter.leaf(Leaf::Closure {
        closure,
        procedure,
        captured: operands(&inputs),
    });
    let ([slot, message, key], key_type) = tabled.search(&mut emitter);
    let arguments = [
        (slot, None),
        (message, None),
        (key, Some(&key_type)),
        (Argument::In(closure.into()), None),
        (Argument::Out(answer), Some(&answer_type)),
    ];
    emitter.call_library("table_builtin", "minimal_model", &arguments);
    emitter.read(answer.into(), TUPLE_TAG, &outputs);
    emitter.finish(
        ProcedureName {
            hidden: true,
            ..name
        },
        model_of(determinism),
        inputs,
        outputs,
    )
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
) -> Procedure {
    let mut emitter = Emitter::new(lowerer, TraceLevel::None);
    let [inputs, outputs] = sizes.map(|size| emitter.new_variables(size));
    let answer = emitter.new_variable();
    emitter.call(inner, operands(&inputs), outputs.clone(), determinism);
    build_tuple(&mut emitter, answer, &outputs);
    emitter.finish(
        names::glue("tabled_call", determinism),
        Model::Nondet,
        inputs,
        vec![answer],
    )
}
