//! Primitives that share the reader's operator table and quoting rules with the library.

use super::Primitive;
use std::borrow::Cow;
use vm_grammar::{
    Operator, OperatorTable, OperatorUses, Symbol, quote_atom, quote_atom_beside_graphic,
};

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("syntax.infix", infix),
    primitive!("syntax.binary_prefix", binary_prefix),
    primitive!("syntax.prefix", prefix),
    primitive!("syntax.quote_atom", quoted),
    primitive!("syntax.quote_atom_beside_graphic", quoted_beside_graphic),
];

fn infix(name: Cow<str>) -> Option<(u32, u8, u8)> {
    binary(uses(&name)?.infix)
}

fn binary_prefix(name: Cow<str>) -> Option<(u32, u8, u8)> {
    binary(uses(&name)?.binary_prefix)
}

fn prefix(name: Cow<str>) -> Option<(u32, u8)> {
    unary(uses(&name)?.prefix)
}

fn quoted(name: Cow<str>) -> String {
    quote_atom(&name).into_owned()
}

fn quoted_beside_graphic(name: Cow<str>) -> String {
    quote_atom_beside_graphic(&name).into_owned()
}

fn uses(name: &str) -> Option<&'static OperatorUses> {
    OperatorTable::mercury().lookup(Symbol::new(name))
}

/// The priority, and an `ops.arg_prio_gt_or_ge` for each operand: 1 if it may bind as loosely.
fn binary(operator: Option<Operator>) -> Option<(u32, u8, u8)> {
    let Operator {
        priority,
        first,
        second,
    } = operator?;
    Some((
        priority,
        u8::from(first == priority),
        u8::from(second == priority),
    ))
}

fn unary(operator: Option<Operator>) -> Option<(u32, u8)> {
    binary(operator).map(|(priority, operand, _)| (priority, operand))
}
