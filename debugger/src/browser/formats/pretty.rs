//! The `pretty` format: Mercury's own notation, filled into lines.

use super::layout::Layout;
use super::notation::{self, ARGUMENT, Operator, TOP};
use crate::browser::settings::{Limits, MAXIMUM_DEPTH};
use crate::term::{Shape, Term};

const UNLIMITED: usize = usize::MAX;

/// A term with a depth of `n` gives its arguments the depths `n - 1`, `n - 2` and so on.
/// A depth of 0 asks for a count of functors instead.
pub fn render(term: &Term, limits: Limits) -> String {
    let (depth, functors) = match limits.depth {
        0 => (UNLIMITED, limits.size),
        depth => (depth, UNLIMITED),
    };
    // Text past the last line is never shown, so it is never built.
    let characters = limits
        .width
        .saturating_add(1)
        .saturating_mul(limits.lines.saturating_add(1));
    let mut printer = Printer::new(functors, characters);
    printer.quotes_unbound = true;
    printer.term(term, depth, TOP);
    printer.layout.render(limits.width, limits.lines)
}

/// The whole term on one line, as `io.write` gives it.
pub fn one_line(term: &Term) -> String {
    whole(term, UNLIMITED)
}

pub fn whole(term: &Term, width: usize) -> String {
    let mut printer = Printer::new(UNLIMITED, UNLIMITED);
    printer.term(term, UNLIMITED, TOP);
    printer.layout.render(width, UNLIMITED)
}

struct Printer {
    layout: Layout,
    /// How many more functors may be shown.
    functors: usize,
    characters: usize,
    nesting: usize,
    /// mdb writes an argument that has no value as `'_'` in this format, and as `_` in others.
    quotes_unbound: bool,
}

impl Printer {
    fn new(functors: usize, characters: usize) -> Printer {
        Printer {
            layout: Layout::default(),
            functors,
            characters,
            nesting: 0,
            quotes_unbound: false,
        }
    }

    fn is_spent(&self, depth: usize) -> bool {
        depth == 0
            || self.functors == 0
            || self.nesting >= MAXIMUM_DEPTH
            || self.layout.characters() > self.characters
    }

    /// `place` is the loosest operator that needs no parentheses here.
    fn term(&mut self, term: &Term, depth: usize, place: notation::Priority) {
        if self.is_spent(depth) {
            return self.layout.text("...");
        }
        self.functors -= 1;
        self.nesting += 1;
        let depth = depth - 1;
        if term.list_cell().is_some() {
            self.list("[", term.elements(), "]", depth);
        } else if term.shape() == Shape::Array {
            self.list("array([", term.arguments(), "])", depth);
        } else if term.is_tuple() {
            self.arguments("{", term, "}", depth);
        } else if let Some(operator) = notation::operator(term) {
            self.operation(term, &operator, depth, place);
        } else if term.shape() == Shape::Unbound && self.quotes_unbound {
            self.layout.text("'_'");
        } else if term.arity() == 0 {
            self.layout.text(notation::constant(term, place));
        } else {
            self.arguments(&format!("{}(", notation::functor(term)), term, ")", depth);
        }
        if let Some(result) = term.result() {
            self.layout.text(" = ");
            self.term(&result, depth, TOP);
        }
        self.nesting -= 1;
    }

    fn arguments(&mut self, open: &str, term: &Term, close: &str, depth: usize) {
        self.layout.text(open);
        self.layout.indent();
        let place = if term.shape() == Shape::Call {
            TOP
        } else {
            ARGUMENT
        };
        self.sequence(term.arguments(), depth, place, true);
        self.layout.outdent();
        self.layout.text(close);
    }

    fn list<'a>(
        &mut self,
        open: &str,
        elements: impl Iterator<Item = Term<'a>>,
        close: &str,
        depth: usize,
    ) {
        self.layout.text(open);
        self.sequence(elements, depth, ARGUMENT, false);
        self.layout.text(close);
    }

    /// Each item starts a new line if it does not fit on this one. The first element of a
    /// list stays beside its bracket, and is always shown, if only as `...`.
    fn sequence<'a>(
        &mut self,
        items: impl Iterator<Item = Term<'a>>,
        depth: usize,
        place: notation::Priority,
        may_lead: bool,
    ) {
        let mut items = items.enumerate().peekable();
        while let Some((index, item)) = items.next() {
            // An element of a list costs two levels: one for its cell, and one for itself.
            let (before, depth) = match may_lead {
                true => (depth.saturating_sub(index), depth.saturating_sub(index)),
                false => (
                    depth.saturating_add(1).saturating_sub(2 * index),
                    depth.saturating_sub(2 * index),
                ),
            };
            let stands_alone = may_lead || index > 0;
            if stands_alone && self.is_spent(before) {
                return self.layout.text("...");
            }
            self.layout.begin_group();
            if stands_alone {
                self.layout.line_break();
            }
            self.term(&item, depth, place);
            if items.peek().is_some() {
                self.layout.text(", ");
            }
            self.layout.end_group();
        }
    }

    fn operation(
        &mut self,
        term: &Term,
        operator: &Operator,
        depth: usize,
        place: notation::Priority,
    ) {
        let is_bracketed = operator.needs_parentheses(place);
        if is_bracketed {
            self.layout.text("(");
        }
        if let Some(left) = operator.left {
            self.term(&term.argument(0), depth, left);
        }
        self.layout.text(&*operator.text);
        if let Some(right) = operator.right {
            self.layout.indent();
            self.layout.begin_group();
            self.layout.line_break();
            self.term(&term.argument(term.arity() - 1), depth, right);
            self.layout.end_group();
            self.layout.outdent();
        }
        if is_bracketed {
            self.layout.text(")");
        }
    }
}
