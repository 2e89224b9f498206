//! How functors are spelled: quotes, operators and their priorities.

use vm_grammar::{OperatorTable, Symbol, is_graphic_name, quote_atom};

use crate::term::{Shape, Term};

/// The least priority that a term may have in some place without parentheses.
pub type Priority = u32;

pub const TOP: Priority = 0;
/// Just tighter than the comma.
pub const ARGUMENT: Priority = 501;

/// A term's functor as an operator, with the places of the operands on each side.
pub struct Operator {
    /// With the spaces around it.
    pub text: String,
    pub priority: Priority,
    pub left: Option<Priority>,
    pub right: Option<Priority>,
}

impl Operator {
    pub fn needs_parentheses(&self, place: Priority) -> bool {
        self.priority < place
    }
}

pub fn operator(term: &Term) -> Option<Operator> {
    if term.shape() != Shape::Constructor {
        return None;
    }
    let name = term.name();
    let uses = OperatorTable::mercury().lookup(Symbol::new(&name))?;
    let (text, priority, left, right) = match (term.arity(), uses.infix, uses.prefix) {
        (2, Some(infix), _) => {
            let text = if name == "," {
                ", ".into()
            } else {
                format!(" {name} ")
            };
            (text, infix.priority, Some(infix.first), infix.second)
        }
        (1, _, Some(prefix)) => (format!("{name} "), prefix.priority, None, prefix.first),
        _ => return None,
    };
    Some(Operator {
        text,
        priority,
        left,
        right: Some(right),
    })
}

/// The name of a term, quoted if it is an atom that needs it.
pub fn functor(term: &Term) -> String {
    let name = term.name();
    match term.shape() {
        Shape::Constructor | Shape::Closure if name != "[]" => quote_atom(&name).into_owned(),
        _ => name,
    }
}

/// A term without arguments. One that is named like an operator needs parentheses as an operand.
pub fn constant(term: &Term, place: Priority) -> String {
    let name = functor(term);
    let is_operator = || {
        OperatorTable::mercury()
            .lookup(Symbol::new(&name))
            .is_some()
    };
    let is_operand = place > ARGUMENT || (place > TOP && is_graphic_name(&name));
    if term.shape() == Shape::Constructor && is_operand && is_operator() {
        format!("({name})")
    } else if term.shape() == Shape::Constructor && place == TOP && is_graphic_name(&name) {
        format!("'{}'", name.replace('\\', "\\\\"))
    } else {
        name
    }
}
