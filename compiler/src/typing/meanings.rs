//! Messages for an overloaded name that no meaning fits, or that several do.

use super::candidates::Candidate;
use super::checker::Checker;
use super::overloading::Open;
use super::solver::{Node, Slot};
use crate::diagnostics::Diagnostic;
use crate::goal::Variable;
use crate::program::{FieldId, TypeHead};

const MOST_MEANINGS_LISTED: usize = 6;

/// "takes `int, int` and gives `int`".
fn usage(arguments: &[String], result: Option<String>) -> String {
    let takes = (!arguments.is_empty()).then(|| format!("takes `{}`", arguments.join(", ")));
    let gives = result.map(|result| format!("gives `{result}`"));
    Vec::from_iter(takes.into_iter().chain(gives)).join(" and ")
}

impl Checker<'_> {
    /// The meaning with its module and its types.
    fn show_meaning(&mut self, candidate: Candidate, argument_count: usize) -> String {
        let mark = self.solver.mark();
        let shape = self.shape(candidate, argument_count).unwrap_or_default();
        let mut types: Vec<_> = shape
            .expected
            .iter()
            .map(|&slot| self.solver.show(slot))
            .collect();
        self.solver.undo(mark);
        let result = types.split_off(argument_count.min(types.len())).pop();
        let module = match candidate {
            Candidate::Call(id) | Candidate::Closure(id) => Some(self.program.predicate(id).module),
            Candidate::Constructor { id, .. }
            | Candidate::Select(FieldId {
                constructor: id, ..
            })
            | Candidate::Update(FieldId {
                constructor: id, ..
            }) => Some(self.program.type_definition(id.owner).module),
            Candidate::Character(_) | Candidate::Tuple => None,
        };
        let module = module
            .map(|module| format!(" in `{}`", self.program.module(module).name))
            .unwrap_or_default();

        format!(
            "{}{module} {}",
            self.show_candidate(candidate),
            usage(&types, result)
        )
        .trim_end()
        .to_string()
    }

    fn with_meanings(
        &mut self,
        mut error: Diagnostic,
        occurrence: usize,
        candidates: &[Candidate],
    ) -> Diagnostic {
        for &candidate in candidates.iter().take(MOST_MEANINGS_LISTED) {
            error = error
                .note(self.show_meaning(candidate, self.occurrences[occurrence].argument_count()));
        }
        error
    }

    /// No meaning of the name fits the types around it.
    pub fn report_misfit(&mut self, occurrence: usize, candidates: &[Candidate]) {
        let means_pair = self.seems_pair(occurrence);
        if let Some(only) = self
            .likeliest(occurrence, candidates)
            .filter(|_| !means_pair)
        {
            return self.report_misfit_of(occurrence, only);
        }
        let used = &self.occurrences[occurrence];
        let (span, variables, count) = (used.span, used.variables.clone(), used.argument_count());
        let mut types: Vec<_> = variables
            .iter()
            .map(|&variable| self.solver.show(Slot::of(variable)))
            .collect();
        let result = types.split_off(count).pop().filter(|result| result != "_");

        let message = format!(
            "no meaning of `{}` {}",
            self.program.source_text(span),
            usage(&types, result)
        );
        let mut error =
            self.with_meanings(Diagnostic::error(span, message), occurrence, candidates);
        if let Some((consumer, place)) = variables
            .get(count)
            .and_then(|&value| self.consumer_of(value))
        {
            error = self.also_at(error, place, format!("it is {consumer}"));
        }
        let are_closures = candidates
            .iter()
            .all(|candidate| matches!(candidate, Candidate::Closure(_)));
        error.help = if are_closures {
            Some("with so few arguments it can only be a closure: is one missing?".to_string())
        } else if means_pair {
            Some("for a pair, add `:- import_module pair.`".to_string())
        } else {
            self.operand_advice(&variables[..count])
        };
        self.report(error);
    }

    /// Whether it is a `-` that can only be a subtraction here, but has an operand of text.
    fn seems_pair(&self, occurrence: usize) -> bool {
        let used = &self.occurrences[occurrence];
        let is_call = |candidate: &Candidate| matches!(candidate, Candidate::Call(_));
        let is_text = |&operand: &Variable| {
            let node = self.solver.node(Slot::of(operand));
            matches!(
                node,
                Node::Applied(TypeHead::String | TypeHead::Character, _)
            )
        };
        self.program.source_text(used.span) == "-"
            && used.argument_count() == 2
            && used.candidates.iter().all(is_call)
            && used.variables[..2].iter().any(is_text)
    }

    /// Names the argument, or the value, that does not fit this one meaning.
    fn report_misfit_of(&mut self, occurrence: usize, meaning: Candidate) {
        let mark = self.solver.mark();
        if let Err((position, expected)) = self.fit(occurrence, meaning) {
            let (used, shown) = (&self.occurrences[occurrence], self.show_candidate(meaning));
            let (span, variable) = (used.span, used.variables[position]);
            if position == used.argument_count() {
                self.report_value_mismatch(variable, expected, &shown, span);
            } else {
                self.report_argument_mismatch(&shown, position, variable, expected, span);
            }
        } else {
            self.give_up();
        }
        self.solver.undo(mark);
    }

    /// Closures are seldom what was meant, if the name also has one other meaning.
    fn likeliest(&self, occurrence: usize, candidates: &[Candidate]) -> Option<Candidate> {
        let value = self.occurrences[occurrence]
            .variables
            .last()
            .map(|&value| self.solver.node(Slot::of(value)));
        let wants_closure = matches!(
            value,
            Some(Node::Applied(
                TypeHead::Predicate(_) | TypeHead::Function(_),
                _
            ))
        );
        let mut likely = candidates
            .iter()
            .filter(|candidate| matches!(candidate, Candidate::Closure(_)) == wants_closure);
        match (candidates, likely.next(), likely.next()) {
            ([only], _, _) | (_, Some(only), None) => Some(*only),
            _ => None,
        }
    }

    fn operand_advice(&mut self, operands: &[Variable]) -> Option<String> {
        let &[left, right] = operands else {
            return None;
        };
        let [left, right] = [left, right].map(Slot::of);
        self.solver.parts(left).and(self.solver.parts(right))?;
        if self.solver.are_equal(left, right) {
            return Some("is the module that defines it for this type imported?".to_string());
        }
        self.conversion_advice(left, right)
            .or_else(|| self.conversion_advice(right, left))
    }

    pub fn report_ambiguity(&mut self, occurrence: usize, candidates: &[Candidate]) {
        let span = self.occurrences[occurrence].span;
        let error = Diagnostic::error(
            span,
            format!("`{}` is ambiguous here", self.program.source_text(span)),
        );
        let error = self.with_meanings(error, occurrence, candidates);
        let clause = self.clause_around(span);
        let error = self.also_at(
            error,
            clause.unwrap_or(span),
            "nothing in this clause decides it".to_string(),
        );
        self.report(error.help("qualify it with its module, or annotate a type, as in `X : int`"));
    }

    /// Each open name has meanings that fit it, but they do not fit one another.
    pub fn report_no_assignment(&mut self, open: &[Open]) {
        let mut spans = open
            .iter()
            .map(|entry| self.occurrences[entry.occurrence].span)
            .take(MOST_MEANINGS_LISTED);
        let first = spans.next().unwrap_or_default();
        let error = Diagnostic::error(
            first,
            "the meanings of these overloaded names do not fit together",
        );
        let error = spans.fold(error, |error, span| {
            self.also_at(error, span, "this is overloaded too".to_string())
        });
        self.report(error.help("qualify one of them with its module, to see which type is wrong"));
    }
}
