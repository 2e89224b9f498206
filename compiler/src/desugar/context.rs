//! What desugaring knows as it goes: the variables, and which of them each name means.

use rustc_hash::FxHashMap;
use vm_grammar::{Span, Symbol, Term};

use super::state::States;
use crate::diagnostics::Diagnostic;
use crate::goal::{Call, Goal, GoalKind, Variable, VariableName, Variables};
use crate::program::{ModuleId, PredicateId, Program};

pub(super) struct Desugarer<'a> {
    pub program: &'a Program,
    pub predicate: PredicateId,
    pub module: ModuleId,
    pub variables: Variables,
    pub clause: ClauseContext,
}

/// All that starts afresh with each clause.
#[derive(Default)]
pub(super) struct ClauseContext {
    pub names: FxHashMap<Symbol, Variable>,
    pub states: States,
    /// The signature's type variables, then those that the clause's annotations introduce.
    pub type_variables: Vec<Symbol>,
    pub inst_variables: Vec<Symbol>,
    pub is_faulty: bool,
}

/// The meanings that a quantifier hid.
#[must_use]
pub(super) struct Shadowed(Vec<(Symbol, Option<Variable>)>);

impl<'a> Desugarer<'a> {
    pub fn new(program: &'a Program, predicate: PredicateId) -> Self {
        Self {
            program,
            predicate,
            module: program.predicate(predicate).module,
            variables: Variables::default(),
            clause: ClauseContext::default(),
        }
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.clause.is_faulty = true;
        self.program.report(diagnostic);
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        self.report(Diagnostic::error(span, message).help(help));
    }

    pub fn list_of<'t>(&mut self, list: &'t Term, what: &str) -> Vec<&'t Term> {
        list.list_elements().unwrap_or_else(|| {
            self.error(
                list.span,
                format!("expected a list of {what} here"),
                "put them in square brackets",
            );
            Vec::new()
        })
    }

    pub fn temporary(&mut self, span: Span) -> Variable {
        self.variables.add(VariableName::Temporary, span)
    }

    pub fn named(&mut self, name: Symbol, span: Span) -> Variable {
        if name.as_str() == "_" {
            return self.temporary(span);
        }
        let variables = &mut self.variables;
        *self
            .clause
            .names
            .entry(name)
            .or_insert_with(|| variables.add(VariableName::Written(name), span))
    }

    /// The variable that the term is, if it is one: `X`, `!.X` or `!:X`.
    pub fn as_variable(&mut self, term: &Term) -> Option<Variable> {
        if let Some(name) = term.as_variable() {
            return Some(self.named(name, term.span));
        }
        match term.functor()? {
            ("!.", [name]) => Some(self.current_state(name.as_variable()?, term.span)),
            ("!:", [name]) => Some(self.next_state(name.as_variable()?, term.span)),
            _ => None,
        }
    }

    /// Gives each name a new variable, until `unshadow`.
    pub fn shadow(&mut self, names: impl IntoIterator<Item = (Symbol, Span)>) -> Shadowed {
        let mut hidden: Vec<(Symbol, Option<Variable>)> = Vec::new();
        for (name, span) in names {
            if hidden.iter().all(|(other, _)| *other != name) {
                hidden.push((name, self.clause.names.remove(&name)));
                self.named(name, span);
            }
        }
        Shadowed(hidden)
    }

    /// The variables that now hide those meanings.
    pub fn shadowing(&self, shadowed: &Shadowed) -> Vec<Variable> {
        let names = shadowed.0.iter();
        names
            .filter_map(|(name, _)| self.clause.names.get(name).copied())
            .collect()
    }

    pub fn unshadow(&mut self, shadowed: Shadowed) {
        for (name, meaning) in shadowed.0 {
            match meaning {
                Some(variable) => self.clause.names.insert(name, variable),
                None => self.clause.names.remove(&name),
            };
        }
    }

    /// A call of one of the library's helpers, which users' modules cannot name.
    pub fn private_call(&mut self, name: &str, arguments: Vec<Variable>, span: Span) -> Goal {
        let Some(predicate) =
            self.program
                .library_predicate("private_builtin", name, arguments.len())
        else {
            self.report(Diagnostic::error(
                span,
                format!("the library lacks `private_builtin.{name}`"),
            ));
            return Goal::conjunction(Vec::new(), span);
        };
        let call = Call {
            predicate,
            mode: None,
            arguments,
            types: Vec::new(),
        };
        Goal {
            purity: self.program.predicate(predicate).purity,
            ..Goal::new(GoalKind::Call(call), span)
        }
    }
}
