//! Terms as every front end sees them: lazy trees that cost only what is looked at.

pub mod diff;
pub mod literal;
mod live;
pub mod path;
pub mod pattern;
mod synthetic;

use std::ops::Deref;
use std::rc::Rc;

use vm_machine::values::Value;

/// What kind of thing stands at the root of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A constructor of a union, or a tuple. Its name is not quoted.
    Constructor,
    /// A number, character or string. Its name is its source text.
    Literal,
    /// A procedure with the arguments that it has captured.
    Closure,
    /// An array, whose arguments are its elements.
    Array,
    /// Something that has no source text, such as a type descriptor.
    Opaque,
    /// A call, which the debugger put together from a procedure's arguments.
    Call,
    /// An argument of a call, or a field of a partly built term, that has no value yet.
    Unbound,
}

/// One node of a term. Every method takes constant time, but for the length of a name.
pub trait Node<'a> {
    fn shape(&self) -> Shape;
    fn name(&self) -> String;
    /// The number of arguments, not counting a function's result.
    fn arity(&self) -> usize;
    /// The argument at `index`, which counts from 0 and is below the arity.
    fn argument(&self, index: usize) -> Term<'a>;

    /// The result, if this is the call of a function.
    fn result(&self) -> Option<Term<'a>> {
        None
    }

    fn field_name(&self, _index: usize) -> Option<String> {
        None
    }

    /// The full name of the term's type. Calls have none.
    fn type_name(&self) -> Option<String> {
        None
    }

    /// The term as the machine holds it, unless the debugger built it.
    fn value(&self) -> Option<Value> {
        None
    }
}

/// A shared handle on a node. `'a` is the time for which the machine stands still.
#[derive(Clone)]
pub struct Term<'a>(Rc<dyn Node<'a> + 'a>);

impl<'a> Deref for Term<'a> {
    type Target = dyn Node<'a> + 'a;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl<'a> Term<'a> {
    pub fn new(node: impl Node<'a> + 'a) -> Self {
        Term(Rc::new(node))
    }

    pub fn arguments(&self) -> impl Iterator<Item = Term<'a>> + '_ {
        (0..self.arity()).map(|index| self.argument(index))
    }

    /// The arguments, and then a function's result.
    pub fn children(&self) -> impl Iterator<Item = Term<'a>> + '_ {
        self.arguments().chain(self.result())
    }

    pub fn child_count(&self) -> usize {
        self.arity() + usize::from(self.result().is_some())
    }

    pub fn child(&self, index: usize) -> Option<Term<'a>> {
        match index.cmp(&self.arity()) {
            std::cmp::Ordering::Less => Some(self.argument(index)),
            std::cmp::Ordering::Equal => self.result(),
            std::cmp::Ordering::Greater => None,
        }
    }

    fn is_constructor(&self, name: &str, arity: usize) -> bool {
        self.shape() == Shape::Constructor && self.arity() == arity && self.name() == name
    }

    pub fn is_tuple(&self) -> bool {
        self.shape() == Shape::Constructor && self.name() == "{}"
    }

    /// The head and the tail, if this is a list cell.
    pub fn list_cell(&self) -> Option<(Term<'a>, Term<'a>)> {
        self.is_constructor("[|]", 2)
            .then(|| (self.argument(0), self.argument(1)))
    }

    /// The elements of a list. Anything else has none.
    pub fn elements(&self) -> impl Iterator<Item = Term<'a>> + use<'a> {
        std::iter::successors(self.list_cell(), |(_, tail)| tail.list_cell()).map(|(head, _)| head)
    }

    /// The term in the form `name/arity`, which stands for it where there is no room.
    pub fn abbreviation(&self) -> String {
        match (self.arity(), self.result()) {
            (0, None) => self.name(),
            (arity, None) => format!("{}/{arity}", self.name()),
            (arity, Some(_)) => format!("{}/{arity}+1", self.name()),
        }
    }
}
