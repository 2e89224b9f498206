//! Checks what is typed at a prompt: a goal among values that exist already, and a predicate
//! whose clauses may not all be there yet.

use vm_grammar::{Span, Symbol, Term};

pub use crate::declare::Roster;
pub use crate::desugar::if_then_else_parts;
use crate::lower::match_type;
use crate::program::{
    Clause, Determinism, Inst, ModuleId, PredicateId, ProcedureId, Program, Purity, Signature,
    Type, TypeHead,
};
use crate::{modes, typing};

/// The module of every goal, which is never traced.
pub const GOAL_MODULE: &str = "prompt_goal";

/// What the checker knows of a value that a goal is given.
#[derive(Clone)]
pub struct Known {
    /// A variable in it may stand for any type.
    pub value_type: Type,
    inst: modes::Inst,
}

impl Known {
    /// For a value that no goal gave, such as a variable of a stopped program.
    pub fn new(program: &Program, value_type: Type, inst: &Inst) -> Known {
        let inst = modes::inst_of_input(program, inst);
        Known { value_type, inst }
    }
}

/// How a goal threads the I/O state.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Threading {
    None,
    /// As `!IO`.
    StateVariable,
    /// As the body of a grammar rule.
    Grammar,
}

pub struct Question<'q> {
    pub goal: &'q Term,
    /// The modules that it sees whole.
    pub scope: &'q [ModuleId],
    /// Each is a variable of the goal.
    pub inputs: Vec<(&'q Term, &'q Known)>,
    pub outputs: Vec<&'q Term>,
    pub threading: Threading,
    pub is_impure: bool,
}

/// A checked goal. Its arguments are the inputs, the outputs, and then any I/O states.
pub struct Goal<'p> {
    pub procedure: ProcedureId,
    pub signature: &'p Signature,
    pub determinism: Determinism,
    pub outputs: Vec<Known>,
    pub does_io: bool,
    pub is_impure: bool,
}

impl Question<'_> {
    /// The types of its arguments. `None` after reporting an error.
    pub fn signature<'p>(&self, program: &'p Program) -> Option<&'p Signature> {
        program.predicate(self.typed(program)?).signature.get()
    }

    /// `None` after reporting an error.
    pub fn check<'p>(&self, program: &'p Program) -> Option<Goal<'p>> {
        let predicate = self.typed(program)?;
        let inputs: Vec<_> = self.inputs.iter().map(|(_, known)| known.inst).collect();
        let insts = modes::infer_goal_mode(program, predicate, &inputs, self.outputs.len())?;
        let signature = program.predicate(predicate).signature.get()?;
        let types = signature.arguments[inputs.len()..].iter().cloned();
        let known = |(value_type, inst)| Known { value_type, inst };
        let procedure = ProcedureId { predicate, mode: 0 };
        (program.error_count() == 0).then(|| Goal {
            procedure,
            signature,
            determinism: modes::determinism(program, procedure),
            outputs: types.zip(insts).map(known).collect(),
            does_io: self.threading != Threading::None,
            is_impure: self.is_impure,
        })
    }

    fn typed(&self, program: &Program) -> Option<PredicateId> {
        let module = viewpoint(program, self.scope);
        let purity = match self.is_impure {
            true => Purity::Impure,
            false => Purity::Pure,
        };
        let predicate = program.add_goal(module, purity, self.clause());
        let mut given: Vec<_> = (self.inputs.iter())
            .map(|(_, known)| Some(known.value_type.clone()))
            .collect();
        given.resize(given.len() + self.outputs.len(), None);
        let io_state = program.library_type("io", "state", 0);
        let io_state = io_state.map(|id| Type::constant(TypeHead::Named(id)));
        given.resize(program.predicate(predicate).argument_count, io_state);
        typing::infer_from(program, predicate, &given);
        typing::typed(program, predicate).map(|_| predicate)
    }

    fn clause(&self) -> Clause {
        let span = self.goal.span;
        let inputs = self.inputs.iter().map(|(variable, _)| variable);
        let variables = inputs
            .chain(&self.outputs)
            .map(|&variable| variable.clone());
        Clause {
            span,
            arguments: variables
                .chain((self.threading == Threading::StateVariable).then(|| io_states(span)))
                .collect(),
            body: Some(self.goal.clone()),
            is_grammar_rule: self.threading == Threading::Grammar,
            mode: None,
            is_generated: false,
        }
    }
}

/// An empty module that sees these modules whole, from which to look names up.
pub fn viewpoint(program: &Program, scope: &[ModuleId]) -> ModuleId {
    program.add_prompt_module(GOAL_MODULE, [], scope)
}

fn io_states(span: Span) -> Term {
    Term::compound("!", vec![Term::variable(Symbol::new("IO"), span)], span)
}

/// The types that `count` variables must stand for, for `general` to be `wanted`.
/// Those that it does not mention are `void`.
pub fn instantiation(program: &Program, general: &Type, wanted: &Type, count: usize) -> Vec<Type> {
    let mut types = vec![Type::constant(TypeHead::Void); count];
    let (general, wanted) = (program.expand(general), program.expand(wanted));
    match_type(&general, &wanted, &mut |variable, found| {
        types[variable.index()] = found.clone();
    });
    types
}

/// Checks the types and modes of a module's predicates: all that more clauses could not mend.
pub fn check_all_but_determinism(program: &Program, module: ModuleId) {
    // Calls add inferred modes, which are checked with their callers.
    let declared = |id| (id, 0..program.predicate(id).modes.len() as u32);
    let predicates = program.predicates_of(module).into_iter().map(declared);
    for (predicate, modes) in predicates.collect::<Vec<_>>() {
        if typing::typed(program, predicate).is_some() {
            modes.for_each(|mode| drop(modes::ordered(program, ProcedureId { predicate, mode })));
        }
    }
}
