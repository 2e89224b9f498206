//! The names of types, and their standard order.

use super::{Body, TypeConstructorId, TypeId, Types};
use std::cmp::Ordering;

/// Polymorphic recursion can make a type whose name is exponentially long.
const LONGEST_SHOWN: usize = 1 << 20;

enum Piece {
    Type(TypeId),
    Text(&'static str),
}

impl Types {
    /// The name to show, such as `list.list(int)`. An absurdly long one ends with `...`.
    pub fn name(&self, descriptor: TypeId) -> String {
        self.spell(descriptor, true, LONGEST_SHOWN)
            .unwrap_or_else(|start| start + "...")
    }

    /// The same without module qualifiers.
    pub(crate) fn short_name(&self, descriptor: TypeId) -> String {
        self.spell(descriptor, false, LONGEST_SHOWN)
            .unwrap_or_else(|start| start + "...")
    }

    /// The name that `type_desc.type_name` gives, unless it takes too much memory.
    pub(crate) fn whole_name(&self, descriptor: TypeId, most_bytes: usize) -> Option<String> {
        self.spell(descriptor, true, most_bytes).ok()
    }

    /// An error has the start of a name that is too long.
    fn spell(
        &self,
        descriptor: TypeId,
        qualified: bool,
        most_bytes: usize,
    ) -> Result<String, String> {
        let mut name = String::new();
        let mut pending = vec![Piece::Type(descriptor)];
        while let Some(piece) = pending.pop() {
            if name.len() > most_bytes || name.try_reserve(256).is_err() {
                return Err(name);
            }
            match piece {
                Piece::Text(text) => name.push_str(text),
                Piece::Type(descriptor) => {
                    let module = &self.definition(descriptor).module;
                    if qualified && module != "builtin" {
                        name.extend([module, "."]);
                    }
                    self.begin_name(descriptor, &mut name, &mut pending);
                }
            }
        }
        Ok(name)
    }

    fn begin_name(&self, descriptor: TypeId, name: &mut String, pending: &mut Vec<Piece>) {
        let definition = self.definition(descriptor);
        let mut arguments = self.arguments(descriptor);
        let mut brackets = ("(", ")");
        match (&definition.body, arguments) {
            (Body::Tuple, [_, ..]) => brackets = ("{", "}"),
            (_, [inputs @ .., result]) if definition.is_function() => {
                arguments = inputs;
                if inputs.is_empty() {
                    name.extend(["((", &definition.name, ")"]);
                    pending.push(Piece::Text(")"));
                } else {
                    name.push_str(&definition.name);
                }
                pending.extend([Piece::Type(*result), Piece::Text(" = ")]);
            }
            _ => name.push_str(&definition.name),
        }
        if let [first, rest @ ..] = arguments {
            name.push_str(brackets.0);
            pending.push(Piece::Text(brackets.1));
            pending.extend(
                rest.iter()
                    .rev()
                    .flat_map(|&next| [Piece::Type(next), Piece::Text(", ")]),
            );
            pending.push(Piece::Type(*first));
        }
    }

    /// Orders types by module, name and arity, and then by their arguments.
    pub(crate) fn compare(&self, mut left: TypeId, mut right: TypeId) -> Ordering {
        loop {
            let order =
                self.compare_constructors(self.constructor_of(left), self.constructor_of(right));
            let mut pairs = self.arguments(left).iter().zip(self.arguments(right));
            match pairs.find(|(left, right)| left != right) {
                Some(differing) if order.is_eq() => (left, right) = (*differing.0, *differing.1),
                _ => return order,
            }
        }
    }

    /// Two constructors can have one name: a program's hides the library's, and one typed at a
    /// prompt replaces another. They must not be equal, because equal types allow a cast.
    pub(crate) fn compare_constructors(
        &self,
        left: TypeConstructorId,
        right: TypeConstructorId,
    ) -> Ordering {
        let key = |id| {
            let constructor = self.constructor(id);
            (&constructor.module, &constructor.name, constructor.arity)
        };
        key(left).cmp(&key(right)).then(left.0.cmp(&right.0))
    }
}
