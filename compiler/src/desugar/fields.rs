//! Field access syntax, which becomes calls of the functions `field` and `'field :='`.

use vm_grammar::{QualifiedName, Span, Symbol, Term};

use super::context::Desugarer;
use super::state::state_pair;
use crate::goal::{Goal, Value, Variable, VariableName};

/// The `X` and the fields of `!X ^ field ^ field`.
pub(super) fn updated_state(target: &Term) -> Option<(Symbol, Vec<&Term>)> {
    let mut parts = target.operands("^");
    let name = state_pair(parts.remove(0))?;
    (!parts.is_empty()).then_some((name, parts))
}

impl Desugarer<'_> {
    /// `!X ^ field := Value`.
    pub fn state_field_update(&mut self, target: &Term, value: &Term, goals: &mut Vec<Goal>) {
        let Some((name, fields)) = updated_state(target) else {
            return;
        };
        let record = self.current_state(name, target.span);
        let result = self.next_state(name, target.span);
        self.update_fields(result, record, &fields, value, goals);
    }

    /// `Result = Record ^ field ^ field`.
    pub fn select_fields(
        &mut self,
        result: Variable,
        mut record: Variable,
        fields: &[&Term],
        goals: &mut Vec<Goal>,
    ) {
        for (position, field) in fields.iter().enumerate() {
            let Some((name, arguments)) = self.field(field, goals) else {
                return;
            };
            let selected = if position + 1 == fields.len() {
                result
            } else {
                self.field_value(record, field)
            };
            self.access(
                selected,
                name,
                arguments,
                &[record],
                field.name_span(),
                goals,
            );
            record = selected;
        }
    }

    /// `Result = Record ^ field ^ field := Value`.
    pub fn update_fields(
        &mut self,
        result: Variable,
        record: Variable,
        fields: &[&Term],
        value: &Term,
        goals: &mut Vec<Goal>,
    ) {
        let [field, inner_fields @ ..] = fields else {
            return;
        };
        let Some((name, arguments)) = self.field(field, goals) else {
            return;
        };
        let span = field.name_span();
        let new = if inner_fields.is_empty() {
            self.expression(value, goals)
        } else {
            let (old, new) = (
                self.field_value(record, field),
                self.field_value(record, field),
            );
            self.access(old, name.clone(), arguments.clone(), &[record], span, goals);
            self.update_fields(new, old, inner_fields, value, goals);
            new
        };
        let setter = QualifiedName {
            name: Symbol::new(&format!("{} :=", name.name)),
            ..name
        };
        self.access(result, setter, arguments, &[record, new], span, goals);
    }

    /// A variable for a field in the middle of a chain, whose span reaches back to the record if it can.
    fn field_value(&mut self, record: Variable, field: &Term) -> Variable {
        let start = self.variables[record].span;
        let is_adjacent = self.variables[record].name == VariableName::Temporary
            && start.start < field.span.start;
        self.temporary(if is_adjacent {
            start.to(field.span)
        } else {
            field.span
        })
    }

    fn field(
        &mut self,
        field: &Term,
        goals: &mut Vec<Goal>,
    ) -> Option<(QualifiedName, Vec<Variable>)> {
        let Some((name, terms)) = field
            .qualified()
            .filter(|(name, _)| !name.name.as_str().is_empty())
        else {
            self.error(
                field.span,
                "expected the name of a field here",
                "what follows `^` starts with a small letter",
            );
            return None;
        };
        Some((name, self.arguments(terms, goals)))
    }

    fn access(
        &mut self,
        result: Variable,
        name: QualifiedName,
        mut arguments: Vec<Variable>,
        last: &[Variable],
        span: Span,
        goals: &mut Vec<Goal>,
    ) {
        last.iter()
            .for_each(|&variable| self.push_distinct(variable, span, &mut arguments, goals));
        goals.push(Goal::unify(result, Value::Named { name, arguments }, span));
    }
}
