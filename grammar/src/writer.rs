//! Writes terms, with Mercury's operators, so that they read back.

use std::fmt::{self, Formatter};

use crate::{Operator, OperatorTable, Symbol, Term, TermKind, quote_atom, quote_string};

/// The least priority of a term that is an argument: just above that of the comma.
const ARGUMENT: u32 = 501;

/// The least priority of a term that is applied to arguments or qualified: above every operator.
const CLOSED: u32 = u32::MAX;

impl fmt::Display for Term {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write_term(formatter, self, 0)
    }
}

/// Writes a term, in parentheses if it binds less tightly than `least`.
/// The last operand is written by the loop, so a long conjunction needs no deep recursion.
fn write_term(out: &mut Formatter<'_>, mut term: &Term, mut least: u32) -> fmt::Result {
    let mut open = 0;
    let mut beside_operator = least > 0;
    while let TermKind::Functor(name, arguments) = &term.kind
        && let Some(binding) = operator_form(*name, arguments)
    {
        if binding.priority < least {
            out.write_str("(")?;
            open += 1;
        }
        beside_operator = true;
        (term, least) = write_up_to_last_operand(out, name.as_str(), arguments, binding)?;
    }
    write_operand(out, term, beside_operator)?;
    (0..open).try_for_each(|_| out.write_str(")"))
}

/// The prefix or infix operator with which this functor is written.
fn operator_form(name: Symbol, arguments: &[Term]) -> Option<Operator> {
    let uses = OperatorTable::mercury().lookup(name)?;
    match (name.as_str(), arguments) {
        ("." | "pred" | "func", _) => None,
        // These touch their operand, and `-1` would be read as a literal.
        ("!" | "!." | "!:" | "-", [operand]) if operand.as_variable().is_none() => None,
        (_, [_]) => uses.prefix,
        (_, [_, _]) => uses.infix,
        _ => None,
    }
}

/// Returns the last operand, and the least priority that it may have.
fn write_up_to_last_operand<'term>(
    out: &mut Formatter<'_>,
    name: &str,
    arguments: &'term [Term],
    binding: Operator,
) -> Result<(&'term Term, u32), fmt::Error> {
    let [first, second] = arguments else {
        let touches = matches!(name, "!" | "!." | "!:" | "-");
        write!(out, "{name}{}", if touches { "" } else { " " })?;
        return Ok((&arguments[0], binding.first));
    };
    // In `(a ++ b) - c` the priorities are equal, but `++` would take all that follows it.
    let reaches_right = match &first.kind {
        TermKind::Functor(name, inner) => {
            operator_form(*name, inner).is_some_and(|form| form.second <= binding.priority)
        }
        _ => false,
    };
    write_term(
        out,
        first,
        binding
            .first
            .max(binding.priority + u32::from(reaches_right)),
    )?;
    match name {
        "," => out.write_str(", ")?,
        "/" if first.as_atom().is_some() && is_plain_functor(first) && is_arity(second) => {
            out.write_str("/")?
        }
        _ => write!(out, " {name} ")?,
    }
    Ok((second, binding.second))
}

fn is_arity(term: &Term) -> bool {
    matches!(term.kind, TermKind::Integer(literal) if !literal.negative)
}

fn is_operator_atom(term: &Term) -> bool {
    matches!(&term.kind, TermKind::Functor(name, arguments)
        if arguments.is_empty() && OperatorTable::mercury().lookup(*name).is_some())
}

fn write_operand(out: &mut Formatter<'_>, term: &Term, beside_operator: bool) -> fmt::Result {
    match &term.kind {
        TermKind::Variable(name) => write!(out, "{name}"),
        TermKind::Integer(literal) => write!(out, "{literal}"),
        TermKind::Float(value) => write!(out, "{value:?}"),
        TermKind::String(text) => out.write_str(&quote_string(text)),
        TermKind::Implementation(name) => write!(out, "${name}"),
        TermKind::Functor(name, _) if beside_operator && is_operator_atom(term) => {
            write!(out, "({})", quote_atom(name.as_str()))
        }
        TermKind::Functor(name, arguments) => match (name.as_str(), &**arguments) {
            (name, []) => out.write_str(&quote_atom(name)),
            ("[|]", [_, _]) => write_list(out, term),
            ("{}", _) => write_arguments(out, '{', arguments, '}'),
            ("", [closure, rest @ ..]) if closure.as_variable().is_some() && !rest.is_empty() => {
                write!(out, "{closure}")?;
                write_arguments(out, '(', rest, ')')
            }
            (".", [module, inner]) if is_module_name(module) && is_plain_functor(inner) => {
                write_term(out, module, CLOSED)?;
                out.write_str(".")?;
                write_term(out, inner, CLOSED)
            }
            (name, _) => {
                out.write_str(&quote_atom(name))?;
                write_arguments(out, '(', arguments, ')')
            }
        },
    }
}

/// Whether the term is a functor whose name is a word, which may touch a qualifying dot.
fn is_plain_functor(term: &Term) -> bool {
    term.functor()
        .is_some_and(|(name, _)| name.starts_with(|first: char| first.is_ascii_lowercase()))
}

fn is_module_name(term: &Term) -> bool {
    match term.functor() {
        Some((".", [outer, inner])) => {
            is_module_name(outer) && inner.as_atom().is_some() && is_plain_functor(inner)
        }
        Some((_, [])) => is_plain_functor(term),
        _ => false,
    }
}

fn write_arguments(
    out: &mut Formatter<'_>,
    open: char,
    arguments: &[Term],
    close: char,
) -> fmt::Result {
    write!(out, "{open}")?;
    for (index, argument) in arguments.iter().enumerate() {
        out.write_str(if index == 0 { "" } else { ", " })?;
        write_argument(out, argument)?;
    }
    write!(out, "{close}")
}

fn write_argument(out: &mut Formatter<'_>, argument: &Term) -> fmt::Result {
    match argument.functor() {
        Some((_, [])) => write_operand(out, argument, false),
        Some(("::", [value, mode])) => {
            write_term(out, value, ARGUMENT)?;
            out.write_str(" :: ")?;
            write_term(out, mode, ARGUMENT)
        }
        _ => write_term(out, argument, ARGUMENT),
    }
}

fn write_list(out: &mut Formatter<'_>, mut list: &Term) -> fmt::Result {
    let mut separator = "[";
    while let Some(("[|]", [head, tail])) = list.functor() {
        out.write_str(separator)?;
        write_argument(out, head)?;
        (separator, list) = (", ", tail);
    }
    if list.as_atom() != Some("[]") {
        out.write_str(" | ")?;
        write_argument(out, list)?;
    }
    out.write_str("]")
}

impl Term {
    /// The term's text, cut short enough to quote in a message.
    pub fn abbreviated(&self) -> String {
        const LONGEST: usize = 60;
        let text = self.to_string();
        match text.char_indices().nth(LONGEST) {
            Some((cut, _)) => format!("{}...", &text[..cut]),
            None => text,
        }
    }
}
