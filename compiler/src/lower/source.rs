//! Lowers a procedure of the source: its head, its variables and its calls.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::calls::{self, Argument};
use super::emitter::Emitter;
use super::glue::{self, Head};
use super::tabling::{self, Tabled};
use super::tracer::Tracer;
use super::{Lowerer, closure_shape, control, model_of, names};
use crate::goal::{self, Body, Variable, Variables};
use crate::link::{LinkError, TraceLevel, TracedSource};
use crate::lowered::{
    Callee, Goal, Model, Operand, Procedure, ProcedureName, ProcedureNumber, Var,
};
use crate::modes::{self, Role};
use crate::program::{Origin, ProcedureId, Signature, Tabling, Type};

/// What a procedure shares with the lambdas in it.
pub(super) struct Context<'a> {
    pub(super) id: ProcedureId,
    pub(super) body: &'a Body,
    pub(super) name: &'a ProcedureName,
    /// The body's variables again, in traced code.
    shared_variables: Option<Rc<Variables>>,
}

/// Lowers the goal of one procedure or lambda.
pub(super) struct Translator<'a, 'l, 'p> {
    pub(super) context: &'a Context<'a>,
    pub(super) emitter: Emitter<'l, 'p>,
    pub(super) tracer: Option<Tracer>,
    /// The variables that have been bound so far, on any path.
    variables: FxHashMap<Variable, Var>,
}

pub(super) fn procedure(
    lowerer: &mut Lowerer,
    id: ProcedureId,
    level: TraceLevel,
    number: ProcedureNumber,
) -> Procedure {
    let program = lowerer.program;
    let predicate = program.predicate(id.predicate);
    let is_forwarded =
        predicate.pragmas.primitive.is_some() || matches!(predicate.origin, Origin::Method(_));
    let body = match predicate.signature.get() {
        Some(signature) if is_forwarded => {
            Some(Rc::new(glue::forwarding_body(program, id, signature)))
        }
        _ => modes::checked(program, id),
    };
    let mut name = names::procedure(program, id);
    name.hidden = is_forwarded && level == TraceLevel::None;
    let mut emitter = Emitter::new(lowerer, level);
    emitter.forwarded = is_forwarded.then_some(id.predicate);
    let missing = Signature::default();
    let signature = emitter.signature(id.predicate).unwrap_or(&missing);
    let Some(mut body) = body else {
        return without_clauses(emitter, id, signature, name);
    };
    if !name.in_library && closure_shape::has_closures(&body.goal) {
        let body = Rc::make_mut(&mut body);
        closure_shape::normalise(program, &mut body.variables, &mut body.goal);
    }
    let shared_variables = (level != TraceLevel::None).then(|| Rc::new(body.variables.clone()));
    let context = Context {
        id,
        body: &body,
        name: &name,
        shared_variables,
    };
    let procedure = with_body(&context, emitter, signature);
    lowerer.entry_mut(number).source = context.traced_source(&body.head, &body.goal);
    procedure
}

fn with_body(context: &Context, mut emitter: Emitter, signature: &Signature) -> Procedure {
    let (program, id, body) = (emitter.lowerer.program, context.id, context.body);
    let descriptors = glue::receive_descriptors(&mut emitter, id.predicate, signature);
    let mut translator = Translator::new(context, emitter, &body.head);
    let start = translator.emitter.mark();
    let (inputs, outputs) = translator.whole(&body.head, &calls::roles(program, id), &body.goal);
    let existentials = translator.return_descriptors(&body.existential_types);
    let (inputs, outputs) = (
        [descriptors, inputs].concat(),
        [existentials, outputs].concat(),
    );
    if matches!(
        tabling::method(program, id),
        Some(Tabling::Memo | Tabling::LoopCheck)
    ) {
        let tabled = Tabled {
            id,
            signature,
            inputs: &inputs,
            outputs: &outputs,
        };
        put_under_table(&mut translator, &tabled, start);
    }
    translator.finish(
        context.name.clone(),
        model_of(modes::determinism(program, id)),
        inputs,
        outputs,
    )
}

/// Makes the goals since the mark `start` run only if the table has no answer.
fn put_under_table(translator: &mut Translator, tabled: &Tabled, start: usize) {
    let computed = translator.emitter.take_since(start);
    // An answer from the table binds the outputs, and none of the body's own descriptors.
    let is_existential = !tabled.signature.existentials.is_empty();
    let known = if is_existential { &[] } else { tabled.outputs };
    let at_exit = (translator.tracer.as_mut()).map(|tracer| tracer.rewind(known));
    translator.locate(&translator.context.body.goal);
    tabled.surround(&mut translator.emitter, computed);
    if let Some((tracer, visible)) = translator.tracer.as_mut().zip(at_exit) {
        tracer.set_visible(visible);
    }
}

/// A procedure whose clauses are missing or faulty.
fn without_clauses(
    mut emitter: Emitter,
    id: ProcedureId,
    signature: &Signature,
    name: ProcedureName,
) -> Procedure {
    let program = emitter.lowerer.program;
    let Head { inputs, outputs } = Head::new(&mut emitter, id, signature);
    emitter.site.line = name.line;
    if program
        .predicate(id.predicate)
        .pragmas
        .foreign_modes
        .contains(&id.mode)
    {
        emitter.runtime_error(&format!(
            "{} has only foreign code, which vm cannot run",
            names::for_message(&name)
        ));
    } else if program.error_count() == 0 {
        emitter.runtime_error(&format!("{} has no clauses", names::for_message(&name)));
    } else {
        emitter.lowerer.error.get_or_insert(LinkError::Reported);
        emitter.emit(Goal::fail());
    }
    emitter.finish(
        name,
        model_of(modes::determinism(program, id)),
        inputs,
        outputs,
    )
}

impl Context<'_> {
    pub(super) fn traced_source(
        &self,
        head: &[Variable],
        goal: &goal::Goal,
    ) -> Option<TracedSource> {
        let variables = self.shared_variables.clone()?;
        Some(TracedSource {
            procedure: self.id,
            variables,
            head: head.to_vec(),
            goal: goal.clone(),
        })
    }
}

impl<'a, 'l, 'p> Translator<'a, 'l, 'p> {
    pub(super) fn new(
        context: &'a Context<'a>,
        emitter: Emitter<'l, 'p>,
        head: &[Variable],
    ) -> Self {
        let tracer = (emitter.level != TraceLevel::None).then(|| Tracer::new(head, emitter.level));
        Self {
            context,
            emitter,
            tracer,
            variables: FxHashMap::default(),
        }
    }

    /// Lowers the goal, and returns the head's inputs and outputs.
    pub(super) fn whole(
        &mut self,
        head: &[Variable],
        roles: &[Role],
        goal: &goal::Goal,
    ) -> (Vec<Var>, Vec<Var>) {
        let mut inputs = Vec::new();
        for (&variable, role) in head.iter().zip(roles) {
            match role {
                Role::In { .. } => inputs.push(self.bind(variable)),
                Role::Unused => inputs.push(self.emitter.new_variable()),
                Role::Out => {}
            }
        }
        self.show_bound();
        if let Some(tracer) = &mut self.tracer {
            tracer.enter();
        }
        control::lower(self, goal);
        let mut outputs = Vec::new();
        for (&variable, _) in head
            .iter()
            .zip(roles)
            .filter(|(_, role)| **role == Role::Out)
        {
            outputs.push(self.var(variable));
        }
        (inputs, outputs)
    }

    fn return_descriptors(&mut self, types: &[Type]) -> Vec<Var> {
        let outputs = self.emitter.new_variables(types.len());
        for (&output, returned) in outputs.iter().zip(types) {
            let descriptor = self.emitter.descriptor(returned);
            self.emitter.emit(Goal::assign(output, descriptor));
        }
        outputs
    }

    pub(super) fn finish(
        self,
        name: ProcedureName,
        model: Model,
        inputs: Vec<Var>,
        outputs: Vec<Var>,
    ) -> Procedure {
        let trace = self.tracer.map(|tracer| Box::new(tracer.finish()));
        Procedure {
            trace,
            ..self.emitter.finish(name, model, inputs, outputs)
        }
    }

    pub(super) fn type_of(&self, variable: Variable) -> &'a Type {
        &self.context.body.variables[variable].value_type
    }

    fn var(&mut self, variable: Variable) -> Var {
        *self
            .variables
            .entry(variable)
            .or_insert_with(|| self.emitter.new_variable())
    }

    /// The variable, for a goal that binds it. The debugger sees it after `show_bound`.
    pub(super) fn bind(&mut self, variable: Variable) -> Var {
        let var = self.var(variable);
        if let Some(tracer) = &mut self.tracer {
            tracer.bound.push((variable, var));
        }
        var
    }

    pub(super) fn show_bound(&mut self) {
        if let Some(tracer) = &mut self.tracer {
            tracer.show_bound(&mut self.emitter, self.context.body);
        }
    }

    /// The variable as an input. Nobody reads the I/O state, so nothing has to carry it.
    pub(super) fn operand(&self, variable: Variable) -> Operand {
        if self.emitter.is_io_state(self.type_of(variable)) {
            Operand::NOTHING
        } else {
            self.copied(variable)
        }
    }

    /// The variable as the source of a copy, which must not hide that a last call binds an output.
    pub(super) fn copied(&self, variable: Variable) -> Operand {
        self.variables
            .get(&variable)
            .map_or(Operand::NOTHING, |&var| var.into())
    }

    pub(super) fn operands(&self, variables: &[Variable]) -> Vec<Operand> {
        variables
            .iter()
            .map(|&variable| self.operand(variable))
            .collect()
    }

    /// Makes the goal the site of the calls and events that follow.
    pub(super) fn locate(&mut self, goal: &goal::Goal) {
        self.emitter.site.line = self.emitter.lowerer.program.place(goal.span).1;
        if let Some(tracer) = &mut self.tracer {
            tracer.describe(&mut self.emitter.site);
        }
    }

    pub(super) fn call(&mut self, goal: &goal::Goal, call: &goal::Call) {
        let id = call.procedure();
        let mut arguments = Vec::with_capacity(call.arguments.len());
        for (&variable, role) in call
            .arguments
            .iter()
            .zip(calls::roles(self.emitter.lowerer.program, id))
        {
            arguments.push(match role {
                Role::Out => Argument::Out(self.bind(variable)),
                Role::Unused => Argument::In(Operand::NOTHING),
                Role::In { .. } => Argument::In(self.operand(variable)),
            });
            if let (Role::In { clobbered: true }, Some(tracer)) = (role, &mut self.tracer) {
                tracer.hide(variable);
            }
        }
        self.locate(goal);
        self.emitter.call_procedure(id, &call.types, &arguments);
    }

    pub(super) fn closure_call(&mut self, goal: &goal::Goal, call: &goal::ClosureCall) {
        let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
        for (&variable, &is_output) in call.arguments.iter().zip(&call.is_output) {
            if is_output {
                outputs.push(self.bind(variable));
            } else {
                inputs.push(self.operand(variable));
            }
        }
        self.locate(goal);
        self.emitter.call(
            Callee::Closure(self.operand(call.closure)),
            inputs,
            outputs,
            goal.determinism,
        );
    }
}
