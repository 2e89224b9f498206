//! The `pretty` format: Mercury's own notation, filled into lines.

use std::iter::Peekable;

use super::layout::Layout;
use super::notation::{self, ARGUMENT, Operator, Priority, TOP};
use crate::browser::settings::Limits;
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
    printer.print(term, depth);
    printer.layout.render(limits.width, limits.lines)
}

/// The whole term on one line, as `io.write` gives it.
pub fn one_line(term: &Term) -> String {
    whole(term, UNLIMITED)
}

pub fn whole(term: &Term, width: usize) -> String {
    let mut printer = Printer::new(UNLIMITED, UNLIMITED);
    printer.print(term, UNLIMITED);
    printer.layout.render(width, UNLIMITED)
}

/// What is still to be written.
enum Task<'a> {
    /// With its depth, and the loosest operator that needs no parentheses in its place.
    Term(Term<'a>, usize, Priority),
    Items(Sequence<'a>),
    Text(String),
    Mark(fn(&mut Layout)),
}

/// The rest of a term's arguments, or of a list's elements.
struct Sequence<'a> {
    items: Peekable<Box<dyn Iterator<Item = Term<'a>> + 'a>>,
    index: usize,
    depth: usize,
    place: Priority,
    is_list: bool,
}

impl<'a> Sequence<'a> {
    fn list(items: impl Iterator<Item = Term<'a>> + 'a, depth: usize) -> Sequence<'a> {
        let items: Box<dyn Iterator<Item = _>> = Box::new(items);
        Sequence {
            items: items.peekable(),
            index: 0,
            depth,
            place: ARGUMENT,
            is_list: true,
        }
    }
}

fn owned_arguments<'a>(term: &Term<'a>) -> impl Iterator<Item = Term<'a>> + use<'a> {
    let term = term.clone();
    (0..term.arity()).map(move |index| term.argument(index))
}

struct Printer<'a> {
    layout: Layout,
    /// The next is last. A term may nest too deeply for recursion.
    tasks: Vec<Task<'a>>,
    /// How many more functors may be shown.
    functors: usize,
    characters: usize,
    /// mdb writes an argument that has no value as `'_'` in this format, and as `_` in others.
    quotes_unbound: bool,
}

impl<'a> Printer<'a> {
    fn new(functors: usize, characters: usize) -> Printer<'a> {
        Printer {
            layout: Layout::default(),
            tasks: Vec::new(),
            functors,
            characters,
            quotes_unbound: false,
        }
    }

    fn print(&mut self, term: &Term<'a>, depth: usize) {
        self.term(term, depth, TOP);
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Term(term, depth, place) => self.term(&term, depth, place),
                Task::Items(sequence) => self.next_item(sequence),
                Task::Text(text) => self.layout.text(text),
                Task::Mark(mark) => mark(&mut self.layout),
            }
        }
    }

    /// These are done in order, before all that were added earlier.
    fn first_do<const COUNT: usize>(&mut self, tasks: [Task<'a>; COUNT]) {
        self.tasks.extend(tasks.into_iter().rev());
    }

    fn is_spent(&self, depth: usize) -> bool {
        depth == 0 || self.functors == 0 || self.layout.characters() > self.characters
    }

    fn term(&mut self, term: &Term<'a>, depth: usize, place: Priority) {
        if self.is_spent(depth) {
            return self.layout.text("...");
        }
        self.functors -= 1;
        let depth = depth - 1;
        if let Some(result) = term.result() {
            self.first_do([Task::Text(" = ".into()), Task::Term(result, depth, TOP)]);
        }
        if term.list_cell().is_some() {
            self.list("[", Sequence::list(term.elements(), depth), "]");
        } else if term.shape() == Shape::Array {
            self.list(
                "array([",
                Sequence::list(owned_arguments(term), depth),
                "])",
            );
        } else if term.is_tuple() {
            self.arguments("{", term, "}", depth);
        } else if let Some(operator) = notation::operator(term) {
            self.operation(term, operator, depth, place);
        } else if term.shape() == Shape::Unbound && self.quotes_unbound {
            self.layout.text("'_'");
        } else if term.arity() == 0 {
            self.layout.text(notation::constant(term, place));
        } else {
            self.arguments(&format!("{}(", notation::functor(term)), term, ")", depth);
        }
    }

    fn arguments(&mut self, open: &str, term: &Term<'a>, close: &str, depth: usize) {
        self.layout.text(open);
        self.layout.indent();
        let sequence = Sequence {
            place: match term.shape() {
                Shape::Call => TOP,
                _ => ARGUMENT,
            },
            is_list: false,
            ..Sequence::list(owned_arguments(term), depth)
        };
        self.first_do([
            Task::Items(sequence),
            Task::Mark(Layout::outdent),
            Task::Text(close.into()),
        ]);
    }

    fn list(&mut self, open: &str, elements: Sequence<'a>, close: &str) {
        self.layout.text(open);
        self.first_do([Task::Items(elements), Task::Text(close.into())]);
    }

    /// Each item starts a new line if it does not fit on this one. The first element of a
    /// list stays beside its bracket, and is always shown, if only as `...`.
    fn next_item(&mut self, mut sequence: Sequence<'a>) {
        let Some(item) = sequence.items.next() else {
            return;
        };
        let (index, depth, place) = (sequence.index, sequence.depth, sequence.place);
        // An element of a list costs two levels: one for its cell, and one for itself.
        let (before, depth) = match sequence.is_list {
            false => (depth.saturating_sub(index), depth.saturating_sub(index)),
            true => (
                depth.saturating_add(1).saturating_sub(2 * index),
                depth.saturating_sub(2 * index),
            ),
        };
        let stands_alone = !sequence.is_list || index > 0;
        if stands_alone && self.is_spent(before) {
            return self.layout.text("...");
        }
        self.layout.begin_group();
        if stands_alone {
            self.layout.line_break();
        }
        let end = Task::Mark(Layout::end_group);
        sequence.index += 1;
        match sequence.items.peek() {
            Some(_) => self.first_do([Task::Text(", ".into()), end, Task::Items(sequence)]),
            None => self.first_do([end]),
        }
        self.first_do([Task::Term(item, depth, place)]);
    }

    fn operation(&mut self, term: &Term<'a>, operator: Operator, depth: usize, place: Priority) {
        if operator.needs_parentheses(place) {
            self.layout.text("(");
            self.first_do([Task::Text(")".into())]);
        }
        if let Some(right) = operator.right {
            self.first_do([
                Task::Mark(Layout::indent),
                Task::Mark(Layout::begin_group),
                Task::Mark(Layout::line_break),
                Task::Term(term.argument(term.arity() - 1), depth, right),
                Task::Mark(Layout::end_group),
                Task::Mark(Layout::outdent),
            ]);
        }
        self.first_do([Task::Text(operator.text)]);
        if let Some(left) = operator.left {
            self.first_do([Task::Term(term.argument(0), depth, left)]);
        }
    }
}
