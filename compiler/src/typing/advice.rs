//! What to do about two types that do not agree.

use vm_grammar::{IntegerType, QualifiedName};

use super::candidates::Candidate;
use super::checker::Checker;
use super::solver::{Node, Slot};
use crate::goal::Variable;
use crate::program::TypeHead;

/// How deep within a type a missing pair is looked for.
const DEEPEST_PAIR: u32 = 3;

impl Checker<'_> {
    /// For a variable that has, or is given, the type `found`.
    pub fn advice(&self, variable: Variable, found: Slot, expected: Slot) -> Option<String> {
        let is_number = matches!(
            self.solver.node(found),
            Node::Applied(TypeHead::Integer(_) | TypeHead::Float, _)
        );
        let may_mean_pair = self.has_number_for_pair(found, expected, DEEPEST_PAIR)
            || (!is_number && self.is_subtracted(variable));
        let minus = QualifiedName::unqualified("-".into());
        if may_mean_pair
            && self
                .program
                .find_constructors(self.module, &minus)
                .is_empty()
        {
            return Some("`A - B` is a pair only after `:- import_module pair.`".into());
        }
        self.conversion_advice(found, expected)
    }

    fn is_subtracted(&self, variable: Variable) -> bool {
        self.occurrences.iter().any(|occurrence| {
            matches!(occurrence.choice, Some((Candidate::Call(id), _))
                if self.program.predicate(id).name == "-")
                && matches!(occurrence.variables[..], [left, right, _] if variable == left || variable == right)
        })
    }

    fn has_number_for_pair(&self, found: Slot, expected: Slot, depth: u32) -> bool {
        match (self.solver.parts(found), self.solver.parts(expected)) {
            (Some((TypeHead::Integer(_) | TypeHead::Float, _)), Some((TypeHead::Named(id), _))) => {
                self.program.library_type("pair", "pair", 2) == Some(id)
            }
            (Some((head, found)), Some((other, expected))) if head == other && depth > 0 => {
                let mut parts = found.into_iter().zip(expected);
                parts.any(|(found, expected)| self.has_number_for_pair(found, expected, depth - 1))
            }
            _ => false,
        }
    }

    pub fn conversion_advice(&self, found: Slot, expected: Slot) -> Option<String> {
        const INT: TypeHead = TypeHead::Integer(IntegerType::Int);
        let advice = match (self.solver.node(found), self.solver.node(expected)) {
            (Node::Applied(found, _), Node::Applied(expected, _)) => match (found, expected) {
                (INT, TypeHead::Float) => {
                    "numbers never convert by themselves: write `1.0` for `1`, or `float(N)`"
                }
                (TypeHead::Float, INT) => {
                    "convert it with `round_to_int`, `floor_to_int` or `truncate_to_int`"
                }
                (INT, TypeHead::String) => "convert it with `string.int_to_string`",
                (TypeHead::Character, TypeHead::String) => {
                    "a string is written in double quotes; `string.from_char` converts"
                }
                (TypeHead::String, TypeHead::Character) => {
                    "a character is written in single quotes"
                }
                (TypeHead::Integer(_), TypeHead::Integer(wanted)) => {
                    return Some(format!(
                        "integers never convert by themselves; a literal of this type is written `1{}`",
                        wanted.suffix()
                    ));
                }
                (TypeHead::Function(_), TypeHead::Function(_))
                | (TypeHead::Predicate(_), TypeHead::Predicate(_)) => return None,
                (TypeHead::Function(_), _) => {
                    "a function with too few arguments is a closure: is one missing?"
                }
                (TypeHead::Predicate(_), _) => {
                    "a predicate has no result: call it as a goal, with an output argument"
                }
                _ => return None,
            },
            (Node::Rigid(_), _) | (_, Node::Rigid(_)) => {
                "a type variable stands for a type that is chosen elsewhere, so this code must work for every type"
            }
            _ => "a term cannot contain itself",
        };
        Some(advice.to_string())
    }
}
