//! Primitives that share the reader's operator table and quoting rules with the library.

use super::Primitive;
use std::borrow::Cow;
use vm_grammar::{
    Operator, OperatorTable, OperatorUses, Symbol, quote_atom, quote_atom_beside_graphic,
};

pub(super) const PRIMITIVES: &[Primitive] = &[
    pure!("syntax.infix", |name: Cow<str>| binary(uses(&name)?.infix)),
    pure!("syntax.binary_prefix", |name: Cow<str>| binary(
        uses(&name)?.binary_prefix
    )),
    pure!("syntax.prefix", |name: Cow<str>| unary(uses(&name)?.prefix)),
    pure!("syntax.postfix", |name: Cow<str>| unary(
        uses(&name)?.postfix
    )),
    pure!("syntax.quote_atom", |name: Cow<str>| quote_atom(&name)
        .into_owned()),
    pure!("syntax.quote_atom_beside_graphic", |name: Cow<str>| {
        quote_atom_beside_graphic(&name).into_owned()
    }),
];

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
