//! The names of types, and their standard order.

use super::{Body, TypeConstructorId, TypeId, Types};
use std::cmp::Ordering;

enum Piece {
    Type(TypeId),
    Text(&'static str),
}

impl Types {
    /// The name that `type_desc.type_name` gives, such as `list.list(int)`.
    pub fn name(&self, descriptor: TypeId) -> String {
        self.spell(descriptor, true)
    }

    /// The same without module qualifiers.
    pub(crate) fn short_name(&self, descriptor: TypeId) -> String {
        self.spell(descriptor, false)
    }

    fn spell(&self, descriptor: TypeId, qualified: bool) -> String {
        let mut name = String::new();
        let mut pending = vec![Piece::Type(descriptor)];
        while let Some(piece) = pending.pop() {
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
        name
    }

    fn begin_name(&self, descriptor: TypeId, name: &mut String, pending: &mut Vec<Piece>) {
        let definition = self.definition(descriptor);
        let mut arguments = self.arguments(descriptor);
        let mut brackets = ("(", ")");
        match (&definition.body, arguments) {
            (Body::Tuple, [_, ..]) => brackets = ("{", "}"),
            (
                Body::Closure {
                    is_function: true, ..
                },
                [inputs @ .., result],
            ) => {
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

    pub(crate) fn compare_constructors(
        &self,
        left: TypeConstructorId,
        right: TypeConstructorId,
    ) -> Ordering {
        let key = |id| {
            let constructor = self.constructor(id);
            (&constructor.module, &constructor.name, constructor.arity)
        };
        key(left).cmp(&key(right))
    }
}
