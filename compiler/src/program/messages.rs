//! What the program has to say: its diagnostics, and the words for its declarations and places.

use std::rc::Rc;

use vm_grammar::{Span, Symbol};

use super::{Instance, PredicateId, PredicateKind, Program, Purity, Type, TypeHead};
use crate::diagnostics::{self, Diagnostic, Severity};

impl Program {
    /// The type as a user would write it, given the names of its variables.
    pub fn show_type(&self, shown: &Type, variables: &[Symbol]) -> String {
        let (head, arguments) = match shown {
            Type::Applied(head, arguments) => (*head, &**arguments),
            Type::Variable(variable) => {
                let name = variables.get(variable.index());
                return name.map_or_else(|| format!("T{}", variable.0 + 1), Symbol::to_string);
            }
        };
        let applied =
            |name: &str, arguments: &[Type]| self.show_applied(name, arguments, variables);
        let marked = |purity: Purity, text: String| match purity {
            Purity::Pure => text,
            _ => format!("{} {text}", purity.name()),
        };
        match (head, arguments) {
            (TypeHead::Integer(integer), _) => integer.name().to_owned(),
            (TypeHead::Float, _) => "float".to_owned(),
            (TypeHead::Character, _) => "character".to_owned(),
            (TypeHead::String, _) => "string".to_owned(),
            (TypeHead::Void, _) => "void".to_owned(),
            (TypeHead::Tuple, _) => format!("{{{}}}", self.show_types(arguments, variables)),
            (TypeHead::Predicate(purity), _) => marked(purity, applied("pred", arguments)),
            (TypeHead::Function(_), []) => "func".to_owned(),
            (TypeHead::Function(purity), [inputs @ .., result]) => {
                let call = if inputs.is_empty() {
                    "(func)".to_owned()
                } else {
                    applied("func", inputs)
                };
                marked(
                    purity,
                    format!("{call} = {}", self.show_type(result, variables)),
                )
            }
            (TypeHead::Named(id), _) if self.is_io_state(id) => "io.state".to_owned(),
            (TypeHead::Named(id), _) => {
                applied(self.tables.types.slot(id.0).name.as_str(), arguments)
            }
        }
    }

    pub(crate) fn show_instance(&self, instance: &Instance) -> String {
        let class = self.tables.classes.slot(instance.class.0).name.as_str();
        format!(
            "the instance `{}`",
            self.show_applied(class, &instance.arguments, &instance.variables)
        )
    }

    fn show_types(&self, types: &[Type], variables: &[Symbol]) -> String {
        let shown: Vec<String> = types
            .iter()
            .map(|shown| self.show_type(shown, variables))
            .collect();
        shown.join(", ")
    }

    fn show_applied(&self, name: &str, arguments: &[Type], variables: &[Symbol]) -> String {
        match arguments {
            [] => name.to_owned(),
            _ => format!("{name}({})", self.show_types(arguments, variables)),
        }
    }

    /// For messages: ``predicate `append/3` `` or ``function `length/1` ``.
    pub(crate) fn show_predicate(&self, id: PredicateId) -> String {
        self.predicate(id).describe()
    }

    pub(crate) fn show_callable(
        kind: PredicateKind,
        name: Symbol,
        argument_count: usize,
    ) -> String {
        format!(
            "{} `{name}/{}`",
            kind.name(),
            argument_count.saturating_sub(kind.results())
        )
    }

    /// The file's bare name and the line where the span starts, after `#line` directives.
    pub fn place(&self, span: Span) -> (Rc<str>, u32) {
        self.sources.bare_place(span)
    }

    pub fn source_text(&self, span: Span) -> &str {
        self.sources.text(span)
    }

    /// Keeps a diagnostic, unless an equal one is there already.
    pub(crate) fn report(&self, diagnostic: Diagnostic) {
        if diagnostic.severity == Severity::Error {
            self.error_count.set(self.error_count.get() + 1);
        }
        self.diagnostics.borrow_mut().insert(diagnostic);
    }

    /// How often an error has been reported since the diagnostics were last taken.
    pub fn error_count(&self) -> usize {
        self.error_count.get()
    }

    /// Removes the diagnostics so far: the errors, then the warnings, each in source order.
    pub fn take_diagnostics(&self) -> Vec<Diagnostic> {
        self.error_count.set(0);
        let mut taken: Vec<Diagnostic> = self.diagnostics.take().into_iter().collect();
        taken.sort_by_key(|diagnostic| {
            (
                diagnostic.severity,
                diagnostic.span.file,
                diagnostic.span.start,
            )
        });
        taken
    }

    /// The diagnostics as text to print.
    pub fn render(&self, diagnostics: &[Diagnostic], colour: bool) -> String {
        diagnostics::render(&self.sources, diagnostics, colour)
    }
}
