//! Messages for types that do not agree.

use vm_grammar::Span;

use super::candidates::Candidate;
use super::checker::Checker;
use super::solver::{Node, Slot};
use crate::diagnostics::Diagnostic;
use crate::goal::{ClosureCall, Goal, Variable, VariableName};
use crate::program::{FieldId, PredicateKind, Purity, TypeHead};

impl Checker<'_> {
    /// The variable as the user knows it.
    pub fn describe(&self, variable: Variable) -> String {
        let info = &self.definition.variables[variable];
        match info.name {
            VariableName::Head(position) => self.describe_head(position as usize),
            _ => info.describe(self.program),
        }
    }

    fn describe_head(&self, position: usize) -> String {
        let predicate = self.program.predicate(self.predicate);
        let shown = self.program.show_predicate(self.predicate);
        if predicate.kind == PredicateKind::Function && position == predicate.argument_count {
            format!("the result of {shown}")
        } else {
            format!("argument {position} of {shown}")
        }
    }

    pub fn show_candidate(&self, candidate: Candidate) -> String {
        let field = |id: FieldId| {
            let name = self.program.constructor(id.constructor).fields[id.position as usize].name;
            format!("field `{}`", name.map_or("", |name| name.as_str()))
        };
        match candidate {
            Candidate::Call(id) => self.program.show_predicate(id),
            Candidate::Closure(id) => format!("a closure of {}", self.program.show_predicate(id)),
            Candidate::Constructor { id, .. } => match self.program.constructor(id) {
                constructor if constructor.name.as_str() == "[|]" => {
                    "the list constructor".to_string()
                }
                constructor if constructor.fields.is_empty() => {
                    format!("constructor `{}`", constructor.name)
                }
                constructor => format!(
                    "constructor `{}/{}`",
                    constructor.name,
                    constructor.fields.len()
                ),
            },
            Candidate::Select(id) => field(id),
            Candidate::Update(id) => format!("the update of {}", field(id)),
            Candidate::Character(character) => format!("the character {character:?}"),
            Candidate::Tuple => "this tuple".to_string(),
        }
    }

    /// A value that has another type than the variable that it is unified with.
    pub fn report_value_mismatch(
        &mut self,
        variable: Variable,
        value: Slot,
        description: &str,
        span: Span,
    ) {
        let (found, expected) = (
            self.solver.show(value),
            self.solver.show(Slot::of(variable)),
        );
        let is_temporary = self.definition.variables[variable].name == VariableName::Temporary;
        let mut error = match self.consumer_of(variable).filter(|_| is_temporary) {
            Some((consumer, place)) => {
                let message = format!(
                    "{description} has type `{found}`, but {consumer} must have type `{expected}`"
                );
                self.also_at(
                    Diagnostic::error(span, message),
                    place,
                    format!("this wants `{expected}`"),
                )
            }
            None if is_temporary => Diagnostic::error(
                span,
                format!("{description} has type `{found}`, but `{expected}` is wanted here"),
            ),
            None => {
                let position = self
                    .definition
                    .head
                    .iter()
                    .position(|&head| head == variable);
                let subject = match (position, self.describe(variable)) {
                    (Some(index), name) if name == description => self.describe_head(index + 1),
                    (_, name) => name,
                };
                let message = format!(
                    "{description} has type `{found}`, but {subject} has type `{expected}`"
                );
                self.with_origin(Diagnostic::error(span, message), variable)
            }
        };
        error.help = self.advice(variable, value, Slot::of(variable));
        self.report(error.label(span, format!("this is `{found}`")));
    }

    /// The function or constructor that has the variable as an argument.
    pub fn consumer_of(&self, variable: Variable) -> Option<(String, Span)> {
        self.occurrences.iter().rev().find_map(|occurrence| {
            let position = occurrence.variables[..occurrence.argument_count()]
                .iter()
                .position(|&other| other == variable)?;
            let consumer = match (
                self.show_candidate(occurrence.choice.as_ref()?.0).as_str(),
                position,
            ) {
                ("the list constructor", 0) => "each element of the list".to_string(),
                ("the list constructor", _) => "the tail of the list".to_string(),
                (shown, _) => format!("argument {} of {shown}", position + 1),
            };
            Some((consumer, occurrence.span))
        })
    }

    /// Adds a label, unless it would lie over the error's own.
    pub fn also_at(&self, error: Diagnostic, span: Span, text: String) -> Diagnostic {
        let overlaps = span.file == error.span.file
            && span.start < error.span.end
            && error.span.start < span.end;
        if overlaps {
            error
        } else {
            error.label(span, text)
        }
    }

    fn with_origin(&self, error: Diagnostic, variable: Variable) -> Diagnostic {
        if self.definition.head.contains(&variable) {
            return self.also_at(
                error,
                self.program.predicate(self.predicate).span,
                "the types are declared here".to_string(),
            );
        }
        let text = format!("{} is first used here", self.describe(variable));
        self.also_at(error, self.definition.variables[variable].span, text)
    }

    pub fn report_argument_mismatch(
        &mut self,
        callee: &str,
        position: usize,
        argument: Variable,
        expected: Slot,
        call: Span,
    ) {
        let (found, wanted) = (
            self.solver.show(Slot::of(argument)),
            self.solver.show(expected),
        );
        let subject = self.describe(argument);
        let message = format!(
            "{subject} has type `{found}`, but argument {} of {callee} must have type `{wanted}`",
            position + 1
        );
        let info = &self.definition.variables[argument];
        let mut error = if info.name == VariableName::Temporary {
            let error = Diagnostic::error(info.span, message)
                .label(info.span, format!("this is `{found}`"));
            self.also_at(error, call, format!("this wants `{wanted}`"))
        } else {
            self.with_origin(
                Diagnostic::error(call, message).label(call, format!("this wants `{wanted}`")),
                argument,
            )
        };
        error.help = self.advice(argument, Slot::of(argument), expected);
        self.report(error);
    }

    pub fn report_bad_closure(&mut self, call: &ClosureCall, goal: &Goal) {
        let (closure, shown) = (
            self.describe(call.closure),
            self.solver.show(Slot::of(call.closure)),
        );
        let is_function = call.kind == PredicateKind::Function;
        let (kind, count) = (
            if is_function { "function" } else { "predicate" },
            call.arguments.len() - usize::from(is_function),
        );
        let article = match goal.purity {
            Purity::Pure => "a",
            Purity::Semipure => "a semipure",
            Purity::Impure => "an impure",
        };
        let plural = if count == 1 { "" } else { "s" };
        let message = format!(
            "{closure} has type `{shown}`, but is called as {article} {kind} of {count} argument{plural}"
        );
        let mut error = self.with_origin(Diagnostic::error(goal.span, message), call.closure);
        if let Node::Applied(TypeHead::Predicate(purity) | TypeHead::Function(purity), _) =
            self.solver.node(Slot::of(call.closure))
            && purity != goal.purity
        {
            error = error.help("the call must be marked with the purity of the closure's type");
        }
        self.report(error);
    }
}
