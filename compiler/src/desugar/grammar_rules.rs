//! The leaves of a grammar rule, whose hidden argument is a state variable with no name.

use vm_grammar::{QualifiedName, Symbol, Term};

use super::calls::strip_purity;
use super::context::Desugarer;
use super::goals::Syntax;
use super::state::hidden_state;
use crate::goal::{Goal, Value};

impl Desugarer<'_> {
    pub fn grammar_leaf(&mut self, marked: &Term, goals: &mut Vec<Goal>) {
        let (term, purity) = strip_purity(marked);
        let (state, span) = (hidden_state(), term.name_span());
        match term.functor() {
            Some(("{}", inner @ [_, ..])) => inner
                .iter()
                .for_each(|goal| self.goal(goal, Syntax::Plain, goals)),
            Some(("[]", [])) => {}
            Some(("[|]", [_, _])) => self.terminals(term, goals),
            Some(("=", [value])) => {
                let current = self.current_state(state, span);
                self.unify(current, value, goals);
            }
            Some((":=", [value])) => {
                let next = self.next_state(state, span);
                self.unify(next, value, goals);
            }
            Some(("=^", [value, fields])) => {
                let (record, result) = (
                    self.current_state(state, span),
                    self.expression(value, goals),
                );
                self.select_fields(result, record, &fields.operands("^"), goals);
            }
            Some((":=", [target, value])) if leading_caret(target).is_some() => {
                let (record, result) = (
                    self.current_state(state, span),
                    self.next_state(state, span),
                );
                self.update_fields(
                    result,
                    record,
                    &leading_caret(target).unwrap_or_default(),
                    value,
                    goals,
                );
            }
            _ => self.call(term, Some(state), purity, goals),
        }
        self.clause.states.advance();
    }

    /// `[A, B]` takes those elements from the front of the hidden list.
    fn terminals(&mut self, list: &Term, goals: &mut Vec<Goal>) {
        let elements = self.list_of(list, "terminals");
        let mut rest = self.current_state(hidden_state(), list.span);
        for (position, element) in elements.iter().enumerate() {
            let is_last = position + 1 == elements.len();
            let tail = if is_last {
                self.next_state(hidden_state(), list.span)
            } else {
                self.temporary(list.span)
            };
            let plain = self.as_variable(element);
            let head = plain.unwrap_or_else(|| self.temporary(element.span));
            let name = QualifiedName::unqualified(Symbol::new("[|]"));
            goals.push(Goal::unify(
                rest,
                Value::Named {
                    name,
                    arguments: vec![head, tail],
                },
                list.span,
            ));
            if plain.is_none() {
                self.unify(head, element, goals);
            }
            rest = tail;
        }
    }
}

/// The fields of `^ field ^ field`, wherever the operators' priorities put the first caret.
fn leading_caret(target: &Term) -> Option<Vec<&Term>> {
    let parts = target.operands("^");
    let ("^", [first]) = parts[0].functor()? else {
        return None;
    };
    Some(
        first
            .operands("^")
            .into_iter()
            .chain(parts[1..].iter().copied())
            .collect(),
    )
}
