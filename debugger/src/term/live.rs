//! Values of the running program, as terms.

use vm_machine::heap::Word;
use vm_machine::types::Types;
use vm_machine::values::{Value, View};

use super::{Node, Shape, Term};

struct Live<'a> {
    value: Value,
    types: &'a Types,
}

impl<'a> Term<'a> {
    /// `value` must not have been collected: it is fresh from the machine, or pinned.
    pub fn of_value(value: Value, types: &'a Types) -> Term<'a> {
        let whole = Live { value, types };
        match value.version_elements(types) {
            Some(elements) => Term::new(Version { whole, elements }),
            None => Term::new(whole),
        }
    }
}

/// A `version_array`, whose own fields are only a chain of changes.
struct Version<'a> {
    whole: Live<'a>,
    elements: Vec<Value>,
}

impl<'a> Node<'a> for Version<'a> {
    fn shape(&self) -> Shape {
        Shape::Constructor
    }

    fn name(&self) -> String {
        "version_array".into()
    }

    fn arity(&self) -> usize {
        self.elements.len()
    }

    fn argument(&self, index: usize) -> Term<'a> {
        Term::of_value(self.elements[index], self.whole.types)
    }

    fn type_name(&self) -> Option<String> {
        self.whole.type_name()
    }

    fn value(&self) -> Option<Value> {
        self.whole.value()
    }
}

impl<'a> Node<'a> for Live<'a> {
    fn shape(&self) -> Shape {
        match self.value.view(self.types) {
            View::Signed(..)
            | View::Unsigned(..)
            | View::Float(_)
            | View::Char(_)
            | View::String(_) => Shape::Literal,
            View::Constructor { .. } | View::Tuple(_) => Shape::Constructor,
            View::Array(_) => Shape::Array,
            View::Closure { .. } => Shape::Closure,
            View::Descriptor(_) | View::ConstructorDescriptor(_) | View::Opaque => Shape::Opaque,
        }
    }

    fn name(&self) -> String {
        match self.value.view(self.types) {
            View::Descriptor(descriptor) => self.types.name(descriptor),
            View::ConstructorDescriptor(id) => {
                let constructor = self.types.constructor(id);
                format!(
                    "{}.{}/{}",
                    constructor.module, constructor.name, constructor.arity
                )
            }
            _ => self.value.functor(self.types).into_owned(),
        }
    }

    fn arity(&self) -> usize {
        self.value.arguments(self.types).len()
    }

    fn argument(&self, index: usize) -> Term<'a> {
        let argument = self.value.arguments(self.types).get(index);
        let argument = argument.filter(|argument| argument.word() != Word::HOLE);
        argument.map_or_else(Term::unbound, |argument| {
            Term::of_value(argument, self.types)
        })
    }

    fn field_name(&self, index: usize) -> Option<String> {
        self.value.field_name(self.types, index).map(str::to_owned)
    }

    fn type_name(&self) -> Option<String> {
        Some(self.types.name(self.value.descriptor()))
    }

    fn value(&self) -> Option<Value> {
        Some(self.value)
    }
}
