//! Terms that the debugger builds itself: calls, I/O actions and unbound arguments.

use super::{Node, Shape, Term};

struct Synthetic<'a> {
    shape: Shape,
    name: String,
    arguments: Vec<Term<'a>>,
    result: Option<Term<'a>>,
}

impl<'a> Node<'a> for Synthetic<'a> {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn name(&self) -> String {
        self.name.clone()
    }

    fn arity(&self) -> usize {
        self.arguments.len()
    }

    fn argument(&self, index: usize) -> Term<'a> {
        self.arguments[index].clone()
    }

    fn result(&self) -> Option<Term<'a>> {
        self.result.clone()
    }
}

impl<'a> Term<'a> {
    pub fn synthetic(shape: Shape, name: impl Into<String>, arguments: Vec<Term<'a>>) -> Self {
        Term::new(Synthetic {
            shape,
            name: name.into(),
            arguments,
            result: None,
        })
    }

    /// A call. For a function, the last of `arguments` is its result.
    pub fn call(name: impl Into<String>, mut arguments: Vec<Term<'a>>, is_function: bool) -> Self {
        let result = if is_function { arguments.pop() } else { None };
        Term::new(Synthetic {
            shape: Shape::Call,
            name: name.into(),
            arguments,
            result,
        })
    }

    pub fn unbound() -> Self {
        Term::synthetic(Shape::Unbound, "_", Vec::new())
    }
}
