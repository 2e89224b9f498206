//! Writes a whole term to a file: indented, as XML, or filled into lines.

use std::io::{self, Write};

use super::{notation, pretty};
use crate::term::{Shape, Term, literal};

/// Past this, nesting no longer indents, so that a deep term takes linear space.
const MAXIMUM_INDENT: usize = 100;
const PRETTY_WIDTH: usize = 78;

/// The children of a term that are still to be written, and the text that follows them.
struct Open<'a> {
    /// Each with the name of its field.
    children: Box<dyn Iterator<Item = (Term<'a>, Option<String>)> + 'a>,
    close: String,
}

impl<'a> Open<'a> {
    fn arguments(term: &Term<'a>, close: impl Into<String>) -> Open<'a> {
        let term = term.clone();
        let children =
            (0..term.arity()).map(move |index| (term.argument(index), term.field_name(index)));
        Open {
            children: Box::new(children),
            close: close.into(),
        }
    }
}

/// Writes one functor to a line, without recursion. `begin` gives a term's first line, and
/// what follows that if it has children.
fn write_tree<'a>(
    out: &mut dyn Write,
    term: &Term<'a>,
    (indent, separator): (&str, &str),
    begin: impl Fn(&Term<'a>, Option<String>) -> (String, Option<Open<'a>>),
) -> io::Result<()> {
    let margin = |depth: usize| indent.repeat(depth.min(MAXIMUM_INDENT));
    let (text, open) = begin(term, None);
    write!(out, "{text}")?;
    let mut stack = Vec::from_iter(open);
    let mut is_first = true;
    while let Some(open) = stack.last_mut() {
        if let Some((child, field)) = open.children.next() {
            let (text, inner) = begin(&child, field);
            write!(
                out,
                "{}\n{}{text}",
                if is_first { "" } else { separator },
                margin(stack.len())
            )?;
            is_first = inner.is_some();
            stack.extend(inner);
        } else if let Some(done) = stack.pop() {
            write!(out, "\n{}{}", margin(stack.len()), done.close)?;
            is_first = false;
        }
    }
    writeln!(out)
}

pub fn indented(out: &mut dyn Write, term: &Term) -> io::Result<()> {
    write_tree(out, term, (" ", ","), |term, _| {
        if term.list_cell().is_some() {
            (
                "[".into(),
                Some(Open {
                    children: Box::new(term.elements().map(|element| (element, None))),
                    close: "]".into(),
                }),
            )
        } else if term.arity() == 0 {
            (notation::functor(term), None)
        } else {
            (
                format!("{}(", notation::functor(term)),
                Some(Open::arguments(term, ")")),
            )
        }
    })?;
    match term.result() {
        Some(result) => writeln!(out, "=").and_then(|()| indented(out, &result)),
        None => Ok(()),
    }
}

pub fn filled(out: &mut dyn Write, term: &Term) -> io::Result<()> {
    writeln!(out, "{}", pretty::whole(term, PRETTY_WIDTH))
}

pub fn xml(out: &mut dyn Write, term: &Term) -> io::Result<()> {
    writeln!(out, "<?xml version=\"1.0\"?>")?;
    write_tree(out, term, ("\t", ""), |term, field| {
        let type_name = term.type_name().unwrap_or_default();
        let typed = match type_name.as_str() {
            "" => String::new(),
            name => format!(" type=\"{}\"", escape(name)),
        };
        let field = field.map_or_else(String::new, |name| format!(" field=\"{}\"", escape(&name)));
        if term.shape() == Shape::Literal {
            let element = literal_element(&type_name);
            let text = escape(&literal::contents(&term.name()));
            return (format!("<{element}{typed}{field}>{text}</{element}>"), None);
        }
        let element = compound_element(term);
        let (functor, count) = (escape(&term.name()), term.child_count());
        let tag = format!("<{element} functor=\"{functor}\"{field}{typed} arity=\"{count}\"");
        if count == 0 {
            return (tag + " />", None);
        }
        let mut open = Open::arguments(term, format!("</{element}>"));
        open.children = Box::new(
            open.children
                .chain(term.result().map(|result| (result, None))),
        );
        (tag + ">", Some(open))
    })
}

/// `int` gives `Int`, and `uint8` gives `UInt8`.
fn literal_element(type_name: &str) -> String {
    let capitals = if type_name.starts_with("uint") { 2 } else { 1 };
    match type_name {
        "character" => "Char".into(),
        "" => "Value".into(),
        name => name[..capitals].to_uppercase() + &name[capitals..],
    }
}

fn compound_element(term: &Term) -> String {
    let name = term.name();
    match name.as_str() {
        _ if term.shape() == Shape::Array => "Array".into(),
        _ if term.shape() == Shape::Unbound => "Unbound".into(),
        "[|]" => "List".into(),
        "[]" => "Nil".into(),
        "{}" => "Tuple".into(),
        _ => {
            let prefix = if name.starts_with(|c: char| c.is_ascii_lowercase()) {
                ""
            } else {
                "Tag_"
            };
            let spell = |c: char| match c.is_ascii_alphanumeric() || c == '_' {
                true => c.to_string(),
                false => format!("-{}", u32::from(c)),
            };
            prefix.to_owned() + &name.chars().map(spell).collect::<String>()
        }
    }
}

/// Makes `text` safe as the content or an attribute of an XML or HTML element.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '"' => escaped += "&quot;",
            '\'' => escaped += "&apos;",
            // XML has no way to write these, not even as references.
            '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}' => {
                escaped.push('\u{fffd}')
            }
            other => escaped.push(other),
        }
    }
    escaped
}
