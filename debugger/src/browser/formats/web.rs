//! A term as one self-contained web page, with a fold for each subterm.

use std::io::{self, Write};

use super::flat;
use super::saved::escape;
use crate::browser::settings::Limits;
use crate::term::Term;

/// Larger pages are of no use to a browser; what is left out is marked.
const MAXIMUM_NODES: usize = 50_000;
const MAXIMUM_DEPTH: usize = 200;
/// Folds above this depth start open.
const OPEN_DEPTH: usize = 2;
const SUMMARY: Limits = Limits {
    depth: 3,
    size: 10,
    width: 80,
    lines: 1,
};

const STYLE: &str = "
:root { color-scheme: light dark; font: 14px/1.6 ui-monospace, monospace }
details > :not(summary) { margin-left: .35em; padding-left: 1.2em; border-left: 1px solid #8885 }
details > div { padding-left: 2.3em !important }
summary { cursor: pointer }
summary, div { white-space: pre-wrap; overflow-wrap: anywhere }
details[open] > summary > .folded, details:not([open]) > summary > .unfolded { display: none }
.label, .type { opacity: .6 }
.type { margin-left: 1.5em; font-style: italic }
";

pub fn page(out: &mut dyn Write, term: &Term) -> io::Result<()> {
    let title = escape(&term.abbreviation());
    writeln!(
        out,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">"
    )?;
    writeln!(out, "<title>{title}</title>\n<style>{STYLE}</style>")?;
    Page { out, nodes: 0 }.node(term, "", 0)?;
    writeln!(out, "</html>")
}

struct Page<'o> {
    out: &'o mut dyn Write,
    nodes: usize,
}

impl Page<'_> {
    fn node(&mut self, term: &Term, label: &str, depth: usize) -> io::Result<()> {
        self.nodes += 1;
        let label = format!("<span class=\"label\">{}</span>", escape(label));
        let type_name = format!(
            "<span class=\"type\">{}</span>",
            escape(&term.type_name().unwrap_or_default())
        );
        let summary = escape(&flat::render(term, SUMMARY));
        if term.child_count() == 0 || depth >= MAXIMUM_DEPTH {
            return writeln!(self.out, "<div>{label}{summary}{type_name}</div>");
        }
        let is_list = term.list_cell().is_some();
        let functor = if is_list {
            "[...]".into()
        } else {
            escape(&term.name())
        };
        let open = if depth < OPEN_DEPTH { " open" } else { "" };
        write!(
            self.out,
            "<details{open}><summary>{label}<span class=\"folded\">{summary}</span>"
        )?;
        writeln!(
            self.out,
            "<span class=\"unfolded\">{functor}</span>{type_name}</summary>"
        )?;
        if is_list {
            let elements = term.elements().zip(1..);
            self.children(
                elements.map(|(element, position)| (format!("#{position}"), element)),
                depth,
            )?;
        } else {
            let name = |index| match index == term.arity() {
                true => "result".to_owned(),
                false => term
                    .field_name(index)
                    .unwrap_or_else(|| (index + 1).to_string()),
            };
            self.children(
                term.children()
                    .enumerate()
                    .map(|(index, child)| (name(index), child)),
                depth,
            )?;
        }
        writeln!(self.out, "</details>")
    }

    fn children<'a>(
        &mut self,
        children: impl Iterator<Item = (String, Term<'a>)>,
        depth: usize,
    ) -> io::Result<()> {
        for (name, child) in children {
            if self.nodes >= MAXIMUM_NODES {
                return writeln!(
                    self.out,
                    "<div class=\"label\">(the rest is left out; browse a subterm)</div>"
                );
            }
            self.node(&child, &format!("{name}: "), depth + 1)?;
        }
        Ok(())
    }
}
