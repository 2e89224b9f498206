//! Builds one lowered procedure: its variables, its goals, and the descriptors in scope.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use vm_machine::types::TypePattern;

use super::Lowerer;
use crate::link::TraceLevel;
use crate::lowered::{
    Call, Callee, CellTag, Constant, Goal, Leaf, Model, Operand, Procedure, ProcedureName, Site,
    Var,
};
use crate::program::{Determinism, PredicateId, Type, TypeHead, TypeVariable};

pub(super) type DescriptorScope = SmallVec<[TypeVariable; 4]>;

pub(super) struct Emitter<'l, 'p> {
    pub(super) lowerer: &'l mut Lowerer<'p>,
    pub(super) level: TraceLevel,
    /// The method or primitive whose own procedure this is.
    pub(super) forwarded: Option<PredicateId>,
    /// The site of the calls that are emitted next.
    pub(super) site: Site,
    /// The type variables whose descriptors are bound here.
    pub(super) scope: DescriptorScope,
    /// The variable of each descriptor that has been bound or used.
    pub(super) descriptors: FxHashMap<TypeVariable, Var>,
    /// The conjunction under construction.
    goals: Vec<Goal>,
    variable_count: u32,
}

impl<'l, 'p> Emitter<'l, 'p> {
    pub(super) fn new(lowerer: &'l mut Lowerer<'p>, level: TraceLevel) -> Self {
        Self {
            lowerer,
            level,
            forwarded: None,
            site: Site::default(),
            scope: DescriptorScope::new(),
            descriptors: FxHashMap::default(),
            goals: Vec::new(),
            variable_count: 0,
        }
    }

    pub(super) fn finish(
        self,
        name: ProcedureName,
        model: Model,
        inputs: Vec<Var>,
        outputs: Vec<Var>,
    ) -> Procedure {
        let body = Goal::conjunction(self.goals);
        Procedure {
            name: Rc::new(name),
            model,
            inputs,
            outputs,
            variable_count: self.variable_count,
            body: if model == Model::Nondet {
                body
            } else {
                Goal::commit(body)
            },
            trace: None,
        }
    }

    pub(super) fn new_variable(&mut self) -> Var {
        self.variable_count += 1;
        Var(self.variable_count - 1)
    }

    pub(super) fn new_variables(&mut self, count: usize) -> Vec<Var> {
        (0..count).map(|_| self.new_variable()).collect()
    }

    pub(super) fn emit(&mut self, goal: Goal) {
        self.goals.push(goal);
    }

    pub(super) fn leaf(&mut self, leaf: Leaf) {
        self.emit(Goal::leaf(leaf));
    }

    /// Marks the start of a subgoal, which `take_since` ends.
    pub(super) fn mark(&self) -> usize {
        self.goals.len()
    }

    pub(super) fn take_since(&mut self, mark: usize) -> Goal {
        Goal::conjunction(self.goals.drain(mark..))
    }

    /// Cuts the choices, if any, that the goals since the mark leave.
    pub(super) fn commit_since(&mut self, mark: usize) {
        if self.goals[mark..].iter().any(|goal| goal.nondet) {
            let goal = self.take_since(mark);
            self.emit(Goal::commit(goal));
        }
    }

    pub(super) fn subgoal(&mut self, fill: impl FnOnce(&mut Self)) -> Goal {
        let mark = self.mark();
        fill(self);
        self.take_since(mark)
    }

    pub(super) fn call(
        &mut self,
        callee: Callee,
        inputs: Vec<Operand>,
        outputs: Vec<Var>,
        determinism: Determinism,
    ) {
        let call = Call {
            callee,
            inputs,
            outputs,
            site: self.site.clone(),
        };
        let goal = Goal::leaf_with_model(Leaf::Call(Box::new(call)), super::model_of(determinism));
        self.emit(Goal {
            can_succeed: determinism.can_succeed(),
            ..goal
        });
    }

    /// A pure operation of the machine: a test, unless it has an output.
    pub(super) fn operation(
        &mut self,
        name: &str,
        left: Operand,
        right: Operand,
        output: Option<Var>,
    ) {
        let leaf = Leaf::Primitive {
            name: name.into(),
            inputs: vec![left, right],
            outputs: output.into_iter().collect(),
            pure: true,
        };
        self.emit(Goal::leaf_with_model(
            leaf,
            if output.is_some() {
                Model::Det
            } else {
                Model::Semidet
            },
        ));
    }

    pub(super) fn read(&mut self, cell: Operand, tag: CellTag, fields: &[Var]) {
        if !fields.is_empty() {
            self.leaf(Leaf::Read {
                cell,
                tag,
                fields: (0..).zip(fields.iter().copied()).collect(),
            });
        }
    }

    pub(super) fn is_io_state(&self, value_type: &Type) -> bool {
        matches!(value_type.head(), Some(TypeHead::Named(id)) if Some(id) == self.lowerer.io_state)
    }

    /// The variable into which the next goal puts the descriptor of an existential type.
    pub(super) fn bind_descriptor(&mut self, bound: &Type) -> Var {
        match bound {
            Type::Variable(variable) if !self.scope.contains(variable) => {
                self.scope.push(*variable);
                let fresh = self.new_variable();
                *self.descriptors.entry(*variable).or_insert(fresh)
            }
            _ => self.new_variable(),
        }
    }

    /// Binds the variables of `pattern` to the parts of a descriptor that is known to match it.
    pub(super) fn take_apart(&mut self, descriptor: Var, pattern: &Type) {
        if let Type::Variable(_) = pattern {
            let var = self.bind_descriptor(pattern);
            self.emit(Goal::assign(var, descriptor));
        }
        for (index, part) in (0..).zip(pattern.arguments()) {
            let argument = self.new_variable();
            self.leaf(Leaf::TypeArgument {
                argument,
                descriptor: descriptor.into(),
                index,
            });
            self.take_apart(argument, part);
        }
    }

    /// The type as a pattern, whose variables are numbered as those that hold their descriptors.
    pub(super) fn pattern(&mut self, source: &Type) -> TypePattern {
        let Self {
            lowerer,
            scope,
            descriptors,
            variable_count,
            ..
        } = self;
        lowerer.pattern(source, &mut |variable| {
            // A lambda captures a descriptor when it first uses it.
            let fresh = || Var(std::mem::replace(variable_count, *variable_count + 1));
            scope
                .contains(&variable)
                .then(|| descriptors.entry(variable).or_insert_with(fresh).0)
        })
    }

    pub(super) fn descriptor(&mut self, source: &Type) -> Operand {
        let pattern = self.pattern(source);
        self.instantiate(&pattern)
    }

    fn instantiate(&mut self, pattern: &TypePattern) -> Operand {
        match pattern {
            TypePattern::Known(descriptor) => Constant::Type(descriptor.0).into(),
            TypePattern::Variable(var) => Var(*var).into(),
            TypePattern::Apply(constructor, parts) => {
                let arguments = parts.iter().map(|part| self.instantiate(part)).collect();
                let descriptor = self.new_variable();
                self.leaf(Leaf::MakeType {
                    descriptor,
                    constructor: constructor.0,
                    arguments,
                });
                descriptor.into()
            }
        }
    }
}

pub(super) fn operands(variables: &[Var]) -> Vec<Operand> {
    variables.iter().copied().map(Operand::from).collect()
}
