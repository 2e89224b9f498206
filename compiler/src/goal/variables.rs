//! The variables of a body: their names, places and types.

use std::ops::{Index, IndexMut};

use vm_grammar::{Span, Symbol};

use crate::program::{Program, Type, TypeHead};

/// A message does not quote a longer expression.
const LONGEST_QUOTATION: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub u32);

impl Variable {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableName {
    Written(Symbol),
    /// One value of `!X`. The first is version 0, and the last has none.
    State(Symbol, Option<u32>),
    /// An argument, counted from 1, on whose name the clauses do not agree.
    Head(u32),
    /// One value of a grammar rule's hidden argument.
    Grammar(u32),
    /// `_`, or the value of the expression at the variable's span.
    Temporary,
}

impl VariableName {
    /// The name that mdb shows, if it shows the variable.
    pub(crate) fn for_debugger(self) -> Option<String> {
        match self {
            Self::Written(name) => Some(name.to_string()),
            Self::State(name, Some(version)) => Some(format!("STATE_VARIABLE_{name}_{version}")),
            Self::State(name, None) => Some(format!("STATE_VARIABLE_{name}")),
            Self::Head(position) => Some(format!("HeadVar__{position}")),
            Self::Grammar(version) => Some(format!("DCG_{version}")),
            Self::Temporary => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct VariableInfo {
    pub name: VariableName,
    /// Its first occurrence, or the expression that it stands for, which a message can quote.
    pub span: Span,
    /// `void` until type checking.
    pub value_type: Type,
}

impl VariableInfo {
    /// The variable as the programmer knows it: by its name, its position, or its expression.
    pub(crate) fn describe(&self, program: &Program) -> String {
        match self.name {
            VariableName::Written(name) => format!("`{name}`"),
            VariableName::State(name, _) => format!("`!{name}`"),
            VariableName::Head(position) => format!("argument {position}"),
            VariableName::Grammar(_) => "the hidden argument of the grammar rule".to_owned(),
            VariableName::Temporary => match program.source_text(self.span) {
                text if text.is_empty()
                    || text.len() > LONGEST_QUOTATION
                    || text.contains('\n') =>
                {
                    "this expression".to_owned()
                }
                text => format!("`{text}`"),
            },
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Variables(Vec<VariableInfo>);

impl Variables {
    pub(crate) fn add(&mut self, name: VariableName, span: Span) -> Variable {
        self.add_typed(name, span, Type::constant(TypeHead::Void))
    }

    pub(crate) fn add_typed(
        &mut self,
        name: VariableName,
        span: Span,
        value_type: Type,
    ) -> Variable {
        self.0.push(VariableInfo {
            name,
            span,
            value_type,
        });
        Variable(self.0.len() as u32 - 1)
    }

    pub(crate) fn count(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = Variable> + use<> {
        (0..self.0.len() as u32).map(Variable)
    }
}

impl Index<Variable> for Variables {
    type Output = VariableInfo;

    fn index(&self, variable: Variable) -> &VariableInfo {
        &self.0[variable.index()]
    }
}

impl IndexMut<Variable> for Variables {
    fn index_mut(&mut self, variable: Variable) -> &mut VariableInfo {
        &mut self.0[variable.index()]
    }
}
